// Undo and redo. The browser's own would go letter by letter, because it starts a new step whenever the page changes,
// and the underlines change at every key.

const MOST_STEPS = 1000;

/** A step is {undo, redo}, with a `label` if the user is to be told of it. */
export class History {
  #done = [];
  #undone = [];
  #changed;

  constructor(changed) {
    this.#changed = changed;
  }

  get last() {
    return this.#done.at(-1);
  }

  /** Records a step that has been taken. */
  add(step) {
    if (this.#done.push(step) > MOST_STEPS) this.#done.shift();
    this.#undone = [];
    this.#changed();
  }

  take(step) {
    step.redo();
    this.add(step);
  }

  undo() {
    this.#move(this.#done, this.#undone, (step) => step.undo());
  }

  redo() {
    this.#move(this.#undone, this.#done, (step) => step.redo());
  }

  #move(from, to, act) {
    if (!from.length) return;
    to.push(from.pop());
    act(to.at(-1));
    this.#changed();
  }
}

/** The method of History that a key asks for, if any. */
export function historyCommand({ key, code, ctrlKey, metaKey, shiftKey, altKey }) {
  if (altKey || !(ctrlKey || metaKey)) return null;
  // On a Cyrillic layout, the key's place counts.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();
  if (letter === "z") return shiftKey ? "redo" : "undo";
  return letter === "y" && ctrlKey ? "redo" : null;
}
