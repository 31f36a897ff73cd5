// Cuts a release build into a core and parts (src/app/parts.rs), and gathers the pieces of each part into few files.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "./site.js";

/** @typedef {typeof import("build:manifest").default.parts} Parts */
/** @typedef {{ core: string, glue: string, parts: Parts }} App */

/** A shared piece of this many bytes is worth a request of its own. A smaller one is repeated in each of its parts. */
const WORTH_A_REQUEST = 8000;

const TARGET = process.env.CARGO_TARGET_DIR ?? "target";
const WORK = join(TARGET, "parts");

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const read = (/** @type {string} */ name) => readFileSync(join(WORK, name));

/** Fills `WORK` with the optimised core, glue and pieces, unless it has them: editing a lesson changes no wasm. */
async function cut() {
  const linked = join(TARGET, "wasm32-unknown-unknown/release/telegrapher.wasm");
  const inputs = [linked, "scripts/pack/wasm.js", "scripts/pack/optimise.js"];
  const done = join(WORK, digest(...inputs.map((path) => readFileSync(path))));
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

  const { optimise, optimiseCore, withoutNames } = await import("./optimise.js");
  const { core, glue } = optimiseCore(read("main_bg.wasm"), read("main.js").toString());
  writeFileSync(join(WORK, "core.wasm"), core);
  writeFileSync(join(WORK, "glue.js"), glue);
  for (const piece of new Set(Object.values(needs()).flat())) {
    writeFileSync(join(WORK, `${piece}.small.wasm`), optimise(withoutNames(read(`${piece}.wasm`))));
  }
  writeFileSync(done, "");
}

/** The pieces that each part needs. */
function needs() {
  const needs = /** @type {unknown} */ (JSON.parse(read("needs.json").toString()));
  return /** @type {Record<string, string[]>} */ (needs);
}

/**
 * An otherwise empty wasm module that carries each piece as a custom section under its name.
 * @param {string[]} pieces
 * @param {(piece: string) => Buffer} bytes
 */
function holder(pieces, bytes) {
  /** @type {(n: number) => number[]} */
  const leb128 = (n) => (n < 0x80 ? [n] : [(n & 0x7f) | 0x80, ...leb128(n >> 7)]);
  const sized = (/** @type {Buffer} */ content) => Buffer.concat([Buffer.from(leb128(content.length)), content]);
  const section = (/** @type {string} */ piece) => sized(Buffer.concat([sized(Buffer.from(piece)), bytes(piece)]));
  return Buffer.concat([Buffer.from("\0asm\x01\0\0\0"), ...pieces.flatMap((piece) => [Buffer.of(0), section(piece)])]);
}

/**
 * Writes a release build into the site.
 * @param {import("./site.js").Site} site
 * @returns {Promise<App>}
 */
export async function inParts(site) {
  await cut();
  const bytes = (/** @type {string} */ piece) => read(`${piece}.small.wasm`);
  const all = Object.values(needs()).flat();
  const alone = (/** @type {string} */ piece) =>
    all.indexOf(piece) !== all.lastIndexOf(piece) && bytes(piece).length >= WORTH_A_REQUEST;
  /** @type {Parts} */
  const parts = {};
  for (const [part, pieces] of Object.entries(needs())) {
    const together = pieces.filter((piece) => !alone(piece));
    parts[part] = [
      { file: site.add(`${part}.wasm`, holder(together, bytes)), pieces: together },
      ...pieces.filter(alone).map((piece) => ({ file: site.add("shared.wasm", bytes(piece)), pieces: [piece] })),
    ];
  }
  return { core: site.add("core.wasm", read("core.wasm")), glue: read("glue.js").toString(), parts };
}

/**
 * Writes a debug build into the site, as Trunk left it.
 * @param {import("./site.js").Site} site
 * @returns {App}
 */
export function whole(site) {
  const core = site.add("core.wasm", site.read("telegrapher_bg.wasm"));
  return { core, glue: site.read("telegrapher.js").toString(), parts: {} };
}
