// Cuts a release build into a core and parts (src/app/parts.rs).
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./site.js";

/** @typedef {typeof import("build:manifest").default.parts} Parts */
/** @typedef {{ core: string, glue: string, modules: string[], parts: Parts }} App */

const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
const WORK = join(TARGET, "parts");

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** A file that crates/split or wasm-bindgen has written. */
function read(/** @type {string} */ name) {
  const path = join(WORK, name);
  if (!existsSync(path)) throw new Error(`${path} was not written. Has wasm-bindgen or wasm_split changed its output?`);
  return readFileSync(path);
}

/** Fills `WORK` with the optimised core, glue and modules, unless it has them: editing a lesson changes no wasm. */
async function cut() {
  const linked = join(TARGET, "wasm32-unknown-unknown/release/telegrapher.wasm");
  const inputs = [linked, "scripts/pack/wasm.js", "scripts/pack/optimise.js", "Cargo.lock", "package-lock.json"];
  for (const name of readdirSync("crates/split/src")) inputs.push(join("crates/split/src", name));
  const settings = [run("wasm-bindgen", "--version"), process.env.KEEP_NAMES ?? ""];
  const done = join(WORK, digest(...inputs.map((path) => readFileSync(path)), ...settings));
  if (existsSync(done)) return;
  rmSync(WORK, { recursive: true, force: true });
  mkdirSync(WORK, { recursive: true });
  writeFileSync(join(WORK, "needs.json"), run("cargo", "run", "-q", "-p", "telegrapher-split", "--", linked, WORK));
  run(
    "wasm-bindgen",
    "--target=web",
    "--keep-lld-exports",
    "--no-demangle",
    "--out-dir",
    WORK,
    join(WORK, "main.wasm"),
  );

  const { optimise } = await import("./optimise.js");
  writeFileSync(join(WORK, "core.small.wasm"), optimise(read("main_bg.wasm")));
  for (const module of new Set(Object.values(needs()).flat())) {
    writeFileSync(join(WORK, `${module}.small.wasm`), optimise(read(`${module}.wasm`)));
  }
  writeFileSync(done, "");
}

/** The modules that each part needs. */
function needs() {
  const needs = /** @type {unknown} */ (JSON.parse(read("needs.json").toString()));
  return /** @type {Record<string, string[]>} */ (needs);
}

/**
 * Writes a release build into the site.
 * @param {import("./site.js").Site} site
 * @returns {Promise<App>}
 */
export async function inParts(site) {
  await cut();
  const add = (/** @type {string} */ module) => site.add(`${module.split(".")[0]}.wasm`, read(`${module}.small.wasm`));
  const modules = [...new Set(Object.values(needs()).flat())];
  const numbers = (/** @type {string[]} */ own) => own.map((module) => modules.indexOf(module));
  return {
    core: add("core"),
    glue: read("main.js").toString(),
    modules: modules.map(add),
    parts: Object.fromEntries(Object.entries(needs()).map(([part, own]) => [part, numbers(own)])),
  };
}

/**
 * Writes a debug build into the site, as Trunk left it.
 * @param {import("./site.js").Site} site
 * @param {import("./site.js").Site} trunk
 * @returns {App}
 */
export function whole(site, trunk) {
  const core = site.add("core.wasm", trunk.read("telegrapher_bg.wasm"));
  return { core, glue: trunk.read("telegrapher.js").toString(), modules: [], parts: {} };
}
