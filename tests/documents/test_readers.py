"""What each type's reader takes for prose. In these tests the word "hidden" never is."""

import ast
import gzip
import inspect
import json
import os
import re
import shutil
import subprocess
import sys
import textwrap

import pytest

from paronyms.documents import OPAQUE, TYPES, extract, find_type, read_document, type_of
from paronyms.lookup import ParonymsError

SAMPLE = ["The way home", "He is taller then me.", "Call □ before the history lesson.", "El niño está aquí."]


def shown(prose):
    return " | ".join(prose.text[start:end] for start, end in prose.paragraphs).replace(OPAQUE, "□")


@pytest.mark.parametrize(
    "type",
    "text markdown html xml rst latex typst asciidoc org srt vtt po qt commit mail rtf notebook python c".split(),
)
@pytest.mark.parametrize(("encoding", "end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r")])
def test_each_fixture_gives_the_same_prose(type, encoding, end, samples, tmp_path):
    path = tmp_path / f"{samples[type].name}.gz"
    path.write_bytes(gzip.compress(samples[type].read_text("utf-8").replace("\n", end).encode(encoding)))
    prose = read_document(path)
    expected = [line for line in SAMPLE if "□" not in line or type not in ("srt", "vtt")]
    assert (shown(prose).replace("- ", ""), prose.notes) == (" | ".join(expected), [])


