"""How alike two letters look, and how much a letter stands out."""

import unicodedata

from ..lookup.memo import Memo
from .alignment import TABLE_SIZE

LETTER_WORTH = 4
"""What a letter scores against itself."""
_OTHER_ACCENT, _LIKE_SHAPE = 3, 2
_LIKE_SHAPES = (
    "aeou il mnr cs sz xz vy uv uw bh bd hk lt ft gq gy gj pq ce nu o0 l1 i1 s5 z2 аеос инпц шщ лмд ьъыв гт зэ жх чу"
)
"""In print or in handwriting."""
_SALIENCE = {"aeioаеио": 1, "bdghuyбгзйчья": 3, "fkvwжхшю": 5, "jqxzфцщэъ": 7}
_USUAL_SALIENCE = 2
_COPIES = {letter: copies for letters, copies in _SALIENCE.items() for letter in letters}
_REPEATED: Memo[str, str] = Memo(lambda letter: letter * _COPIES.get(letter, _USUAL_SALIENCE))


def letter_likeness() -> dict[tuple[str, str], int]:
    likeness = {(one, other): _LIKE_SHAPE for group in _LIKE_SHAPES.split() for one in group for other in group}
    accented: dict[str, list[str]] = {}
    for letter in filter(str.islower, map(chr, range(TABLE_SIZE))):
        accented.setdefault(unicodedata.normalize("NFD", letter)[0], []).append(letter)
    for letters in accented.values():
        likeness |= dict.fromkeys(((one, other) for one in letters for other in letters), _OTHER_ACCENT)
    return {pair: score for pair, score in likeness.items() if pair[0] != pair[1]}


def letter_bag(name: str) -> str:
    """Sort a name's letters, and repeat the rare ones: a shared x or z catches the eye wherever it stands."""
    return "".join(map(_REPEATED.__getitem__, sorted(name)))
