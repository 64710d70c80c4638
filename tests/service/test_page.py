"""The page, in Chromium."""

import pytest
from playwright.sync_api import expect, sync_playwright

MARKUP = "<img src=x onerror=alert(1)>"
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser(program):
    chromium = program("chromium")
    offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=offline)


@pytest.fixture
def page(browser):
    """A tab that must load nothing from outside and meet no error."""
    page = browser.new_page()
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
    yield page
    page.close()
    assert faults == []


def tab_to(page, target):
    for _ in range(60):
        if target.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail("Tab never reaches it")


def test_paronyms_are_shown_by_kind_with_their_facts(page, server, ru):
    page.goto(server.url + "?word=эффектными&lang=ru")
    row = page.locator("table.morphemic tr", has=page.get_by_role("link", name="эффективными", exact=True))
    [paronym] = [each for each in ru.lookup("эффектными") if each.word == "эффективными"]
    expect(row.locator("mark")).to_have_text("ив")
    expect(row.locator(".grammar")).to_have_text(paronym.grammar)
    expect(row.locator(".split b")).to_have_text(paronym.split.root)
    assert float(row.locator(".frequency").inner_text()) == pytest.approx(paronym.frequency, abs=0.051)
    expect(page.get_by_label("Language of the word")).to_have_value("ru")


def test_moving_on_by_keyboard_going_back_and_sharing(page, server):
    page.goto(server.url)
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.type("word\n")
    tab_to(page, page.get_by_role("link", name="world", exact=True).first)
    page.keyboard.press("Enter")
    expect(page.locator("h3")).to_have_text("world")
    expect(page.locator("h3")).to_be_focused()
    expect(page).to_have_url(server.url + "?word=world&lang=en")
    page.go_back()
    expect(page.locator("h3")).to_have_text("word")
    expect(page.get_by_role("searchbox")).to_have_value("word")
    page.get_by_label("Any grammar").check()
    expect(page).to_have_url(server.url + "?word=word&lang=en&any_grammar=true")
    page.reload()
    page.get_by_role("button", name="Show all").first.click()
    expect(page.locator("table.literal").get_by_role("link", name="wordy", exact=True)).to_be_visible()


def test_a_word_of_another_language_changes_the_language(page, server):
    page.goto(server.url + "?word=word&lang=en")
    expect(page.locator("h3")).to_have_text("word")
    page.get_by_role("searchbox").fill("histéricas")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="históricas").first.click()
    expect(page.locator("h3")).to_have_text("históricas")
    expect(page.get_by_label("Language of the word")).to_have_value("es")


def test_a_refusal_is_shown(page, server):
    page.goto(server.url + "?word=Wort&lang=de")
    expect(page.locator("#lookup-status")).to_contain_text("no dictionary for 'de'")


def test_clicking_an_underline_accepts_a_suggestion_which_can_be_undone(page, server):
    text = "😀 They travel around the word.\n😀 It is known all over the word."
    page.goto(server.url)
    field = page.get_by_role("textbox")
    field.fill(text)
    underlines = page.locator("#underlines mark")
    expect(underlines).to_have_text(["word", "word"])
    underlines.first.click()
    page.locator("#menu").get_by_role("button", name="world", exact=True).click()
    expect(field).to_have_value(text.replace("word", "world", 1))
    expect(underlines).to_have_text(["word"])
    page.locator("#findings").get_by_role("button", name="world", exact=True).click()
    expect(field).to_have_value(text.replace("word", "world"))
    page.keyboard.press("ControlOrMeta+z")
    expect(field).to_have_value(text.replace("word", "world", 1))


def test_accepting_and_ignoring_by_keyboard(page, server):
    page.goto(server.url)
    field = page.get_by_role("textbox")
    tab_to(page, field)
    page.keyboard.insert_text("They travel around the word. It is known all over the word.")
    page.keyboard.press("Control+Enter")
    tab_to(page, page.get_by_role("button", name="world", exact=True).first)
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="world", exact=True)).to_be_focused()
    tab_to(page, page.get_by_role("button", name="Ignore"))
    page.keyboard.press("Enter")
    expect(page.locator("#check-status")).to_have_text("No suspect words in this English text.")
    expect(field).to_have_value("They travel around the world. It is known all over the word.")


def test_markup_stays_text(page, server):
    page.goto(f"{server.url}?word={MARKUP}")
    expect(page.locator("h3")).to_have_text(MARKUP)
    page.get_by_role("textbox").fill(f"They travel around the word, {MARKUP}.")
    expect(page.locator("#findings p")).to_contain_text(MARKUP)
    assert page.locator("img").count() == 0


def test_it_fits_a_phone(page, server):
    page.set_viewport_size({"width": 320, "height": 640})
    page.goto(server.url + "?word=представительными&any_grammar=true")
    expect(page.locator("tbody tr").first).to_be_visible()
    page.get_by_role("textbox").fill("x" * 90 + ". They travel around the word. " + "It is a long way to go. " * 30)
    page.locator("#underlines mark").click()
    menu = page.locator("#menu").bounding_box()
    assert 0 <= menu["x"] <= 320 - menu["width"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    # The underlines are right only if their copy of the text wraps as the field does.
    heights = [page.locator(name).evaluate("element => element.scrollHeight") for name in ("#text", "#underlines")]
    assert heights[0] == heights[1]
