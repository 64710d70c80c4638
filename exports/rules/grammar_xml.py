"""LanguageTool's `grammar.xml`: a group of rules for each pair of words, in all their forms.

The paronym's cues are the rules, and the word's own are the antipatterns. Patterns of whole word classes are left out:
each would be repeated in thousands of groups.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from os.path import commonprefix
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

from ...lookup.spelling import primary_code
from ...lookup.usage import Partner
from ..credits import credit_lines, title
from ..glosses import without_syntax
from ..job import Job
from .cues import MOST_BETWEEN, Cue, Neighbour, Owner, tokens_of
from .grammar_tokens import Tokens
from .mixups import Mixup, Mixups
from .samples import Samples


class _Example(NamedTuple):
    before: str
    mixup: Mixup
    after: str


def grammar_lines(job: Job) -> Iterator[str]:
    dictionary = job.dictionary
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    for line in (title(dictionary), *credit_lines(dictionary)):
        yield f"<!-- {re.sub('-(?=-)', '- ', line)} -->"
    yield f"<rules lang={quoteattr(primary_code(dictionary.language))}>"
    groups = _Writer(job).groups()
    if first := next(groups, None):  # A category may not be empty.
        yield from ('<category id="PARONYMS" name="Paronyms" type="misspelling">', first)
        yield from groups
        yield "</category>"
    yield "</rules>"


class _Writer:
    """A `family` is the mixups of some forms of one pair, which differ only in their endings."""

    def __init__(self, job: Job) -> None:
        self._job, self._written = job, job.dictionary.written
        self._mixups, self._tokens, self._samples = Mixups(job), Tokens(job.dictionary.language), Samples(job)
        self._cues = self._mixups.cues.of
        self._names = Counter[str]()

    def groups(self) -> Iterator[str]:
        for family in self._families():
            certain = [
                rule
                for cue, mixups in _by_cue(family).items()
                for rule in self._frame_rules(cue, mixups, is_certain=True)
            ]
            likely = list(self._likely_rules(family))
            if certain:
                yield self._group(family[0], "_PHRASE", certain)
            if likely:
                yield self._group(family[0], "", [*dict.fromkeys(self._antipatterns(family)), *likely])
            self._job.pairs += len(family) * bool(certain or likely)

    def _families(self) -> Iterable[list[Mixup]]:
        families, frequency = defaultdict(list), self._job.dictionary.frequency
        for it in self._mixups.all:
            if self._job.fits(str.isprintable, it.written, it.meant):
                stems = _stems(it) if self._tokens.is_one(it.written) else (it.written, it.meant)
                families[*stems, it.own_meaning, it.meaning, self._tokens.is_one(it.written)].append(it)
        return (sorted(its, key=lambda it: -frequency(it.written)) for its in families.values())

    def _group(self, mixup: Mixup, suffix: str, parts: list[str]) -> str:
        name = re.sub(r"\W", "_", f"PARONYMS_{mixup.written}_{mixup.meant}{suffix}").upper()
        self._names[name] += 1
        name += f"_{self._names[name]}" * (self._names[name] > 1)
        label = quoteattr(f"{mixup.written} ({mixup.meant})")
        return "\n  ".join([f'<rulegroup id="{name}" name={label}>', *parts]) + "\n</rulegroup>"

    def _antipatterns(self, family: list[Mixup]) -> Iterator[str]:
        for owner, mixups in _by_owner((owner, it) for it in family for owner in it.speaking_against).items():
            neighbours, frames = self._cues(owner)
            for is_before in (True, False):
                if lemmas := self._lemmas(it for it in neighbours if it.is_before == is_before):
                    yield f"<antipattern>{self._beside(lemmas, is_before, mixups)}</antipattern>"
            partners = {it.partner for it in neighbours}
            for cue in (it for it in frames if it.partner not in partners):
                for row in self._tokens.variants((*cue.before, *cue.after), may_widen=True):
                    tokens = [it.xml for it in row]
                    tokens.insert(len(cue.before), self._marker(mixups))
                    yield f"<antipattern>{''.join(tokens)}</antipattern>"

    def _likely_rules(self, family: list[Mixup]) -> Iterator[str]:
        for owner, mixups in _by_owner((owner, it) for it in family for owner in it.speaking_for).items():
            neighbours, frames = self._cues(owner)
            need, covered = mixups[0].need, set()
            for is_before in (True, False):
                strong = [it for it in neighbours if it.is_before == is_before and it.strength >= need]
                strong = [it for it in strong if not it.is_reversed and self._tokens.is_one(it.lemma)]
                in_reach = [it.partner for it in strong if self._is_in_reach(it)]
                if example := self._example(in_reach, mixups):
                    covered.update(in_reach)
                    yield self._rule(
                        self._beside(self._lemmas(strong), is_before, mixups), 1 + is_before, mixups, example
                    )
            for cue in frames:
                if cue.strength >= need and cue.partner not in covered:
                    yield from self._frame_rules(cue, mixups)

    def _frame_rules(self, cue: Cue, mixups: list[Mixup], is_certain: bool = False) -> Iterator[str]:
        place = len(cue.before)
        for row in self._tokens.variants((*cue.before, *cue.after), may_widen=False):
            partner = cue.partner
            if not partner:
                words = [word for it in row if (word := self._samples.word_for(it.test)) is not None]
                if len(words) < len(row):
                    continue
                before, after = "".join(f"{it} " for it in words[:place]), "".join(f" {it}" for it in words[place:])
                partner = Partner("with", before.lstrip(), mixups[0].meant, after)
            if example := self._example([partner], mixups, is_certain):
                leading, trailing = "".join(it.xml for it in row[:place]), "".join(it.xml for it in row[place:])
                pattern = leading + self._marker(mixups) + trailing
                yield self._rule(pattern, leading.count("<token") + 1, mixups, example)

    def _example(self, partners: list[Partner], mixups: list[Mixup], is_certain: bool = False) -> _Example | None:
        """Find a phrase that no antipattern would let pass, if possible one that is written with a meant form."""
        by_meant = {it.meant: it for it in reversed(mixups)}
        for partner in sorted(partners, key=lambda it: it.form.lower() not in by_meant):
            mixup = by_meant.get(partner.form.lower(), mixups[0])
            sides = tokens_of(partner.before), tokens_of(partner.after)
            against = (self._cues(it) for it in mixup.speaking_against if it.kind != "class")
            if is_certain or not any(self._samples.meets(it, *sides) for it in against):
                return _Example(partner.before, mixup, partner.after)
        return None

    def _rule(self, pattern: str, place: int, mixups: list[Mixup], example: _Example) -> str:
        """`place` is the number of the marked token."""
        mixup, texts = example.mixup, self._mixups.texts
        written, meant = self._written(mixup.written), self._written(mixup.meant)
        suggestion, quoted = escape(meant), escape(texts["quoted"].format(text=written))
        if len(mixups) > 1:
            old, new = _stems(mixup)
            replacement = quoteattr(re.sub(r"[\\$]", r"\\\g<0>", new))
            suggestion = f'<match no="{place}" regexp_match="^.{{{len(old)}}}" regexp_replace={replacement}/>'
            quoted = escape(texts["quoted"].format(text=f"\\{place}"))
        message = escape(texts["question"]).format(
            meant=f"<suggestion>{suggestion}</suggestion>{_gloss(mixup.meaning)}",
            written=quoted + _gloss(mixup.own_meaning),
        )
        before, after = escape(example.before), escape(re.sub(r" (?=[.,?!])", "", example.after))
        return (
            f"<rule><pattern>{pattern}</pattern><message>{message}</message>"
            f"<example correction={quoteattr(meant)}>{before}<marker>{escape(written)}</marker>{after}</example>"
            f"<example>{before}{escape(meant)}{after}</example></rule>"
        )

    def _marker(self, mixups: Sequence[Mixup], skips: bool = False) -> str:
        return f"<marker>{''.join(self._tokens.of_words([it.written for it in mixups], skips))}</marker>"

    def _beside(self, lemmas: list[str], is_before: bool, mixups: Sequence[Mixup]) -> str:
        [neighbour] = self._tokens.of_words(lemmas, skips=is_before, is_lemma=True)
        marker = self._marker(mixups, skips=not is_before)
        return neighbour + marker if is_before else marker + neighbour

    def _lemmas(self, neighbours: Iterable[Neighbour]) -> list[str]:
        return [it.lemma for it in neighbours if self._tokens.is_one(it.lemma)]

    def _is_in_reach(self, neighbour: Neighbour) -> bool:
        """Whether a partner's own phrase has this word near enough, with only whole words between."""
        partner, lemmas = neighbour.partner, self._job.dictionary.company.lemmas
        words = tokens_of(partner.before)[::-1] if neighbour.is_before else tokens_of(partner.after)
        for word in words[: MOST_BETWEEN + 1]:
            if not word.isalnum():
                break
            if neighbour.lemma in lemmas(word):
                return True
        return False


def _stems(mixup: Mixup) -> tuple[str, str]:
    """Give both words without the ending that they share."""
    ending = len(commonprefix([mixup.written[:0:-1], mixup.meant[:0:-1]]))
    return mixup.written[: len(mixup.written) - ending], mixup.meant[: len(mixup.meant) - ending]


def _by_owner(owned: Iterable[tuple[Owner, Mixup]]) -> dict[Owner, list[Mixup]]:
    found = defaultdict(list)
    for owner, mixup in owned:
        if owner.kind != "class":
            found[owner].append(mixup)
    return found


def _by_cue(family: list[Mixup]) -> dict[Cue, list[Mixup]]:
    """Gather the forms that are wrong in the same frame."""
    found = defaultdict(list)
    for mixup in family:
        for cue in mixup.certain:
            found[cue._replace(partner=cue.partner and cue.partner._replace(form=""))].append(mixup)
    return found


def _gloss(meaning: str | None) -> str:
    """A backslash and a digit would name a token."""
    return " (" + escape(without_syntax(meaning, {"\\": "/"})) + ")" if meaning else ""
