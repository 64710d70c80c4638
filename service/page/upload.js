// Checking a document that is dropped on the page or chosen, and handing back its annotated copy.

import { byId, element } from "./common.js";
import { findingGroups } from "./findings.js";
import { t } from "./language.js";
import { Reporter } from "./report.js";
import { surroundings } from "./spans.js";

const UNKNOWN_TYPE = 415;
const [part, chooser, download, list] = ["document", "file", "download", "document-findings"].map(byId);
const reporter = new Reporter(part, lineName);
let largest = Infinity;

export function startUpload() {
  chooser.onchange = () => {
    if (chooser.files.length) check(chooser.files[0]);
    chooser.value = ""; // So that the same file can be chosen again, once it is corrected.
  };
  // Anywhere on the page, since a file that misses its target would replace the page.
  const onFiles = (type, act) =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      part.classList.toggle("awaiting", type === "dragover");
      act?.(event.dataTransfer.files);
    });
  onFiles("dragover");
  onFiles("dragleave");
  onFiles("drop", (files) => {
    part.scrollIntoView({ block: "nearest" });
    if (files.length === 1) return check(files[0]);
    begin("");
    reporter.clear(t("Drop one document at a time."));
  });
}

export function stateLimits({ document_bytes, text_length }) {
  largest = document_bytes;
  byId("document-limit").textContent = t("Up to {size} MB and {length} characters.", { size: largest / 1e6, length: text_length });
}

function begin(name) {
  reporter.clear();
  byId("document-name").textContent = name;
  list.replaceChildren();
  offerCopy();
}

function check(file) {
  begin(file.name);
  if (file.size > largest) {
    return reporter.clear(t("The file is larger than {size} MB. Divide it into parts, or leave out its pictures.", { size: largest / 1e6 }));
  }
  const show = (report) => {
    list.replaceChildren(...findingGroups(report.findings, (finding) => describe(finding, report)));
    reporter.summarize(report.findings.length);
    // A copy of a check that still goes on would lack findings.
    if (reporter.progress.hidden) offerCopy(report, file.name);
  };
  const explain = ({ status, message }) =>
    status === UNKNOWN_TYPE ? t("This kind of file cannot be read. Save it as .docx, .odt, .pdf or .txt.") : message;
  const address = `v1/document?${new URLSearchParams({ name: file.name })}`;
  reporter.run(address, { body: file }, { show, explain, length: (report) => report.length });
}

function offerCopy({ annotated, findings = [] } = {}, name = "") {
  URL.revokeObjectURL(download.href);
  download.hidden = !annotated;
  const hint = annotated
    ? t("Each finding is a comment, and each sure one is also a tracked change.")
    : t("Only a .docx or an .odt gets an annotated copy.");
  byId("copy-hint").textContent = findings.length ? hint : "";
  if (!annotated) return;
  const bytes = Uint8Array.from(atob(annotated), (letter) => letter.charCodeAt(0));
  download.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  download.download = name.replace(/(\.\w+)(\.(gz|xz|bz2))?$/i, "-paronyms$1");
}

function describe({ sentence, sentence_start, start, word, suggestions, lang, line, section }, report) {
  const from = [...sentence].slice(0, start - sentence_start).join("").length;
  return {
    context: surroundings({ start: from, end: from + word.length }, sentence),
    choices: [element("span", { className: "proposal", lang }, `→ ${suggestions.join(", ")}`)],
    place: lineName(line, report) + (typeof section === "string" ? ` · ${section}` : ""),
  };
}

/** What the server counts as a line depends on the type. */
function lineName(line, { type }) {
  if (type === "pdf") return t("Page {line}", { line });
  if (type === "epub") return t("Section {line}", { line });
  return ["docx", "odt"].includes(type) ? t("Paragraph {line}", { line }) : t("Line {line}", { line });
}
