"""Making up for a spelling checker's lexicon, which has little grammar and many obscure words.

It takes *das* for a form of *da*, so everyday words one letter away are added whatever their slots, as are
those with ß for ss. A word in common use loses the paronyms that few readers know.
"""

from .filters import Filter
from .format import FREQUENCY_SHIFT, OTHER_SPELLING, STEPS_PER_ZIPF, kind_bits
from .grammar import UNTAGGED
from .nearness import LITERAL_FIELD
from .neighbours import Neighbours
from .parallels import Found, add
from .ranking import trait_bits
from .words import Words

_ONE_LETTER, _TWO_LETTERS = kind_bits("literal", 1), kind_bits("literal", 2)
_RESPELT_BONUS = 10 * STEPS_PER_ZIPF
_FAMILIAR, _EVERYDAY = 2 * STEPS_PER_ZIPF, 3 * STEPS_PER_ZIPF


def familiar(words: Words, neighbours: Neighbours, word: str, record: int, found: Found, wanted: Filter) -> Found:
    if record >> FREQUENCY_SHIFT >= _EVERYDAY:
        found = {
            form: (tag, places, bonus, its_record)
            for form, (tag, places, bonus, its_record) in found.items()
            if tag & LITERAL_FIELD != _TWO_LETTERS or words.frequency(form) >= _FAMILIAR
            if max(words.frequencies[entry] for entry, _ in places)
        }
    classes = _untagged_classes(words, record)
    for form in neighbours.of(word) if classes and wanted.accepts[_ONE_LETTER] else ():
        other = words.record(form) or 0
        if form not in found and other >> FREQUENCY_SHIFT >= _EVERYDAY and classes & _untagged_classes(words, other):
            add(found, form, _ONE_LETTER | trait_bits(word, form), record=other)
    add_respelt(neighbours, word, found, wanted)
    return found


def add_respelt(neighbours: Neighbours, word: str, found: Found, wanted: Filter) -> None:
    """Add *Maße* for *Masse*. Two letters differ, but people write one for the other, so it ranks high."""
    for form in neighbours.respelt(word) if wanted.accepts[_TWO_LETTERS] else ():
        tag, places, _, record = found.get(form, (_TWO_LETTERS | trait_bits(word, form), (), 0, 0))
        found[form] = tag, places, _RESPELT_BONUS, record


def _untagged_classes(words: Words, record: int) -> set[str]:
    shapes = (words.shape(entry & ~OTHER_SPELLING) for entry in words.group(record))
    return {name for shape in shapes for name in shape.category.classes if name in UNTAGGED}
