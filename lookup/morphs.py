"""A word split into morphs, and the papers' notation for it."""

from typing import NamedTuple


class Split(NamedTuple):
    """The morphs of a word, which spell it in this order. As a string: раз-[беж]-авш*ий-ся."""

    prefixes: tuple[str, ...]
    root: str
    suffixes: tuple[str, ...]
    ending: str = ""
    postfix: str = ""
    """A suffix after the ending, such as Russian -ся."""
    family: str = ""
    """The name of the root, the same for all of its alternations (бег, беж)."""

    @property
    def word(self) -> str:
        return "".join((*self.prefixes, self.root, *self.suffixes, self.ending, self.postfix))

    @property
    def morphs(self) -> tuple[str, ...]:
        """What morphemic distance counts: the affixes around a place for the root, without the ending."""
        postfix = (self.postfix,) if self.postfix else ()
        return (*(prefix + "-" for prefix in self.prefixes), "", *self.suffixes, *postfix)

    def __str__(self) -> str:
        return notation(self.pack())

    def pack(self) -> str:
        """A trie key that starts with the family, so that a prefix search lists the family."""
        fields = self.family, "\2".join(self.prefixes), self.root, "\2".join(self.suffixes), self.ending, self.postfix
        return "\1".join(fields)

    @staticmethod
    def family_prefix(family: str) -> str:
        return family + "\1"

    @classmethod
    def unpack(cls, key: str) -> "Split":
        family, prefixes, root, suffixes, ending, postfix = key.split("\1")
        return cls(_morphs(prefixes), root, _morphs(suffixes), ending, postfix, family)


def notation(key: str) -> str:
    """A packed split with its root in brackets, hyphens between morphs and a star before the ending."""
    _, prefixes, root, suffixes, ending, postfix = key.replace("\2", "-").split("\1")
    start = f"{prefixes}-[{root}]" if prefixes else f"[{root}]"
    return f"{start}{suffixes and '-'}{suffixes}{ending and '*'}{ending}{postfix and '-'}{postfix}"


def _morphs(field: str) -> tuple[str, ...]:
    return tuple(field.split("\2")) if field else ()
