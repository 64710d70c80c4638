"""A word's tag and lemma, which let what is known of one word speak for others.

No tagger is needed. The tag of an ambiguous word is the set of all its likely readings.
"""

from typing import NamedTuple

from ...lookup import Dictionary

_UNLIKELY_READING = 1.2
"""On the Zipf scale, below the commonest reading."""


class Labels(NamedTuple):
    tag: str
    lemma: str


def labels_of(word: str, dictionary: Dictionary) -> Labels:
    readings = dictionary.readings(word)
    if not readings:
        return Labels(f"?{word[-1:]}", word)
    floor = readings[0].frequency - _UNLIKELY_READING
    grammar = {f"{it.category.label} {it.slot}".strip() for it in readings if it.frequency >= floor}
    # A plain word list knows no grammar, but endings tell some.
    return Labels("|".join(sorted(grammar)) or f"-{word[-2:]}", readings[0].lemma)
