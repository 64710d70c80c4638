"""For each format, how its files become a lexicon: a module of `formats` reads them, and `grouping` makes entries."""

import math
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from ...lookup.spelling import normalize
from ..entries import Lexicon, Source
from ..formats import conllu, freeling, hunspell, lmf, table, unimorph, wndb
from ..formats.freeling import Analysis
from .annotations import Sense, meaning_of
from .grouping import Row, group_rows, pair_untagged_with_all, pos_of
from .intake import BadRow, InputFile, Intake
from .native import account_for, native_grouping
from .tags import is_eagles
from .wiktionary import WIKTIONARY, Wiktionary

UNSTATED_LICENCE = "not stated"

_SHORTEST_STEM = 3
_TOTALS = {"total", "totals", "sum", "grand total", "suma", "итого", "всего"}


class Material(NamedTuple):
    lexicon: Lexicon
    counts: Mapping[str, float] = {}
    """Each form's frequency in the source's own unit, where it has any."""
    is_zipf: bool = False


def read_word_lists(files: Sequence[InputFile], intake: Intake) -> Material:
    return _tabulated(files, intake, table.read_word_list)


def read_tables(files: Sequence[InputFile], intake: Intake) -> Material:
    return _tabulated(files, intake, table.read_table)


def read_unimorph(files: Sequence[InputFile], intake: Intake) -> Material:
    return Material(_grouped(chain.from_iterable(map(unimorph.read_rows, files)), files, intake))


def read_hunspell(files: Sequence[InputFile], intake: Intake) -> Material:
    read = [hunspell.read_entries(file) for file in files]
    entries = [entry for words in read for entry in words.entries]
    offensive = {lexeme for words in read for lexeme in words.never_suggested}
    if lemmas := {lemma for lemma, _ in offensive}:
        intake.notify(f"Words flagged NOSUGGEST count as offensive, and are not suggested: {len(lemmas):,}.")
    return Material(Lexicon(intake.language, entries, [source_of(files)], offensive=offensive, for_spelling=True))


def read_wiktextract(files: Sequence[InputFile], intake: Intake) -> Material:
    return Material(Lexicon(intake.language, Wiktionary(intake).read(files), [WIKTIONARY]))


def read_conllu(files: Sequence[InputFile], intake: Intake) -> Material:
    counts: Counter[str] = Counter()
    lexicon = _grouped((row for file in files for row in conllu.read_rows(file, counts)), files, intake)
    return _counted(lexicon, counts)


def read_freeling(files: Sequence[InputFile], intake: Intake) -> Material:
    analyses = sorted(set(chain.from_iterable(map(freeling.read_analyses, files))))
    return Material(_native_eagles(analyses, files, intake) or _grouped(map(freeling.as_row, analyses), files, intake))


def read_wndb(files: Sequence[InputFile], intake: Intake) -> Material:
    return of_wordnets([wndb_wordnet(files)], intake)


def wndb_wordnet(files: Sequence[InputFile]) -> lmf.Wordnet:
    notices: list[str] = []
    glosses: list[wndb.Gloss] = []
    synsets = [synset for file in files for synset in wndb.read_synsets(file, notices, glosses)]
    notice = max(notices, key=len)
    source = Source("WNDB wordnet", "", "see its notice" if notice else UNSTATED_LICENCE, notice=notice)
    return lmf.Wordnet(source, synsets, [], glosses)


def read_lmf(files: Sequence[InputFile], intake: Intake) -> Material:
    return of_wordnets([wordnet for file in files for wordnet in lmf.read_wordnets(file)], intake)


def of_wordnets(wordnets: Sequence[lmf.Wordnet], intake: Intake) -> Material:
    sources = note_glosses(wordnets, intake)
    rows = [row for wordnet in wordnets for row in _wordnet_rows(wordnet, intake)]
    if not rows or not (lexicon_of := native_grouping(intake.language, "synsets")):
        return Material(Lexicon(intake.language, pair_untagged_with_all(group_rows(rows, intake)), sources))
    synsets = (
        synset._replace(words=tuple(unicodedata.normalize("NFC", word) for word in synset.words))
        for wordnet in wordnets
        for synset in wordnet.synsets
        if synset.pos in wndb.PARTS_OF_SPEECH.values()
    )
    lexicon = lexicon_of(synsets, sources[0])
    lexicon.sources[1:1] = sources[1:]
    return Material(account_for((row.lemma for row in rows), lexicon, intake))


