// Checking a text: underlines over the field, a list of findings under it, and accepting a suggestion from either.

import { ask, byId, counted, element, say } from "./common.js";
import { afterEdit, inUtf16, surroundings } from "./spans.js";

const PAUSE_MS = 700;
const MOST_LISTED = 200;
const [field, languages, status, menu, list] = ["text", "text-language", "check-status", "menu", "findings"].map(byId);
const ignored = new Set();
let text = "";
let findings = [];
let language = "";
let pause, request, listed;

export function startCheck() {
  byId("check-form").onsubmit = (event) => {
    event.preventDefault();
    check();
  };
  languages.onchange = check;
  field.oninput = edited;
  field.onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) check();
  };
  byId("editor").onscroll = () => menu.togglePopover(false);
  edited();
}

function edited() {
  findings = afterEdit(findings, text, field.value);
  text = field.value;
  draw();
  request?.abort();
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MS);
}

async function check() {
  clearTimeout(pause);
  request?.abort();
  if (!text.trim()) {
    byId("notice").textContent = "";
    return say(status, "");
  }
  const { signal } = (request = new AbortController());
  say(status, "Checking…");
  try {
    const body = JSON.stringify({ text: text.toWellFormed?.() ?? text, lang: languages.value });
    const headers = { "Content-Type": "application/json" };
    const { answer } = await ask("v1/check", { method: "POST", headers, body, signal });
    if (signal.aborted) return;
    findings = inUtf16(answer.findings, text).filter(({ word }) => !ignored.has(word));
    language = answer.lang;
    byId("notice").textContent = answer.notice ?? "";
    draw();
    summarize();
  } catch (error) {
    if (!signal.aborted) say(status, error.message, true);
  }
}

function summarize() {
  const name = [...languages.options].find((option) => option.value === language)?.text ?? language;
  const count = findings.length ? counted(findings.length, "suspect word") : "No suspect words";
  const rest = findings.length > MOST_LISTED ? ` All are underlined, and the first ${MOST_LISTED} are listed.` : "";
  say(status, `${count} in this ${name} text.${rest}`);
}

function draw() {
  // A check that confirms what is shown must not take the focus or the menu away.
  const state = JSON.stringify([text, findings.map(({ start, suggestions }) => [start, suggestions])]);
  if (state === listed) return;
  listed = state;
  const focused = [...list.children].findIndex((item) => item.contains(document.activeElement));
  menu.togglePopover(false);
  drawUnderlines();
  list.replaceChildren(...findings.slice(0, MOST_LISTED).map(listItem));
  if (focused >= 0) focusFinding(focused);
}

function drawUnderlines() {
  const copy = document.createDocumentFragment();
  let done = 0;
  for (const finding of findings) {
    const mark = element("mark", {}, text.slice(finding.start, finding.end));
    mark.onclick = () => openMenu(mark, finding);
    copy.append(text.slice(done, finding.start), mark);
    done = finding.end;
  }
  // The line break keeps an empty last line from collapsing.
  copy.append(`${text.slice(done)}\n`);
  byId("underlines").replaceChildren(copy);
}

function listItem(finding, place) {
  const [before, word, after] = surroundings(finding, text);
  return element(
    "li",
    {},
    element("p", { lang: language }, before, element("mark", {}, word), after),
    element("div", { className: "choices" }, ...choices(finding, () => focusFinding(place))),
  );
}

function focusFinding(place) {
  ((list.children[place] ?? list.lastChild)?.querySelector("button") ?? field).focus();
}

function openMenu(mark, finding) {
  menu.replaceChildren(...choices(finding, () => field.focus({ preventScroll: true })));
  menu.togglePopover(true);
  const { left, bottom } = mark.getBoundingClientRect();
  const furthest = document.documentElement.clientWidth - menu.offsetWidth - 8;
  menu.style.left = `${scrollX + Math.max(8, Math.min(left, furthest))}px`;
  menu.style.top = `${scrollY + bottom + 8}px`;
  menu.firstChild.focus();
}

function choices(finding, moveOn) {
  const button = (label, properties, act) => {
    const onclick = () => {
      act();
      summarize();
      moveOn();
    };
    return element("button", { type: "button", onclick, ...properties }, label);
  };
  return [
    ...finding.suggestions.map((word) =>
      button(word, { lang: language, title: `Replace ${finding.word} with ${word}` }, () => accept(finding, word)),
    ),
    button("Ignore", { className: "plain", title: `Stop reporting ${finding.word}` }, () => ignore(finding.word)),
  ];
}

function accept({ start, end }, word) {
  field.focus({ preventScroll: true });
  field.setSelectionRange(start, end);
  // Only this deprecated command keeps the browser's undo history.
  if (!document.execCommand("insertText", false, word)) {
    field.setRangeText(word, start, end, "end");
    edited();
  }
}

function ignore(word) {
  ignored.add(word);
  findings = findings.filter((finding) => finding.word !== word);
  draw();
}
