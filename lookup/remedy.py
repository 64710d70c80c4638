"""What to advise when a dictionary is missing, which depends on how much of the package is installed."""

import os

HAS_COMPILER = os.path.isdir(os.path.join(os.path.dirname(os.path.dirname(__file__)), "compiler"))
WITHOUT_COMPILER = (
    "This install can only look words up: write a wheel with `paronyms export --to wheel` on a full install, "
    "and install it here."
)


def can_compile() -> bool:
    """Tell whether `paronyms build` would run. After `pip install --no-deps` it would not."""
    from importlib.util import find_spec

    return HAS_COMPILER and all(map(find_spec, ("click", "wordfreq")))
