"""A Vale style: one script, and the tables that it reads.

Thousands of `existence` rules would each scan every paragraph. The script instead looks each word up in sorted
tables, which are strings, so that Tengo has little to compile. `matcher.tengo` describes their rows.
"""

import json
import os
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack
from functools import cache
from importlib import resources
from pathlib import Path

from ...files.atomic import check_writable, replacing
from ...lexicons.languages import find_language
from ...lookup import ParonymsError
from ...lookup.patterns import Test
from ...lookup.tags import is_tag, parse_tag
from ...lookup.usage import Partner
from ..arrays import Numbering
from ..credits import credit_lines, licence_text, title
from ..glosses import without_syntax
from ..job import Job
from .cues import LEMMA, MOST_BETWEEN, Cue, Owner, tokens_of
from .mixups import Mixup, Mixups

_RULE_FILE = "Confusions.yml"
_TAGGED_ZIPF = 2.5
"""A rarer word has no tags unless it is a partner, which keeps the tables small."""
_VOWELS = frozenset("aeiouáéíóúаеёиоуыэюяæɑɒɔəɚɛɜɝɪʊʌ")
_SYNTAX = {"`": "'", "|": "¦"}


def write_style(job: Job, folder: Path) -> None:
    """Write the style's files, and leave alone any others in its folder."""
    if os.path.exists(folder) and not os.path.isdir(folder):
        raise ParonymsError(f"{folder} is a file, and a Vale style is a folder. Try -o styles/Paronyms.")
    check_writable(folder / _RULE_FILE)
    about = {"description": title(job.dictionary), "vale_version": ">=3.0.0"}
    files = {
        _RULE_FILE: "".join(f"{line}\n" for line in _rule(job)),
        "meta.json": json.dumps(about, indent=2) + "\n",
        "LICENSE.txt": licence_text(job.dictionary),
    }
    with ExitStack() as drafts:
        for name, text in files.items():
            drafts.enter_context(replacing(folder / name)).write_bytes(text.encode())


def _rule(job: Job) -> Iterator[str]:
    yield from (f"# {line}" for line in (title(job.dictionary), *credit_lines(job.dictionary)))
    # Vale compiles a script anew for each block, and only the scope `raw` is a single block.
    yield from ("extends: script", "message: \"Is '%s' right?\"", "level: warning", "scope: raw", "script: |")
    matcher = (resources.files(__package__) / "matcher.tengo").read_text(encoding="utf-8")
    yield from (f"  {line}" for line in f"{_Tables(job).source()}\n{matcher}".split("\n"))


