// How a word and its paronyms look.

import { element } from "./common.js";

const KINDS = {
  literal: ["Literal", "alike in letters"],
  sound: ["Sound", "alike when spoken"],
  morphemic: ["Morphemic", "the same root, other affixes"],
  listed: ["Listed", "paired by the dictionary’s author"],
};
const COLUMNS = ["Paronym", "Grammar", "Morphs", "Distance", "Frequency"];
const FIRST_ROWS = 5;
const HIGHEST_ZIPF = 7;
const LEGEND =
  "Likeliest confusion first. A thin mark stands for missing letters. " +
  "Morphs are those of the dictionary form, with the root in bold and the ending boxed. " +
  "Frequency is on the Zipf scale: 3 is once in a million words, 6 once in a thousand.";

export function heading(answer, language) {
  return [
    element("h3", { lang: language, tabIndex: -1 }, answer.word),
    morphs(answer.split, language),
    element("p", {}, answer.grammar),
  ];
}

/** A table for each kind. `link(word, ...children)` makes the way on to a paronym. */
export function tables(answer, language, link) {
  const made = Object.keys(KINDS).flatMap((kind) => {
    const paronyms = answer.paronyms.filter((paronym) => kind in paronym.kinds);
    return paronyms.length ? table(kind, paronyms.map((paronym) => row(paronym, kind, language, link))) : [];
  });
  return made.length ? [...made, element("p", { className: "note legend" }, LEGEND)] : [];
}

function table(kind, rows) {
  const [title, meaning] = KINDS[kind];
  const body = element("tbody", {}, ...rows.slice(0, FIRST_ROWS));
  const made = element(
    "table",
    { className: kind },
    element("caption", {}, `${title} `, element("span", {}, meaning)),
    element("thead", {}, element("tr", {}, ...COLUMNS.map((name) => element("th", { scope: "col" }, name)))),
    body,
  );
  if (rows.length <= FIRST_ROWS) return [made];
  const more = element("button", { className: "plain" }, `Show all ${rows.length}`);
  more.onclick = () => {
    body.append(...rows.slice(FIRST_ROWS));
    rows[FIRST_ROWS].querySelector("a").focus();
    more.remove();
  };
  return [made, more];
}

function row(paronym, kind, language, link) {
  const letters = paronym.differences.map(([text, differs]) => (differs ? element("mark", { textContent: text }) : text));
  const bar = element("span", { className: "bar" });
  bar.style.setProperty("--share", `${(100 * paronym.frequency) / HIGHEST_ZIPF}%`);
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, link(paronym.word, ...letters)),
    element("td", { className: "grammar" }, paronym.grammar),
    element("td", { className: "morphs" }, morphs(paronym.split, language)),
    element("td", { className: "distance" }, kind === "listed" ? "" : paronym.kinds[kind]),
    element("td", { className: "frequency" }, bar, paronym.frequency ? paronym.frequency.toFixed(1) : "rare"),
  );
}

/** From the notation prefix-[root]-suffix*ending. */
function morphs(split, language) {
  const pieces = (split ?? "").split(/(\[.*?\]|\*[^-]*)/).map((piece) => {
    if (piece.startsWith("[")) return element("b", {}, piece.slice(1, -1));
    return piece.startsWith("*") ? element("i", {}, piece.slice(1)) : piece;
  });
  return element("span", { className: "split", lang: language }, ...pieces);
}
