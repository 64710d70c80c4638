// The text field. It turns whatever changes the text into edits, and typing into steps of a word each.

import { difference, joined } from "./spans.js";

const TYPING = /^(insert(Text|CompositionText|LineBreak|Paragraph)|deleteCompositionText|insertFromComposition)$/;
const ERASING = /^deleteContent(Backward|Forward)$/;

export class Editor {
  text = "";
  #field;
  #history;
  #edited;
  #run = null;

  /** `edited(edit)` is told of each change, as {start, removed, inserted}. */
  constructor(field, history, edited) {
    [this.#field, this.#history, this.#edited] = [field, history, edited];
    field.addEventListener("input", (event) => this.#typed(event));
    field.addEventListener("beforeinput", (event) => {
      const command = { historyUndo: "undo", historyRedo: "redo" }[event.inputType];
      if (!command) return;
      event.preventDefault();
      history[command]();
    });
    // A browser may fill the field by itself when the user comes back to the page.
    addEventListener("pageshow", () => this.#typed({}));
  }

  /** Sets the text with which the history begins. */
  open(text) {
    this.#field.value = text;
    this.text = this.#field.value;
  }

  replace({ start, end }, inserted, label) {
    this.#history.take(this.#step({ start, removed: this.text.slice(start, end), inserted }, label));
  }

  #typed({ inputType = "" }) {
    const before = this.text;
    this.text = this.#field.value;
    if (this.text === before) return;
    const edit = difference(before, this.text, this.#field.selectionEnd);
    const kind = TYPING.test(inputType) ? "typing" : ERASING.test(inputType) && "erasing";
    if (this.#continuesRun(edit, kind, before)) {
      this.#run.step.edit = joined(this.#run.step.edit, edit, before);
    } else {
      this.#run = { step: this.#step(edit), kind };
      this.#history.add(this.#run.step);
    }
    this.#edited(edit);
  }

  #continuesRun({ start, removed, inserted }, kind, before) {
    if (!kind || kind !== this.#run?.kind || this.#run.step !== this.#history.last) return false;
    const run = this.#run.step.edit;
    const caret = run.start + run.inserted.length;
    const beginsWord = /\s/.test(before.charAt(start - 1)) && /^\S/.test(inserted) && !removed;
    return start <= caret && caret <= start + removed.length && !beginsWord;
  }

  #step(edit, label) {
    const step = {
      edit,
      label,
      redo: () => this.#apply(step.edit),
      undo: () => this.#apply({ start: step.edit.start, removed: step.edit.inserted, inserted: step.edit.removed }),
    };
    return step;
  }

  #apply(edit) {
    this.#run = null;
    this.#field.setRangeText(edit.inserted, edit.start, edit.start + edit.removed.length, "end");
    this.text = this.#field.value;
    this.#edited(edit);
  }
}
