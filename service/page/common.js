// What all parts of the page use.

import { fromServer, t } from "./language.js";

const BUSY = [429, 503];

export const byId = (id) => document.getElementById(id);

/** An element with properties and children. Strings become text nodes, so markup in a word stays text. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function say(status, message, failed = false) {
  status.textContent = message;
  status.classList.toggle("failed", failed);
}

/** The server's JSON answer. A failure is an Error with a message for the reader. */
export async function ask(address, options) {
  const response = await fetch(address, options).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!answer) throw new Error(t("The server does not answer. Is it still running?"));
  if (BUSY.includes(response.status)) throw new Error(t("The server is busy. Try again in a moment."));
  if (!response.ok) throw Object.assign(new Error(fromServer(answer.detail)), { status: response.status });
  return answer;
}
