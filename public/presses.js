// Presses on a still, which are made again on the live figure. Each control of a still is where the live one will be.

/** @typedef {{ x: number, y: number }} Place In pixels from the slot's corner, or on the picture in fractions of it. */
/** @typedef {{ down: PointerEvent, onPicture: boolean, from: Place, to: Place, isOver: boolean }} Press */

/**
 * The presses on each slot, and the clicks on links that set its figure.
 * @type {WeakMap<Element, (Press | HTMLElement)[]>}
 */
const waiting = new WeakMap();

/** @type {(slot: Element, press: Press | HTMLElement) => void} */
function note(slot, press) {
  waiting.set(slot, [...(waiting.get(slot) ?? []), press]);
  slot.setAttribute("data-pressed", "");
  telegrapher.prefetch(slot.getAttribute("data-slot")?.replaceAll("-", "_") ?? "");
}

/**
 * What places are measured in. A still keeps its own proportions within the canvas.
 * @param {Element} slot
 * @param {boolean} onPicture
 */
function measure(slot, onPicture) {
  const box = (onPicture ? (slot.querySelector(".canvas") ?? slot) : slot).getBoundingClientRect();
  if (!onPicture) return new DOMRect(box.x, box.y, 1, 1);
  const image = slot.querySelector("img");
  const proportion = (image && image.naturalWidth / image.naturalHeight) || box.width / box.height;
  const width = Math.min(box.width, box.height * proportion);
  const height = width / proportion;
  return new DOMRect(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
}

/** @param {PointerEvent} down */
function notePress(down) {
  const target = /** @type {Element} */ (down.target);
  const slot = target.closest(".still")?.parentElement;
  // Nobody means to press a control that the still does not show.
  if (!slot || down.button !== 0 || target.closest("figcaption, [data-changed]")) return;
  const onPicture = Boolean(target.closest(".canvas"));
  const placeOf = (/** @type {PointerEvent} */ { clientX, clientY }) => {
    const { x, y, width, height } = measure(slot, onPicture);
    return { x: (clientX - x) / width, y: (clientY - y) / height };
  };
  const press = { down, onPicture, from: placeOf(down), to: placeOf(down), isOver: false };
  note(slot, press);
  const listening = new AbortController();
  const follow = (/** @type {PointerEvent} */ event) => {
    // A finger that starts to scroll has pressed nothing.
    if (event.type === "pointercancel") waiting.get(slot)?.pop();
    else press.to = placeOf(event);
    press.isOver = event.type !== "pointermove";
    if (press.isOver) listening.abort();
  };
  for (const type of /** @type {const} */ (["pointermove", "pointerup", "pointercancel"]))
    addEventListener(type, follow, { signal: listening.signal });
}

/**
 * Takes a click on a link that sets a figure, until the app does. The link shows that it is waiting.
 * @param {MouseEvent} click
 */
function noteLink(click) {
  const link = /** @type {Element} */ (click.target).closest("a[data-set]");
  const slot = document.querySelector(`.slot[data-key="${link?.getAttribute("data-set")}"]`);
  const { app, shown } = document.documentElement.dataset;
  if (!(link instanceof HTMLElement) || !slot || app === undefined || shown !== undefined) return;
  if (click.ctrlKey || click.metaKey || click.shiftKey) return;
  click.preventDefault();
  note(slot, link);
  slot.setAttribute("data-changed", "");
  link.setAttribute("data-pressed", "");
}

export function notePresses() {
  addEventListener("pointerdown", notePress);
  addEventListener("click", noteLink);
}

/**
 * The presses that a slot has had, which it then forgets, and a way to find their places again.
 * @param {Element} slot
 */
export function takePresses(slot) {
  const presses = waiting.get(slot) ?? [];
  waiting.delete(slot);
  return { presses, measure };
}
