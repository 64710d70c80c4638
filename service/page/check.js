// Checking a text: underlines over the field, a list of findings under it, and accepting or ignoring from either.

import { byId, element } from "./common.js";
import { loadDraft, saveDraft } from "./draft.js";
import { Editor } from "./editor.js";
import { findingGroups, reason } from "./findings.js";
import { History, historyCommand } from "./history.js";
import { Ignored, isRepeated } from "./ignored.js";
import { languageTitle, t } from "./language.js";
import { once } from "./once.js";
import { Reporter } from "./report.js";
import { SAMPLES } from "./samples.js";
import { afterEdit, inUtf16, surroundings } from "./spans.js";
import { drawUnderlines, startUnderlines } from "./underlines.js";

const PAUSE_MS = 700;
const [field, languages, list, lastStep] = ["text", "text-language", "findings", "last-step"].map(byId);
const draft = loadDraft();
const ignored = new Ignored(draft.ignored);
const history = new History(showLastStep);
const editor = new Editor(field, history, edited);
const reporter = new Reporter(byId("check"));
let findings = [];
let longest = Infinity;
let pause, drawn;

export function startCheck() {
  byId("check-form").onsubmit = (event) => {
    event.preventDefault();
    check();
  };
  languages.onchange = () => {
    draft.language = languages.value;
    keep();
    check();
  };
  byId("check").onkeydown = (event) => {
    const command = historyCommand(event);
    if (command) {
      event.preventDefault();
      history[command]();
    } else if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target === field) check();
  };
  lastStep.querySelector("button").onclick = once(() => {
    history.undo();
    if (lastStep.hidden) focusFinding(0, { preventScroll: true });
  });
  // Leaving the page ends a request that is under way.
  addEventListener("pageshow", ({ persisted }) => persisted && check());
  startUnderlines((finding) => [reason(finding), ...choices(finding, () => field.focus({ preventScroll: true }))]);
  editor.open(field.value || (draft.text ?? ""));
  changed();
}

/** Takes up what the server has told of itself. */
export function finishCheck(served, limits) {
  longest = limits.text_length;
  if (served.includes(draft.language)) languages.value = draft.language;
  const buttons = served.filter((lang) => lang in SAMPLES).map((lang) => {
    const onclick = once(() => {
      draft.language = languages.value = "auto";
      editor.replace({ start: 0, end: editor.text.length }, SAMPLES[lang].text);
      field.focus();
      check();
    });
    return element("button", { type: "button", className: "plain", onclick }, languageTitle(lang));
  });
  if (buttons.length) byId("text-samples").append(t("Try an example:"), ...buttons);
}

function edited(edit) {
  findings = afterEdit(findings, edit);
  ignored.follow(edit);
  changed();
}

function changed() {
  byId("text-samples").hidden = Boolean(editor.text);
  reporter.stop();
  draw();
  keep();
  clearTimeout(pause);
  pause = setTimeout(check, PAUSE_MS);
}

function keep() {
  const isKept = saveDraft({ text: editor.text, language: draft.language, ignored: [...ignored.entries] });
  onbeforeunload = isKept || !editor.text ? null : (event) => event.preventDefault();
}

function check() {
  clearTimeout(pause);
  const { text } = editor;
  const length = [...text].length;
  if (!text.trim()) return reporter.clear();
  if (length > longest) {
    return reporter.clear(t("The text has {length} characters, and the limit is {longest}. Check it in parts.", { length, longest }));
  }
  const body = JSON.stringify({ text: text.toWellFormed?.() ?? text, lang: languages.value, details: true });
  const show = (report) => {
    findings = inUtf16(report.findings, text);
    draw();
    summarize();
  };
  reporter.run("v1/check", { headers: { "Content-Type": "application/json" }, body }, { show, length: () => length });
}

const shown = () => findings.filter((finding) => !ignored.hides(finding));

function summarize() {
  const count = shown().length;
  reporter.summarize(count, findings.length - count);
}

function draw() {
  // A check that confirms what is shown must not take the focus or the menu away.
  const state = JSON.stringify([editor.text, [...ignored.entries], shown().map((it) => [it.start, it.suggestions, it.sure])]);
  if (state === drawn) return;
  drawn = state;
  const focused = focusedFinding();
  drawUnderlines(editor.text, shown());
  const describe = (finding) => ({ context: surroundings(finding, editor.text), choices: choices(finding) });
  list.replaceChildren(...findingGroups(shown(), describe));
  byId("ignored").hidden = !ignored.entries.size;
  byId("ignored").querySelector("ul").replaceChildren(...[...ignored.entries].map(ignoredItem));
  if (focused >= 0) focusFinding(focused);
}

const focusedFinding = () => [...list.querySelectorAll("li")].findIndex((item) => item.contains(document.activeElement));

function focusFinding(place, options) {
  const items = [...list.querySelectorAll("li")];
  const undo = lastStep.hidden ? null : lastStep.querySelector("button");
  ((items[place] ?? items.at(-1))?.querySelector("button:enabled") ?? undo ?? field).focus(options);
}

/** A button that takes a step. `moveOn(place)` then puts the focus somewhere, given the finding that had it. */
function stepButton(label, properties, act, moveOn = focusFinding) {
  const onclick = once(() => {
    const place = focusedFinding();
    act();
    summarize();
    moveOn(Math.max(place, 0));
  });
  return element("button", { type: "button", onclick, ...properties }, label);
}

function choices(finding, moveOn) {
  const { word, start, end, lang } = finding;
  const suggestions = finding.suggestions.map((other, place) => {
    const replacement = finding.replacements[place];
    const title = replacement === null ? t("Change this by hand") : t("Replace {word} with {other}", { word, other });
    const accept = () => editor.replace(finding, replacement, t("Replaced “{word}” with “{other}”.", { word, other }));
    return stepButton(other, { lang, title, disabled: replacement === null }, accept, moveOn);
  });
  const plain = (label, act) => stepButton(label, { className: "plain" }, act, moveOn);
  const here = () => setIgnored({ word, lang, start, end }, true, t("Ignored “{word}” in this place.", { word }));
  const everywhere = () => setIgnored({ word, lang }, true, t("Ignored “{word}” everywhere.", { word }));
  return [...suggestions, plain(t("Ignore"), here), isRepeated(finding, shown()) ? plain(t("Ignore all"), everywhere) : ""];
}

function ignoredItem(entry) {
  const { word, lang } = entry;
  const [before, , after] = entry.start === undefined ? ["", "", ""] : surroundings(entry, editor.text);
  const restore = () => setIgnored(entry, false, t("“{word}” is no longer ignored.", { word }));
  return element(
    "li",
    {},
    element("span", { lang }, before, element("b", {}, word), after),
    entry.start === undefined ? element("i", {}, t("everywhere")) : "",
    stepButton(t("Restore"), { className: "plain", ariaLabel: t("Restore {word}", { word }) }, restore),
  );
}

function setIgnored(entry, isIgnored, label) {
  const set = (wanted) => {
    ignored.entries[wanted ? "add" : "delete"](entry);
    draw();
    keep();
    summarize();
  };
  history.take({ label, redo: () => set(isIgnored), undo: () => set(!isIgnored) });
}

function showLastStep() {
  lastStep.hidden = !history.last?.label;
  lastStep.querySelector("span").textContent = history.last?.label ?? "";
}
