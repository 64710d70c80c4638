"""Text, a dictionary and evidence in; findings out."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain, takewhile
from typing import TYPE_CHECKING

from ..documents import Prose, extract
from ..lexicons.languages import find_language
from ..lookup import Dictionary, ParonymsError
from ..lookup.spelling import merge_letters, normalize, primary_code
from .context import packages
from .context.store import MODEL_ID, Store, context_folder
from .control import Control, Tally
from .evidence.base import Evidence
from .evidence.defaults import general_evidence
from .evidence.frequency import WordFrequency
from .findings import Finding, locate
from .messages import worded
from .methods.base import Resources, Suspect
from .methods.registry import make_method
from .set_phrases import spoils_a_phrase
from .text.split import sentences_of
from .text.tokens import Sentence
from .thresholds import DEFAULT_SENSITIVITY
from .vocabulary import Vocabulary

if TYPE_CHECKING:
    from .methods.with_model import WithModel

_Path = str | os.PathLike[str]
_HOW_TO_TRAIN = "run `paronyms train CORPUS -l {0} -o {0}.evidence` on a large text, and give --evidence {0}.evidence."


class Detector:
    """Finds malapropisms. It is cheap to make, and one object serves any number of threads.

    It uses the context model where that is installed, unless `fast` is set. The model reads with `threads` threads, and
    with `cache` it reads no sentence twice. Without it and without `evidence`, English uses a trigram model, and other
    languages word frequency. `sensitivity` runs from 0, for the surest findings only, to 1. Words in `ignore` are never
    reported. `parameters` sets a method's constants; `index` is a search index, for sci, cohesion and chains;
    `wordnet` names a wordnet for chains; `model` is a GGUF language model that rescores the fast channel's suspects.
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
        # The papers' methods take their counts from one source, and the user's own comes first.
        wants_model = not fast and model is None and (method == "channel" or (evidence is None and index is None))
        self.uses_model = wants_model and packages.is_installed()
        """Whether the context model reads the text."""
        self.model_id = MODEL_ID if self.uses_model else None
        """Equal for two detectors if their context models are."""
        evidence = self._checked(evidence)
        resources = Resources(dictionary, evidence, None if index is None else os.fspath(index), wordnet)
        self._method = make_method(method, resources, parameters)
        _refuse_unused(method, index, wordnet, model)
        notices = [Store(context_folder()).notice() if self.uses_model else None, getattr(self._method, "notice", None)]
        if evidence.kind == "frequency" and not (index or model or self.uses_model):
            notices.insert(0, _weakness(self.language, fast))
        self.notice = " ".join(filter(None, notices)) or None
        """What the user should be told once about the quality of the findings."""
        thresholds = evidence.thresholds(method) or self._method.thresholds
        if model is not None:
            from .rescoring import Rescored

            self._method = Rescored(self._method, os.fspath(model))
            thresholds = self._method.thresholds
        self._fast_threshold = thresholds.at(sensitivity)
        self._with_model: WithModel | None = None
        if self.uses_model:
            from .methods.with_model import with_model

            self._with_model = with_model(method, resources, parameters, cache)
            thresholds = self._with_model.thresholds
        self.threshold = thresholds.at(sensitivity)
        """The score that a finding must pass."""
        self._only_sure = sure
        self._heeds_vocabulary = method == "channel"
        language = find_language(self.language)
        self._merged_letters = language.merged_letters if language else {}
        self._ignored = {self._key(word) for word in ([ignore] if isinstance(ignore, str) else ignore)}

    def prepare(self) -> None:
        """Load the context model at once, if it is used. Otherwise the first sentence that needs it does."""
        if self.uses_model:
            from .context.model import load_model

            load_model(primary_code(self.language))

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
        vocabulary = Vocabulary(prose, self._dictionary)

        def in_this_document(suspects: Iterable[Suspect], threshold: float) -> Iterable[Suspect]:
            return vocabulary.discounted(suspects, threshold) if self._heeds_vocabulary else suspects

        if self._with_model:
            judged = self._with_model.judged(sentences, self.threshold, self._threads, control.must_stop)
            for sentence, suspects in judged:
                if control.cancelled():
                    return
                if suspects is None:
                    control.note_fast_from(prose.span(sentence.start, sentence.start + 1).start)
                    sentences = chain([sentence], (unread for unread, _ in judged))
                    break
                yield from in_this_document(suspects, self.threshold)
                tally.add(sentence)
        suspects_of_rest = self._method.suspects(tally.counting(sentences), self._fast_threshold)
        yield from in_this_document(suspects_of_rest, self._fast_threshold)

    def _checked(self, evidence: Evidence | None) -> Evidence:
        code = primary_code(self.language)
        if evidence is None:
            evidence = general_evidence(code)
            if isinstance(evidence, WordFrequency) and evidence.is_empty and not self.uses_model:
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


def _weakness(language: str, is_chosen: bool) -> str:
    remedy = (
        "Leave out --fast, to use the context model." if is_chosen and packages.is_present() else packages.HOW_TO_GET
    )
    return f"{language} is checked by word frequency alone, which is weak. {remedy} Or {_HOW_TO_TRAIN.format(language)}"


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
