// Looking up a word. The address holds the whole query, so it can be shared, and Back works.

import { ask, byId, counted, element, say } from "./common.js";
import { heading, tables } from "./entry.js";

const EXAMPLES = { en: "sensible", es: "histéricas", ru: "эффектный" };
const [field, languages, anyGrammar, status] = ["word", "word-language", "any-grammar", "lookup-status"].map(byId);
let languagesLoaded, followed;
let latest = 0;

export function startLookup(loaded) {
  languagesLoaded = loaded;
  const fromForm = () => ({ word: field.value.trim(), lang: languages.value, any: anyGrammar.checked });
  byId("lookup-form").onsubmit = (event) => {
    event.preventDefault();
    go(fromForm(), { mayChangeLanguage: true });
  };
  languages.onchange = anyGrammar.onchange = () => go(fromForm());
  // A jump within the page changes the history too, but not the query.
  addEventListener("popstate", () => location.search === followed || followAddress());
  followAddress();
}

function followAddress() {
  followed = location.search;
  const given = new URLSearchParams(followed);
  const query = { word: given.get("word") ?? "", lang: given.get("lang") ?? "", any: given.get("any_grammar") === "true" };
  fillForm(query);
  show(query, { mayChangeLanguage: !query.lang });
}

function fillForm({ word, any }) {
  field.value = word;
  anyGrammar.checked = any;
}

function address({ word, lang, any }) {
  return `?${new URLSearchParams({ word, lang, ...(any && { any_grammar: true }) })}`;
}

async function go(query, options) {
  const shown = await show(query, options);
  if (shown && address(shown) !== location.search) history.pushState(null, "", address(shown));
  followed = location.search;
}

/** Shows the answer, unless a later query has overtaken it. Returns the query with the language that answered. */
async function show(query, { mayChangeLanguage = false } = {}) {
  const turn = ++latest;
  try {
    const [found] = await Promise.all([query.word && find(query, mayChangeLanguage), languagesLoaded]);
    if (turn !== latest) return null;
    document.title = found ? `${query.word} · paronyms` : "paronyms";
    if (!found) return showExamples(query);
    const shown = { ...query, lang: found.language };
    languages.value = shown.lang;
    byId("entry").replaceChildren(...heading(found.answer, shown.lang));
    const linkTo = (word, ...children) => link({ ...shown, word }, ...children);
    byId("paronyms").replaceChildren(...tables(found.answer, shown.lang, linkTo));
    say(status, summary(found.answer, query.any));
    return shown;
  } catch (error) {
    if (turn === latest) clear(error.message, true);
    return null;
  }
}

async function find(query, mayChangeLanguage) {
  const inLanguage = (lang) => ask(`v1/paronyms${address({ ...query, lang })}&differences=true`);
  const found = await inLanguage(query.lang);
  if (!mayChangeLanguage || found.answer.known || found.answer.paronyms.length) return found;
  const elsewhere = await inLanguage("auto");
  return elsewhere.answer.known ? elsewhere : found;
}

function summary({ known, paronyms }, any) {
  const count = counted(paronyms.length, "paronym");
  if (!known) {
    const unknown = `Not in the ${languages.selectedOptions[0]?.text ?? ""} dictionary.`;
    if (paronyms.length) return `${unknown} ${count}.`;
    return any ? unknown : `${unknown} “Any grammar” shows the words one letter away.`;
  }
  if (paronyms.length) return any ? `${count}.` : `${count} with the same grammar.`;
  return any ? "No paronyms." : "No paronyms with the same grammar. Try “Any grammar”.";
}

function link(query, ...children) {
  const made = element("a", { href: address(query), lang: query.lang }, ...children);
  made.onclick = async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    fillForm(query);
    await go(query);
    byId("entry").querySelector("h3")?.focus();
  };
  return made;
}

function showExamples(query) {
  clear("");
  const served = [...languages.options].map((option) => option.value);
  if (served.includes(query.lang)) languages.value = query.lang;
  const links = served
    .filter((lang) => lang in EXAMPLES)
    .map((lang) => Object.assign(link({ word: EXAMPLES[lang], lang, any: query.any }, EXAMPLES[lang]), { className: "example" }));
  if (links.length) byId("entry").append(element("p", {}, "Try", ...links.flatMap((made) => [" ", made])));
  return null;
}

function clear(message, failed) {
  byId("entry").replaceChildren();
  byId("paronyms").replaceChildren();
  say(status, message, failed);
}