def note_glosses(wordnets: Sequence[lmf.Wordnet], intake: Intake) -> list[Source]:
    """Note the meanings of some wordnets' words, commonest sense first, and give the wordnets' credits."""
    for gloss in sorted((gloss for wordnet in wordnets for gloss in wordnet.glosses), key=lambda gloss: gloss.rank):
        lemma = normalize(gloss.word, intake.language)
        stem = lemma[: max(len(lemma) - 2, _SHORTEST_STEM)]
        example = next((text for text in gloss.examples if stem in text.lower()), "")
        sense = Sense(gloss.pos, meaning_of(gloss.text, example), is_capitalised=gloss.word != gloss.word.lower())
        intake.annotations.senses[lemma].append(sense)
    return [wordnet.source for wordnet in wordnets]


def _wordnet_rows(wordnet: lmf.Wordnet, intake: Intake) -> Iterator[Row]:
    lemmas = {(word, word, synset.pos) for synset in wordnet.synsets for word in synset.words}
    inflections = {(form, lemma, f"inflected {pos}".strip()) for form, lemma, pos in wordnet.inflections}
    for form, lemma, tag in sorted(lemmas | inflections):
        try:
            row = Row(intake.word(form.replace("_", " ")), intake.lemma(lemma, pos_of(tag)), tag)
        except BadRow as fault:
            intake.bad_row(wordnet.source.name, fault)
            continue
        if " " in row.form:
            intake.leave_out("phrases", row.form)
        else:
            yield row


def _tabulated(
    files: Sequence[InputFile], intake: Intake, read: Callable[[InputFile, table.Tally], Iterator[Row]]
) -> Material:
    tally = table.Tally()
    rows = (row for file in files for row in read(file, tally))
    first = next(rows, None)
    rows_again: Iterable[Row] = chain([first] if first else [], rows)
    lexicon = None
    if first and first.lemma and first.tag:  # A FreeLing dictionary may have been saved as a table.
        rows_again = sorted(set(rows_again))
        lexicon = _native_eagles([Analysis(*row[:3]) for row in rows_again], files, intake)
    lexicon = lexicon or _grouped(rows_again, files, intake)
    counts = tally.counts(intake)
    _drop_total(lexicon, counts, intake)
    intake.capitals.forget_a_style(intake.notify)
    return _counted(lexicon, counts, tally.is_zipf)


def _drop_total(lexicon: Lexicon, counts: dict[str, float], intake: Intake) -> None:
    """A spreadsheet's last row may hold the sum of the others."""
    for word in _TOTALS & counts.keys():
        if len(counts) > 2 and counts[word] and math.isclose(2 * counts[word], math.fsum(counts.values())):
            del counts[word]
            lexicon.entries = [entry for entry in lexicon.entries if entry.name != word]
            intake.leave_out("the row of totals", word)


def _native_eagles(analyses: list[Analysis], files: Sequence[InputFile], intake: Intake) -> Lexicon | None:
    tags = {tag for _, _, tag in analyses}
    content = [tag for tag in tags if tag[:1] in "NAV"]
    if not content or not all(map(is_eagles, content)) or not all(lemma for _, lemma, _ in analyses):
        return None
    lexicon_of = native_grouping(intake.language, "EAGLES analyses")
    if lexicon_of is None:
        return None
    return account_for((form for form, _, _ in analyses), lexicon_of(analyses, source_of(files)), intake)


def _grouped(rows: Iterable[Row], files: Sequence[InputFile], intake: Intake) -> Lexicon:
    return Lexicon(intake.language, pair_untagged_with_all(group_rows(rows, intake)), [source_of(files)])


def source_of(files: Sequence[InputFile]) -> Source:
    """The credit for a user's files, which say nothing of their terms."""
    return Source(", ".join(sorted({file.name for file in files})), "", UNSTATED_LICENCE)


def _counted(lexicon: Lexicon, counts: Mapping[str, float], is_zipf: bool = False) -> Material:
    if total := math.fsum(counts.values()):
        lexicon.frequencies = {form: count / (1e9 if is_zipf else total) for form, count in counts.items() if count}
    return Material(lexicon, counts, is_zipf)
