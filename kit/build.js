// `telegrapher build`: compiles a course, and replaces its dist/.
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join, sep } from "node:path";
import { Compiler, initSync } from "build:compiler";
import { assemble } from "../scripts/pack/assemble.js";
import { Site } from "../scripts/pack/site.js";
import { KIT, lessonsOf, Mistake, outlineOf } from "./common.js";

/** @param {string} path */
function readText(path) {
  const bytes = readFileSync(path);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Mistake(`${path}:1: error: save this file as UTF-8`);
  }
}

/**
 * The site of the course in `root`.
 * @param {string} root
 * @param {boolean} keep Whether it is to work offline.
 */
export async function compile(root, keep) {
  const outline = outlineOf(root);
  initSync({ module: readFileSync(join(KIT, "compiler.wasm")) });
  const [compiler, site] = [new Compiler(), new Site()];
  // Our home page tells of our lessons, so no other course gets it by itself.
  for (const { folder, files } of [...lessonsOf(root), ...lessonsOf(KIT).filter(({ name }) => name !== "home")]) {
    compiler.folder(folder.replaceAll(sep, "/"));
    for (const name of files) compiler.add(name, readFileSync(join(folder, name)));
  }
  const errors = compiler.compile(readText(outline)).map((line) => line.replace(/^course\.toml/, () => outline));
  compiler.paths().forEach((path, index) => site.write(path, compiler.bytes(index)));
  compiler.free();
  if (errors.length) {
    throw new Mistake(`${errors.join("\n")}\n\n${join(KIT, "docs", "lessons.md")} describes the format.`);
  }
  await assemble(site, Site.from(join(KIT, "app")), keep);
  return site;
}

/** @param {string} root */
export async function build(root) {
  const dist = join(root, "dist");
  if (existsSync(dist) && readdirSync(dist).length && !existsSync(join(dist, "boot.js"))) {
    throw new Mistake(`${dist} holds something other than a built course. Move it away, since a build replaces it.`);
  }
  const site = await compile(root, true);
  // The last good one stays until the new one is whole.
  const work = mkdtempSync(join(root, ".building-"));
  const [fresh, last] = [join(work, "new"), join(work, "old")];
  try {
    site.save(fresh);
    if (existsSync(dist)) renameSync(dist, last);
    renameSync(fresh, dist);
  } finally {
    if (existsSync(last) && !existsSync(dist)) renameSync(last, dist);
    rmSync(work, { recursive: true, force: true });
  }
  console.log(`Wrote ${dist}. Copy all that it holds to any web host.`);
}
