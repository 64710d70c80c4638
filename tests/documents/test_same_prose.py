"""The same prose gives the same findings in every type, and the same prose again once they are corrected."""

import random

import pytest

from paronyms.detector import Detector
from paronyms.documents import TYPES, CannotRewrite, apply_edits, extract

SENTENCES = {
    "en": [
        "He is taller then me.",
        "They traveled around the word in a year.",
        "We bought a peace of cake at the café.",
        "I think your right about that.",
        "Nothing is wrong here, and Rose isn't late.",
        "They parked there car outside.",
    ],
    "es": ["No tubo tiempo de comer.", "El niño está en la habitación.", "Mañana irá a la montaña con su tío."],
    "ru": ["Он принял участие в избирательной компании.", "Он хочет учится в школе."],
}
WRITTEN_TYPES = [type for type in TYPES if type != "pdf"]
"""PDFs are printed by real programs, in test_books.py."""


def paragraphs_from(sentences, chance):
    return [" ".join(chance.choices(sentences, k=chance.randint(1, 2))) for _ in range(4)]


def summary(findings):
    return [(it.word, it.suggestions, it.score) for it in findings]


@pytest.mark.parametrize("type", WRITTEN_TYPES)
def test_the_prose_is_the_same(type, written_as):
    chance = random.Random(type)
    for sentences in [*SENTENCES.values()] * 10:
        paragraphs = paragraphs_from(sentences, chance)
        prose = written_as(type, paragraphs, chance)
        assert prose.text.split() == " ".join(paragraphs).split()
        assert not prose.notes


@pytest.mark.parametrize("type", WRITTEN_TYPES)
def test_the_findings_are_the_same(type, written_as, en):
    chance, detector = random.Random(type), Detector(en, fast=True)
    for _ in range(3):
        paragraphs = [SENTENCES["en"][0], *paragraphs_from(SENTENCES["en"], chance)]
        prose = written_as(type, paragraphs, chance)
        findings = list(detector.findings_in(prose))
        assert summary(findings) == summary(detector.check("\n\n".join(paragraphs)))
        assert findings
        for finding in findings:
            assert prose.source[finding.start : finding.end] == finding.word
            assert finding.sentence[finding.start - finding.sentence_start :].startswith(finding.word)


@pytest.mark.parametrize("type", [type for type, row in TYPES.items() if not row.is_archive])
def test_a_rewritten_document_reads_as_the_corrected_prose(type, written_as):
    chance, refused = random.Random(type), 0
    for sentences in [*SENTENCES.values()] * 30:
        prose = written_as(type, paragraphs_from(sentences, chance), chance)
        words = prose.text[slice(*prose.paragraphs[0])].rstrip(".").split(" ")[:5]
        place = chance.randrange(1, 3)
        start, old = len(" ".join(words[:place])) + 1, " ".join(words[place : place + chance.randint(1, 2)])
        new = chance.choice(
            [old.replace(" ", "") + "s", f"{old}'s", f"ñ{old[1:]}", f"{old} más", "año", old[::-1].strip(",") + "a"]
        )
        try:
            edits = prose.edits(*prose.span(start, start + len(old)), new)
        except CannotRewrite:
            assert " " in old
            refused += 1
            continue
        corrected = extract(apply_edits(prose.source, edits), type)
        assert corrected.text == prose.text[:start] + new + prose.text[start + len(old) :]
    assert refused < 30
