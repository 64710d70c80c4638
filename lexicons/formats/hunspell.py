"""Hunspell's dictionaries: stems with flags in a .dic file, and the affixes that the flags allow in an .aff file.

spylls parses the .aff file, and `affix_rules` applies it. A stem and its suffixed forms are one entry, with a slot for
each ending. A prefix makes another word (*lock*, *unlock*), and so another entry. Of the compounds, only common
ones are formed.
"""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain
from os.path import commonprefix
from pathlib import Path
from typing import Any, NamedTuple

from ...files.bytestream import read_chunks
from ...files.textfile import trim
from ...lookup.errors import ParonymsError
from ...lookup.grammar import UNTAGGED, Category
from ...lookup.spelling import MAX_WORD_LENGTH
from ..entries import PLAIN_WORD, Entry, Lexeme, Paradigm
from ..frequency import word_frequencies
from ..user.grouping import category_of
from ..user.intake import BadRow, InputFile, Intake, Line
from ..user.tags import part_of_speech
from .affix_rules import AffixRules, Word, with_prefix
from .byte_flags import ByteFlagsFile, has_byte_flags
from .compounds import Part, compound_stems, has_compounds

_DECLARED = re.compile(rb"^SET\s+(?:microsoft-)?(?!UTF)([-\w]+)", re.MULTILINE | re.IGNORECASE)
_FIELDS = re.compile(r"\t| (?=\w\w:)")
_SLASH = re.compile(r"(?<=[^\\])/")
_COMMON_COMPOUND = 2e-7
"""Its least share of running text."""
_FORBIDDEN_FORM_COST = 4
"""In forms, toward the limit: each is spelled out, and so are its beginnings."""
_SAMPLED_STEMS = 50
_SAMPLE_MARGIN = 10
"""How many times over the limit a sample must be for the rest not to be read."""
_FRENCH_CLASSES = {"nom": "noun", "npr": "name", "prn": "name", "patr": "name", "mg": "grammatical word"}
_FRENCH_VERB = re.compile(r"v[0-3]|infi$")


class Words(NamedTuple):
    entries: list[Entry]
    never_suggested: set[Lexeme]
    """Those flagged NOSUGGEST, which is meant for obscenities and slurs."""


class _Stem(NamedTuple):
    """A line of a .dic file."""

    line: int
    text: str
    flags: frozenset[str]
    parts_of_speech: tuple[str, ...] = ()
    lemma: str = ""


class _Lines:
    """Our lines in the shape that spylls reads. They are decoded already, and the latest one is remembered."""

    def __init__(self, lines: Iterator[Line]) -> None:
        self._lines = lines
        self.number = 0

    def __iter__(self) -> "_Lines":
        return self

    def __next__(self) -> Line:
        self.number, line = next(self._lines)
        return self.number, trim(line)

    def reset_encoding(self, encoding: str) -> None:
        """The SET line was heeded when the file was opened."""


def is_hunspell(file: InputFile) -> bool:
    """A .dic file that has neither an .aff beside it nor flags is a word list, as word processors keep them."""
    if file.suffix not in (".dic", ".aff"):
        return False
    return file.suffix == ".aff" or bool(_sibling(file, ".aff")) or any("/" in line for _, line in file.sample)


def read_entries(file: InputFile) -> Words:
    """Read a .dic or an .aff file together with its sibling."""
    from spylls.hunspell.readers import read_aff

    dic, aff = _open_pair(file)
    lines = _Lines(aff.lines())
    try:
        rules, context = read_aff(lines)
    except (ValueError, TypeError, IndexError, KeyError, re.error):
        raise ParonymsError(f"{aff}, line {lines.number}: not a valid affix rule. Repair the file.") from None
    stems = list(_read_stems(dic, rules, context))
    affixes = AffixRules(rules)
    _refuse_too_many_forms(dic, stems, affixes)
    speller = _Speller(rules, affixes, stems, file.intake)
    entries: list[Entry] = []
    flagged: list[Entry] = []
    form_count = 0
    for stem in chain(stems, speller.compounds(stems, entries)):
        try:
            made = list(speller.entries(stem))
        except BadRow as fault:
            dic.bad_row(stem.line, fault)
            continue
        entries += made
        if rules.NOSUGGEST in stem.flags:
            flagged += made
        form_count += sum([len(entry.paradigm) for entry in made])
        file.intake.check_entries(len(entries))
        file.intake.check_forms(form_count)
    return Words(entries, _only_among(flagged, entries))


def _only_among(flagged: list[Entry], entries: list[Entry]) -> set[Lexeme]:
    """Find the lexemes that have no other entries than the flagged. A word may be listed again in a decent sense."""
    lexemes, own = {(it.lemma, it.category.pos) for it in flagged}, set(map(id, flagged))
    return lexemes and lexemes.difference((it.lemma, it.category.pos) for it in entries if id(it) not in own)


