"""The page, in Chromium."""

import os
import random
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from paronyms.service.settings import MAX_DOCUMENT_BYTES, MAX_TEXT_LENGTH

MARKUP = "<img src=x onerror=alert(1)>"
TWICE = "He is taller then me. She is older then you."
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser(program):
    chromium = program("chromium")
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=offline)


@pytest.fixture
def open_tab(browser):
    """Open a tab, with options such as `locale`. It must load nothing from outside and meet no error."""
    tabs, faults = [], []

    def open_tab(**options):
        tabs.append(page := browser.new_page(**{"locale": "en-US"} | options))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
        return page

    yield open_tab
    for page in tabs:
        page.close()
    assert faults == []


@pytest.fixture
def page(open_tab):
    return open_tab()


@pytest.fixture(scope="module")
def axe():
    source = Path(__file__).parents[2] / ".build/npm/node_modules/axe-core/axe.min.js"
    if not source.exists():
        (pytest.fail if os.environ.get("CI") else pytest.skip)("axe-core is not installed; .ci/run shows how to get it")
    return source.read_text(encoding="utf-8")


def checked(page, server, text=TWICE, findings=2):
    """Open the page, paste a text, wait for its findings, and give the field."""
    page.goto(server.url)
    page.locator("#text").fill(text)
    page.keyboard.press("Control+Enter")
    expect(page.locator("#findings li")).to_have_count(findings)
    return page.locator("#text")


def button(page, name, within="body"):
    return page.locator(within).get_by_role("button", name=name, exact=True)


def click_underline(page):
    """Click the middle of the first underlined word, as a pointer does: the field lies there, and gets the click."""
    mark = page.locator("#underlines mark").first
    mark.scroll_into_view_if_needed()
    box = mark.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def with_last_finding_doubtful(route):
    report = route.fetch().json()
    for finding in report["findings"]:
        finding["sure"] = True
    report["findings"][-1] |= {"sure": False, "because": "older than"}
    route.fulfill(json=report)


def look_up(page, typed):
    page.get_by_role("searchbox").fill(typed)
    page.keyboard.press("Enter")


def tab_to(page, target):
    for _ in range(60):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail("Tab never reaches it")


@pytest.mark.parametrize(
    ("word", "partner", "code"), [("affect", "effect", "en"), ("cayó", "calló", "es"), ("одел", "надел", "ru")]
)
def test_an_entry_opens_with_the_common_confusions_and_has_each_paronym_once(
    page, server, request, word, partner, code
):
    dictionary = request.getfixturevalue(code)
    page.goto(f"{server.url}?word={word}")
    card = page.locator("#common > li", has=page.get_by_role("link", name=partner, exact=True))
    expect(card.locator(".meaning")).to_have_text(dictionary.meaning(partner, against=word))
    expect(card.locator(".example")).to_have_text(dictionary.example(partner, against=word))
    expect(page.locator("#entry .meaning")).to_have_text(dictionary.meaning(word))
    assert card.locator("mark").count() > 0
    for more in page.get_by_role("button", name="Show all").all():
        more.click()
    expected = {it.word for it in dictionary.lookup(word) + dictionary.lookup(word, common=True) if not it.offensive}
    shown = page.locator("#paronyms .word").all_inner_texts()
    assert sorted(shown) == sorted(dictionary.stressed(it) or it for it in expected)


def test_obscenities_are_hidden_and_the_page_says_so(page, server):
    page.goto(server.url + "?word=shirt")
    page.get_by_role("button", name="Show all").click()
    expect(page.locator("#paronyms")).to_contain_text(re.compile(r"\d+ offensive words? (is|are) hidden"))
    assert "shit" not in page.content()


def test_with_no_language_a_word_is_taken_where_it_is_commonest(page, server):
    page.goto(server.url + "?word=principal")
    expect(page.locator("#entry .facts")).to_contain_text("Spanish")
    page.locator(".elsewhere").get_by_role("link", name="English").click()
    expect(page.locator("#common")).to_contain_text("principle")
    expect(page.locator(".elsewhere")).to_have_text("Also a word in Spanish.")