CASES = {
    "text": [
        ("one\n\n~~~\n\ntwo\n\n~~~\n\nthree", "one | two | three"),
        ("one\n~~~\ntwo\n~~~\nthree", "one | two | three"),
        ("one\n~~~sh\nhidden\n~~~\ntwo\n```\nthree", "one | two | three"),
        ("Ann wrote:\n> one\n> two\n>> three\n>\n> four\nfive", "Ann wrote: | one two | three | four | five"),
        ("- one\n  two\n- three", "one two | three"),
        ("Anglo-\nSaxon HIS-\nTORY for\xad\nest", "Anglo-Saxon HISTORY forest"),
        ("well-known and well-\nknown", "well-known and well-known"),
        (f"{'word ' * 13}with\nRose and {'word ' * 9}end.", f"{'word ' * 13}with Rose and {'word ' * 9}end."),
        ("I think that\nI know it.\n\nbuy the milk\nCall Ann", "I think that I know it. | buy the milk | Call Ann"),
        ("around² the world.[3][14] So,¹,² “it.”[5, 7–9]", "around the world. So, “it.”"),
        ("km² of x[1], items[0] and 10³ or [2]", "km² of x[1], items[0] and 10³ or [2]"),
        ("a \x1b[1;32mgreen\x1b[0m log", "a green log"),
        ("zero\u200bwidth\xa0and\ttab", "zerowidth and tab"),
    ],
    "markdown": [
        ("".join(f"{'  ' * depth}- a\n" for depth in range(60)) + "\nend", "a | " * 60 + "end"),
        (">" * 500 + " deep", "deep"),
        ("é 😀 *un*usual \\*a\\* &rsquo;", "é 😀 unusual *a* ’"),
        ('!!! note "hidden"\n\n    one\n    two\n\nthree', "one two | three"),
        ("```{note}\none\n```\n\n```{code-cell}\nhidden\n```", "one"),
        (":::tip\none\n:::\n\nimport Hidden from 'hidden'", "one"),
        ("{% highlight c %}\nhidden\n{% endhighlight %}\none {{ hidden }}", "one □"),
        ("one\n\n{{< highlight go >}}\nhidden\n\nhidden\n{{< /highlight >}}\ntwo", "one | two"),
        ('{{% note a="}" %}}\n# one\n{{% /note %}}\n\n[two]({{< ref "hidden" >}}) {{< hidden >}}', "one | two □"),
        ("one {% if a > b %}*two*{% else %}three{% endif %} four{# hidden #}", "one two | three four"),
        ('{% set a = {"b": "*hidden* <i>"} %}\n{% comment %}\nhidden\n\nhidden\n{% endcomment %}\none', "one"),
        ("`{%` one `%}` and {{ two\n\nthree }}", "□ one □ and {{ two | three }}"),
        ("```\n{% comment %}\n```\none\n```\n{% endcomment %}\n```", "one"),
        ("# one {#a}\n\ntwo #} $a^{{b}c}$ three $d_{e_{f}}$", "one | two #} □ three □"),
        ("---\nA rule, and no front matter\n\n---\none", "A rule, and no front matter | one"),
        ("one[1] two<sup>2</sup> three[[3]](#hidden)", "one two three"),
        ("a \x1b[32mgreen\x1b[0m log", "a green log"),
        ("one[^1]\n\n[^1]: two", "one | two"),
        ("from $5 up to US$6, or $hidden$", "from $5 up to US$6, or □"),
        ("an open <code> tag", "an open tag"),
        ("> <div title='a\n> hidden'>one\n> two</div>", "one two"),
    ],
    "html": [
        ("a < b & c AT&T", "a < b & c AT&T"),
        ("one<a><sup>1</sup></a> two.<sup><a>[2]</a></sup> 10<sup>3</sup> 1<sup>st</sup>", "one two. 10³ 1st"),
        ("---\na: hidden\n---\n<p {% if a > b %}c='hidden'{% endif %}>one {{ a | b('<p>') }} two", "one □ two"),
        ("{{ if hidden }}one{{ else }}two{{ end }} three{{/* hidden */}} {{ $a := 1 }}", "one | two three"),
        ("{% block a %}one{% endblock %}{% block b %}two {% include 'hidden' %}{% endblock %}", "one | two □"),
        ("<td>one<td>two <my-tag>three</my-tag>", "one | two three"),
        ("<p>one <code>two<p>three <code>hidden</code>", "one two | three □"),
        ("<![if !IE]>one<![endif]> <?php if ($a > 1) hidden(); ?>", "one □"),
        ("one <svg><text>hidden</text></svg>two <math><mi>hidden</mi></math> \\(hidden\\)", "one two □ □"),
    ],
    "xml": [
        ("<a><b>one</b><b>two</b></a>", "one | two"),
        ("<para>one<footnote><para>three</para></footnote> two</para>", "one two | three"),
        ('<!DOCTYPE a [<!ENTITY b "hidden"><!ENTITY c "&b;&b;">]><a>one &c;</a>', "one □"),
        ("<a><p>one<xref>2</xref> two</p><preformat>hidden</preformat></a>", "one two"),
        ("<a>one <b>two</c> three", "one two three"),
    ],
    "rst": [
        (".. note::\n\n   one\n\n.. warning::\n   two", "one | two"),
        (".. function:: hidden(a)\n   hidden(b)\n   :noindex:\n\n   one", "one"),
        (".. unknown:: This is a whole sentence.", "This is a whole sentence."),
        ("1. one::\n\n      hidden\n\n   two\n2. three", "one: | two | three"),
        (":hidden: one\n  two\n:hidden: three", "one two | three"),
        ("term\n   one\n\n.. [1] two", "term | one | two"),
        ("=== ====\none two\n    more\n=== ====", "one | two more"),
        ("=== ===\na   b\n\none two\n=== ===\n\nthe end", "a | b | one | two | the end"),
        ("``hid `den`` |hidden| one_ 2 * 3 un\\ usual", "□ □ one 2 * 3 unusual"),
    ],
    "latex": [
        ("one\\footnote{three} two", "one two | three"),
        ("one \\begin{align*}hidden\\end{align*} \\[hidden\\] \\verb|hidden| two", "one □ □ □ two"),
        ("\\odd{hidden}{two words} \\odd{hidden} \\citep[see hidden][]{hidden}", "two words □ □"),
        ("5\\% of ``it'' Stra\\ss e un%\n  usual", "5% of “it” Straße unusual"),
        ("\\begin{tabular}{l hidden}a & b \\\\ c & d\\end{tabular}", "a | b | c | d"),
        ("costs $5\n\nand {open", "costs $5 | and open"),
        ("\\def\\a#1{hidden words}one \\iffalse hidden \\fi two {\\tt hidden}", "one two □"),
    ],
    "typst": [
        ("one#footnote[three #emph[four]] t#strong[w]o", "one two | three four"),
        ('#let a = (\n"hidden",\n)\n#show: b => c(\n"hidden")\none #a.at(0). #b("hidden")', "one □. □"),
        ("one #if a [two] else [three] four", "one two | three four"),
        ("#table(columns: 2, [one], [two])\n+ three\n+ four", "one | two | three | four"),
        ('\\$5 [one] a_b $a "$" hidden$ @hidden, https://a.org/hidden. two', "$5 [one] a_b □ □, □. two"),
        ("#box[#set text(red); one] two", "one two"),
    ],
    "asciidoc": [
        ("one.footnote:[three [four]] two `footnote:[hidden]`", "one. two □ | three [four]"),
        ("[source]\nhidden\n\n[quote, hidden]\n____\none\n____\n\n////\nhidden\n////", "one"),
        (".One\n[source]\n--\nhidden\n\nhidden\n--\n\n* two\n+\n....\nhidden\n....\n* three", "One | two | three"),
        ("one:: two\n  three\n\nFour\n----\n\nfive", "one | two three | Four | five"),
        ("a_b_c 2 * 3 +hidden+ {hidden} kbd:[hidden] <<hidden>> link:hidden[]", "a_b_c 2 * 3 □ □ □ □ □"),
        ('one\nifdef::hidden[]\n"`two`" https://a[three,window=hidden]\nendif::[]', 'one "two" three'),
        ("|===\n2+|one\ntwo a|\n----\nhidden | hidden\n----\n|===\nthree", "one two | three"),
    ],
    "org": [
        ("one[fn::three [[a][four]]] two\n\n[fn:1] five", "one two | three four | five"),
        ("#+TITLE: One\n#+begin_quote\ntwo\n#+end_quote\n#+begin_example\nhidden\n#+end_example", "One | two"),
        ("- one :: two\n  three\nfour", "one | two three | four"),
        ("a/b/c =hidden= src_sh{hidden} [[hidden]] $hidden$ $5 or $6", "a/b/c □ □ □ □ $5 or $6"),
        ("* COMMENT hidden\n** hidden\n* one\n\\begin{a}\nhidden\n\\end{a}", "one"),
    ],
    "qt": [
        ("<TS><message><source>one %1</source><translation type='unfinished'/></message></TS>", "one □"),
        ("<TS><message><translation>&lt;p&gt;one&lt;/p&gt;&lt;p&gt;two</translation></message></TS>", "one | two"),
    ],
    "commit": [
        ("#1 one\n\n; Lines that start with ';' are left out.\n; hidden", "#1 one"),
        (f"one\n# {'-' * 24} >8 {'-' * 24} \nhidden", "one"),
        ("one\n\ndiff --git a/hidden b/hidden\n+hidden", "one"),
    ],
    "rtf": [
        (r"{\rtf1{\fonttbl{\f1\fcharset204 A;}}\f1\'e4\'e0 {\f0 \'e4}}", "да ä"),
        (r"{\rtf1\ansicpg932 \'93\'fa \uc2\u1076 ??a}", "日 дa"),
        (r"{\rtf1 one{\footnote three\par} two{\pict\bin2 }{hidden}\cell four}", "one two | three | four"),
        (r"{\rtf1{\fonttbl{\f1 Courier;}}one {\f1 hidden} two\par{\f1 hidden}}", "one □ two"),
        (r"{\rtf1{\fonttbl{\f0 Courier;}}one two}", "one two"),
    ],
    "srt": [
        ("1\n0:00:01,0 --> 0:00:02,0\none\\Ntwo\\hthree\\n- four", "one two three | - four"),
        ("1\n0:00:01,0 --> 0:00:02,0\none\n2\n0:00:02,0 --> 0:00:03,0\ntwo\n\nstray", "one two stray"),
        ("1\n0:00:01,0 --> 0:00:02,0 \none... \n \n2 \n0:00:02,0 --> 0:00:03,0\n...two", "one two"),
        ("1\n0:00:01,0 --> 0:00:02,0\n- one\n- two", "- one | - two"),
    ],
    "po": [
        ('msgid ""\nmsgstr "hidden"\n\nmsgid "one "\n"two"\nmsgstr ""', "one two"),
        ('msgid "max_size"\nmsgstr "max_size \\"%1$s\\" {hidden} 5% de"', 'max_size "□" □ 5% de'),
    ],
    "python": [
        ('x = \\\n  "hidden"\ny = ["a",\n"hidden"\n]\nb"hidden"\n"one"', "one"),
        ('"""One.\n\nExample::\n\n    hidden words\n\nArgs:\n    hidden (int): two\n"""', "One. | Example:: | two"),
        ("# import hidden\n# for hidden in hidden:\n# if it rains, stay", "if it rains, stay"),
        ("# it ends here, and so on;\n# so it does", "it ends here, and so on; so it does"),
    ],
    "c": [('/* one */\n/* two */\nR"x(/* hidden )" */)x"; // three', "one two | three")],
    "javascript": [("a = /[/*]hidden'/; b = `\n// hidden`; c / d; // one", "one")],
    "rust": [('fn a<\'b>() { r#"" // hidden"# } //! one', "one")],
    "go": [("a := `\\` // one", "one")],
    "shell": [("echo $# ${#hidden} $((1 << AB)) # one\ncat <<EOF\n# hidden\nEOF\n# two", "one | two")],
    "lua": [("--[[ one ]] a = [[ -- hidden ]]", "one")],
    "config": [("url: a#hidden\nb: it's '# hidden' # one", "one")],
}


