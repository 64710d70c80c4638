"""Taking options through the sources of evidence. Each stage is dearer than the last, and reads fewer options."""

import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from ..candidates.places import Option, Place, options_of
from ..candidates.slips import Slips
from ..candidates.traits import PAIR_TRAITS
from ..evidence.counts import Floats, Ids
from ..model.memory import Memory
from ..sources.base import Shortfalls, Source, by_sentence
from ..sources.context import ODDS
from ..sources.frequency import Frequency
from ..text.pieces import pieces_of
from ..text.tokens import Sentence
from .sheet import Sheet
from .weights import Weights

_MOST_FOR_A_PLACE, _MOST_FOR_A_TOKEN = 4, 0.5
"""Of the options that go on to a dearer stage. They bound the work on text in which every word is a surprise."""
_ANSWER = np.dtype([("option", "<i4"), ("score", "<f4"), ("odds", "<f4")])


class Stage(NamedTuple):
    sources: tuple[Source, ...]
    weights: Weights | None
    """For all that is known by then. With none, every option goes on."""


class Verdict(NamedTuple):
    """An option that the evidence is for."""

    option: Option
    score: float
    odds: float = 0.0
    """A language model's own."""


class Stages:
    """Threads may share them. The first stage is cheap; what the others answer may be kept in `memory`."""

    def __init__(self, slips: Slips, stages: Sequence[Stage], memory: Memory | None = None, settings: str = "") -> None:
        """`settings` names whatever else the remembered answers depend on."""
        self.slips, self._stages, self._memory = slips, stages, memory
        self.sources = [source for stage in stages for source in stage.sources]
        self.weights = [stage.weights for stage in stages if stage.weights][-1]
        self._settings = repr((settings, [stage.weights and stage.weights.column for stage in stages])).encode()
        self._frequency = Frequency(slips.zipf)
        self._shortfalls = lru_cache(8)(self._shortfalls_at)

    def places(self, sentence: Sentence) -> list[Place]:
        """Give those that are worth a thought. With a model, all are."""
        sources = self._stages[0].sources if len(self._stages) == 1 else ()
        return self.slips.places(sentence, {position for it in sources for position in it.trusted(sentence)})

    def options(self, sentence: Sentence, places: Sequence[Place], threshold: float) -> list[Option]:
        """Give those that are worth reading."""
        sources, weights = self._stages[0]
        if weights is None:
            return options_of(sentence, places)
        shortfalls = self._shortfalls(threshold if len(self._stages) == 1 else weights.floor)
        favoured = (it for source in sources for it in source.favoured(sentence, places, shortfalls))
        found = {(id(it.place), it.number): it for it in favoured}
        order = {id(place): number for number, place in enumerate(places)}
        return sorted(found.values(), key=lambda it: (order[id(it.place)], it.number))

    def weigh(self, options: Sequence[Option], floor: float, before_stage: Callable[[], None]) -> list[Verdict]:
        """Give those above the floor that the evidence is for. `before_stage` may raise, to stop."""
        if not options:
            return []
        sheet = Sheet.of(options).with_readings(self._stages[0].sources, options)
        if self._memory is None:
            answer = self._answer(options, sheet, np.arange(len(options)), before_stage)
        else:
            answer = self._remembered(self._memory, options, sheet, before_stage)
        return [Verdict(options[row], score, odds) for row, score, odds in answer[answer["score"] > floor].tolist()]

    def _answer(
        self, options: Sequence[Option], sheet: Sheet, rows: Ids, before_stage: Callable[[], None]
    ) -> np.ndarray:
        rows = rows[~sheet.is_at_home[rows]]
        sheet = sheet.rows(rows)
        for number, (sources, weights) in enumerate(self._stages):
            if number and len(rows):
                before_stage()
                sheet = sheet.with_readings(sources, [options[row] for row in rows])
            if weights and number < len(self._stages) - 1:
                hopeful = most_hopeful([options[row] for row in rows], sheet.scores(weights)[0], weights.floor)
                rows, sheet = rows[hopeful], sheet.rows(hopeful)
        scores, is_favoured = sheet.scores(self.weights)
        return np.asarray(np.rec.fromarrays((rows, scores, sheet.column(ODDS)), _ANSWER)[is_favoured])

    def _remembered(
        self, memory: Memory, options: Sequence[Option], sheet: Sheet, before_stage: Callable[[], None]
    ) -> np.ndarray:
        sentences = list(by_sentence(options))
        ends = list(accumulate(map(len, sentences)))
        spans = [slice(end - len(its), end) for its, end in zip(sentences, ends, strict=True)]
        keys = [self._key(its, sheet.rows(span)) for its, span in zip(sentences, spans, strict=True)]
        known = memory.recall(keys)
        if new := {key: span for key, span in zip(keys, spans, strict=True) if key not in known}:
            answer = self._answer(options, sheet, np.r_[tuple(new.values())], before_stage)
            for key, span in new.items():
                own = answer[(span.start <= answer["option"]) & (answer["option"] < span.stop)]
                own["option"] -= span.start
                known[key] = own.tobytes()
        memory.keep(known)
        answers = [np.frombuffer(known[key], _ANSWER) for key in keys]
        whole = np.concatenate(answers)
        whole["option"] += np.repeat([span.start for span in spans], list(map(len, answers)))
        return whole

    def _key(self, options: Sequence[Option], sheet: Sheet) -> bytes:
        """Hash all that the answer depends on, so that a new dictionary or evidence file gets its own."""
        asked = pieces_of(options[0].sentence, self.slips.plain), [(*it.place[:2], it.meant) for it in options]
        numbers = b"".join(it.tobytes() for it in (sheet.kinds, sheet.clues, sheet.hints))
        return hashlib.sha256(self._settings + ascii(asked).encode() + numbers).digest()[:16]

    def _shortfalls_at(self, threshold: float) -> Shortfalls:
        return lru_cache(1 << 15)(partial(self._find_shortfalls, threshold))

    def _find_shortfalls(self, threshold: float, written: str) -> list[float]:
        candidates, weights = self.slips.of(written), self._stages[0].weights or self.weights
        rows = self._frequency.of_pairs(written, candidates)
        sheet = Sheet(
            np.frombuffer(candidates.kinds, np.uint8).astype(np.int64),
            Frequency.clues,
            rows[:, :1],
            PAIR_TRAITS + Frequency.hints,
            np.hstack([candidates.traits, rows[:, 1:]]),
        )
        shortfalls: list[float] = (threshold - sheet.scores(weights)[0]).tolist()
        return shortfalls


def most_hopeful(options: Sequence[Option], scores: Floats, floor: float) -> Ids:
    """Choose the best above the floor, within the limits for each place and sentence."""
    above, taken, chosen = np.flatnonzero(scores > floor), Counter[int](), []
    for row in above[np.argsort(-scores[above], kind="stable")].tolist():
        sentence, place, _ = options[row]
        most = _MOST_FOR_A_PLACE + _MOST_FOR_A_TOKEN * len(sentence.tokens)
        if taken[id(place)] < _MOST_FOR_A_PLACE and taken[id(sentence)] < most:
            taken.update((id(place), id(sentence)))
            chosen.append(row)
    return np.array(sorted(chosen), np.int64)
