// What the kit's commands share.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The installed package, in which all of the kit's scripts are one. */
export const KIT = fileURLToPath(new URL(".", import.meta.url));

/** Something that the lecturer can put right. Its message is all that is shown. */
export class Mistake extends Error {}

/**
 * The names of the folders or the files in `folder`, which need not exist. An editor's hidden files are left out.
 * @param {string} folder
 * @param {"isDirectory" | "isFile"} kind
 */
export function list(folder, kind) {
  const is = (/** @type {string} */ name) => statSync(join(folder, name), { throwIfNoEntry: false })?.[kind]();
  return (existsSync(folder) ? readdirSync(folder) : []).filter((name) => !name.startsWith(".") && is(name)).sort();
}

/**
 * Each folder of lessons under `root`, with the names of its files.
 * @param {string} root
 */
export function lessonsOf(root) {
  return list(join(root, "lessons"), "isDirectory").map((name) => {
    const folder = join(root, "lessons", name);
    return { name: name.replace(/^\d+-/, ""), folder, files: list(folder, "isFile") };
  });
}

/**
 * The path of the outline of the course in `root`.
 * @param {string} root
 */
export function outlineOf(root) {
  const path = join(root, "course.toml");
  if (!existsSync(path)) throw new Mistake(`${path} is not there. To start a course: telegrapher new ${root}`);
  return path;
}
