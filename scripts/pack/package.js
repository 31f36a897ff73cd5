// Writes site.zip and the kit from the last release build. scripts/package runs it.
// Usage: node scripts/pack/package.js <folder with the compiler, from wasm-bindgen> <out>
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { zipSync } from "fflate";
import { buildApp } from "./app.js";
import { Site } from "./site.js";

const [compiler = "", out = ""] = process.argv.slice(2);
const kit = join(out, "kit");
/** The kit has no other dependency, and carries this one, so that it installs without a network. */
const DEPENDENCY = "subset-font";

/** @param {string} folder Of an npm package. */
function described(folder) {
  const description = /** @type {unknown} */ (JSON.parse(readFileSync(join(folder, "package.json"), "utf8")));
  return /** @type {{ version: string, dependencies?: Record<string, string> }} */ (description);
}

/** @param {string} folder An installed package, which goes into the kit with those that it needs. */
function carry(folder) {
  cpSync(folder, join(kit, folder), { recursive: true });
  for (const name of Object.keys(described(folder).dependencies ?? {})) {
    const nested = join(folder, "node_modules", name);
    carry(existsSync(nested) ? nested : join("node_modules", name));
  }
}

rmSync(out, { recursive: true, force: true });
mkdirSync(kit, { recursive: true });
writeFileSync(join(out, "site.zip"), zipSync(Object.fromEntries(Site.from("dist").files)));

(await buildApp(readFileSync("index.html", "utf8"))).save(join(kit, "app"));
cpSync(join(compiler, "telegrapher_kit_bg.wasm"), join(kit, "compiler.wasm"));
for (const path of ["LICENSE", "course.toml", "lessons", "docs"]) cpSync(path, join(kit, path), { recursive: true });
for (const path of ["README.md", "starter"]) cpSync(join("kit", path), join(kit, path), { recursive: true });
carry(join("node_modules", DEPENDENCY));
await build({
  entryPoints: ["kit/main.js"],
  outfile: join(kit, "main.js"),
  bundle: true,
  platform: "node",
  format: "esm",
  external: [DEPENDENCY],
  alias: { "build:compiler": resolve(compiler, "telegrapher_kit.js") },
});
const description = {
  name: "telegrapher",
  version: /^version = "(.*)"/m.exec(readFileSync("Cargo.toml", "utf8"))?.[1],
  description: "Builds a course on high-frequency circuits from Markdown",
  license: "MIT",
  private: true,
  type: "module",
  engines: { node: ">=20" },
  bin: { telegrapher: "main.js" },
  dependencies: { [DEPENDENCY]: described(join("node_modules", DEPENDENCY)).version },
  bundleDependencies: [DEPENDENCY],
};
writeFileSync(join(kit, "package.json"), JSON.stringify(description, null, 2));
const packed = execFileSync("npm", ["pack", "--silent", "--ignore-scripts"], { cwd: kit, encoding: "utf8" });
renameSync(join(kit, packed.trim()), join(out, "telegrapher.tgz"));
rmSync(kit, { recursive: true });
