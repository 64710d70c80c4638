// A word's entry: its meaning, the words that it is commonly confused with, and its other paronyms.

import { element } from "./common.js";
import { grammarName, languageName, languageTitle, t } from "./language.js";
import { compareLink, frequencyBar, letters, likenesses, line, morphs, phrases } from "./words.js";

const FIRST_ROWS = 6;
const FIRST_PARTNERS = 8;

/** `link(query, ...children)` makes the way on to another word, or to a comparison. */
export function heading(entry, link) {
  const { word, lang } = entry;
  const facts = [languageTitle(lang), grammarName(entry.grammar), entry.offensive && t("offensive")].filter(Boolean);
  const elsewhere = entry.also_in.flatMap((code, place) => [place ? ", " : "", link({ word, lang: code }, languageName(code))]);
  if (elsewhere.length) elsewhere.unshift(entry.known ? t("Also a word in") : t("It is a word in"), " ");
  return [
    element("h3", { lang, tabIndex: -1 }, ...letters([[word, false]], entry.stressed)),
    entry.split === `[${word.toLowerCase()}]` ? "" : morphs(entry.split, lang),
    line("facts", entry.known && facts.join(" · ")),
    line("meaning", entry.meaning, lang),
    line("example", entry.example, lang),
    phrases(entry.partners.slice(0, FIRST_PARTNERS), lang),
    elsewhere.length ? element("p", { className: "elsewhere" }, ...elsewhere, ".") : "",
  ];
}

export function paronyms(entry, link) {
  const common = entry.paronyms.filter((paronym) => paronym.common);
  const others = entry.paronyms.filter((paronym) => !paronym.common);
  const made = [];
  if (common.length) {
    const cards = common.map((paronym) => card(paronym, entry, link));
    made.push(element("h4", {}, t("Commonly confused with")), element("ol", { id: "common" }, ...cards));
    made.push(...[...new Set(common.map((paronym) => paronym.advice))].map((rule) => line("advice", rule, entry.lang)));
  }
  if (others.length) {
    const rows = others.map((paronym) => row(paronym, entry, link));
    made.push(element("h4", {}, common.length ? t("Other similar words") : t("Similar words")), ...unfolding(rows));
  }
  if (entry.hidden) {
    const hidden = t("{count} offensive word is hidden.|{count} offensive words are hidden.", { count: entry.hidden });
    made.push(element("p", { className: "note" }, hidden));
  }
  return made;
}

function card(paronym, entry, link) {
  return element(
    "li",
    {},
    wordLink(paronym, entry, link),
    compareLink({ word: entry.word, other: paronym.word, lang: entry.lang }, link),
    line("meaning", paronym.meaning, entry.lang),
    line("example", paronym.example, entry.lang) || line("facts", grammarName(paronym.grammar)),
    phrases(paronym.partners, entry.lang),
  );
}

function row(paronym, entry, link) {
  const facts = [...likenesses(paronym.kinds), otherGrammar(paronym.grammar, entry.grammar)].filter(Boolean);
  return element(
    "li",
    {},
    wordLink(paronym, entry, link),
    element("div", {}, line("meaning", paronym.meaning, entry.lang), line("facts", facts.join(" · "))),
    frequencyBar(paronym.frequency),
    compareLink({ word: entry.word, other: paronym.word, lang: entry.lang }, link),
  );
}

/** A paronym's grammar, unless it has a reading that the heading has given. */
function otherGrammar(grammar, given) {
  const isGiven = (reading) => given.split("; ").some((ours) => ours.startsWith(reading) || reading.startsWith(ours));
  return given && grammar.split("; ").some(isGiven) ? "" : grammarName(grammar);
}

function wordLink({ word, differences, stressed }, { lang }, link) {
  return Object.assign(link({ word, lang }, ...letters(differences, stressed)), { className: "word", lang, ariaLabel: word });
}

function unfolding(rows) {
  const list = element("ol", { id: "others" }, ...rows.slice(0, FIRST_ROWS));
  if (rows.length <= FIRST_ROWS) return [list];
  const more = element("button", { className: "plain" }, t("Show all {count}", { count: rows.length }));
  more.onclick = () => {
    list.append(...rows.slice(FIRST_ROWS));
    rows[FIRST_ROWS].querySelector("a").focus();
    more.remove();
  };
  return [list, more];
}
