/** One of two words that people confuse. */
export interface Sense {
  word: string;
  meaning: string | null;
  example: string | null;
  /** Phrases that show its company, the most typical first. */
  partners: string[];
  /** False for what is never right, such as "should of". */
  correct: boolean;
}

/** A word that people confuse with the one that was asked, in the matching form. */
export interface Confusion extends Sense {
  /** The word that was asked, as against this one. */
  asked: Sense;
  /** The rule in one line, where grammar decides. */
  advice: string | null;
}

export interface Finding {
  /** In UTF-16 units: `text.slice(start, end)` is `word`. */
  start: number;
  end: number;
  word: string;
  /** The best first, in the letter case of the word. */
  suggestions: string[];
  /** The phrase that speaks for the first suggestion. */
  because: string;
}

export interface Paronyms {
  readonly language: string;
  /** The common confusions of a word or a phrase, as people type it. */
  lookup(word: string): Confusion[];
  /** The words of a plain text that stand with a paronym's partner, or in a phrase that is always wrong. */
  check(text: string): Finding[];
}

/** Open a pack that `paronyms export --to pack` wrote, after `JSON.parse`. */
export function load(pack: unknown): Paronyms;