class _Tables:
    def __init__(self, job: Job) -> None:
        self._job, self._dictionary, self._plain = job, job.dictionary, job.dictionary.company.plain
        self._mixups = Mixups(job)
        self._texts: Numbering[str] = Numbering()
        self._tests: Numbering[Test] = Numbering()
        self._sets: Numbering[str] = Numbering()
        self._lemmas: Numbering[str] = Numbering()
        self._set_of = cache(self._number_set)

    def source(self) -> str:
        """Write the tables as Tengo."""
        mixups, phrase_lengths = defaultdict(list), defaultdict[str, int](int)
        for mixup in self._mixups.all:
            if self._job.fits(_is_words, mixup.written, mixup.meant):
                first, *rest = words = tokens_of(self._plain(mixup.written))
                mixups[" ".join(words)].append(self._mixup(mixup))
                phrase_lengths[first] = max(phrase_lengths[first], len(rest))
                self._job.pairs += 1
        tests = [self._test(it) for it in self._tests]
        tag_lists: Numbering[str] = Numbering()
        words = list(self._word_rows(mixups, phrase_lengths, tag_lists))
        language = find_language(self._dictionary.language)
        settings = {
            "most_between": MOST_BETWEEN,
            "merged_letters": language.merged_letters if language else {},
            "wording": self._mixups.texts,
        }
        tables = {"words": words, "tag_lists": tag_lists, "sets": self._sets, "tests": tests, "texts": self._texts}
        return "\n".join(
            [f"{name} := {json.dumps(value, ensure_ascii=False)}" for name, value in settings.items()]
            + [f"{name}_table := `" + "\n".join(rows) + "`" for name, rows in tables.items()]
        )

    def _mixup(self, mixup: Mixup) -> str:
        certain = [self._sets["|" + ";".join(map(self._frame, mixup.certain))]] if mixup.certain else []
        sets = certain, map(self._set_of, mixup.speaking_for), map(self._set_of, mixup.speaking_against)
        meanings = self._text(mixup.own_meaning), self._text(mixup.meaning)
        return ",".join(map(str, (self._dictionary.written(mixup.meant), *meanings, mixup.need, *map(_listed, sets))))

    def _number_set(self, owner: Owner) -> int:
        neighbours, frames = self._mixups.cues.of(owner)
        near = (
            f"{'<' if it.is_before else '>'}{self._lemmas[it.lemma]},{it.strength:.2f},{self._phrase(it.partner)}"
            for it in neighbours
        )
        return self._sets[f"{';'.join(near)}|{';'.join(map(self._frame, frames))}"]

    def _frame(self, cue: Cue) -> str:
        before, after = (_listed(self._tests[it] for it in side) for side in (cue.before[::-1], cue.after))
        return f"{before},{after},{min(cue.strength, 99):.2f},{self._phrase(cue.partner)}"

    def _test(self, test: Test) -> str:
        marks = (f"{LEMMA}{self._lemmas[it[1:]]}" if it.startswith(LEMMA) else it for it in test.marks)
        choices = without_syntax(" ".join((*test.words, *marks)), _SYNTAX)
        return f"{'not' * test.is_negated}|{choices}|{' '.join(test.endings)}"

    def _phrase(self, partner: Partner | None) -> int:
        return self._text(partner.phrase if partner else None)

    def _text(self, text: str | None) -> int:
        return self._texts[without_syntax(text or "", _SYNTAX)]

    def _word_rows(
        self, mixups: Mapping[str, list[str]], phrase_lengths: Mapping[str, int], tag_lists: Numbering[str]
    ) -> Iterator[str]:
        dictionary, lemmas = self._dictionary, defaultdict(set)
        for lemma, forms in self._mixups.forms_of_partners().items():
            for form in forms if lemma in self._lemmas else ():
                lemmas[self._plain(form)].add(self._lemmas[lemma])
        asked = {it: parse_tag(it) for test in self._tests for it in sorted(test.marks) if is_tag(it)}
        listed = (word for words in dictionary.company.table.tagged_words.values() for word in words)
        tagged = set(map(self._plain, (*self._job.survey.common_keys(_TAGGED_ZIPF), *listed))) if asked else set()
        met = cache(lambda tags: [name for name, wanted in asked.items() if any(wanted <= tag for tag in tags)])
        for word in sorted(filter(_is_words, {*mixups, *phrase_lengths, *lemmas, *tagged})):
            marks = met(dictionary.company.tags(word)) if word in tagged else []
            if asked.keys() & {"VOWEL", "CONSONANT"} and word in dictionary:
                sound = (dictionary.pronunciation(word) or word).lstrip("/ˈˌ")[:1]
                marks = [*marks, "VOWEL" if sound in _VOWELS else "CONSONANT"]
            is_partner = word in lemmas and not self._mixups.cues.is_function_word(word)
            cells = (
                word,
                str(tag_lists[" ".join(marks)]),
                _listed(sorted(lemmas[word])) if is_partner else "",
                ";".join(mixups.get(word, ())),
                str(phrase_lengths.get(word) or ""),
            )
            yield "\t".join(cells).rstrip("\t")


def _listed(numbers: Iterable[int]) -> str:
    return " ".join(map(str, numbers))


def _is_words(text: str) -> bool:
    """Whether the script can meet this in a text. Anything else could be syntax in its tables."""
    return all(it[0].isalnum() for it in tokens_of(text)) and text.isprintable() and bool(text.strip())