@pytest.mark.parametrize(("type", "source", "expected"), [(type, *case) for type in CASES for case in CASES[type]])
def test_what_is_prose(type, source, expected):
    prose = extract(source, type)
    assert (shown(prose), prose.notes) == (expected, [])


@pytest.mark.parametrize(
    ("type", "source", "expected", "told"),
    [
        ("markdown", "one\n\n```\nhidden", "one", "3: A code fence is never closed"),
        ("html", "one\n<!-- two <b>three", "one <!-- two three", "2: A tag or a comment is never closed"),
        ("html", "one\n<script>hidden", "one", "2: <script> is never closed"),
        ("latex", "one\n\\begin{verbatim} two", "one | two", "2: \\begin{verbatim} is never ended"),
        ("po", 'msgid "a"\nmsgstr "hidden\n\nmsgid "b"\nmsgstr "one"', "one", "2: A line is not gettext's"),
        ("typst", "one\n#a(hidden", "one", "2: A bracket of code is never closed"),
        ("typst", "one\n/* hidden", "one", "2: A comment is never closed"),
        ("asciidoc", "one\n\n----\nhidden", "one", "3: A block of code or a comment is never closed"),
        ("org", "one\n#+begin_src\nhidden", "one", "2: A block or a drawer is never closed"),
        ("rtf", "{\\rtf1 one", "one", "1: The file is cut short"),
        ("c", "a;\n/* open", "open", "2: A comment is never closed"),
        ("python", '# one\nx = """\n# hidden', "one", "2: A string is never closed"),
        ("notebook", '{"cells": [\n{"cell_type": "markdown", "source": ["one', "one", "2: The notebook is not valid"),
        ("notebook", "one", "one", "1: The notebook is not valid"),
        (
            "notebook",
            '{"cells": [{"cell_type": "code", "source": "a"}], "metadata": {"kernelspec": {"language": "apl"}}}',
            "",
            "1: The notebook's language is not known",
        ),
    ],
)
def test_what_cannot_be_read_is_told(type, source, expected, told):
    prose = extract(source, type)
    [note] = prose.notes
    assert shown(prose) == expected
    assert f"{note.line}: {note.message}".startswith(told)


