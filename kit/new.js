// `telegrapher new` and `telegrapher copy`: the first files of a course or of a lesson. Neither overwrites anything.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { KIT, lessonsOf, Mistake, outlineOf } from "./common.js";

/** @param {[path: string, content: string | Buffer][]} files All are written, or none. */
function create(files) {
  const taken = files.find(([path]) => existsSync(path));
  if (taken) throw new Mistake(`${taken[0]} is there already, so nothing was written.`);
  for (const [path, content] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: "wx" });
    console.log(`Wrote ${path}`);
  }
}

/**
 * @param {string} root
 * @param {string} lang
 */
export function start(root, lang) {
  const languages = lang === "both" ? ["en", "ja"] : [lang];
  if (!["en", "ja", "both"].includes(lang)) throw new Mistake("--lang takes en, ja or both.");
  const starter = (/** @type {string} */ name) => readFileSync(join(KIT, "starter", name), "utf8");
  // Ours, with another title and one more lesson.
  const outline = readFileSync(join(KIT, "course.toml"), "utf8")
    .replace(/^#.*/, `# The title, the languages, and the lessons in order. Delete a name to leave that lesson out.`)
    .replace(/^title = .*/m, `title = "${lang === "ja" ? "高周波回路" : "High-frequency circuits"}"`)
    .replace(/^languages = .*/m, `languages = ${JSON.stringify(languages).replace(",", ", ")}`)
    .replace(/^(lessons|unnumbered) = \[\s*/gm, '$&"welcome", ')
    // Each would stop the build once its first lesson is left out.
    .replace(/^\[\[parts\]\][^[]*/gm, "");
  /** @type {(own: string) => [string, string]} */
  const page = (own) => [join(root, "lessons", "welcome", `${own}.md`), starter(`${own}.md`)];
  create([[join(root, "course.toml"), outline], ...languages.map(page)]);
  console.log(`To see it: telegrapher serve ${root}`);
}

/**
 * @param {string} root
 * @param {string} lesson
 */
export function copy(root, lesson) {
  outlineOf(root);
  const ours = lessonsOf(KIT);
  const [found, own] = [ours, lessonsOf(root)].map((all) => all.find(({ name }) => name === lesson));
  if (!found) throw new Mistake(`Name one of these lessons: ${ours.map(({ name }) => name).join(", ")}.`);
  if (own) throw new Mistake(`${own.folder} is there already, so nothing was written.`);
  create(found.files.map((name) => [join(root, "lessons", lesson, name), readFileSync(join(found.folder, name))]));
}
