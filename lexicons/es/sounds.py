"""Spanish pronunciations through ICU, with seseo and yeísmo. Stress is not a phoneme here."""

from collections.abc import Sequence

import icu

_TRANSFORM = "es-es_FONIPA; es_FONIPA-es_419_FONIPA"
# ICU writes allophones, which would make one changed phoneme look like two.
_PHONEMES = str.maketrans("βðɣŋjw", "bdgniu", ".\N{COMBINING INVERTED BREVE BELOW}")


def transcribe(words: Sequence[str]) -> list[tuple[str]]:
    transliterate = icu.Transliterator.createInstance(_TRANSFORM).transliterate
    return [(transliterate(word).translate(_PHONEMES).replace("nb", "mb"),) for word in words]
