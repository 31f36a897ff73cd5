// Keeps the control in use in view beside its figure's pinned picture, also while a phone's keyboard is up.

/** A keyboard takes at least this many pixels. */
const KEYBOARD = 120;
const GAP = 6;

/** The part of the window that a keyboard leaves, where the browser lays the keyboard over the page, as Safari does. */
function uncovered() {
  const seen = window.visualViewport;
  return seen && seen.scale < 1.05 && seen.height < innerHeight - KEYBOARD ? seen : undefined;
}

/** Scrolls the focused control out from under the picture or the keyboard. One under a mouse or a finger stays put. */
function reveal() {
  const control = document.querySelector(".frame .controls :focus-visible");
  const frame = control?.closest(".frame");
  const picture = frame?.querySelector(".pinned")?.getBoundingClientRect();
  if (!control || !frame || !picture || frame.closest(".deck")) return;
  const { top, bottom, left } = control.getBoundingClientRect();
  const seen = uncovered();
  const under = left < picture.right ? top - GAP - picture.bottom : 0;
  const beyond = bottom + GAP - (seen ? seen.offsetTop + seen.height : innerHeight);
  (frame.matches("[data-docked] > *") ? frame : window).scrollBy(0, under < 0 ? under : Math.max(beyond, 0));
}

/** Tells the style sheet what is uncovered. */
function measure() {
  const [seen, { style }] = [uncovered(), document.documentElement];
  style.setProperty("--seen", seen ? `${seen.height}px` : "");
  style.setProperty("--seen-top", seen ? `${seen.offsetTop}px` : "");
}

export function followKeyboard() {
  const soon = () => requestAnimationFrame(reveal);
  addEventListener("focusin", soon);
  for (const type of ["resize", "scroll"]) window.visualViewport?.addEventListener(type, measure);
  window.visualViewport?.addEventListener("resize", soon);
}
