"""Which type of document an editor has open."""

from contextlib import suppress

from ..checking.settings import Settings
from ..documents import TYPES, find_type, type_of
from ..lookup import ParonymsError

# The editors' names that are neither a type's name nor one of its suffixes.
_LANGUAGE_IDS = {
    "text": "plaintext",
    "markdown": "pandoc quarto gfm markdown.mdx markdown.pandoc",
    "latex": "plaintex context doctex",
    "html": "htmldjango mhtml",
    "xml": "nxml docbk sgml",
    "python": "cython pyrex",
    "c": "c++ cuda cuda-cpp objc objcpp objective-c objective-cpp protobuf",
    "csharp": "c-sharp",
    "java": "kotlin",
    "javascript": "javascriptreact typescript typescriptreact",
    "shell": "shellscript",
    "lisp": "clojure common-lisp elisp emacs-lisp racket scheme",
    "config": "conf dockerfile dosini make makefile",
}
_BY_LANGUAGE_ID = {name: type for type, names in _LANGUAGE_IDS.items() for name in names.split()}


def choose_type(name: str, language_id: str, settings: Settings) -> str:
    """Choose by the settings, then by the file's name, as `check` does, and then by the editor's name for it."""
    if settings.type or settings.markdown:
        return settings.type or "markdown"
    chosen = type_of(name)
    # A notebook or an archive may be shown as cells or as text, and a README may be in any markup.
    if chosen is None or chosen in ("text", "notebook") or TYPES[chosen].is_archive:
        told = _type_of_id(language_id.lower())
        if told and (told, chosen) != ("text", "notebook"):
            chosen = told
    return "text" if chosen is None or (chosen, settings.markdown) == ("markdown", False) else chosen


def _type_of_id(language_id: str) -> str | None:
    with suppress(ParonymsError):
        return _BY_LANGUAGE_ID.get(language_id) or find_type(language_id)
    return None
