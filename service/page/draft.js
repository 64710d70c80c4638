// The text, kept for as long as the tab lives. Nothing stays behind on a shared computer.

const KEY = "paronyms-draft";

export function loadDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY)) ?? {};
  } catch {
    return {}; // The user has forbidden storage.
  }
}

/** Tells whether the draft could be kept. */
export function saveDraft(draft) {
  try {
    // An older draft must not come back in the place of one that is too large.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}
