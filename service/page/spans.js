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

/** The findings that an edit has not touched, moved to their new places. */
export function afterEdit(findings, before, after) {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  return findings.flatMap((finding) => {
    if (finding.end < head) return finding;
    if (finding.start <= before.length - tail) return [];
    return { ...finding, start: finding.start + shift, end: finding.end + shift };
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
