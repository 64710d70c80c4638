"""What a user changes in a lexicon: a floor of frequency, words of their own, and pairs to add or ban."""

import math
from collections.abc import Iterable, Sequence, Set
from itertools import chain, combinations
from typing import Any

from ...lookup.errors import ParonymsError
from ...lookup.spelling import merge_letters
from ..confusions import WRONG, Member
from ..entries import Entry, Lexicon, Source
from ..formats import table
from ..formats.pairs import Listed, read_sets
from ..frequency import word_frequencies
from ..languages import find_language
from ..partners import WrittenUsage
from .analogy import Analogy
from .annotations import counted
from .grouping import Row
from .intake import InputFile, Intake, excerpt
from .readers import UNSTATED_LICENCE, Material

MAX_LISTED_PAIRS = 500_000

_NEW_WORDS_SHOWN = 5
_RECORDED_ITEMS = 100
_ZIPF_OFFSET = 9

Pair = tuple[str, str]


class Changes:
    """Reads its files at once, so that a fault in them shows before a large lexicon is read."""

    def __init__(self, words: Sequence[str], added: Sequence[str], banned: Sequence[str], intake: Intake) -> None:
        self._intake = intake
        self._files = {
            option: [InputFile(path, intake) for path in paths]
            for option, paths in (("added_words", words), ("added_pairs", added), ("banned_pairs", banned))
        }
        self._rows = sorted(
            {row for file in self._files["added_words"] for row in table.read_table(file, table.Tally())}
        )
        self._sets = _sets(self._files["added_pairs"])
        self._added, self._banned = _pairs(self._sets), _pairs(_sets(self._files["banned_pairs"]))
        for member in chain.from_iterable(self._sets):
            intake.capitals.note(member.word, "", member.written)
        intake.settle()
        for file in chain.from_iterable(self._files.values()):
            if not file.sample:
                intake.notify(f"{file} is empty, and changes nothing.")
        if both := set(self._added) & set(self._banned):
            raise ParonymsError(f"The pair {'/'.join(min(both))} is both added and banned. Take it out of one list.")
        language = find_language(intake.language)
        self._merged = language.merged_letters if language else {}

    def apply(self, material: Material, min_frequency: float | None) -> Lexicon:
        lexicon, notify = material.lexicon, self._intake.notify
        wanted = {row.form for row in self._rows} | {it.word for it in _correct(chain.from_iterable(self._sets))}
        banned = {word for pair in self._banned for word in pair}
        holders = self._entries_with(wanted | banned, lexicon.entries)
        if missing := sorted(banned - wanted - holders.keys()):
            notify(f"Banned pairs name words that the lexicon lacks: {len(missing):,}, such as {excerpt(missing[0])}.")
        new_entries = self._new_entries(wanted, holders, lexicon.entries)
        if min_frequency is not None:
            self._drop_rare(material, min_frequency, {entry for word in wanted for entry in holders.get(word, ())})
        lexicon.entries = [*lexicon.entries, *new_entries]
        lexicon.added_pairs, lexicon.banned_pairs = self._added, self._banned
        self._annotate(lexicon, new_entries)
        self._report(wanted - holders.keys())
        self._record(lexicon)
        return lexicon

    def _annotate(self, lexicon: Lexicon, new_entries: list[Entry]) -> None:
        """The lexicon knows best how its own words are written. A described set becomes a common confusion."""
        lexicon.capitals = {**self._intake.capitals.of(new_entries), **lexicon.capitals}
        self._intake.annotations.attach(lexicon)
        glossed = [
            tuple(Member(it.word, it.classes, it.gloss, it.example) for it in members)
            for members in self._sets
            if len(members) > 1 and any(it.gloss or it.classes or it.usage for it in members)
        ]
        lexicon.confusions = [*glossed, *lexicon.confusions]
        lexicon.usage.put_first(_usage(self._sets))

    def _report(self, new_words: Set[str]) -> None:
        if self._rows or self._sets:
            pairs = f"{counted(len(self._added), 'pair')} and " if self._sets else ""
            shown = ", ".join(map(excerpt, sorted(new_words)[:_NEW_WORDS_SHOWN]))
            examples = shown and f"{', such as' if len(new_words) > _NEW_WORDS_SHOWN else ':'} {shown}"
            self._intake.notify(f"Added {pairs}{counted(len(new_words), 'new word')}{examples}.")
        if self._banned:
            self._intake.notify(f"Banned {counted(len(self._banned), 'pair')}.")

    def _entries_with(self, words: Set[str], entries: Iterable[Entry]) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        starts = {merge_letters(word[:end], self._merged) for word in words for end in range(len(word) + 1)}
        for entry in entries if words else ():
            if merge_letters(entry.stem, self._merged) in starts:
                for word in self._typed_forms(entry) & words:
                    found.setdefault(word, []).append(entry)
        return found

    def _typed_forms(self, entry: Entry) -> set[str]:
        """Its forms, also as they are typed without marked letters such as ё."""
        forms = set(entry.forms())
        return forms | {merge_letters(form, self._merged) for form in forms} if self._merged else forms

    def _new_entries(self, wanted: Set[str], holders: dict[str, list[Entry]], entries: list[Entry]) -> list[Entry]:
        """A word that the lexicon has is added again only with a tag, as another part of speech may be."""
        rows = [row for row in self._rows if row.tag or row.form not in holders]
        rows += map(Row, sorted(wanted - holders.keys() - {row.form for row in rows}))
        if not rows:
            return []
        analogy = Analogy(entries)
        if unknown := sorted(tag for tag in {row.tag for row in rows} if tag and not analogy.knows(tag)):
            self._intake.notify(
                f"The lexicon has no class for the tags {', '.join(map(excerpt, unknown[:5]))}, so their words are "
                "added as if untagged. noun, verb, adjective and adverb are understood."
            )
        made = (analogy.entry(row.form, row.lemma, row.tag) for row in rows)
        return [
            entry
            for entry in made
            if not any(set(old.category.classes) & set(entry.category.classes) for old in holders.get(entry.name, ()))
        ]

    def _drop_rare(self, material: Material, floor: float, kept: Set[Entry]) -> None:
        """An entry is as frequent as all its forms together."""
        lexicon = material.lexicon
        is_zipf = material.is_zipf or not material.counts
        amounts = material.counts or word_frequencies(lexicon.language)
        if not amounts:
            raise ParonymsError(
                f"--min-frequency needs frequencies, and there are none for {lexicon.language}. "
                "Give a lexicon with a column of counts."
            )
        if is_zipf and floor > _ZIPF_OFFSET:
            raise ParonymsError(
                "Without counts in the lexicon, --min-frequency is on the Zipf scale of 0 to 9. "
                "Give 3 for once in a million words."
            )
        least = floor
        if is_zipf and floor:  # Zipf values are quoted to two places.
            least = 10 ** (floor - 0.005 - (0 if material.counts else _ZIPF_OFFSET))
        before = len(lexicon.entries)
        lexicon.entries = [
            entry
            for entry in lexicon.entries
            if math.fsum(amounts.get(form, 0) for form in self._typed_forms(entry)) >= least or (kept and entry in kept)
        ]
        unit = "Zipf" if is_zipf else "count"
        if not lexicon.entries:
            raise ParonymsError(f"No word reaches a {unit} of {floor:g}. Lower --min-frequency.")
        self._intake.notify(f"Left out entries below a {unit} of {floor:g}: {before - len(lexicon.entries):,}.")
        lexicon.options |= {"min_frequency": floor, "frequency_unit": unit}

    def _record(self, lexicon: Lexicon) -> None:
        items: dict[str, list[Any]] = {
            "added_words": sorted({row.form for row in self._rows}),
            "added_pairs": self._added,
            "banned_pairs": self._banned,
        }
        for option, files in self._files.items():
            if files:
                names = sorted(file.name for file in files)
                first = items[option][:_RECORDED_ITEMS]
                lexicon.options[option] = {"files": names, "count": len(items[option]), "first": first}
                if option != "banned_pairs":
                    lexicon.sources.append(Source(", ".join(names), "", UNSTATED_LICENCE))


