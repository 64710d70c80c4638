// The findings that the user has set aside: at one place, or wherever the word stands.

import { moved } from "./spans.js";

const folded = (word) => word.toLowerCase();

/** An entry has a `word`, and `start` and `end` if it is for one place. */
export class Ignored {
  constructor(entries = []) {
    this.entries = new Set(entries);
  }

  hides({ word, start }) {
    return [...this.entries].some((entry) => folded(entry.word) === folded(word) && (entry.start ?? start) === start);
  }

  /** Moves the places with the text. One that is itself edited is forgotten. */
  follow(edit) {
    for (const entry of this.entries) {
      if (entry.start === undefined) continue;
      const place = moved(entry, edit);
      if (place) Object.assign(entry, place);
      else this.entries.delete(entry);
    }
  }
}

export const isRepeated = (finding, findings) =>
  findings.some((other) => other !== finding && folded(other.word) === folded(finding.word));
