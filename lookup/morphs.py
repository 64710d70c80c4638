"""A word split into morphs, and the papers' notation for it."""

from typing import NamedTuple


class Split(NamedTuple):
    """The morphs of a word. Joined in this order, they spell it."""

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
        """The root in brackets, hyphens between morphs, and a star before the ending: раз-[беж]-авш*ий-ся."""
        text = "-".join((*self.prefixes, f"[{self.root}]", *self.suffixes))
        return text + (self.ending and "*" + self.ending) + (self.postfix and "-" + self.postfix)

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


def _morphs(field: str) -> tuple[str, ...]:
    return tuple(field.split("\2")) if field else ()
