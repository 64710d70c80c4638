// Looking up a word, or comparing two. The address holds the whole query, so it can be shared, and Back works.

import { ask, byId, element, say } from "./common.js";
import * as comparison from "./comparison.js";
import * as entry from "./entry.js";
import { languageName, LOCALE, t } from "./language.js";
import { SAMPLES } from "./samples.js";

const BETWEEN_TWO = /\s*[,/]\s*|\s+vs\.?\s+/;
const MARKUP = /[<>]/;
const [field, languages, anyGrammar, status] = ["word", "word-language", "any-grammar", "lookup-status"].map(byId);
let languagesLoaded, followed;
let latest = 0;
// The list also shows the language of a link that was followed, but only the user's own choice holds for the next word.
let chosenLanguage = "";

export function startLookup(loaded) {
  languagesLoaded = loaded;
  byId("lookup-form").onsubmit = (event) => {
    event.preventDefault();
    go(fromForm(), { isTyped: true });
  };
  field.oninput = () => (languages.value = chosenLanguage);
  anyGrammar.onchange = () => go(fromForm());
  languages.onchange = () => {
    chosenLanguage = languages.value;
    go(fromForm());
  };
  // A jump within the page changes the history too, but not the query.
  addEventListener("popstate", () => location.search === followed || followAddress());
  followAddress();
}

/** A link to a word's entry, or with `other` to a comparison. */
export function link(target, ...children) {
  const made = element("a", { href: address({ ...target, any: anyGrammar.checked }) }, ...children);
  made.onclick = async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const query = { ...target, any: anyGrammar.checked };
    fillForm(query);
    await go(query);
    byId("entry").querySelector("h3")?.focus();
  };
  return made;
}

function fromForm() {
  const typed = field.value.trim();
  const parts = typed.split(BETWEEN_TWO).filter(Boolean);
  const [word, other] = parts.length > 2 || MARKUP.test(typed) ? [typed] : parts;
  return { word, other, lang: languages.value, any: anyGrammar.checked };
}

function fillForm({ word, other, any }) {
  field.value = [word, other].filter(Boolean).join(", ");
  anyGrammar.checked = any;
}

function followAddress() {
  followed = location.search;
  const given = Object.fromEntries(new URLSearchParams(followed));
  const query = { word: given.word, other: given.other, lang: given.lang, any: given.any_grammar === "true" };
  fillForm(query);
  show(query);
}

function address({ word, other, lang, any }) {
  return `?${new URLSearchParams(Object.entries({ word, other, lang, any_grammar: any }).filter(([, value]) => value))}`;
}

async function go(query, options) {
  const shown = await show(query, options);
  if (shown && address(shown) !== location.search) history.pushState(null, "", address(shown));
  followed = location.search;
}

/** Shows the answer, unless a later query has overtaken it. Returns the query that was answered. */
async function show(asked, { isTyped = false } = {}) {
  const turn = ++latest;
  try {
    const [found] = await Promise.all([asked.word && (isTyped ? findBest : find)(asked), languagesLoaded]);
    if (turn !== latest) return null;
    const { query, answer, respelt = "" } = found || { query: asked };
    languages.value = (query.lang && (answer?.lang ?? answer?.language ?? query.lang)) || "";
    if (languages.selectedIndex < 0) languages.value = "";
    document.title = answer ? `${[query.word, query.other].filter(Boolean).join(" / ")} · paronyms` : "paronyms";
    if (!answer) draw([], samples(query.lang), isTyped ? t("Type a word to look it up, or two to compare them.") : "");
    else if (query.other) draw(comparison.heading(answer), comparison.table(answer, link), respelt || notWords(answer.words));
    else draw(entry.heading(answer, link), entry.paronyms(answer, link), `${respelt} ${summary(answer, query.any)}`.trim());
    return answer ? query : null;
  } catch (error) {
    if (turn === latest) draw([], [], error.message, true);
    return null;
  }
}

async function findAsSpelt(query) {
  const { word, other, lang } = query;
  const answer = await ask(
    other ? `v1/compare?${new URLSearchParams({ first: word, second: other, lang: lang || "auto" })}` : `v1/entry${address(query)}`,
  );
  const isKnown = other ? answer.words.every((side) => side.known) : answer.known || answer.paronyms.some((it) => it.common);
  return { query, answer, isKnown };
}

/** A word that is not known may only lack its accents, or have punctuation around it. */
async function find(query) {
  const found = await findAsSpelt(query);
  if (found.isKnown) return found;
  const { word, other, lang } = query;
  const meantBy = async (typed) => typed && ((await ask(`v1/entry${address({ word: typed, lang })}`)).meant ?? typed);
  const meant = other ? await Promise.all([word, other].map(meantBy)) : [found.answer.meant ?? word];
  if (meant[0] === word && meant[1] === other) return found;
  const respelt = t("Showing “{meant}” for “{typed}”.", { meant: meant.join(", "), typed: other ? `${word}, ${other}` : word });
  return { ...(await findAsSpelt({ ...query, word: meant[0], other: meant[1] })), respelt };
}

/** What was typed may be of another language than the chosen one, or be two words with only a space between. */
async function findBest(query) {
  const parts = query.word.split(/\s+/);
  const readings = !query.other && parts.length === 2 ? [query, { ...query, word: parts[0], other: parts[1] }] : [query];
  if (query.lang) readings.push(...readings.map((reading) => ({ ...reading, lang: "" })));
  let first;
  for (const reading of readings) {
    const found = await find(reading);
    if (found.isKnown) return found;
    first ??= found;
  }
  return first;
}

function notWords(sides) {
  const isOdd = sides.some(({ word, known }) => !known && (!/\p{L}/u.test(word) || /[\p{S}[\]{}]/u.test(word)));
  return isOdd ? t("That does not look like a word. Type it in letters alone, without markup or emoji.") : "";
}

function summary({ word, known, paronyms, hidden, lang }, any) {
  const isEmpty = !paronyms.length && !hidden;
  if (!known) {
    const unknown = t("Not in the {language} dictionary.", { language: languageName(lang) });
    const isPhrases = /\S\s+\S+\s+\S/.test(word);
    const hint = isPhrases ? t("To compare two phrases, put a comma between them.") : !any && t("“Any grammar” shows the nearest words.");
    return notWords([{ word, known }]) || (isEmpty && hint ? `${unknown} ${hint}` : unknown);
  }
  if (!isEmpty) return "";
  return any ? t("No paronyms.") : t("No paronyms with the same grammar. Try “Any grammar”.");
}

function samples(chosen) {
  const served = [...languages.options].map((option) => option.value).filter((lang) => lang in SAMPLES);
  served.sort((first, second) => (second === LOCALE) - (first === LOCALE));
  return (served.includes(chosen) ? [chosen] : served).flatMap((lang) => {
    const pairs = SAMPLES[lang].pairs.map(([word, other]) => element("li", { lang }, link({ word, other, lang }, `${word} / ${other}`)));
    return [element("h3", {}, t("Often confused in {language}", { language: languageName(lang) })), element("ol", { className: "samples" }, ...pairs)];
  });
}

function draw(heading, body, message, failed = false) {
  byId("entry").replaceChildren(...heading);
  byId("paronyms").replaceChildren(...body);
  say(status, message, failed);
}
