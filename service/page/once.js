// A button that removes itself lets another slide under the pointer, or take the focus. The second half of a double
// click, or a key that is held down, must not press that one too.

let hasActed = false;

/** Makes a handler that runs once for each gesture. */
export const once = (act) => () => {
  hasActed = true;
  act();
};

function swallowRepeat(event) {
  const isRepeat = event.type === "keydown" ? event.repeat : event.detail > 1;
  if (!isRepeat) {
    hasActed = false;
  } else if (hasActed) {
    event.preventDefault();
    event.stopPropagation();
  }
}

for (const type of ["mousedown", "click", "keydown"]) addEventListener(type, swallowRepeat, { capture: true });