def test_python_docstrings_are_those_that_python_finds():
    source = inspect.getsource(textwrap)
    nodes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    openings = [it for node in nodes for it in re.findall(r"(?m)^[A-Z][a-z]+ [a-z]+ ", ast.get_docstring(node) or "")]
    text = extract(source, "python").text
    assert len(openings) > 8
    assert [opening for opening in openings if opening not in text] == []
    assert "placeholder too large" in source and "placeholder too large" not in text


def test_a_type_comes_from_a_name():
    names = ["a/B.TEX", "a.md.gz", "README", "CMakeLists.txt", "a.rst.txt", "a.png", "md"]
    assert list(map(type_of, names)) == ["latex", "markdown", "text", "config", "rst", None, None]
    assert list(map(find_type, ["tex", ".PY", "gettext", "html"])) == ["latex", "python", "po", "html"]
    with pytest.raises(ParonymsError, match=r"no document type 'png'\. Choose one of text, markdown"):
        find_type("png")


def test_a_template_has_the_type_of_what_it_makes():
    assert list(map(type_of, ["a.md.j2", "a.html.twig", "a.liquid", "a.yml.j2"])) == ["markdown", "html", "html", None]


def test_a_ts_file_is_told_by_its_content(samples, tmp_path):
    (path := tmp_path / "a.ts").write_text("const a = <TS>b; // one")
    assert (read_document(path).type, read_document(samples["qt"]).type) == ("javascript", "qt")


