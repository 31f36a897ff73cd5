// Makes the presses that a still has had (presses.js) on the live figure that took its place.

/** Of those under a press, the last in this list is on top. */
const TARGETS = [
  ".grips > *",
  ".grips > button",
  ".grips > .handle",
  "label, summary, a, .tool, .action, [type=range]",
];

/**
 * The control at a point, even if that is off the screen by now.
 * @param {Element} slot
 * @param {{ clientX: number, clientY: number }} point
 */
function controlAt(slot, { clientX: x, clientY: y }) {
  const under = TARGETS.flatMap((selector) => [...slot.querySelectorAll(selector)]).filter((control) => {
    const { left, top, right, bottom } = control.getBoundingClientRect();
    const isFolded = control.closest("details:not([open]) > :not(summary)");
    return left <= x && x <= right && top <= y && y <= bottom && !isFolded;
  });
  return under.at(-1);
}

/** @type {(slider: HTMLInputElement, x: number) => void} */
function slide(slider, x) {
  const { left, width } = slider.getBoundingClientRect();
  const thumb = parseFloat(getComputedStyle(slider).getPropertyValue("--thumb")) || 16;
  slider.valueAsNumber = (Number(slider.max) * (x - left - thumb / 2)) / (width - thumb);
  for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
}

/** @param {Element} slot */
export async function replay(slot) {
  const { presses, measure } = telegrapher.takePresses(slot);
  for (const press of presses) {
    // The figure places its handles as it paints.
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    if (press instanceof HTMLElement) {
      press.removeAttribute("data-pressed");
      press.click();
      continue;
    }
    const { x, y, width, height } = measure(slot, press.onPicture);
    const point = (/** @type {import("./presses.js").Place} */ place) => ({
      clientX: x + place.x * width,
      clientY: y + place.y * height,
    });
    const control = controlAt(slot, point(press.from));
    if (!(control instanceof HTMLElement)) continue;
    control.focus({ preventScroll: true });
    if (control instanceof HTMLInputElement) {
      slide(control, point(press.to).clientX);
    } else if (control.matches(".grips > :not(.press)")) {
      const { pointerId, pointerType } = press.down;
      const send = (/** @type {string} */ type, at = press.to) =>
        control.dispatchEvent(new PointerEvent(type, { ...point(at), pointerId, pointerType, bubbles: true }));
      send("pointerdown", press.from);
      // A drag that is still under way goes on.
      send(press.isOver ? "pointerup" : "pointermove");
    } else {
      control.click();
    }
  }
}
