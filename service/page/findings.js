// How findings are listed, for a text and for a document: the sure ones first, and the doubtful apart.

import { element } from "./common.js";
import { t } from "./language.js";
import { link } from "./lookup.js";
import { compareLink } from "./words.js";

const MOST_LISTED = 200;

export const certainty = ({ sure }) => (sure ? "sure" : "doubtful");

/** `describe(finding)` gives its `context` as [before, word, after], its `choices`, and any `place` in words. */
export function findingGroups(findings, describe) {
  const sure = findings.filter((finding) => finding.sure);
  const doubtful = findings.filter((finding) => !finding.sure);
  const group = (title, members, room) => {
    if (!members.length) return "";
    const items = members.slice(0, Math.max(room, 0)).map((finding) => item(finding, describe(finding)));
    const count = members.length - items.length;
    return element(
      "div",
      { className: certainty(members[0]) },
      element("h3", {}, `${title} (${members.length})`),
      element("ol", {}, ...items),
      count ? element("div", { className: "note" }, t("{count} more is not listed.|{count} more are not listed.", { count })) : "",
    );
  };
  return [group(t("Almost surely wrong"), sure, MOST_LISTED), group(t("Worth a second look"), doubtful, MOST_LISTED - sure.length)];
}

function item(finding, { context: [before, marked, after], choices, place }) {
  const { word, suggestions, lang } = finding;
  return element(
    "li",
    {},
    place ? element("div", { className: "facts" }, place) : "",
    element("p", { className: "sentence", lang }, before, element("mark", {}, marked), after),
    reason(finding),
    element("div", { className: "choices" }, ...choices, compareLink({ word, other: suggestions[0], lang }, link)),
  );
}

/** The finding's message, with the words that it quotes in bold, and what decided it if the message leaves that out. */
export function reason({ message, because, lang }) {
  const pieces = message.split(/[“«](.*?)[”»]/).map((piece, place) => (place % 2 ? element("b", {}, piece) : piece));
  if (because && !message.includes(because)) pieces.push(" ", element("i", {}, because));
  return element("div", { className: "reason", lang }, ...pieces);
}
