// Where the site is, and which of its pages this document is: the app's, a plain page, or the single file.
import manifest from "build:manifest";

const script = /** @type {HTMLScriptElement} */ (document.currentScript).src;

export const isSingleFile = !script;
/** The site's folder. The single file has none. */
export const folder = script && new URL("./", script).href;
/** The deployment that this document was written for. */
export const ownVersion = script ? new URL(script).searchParams.get("v") : manifest.version;
/** On a plain page its name, such as `en/reflection`. */
export const plainPage = document.documentElement.dataset.page;

/** The URL of the app's page, which a hash can follow. */
export const appUrl = () => (plainPage ? folder : location.href.replace(/#.*/, ""));

/** In a SCORM package, the address that it opens at. */
export const packageAddress = () => document.querySelector('[name="package"]')?.getAttribute("content") ?? undefined;

/** The app's address. A plain page keeps its URL, for search engines, until the reader changes something. */
export function hash() {
  if (!plainPage || location.hash.startsWith("#/")) return location.hash || (packageAddress() ?? "");
  const at = location.hash.slice(1);
  return `#/${plainPage.replace(/\/index$/, "")}${at && `?at=${at}`}`;
}

/** What the address asks for. src/address/route.rs has the full rules. */
export function wanted() {
  const { languages, lessons, references, home } = manifest.course;
  const [path = "", search] = hash().slice(1).split("?");
  const steps = path.split("/").filter(Boolean);
  const usual = navigator.language.startsWith("ja") ? "ja" : "en";
  const [asked = usual, name, figure] = steps[0] === "en" || steps[0] === "ja" ? steps : [usual, ...steps];
  const lang = languages.includes(asked) ? asked : (languages[0] ?? asked);
  const lesson = name ? [...lessons, ...references].find((lesson) => lesson.name === name) : home;
  return { lang, lesson, figure, query: new URLSearchParams(search) };
}

/** Resolves once the document is parsed. This script runs in its head. */
export const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
