// Keeps the control in use in view beside its figure's pinned picture, also while a phone's keyboard is up.

/** A keyboard takes at least this many pixels. */
const KEYBOARD = 120;
const GAP = 6;

/** The part of the window that a keyboard leaves, where the browser lays the keyboard over the page, as Safari does. */
function uncovered() {
  const seen = window.visualViewport;
  return seen && seen.scale < 1.05 && seen.height < innerHeight - KEYBOARD ? seen : undefined;
}

/**
 * Scrolls until `control` is clear of the picture and the keyboard, and then, as far as it stays so, until all of the
 * picture is in sight.
 * @param {Element | null | undefined} control
 */
function reveal(control) {
  const frame = control?.closest("[data-view=read] .frame");
  const pinned = frame?.querySelector(".pinned");
  if (!control || !frame || !pinned) return;
  const scroller = frame.matches("[data-docked] > *") ? frame : window;
  const seen = uncovered();
  const [top, bottom] = [parseFloat(getComputedStyle(pinned).top), seen ? seen.offsetTop + seen.height : innerHeight];
  // A message about the last entry lies over the foot of the window.
  const foot = bottom - GAP - (frame.querySelector(".outcome")?.clientHeight ?? 0);
  scroller.scrollBy(0, Math.max(0, control.getBoundingClientRect().bottom - foot));
  // The picture moves with the page until it is pinned, so each step measures again.
  let [own, picture] = [control.getBoundingClientRect(), pinned.getBoundingClientRect()];
  scroller.scrollBy(0, Math.min(0, own.top - GAP - (own.left < picture.right ? picture.bottom : top)));
  [own, picture] = [control.getBoundingClientRect(), pinned.getBoundingClientRect()];
  if (picture.top < top) scroller.scrollBy(0, Math.min(0, Math.max(picture.top - top, own.bottom - bottom)));
  else scroller.scrollBy(0, Math.max(0, Math.min(picture.bottom - bottom, own.top - top)));
}

/** Tells the style sheet what is uncovered. */
function measure() {
  const [seen, { style }] = [uncovered(), document.documentElement];
  style.setProperty("--seen", seen ? `${seen.height}px` : "");
  style.setProperty("--seen-top", seen ? `${seen.offsetTop}px` : "");
}

export function keepInView() {
  // A control under a mouse or a finger stays put until it has acted, so that the press does not miss.
  const focused = () => requestAnimationFrame(() => reveal(document.querySelector(".controls :focus-visible")));
  for (const type of ["focusin", "change"]) addEventListener(type, focused);
  /** Only a drag's first move counts: measuring on each would slow it. @type {EventTarget | null} */
  let dragged = null;
  addEventListener("pointerdown", () => (dragged = null));
  for (const type of ["input", "click"]) {
    addEventListener(type, ({ target, isTrusted }) => {
      if (!isTrusted || target === dragged || !(target instanceof Element)) return;
      dragged = target;
      reveal(target.closest(".controls :is(button, input, select)"));
    });
  }
  for (const type of ["resize", "scroll"]) window.visualViewport?.addEventListener(type, measure);
  window.visualViewport?.addEventListener("resize", focused);
}
