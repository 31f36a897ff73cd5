// The text of a lesson or of the home page, with a still in each slot. It is parsed once, and the app takes it over.
import manifest from "build:manifest";
import { html } from "./files.js";
import { folder, isSingleFile, parsed, plainPage, wanted } from "./place.js";
import { offerToResume } from "./resume.js";

const root = document.documentElement;
/** Where a live canvas is narrow. crates/site/src/still/mod.rs has the same. */
const NARROW = "(max-width: 599px)";
const DARK = "(prefers-color-scheme: dark)";
/** How long the rest of a text waits for the maths font, without which it would be laid out twice. */
const FONT_PATIENCE_MS = 600;

/** @typedef {{ article: HTMLElement, show(): void }} Text */

/**
 * The texts that came with this document, until they are used.
 * @type {Promise<Map<string, ParentNode>>}
 */
export const included = parsed.then(() => {
  const texts = /** @type {Map<string, ParentNode>} */ (new Map());
  for (const holder of document.querySelectorAll("[data-text]")) {
    const content = holder instanceof HTMLTemplateElement ? holder.content : holder;
    resolveLinks(content, location.href);
    texts.set(holder.getAttribute("data-text") ?? "", content);
  }
  for (const link of document.querySelectorAll("#bar a")) link.setAttribute("href", absolute(link, location.href));
  return texts;
});

/** @type {(link: Element, base: string) => string} */
const absolute = (link, base) => new URL(link.getAttribute("href") ?? "", base).href;

/**
 * Makes the links of a text lead into the app, if anything follows its addresses, and its pictures independent of the
 * document's URL.
 * @param {ParentNode} content
 * @param {string} base
 */
function resolveLinks(content, base) {
  for (const link of content.querySelectorAll("a[data-route]")) {
    const route = link.getAttribute("data-route") ?? "";
    link.setAttribute("href", route.startsWith("#") && "routed" in root.dataset ? route : absolute(link, base));
  }
  if (isSingleFile) return;
  for (const image of content.querySelectorAll("img, source")) {
    const name = image.localName === "img" ? "src" : "srcset";
    image.setAttribute(name, new URL(image.getAttribute(name) ?? "", base).href);
  }
}

/**
 * Fits the stills to the address: to its theme, and to values or controls of its own, which a still would contradict.
 * @param {ParentNode} content
 */
function fitStills(content) {
  const { theme } = root.dataset;
  for (const source of content.querySelectorAll("source")) {
    if (theme === "dark") source.media = source.media.replace(DARK, "(min-width: 0)");
    else if (theme === "light" && source.media.includes(DARK)) source.remove();
  }
  const keys = [...wanted().query.keys()];
  for (const slot of content.querySelectorAll(".slot")) {
    const isChanged = keys.some((key) => key === "controls" || key.startsWith(`${slot.getAttribute("data-key")}.`));
    slot.toggleAttribute("data-changed", isChanged);
  }
}

/**
 * @param {string} name Such as `en/reflection`.
 * @returns {Promise<Text>}
 */
async function load(name) {
  const isIncluded = name === plainPage || (name.endsWith("/index") && !plainPage && !isSingleFile);
  const texts = isIncluded ? await included : undefined;
  let content = texts?.get(name);
  if (content) {
    texts?.delete(name);
  } else {
    const page = new DOMParser().parseFromString(await html(name), "text/html");
    content = page.querySelector("main") ?? page;
    resolveLinks(content, `${folder}${name}.html`);
  }
  fitStills(content);
  offerToResume(content, name.slice(0, 2));
  const [article, nodes] = [content.querySelector("article"), [...content.children]];
  if (!article) throw new Error(`${name} has no article`);
  const show = () => {
    const main = document.getElementById("page");
    if (!document.contains(article)) main?.replaceChildren(...nodes);
    main?.removeAttribute("data-text");
    document.title = article.dataset.title ?? "";
  };
  return { article, show };
}

/**
 * Empties the window of the text that came with the document, unless that is the one `wanted`.
 * @param {string} wanted
 */
export async function clearIncluded(wanted) {
  const texts = await included;
  const main = document.querySelector("main[data-text]");
  const name = main?.getAttribute("data-text") ?? wanted;
  if (name !== wanted) {
    texts.delete(name);
    main?.replaceChildren();
    main?.removeAttribute("data-text");
  }
}

/**
 * Shows a text with only its first screen laid out. Once `font` is there, what is near the screen follows, and the app
 * sees to the rest (src/app/article.rs).
 * @param {Text} text
 * @param {Promise<unknown> | undefined} font
 */
export async function showFromTop(text, font) {
  const { article } = text;
  const isNew = !document.contains(article);
  article.dataset.first = "";
  for (const section of article.querySelectorAll("section")) section.dataset.far = "";
  text.show();
  if (isNew) scrollTo(0, 0);
  for (const block of article.querySelectorAll(":scope > :not(section), section > *")) {
    block.setAttribute("data-near", "");
    // A far section is hidden for a frame when the rest comes, so one on the screen would blink.
    block.closest("section")?.removeAttribute("data-far");
    // A still has only its picture so far.
    if (block.matches(".slot") || block.getBoundingClientRect().bottom > innerHeight) break;
  }
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  await Promise.race([font, new Promise((late) => setTimeout(late, FONT_PATIENCE_MS))]);
  delete article.dataset.first;
}

/**
 * Shows a text at the element `id`. All of it is laid out, since with guessed heights the jump would miss.
 * @param {Text} text
 * @param {string | null} id
 */
export function showAt(text, id) {
  delete text.article.dataset.first;
  for (const section of text.article.querySelectorAll("section")) delete section.dataset.far;
  text.show();
  const place = document.getElementById(id ?? "");
  if (place) scrollTo(0, place.getBoundingClientRect().top + scrollY - 64);
}

/** @type {{ name: string, text: Promise<Text> } | undefined} */
let early;

/**
 * Loads a text before the app has started.
 * @param {string} name
 */
export function earlyText(name) {
  if (early?.name !== name) early = { name, text: load(name) };
  return early.text;
}

/**
 * A text for the app to keep: the early one, if it is that and has arrived.
 * @param {string} name
 */
export function takeText(name) {
  const text = early?.name === name ? early.text.catch(() => load(name)) : load(name);
  early = undefined;
  return text;
}

/**
 * Asks for a page's first still, without waiting for the text that names it.
 * @param {string} name
 * @param {string} key Of its placement.
 */
export function prefetchStill(name, key) {
  const { theme } = root.dataset;
  const dark = theme === "dark" || (theme !== "light" && matchMedia(DARK).matches);
  const variant = `${matchMedia(NARROW).matches ? ".narrow" : ""}${dark ? ".dark" : ""}`;
  const url = `${folder}${name}.${key}${variant}.svg?v=${manifest.pages[name]}`;
  // Only into the browser's cache: as an image it would be read at once, and hold up the text.
  void Promise.allSettled([fetch(url).then((response) => response.blob())]);
}
