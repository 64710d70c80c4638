"""A suggestion goes into a file in the file's own spelling, and its markup stays."""

import pytest

from paronyms.documents import CannotRewrite, Edit, apply_edits, extract, read_document


def rewritten(type, source, old, new):
    prose = extract(source, type)
    start = prose.text.index(old)
    return apply_edits(source, prose.edits(*prose.span(start, start + len(old)), new))


def cell(source):
    return f'{{"cells": [{{"cell_type": "markdown", "source": "{source}"}}]}}'


@pytest.mark.parametrize(
    ("type", "source", "old", "new", "expected"),
    [
        ("text", "> the wor-\r\n> d is", "word", "world", "> the worl-\r\n> d is"),
        ("text", "> should\n> of gone", "should of", "should have", "> should\n> have gone"),
        ("text", "a\npart from", "a part", "apart", "apart from"),
        ("text", "It’s your", "your", "you're", "It’s you’re"),
        ("markdown", "**th**en", "then", "than", "**th**an"),
        ("markdown", "él esta", "esta", "está", "él está"),
        ("markdown", "[the word][key]\n\n[key]: a", "word", "world", "[the world][key]\n\n[key]: a"),
        ("html", "You&rsquo;re car", "You’re", "Your", "Your car"),
        ("html", "it&rsquo;s your", "your", "you're", "it&rsquo;s you&rsquo;re"),
        ("html", "<p>esta", "esta", "está", "<p>est&aacute;"),
        ("html", "<p>él esta", "esta", "está", "<p>él está"),
        ("html", "se&ntilde;<b>or</b>", "señor", "señal", "se&ntilde;<b>al</b>"),
        ("html", "should <i>of</i>", "should of", "should have", "should <i>have</i>"),
        ("xml", "<?xml encoding='ascii'?><a>esta</a>", "esta", "está", "<?xml encoding='ascii'?><a>est&#225;</a>"),
        ("xml", "<resources><a>your</a></resources>", "your", "you're", "<resources><a>you\\'re</a></resources>"),
        ("latex", "el ano", "ano", "año", "el a\\~{n}o"),
        ("latex", "él ano", "ano", "año", "él año"),
        ("latex", "est\\'a casa", "está", "esta", "esta casa"),
        ("rst", "The word\n=========", "word", "world", "The world\n========="),
        ("po", 'msgid "a"\nmsgstr "_tu"\n"bo"', "tubo", "tuvo", 'msgid "a"\nmsgstr "_tu"\n"vo"'),
        ("notebook", cell("\\u00e9l esta"), "esta", "está", cell("\\u00e9l est\\u00e1")),
        ("markdown", "th{% if a %}en{% endif %}", "then", "than", "th{% if a %}an{% endif %}"),
        ("typst", "th#emph[en]", "then", "than", "th#emph[an]"),
        ("qt", "<translation>your</translation>", "your", "you're", "<translation>you&apos;re</translation>"),
        ("rtf", r"{\rtf1 esta}", "esta", "está", r"{\rtf1 est{\uc1\u225?}}"),
        ("rtf", r"{\rtf1 est\u225\'3f a}", "está", "esta", r"{\rtf1 esta a}"),
        ("python", "'your right'", "your", "you're", "'you\\'re right'"),
        ("python", "'''your right'''", "your", "you're", "'''you're right'''"),
    ],
)
def test_only_the_letters_change(type, source, old, new, expected):
    assert rewritten(type, source, old, new) == expected


@pytest.mark.parametrize(
    ("type", "source", "old", "new", "reason"),
    [
        ("markdown", "a _part_", "a part", "apart", "stands between the words"),
        ("c", "// a\n// part", "a part", "apart", "stands between the words"),
        ("text", "every-\nday", "everyday", "every day", "broken over two lines"),
        ("markdown", "[the word]\n\n[the word]: a", "word", "world", "label of a link"),
        ("rst", "`the word`_", "word", "world", "name of a link's target"),
        ("rst", "The word\n========", "word", "world", "outgrow its underline"),
        ("rst", "+------+\n| word |\n+------+", "word", "world", "change its width"),
        ("po", 'msgid "the word"\nmsgstr ""', "word", "world", "key of its translations"),
        ("qt", "<source>the word</source>", "word", "world", "key of its translations"),
        ("rtf", r"{\rtf1\b\'e9l}", "él", "el", "ends a control word"),
        ("vtt", "00:01.0 --> 00:02.0\na b word\n\n00:02.0 --> 00:03.0\na b word\nc", "word", "world", "several cues"),
        ("python", "r'your right'", "your", "you're", "raw string"),
    ],
)
def test_a_change_that_would_do_harm_is_refused(type, source, old, new, reason):
    with pytest.raises(CannotRewrite, match=reason):
        rewritten(type, source, old, new)


@pytest.mark.parametrize("span", [(1, 5), (0, 10), (3, 3), (6, 20), (50, 60)])
def test_a_span_that_is_not_prose_is_refused(span):
    with pytest.raises(CannotRewrite, match="not a stretch of prose"):
        extract("<span>one</span><p>two", "html").edits(*span, "word")


def test_code_is_never_rewritten():
    with pytest.raises(CannotRewrite, match="not a stretch of prose"):
        extract("a `word`", "markdown").edits(2, 8, "world")


def test_a_file_of_no_known_type_is_rewritten_only_as_a_named_type(tmp_path):
    (path := tmp_path / "a.odd").write_text("word")
    with pytest.raises(CannotRewrite, match="give --type text"):
        read_document(path).edits(0, 4, "world")
    assert read_document(path, "text").edits(0, 4, "world") == [(0, 4, "world")]


def test_edits_may_not_overlap():
    assert apply_edits("abcd", [Edit(2, 3, "X"), Edit(0, 1, "")]) == "bXd"
    with pytest.raises(CannotRewrite, match="overlap"):
        apply_edits("abcd", [Edit(0, 2, ""), Edit(1, 3, "")])
