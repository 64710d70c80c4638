import json
from http.client import HTTPConnection
from urllib.parse import quote_from_bytes

import pytest
from hypothesis import given
from hypothesis import strategies as st

from paronyms.service import schemas
from paronyms.service.settings import MAX_BATCH_WORDS, MAX_BODY_BYTES, MAX_TEXT_LENGTH

TEXT = "😀 It is late.\r\nThey travel around the word."
GERMAN = "Wir haben gestern zusammen einen schönen langen Spaziergang durch unseren Garten gemacht."


def test_health(server):
    assert server.get("/health").json() == {"status": "ok"}
    assert server.head("/health").status_code == 200


@pytest.mark.parametrize(
    ("query", "arguments"),
    [
        ("word=word", "word"),
        ("word=Белка", "Белка"),
        ("word=histéricas&lang=es_MX", "histéricas -l es"),
        ("word=form&lang=EN&any_grammar=true&limit=7", "form -l en --any-grammar --limit 7"),
        (
            "word=form&any-grammar=1&kind=sound,literal&distance=1",
            "form --any-grammar --kind sound,literal --distance 1",
        ),
        ("word=sensible&kind=morphemic&kind=sound", "sensible --kind morphemic,sound"),
        ("word=qqqqzz&lang=", "qqqqzz"),
        ("word=their&common=true", "their --common"),
        ("word=aptitud", "aptitud"),
    ],
)
def test_a_lookup_is_the_command_lines(server, run, query, arguments):
    expected = json.loads(run("lookup", *arguments.split(), "--format", "json").stdout)
    first, again = (server.get(f"/v1/paronyms?{query}").json() for _ in range(2))
    assert first == again == expected


def test_a_kept_answer_is_not_given_to_another_question(server, en, es):
    for language, dictionary in ("en", en), ("es", es):
        for word in "real", "Real":
            for filters in {}, {"limit": 2}, {"distance": 1}, {"any_grammar": True}, {"common": True}:
                answer = server.get("/v1/paronyms", params={"word": word, "lang": language} | filters).json()
                assert answer == dictionary.answer(word, **filters)


def test_differences_and_a_detected_language(server):
    response = server.get("/v1/paronyms?word=histéricas&lang=auto&differences=true")
    assert response.headers["Content-Language"] == "es"
    marked = {paronym["word"]: paronym["differences"] for paronym in response.json()["paronyms"]}
    assert marked["históricas"] == [["hist", False], ["ó", True], ["ricas", False]]


@pytest.mark.parametrize(
    ("word", "with_none", "with_auto"),
    [
        ("principal", "en", "es"),
        ("aptitud", "es", "es"),
        ("a ver", "es", "es"),
        ("ъъъ", "ru", "ru"),
        ("qqq", "en", "en"),
    ],
)
def test_a_word_that_english_knows_stays_english_unless_asked(server, word, with_none, with_auto):
    answers = (server.get("/v1/paronyms", params={"word": word, "lang": code}) for code in ("", "auto"))
    assert [answer.headers["Content-Language"] for answer in answers] == [with_none, with_auto]


def test_an_entry_opens_with_the_common_confusions_whatever_their_grammar(server):
    entry = server.get("/v1/entry?word=loose").json()
    words, labels = zip(*((it["word"], it["common"]) for it in entry["paronyms"]), strict=True)
    assert "lose" in words[: labels.index(False)] and not any(labels[labels.index(False) :])
    assert len(words) == len(set(words))
    lose = entry["paronyms"][words.index("lose")]
    assert entry["meaning"] and lose["meaning"] and "loose" in entry["example"] and "los" in lose["example"]
    assert {"there", "they're"} <= {it["word"] for it in server.get("/v1/entry?word=their").json()["paronyms"]}


def test_an_entry_counts_what_it_hides_and_names_other_languages(server):
    entry, answer = (server.get(f"/v1/{route}?word=shirt").json() for route in ("entry", "paronyms"))
    offensive = {it["word"] for it in answer["paronyms"] if it["offensive"]}
    assert "shit" in offensive and entry["hidden"] == len(offensive)
    assert not offensive & {it["word"] for it in entry["paronyms"]}
    entries = (server.get(f"/v1/entry?word=principal&lang={code}").json() for code in ("", "en", "ru"))
    assert [(it["lang"], it["also_in"]) for it in entries] == [("es", ["en"]), ("en", ["es"]), ("ru", ["es", "en"])]


@pytest.mark.parametrize("words", [("affect", "effect"), ("a ver", "haber"), ("одел", "надел"), ("word", "qqq")])
def test_a_comparison_is_the_command_lines(server, run, words):
    answer = server.get("/v1/compare", params={"first": words[0], "second": words[1]}).json()
    assert answer == json.loads(run("compare", *words, "--format", "json").stdout)
    assert answer["words"][0]["pronunciation"] and answer["common"] == ("qqq" not in words)


