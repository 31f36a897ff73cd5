// Starts the app, shows the lesson's text until the wasm has arrived, and reports a start that fails.
import init from "build:glue";
import manifest from "build:manifest";
import { page, wasm } from "./files.js";
import { fetchPart } from "./parts.js";

const root = document.documentElement;
const ignore = () => {};

function fail() {
  document.getElementById("failure")?.removeAttribute("hidden");
  root.classList.remove("loading");
}

/** @param {unknown} error */
function failIfFatal(error) {
  if (!("started" in root.dataset) || error instanceof WebAssembly.RuntimeError) fail();
}

/**
 * @param {string} name Such as `en/reflection`.
 * @param {string} at The id to scroll to.
 */
async function showText(name, at) {
  const html = await page(`${name}.html`);
  if (root.dataset.view === "present") return;
  const article = new DOMParser().parseFromString(html, "text/html").querySelector("article");
  if (!article || "shown" in root.dataset) return;
  for (const slot of article.querySelectorAll(".slot")) slot.replaceChildren();
  for (const link of article.querySelectorAll("a")) link.href = link.dataset.route ?? link.href;
  article.dataset.early = name;
  document.getElementById("page")?.replaceChildren(article);
  if (at) scrollTo(0, (document.getElementById(at)?.getBoundingClientRect().top ?? 0) + scrollY - 64);
}

/** Has the site kept for use without a network, once the first page is up. A frame leaves that to a visit. */
function keepWhenShown() {
  const keep = async () => navigator.serviceWorker.register("worker.js");
  const observer = new MutationObserver(() => {
    observer.disconnect();
    setTimeout(() => void keep().catch(ignore), 1000);
  });
  if (manifest.keep && parent === window) observer.observe(root, { attributeFilter: ["data-shown"] });
}

Object.assign(window, { telegrapher: { page, fail } });
document.querySelector("#failure button")?.addEventListener("click", () => location.reload());
addEventListener("error", (event) => failIfFatal(event.error), true);
addEventListener("unhandledrejection", (event) => failIfFatal(event.reason));

const [path = "", search] = location.hash.slice(1).split("?");
const steps = path.split("/").filter(Boolean);
const usual = navigator.language.startsWith("ja") ? "ja" : "en";
const [lang = usual, lesson, figure] = steps[0] === "en" || steps[0] === "ja" ? steps : [usual, ...steps];
const query = new URLSearchParams(search);
const presenting = query.get("view") === "present";
root.lang = lang;
root.classList.add("loading");
root.dataset.view = query.get("view") ?? "read";
try {
  root.dataset.theme = query.get("theme") ?? localStorage.getItem("telegrapher-theme") ?? "";
} catch {
  // Storage is blocked, so the system's theme applies.
}

// All that the first page needs is asked for at once. The app asks again for what fails here, and explains.
if (!figure) showText(`${lang}/${lesson ?? "index"}`, query.get("at") ?? "").catch(ignore);
wasm(manifest.core)
  .then((core) => init({ module_or_path: core }))
  .catch(fail);
const parts = [(lesson ?? "home").replace("-", "_"), presenting && "slides", figure === "practice" && "exercises"];
for (const part of parts) if (part) fetchPart(part).catch(ignore);
keepWhenShown();
