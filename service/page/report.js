// Having something checked to its end, and telling the user how that goes and how it went.

import { ask, element, say } from "./common.js";
import { fromServer, languageName, listed, LOCALE, t } from "./language.js";

const HURRIED = /^The deadline/;
const WEAK = /\bweak\b/;

/** Shows a check in the `progress`, `.status`, `.notes` and `.notice` of a part of the page. */
export class Reporter {
  #request;
  #report;
  #lineName;

  constructor(part, lineName = (line) => t("Line {line}", { line })) {
    this.#lineName = lineName;
    const selectors = ["progress", ".status", ".notes", ".notice"];
    [this.progress, this.status, this.notes, this.notice] = selectors.map((selector) => part.querySelector(selector));
  }

  /** Sends a request, and gives each report to `show`, which is to call `summarize`. `length(report)` is the text's. */
  async run(address, options, { show, length, explain = (error) => error.message }) {
    this.stop();
    const { signal } = (this.#request = new AbortController());
    this.progress.removeAttribute("value");
    this.progress.hidden = false;
    say(this.status, t("Checking…"));
    try {
      // The server remembers what its model has read, so after a deadline each request gets further.
      for (let reached = -1; !this.progress.hidden; reached = this.#report.fast_from) {
        const report = await ask(address, { method: "POST", signal, ...options });
        if (signal.aborted) return;
        this.#report = report;
        this.progress.hidden = (report.fast_from ?? -1) <= reached;
        this.progress.value = report.fast_from / (length(report) || 1);
        this.#showNotes();
        show(report);
      }
    } catch (error) {
      if (!signal.aborted) this.clear(explain(error));
    }
  }

  stop() {
    this.#request?.abort();
    this.progress.hidden = true;
  }

  clear(failure = "") {
    this.stop();
    this.#report = null;
    this.notes.replaceChildren();
    this.notice.replaceChildren();
    say(this.status, failure, Boolean(failure));
  }

  summarize(count, ignored = 0) {
    if (!this.#report) return;
    const { checked, languages, notes } = this.#report;
    if (!checked && !count) return say(this.status, t("This text was not checked."), true);
    if (!languages.length) return say(this.status, t("There is nothing to check in this text."));
    const found = count ? t("{count} suspect word|{count} suspect words", { count }) : t("No suspect words");
    const values = { found, languages: listed(languages.map(languageName)) };
    const isWhole = checked && notes.every(({ message }) => HURRIED.test(message));
    const percent = Math.floor(100 * this.progress.value);
    const sentences = [
      isWhole ? t("{found} in this {languages} text.", values) : t("{found} in the {languages} part of this text.", values),
      ignored && t("{count} is ignored.|{count} are ignored.", { count: ignored }),
      !this.progress.hidden && t("Still reading: {percent}% done.", { percent }),
    ];
    say(this.status, sentences.filter(Boolean).join(" "));
  }

  #showNotes() {
    const { notes, notice, model } = this.#report;
    const lasting = notes.filter(({ message }) => this.progress.hidden || !HURRIED.test(message));
    const items = lasting.map(({ line, message }) => {
      const note = inOwnWords(message, this.#report);
      return element("li", {}, line > 1 ? `${this.#lineName(line, this.#report)}: ${note}` : note);
    });
    this.notes.replaceChildren(...items);
    // The notice opens with the notes.
    const opening = notes.map(({ line, message }) => `Line ${line}: ${message}`).join(" ");
    const rest = (notice ?? "").slice(opening.length).trim();
    const isWeak = LOCALE !== "en" && !model && WEAK.test(rest);
    this.notice.textContent = isWeak ? t("This check was made without the context model, so it may miss much.") : fromServer(rest);
  }
}

/** The server's notes are English. Those that any text can get have a wording of the page's own. */
function inOwnWords(message, { lang }) {
  if (HURRIED.test(message)) return t("From here on, the text got only a quick check. Check that part by itself to find more.");
  if (LOCALE === "en") return message;
  if (/^This paragraph, with .* seems to be/.test(message)) return t("This paragraph and others seem to be in another language. They were not checked.");
  if (/^This paragraph seems to be/.test(message)) return t("This paragraph seems to be in another language. It was not checked.");
  if (!/^The text seems to be/.test(message)) return fromServer(message);
  if (lang === "und") return t("The text seems to be in a language that has no dictionary.");
  return t("The text seems to be in {language}. What is in that language was not checked.", { language: languageName(lang) });
}