@pytest.mark.parametrize(
    ("typed", "heading"),
    [
        ("lose, loose", "lose / loose"),
        ("lose loose", "lose / loose"),
        ("a ver/haber", "a ver / haber"),
        ("a ver", "a ver"),
    ],
)
def test_two_typed_words_are_compared_unless_they_are_a_phrase(page, server, typed, heading):
    page.goto(server.url)
    page.get_by_role("searchbox").fill(typed)
    page.keyboard.press("Enter")
    expect(page.locator("#entry h3")).to_have_text(heading)


def test_a_comparison_is_a_click_away_and_can_be_shared(page, server, en):
    page.goto(server.url + "?word=affect")
    page.get_by_role("link", name="Compare affect with effect").click()
    expect(page).to_have_url(server.url + "?word=affect&other=effect&lang=en")
    page.reload()
    meanings = page.locator("#comparison tr", has_text="Meaning").locator("td")
    expect(meanings).to_have_text([en.meaning("affect", "effect"), en.meaning("effect", "affect")])
    expect(page.locator("#comparison .sounds")).to_have_count(2)


def test_a_comparison_has_each_words_phrases_those_of_both_and_the_rule(page, server, ru, en):
    page.goto(server.url + "?word=эффектный&other=эффективный")
    answer = ru.compare("эффектный", "эффективный")
    for _ in answer["words"]:
        page.get_by_role("button", name="Show all").first.click()
    for cell, side in enumerate(answer["words"]):
        phrases = page.locator("#comparison tr", has_text="Used in").locator("td").nth(cell).locator("li")
        expect(phrases).to_have_text(side["partners"])
    expect(page.locator("#comparison tr", has_text="With both").locator("li")).to_have_text(
        answer["shared"]["partners"]
    )
    page.goto(server.url + "?word=their&other=there")
    expect(page.locator(".advice")).to_have_text(en.advice("their", "there"))


def test_every_sample_pair_is_a_common_confusion(page, server):
    page.goto(server.url)
    expect(page.locator(".samples")).to_have_count(3)
    for pair in page.locator(".samples a").all_inner_texts():
        page.get_by_role("link", name=pair).click()
        expect(page.locator("#entry .facts")).to_contain_text("commonly confused")
        page.go_back()


def test_a_finding_of_several_words_is_explained_and_replaced(page, server):
    page.goto(server.url)
    page.get_by_role("textbox").fill("We should\nof written, for he is taller then me.")
    expect(page.locator("#findings .reason")).to_contain_text(["should have", "comparisons"])
    page.locator("#findings").get_by_role("button", name="should have", exact=True).click()
    expect(page.get_by_role("textbox")).to_have_value(re.compile("^We should\\nhave written"))


def test_a_text_in_another_language_is_not_called_clean(page, server):
    page.goto(server.url)
    german = "Wir haben gestern zusammen einen schönen langen Spaziergang durch unseren Garten gemacht."
    page.get_by_role("textbox").fill(german)
    expect(page.locator("#check-status")).to_have_text("This text was not checked.")
    expect(page.locator("#notes")).to_contain_text("German")
    page.get_by_role("textbox").fill("It is a long way to go, and we are tired.\n\n" * 3 + german)
    expect(page.locator("#check-status")).to_have_text("No suspect words in the English part of this text.")
    expect(page.locator("#notes")).to_contain_text("Line 7")
    expect(page.locator("#notice")).to_be_empty()
    page.locator("#text-language").select_option("en")
    page.get_by_role("textbox").fill("It is a long way to go.\n\n" * 3 + "Vamos a ver el centro de la ciudad.")
    expect(page.locator("#notes")).to_contain_text("Spanish, not English")
    expect(page.locator("#check-status")).to_have_text("No suspect words in the English part of this text.")


def test_moving_on_by_keyboard_going_back_and_sharing(page, server):
    page.goto(server.url)
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.type("word\n")
    tab_to(page, page.get_by_role("link", name="world", exact=True).first)
    page.keyboard.press("Enter")
    expect(page.locator("#entry h3")).to_have_text("world")
    expect(page.locator("#entry h3")).to_be_focused()
    expect(page).to_have_url(server.url + "?word=world&lang=en")
    page.go_back()
    expect(page.locator("#entry h3")).to_have_text("word")
    expect(page.get_by_role("searchbox")).to_have_value("word")
    page.get_by_label("Any grammar").check()
    expect(page).to_have_url(server.url + "?word=word&any_grammar=true")
    page.reload()
    page.get_by_role("button", name="Show all").first.click()
    expect(page.locator("#others").get_by_role("link", name="wordy", exact=True)).to_be_visible()