def test_a_batch_answers_in_order(server, en, ru):
    words = ["word", "белка", "", "word"]
    results = server.post("/v1/paronyms", json={"words": words, "kind": ["literal"], "limit": 3}).json()["results"]
    assert results == [
        dictionary.answer(word, ["literal"], limit=3) | {"language": dictionary.language}
        for dictionary, word in zip((en, ru, en, en), words, strict=True)
    ]
    assert server.post("/v1/paronyms", json={"words": []}).json() == {"results": []}


def test_dictionaries_come_with_licences_and_no_paths(server, en, build_folder):
    response = server.get("/v1/dictionaries")
    listed = {each["language"]: each for each in response.json()["dictionaries"]}
    assert [listed[code]["name"] for code in ("en", "es", "ru")] == ["English", "Spanish", "Russian"]
    assert listed["en"]["sources"] == en.metadata["sources"]
    assert all(source["licence"] for each in listed.values() for source in each["sources"])
    assert str(build_folder) not in response.text


def test_a_check_is_the_command_lines(server, run):
    expected = json.loads(run("check", "--fast", "--format", "json", input=TEXT).stdout)
    report = server.post("/v1/check", json={"text": TEXT, "lang": "en"}).json()
    [finding] = report["findings"]
    assert TEXT[finding["start"] : finding["end"]] == "word"
    assert finding["suggestions"][0] == "world"
    assert finding == {key: value for key, value in expected.items() if key != "path"}
    assert (report["notice"], report["notes"], report["checked"], report["model"]) == (None, [], True, False)


def test_the_options_of_a_check(server):
    def words(text, **options):
        return [found["word"] for found in server.post("/v1/check", json={"text": text} | options).json()["findings"]]

    assert words(TEXT, ignore=["word"]) == words("") == []
    fenced = "Look:\n\n    They travel around the word.\n"
    assert (words(fenced), words(fenced, markdown=True)) == (["word"], [])
    doubtful = "The plane truth is that we sat buy the see. He had a sever pain. She will lose her patients with him."
    assert len(words(doubtful, sensitivity=0)) < len(words(doubtful, sensitivity=1))


def test_a_check_detects_the_language(server):
    report = server.post("/v1/check", json={"text": "Vamos a ver el centro de la ciudad."}).json()
    assert (report["lang"], report["notice"]) == ("es", None)


def test_a_document_is_read_through_its_markup_and_replacements_keep_it(server):
    text = '<p title="around the word">They travel around the w<b>or</b>d.</p>'
    [finding] = server.post("/v1/check", json={"text": text, "type": "HTM", "details": True}).json()["findings"]
    assert (finding["word"], finding["suggestions"][0]) == ("word", "world")
    mended = text[: finding["start"]] + finding["replacements"][0] + text[finding["end"] :]
    assert mended == text.replace("w<b>or</b>d", "w<b>orl</b>d")


def test_each_paragraph_has_its_own_language(server):
    text = f"Vamos a ver el centro de la ciudad con nuestros amigos.\n\n{TEXT} It is a long way to go.\n\n{GERMAN}"
    report = server.post("/v1/check", json={"text": text, "details": True}).json()
    assert report["languages"] == ["es", "en"]
    assert [(it["word"], it["lang"]) for it in report["findings"]] == [("word", "en")]
    [note] = report["notes"]
    assert note["line"] == 6 and "German" in note["message"] in report["notice"]


@pytest.mark.parametrize(
    ("language", "paragraph", "reason"),
    [
        ("en", "Vamos a ver el centro histérico de la ciudad con nuestros amigos.", "Spanish, not English"),
        ("", "«Vamos a ver el centro histérico de la ciudad con nuestros amigos.»", "quotation"),
        ("", "Καλημέρα σε όλους.", "Greek"),
    ],
)
def test_no_paragraph_is_skipped_in_silence(server, language, paragraph, reason):
    text = "It is a long way to go, and we are tired.\n\n" * 3 + f"{paragraph}\n\n* * *\n\n1999"
    report = server.post("/v1/check", json={"text": text, "lang": language}).json()
    [note] = report["notes"]
    assert note["line"] == 7 and reason in note["message"] in report["notice"]
    answer = server.post("/v2/check", data={"text": text, "language": language or "auto"}).json()
    assert answer["warnings"]["incompleteResults"]


@pytest.mark.parametrize("language", ["", "en"])
def test_a_language_with_no_dictionary_is_never_clean(server, language):
    report = server.post("/v1/check", json={"text": GERMAN, "lang": language}).json()
    assert (report["lang"], report["checked"], report["findings"]) == ("de", False, [])
    assert "German" in report["notice"]


def test_the_description_is_true(server):
    paths = server.get("/openapi.json").json()["paths"]
    assert set(paths) >= {"/health", "/v1/paronyms", "/v1/check", "/v1/dictionaries", "/v2/check", "/v2/languages"}
    names = {parameter["name"] for parameter in paths["/v1/paronyms"]["get"]["parameters"]}
    assert names == {"word", "lang", "kind", "distance", "any_grammar", "common", "limit", "differences"}
    for path, model in ("/v1/entry", schemas.Entry), ("/v1/compare", schemas.Comparison):
        required = (parameter for parameter in paths[path]["get"]["parameters"] if parameter["required"])
        answer = server.get(path, params={it["name"]: it["schema"]["examples"][0] for it in required}).json()
        assert model.model_validate(answer).model_dump(mode="json", exclude_unset=True) == answer
    for path, model in ("/v1/paronyms", schemas.BatchAnswer), ("/v1/check", schemas.Report):
        fields = paths[path]["post"]["requestBody"]["content"]["application/json"]["schema"]["properties"]
        example = {name: field["examples"][0] for name, field in fields.items() if "examples" in field}
        answer = server.post(path, json=example).json()
        assert model.model_validate(answer).model_dump(exclude_unset=True) == answer


