// How the facts of a word look, in an entry and in a comparison.

import { element } from "./common.js";
import { LOCALE, t } from "./language.js";

const HIGHEST_ZIPF = 7;
const HEARD = { same: t("same sounds"), "same but for stress": t("same sounds but for stress"), alike: t("sound alike") };
const FREQUENCIES = [[5, t("very common")], [4, t("common")], [3, t("less common")], [0, t("rare")]];

/** A word's pieces, with those that differ from another word marked, and with the stress marks of `stressed`. */
export function letters(differences, stressed) {
  const marks = (stressed?.match(/.\u0301?/gu) ?? []).map((letter) => (letter.endsWith("\u0301") ? "\u0301" : ""));
  if (marks.length !== differences.flatMap(([text]) => [...text]).length) marks.length = 0;
  return differences.map(([plain, differs]) => {
    const text = [...plain].map((letter) => letter + (marks.shift() ?? "")).join("");
    return differs ? element("mark", { textContent: text }) : text;
  });
}

/** Phrases that show a word's company, or nothing if there are none. */
export const phrases = (partners, lang) =>
  partners.length ? element("ul", { className: "partners", lang }, ...partners.map((it) => element("li", {}, it))) : "";

/** A paragraph, in the page's language unless another is given, or nothing if there is no text. */
export const line = (className, text, lang = LOCALE) => (text ? element("p", { className, lang }, text) : "");

export function compareLink(query, link) {
  return Object.assign(link(query, t("Compare")), { className: "compare", ariaLabel: t("Compare {word} with {other}", query) });
}

/** From the notation prefix-[root]-suffix*ending. */
export function morphs(split, lang) {
  const pieces = (split ?? "").split(/(\[.*?\]|\*[^-]*)/).map((piece) => {
    if (piece.startsWith("[")) return element("b", {}, piece.slice(1, -1));
    return piece.startsWith("*") ? element("i", {}, piece.slice(1)) : piece;
  });
  return element("span", { className: "split", lang }, ...pieces);
}

export const frequencyName = (zipf) => FREQUENCIES.find(([least]) => zipf >= least)[1];

export function frequencyBar(zipf) {
  const title = zipf ? t("{name}: {zipf} on the Zipf scale", { name: frequencyName(zipf), zipf: Math.round(10 * zipf) / 10 }) : t("rare");
  const bar = element("span", { className: "bar", role: "img", title, ariaLabel: title });
  bar.style.setProperty("--share", `${(100 * zipf) / HIGHEST_ZIPF}%`);
  return bar;
}

/** In what ways two words are alike, as short phrases. `heard` is a comparison's verdict on their sounds. */
export function likenesses({ literal, sound, morphemic, similar }, heard) {
  return [
    literal !== undefined && t("{count} letter apart|{count} letters apart", { count: literal }),
    heard ? HEARD[heard] : sound !== undefined && (sound ? t("{count} sound apart|{count} sounds apart", { count: sound }) : HEARD.alike),
    morphemic !== undefined && t("same root"),
    similar !== undefined && t("similar"),
  ].filter(Boolean);
}
