// Finishes the pages: those that crates/site wrote, the app's, and the single file.
import { extname, posix } from "node:path";
import { gzipSync } from "node:zlib";
import { stamp } from "../../public/version.js";
import { digest, swap } from "./site.js";

/** @typedef {import("./site.js").Site} Site */
/** @typedef {import("build:manifest").Course} Course */

const SHEET = /<link rel="stylesheet"[^>]*>/;
const BOOT = /<!--[^>]*-->\s*<script src="boot.js"><\/script>/;
const MAIN = /<main [^>]*>(.*)<\/main>/s;
const STILL = /(?<=(?:src|srcset)=")(?!\.\.\/)[^"]+\.svg(?=")/g;

const escape = (/** @type {string} */ text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** The wasm's core takes longest, so it starts while the line would wait for the first script. It gives way to all else. */
export const preload = (/** @type {string} */ core) =>
  `<link rel="preload" href="${core}" as="fetch" crossorigin fetchpriority="low">`;

/**
 * `index.html` or `404.html` with the course's title, and with the messages of its languages only.
 * @param {string} html
 * @param {Course} course
 */
export function forCourse(html, { title, languages, url }) {
  const [first = "en"] = languages;
  return swap(html, /<html lang="en">/, `<html lang="${first}">`)
    .replace(/(?<=>)Telegrapher(?=<)/g, () => escape(title[first] ?? ""))
    .replaceAll('href="/"', () => `href="${escape(url ?? "/")}"`)
    .replace(/<p lang="(\w+)">.*?<\/p>/gs, (message, /** @type {string} */ lang) =>
      languages.includes(lang) ? message : "",
    );
}

/**
 * Gives a plain page a version, which covers its stills, and ties it to those and to the style sheet.
 * @param {Site} site
 * @param {string} name Such as `en/reflection`.
 */
export function stampPage(site, name) {
  const path = `${name}.html`;
  const html = swap(site.text(path), "../style.css", `../style.css?v=${digest(site.read("style.css"))}`);
  const version = digest(html, ...[...html.matchAll(STILL)].map(([still]) => site.read(posix.join(name, "..", still))));
  site.write(path, swap(html.replace(STILL, `$&?v=${version}`), "</head>", `${stamp(version)}\n</head>`));
  return version;
}

/**
 * Gives a deck, the index for searching or the written problems a version, by which the app fetches it as it does a page.
 * @param {Site} site
 * @param {string} name
 */
export function stampFragment(site, name) {
  const html = site.text(`${name}.html`);
  site.write(`${name}.html`, swap(html, "</head>", `${stamp(digest(html))}</head>`));
  return digest(html);
}

/**
 * The app's page, with the style sheet and the home page inside, so that they wait for no further request.
 * @param {Site} site
 * @param {{ template: string, css: string, languages: string[], version: string, core: string }} parts
 */
export function appPage(site, { template, css, languages, version, core }) {
  const [first, ...others] = languages.map((lang) => {
    const html = site.text(`${lang}/index.html`);
    // As seen from the folder above.
    const moved = html.replace(/(?<= (?:href|src|srcset)=")(?![a-z]+:)(\.\.\/)?/g, (up) => (up ? "./" : `${lang}/`));
    return { html, holder: `data-text="${lang}/index">${MAIN.exec(moved)?.[1]}` };
  });
  const preview = first?.html.match(/<meta (?:name="(?:description|twitter:card)"|property="og:\w+")[^>]*>/g) ?? [];
  const templates = others.map(({ holder }) => `<template ${holder}</template>`);
  let page = swap(template, BOOT, `<script src="boot.js?v=${version}"></script>${preload(core)}`);
  page = swap(page, SHEET, `${stamp(version)}${preview.join("").replace('"../', '"')}<style>${css}</style>`);
  return swap(page, "></main>", ` ${first?.holder}</main>${templates.join("")}`);
}

/**
 * The app's page with every file inside, where public/files.js looks for them.
 * @param {Site} site
 * @param {{ template: string, css: string, scripts: string[], urls: string[] }} parts
 */
export function singleFile(site, { template, css, scripts, urls }) {
  const dataUrl = (/** @type {string} */ path) => {
    const type = { ".svg": "svg+xml", ".jpg": "jpeg" }[extname(path)] ?? extname(path).slice(1);
    return `data:image/${type};base64,${site.read(path).toString("base64")}`;
  };
  // The download does not offer itself, and the figures start too soon to need stills.
  const alone = (/** @type {string} */ html) =>
    html
      .replace(/<p class="download">.*?<\/p>|<picture>.*?<\/picture>/gs, "")
      .replace(/(?<=src=")\.\.\/(app\/[^"]+)/g, (_, /** @type {string} */ path) => dataUrl(path));
  const files = urls.map((url) => {
    const content = gzipSync(url.includes(".html") ? alone(site.text(url)) : site.read(url), { level: 9 });
    return `<script type="text/plain" data-file="${url}">${content.toString("base64")}</script>\n`;
  });
  // esbuild sees to `</script`; with this too, no title of a lesson can end a script or keep it open.
  const inline = scripts.map((script) => `<script>${script.replaceAll("<!--", "\\x3C!--")}</script>`);
  // It has no plain pages beside it to link to.
  let page = template.replace(/<a href="(?:en|ja)\/index.html">.*?<\/a>/g, "");
  page = swap(page, "</body>", `${files.join("")}</body>`);
  return swap(swap(page, SHEET, `<style>${css}</style>`), BOOT, inline.join(""));
}