def _refuse_too_many_forms(file: InputFile, stems: Sequence[_Stem], affixes: AffixRules) -> None:
    """Tell from a few stems what would otherwise take minutes and gigabytes to learn."""
    step, forms = len(stems) // _SAMPLED_STEMS, 0
    for stem in stems[step // 2 :: step] if step else ():
        forms += step * sum(len(word.table.endings) for word in affixes.words(stem.text, stem.flags))
        try:
            file.intake.check_forms(forms // _SAMPLE_MARGIN)
        except ParonymsError:
            raise ParonymsError(
                f"The affix rules of {file} make far more word forms than a dictionary can hold. "
                "Give --lexicon a word list with counts, a treebank or a Wiktionary file instead."
            ) from None


def _sibling(file: InputFile, suffix: str) -> Path | None:
    stem = Path(file.name).stem
    names = (stem + ending + packing for ending in (suffix, suffix.upper()) for packing in ("", ".gz", ".xz", ".bz2"))
    return next((path for name in names if (path := Path(file.path).with_name(name)).is_file()), None)


def _open_pair(file: InputFile) -> tuple[InputFile, InputFile]:
    other = ".dic" if file.suffix == ".aff" else ".aff"
    if not (sibling := _sibling(file, other)):
        raise ParonymsError(
            f"{file} needs {Path(file.name).stem}{other} beside it. For one word a line, use --format list."
        )
    stems, affixes = (sibling, file.path) if other == ".dic" else (file.path, sibling)
    declared = _DECLARED.search(next(read_chunks(affixes), b""))
    page = declared[1].decode() if declared else None
    if not file.intake.encoding and has_byte_flags(affixes):
        return ByteFlagsFile(stems, file.intake), ByteFlagsFile(affixes, file.intake)
    return InputFile(stems, file.intake, page), InputFile(affixes, file.intake, page)


def _read_stems(file: InputFile, rules: Any, context: Any) -> Iterator[_Stem]:
    """spylls's own reader builds a spelling checker's indexes, which takes longer than all the rest."""
    flags_of = cache(lambda text: frozenset(context.parse_flags(text)))
    has_notice = False
    for place, (number, line) in enumerate(file.lines()):
        if not place and trim(line).split()[0].isdecimal():  # The first line is the count.
            has_notice = True
            continue
        if has_notice := has_notice and line.startswith("\t"):  # A licence may follow it, indented.
            continue
        word, *fields = _FIELDS.split(trim(line), maxsplit=1)
        text, *flags = _SLASH.split(word, maxsplit=1)
        text = trim(text).replace("\\/", "/")
        try:
            stem = _Stem(number, text.translate(rules.IGNORE.tr) if rules.IGNORE else text, flags_of("".join(flags)))
            yield _described(stem, fields[0].split(), rules.AM) if fields else stem
        except (ValueError, KeyError):
            file.bad_row(number, "a flag or an alias is not defined in the .aff file.")


def _described(stem: _Stem, fields: list[str], aliases: dict[str, set[str]]) -> _Stem:
    """Add the part of speech and the lemma that a line's `po:` and `st:` fields give."""
    fields = [it for field in fields for it in (sorted(aliases[field]) if aliases and field.isdigit() else [field])]
    lemma = next((field[3:] for field in fields if field.startswith("st:")), "")
    return stem._replace(parts_of_speech=tuple(field[3:] for field in fields if field.startswith("po:")), lemma=lemma)


class _Speller:
    """Turns stems into entries, in the spelling that dictionaries store."""

    def __init__(self, rules: Any, affixes: AffixRules, stems: Sequence[_Stem], intake: Intake) -> None:
        self._rules, self._affixes, self._intake = rules, affixes, intake
        for affix in self._affixes.joining:
            intake.leave_out("affixes for elisions, clitics and compounds", affix)
        self._unusable = {rules.ONLYINCOMPOUND, rules.FORBIDDENWORD}
        self._listed = {stem.text for stem in stems if self._unusable.isdisjoint(stem.flags)}
        self._forbidden = self._forbidden_forms(stems)
        self._forbidden_heads = {form[:end] for form in self._forbidden for end in range(len(form) + 1)}
        pairs = dict(rules.OCONV.pairs) if rules.OCONV else {}
        self._letters = str.maketrans(pairs) if all(len(text) == 1 for text in pairs) else None
        self._frequencies = word_frequencies(intake.language)
        self._paradigms: dict[int, tuple[str, Paradigm] | None] = {}

    def entries(self, stem: _Stem) -> Iterator[Entry]:
        if not self._unusable.isdisjoint(stem.flags) or "-" in (stem.text[:1], stem.text[-1:]):
            self._intake.leave_out("forbidden words and parts of compounds", stem.text)
            return
        for place, word in enumerate(self._affixes.words(stem.text, stem.flags)):
            lemma = "" if place else stem.lemma
            if entry := self._entry(word, word.table.endings, stem.parts_of_speech, lemma):
                yield entry
            # Rules make far more derived words than anyone writes, so only those seen in text get entries.
            for endings in word.table.derived if not stem.parts_of_speech else ():
                name = word.head + endings[0][1]
                is_new = name not in self._listed and self._intake.word(self._output(name)) in self._frequencies
                if is_new and (entry := self._entry(word, endings, (), "")):
                    yield entry

    def compounds(self, stems: Sequence[_Stem], entries: Sequence[Entry]) -> Iterator[_Stem]:
        """Make stems of the common compounds. `entries` are read at the first step, so they may still be growing."""
        if has_compounds(self._rules):
            known = {form.casefold() for entry in entries for form in entry.forms()}
            known.update(self._output(form).casefold() for form in self._forbidden)
            common = (word for word, share in self._frequencies.items() if share >= _COMMON_COMPOUND)
            parts = [Part(stem.text, stem.flags) for stem in stems]
            words = sorted(word for word in common if word not in known)
            yield from (_Stem(0, *part) for part in compound_stems(self._rules, parts, words, self._output))

    def _forbidden_forms(self, stems: Sequence[_Stem]) -> set[str]:
        """A forbidden stem bans its other forms too, unless they are listed in their own right."""
        forbidden = [stem for stem in stems if self._rules.FORBIDDENWORD in stem.flags]
        forms: set[str] = set()
        for word in (word for stem in forbidden for word in self._affixes.words(stem.text, stem.flags)):
            forms.update(form for _, form in _spelled(word, word.table.endings))
            self._intake.check_forms(len(forms) * _FORBIDDEN_FORM_COST)
        return forms - self._listed

    def _entry(self, word: Word, endings: Paradigm, parts_of_speech: tuple[str, ...], lemma: str) -> Entry | None:
        if not endings:
            return None
        is_plain = word.head.isalpha() and len(word.head) < MAX_WORD_LENGTH // 2 and not word.prefix
        if is_plain and word.head not in self._forbidden_heads and (shared := self._paradigm(endings)):
            name = self._output(word.head + endings[0][1])
            stem, paradigm = self._intake.word(self._output(word.head)) + shared[0], shared[1]
        elif forms := [(slot, self._output(it)) for slot, it in _spelled(word, endings) if it not in self._forbidden]:
            name = forms[0][1]
            stem, paradigm, *_ = Entry.of([(slot, self._intake.word(it)) for slot, it in forms], PLAIN_WORD, "")
        else:
            return None
        category = _category(parts_of_speech, name[:1].isupper())
        lemma = self._intake.lemma(self._output(lemma) or name, category.pos)
        return Entry(stem, paradigm, category, lemma, lemma)

    def _paradigm(self, endings: Paradigm) -> tuple[str, Paradigm] | None:
        """What the endings begin with, and the rest. None if they cannot be spelled apart from a stem."""
        if id(endings) not in self._paradigms:  # `AffixRules` keeps its tables, and hashing one would be slow.
            self._paradigms[id(endings)] = None
            if self._letters is not None and all(_stands_apart(ending) for _, ending in endings):
                spelled = [(slot, text and self._intake.word(self._output(text))) for slot, text in endings]
                start = commonprefix([text for _, text in spelled])
                self._paradigms[id(endings)] = start, Entry.of(spelled, PLAIN_WORD, "").paradigm
        return self._paradigms[id(endings)]

    def _output(self, text: str) -> str:
        """Spell as the dictionary's OCONV table asks."""
        if self._letters is None:
            return str(self._rules.OCONV(text))
        return text.translate(self._letters) if self._letters else text


def _spelled(word: Word, endings: Paradigm) -> list[tuple[str, str]]:
    forms = ((slot, word.head + ending) for slot, ending in endings)
    if not word.prefix:
        return list(forms)
    return [(slot, prefixed) for slot, form in forms if (prefixed := with_prefix(word.prefix, form))]


def _stands_apart(ending: str) -> bool:
    """Whether an ending is normalised alike with its stem and without it."""
    if not ending:
        return True
    is_short = len(ending) <= MAX_WORD_LENGTH // 2
    return is_short and (ending[0] in "'’" or unicodedata.category(ending[0]) == "Ll")


@cache
def _category(parts_of_speech: tuple[str, ...], is_capitalised: bool) -> Category:
    """Without tags, capitals make a class: they mark names in most languages, and nouns in German."""
    if not parts_of_speech:
        return category_of((UNTAGGED[is_capitalised],))
    classes = {
        "verb" if _FRENCH_VERB.match(tag) else _FRENCH_CLASSES.get(tag) or part_of_speech(tag) or tag
        for tag in (("mg",) if "mg" in parts_of_speech else parts_of_speech)
    }
    return category_of(tuple(sorted(classes)))
