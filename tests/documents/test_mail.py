"""Mail, as Python's own library writes it and reads it back."""

from email import message_from_bytes, policy
from email.message import EmailMessage

import pytest

from paronyms.documents import CannotRewrite, apply_edits, extract, read_document

TEXTS = {
    "utf-8": "El niño esta aquí con sus amigos. ",
    "koi8-r": "Он хочет учится в школе. ",
    "latin-1": "Él esta aquí. ",
}


def message(text, subject="Re: hidden", **options):
    mail = EmailMessage(policy.SMTP)
    mail["Subject"] = subject
    mail.set_content(text, **options)
    return mail


def saved(mail, tmp_path):
    (path := tmp_path / "a.eml").write_bytes(mail.as_bytes())
    return read_document(path)


def edits(prose, old, new):
    start = prose.text.rindex(old)
    return prose.edits(*prose.span(start, start + len(old)), new)


@pytest.mark.parametrize("transfer", ["8bit", "quoted-printable", "base64"])
@pytest.mark.parametrize("charset", TEXTS)
def test_every_encoding_gives_the_same_prose(charset, transfer, tmp_path):
    text = (TEXTS[charset] * 6).strip()
    prose = saved(message(f"{text}\n\n> hidden\n", subject=text, charset=charset, cte=transfer), tmp_path)
    assert (prose.text, prose.notes) == (f"{text}\n\n{text}", [])


@pytest.mark.parametrize("charset", ["utf-8", "latin-1"])
def test_a_corrected_message_decodes_to_the_corrected_text(charset, tmp_path):
    prose = saved(message(TEXTS[charset] * 6, charset=charset, cte="quoted-printable"), tmp_path)
    corrected = apply_edits(prose.source, edits(prose, "esta", "está")).encode("ascii")
    expected = "está".join((TEXTS[charset] * 6).rsplit("esta", 1))
    assert message_from_bytes(corrected, policy=policy.default).get_content().strip() == expected.strip()


def test_what_would_damage_a_message_is_refused(tmp_path):
    twice = message("esta")
    twice.add_alternative("<p>esta", subtype="html")
    for mail, reason in [(twice, "twice"), (message("esta", cte="base64"), "is encoded"), (message("esta"), "ascii")]:
        with pytest.raises(CannotRewrite, match=reason):
            edits(saved(mail, tmp_path), "esta", "está")


def test_quotations_in_html_and_attachments_are_left_alone(tmp_path):
    mail = message("<p>one<div class='gmail_attr'>Hidden wrote:</div><blockquote>hidden</blockquote>", subtype="html")
    mail.add_attachment("hidden", filename="a.txt")
    prose = saved(mail, tmp_path)
    assert prose.text == "one"
    assert [note.message[:13] for note in prose.notes] == ["An attachment"]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("\nAnn wrote:\n\n> hidden\none\n>> hidden\n\nSee this:\n> hidden", "one | See this:"),
        ("\none\n\nFrom: Hidden\nSent: Monday\n\nhidden", "one"),
        ("Content-Type: text/plain; format=flowed; delsp=yes\n\non \ne with  \nRose", "one with Rose"),
        ("A draft has no headers yet.", "A draft has no headers yet."),
    ],
)
def test_only_the_sender_s_words_are_read(source, expected):
    assert extract(source, "mail").text.replace("\n\n", " | ") == expected
