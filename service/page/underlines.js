// The underlines, which an invisible copy of the text carries, and the menu that opens at one.

import { byId, element } from "./common.js";
import { certainty } from "./findings.js";

const MARGIN = 8;
const [field, layer, menu] = ["text", "underlines", "menu"].map(byId);
let marked = new Map();

/** `menuFor(finding)` gives the menu's content. The click itself goes to the field, which keeps the caret. */
export function startUnderlines(menuFor) {
  field.addEventListener("click", ({ clientX: x, clientY: y }) => {
    for (const [mark, finding] of field.selectionStart === field.selectionEnd ? marked : []) {
      const box = [...mark.getClientRects()].find((it) => it.left <= x && x <= it.right && it.top <= y && y <= it.bottom);
      if (box) return openMenu(box, menuFor(finding));
    }
  });
  field.addEventListener("keydown", ({ key }) => key === "Tab" || closeMenu());
  byId("editor").onscroll = closeMenu;
}

export function drawUnderlines(text, findings) {
  closeMenu();
  marked = new Map();
  const copy = document.createDocumentFragment();
  let done = 0;
  for (const finding of findings) {
    const mark = element("mark", { className: certainty(finding) }, text.slice(finding.start, finding.end));
    marked.set(mark, finding);
    copy.append(text.slice(done, finding.start), mark);
    done = finding.end;
  }
  // The line break keeps an empty last line from collapsing.
  copy.append(`${text.slice(done)}\n`);
  layer.replaceChildren(copy);
}

function openMenu({ left, bottom }, content) {
  menu.replaceChildren(...content);
  menu.togglePopover(true);
  const furthest = document.documentElement.clientWidth - menu.offsetWidth - MARGIN;
  menu.style.left = `${scrollX + Math.max(MARGIN, Math.min(left, furthest))}px`;
  menu.style.top = `${scrollY + bottom + MARGIN}px`;
}

function closeMenu() {
  menu.togglePopover(false);
}
