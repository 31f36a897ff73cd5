// Joins a compiled course and the app into the site. It needs no build tool, so the kit runs it too.
import subsetFont from "subset-font";
import { stamp } from "../../public/version.js";
import { appPage, forCourse, preload, singleFile, stampFragment, stampPage } from "./pages.js";
import { digest, swap } from "./site.js";

/** @typedef {typeof import("build:manifest").default} Manifest */
/** @typedef {import("./site.js").Site} Site */

/** The script by which `trunk serve` reloads the page. */
export const RELOADER = /<script[^>]*>(?:(?!<\/script>).)*__TRUNK_ADDRESS__.*?<\/script>/s;

/**
 * A bundled script with its data, in ASCII that cannot end a `<script>`.
 * @param {string} script
 * @param {object} data
 */
function filled(script, data) {
  const escape = (/** @type {string} */ sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return swap(script, "BUILD_DATA", JSON.stringify(data).replace(/[^ -;=-~]/g, escape));
}

/** @type {(json: Buffer) => unknown} */
const parsed = (json) => JSON.parse(json.toString());

/**
 * @param {Site} site What crates/site wrote. It becomes the site.
 * @param {Site} app From `buildApp`.
 * @param {boolean} keep Whether a service worker is to keep the site. A preview would go stale.
 */
export async function assemble(site, app, keep) {
  const { course, characters } = /** @type {{ course: Manifest["course"], characters: string }} */ (
    parsed(site.take("course.json"))
  );
  const { script, core, modules, parts } = /** @type {Manifest} */ (parsed(app.read("templates/app.json")));
  const template = forCourse(app.text("templates/index.html"), course);
  /** The lessons' own pictures, which crates/site has named by their content. */
  const pictures = [...site.files.keys()].filter((path) => path.startsWith("app/"));
  for (const [path, content] of app.files) if (!path.startsWith("templates/")) site.write(path, content);

  // The MATH table stays, and with it the larger forms of brackets and radicals. Formulas use no alternative glyphs or kerning.
  const options = /** @type {const} */ ({ targetFormat: "woff2", keepFeatures: [], noHinting: true });
  const font = site.add("math.woff2", await subsetFont(app.read("templates/math.woff2"), characters, options));
  const css = swap(app.text("templates/style.css"), "fonts/math.woff2", font);
  site.write("style.css", css);

  const { languages } = course;
  const names = languages.flatMap((lang) =>
    [course.home, ...course.lessons, ...course.references].map(({ name }) => `${lang}/${name}`),
  );
  const pages = Object.fromEntries(names.map((name) => [name, stampPage(site, name)]));
  for (const path of [...site.files.keys()].sort()) {
    const name = /^(\w+\/(?:search-index|.*\.(?:slides|problems)))\.html$/.exec(path)?.[1];
    if (name) pages[name] = stampFragment(site, name);
  }
  const bootScript = (/** @type {string} */ version, /** @type {boolean} */ keep) =>
    filled(app.text("templates/boot.js"), { script, core, modules, parts, course, pages, version, keep });
  const version = digest(template, css, bootScript("", true));
  const boot = `boot.js?v=${version}`;
  const scripts = `../${boot}"></script>${preload(`../${core}`)}`;
  for (const name of names)
    site.write(`${name}.html`, swap(site.text(`${name}.html`), '../boot.js"></script>', scripts));

  site.write("boot.js", `${bootScript(version, keep)}//${stamp(version)}`);
  site.write("index.html", appPage(site, { template, css, languages, version, core }));
  site.write("404.html", forCourse(app.text("templates/404.html"), course));

  /** @type {typeof import("build:offline").files} */
  const fetched = [
    ...[core, ...modules].map((url) => ({ url })),
    ...Object.entries(pages).map(([name, version]) => ({ url: `${name}.html?v=${version}`, version })),
  ];
  const licence = site.text("fonts/LICENSE.txt").replaceAll("*/", "* /");
  const single = singleFile(site, {
    template: template.replace(RELOADER, ""),
    css: `/* The maths font: ${licence} */${swap(css, font, `data:font/woff2;base64,${site.read(font).toString("base64")}`)}`,
    scripts: [bootScript(version, false), site.text(script)],
    urls: fetched.map(({ url }) => url),
  });
  site.write("telegrapher.html", single);

  const files = [
    ...["index.html", boot].map((url) => ({ url, version })),
    ...[script, font, ...pictures].map((url) => ({ url })),
    ...fetched,
  ];
  site.write("worker.js", filled(app.text("templates/worker.js"), { files, version }));
}
