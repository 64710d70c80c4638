"""HTML: the text of a page, without scripts, styles, attributes, code, formulas and template tags."""

from ..builder import ProseBuilder
from ..excerpt import Excerpt
from .elements import ElementReader, Vocabulary, entity_escape
from .tags import Mark, marks_of
from .templates import FRONT_MATTER, find_tags, masked, with_tags

# A browser takes any other element for inline, custom ones too.
BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog dir div dl dt fieldset figcaption
    figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe label legend li listing main menu nav
    noscript ol optgroup option p pre section select summary table tbody td template textarea tfoot th thead title tr ul
    xmp""".split()
)
HTML = Vocabulary(
    is_inline=lambda mark: mark.name not in BLOCKS,
    code=frozenset("code kbd listing math pre samp tt var xmp".split()),
    unseen=frozenset("script style svg rt rp".split()),
)


def read(page: Excerpt, prose: ProseBuilder, type: str) -> None:
    if front_matter := FRONT_MATTER.match(page.text):
        page = page.part(front_matter.end(), len(page.text))
    tags = find_tags(page.text, is_markdown=False)
    marks = marks_of(masked(page.text, tags, is_markdown=False))
    read_marks(page, prose, list(with_tags(marks, tags)) if tags else marks, HTML)


def read_marks(page: Excerpt, prose: ProseBuilder, marks: list[Mark], vocabulary: Vocabulary) -> None:
    escape = entity_escape(page.text, "&<>", named=True, ascii_only=page.text.isascii())
    ElementReader(page, prose, vocabulary, escape).read(marks)
