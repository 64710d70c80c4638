// The page's own words, in the first of the browser's languages that has them. The English wording is the key.

import * as es from "./strings-es.js";
import * as ru from "./strings-ru.js";

const TRANSLATIONS = { en: { STRINGS: {}, GRAMMAR: {} }, es, ru };
const WORDED_ATTRIBUTES = ["aria-label", "placeholder", "title"];
const WORD_CLASS = /^(.+) (noun|adjective|verb|participle|gerund)$/;

const preferred = navigator.languages.map((code) => code.toLowerCase().split("-")[0]);
export const LOCALE = preferred.find((code) => Object.hasOwn(TRANSLATIONS, code)) ?? "en";
const { STRINGS, GRAMMAR } = TRANSLATIONS[LOCALE];
const plurals = new Intl.PluralRules(LOCALE);
const names = new Intl.DisplayNames(LOCALE, { type: "language" });

/** Translates, and fills in each {name}. Where bars divide the forms "one|few|many", `count` chooses. */
export function t(english, values = {}) {
  const forms = (STRINGS[english] ?? english).split("|");
  const form = forms.at({ one: 0, few: 1 }[plurals.select(values.count)] ?? -1) ?? forms[0];
  return form.replace(/\{(\w+)\}/g, (_, name) => values[name].toLocaleString(LOCALE));
}

export function translatePage() {
  document.documentElement.lang = LOCALE;
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const english = texts.currentNode.data.trim();
    if (Object.hasOwn(STRINGS, english)) texts.currentNode.data = t(english);
  }
  for (const name of WORDED_ATTRIBUTES) {
    for (const worded of document.querySelectorAll(`[${name}]`)) worded.setAttribute(name, t(worded.getAttribute(name)));
  }
}

/** Translates a dictionary's description of grammar, term by term. A term that is not known stays as it is. */
export function grammarName(description) {
  if (LOCALE === "en") return description;
  return description.replace(/[^,; ][^,;]*/g, (part) => {
    const classFirst = part.includes(" or ") && !part.endsWith(" noun") ? part : part.replace(WORD_CLASS, "$2 $1");
    return classFirst.replace(/function word|[\w-]+/g, (term) => (Object.hasOwn(GRAMMAR, term) ? GRAMMAR[term] : term));
  });
}

export function languageName(code) {
  try {
    return names.of(code.replace("_", "-"));
  } catch {
    return code; // A user's own dictionary may have a code that browsers refuse.
  }
}

/** Gives a language's name as it stands alone, with a capital. */
export const languageTitle = (code) => languageName(code).replace(/^./, (first) => first.toUpperCase());

export const listed = (items) => new Intl.ListFormat(LOCALE === "en" ? "en-GB" : LOCALE).format(items);

/** Introduces a message that the server has in English only. */
export const fromServer = (message) => message && t("{message}", { message });
