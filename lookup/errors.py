"""Errors that a user can act on. Each message names the cause and the way out."""


class ParonymsError(Exception):
    """Bad input or a missing resource. The command line prints the message and exits with 2."""


class DamagedFileError(ParonymsError):
    """A compiled file is truncated, altered, of another kind or of a newer format."""


class ForeignFileError(DamagedFileError):
    """A file is of another kind or of a newer format, so nothing can be said of its health."""


class DictionaryNotFoundError(ParonymsError):
    """No dictionary exists at a path, or for a language."""
