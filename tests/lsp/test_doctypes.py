import pytest

from paronyms.checking.settings import Settings
from paronyms.documents import TYPES
from paronyms.lsp.doctypes import choose_type


@pytest.mark.parametrize(
    ("name", "language_id", "settings", "expected"),
    [
        ("a.md", "text", {}, "markdown"),
        ("a.xhtml", "xml", {}, "html"),
        ("a.ipynb", "text", {}, "notebook"),
        ("a.ipynb", "markdown", {}, "markdown"),
        ("a.docx", "plaintext", {}, "text"),
        ("a.txt", "markdown", {}, "markdown"),
        ("", "typescriptreact", {}, "javascript"),
        ("", "restructuredtext", {}, "rst"),
        ("", "LaTeX", {}, "latex"),
        ("a.wiki", "mediawiki", {}, "text"),
        ("", "gitcommit", {}, "commit"),
        ("a.md", "markdown", {"type": "html"}, "html"),
        ("a.md", "markdown", {"markdown": False}, "text"),
        ("a.txt", "text", {"markdown": True}, "markdown"),
    ],
)
def test_settings_then_the_name_then_the_language_id(name, language_id, settings, expected):
    assert choose_type(name, language_id, Settings(**settings)) == expected


def test_every_type_can_be_told_by_its_id():
    assert [choose_type("", type, Settings()) for type in TYPES] == list(TYPES)
