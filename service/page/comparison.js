// Two words side by side.

import { element } from "./common.js";
import { grammarName, languageName, languageTitle, listed, LOCALE, t } from "./language.js";
import { frequencyBar, frequencyName, letters, likenesses, line, morphs, phrases } from "./words.js";

const [FIRST_PHRASES, FEWEST_FOLDED] = [10, 5];

/** Each row's name, and its cell for a word. A row that is empty for both words is left out. */
const MEANINGS = {
  [t("Meaning")]: (side, lang) => (side.offensive ? t("An offensive word") : line("meaning", side.meaning, lang)),
  [t("Example")]: (side, lang) => !side.offensive && line("example", side.example, lang),
};
const FACTS = {
  [t("Followed by")]: (side) => side.governs.map((it) => it.replace(/(?<=\+ )\w+$/, grammarName)).join(", "),
  [t("Grammar")]: (side, lang) =>
    side.known ? grammarName(side.grammar) : t("Not in the {language} dictionary.", { language: languageName(lang) }),
  [t("Sounds")]: (side) =>
    side.pronunciation &&
    element("span", {}, element("span", { className: "sounds" }, `/${side.pronunciation}/`), side.guessed ? ` (${t("a guess")})` : ""),
  [t("Morphs")]: (side, lang) => side.split && morphs(side.split, lang),
  [t("Frequency")]: ({ known, word, frequency }) =>
    known && !word.includes(" ") && element("span", {}, frequencyBar(frequency), " ", frequencyName(frequency)),
};

export function heading({ words: [first, second], language, common, rule, kinds, sound, alike, edits }) {
  const name = ({ word, stressed }) => letters([[word, false]], stressed);
  const areKnown = first.known && second.known;
  // A rule's name is English, and the advice says the same in the words' language.
  const ruleName = rule && LOCALE === "en" ? ` (${rule})` : "";
  const unpaired = alike ? t("alike enough to be confused") : areKnown && edits > 2 && t("not paronyms in this dictionary");
  const verdict = common ? t("commonly confused") + ruleName : !Object.keys(kinds).length && unpaired;
  return [
    element("h3", { lang: language, tabIndex: -1 }, ...name(first), element("span", {}, " / "), ...name(second)),
    line("facts", [languageTitle(language), verdict, ...likenesses(kinds, sound)].filter(Boolean).join(" · ")),
  ];
}

export function table({ words, language: lang, shared, advice, scores, tall_man: tallMan }, link) {
  const names = words.map(({ word, differences, stressed }) => {
    const name = Object.assign(link({ word, lang }, ...letters(differences, stressed)), { className: "word", lang });
    return element("th", { scope: "col" }, name);
  });
  const rows = (cellsOf) =>
    Object.entries(cellsOf).flatMap(([name, cellOf]) => row(name, words.map((side) => cellOf(side, lang) || "")));
  return [
    line("advice", advice, lang),
    element(
      "table",
      { id: "comparison" },
      element("thead", {}, element("tr", {}, element("td", {}), ...names)),
      element("tbody", {}, ...rows(MEANINGS), ...company(words, shared.partners, lang), ...rows(FACTS), ...likeness(scores, tallMan)),
    ),
    line("note", inCommon(shared)),
  ];
}

/** A row with a cell for each word, or one cell for both; none if they are empty. */
function row(name, cells) {
  if (!cells.some(Boolean)) return [];
  const made = cells.map((cell) => element("td", { colSpan: 2 / cells.length }, cell));
  return [element("tr", {}, element("th", { scope: "row" }, name), ...made)];
}

/** Each word's own phrases, and those that take either word. */
function company(words, shared, lang) {
  const own = words.map((side) => (side.offensive ? "" : folded(phrases(side.partners, lang))));
  return [...row(t("Used in"), own), ...row(t("With both"), [phrases(shared, lang)])];
}

/** A long list shows its first phrases, so that both words and what they share fit on a screen. */
function folded(list) {
  const rest = [...(list.children ?? [])].slice(FIRST_PHRASES);
  if (rest.length < FEWEST_FOLDED) return list;
  const more = element("button", { className: "plain" }, t("Show all {count}", { count: FIRST_PHRASES + rest.length }));
  for (const item of rest) item.hidden = true;
  more.onclick = () => {
    for (const item of rest) item.hidden = false;
    Object.assign(rest[0], { tabIndex: -1 }).focus();
    more.remove();
  };
  return element("div", {}, list, more);
}

/** The scores of a screen, and the lettering that tells two alike names apart. */
function likeness(scores, tallMan) {
  const text = scores && t("{score} of 100: look {look}, sound {sound}", { ...scores, sound: scores.sound ?? "—" });
  return [...row(t("Tall-man lettering"), tallMan ?? []), ...row(t("Likeness"), [text])];
}

function inCommon({ root, grammar, start, end }) {
  const things = [
    root && t("the root “{root}”", { root }),
    start.length > 1 && t("the beginning “{start}”", { start }),
    end.length > 1 && t("the end “{end}”", { end }),
    grammar.length && t("their grammar ({grammar})", { grammar: grammarName(grammar[0]) }),
  ].filter(Boolean);
  return things.length ? t("They share {things}.", { things: listed(things) }) : "";
}
