// Keeping findings at their places in a text.

const CONTEXT_LENGTH = 40;

/** The server counts code points, and JavaScript counts UTF-16 units. Findings come in order. */
export function inUtf16(findings, text) {
  let points = 0;
  let units = 0;
  const advance = (place) => {
    for (; points < place; points++) units += text.codePointAt(units) > 0xffff ? 2 : 1;
    return units;
  };
  return findings.map((finding) => ({ ...finding, start: advance(finding.start), end: advance(finding.end) }));
}

/** The edit that turns one text into another. Where several would do, it is the one that ends at the caret. */
export function difference(before, after, caret) {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let tail = 0;
  while (tail < Math.min(shorter, after.length - caret) && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  while (start + tail < shorter && before[start] === after[start]) start++;
  while (start + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, removed: before.slice(start, before.length - tail), inserted: after.slice(start, after.length - tail) };
}

/** One edit that does the work of two that touch. `between` is the text after the first. */
export function joined(first, second, between) {
  const [firstEnd, secondEnd] = [first.start + first.inserted.length, second.start + second.removed.length];
  const [start, end] = [Math.min(first.start, second.start), Math.max(firstEnd, secondEnd)];
  return {
    start,
    removed: between.slice(start, first.start) + first.removed + between.slice(firstEnd, end),
    inserted: between.slice(start, second.start) + second.inserted + between.slice(secondEnd, end),
  };
}

/** A span's place after an edit, or null if the edit is within it. */
export function moved({ start, end }, edit) {
  if (end <= edit.start) return { start, end };
  if (start < edit.start + edit.removed.length) return null;
  const shift = edit.inserted.length - edit.removed.length;
  return { start: start + shift, end: end + shift };
}

/** The findings that an edit has not touched, moved to their new places. A letter added to a word makes another word. */
export function afterEdit(findings, edit) {
  return findings.flatMap((finding) => {
    const place = moved({ start: finding.start - 1, end: finding.end + 1 }, edit);
    return place ? { ...finding, start: place.start + 1, end: place.end - 1 } : [];
  });
}

/** A few whole words before a finding, the word itself, and a few after, all within its sentence. */
export function surroundings({ start, end }, text) {
  const before = text.slice(Math.max(start - CONTEXT_LENGTH, 0), start);
  const after = text.slice(end, end + CONTEXT_LENGTH);
  const opening = before.replace(/^.*([.!?…]\s+|\n\n)/s, "");
  const closing = after.replace(/([.!?…])\s.*|\n\n.*/s, "$1");
  return [
    opening === before && start > CONTEXT_LENGTH ? before.replace(/^\S*\s*/, "…") : opening,
    text.slice(start, end),
    closing === after && end + CONTEXT_LENGTH < text.length ? after.replace(/\s*\S*$/, "…") : closing,
  ];
}