def _sets(files: Iterable[InputFile]) -> list[tuple[Listed, ...]]:
    sets: set[tuple[Listed, ...]] = set()
    pairs: set[Pair] = set()
    for file in files:
        for members in read_sets(file):
            sets.add(tuple(members))
            pairs.update(_pairs([members]))
            if len(pairs) > MAX_LISTED_PAIRS:
                raise ParonymsError(f"{file} has more than {MAX_LISTED_PAIRS:,} pairs, which is the limit. Shorten it.")
    return sorted(sets)


def _usage(sets: Iterable[Sequence[Listed]]) -> WrittenUsage:
    """A rule is of the words of a set that have it, or of the whole set if only one has."""
    usage = WrittenUsage()
    for members in sets:
        for word, cell in ((it.word, cell) for it in members for cell in it.usage):
            having = [it.word for it in members if cell in it.usage]
            ruled = having if len(having) > 1 else [it.word for it in members]
            usage.add_row("/".join(ruled) if cell.startswith("rule:") else word, [cell])
    return usage


def _pairs(sets: Iterable[Iterable[Listed]]) -> list[Pair]:
    return sorted(
        {(first.word, second.word) for members in sets for first, second in combinations(_correct(members), 2)}
    )


def _correct(members: Iterable[Listed]) -> list[Listed]:
    """*Should of* is in a set to be corrected, and is no word."""
    return [member for member in members if WRONG not in member.classes]
