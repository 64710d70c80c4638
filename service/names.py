"""Language codes as people and LanguageTool's clients know them."""

import icu

_REGIONS = {"en": ("US", "GB", "AU", "CA", "NZ", "ZA"), "es": ("ES", "AR"), "ru": ("RU",)}


def language_name(code: str) -> str:
    """`English (United States)` for `en-US`; the code itself for a language that ICU does not know."""
    return str(icu.Locale(code).getDisplayName(icu.Locale("en"))) or code


def variants(code: str) -> list[str]:
    """The codes to list for a dictionary. Clients offer only what is listed, though any region is accepted."""
    return [code, *(f"{code}-{region}" for region in _REGIONS.get(code, ()))]
