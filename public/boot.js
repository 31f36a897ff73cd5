// The page's first script: shows the text and the stills, then fetches the app and starts it. docs/delivery.md has the order.
import manifest from "build:manifest";
import { fail, obstacle } from "./failure.js";
import { appScript, renew, wasm } from "./files.js";
import { appUrl, folder, hash, isSingleFile, ownVersion, packageAddress, parsed, plainPage, wanted } from "./place.js";
import { notePresses, takePresses } from "./presses.js";
import { keepPlace } from "./resume.js";
import { clearIncluded, earlyText, included, prefetchStill, showAt, showFromTop, takeText } from "./text.js";
import { keepUnwritten, restoreUnwritten } from "./unwritten.js";

const root = document.documentElement;
const ignore = () => {};
const parts = new Map(Object.entries(manifest.parts));
const hindrance = obstacle();

/** Starts to fetch and compile the modules of a part of the app. */
const modulesOf = (/** @type {string} */ part) =>
  (parts.get(part) ?? []).map((own) => wasm(manifest.modules[own] ?? ""));
/** The app asks again for what fails here, and explains. */
const prefetch = (/** @type {string} */ part) => void Promise.allSettled(modulesOf(part));

/** Sets what the style sheet needs to know of the address. */
function dress() {
  const { lang, query } = wanted();
  root.lang = lang;
  root.dataset.view = query.get("view") ?? "read";
  try {
    root.dataset.theme = query.get("theme") ?? localStorage.getItem("telegrapher-theme") ?? "";
  } catch {
    // Storage is blocked, so the system's theme applies.
  }
}

/** Whether the page opens further down, or as slides, and so needs all its figures at once. */
const isAtOnce = () => root.dataset.view === "present" || wanted().query.has("at") || typeof history.state === "string";

/** Shows the text of the address, if it has one, in place of any other. The app is fetched once that has arrived. */
async function showText() {
  const [address, { lang, lesson, figure, query }] = [hash(), wanted()];
  const isRead = root.dataset.view !== "present" || !manifest.pages[`${lang}/${lesson?.name}.slides`];
  const name = `${lang}/${lesson?.name}${isRead ? "" : ".slides"}`;
  const loading = lesson && !figure ? earlyText(name).catch(ignore) : undefined;
  if (loading && lesson?.still && folder && !isAtOnce()) prefetchStill(name, lesson.still);
  if (!loading) fetchApp();

  await clearIncluded(loading && isRead ? name : "");
  // If it has failed, the app asks again, and explains.
  const text = await loading;
  const font = loading && Promise.allSettled([document.fonts.load('1em "Telegrapher Math"')]);
  fetchApp();
  if (!text || !isRead || hash() !== address || "shown" in root.dataset) return;
  if (isAtOnce()) showAt(text, query.get("at"));
  else await showFromTop(text, font);
}

/** @type {Promise<void> | undefined} */
let starting;

/** Asks for the parts of the app that the address needs (see src/app/content.rs), and starts the app. */
function fetchApp() {
  if (hindrance) return;
  starting ??= startApp().catch(() => fail("lost"));
  if (isSingleFile) return;
  const { lesson, figure } = wanted();
  const placed = lesson?.figures.slice(0, isAtOnce() ? undefined : 1) ?? [];
  for (const name of figure ? [figure] : placed) prefetch(name.replaceAll("-", "_"));
  if (root.dataset.view === "present") prefetch("slides");
  if (figure === "solve") prefetch("homework");
  if (figure === "practice") prefetch(/[?&]level=exam(&|$)/.test(location.hash) ? "exams" : "exercises");
}

async function startApp() {
  // The single file has app.js after this script.
  if (isSingleFile) await parsed;
  const [start, core] = await Promise.all([appScript(), wasm(manifest.core)]);
  await included;
  await start(core).catch(() => fail("stopped"));
}

/** Follows the address, until the app does. */
function open() {
  // Not sooner, since a plain page names its files relative to its own URL.
  if (plainPage && location.hash.startsWith("#/"))
    void included.then(() => history.replaceState(history.state, "", appUrl() + hash()));
  if ("shown" in root.dataset) return;
  dress();
  void showText();
}

/** Lets the reader start, with links that work before the app does. */
function read() {
  root.dataset.routed = "";
  addEventListener("hashchange", open);
  open();
}

/** Has the site kept for use without a network, once the first page is up. A frame leaves that to a visit. */
function keepWhenShown() {
  const keep = async () => navigator.serviceWorker.register(`${folder}worker.js`);
  const observer = new MutationObserver(() => {
    observer.disconnect();
    setTimeout(() => void keep().catch(ignore), 1000);
  });
  if (manifest.keep && parent === window) observer.observe(root, { attributeFilter: ["data-shown"] });
}

/** Other errors than a trap in the wasm may be those of a host's own scripts. */
function reportTraps() {
  const report = (/** @type {unknown} */ error) => error instanceof WebAssembly.RuntimeError && void fail("stopped");
  addEventListener("error", (event) => report(event.error));
  addEventListener("unhandledrejection", (event) => report(event.reason));
}

window.telegrapher = {
  ...{
    course: () => manifest.course,
    takeText,
    hash,
    appUrl,
    packageAddress,
    keepUnwritten,
    keepPlace,
    takePresses,
    modulesOf,
    prefetch,
  },
  fail: () => void fail("stopped"),
};
root.dataset.script = "";
// For a host whose policy blocks the style sheet.
void parsed.then(() => document.getElementById("unstarted")?.remove());
if (ownVersion !== manifest.version) {
  // The page is from the browser's cache, and this script from a later deployment.
  renew((deployment) => deployment === manifest.version).catch(() => fail("lost"));
} else if (hindrance) {
  void fail(hindrance);
  // A plain page is best left as it is, and a disk gives no text.
  if (!plainPage && hindrance !== "disk") read();
} else {
  root.dataset.app = "";
  restoreUnwritten();
  read();
  reportTraps();
  notePresses();
  keepWhenShown();
}
