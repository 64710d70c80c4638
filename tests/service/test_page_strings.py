"""The page's translations, against its source."""

import json
import re
from html.parser import HTMLParser
from importlib.resources import files

import pytest
import wordfreq

PAGE = files("paronyms.service") / "page"
LITERAL = r'"(?:[^"\\]|\\.)*"'


def table(language, name):
    source = (PAGE / f"strings-{language}.js").read_text(encoding="utf-8").split(f"const {name} = ")[1].split("\n};")[0]
    return {json.loads(key): json.loads(value) for key, value in re.findall(rf"({LITERAL}):\s+({LITERAL})", source)}


def english_strings():
    scripts = (it.read_text(encoding="utf-8") for it in PAGE.iterdir() if it.name.endswith(".js"))
    strings = {json.loads(it) for script in scripts for it in re.findall(rf"\bt\(\s*({LITERAL})", script)}
    parser = HTMLParser()
    parser.handle_data = lambda text: strings.add(text.strip())
    parser.handle_starttag = lambda _, attributes: strings.update(
        value for name, value in attributes if name in ("aria-label", "placeholder", "title")
    )
    parser.feed(re.sub("<noscript>.*</noscript>", "", (PAGE / "index.html").read_text(encoding="utf-8")))
    return strings - {"", "paronyms"}


@pytest.mark.parametrize(("language", "plural_forms"), [("es", 2), ("ru", 3)])
def test_every_string_is_translated_with_its_blanks(language, plural_forms):
    strings = table(language, "STRINGS")
    assert set(strings) == english_strings()
    for english, translation in strings.items():
        forms = translation.split("|")
        assert len(forms) in (1, plural_forms)
        assert all(set(re.findall(r"{\w+}", form)) == set(re.findall(r"{\w+}", english)) for form in forms)


@pytest.mark.parametrize("language", ["es", "ru"])
def test_the_grammar_of_real_words_is_translated(language, en, es, ru):
    words = [(it, word) for it in (en, es, ru) for word in wordfreq.top_n_list(it.language, 20_000)[::10]]
    grammar = " ".join({reading.grammar for it, word in words for reading in it.readings(word)})
    # Endings and pronouns, such as -ing, are cited as they are.
    terms = {term for term in re.findall(r"function word|[\w-]+", grammar) if not term.startswith("-")}
    assert len(terms) > 30 and terms - set(table(language, "GRAMMAR")) == set()