@pytest.mark.parametrize(
    ("target", "body", "status", "message"),
    [
        ("/v1/paronyms", None, 400, "'word' is missing"),
        ("/v1/paronyms?word=a&lang=de", None, 400, "Choose among en, es, ru"),
        ("/v1/paronyms?word=a&lang=../build/en", None, 400, "no dictionary"),
        ("/v1/paronyms?word=a&lang=en-../x", None, 400, "no dictionary"),
        ("/v1/paronyms?word=a&kind=rhyme", None, 400, "no kind 'rhyme'"),
        ("/v1/paronyms?word=a&distance=-1", None, 400, "'distance'"),
        ("/v1/paronyms?word=a&limit=" + "9" * 5000, None, 400, "'limit'"),
        ("/v1/paronyms?word=%ED%A0%80", None, 400, "UTF-8"),
        ("/v1/paronyms?word=a" + "&x=1" * 200, None, 400, "100 parameters"),
        ("/v1/paronyms", '{"words": "word"}', 400, "'words'"),
        ("/v1/paronyms", '{"words": ["a"], "kind": 3}', 400, "'kind'"),
        ("/v1/paronyms", '{"words": [], "lang": "de"}', 400, "no dictionary"),
        ("/v1/paronyms", json.dumps({"words": ["a"] * (MAX_BATCH_WORDS + 1)}), 413, "at most 1000"),
        ("/v1/entry", None, 400, "'word' is missing"),
        ("/v1/compare?first=a", None, 400, "'second' is missing"),
        ("/v1/compare?first=a&second=" + "a" * 201, None, 400, "at most 200"),
        ("/v1/check", '{"text": "a", "type": "docx"}', 400, "none of text, markdown"),
        ("/v1/check", None, 405, "/openapi.json"),
        ("/v1/check", "", 400, "JSON object"),
        ("/v1/check", "[" * 100_000, 400, "JSON object"),
        ("/v1/check", b'{"text": "\xff"}', 400, "UTF-8"),
        ("/v1/check", r'{"text": "\ud800"}', 400, "JSON object"),
        ("/v1/check", '{"text": 5}', 400, "'text'"),
        ("/v1/check", '{"text": "a", "sensitivity": NaN}', 400, "'sensitivity'"),
        ("/v1/check", json.dumps({"text": "a" * (MAX_TEXT_LENGTH + 1)}), 413, "500,000"),
        ("/v1/check", " " * (MAX_BODY_BYTES + 1), 413, "4,000,000 bytes"),
        ("/page/..%2Fapp.py", None, 404, "/openapi.json"),
        ("/docs", None, 404, "/openapi.json"),
    ],
    ids=lambda value: repr(value)[:40],
)
def test_a_bad_request_is_told_why(server, target, body, status, message):
    response = server.request("GET" if body is None else "POST", target, content=body)
    assert response.status_code == status
    assert message in response.json()["detail"]
    assert len(response.content) < 400


def test_a_body_of_undeclared_length_is_limited_too(server):
    chunks = (b" " * 100_000 for _ in range(MAX_BODY_BYTES // 100_000 + 1))
    assert server.post("/v1/check", content=chunks).status_code == 413


def test_a_client_that_sends_all_before_it_reads_gets_its_refusal(server):
    connection = HTTPConnection(server.base_url.host, server.base_url.port, timeout=120)
    connection.request("POST", "/v1/check", b" " * 5 * MAX_BODY_BYTES, {"Connection": "close"})
    with connection.getresponse() as response:
        assert (response.status, b"Send it in parts" in response.read()) == (413, True)


@given(st.binary(max_size=20) | st.text(max_size=20).map(str.encode), st.sampled_from(["", "auto", "ru"]))
def test_any_word_is_answered_or_refused(server, word, language):
    query = f"word={quote_from_bytes(word)}&lang={language}&any_grammar=1&differences=1"
    is_utf8 = word.decode(errors="ignore").encode() == word
    for route in "paronyms?", "entry?", f"compare?second=word&first={quote_from_bytes(word)}&":
        assert server.get(f"/v1/{route}{query}").status_code == (200 if is_utf8 else 400)


_VALUES = st.recursive(st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=9), st.lists)


@given(st.text(), st.dictionaries(st.sampled_from([*schemas.Batch.model_fields, *schemas.Check.model_fields]), _VALUES))
def test_no_body_causes_a_server_error(server, text, fields):
    for path in "/v1/paronyms", "/v1/check":
        assert server.post(path, content=json.dumps({"words": [text], "text": text} | fields)).status_code in (200, 400)