def test_a_word_of_another_language_changes_the_language(page, server):
    page.goto(server.url + "?word=word&lang=en")
    expect(page.locator("#entry h3")).to_have_text("word")
    page.get_by_role("searchbox").fill("histéricas")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="históricas", exact=True).first.click()
    expect(page.locator("#entry h3")).to_have_text("históricas")
    expect(page.get_by_label("Language of the word")).to_have_value("es")


def test_a_refusal_is_shown(page, server):
    page.goto(server.url + "?word=Wort&lang=de")
    expect(page.locator("#lookup-status")).to_contain_text("no dictionary for 'de'")


def test_clicking_an_underline_accepts_a_suggestion_which_can_be_undone(page, server):
    text = "😀 He is taller then me.\n😀 She is older then you."
    field = checked(page, server, text)
    click_underline(page)
    button(page, "than", "#menu").click()
    expect(field).to_have_value(text.replace("then", "than", 1))
    expect(page.locator("#underlines mark")).to_have_text(["then"])
    button(page, "than", "#findings").click()
    expect(field).to_have_value(text.replace("then", "than"))
    page.keyboard.press("ControlOrMeta+z")
    expect(field).to_have_value(text.replace("then", "than", 1))


def test_accepting_ignoring_and_going_back_on_both_by_keyboard(page, server):
    page.goto(server.url)
    field = page.get_by_role("textbox")
    tab_to(page, field)
    page.keyboard.insert_text(TWICE)
    page.keyboard.press("Control+Enter")
    tab_to(page, button(page, "than").first)
    page.keyboard.press("Enter")
    expect(button(page, "than")).to_be_focused()
    tab_to(page, button(page, "Ignore"))
    page.keyboard.press("Enter")
    expect(page.locator("#check-status")).to_have_text("No suspect words in this English text. 1 is ignored.")
    expect(field).to_have_value(TWICE.replace("then", "than", 1))
    expect(button(page, "Undo")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    expect(field).to_have_value(TWICE)
    expect(button(page, "than")).to_have_count(2)
    expect(page.locator("#check :focus")).to_have_count(1)


def test_the_text_outlives_a_reload_and_a_click_on_the_logo(page, server):
    field = checked(page, server)
    page.locator("#text-language").select_option("en")
    button(page, "Ignore").first.click()
    page.reload()
    expect(field).to_have_value(TWICE)
    with page.expect_navigation():
        page.get_by_role("link", name="paronyms").click()
    expect(field).to_have_value(TWICE)
    expect(page.locator("#check-status")).to_have_text("1 suspect word in this English text. 1 is ignored.")
    expect(page.locator("#text-language")).to_have_value("en")


def test_the_page_answers_after_back(page, server):
    field = checked(page, server)
    page.goto(server.url + "/health")
    page.go_back()
    expect(field).to_have_value(TWICE)
    button(page, "than").first.click()
    expect(field).to_have_value(TWICE.replace("then", "than", 1))
    look_up(page, "affect")
    expect(page.locator("#common")).to_contain_text("effect")


def test_on_a_phone_undo_is_in_sight_however_long_the_list(open_tab, server):
    page = open_tab(viewport={"width": 360, "height": 640}, has_touch=True, is_mobile=True)
    text = f"{TWICE} " * 5
    field = checked(page, server, text, findings=10)
    button(page, "than").nth(4).tap()
    expect(field).not_to_have_value(text)
    expect(field).not_to_be_focused()  # That would raise the keyboard.
    expect(button(page, "Undo")).to_be_in_viewport(ratio=1)
    button(page, "Undo").tap()
    expect(field).to_have_value(text)


def test_a_double_click_or_a_held_key_makes_one_change(page, server):
    text = "He is taller then me. " * 4
    field = checked(page, server, text, findings=4)
    button(page, "than").first.dblclick(delay=30)
    expect(field).to_have_value(text.replace("then", "than", 1))
    for _ in range(3):
        page.keyboard.down("Enter")
    page.keyboard.up("Enter")
    expect(field).to_have_value(text.replace("then", "than", 2))
    button(page, "than").first.click()
    expect(field).to_have_value(text.replace("then", "than", 3))


def test_an_underlined_word_can_be_retyped(page, server):
    field = checked(page, server)
    click_underline(page)
    expect(page.locator("#menu")).to_be_visible()
    expect(field).to_be_focused()
    page.keyboard.press("Delete")
    page.keyboard.type("a")
    expect(field).to_have_value(TWICE.replace("then", "than", 1))
    expect(page.locator("#menu")).to_be_hidden()


def test_undo_and_redo_go_word_by_word(page, server):
    page.goto(server.url)
    field = page.get_by_role("textbox")
    field.press_sequentially("He is taller")
    for _ in range(3):
        page.keyboard.press("Backspace")
    for expected in "He is taller", "He is ", "He ", "":
        page.keyboard.press("ControlOrMeta+z")
        expect(field).to_have_value(expected)
    for expected in "He ", "He is ":
        page.keyboard.press("ControlOrMeta+Shift+z")
        expect(field).to_have_value(expected)
    field.dispatch_event("keydown", {"key": "я", "code": "KeyZ", "ctrlKey": True})
    expect(field).to_have_value("He ")


def test_undo_and_redo_retrace_any_editing(page, server):
    page.goto(server.url)
    field = page.get_by_role("textbox")
    field.fill("aa 😀 aa")
    keys = ["a", "a", "b", "Space", "Enter", "Backspace", "Delete", "ArrowLeft", "Shift+ArrowLeft", "Home", "End"]
    states = [field.input_value()]
    for key in random.Random(1).choices(keys, k=50):
        page.keyboard.press(key)
        states.append(field.input_value())
    steps = 0
    while text := field.input_value():
        assert text in states and steps < len(states)
        steps += 1
        page.keyboard.press("ControlOrMeta+z")
    for _ in range(steps):
        page.keyboard.press("Control+y")
    expect(field).to_have_value(states[-1])


def test_ignore_is_for_one_place_which_moves_with_the_text_and_can_be_restored(page, server):
    field = checked(page, server)
    button(page, "Ignore").first.click()
    field.press("ControlOrMeta+Home")
    page.keyboard.insert_text("He is taller then him. ")
    expect(page.locator("#findings .sentence")).to_have_text(["He is taller then him.", "She is older then you."])
    expect(page.locator("#ignored li span")).to_have_text("He is taller then me.")
    button(page, "Restore then").click()
    expect(page.locator("#underlines mark")).to_have_count(3)
    expect(page.locator("#ignored")).to_be_hidden()


def test_a_word_can_be_ignored_everywhere(page, server):
    checked(page, server)
    button(page, "Ignore all").first.click()
    expect(page.locator("#check-status")).to_have_text("No suspect words in this English text. 2 are ignored.")
    expect(page.locator("#ignored li")).to_contain_text("everywhere")
    button(page, "Restore then").click()
    expect(page.locator("#findings li")).to_have_count(2)


def test_the_language_of_a_sample_does_not_stick_but_a_chosen_one_does(page, server):
    page.goto(server.url)
    button(page, "Spanish").click()
    expect(page.locator("#check-status")).to_contain_text("Spanish")
    page.get_by_role("textbox").fill(TWICE)
    expect(page.locator("#check-status")).to_have_text("2 suspect words in this English text.")
    page.get_by_role("link", name="affect / effect").click()
    expect(page.locator("#entry .facts")).to_contain_text("English")
    look_up(page, "casa")
    expect(page.locator("#entry .facts")).to_contain_text("Spanish")
    look_up(page, "principal")
    expect(page.locator("#entry h3")).to_have_text("principal")
    expect(page.locator("#entry .facts")).to_contain_text("Spanish")
    page.get_by_label("Language of the word").select_option("en")
    look_up(page, "real")
    expect(page.locator("#entry h3")).to_have_text("real")
    expect(page.locator("#entry .facts")).to_contain_text("English")


@pytest.mark.parametrize(("last_fast_from", "notes"), [(None, []), (11, [re.compile("only a quick check")])])
def test_a_long_check_shows_how_far_it_has_come(page, server, last_fast_from, notes):
    report = server.post("/v1/check", json={"text": TWICE, "details": True}).json()
    late = {"notes": [{"line": 1, "message": "The deadline of 10 s passed."}], "fast_from": 11}
    held = []
    page.route("**/v1/check", lambda route: held.append(route))

    def answer(report):
        while not held:
            page.wait_for_timeout(20)
        held.pop().fulfill(json=report)

    page.goto(server.url)
    page.get_by_role("textbox").fill(TWICE)
    progress = page.locator("#check progress")
    expect(progress).to_be_visible()
    answer(report | late)
    expect(page.locator("#check-status")).to_contain_text("2 suspect words in this English text. Still reading: 25%")
    expect(progress).to_have_attribute("value", "0.25")
    expect(page.locator("#notes")).to_be_empty()
    answer(report | late if last_fast_from else report)
    expect(progress).to_be_hidden()
    expect(page.locator("#notes li")).to_have_text(notes)
    expect(page.locator("main")).not_to_contain_text("deadline")


def test_a_text_past_the_limit_is_kept_and_refused(page, server):
    page.goto(server.url)
    expect(page.locator("#text-samples")).to_contain_text("English")
    page.get_by_role("textbox").fill("long " * (MAX_TEXT_LENGTH // 5) + "x")
    expect(page.locator("#check-status")).to_contain_text(f"the limit is {MAX_TEXT_LENGTH:,}")


def test_what_is_no_word_gets_a_helpful_message(page, server):
    page.goto(server.url)
    for typed in "😀", "<b>affect</b>", "?!", "😀, 😎":
        look_up(page, " ")
        expect(page.locator("#lookup-status")).to_contain_text("Type a word")
        look_up(page, typed)
        expect(page.locator("#lookup-status")).to_contain_text("does not look like a word")


def test_missing_accents_and_stray_punctuation_are_forgiven(page, server):
    page.goto(server.url)
    meant = {
        "histericas": "histéricas",
        "affect.": "affect",
        "¿arbol, arból?": "árbol / árbol",
        "«lose loose»": "lose / loose",
    }
    for typed, heading in meant.items():
        look_up(page, typed)
        expect(page.locator("#entry h3")).to_have_text(heading)
        expect(page.locator("#lookup-status")).to_contain_text("Showing “")


def drop(page, *names):
    """Drop files, each of which holds TWICE, away from the area that asks for them."""
    files = page.evaluate_handle(
        """([names, text]) => {
            const transfer = new DataTransfer();
            for (const name of names) transfer.items.add(new File([text], name));
            return transfer;
        }""",
        [names, f"😀 {TWICE}"],
    )
    page.locator("h1").dispatch_event("drop", {"dataTransfer": files})


def test_a_document_is_chosen_and_its_copy_downloaded_by_keyboard(page, server, write_document, program):
    page.goto(server.url)
    with page.expect_file_chooser() as chooser:
        tab_to(page, page.get_by_label("Drop a document here"))
        page.keyboard.press("Space")
    chooser.value.set_files(write_document("my essay.docx", "# Growing up\n\nHe is taller *then* me."))
    expect(page.locator("#document-status")).to_have_text("1 suspect word in this English text.")
    expect(page.locator("#document li")).to_contain_text(re.compile("^Paragraph 2.*He is taller then me.*→ than"))
    tab_to(page, page.get_by_role("link", name="Download the annotated copy"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert download.value.suggested_filename == "my essay-paronyms.docx"
    read = [program("pandoc"), "-f", "docx", "-t", "markdown", "--track-changes=all", download.value.path()]
    assert "comment-start" in subprocess.check_output(read, encoding="utf-8")


def test_a_dropped_file_is_checked_or_refused_with_the_way_out(page, server, tmp_path):
    field, status = checked(page, server), page.locator("#document-status")
    expect(page.locator("#drop")).to_contain_text("Up to 20 MB and 500,000 characters.")
    drop(page, f"{MARKUP}.md")
    expect(page.locator("#document mark")).to_have_text(["then", "then"])
    expect(page.locator("#document-name")).to_have_text(f"{MARKUP}.md")
    expect(page.locator("#download")).to_be_hidden()
    for names, message in (["a.doc"], "Save it as .docx"), (["a.docx"], "a.docx"), (["a.md", "b.md"], "at a time"):
        drop(page, *names)
        expect(status).to_contain_text(message)
        expect(page.locator("#document mark")).to_have_count(0)
    (tmp_path / "large.docx").write_bytes(bytes(MAX_DOCUMENT_BYTES + 1))
    page.locator("#file").set_input_files(tmp_path / "large.docx")
    expect(status).to_contain_text("larger than 20 MB")
    expect(field).to_have_value(TWICE)


def test_sure_findings_stand_apart_from_doubtful_ones(page, server):
    page.route("**/v1/check", with_last_finding_doubtful)
    checked(page, server)
    expect(page.locator("#findings h3")).to_have_text(["Almost surely wrong (1)", "Worth a second look (1)"])
    expect(page.locator("#findings .sure .sentence")).to_have_text("He is taller then me.")
    expect(page.locator("#findings .doubtful .reason")).to_contain_text("older than")
    expect(page.locator("#underlines mark").first).to_have_css("text-decoration-style", "wavy")
    expect(page.locator("#underlines mark").last).to_have_css("text-decoration-style", "dashed")


@pytest.mark.parametrize(
    ("locale", "language", "status", "facts"),
    [
        ("es-MX", "es", "2 palabras sospechosas en este texto en inglés.", "Español · sust. fem. sing."),
        ("ru-RU", "ru", "2 подозрительных слова. Язык текста: английский.", "Испанский · сущ. ж. р. ед. ч."),
        ("de-DE", "en", "2 suspect words in this English text.", "Spanish · feminine singular noun"),
    ],
)
def test_the_page_speaks_the_browsers_language(open_tab, server, locale, language, status, facts):
    page = open_tab(locale=locale)
    field = checked(page, server)
    expect(page.locator("html")).to_have_attribute("lang", language)
    expect(page.locator("#check-status")).to_have_text(status)
    look_up(page, "actitud")
    expect(page.locator("#entry .facts")).to_have_text(facts)
    field.fill("Wir haben gestern zusammen einen schönen langen Spaziergang durch unseren Garten gemacht.")
    expect(page.locator("#notes")).to_contain_text({"en": "German", "es": "alemán", "ru": "немецкий"}[language])
    assert ("Look up" in page.locator("body").inner_text()) == (language == "en")


@pytest.mark.parametrize(("scheme", "width", "locale"), [("light", 1280, "en"), ("dark", 320, "ru")])
def test_axe_finds_no_fault(open_tab, server, axe, write_document, scheme, width, locale):
    page = open_tab(color_scheme=scheme, viewport={"width": width, "height": 800}, locale=locale)

    def assert_no_fault():
        violations = page.evaluate("axe.run().then((results) => results.violations)")
        assert [(it["id"], node["html"]) for it in violations for node in it["nodes"]] == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width

    page.route("**/v1/check", with_last_finding_doubtful)
    checked(page, server, f"I should of gone. {TWICE}", findings=3)
    page.evaluate(axe)
    assert_no_fault()
    page.locator("#findings button.plain").first.click()
    look_up(page, "affect")
    page.locator("#file").set_input_files(write_document("essay.odt", TWICE))
    expect(page.locator("#download")).to_be_visible()
    expect(page.locator("#common")).to_be_visible()
    assert_no_fault()
    look_up(page, "эффектный, эффективный")
    expect(page.locator("#comparison")).to_be_visible()
    click_underline(page)
    expect(page.locator("#menu")).to_be_visible()
    assert_no_fault()


def test_markup_stays_text(page, server):
    page.goto(f"{server.url}?word={MARKUP}")
    expect(page.locator("#entry h3")).to_have_text(MARKUP)
    page.get_by_role("textbox").fill(f"He is taller then me, {MARKUP}.")
    expect(page.locator("#findings p")).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0


def test_it_fits_a_phone(page, server):
    page.set_viewport_size({"width": 320, "height": 640})
    page.goto(server.url + "?word=представительными&any_grammar=true")
    page.locator("#others .compare").first.click()
    expect(page.locator("#comparison")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    page.go_back()
    expect(page.locator("#others")).to_be_visible()
    page.get_by_role("textbox").fill("x" * 90 + ". He is taller then me. " + "It is a long way to go. " * 30)
    click_underline(page)
    menu = page.locator("#menu").bounding_box()
    assert 0 <= menu["x"] <= 320 - menu["width"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    # The underlines are right only if their copy of the text wraps as the field does.
    heights = [page.locator(name).evaluate("element => element.scrollHeight") for name in ("#text", "#underlines")]
    assert heights[0] == heights[1]
