// Reads a pack of easily confused words, written by `paronyms export --to pack`. It has no dependencies.
// @ts-self-types="./paronyms.d.mts"

const FORMAT = 1;
const LONGEST_WORD = 100;
const CACHED_WORDS = 20000;

// How well a partner stands. The pack says which grade corrects a word, and which defends it.
const NEAR = 2, CLOSE = 3, IN_PLACE = 4, WHOLE = 5, FIXED = 6, EXACT = 7;

const CASES = ["nom", "gen", "dat", "acc", "ins", "prep"];
const AGREEMENT = [["sg", "pl"], ["m", "f", "n"], CASES];
const MARKED = [...CASES, "m", "f"];
const MODIFIERS = ["ADJ", "ADV", "NUM", "PART"];
const CLOSED_CLASSES = ["AUX", "DET", "PRON", "PREP", "CONJ"];
const BEFORE_A_NOUN = ["DET", "ADJ", "NUM", "PART", "PREP"];
const AGREEING = ["noun", "adjective"];
const GOVERNED = ["object", "complement"];

const LETTERS = String.raw`[\p{L}\p{N}_][\p{L}\p{M}\p{N}_\u00ad\u200b-\u200d\u2060]*`;
// Code in backticks, an address, a word, a blank line, or any other mark.
const TOKEN = new RegExp(
  String.raw`\x60[^\x60\n]{1,200}\x60|(?:https?://|www\.)\S+|${LETTERS}(?:['’ʼ.@]${LETTERS})*|\n[^\S\n]*\n|\S`,
  "gu",
);
const WORD = /^\p{L}[\p{L}\p{M}']*$/u;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;
const BEFORE_A_SENTENCE = /^[.!?…:¿¡"“«„(—*•\n]/;

export function load(pack) {
  if (pack?.format !== FORMAT || !Array.isArray(pack.confusions)) {
    throw new TypeError(
      pack?.format > FORMAT
        ? `The pack has format ${pack.format}, and this reader knows ${FORMAT}. Use the reader written with it.`
        : "This is not a pack. Give load() the parsed JSON of `paronyms export --to pack`.",
    );
  }
  const words = new Words(pack);
  const checker = new Checker(pack, words);
  return {
    language: pack.language,
    lookup: (word) => lookup(words, asString(word, "lookup")),
    check: (text) => checker.check(asString(text, "check")),
  };
}

function lookup(words, typed) {
  const describe = ({ form, sense }) => ({
    word: followCase(words.written(form), typed.trim()),
    meaning: sense.meaning,
    example: sense.example,
    partners: sense.usages.length ? words.partners(sense.usages[0]).map((it) => it.phrase) : [],
    correct: !sense.isWrong,
  });
  return words
    .confusions(normalize(typed.trim().replace(/\s+/g, " ")))
    .map(({ own, other, advice }) => ({ ...describe(other), asked: describe(own), advice }));
}

/** The pack's tables, unpacked as they are needed. */
class Words {
  constructor(pack) {
    this.pack = pack;
    this.merged = Object.entries(pack.merged);
    this.capitals = new Map(Object.entries(pack.capitals));
    this.lexemesByStem = new Map();
    pack.lexemes.forEach((row, lemma) => {
      for (let at = 0; at < row.length; at += 2) append(this.lexemesByStem, row[at], [lemma, row[at + 1]]);
    });
    this.rowsByStem = new Map();
    for (const row of pack.confusions) {
      for (const side of [0, 1]) if (row[6 + side]) append(this.rowsByStem, this.plain(row[3 * side]), [row, side]);
    }
    this.endings = memo((number) => pack.endings[number].split("|"));
    this.partners = memo((number) => this.readPartners(pack.usages[number]));
    this.describe = memo((text) => this.readWord(text));
    this.confusions = memo((text) => this.findConfusions(text));
  }

  /** Write a word without the marks that its language may leave out, such as those of ё. */
  plain(text) {
    return this.merged.reduce((result, [marked, plain]) => result.replaceAll(marked, plain), text);
  }

  written(form) {
    return this.capitals.get(form) ?? form;
  }

  /** Give what an index has under each beginning of a word, with the rest of the word. */
  *underStems(index, text) {
    for (let cut = text.length > LONGEST_WORD ? -1 : text.length; cut >= 0; cut--) {
      for (const found of index.get(text.slice(0, cut)) ?? []) yield [found, text.slice(cut)];
    }
  }

  readWord(spelt) {
    const text = this.plain(spelt);
    const lemmas = [];
    let reading = /^\p{N}/u.test(text) ? [0, "NUM"] : [Number(WORD.test(text))];
    for (const [[lemma, paradigm], ending] of this.underStems(this.lexemesByStem, text)) {
      const row = this.pack.paradigms[paradigm];
      const place = this.endings(row[0]).indexOf(ending) + 1;
      if (place && row[place]) {
        lemmas.push(lemma);
        reading = this.pack.readings[row[place]];
      }
    }
    const tags = reading.slice(1).map((tag) => tag.split("."));
    return {
      text,
      lemmas: lemmas.length ? lemmas : [text],
      tags,
      features: tags.flat(),
      isContent: Boolean(reading[0]) && text.length > 1,
      isMark: !LETTER_OR_DIGIT.test(text),
    };
  }

  findConfusions(typed) {
    const found = new Map();
    for (const [[row, side], ending] of this.underStems(this.rowsByStem, this.plain(typed))) {
      this.endings(row[3 * side + 1]).forEach((its, place) => {
        if (its.length !== ending.length || this.plain(its) !== ending) return;
        const [own, other] = [side, 1 - side].map((it) => ({
          form: row[3 * it] + this.endings(row[3 * it + 1])[place],
          sense: this.sense(row[3 * it + 2]),
        }));
        // A plain letter may stand for a marked one, but the word as it is typed has the last say.
        const maySpell = typed.split("").every((it, at) => it === own.form[at] || it === this.plain(it));
        if (maySpell && other.form !== typed && (own.form === typed || !found.has(other.form))) {
          found.set(other.form, { own, other, need: row[6 + side], advice: this.pack.advice[row[8]] });
        }
      });
    }
    return [...found.keys()].sort().map((form) => found.get(form));
  }

  sense(number) {
    const [meaningNumber, isWrong, ...usages] = this.pack.senses[number];
    const [meaning, example] = this.pack.meanings[meaningNumber];
    return { meaning, example, isWrong, usages };
  }

  readPartners([stem, ...items]) {
    return items.map((item) => {
      const [before, ending = "", after = ""] = item.slice(1).split("~");
      return {
        relation: this.pack.relations[item[0]],
        phrase: before + stem + ending + after,
        form: this.plain(normalize(stem + ending)),
        before: this.inPhrase(before).reverse(),
        after: this.inPhrase(after),
      };
    });
  }

  inPhrase(text) {
    return (normalize(text).match(/[\p{L}\p{N}]+(?:'[\p{L}\p{N}]+)*|-/gu) ?? []).map(this.describe);
  }
}

class Checker {
  constructor(pack, words) {
    this.rules = pack.rules;
    this.words = words;
    this.openers = new Map(Object.entries(pack.openers));
    this.wrongByWord = new Map();
    for (const row of pack.wrong) append(this.wrongByWord, words.plain(row[1].split(/[ -]/)[0]), row);
  }

  check(source) {
    const tokens = tokenize(source);
    const text = tokens.map((it) => this.words.describe(it.text));
    const findings = [];
    for (let at = 0; at < tokens.length; at++) {
      const found = tokens[at].isChecked && (this.wrongPhrase(text, at) ?? this.confusion(tokens, text, at));
      if (found) {
        const [start, end] = [tokens[at].start, tokens[at + found.length - 1].end];
        const word = source.slice(start, end);
        const suggestions = found.forms.map((form) => followCase(this.words.written(form), word));
        findings.push({ start, end, word, suggestions, because: found.because });
        at += found.length - 1;
      }
    }
    return findings;
  }

  wrongPhrase(text, start) {
    for (const row of this.wrongByWord.get(text[start].text) ?? []) {
      const [before, wrong, , after] = row.map((it) => this.words.inPhrase(it));
      const holds = (words, at) => words.every((word, step) => isFormOf(word, text[at + step]));
      let end = start + wrong.length;
      // A verb's object may have adjectives.
      if (after.length === 1 && has(after[0], "NOUN") && !has(this.words.describe(row[1]), "NOUN")) {
        const last = end + this.rules.mostAdjectives;
        while (end < last && !holds(after, end) && text[end] && has(text[end], "ADJ")) end++;
      }
      if (isLiteral(wrong, text, start, 1) && holds(before, start - before.length) && holds(after, end)) {
        return { length: wrong.length, forms: [row[2]], because: `${row[0]} ${row[2]} ${row[3]}`.trim() };
      }
    }
    return null;
  }

  /** Judge the longest phrase that begins at a token first. */
  confusion(tokens, text, start) {
    const longest = Math.min(this.openers.get(text[start].text) ?? 1, tokens.length - start);
    for (let end = start + longest; end > start; end--) {
      const typed = tokens.slice(start, end).map((it) => it.text).join(" ").replaceAll(" - ", "-");
      const found = [];
      for (const { own, other, need } of this.words.confusions(typed)) {
        if (need > EXACT || this.words.plain(other.form) === this.words.plain(typed)) continue;
        const best = this.bestPartner(other, text, start, end);
        if (own.sense.isWrong && !opensNounPhrase(text, end)) {
          found.push({ form: other.form, grade: best.grade, phrase: best.phrase || other.form });
        } else if (best.grade >= need && this.bestPartner(own, text, start, end).grade < this.rules.defence) {
          found.push({ form: other.form, ...best });
        }
      }
      if (found.length) {
        found.sort((first, second) => second.grade - first.grade);
        return { length: end - start, forms: found.map((it) => it.form), because: found[0].phrase };
      }
    }
    return null;
  }

  /** Find the partner that would stand best, were this word in the place of text[start:end]. */
  bestPartner({ form, sense }, text, start, end) {
    const place = { text, start, end, word: this.words.describe(form) };
    let best = { grade: 0, phrase: "" };
    for (const usage of sense.usages) {
      for (const partner of this.words.partners(usage)) {
        const grade = this.grade(partner, place);
        if (grade > best.grade) best = { grade, phrase: partner.phrase };
      }
    }
    return best;
  }

  grade(partner, place) {
    const { text, start, end, word } = place;
    const { before, after } = partner;
    let best = 0, hasContent = false;
    for (const keys of [before, after]) {
      for (const key of keys) {
        if (!key.isContent) continue;
        hasContent = true;
        const last = Math.min(end + this.rules.near, text.length);
        for (let at = Math.max(start - this.rules.near, 0); at < last; at++) {
          if ((at < start || at >= end) && text[at].isContent && sharesLemma(text[at], key)) {
            best = Math.max(best, this.gradeAt(partner, place, key, at, at < start === (keys === before)));
          }
        }
      }
    }
    const length = before.length + after.length;
    if (!length || partner.form !== word.text) return best;
    if (!isLiteral(before, text, start - 1, -1) || !isLiteral(after, text, end, 1)) return best;
    return length > 1 ? EXACT : hasContent ? best : CLOSE;
  }

  /** Grade a partner whose content word `key` is found at text[at]. */
  gradeAt({ relation, form, before, after }, { text, start, end, word }, key, at, isOnItsSide) {
    const isAgreeing = AGREEING.includes(relation);
    if (isAgreeing && !agree(word, text[at])) return NEAR;
    const hasCase = isAgreeing || mayShare(text[at].features, key.features, CASES);
    // The article is what shows a noun in "no sé el porqué", so without one the phrase is another.
    const [own, previous] = [before[0], text[start - 1]];
    const lacksArticle =
      own && form === word.text && has(own, "DET") && previous && !previous.isMark && !has(previous, ...BEFORE_A_NOUN);
    if (isOnItsSide && (hasCase || !GOVERNED.includes(relation)) && !lacksArticle) {
      const skipped = countSkipped(before, text, start - 1, -1) + countSkipped(after, text, end, 1);
      if (!skipped) return relation === "phrase" ? FIXED : WHOLE;
      if (skipped <= this.rules.mostSkipped) return IN_PLACE;
    }
    const between = at < start ? text.slice(at + 1, start) : text.slice(end, at);
    if (!hasCase || between.some((it) => it.isMark && it.text !== "-")) return NEAR;
    // Agreement and case show what belongs together, so the order is free where a language has them.
    const isClose = between.filter((it) => !has(it, "DET")).length < this.rules.close;
    return isClose && (isOnItsSide || has(key, ...MARKED) || relation === "adverb") ? CLOSE : NEAR;
  }
}

/** Walk outwards through a phrase's words, and count the modifiers among them. Any article stands for any other. */
function countSkipped(wanted, text, at, step) {
  let skipped = 0;
  for (const word of wanted) {
    if (has(word, "DET") && !word.isContent) continue;
    for (; text[at] && text[at].text !== word.text && !sharesLemma(text[at], word); at += step) {
      if (has(text[at], "DET") || text[at].text === "-") continue;
      if (!has(text[at], ...MODIFIERS)) return Infinity;
      skipped++;
    }
    if (!text[at]) return Infinity;
    at += step;
  }
  return skipped;
}

const has = (word, ...features) => features.some((it) => word.features.includes(it));
const sharesLemma = (first, second) => first.lemmas.some((it) => second.lemmas.includes(it));
const isLiteral = (words, text, at, step) => words.every((word, n) => text[at + n * step]?.text === word.text);

/** Only a content word in its dictionary form holds in the others: "a habido" is wrong, and "a haber" is not. */
function isFormOf(word, found) {
  if (!found) return false;
  return word.text === found.text || (!has(word, ...CLOSED_CLASSES) && found.lemmas.includes(word.text));
}

/** A mistake that ends in a preposition may be two right phrases: "could of course". */
function opensNounPhrase(text, end) {
  return has(text[end - 1], "PREP") && Boolean(text[end]) && has(text[end], "NOUN") && !has(text[end], "PART");
}

function mayShare(ours, theirs, kind) {
  const [first, second] = [ours, theirs].map((features) => kind.filter((it) => features.includes(it)));
  return !first.length || !second.length || first.some((it) => second.includes(it));
}

function agree(first, second) {
  const match = (ours) => second.tags.some((theirs) => AGREEMENT.every((kind) => mayShare(ours, theirs, kind)));
  return !first.tags.length || !second.tags.length || first.tags.some(match);
}

/** Split a text. A capital inside a sentence marks a name, which serves as context and is not checked. */
function tokenize(source) {
  const tokens = [];
  for (const { 0: typed, index: start } of source.matchAll(TOKEN)) {
    const end = start + typed.length;
    let text = normalize(typed);
    if (text === "-" && ![start - 1, end].every((at) => LETTER_OR_DIGIT.test(source[at] ?? ""))) text = "—";
    const opensSentence = !tokens.length || BEFORE_A_SENTENCE.test(tokens.at(-1).text);
    const isName = typed !== typed.toLowerCase() && (isShouted(typed) ? typed.length <= 3 : !opensSentence);
    if (text) tokens.push({ text, start, end, isChecked: WORD.test(text) && !isName });
  }
  return tokens;
}

/** Spell a word as the pack does: in lower case and NFC, without stress marks or invisible characters. */
function normalize(typed) {
  const lower = typed.toLowerCase();
  if (/^[ -~]*$/.test(lower)) return lower;
  return lower
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"))
    .normalize("NFD")
    .replace(/([аеиоуыэюяіє]\u0308?)[\u0300\u0301]/g, "$1")
    .normalize("NFC")
    .replace(/[’ʼ]/g, "'")
    .replace(/[\u2010\u2011]/g, "-");
}

const isShouted = (typed) => typed === typed.toUpperCase() && /\p{Lu}.*\p{Lu}/u.test(typed);

function followCase(form, typed) {
  const word = typed.includes("’") ? form.replaceAll("'", "’") : form;
  if (isShouted(typed)) return word.toUpperCase();
  return /^\p{Lu}/u.test(typed) ? word[0].toUpperCase() + word.slice(1) : word;
}

function append(map, key, value) {
  if (map.has(key)) map.get(key).push(value);
  else map.set(key, [value]);
}

function memo(compute) {
  const known = new Map();
  return (key) => {
    if (!known.has(key)) {
      if (known.size >= CACHED_WORDS) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key);
  };
}

function asString(value, name) {
  if (typeof value !== "string") throw new TypeError(`${name}() takes a string, not ${typeof value}.`);
  return value;
}
