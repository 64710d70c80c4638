"""The page, in Chromium."""

import re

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
    assert sorted(page.locator("#paronyms .word").all_inner_texts()) == sorted(expected)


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
    expect(page.locator("h3")).to_have_text(heading)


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
    page.get_by_role("textbox").fill("We should\nof written, for I don't want to loose touch with them.")
    expect(page.locator("#findings .reason")).to_contain_text(["should have", "not tight"])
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
    expect(page.locator("h3")).to_have_text("world")
    expect(page.locator("h3")).to_be_focused()
    expect(page).to_have_url(server.url + "?word=world&lang=en")
    page.go_back()
    expect(page.locator("h3")).to_have_text("word")
    expect(page.get_by_role("searchbox")).to_have_value("word")
    page.get_by_label("Any grammar").check()
    expect(page).to_have_url(server.url + "?word=word&any_grammar=true")
    page.reload()
    page.get_by_role("button", name="Show all").first.click()
    expect(page.locator("#others").get_by_role("link", name="wordy", exact=True)).to_be_visible()


def test_a_word_of_another_language_changes_the_language(page, server):
    page.goto(server.url + "?word=word&lang=en")
    expect(page.locator("h3")).to_have_text("word")
    page.get_by_role("searchbox").fill("histéricas")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="históricas", exact=True).first.click()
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
    page.locator("#others .compare").first.click()
    expect(page.locator("#comparison")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    page.go_back()
    expect(page.locator("#others")).to_be_visible()
    page.get_by_role("textbox").fill("x" * 90 + ". They travel around the word. " + "It is a long way to go. " * 30)
    page.locator("#underlines mark").click()
    menu = page.locator("#menu").bounding_box()
    assert 0 <= menu["x"] <= 320 - menu["width"]
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    # The underlines are right only if their copy of the text wraps as the field does.
    heights = [page.locator(name).evaluate("element => element.scrollHeight") for name in ("#text", "#underlines")]
    assert heights[0] == heights[1]
