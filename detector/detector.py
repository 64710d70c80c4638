"""Text, a dictionary and evidence in; findings out."""

import math
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import chain, takewhile

from ..documents import Prose, extract
from ..lexicons.languages import find_language
from ..lookup import Dictionary, ParonymsError
from ..lookup.spelling import merge_letters, normalize, primary_code
from .control import Control, Tally
from .evidence.base import Evidence
from .evidence.defaults import general_evidence
from .evidence.frequency import WordFrequency
from .findings import Finding, locate
from .messages import worded
from .methods.base import Judged, Method, Resources, Suspect
from .methods.channel import Channel, Parameters
from .methods.published.method import PublishedMethod
from .methods.registry import make_method, make_parameters
from .model.choice import choose_model, default_threads, how_to_get, is_gguf
from .model.store import StoredModel
from .set_phrases import spoils_a_phrase
from .sources.document import Vocabulary
from .text.split import sentences_of
from .text.tokens import Sentence
from .thresholds import DEFAULT_SENSITIVITY

_Path = str | os.PathLike[str]
_HOW_TO_TRAIN = "run `paronyms train CORPUS -l {0} -o {0}.evidence` on a large text, and give --evidence {0}.evidence."


class Detector:
    """Finds malapropisms. It is cheap to make, and one object serves any number of threads.

    It uses its language's context model where that is downloaded, unless `fast` is set. `model` names another: one of
    the hub, a folder or a GGUF file. The model reads with `threads` threads, and with `cache` it reads no sentence
    twice. `sensitivity` runs from 0, for the fewest findings, to 1, and `sure` keeps only the sure ones. Words in
    `ignore` are never reported. `parameters` sets a method's constants; `index` is a search index, for sci, cohesion
    and chains; `wordnet` names a wordnet for chains.
    """

    def __init__(
        self,
        dictionary: Dictionary,
        evidence: Evidence | None = None,
        *,
        method: str = "channel",
        sensitivity: float = DEFAULT_SENSITIVITY,
        ignore: Iterable[str] = (),
        parameters: Mapping[str, float | str] | None = None,
        index: _Path | None = None,
        wordnet: str | None = None,
        model: _Path | None = None,
        fast: bool = False,
        cache: bool = True,
        threads: int | None = None,
        sure: bool = False,
    ) -> None:
        if not 0 <= sensitivity <= 1:
            raise ParonymsError(f"The sensitivity cannot be {sensitivity}. Give a number from 0 to 1.")
        if threads is not None and threads < 1:
            raise ParonymsError(f"The number of threads cannot be {threads}. Give 1 or more.")
        self.language, self._dictionary, self._threads = dictionary.language, dictionary, threads
        code, chosen = primary_code(self.language), make_parameters(method, parameters)
        _refuse_unused(method, index, wordnet, model)
        # The papers' methods take their counts from one source, and the user's own comes first.
        wants_model = not fast and (method == "channel" or (evidence is None and index is None))
        named = None if model is None else os.fspath(model)
        self._model = choose_model(code, named) if wants_model or (named and is_gguf(named)) else None
        self.uses_model = isinstance(self._model, StoredModel)
        """Whether a context model reads the text. A GGUF file does not count."""
        self.model_id = self._model.id if isinstance(self._model, StoredModel) else None
        """Equal for two detectors if their context models are."""
        resources = Resources(dictionary, self._checked(evidence), None if index is None else os.fspath(index), wordnet)
        self._fast: Method
        self._slow: Method | None = None
        if isinstance(chosen, Parameters):
            self._fast = Channel(resources, chosen)
            self._slow = Channel(resources, chosen, self._model, cache) if self._model else None
        else:
            self._fast = make_method(method, resources if evidence else _on_partners(resources), parameters)
            if isinstance(self._model, StoredModel):
                self._slow = make_method(method, _on_partners(resources, self._model), parameters)
        notices = [how_to_get(code) if wants_model and not self._model else None, getattr(self._fast, "notice", None)]
        if resources.evidence.kind == "frequency" and not (self._model or index or dictionary.company.table):
            notices.append(f"{code} is checked by word frequency alone, which is weak: {_HOW_TO_TRAIN.format(code)}")
        self.notice = " ".join(filter(None, notices)) or None
        """What the user should be told once about the quality of the findings."""
        self._fast_threshold = self._fast.thresholds.at(sensitivity)
        if calibrated := resources.evidence.thresholds(method):
            # The channel's scores are odds, so calibration can only show that its own thresholds are too eager.
            least = self._fast_threshold if method == "channel" else -math.inf
            self._fast_threshold = max(calibrated.at(sensitivity), least)
        self.threshold = self._slow.thresholds.at(sensitivity) if self._slow else self._fast_threshold
        """The score that a finding must pass."""
        self._only_sure = sure
        language = find_language(self.language)
        self._merged_letters = language.merged_letters if language else {}
        self._ignored = {self._key(word) for word in ([ignore] if isinstance(ignore, str) else ignore)}

    def prepare(self) -> None:
        """Load the context model at once, if it is used. Otherwise the first sentence that needs it does."""
        if isinstance(self._model, StoredModel):
            from .model.network import load_model

            load_model(self._model, primary_code(self.language))

    def check(self, text: str, *, markdown: bool = False, type: str | None = None) -> list[Finding]:
        """Give the findings in the order of the text. `type` is one of `documents.TYPES`."""
        return list(self.findings(text, markdown=markdown, type=type))

    def findings(self, text: str, *, markdown: bool = False, type: str | None = None) -> Iterator[Finding]:
        """Give the same as `check`, each as soon as it is found."""
        return self.findings_in(extract(text, type or ("markdown" if markdown else "text")))

    def findings_in(
        self, prose: Prose, *, paragraphs: Iterable[int] | None = None, control: Control | None = None
    ) -> Iterator[Finding]:
        """Check a document, or the paragraphs with the given numbers. All of it counts as its vocabulary."""
        control = control or Control()
        numbers = range(len(prose.paragraphs)) if paragraphs is None else sorted(set(paragraphs))
        sentences = takewhile(lambda _: not control.cancelled(), sentences_of(prose, self.language, numbers))
        suspects = self._suspects(prose, sentences, control, Tally(prose, numbers, control))
        kept = (it for it in suspects if not (self._is_ignored(it) or spoils_a_phrase(it, self._dictionary)))
        kept = (it for it in kept if it.sure or not self._only_sure)
        return locate((worded(it, self._dictionary) for it in kept), prose, self.language)

    def _suspects(
        self, prose: Prose, sentences: Iterator[Sentence], control: Control, tally: Tally
    ) -> Iterator[Suspect]:
        """Check with the model for as long as there is time, and the rest the fast way."""
        terms = Vocabulary(prose, self._dictionary)
        judged = self._judged(sentences, control, terms)
        for sentence, suspects in judged:
            if control.cancelled():
                return
            if suspects is None:
                control.note_fast_from(prose.span(sentence.start, sentence.start + 1).start)
                sentences = chain([sentence], (unread for unread, _ in judged))
                break
            yield from suspects
            tally.add(sentence)
        if isinstance(self._fast, Channel):
            yield from self._fast.suspects(tally.counting(sentences), self._fast_threshold, terms)
        else:
            yield from self._fast.suspects(tally.counting(sentences), self._fast_threshold)

    def _judged(self, sentences: Iterator[Sentence], control: Control, terms: Vocabulary) -> Judged:
        if isinstance(self._slow, Channel):
            threads = (self._threads or default_threads()) if self.uses_model else 1
            return self._slow.judged(sentences, self.threshold, threads, control.must_stop, terms)
        if isinstance(self._slow, PublishedMethod):
            return self._slow.judged(sentences, self.threshold, control.must_stop)
        return iter(())

    def _checked(self, evidence: Evidence | None) -> Evidence:
        code = primary_code(self.language)
        if evidence is None:
            evidence = general_evidence(code)
            if isinstance(evidence, WordFrequency) and evidence.is_empty and not self._model:
                raise ParonymsError(
                    f"Checking {code} needs the context model or an evidence file. "
                    f"For a file, {_HOW_TO_TRAIN.format(code)}"
                )
        elif primary_code(evidence.language) != code:
            raise ParonymsError(
                f"The evidence is for {evidence.language} and the dictionary for {self.language}. "
                "Give both for one language."
            )
        return evidence

    def _is_ignored(self, suspect: Suspect) -> bool:
        """A phrase is ignored as a whole, or for any word in it."""
        words = [token.word for token in suspect.tokens]
        return any(self._key(word) in self._ignored for word in (*words, suspect.written))

    def _key(self, word: str) -> str:
        return merge_letters(normalize(word, self.language), self._merged_letters)


def _on_partners(resources: Resources, model: StoredModel | None = None) -> Resources:
    return replace(resources, evidence=_partner_counts(resources.dictionary, model))


@lru_cache(maxsize=8)
def _partner_counts(dictionary: Dictionary, model: StoredModel | None) -> Evidence:
    from .evidence.partner_counts import PartnerCounts

    code = primary_code(dictionary.language)
    if model is None:
        return PartnerCounts(dictionary, general_evidence(code))
    from .evidence.model_counts import ModelCounts

    return PartnerCounts(dictionary, ModelCounts(code, model))


def _refuse_unused(method: str, index: _Path | None, wordnet: str | None, model: _Path | None) -> None:
    for option, value, methods in (
        ("A search index", index, ("sci", "cohesion", "chains")),
        ("A wordnet", wordnet, ("chains",)),
        ("A language model", model, ("channel",)),
    ):
        if value is not None and method not in methods:
            raise ParonymsError(
                f"{option} is of no use to {method}. Leave it out, or use --method {' or '.join(methods)}."
            )
