// Bundles the scripts of public/.
import { build } from "esbuild";
import { OLDEST } from "./targets.js";

const BROWSERS = Object.entries(OLDEST).map(([name, version]) => name + version.join("."));

/**
 * One minified script with all that `entry` imports.
 * @param {string} entry
 * @param {Record<string, string>} supplied The source of the modules that are no files: see public/build.d.ts.
 * @param {string[]} target Newer syntax than these have is rewritten, or refused.
 */
export async function bundle(entry, supplied, target = BROWSERS) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target,
    write: false,
    logOverride: {
      // The glue names the module of the loaders once for each of them.
      "duplicate-object-key": "silent",
      // As when the glue asks for a loader under a name that `appScript` does not expect.
      "import-is-undefined": "error",
    },
    // The glue falls back on its own address only if it is given no wasm.
    define: { "import.meta.url": "location.href" },
    plugins: [
      {
        name: "supplied",
        setup(build) {
          build.onResolve({ filter: /./ }, ({ path }) => (path in supplied ? { path, namespace: "supplied" } : null));
          build.onLoad({ filter: /./, namespace: "supplied" }, ({ path }) => ({
            contents: supplied[path],
            resolveDir: "public",
          }));
        },
      },
    ],
  });
  return outputFiles.map((file) => file.text).join("");
}

/**
 * The page's first script. Browsers from 2017 on can read it, and so learn from it that they are too old.
 * assemble.js puts the manifest in.
 */
export const bootScript = () => bundle("public/boot.js", { "build:manifest": "export default BUILD_DATA" }, ["es2017"]);

/**
 * The page's second script.
 * @param {string} glue
 * @param {string[]} parts
 */
export function appScript(glue, parts) {
  const loaders = parts.map((part) => `export const __wasm_split_load_${part} = loader("${part}");`);
  return bundle("public/app.js", {
    "build:glue": glue,
    "./__wasm_split.js": `import { loader } from "./parts.js"; ${loaders.join("")}`,
  });
}