@pytest.mark.parametrize(
    "metadata",
    [
        {"kernelspec": {"language": "C++17"}},
        {"kernelspec": {"language": "odd"}, "language_info": {"name": "Rust"}},
        {"language_info": {"name": "odd", "file_extension": ".cpp"}},
    ],
)
def test_a_notebook_s_language_is_known_by_any_of_its_names(metadata):
    prose = extract(json.dumps({"cells": [{"cell_type": "code", "source": "// one"}], "metadata": metadata}), "ipynb")
    assert (prose.text, prose.notes) == ("one", [])


def cues(*texts, pause=0):
    times = ((f"00:{(2 + pause) * it:02}.000", f"00:{(2 + pause) * it + 2:02}.000") for it in range(len(texts)))
    return "WEBVTT\n\n" + "".join(f"{a} --> {b}\n{text}\n\n" for (a, b), text in zip(times, texts, strict=True))


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        (cues("a b c\nd e f", "d e f\ng h", "g h\ni"), "a b c d e f g h i"),
        (cues(" \na<00:01.000><c> b c</c>", "a b c\n ", "a b c\nd<c> e</c>"), "a b c d e"),
        (cues("a", "a b c", "a b c d", "a b c d\ne"), "a b c d e"),
        (cues("a b c", "a b c"), "a b c a b c"),
        (cues("a b c", "a b c\nd", pause=3), "a b c a b c d"),
    ],
)
def test_a_line_of_rolling_captions_is_read_once(source, expected):
    assert extract(source, "vtt").text == expected


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
@pytest.mark.parametrize(("mark", "options"), [("#", ["--verbose"]), (";", []), (";", ["--verbose"])])
def test_a_message_reads_as_git_commits_it(mark, options, tmp_path):
    (tmp_path / "hidden").write_text("hidden words\n")
    git = ["git", "-C", tmp_path, "-c", f"core.commentChar={mark}", "-c", "user.name=a", "-c", "user.email=a@b"]
    for command in (["init"], ["add", "."], ["commit", "--edit", "--signoff", "-m", "One\n\nTwo three.", *options]):
        subprocess.run([*git, *command], check=True, capture_output=True, env={**os.environ, "GIT_EDITOR": "true"})
    assert shown(read_document(tmp_path / ".git/COMMIT_EDITMSG")) == "One | Two three."


def test_no_name_belongs_to_two_types():
    names = [name for row in TYPES.values() for name in row.names.split()]
    assert len(names) == len(set(names))


def test_plain_text_imports_no_other_reader():
    code = "import sys, paronyms.documents as d; d.extract('a'); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert [name for name in modules if "readers." in name] == ["paronyms.documents.readers.text"]
    assert not {"pyromark", "html.parser", "xml.parsers.expat"} & set(modules)
