"""Which sources a check has, and in which stages."""

from collections.abc import Sequence
from functools import lru_cache, partial

from ...lookup import Dictionary
from ...lookup.locations import cache_folder
from ...lookup.spelling import primary_code
from ..candidates.slips import Reach, Slips
from ..evidence.base import Evidence
from ..evidence.counts import Floats
from ..evidence.defaults import general_evidence
from ..evidence.english import EnglishTrigrams
from ..evidence.frequency import WordFrequency
from ..evidence.trained import TrainedEvidence
from ..model.memory import Memory
from ..model.store import StoredModel
from ..sources.base import Source
from ..sources.context import CausalModel, Comparison, Glance, LanguageModel, Neighbours
from ..sources.corpus import Corpus
from ..sources.frequency import Frequency
from ..sources.partners import Partners
from ..sources.phrase_counts import PhraseCounts
from ..sources.rules import Rules
from ..sources.trigrams import Trigrams
from ..sources.words import Words
from ..text.pieces import Edit
from .stages import Stage, Stages
from .weights import WITH_CORPUS, weights_for

MODEL_STAGES: dict[str, type[Glance | Comparison | Neighbours]] = {
    "glance": Glance,
    "compare": Comparison,
    "neighbours": Neighbours,
}
"""Each is named after its reading."""
_ANSWERS_VERSION = 2
"""Raise it when the same question would get another answer, as after a change in `model.reading`."""
_MIDDLING_ZIPF = 4.0


@lru_cache(maxsize=16)
def assemble(
    dictionary: Dictionary, evidence: Evidence, model: StoredModel | LanguageModel | None = None, cache: bool = False
) -> Stages:
    """The stages' caches are worth sharing among detectors, of which a server makes one for each request."""
    language = primary_code(dictionary.language)
    slips, sources = cheap_sources(dictionary, evidence, is_wide=isinstance(model, StoredModel))
    suffix = WITH_CORPUS * any(isinstance(it, Corpus | PhraseCounts) for it in sources)
    if not isinstance(model, StoredModel):
        stages = [Stage(sources, weights_for(language, f"fast{suffix}"))]
        if model is not None:
            stages.append(Stage((CausalModel(dictionary, model),), weights_for(language, "causal")))
        return Stages(slips, stages)
    stages = [Stage(sources, None)]
    for name, source in MODEL_STAGES.items():
        weights = weights_for(language, name + suffix * (source is Neighbours))
        stages.append(Stage((source(dictionary, partial(read_with, model, language, name)),), weights))
    memory = Memory(cache_folder() / "context" / "sentences.sqlite") if cache else None
    return Stages(slips, stages, memory, f"{model.id} {language} {_ANSWERS_VERSION}")


def cheap_sources(dictionary: Dictionary, evidence: Evidence, is_wide: bool) -> tuple[Slips, tuple[Source, ...]]:
    """Give the candidates, and the sources that need no language model. Only a model can afford a wide search."""
    general = general_evidence(primary_code(dictionary.language))
    frequency = general.frequency if isinstance(general, EnglishTrigrams) else general
    counts: list[Source] = [Trigrams(general)] if isinstance(general, EnglishTrigrams) else []

    def general_zipf(word: str) -> float:
        if isinstance(frequency, WordFrequency) and frequency.is_empty:
            return dictionary.frequency(word) or _MIDDLING_ZIPF
        return frequency.log_probability((word,)) + 9

    zipf = general_zipf
    if isinstance(evidence, TrainedEvidence):
        counts.append(corpus := Corpus(evidence, dictionary))
        zipf = corpus.zipf
    elif not isinstance(evidence, EnglishTrigrams | WordFrequency):
        counts.append(PhraseCounts(evidence))
    slips = Slips(dictionary, zipf, Reach.WIDE if is_wide else Reach.FAR if counts else Reach.NEAR)
    words = Words(dictionary, slips.zipf)
    return slips, (Frequency(slips.zipf), Partners(dictionary, words), Rules(dictionary, words), *counts)


def read_with(model: StoredModel, language: str, name: str, edits: Sequence[Edit]) -> Floats:
    """The runtime is imported and the model loaded only when a sentence needs them."""
    from ..model import network, reading

    rows: Floats = getattr(reading, name)(network.load_model(model, language), edits)
    return rows
