// Makes all of the site that is the same for every course. It needs the build tools, so the kit ships its result.
import { readdirSync, readFileSync } from "node:fs";
import { appScript, bootScript, bundle } from "./script.js";
import { Site } from "./site.js";
import { lowered } from "./style.js";
import { inParts, whole } from "./wasm.js";

const FONT = "node_modules/@fontsource/stix-two-math";

/**
 * The files that `assemble` takes. Those in `templates/` are not delivered as they are.
 * @param {string} page `index.html`, as it is written or as Trunk leaves it.
 * @param {Site} [debug] What Trunk wrote in a debug build. Without it, the last release build is cut into parts.
 */
export async function buildApp(page, debug) {
  const app = new Site();
  const { glue, ...wasm } = debug ? whole(app, debug) : await inParts(app);
  const script = app.add("app.js", await appScript(glue, Object.keys(wasm.parts)));
  const sheets = readdirSync("style").filter((name) => name.endsWith(".css"));
  const css = sheets.sort().map((name) => readFileSync(`style/${name}`, "utf8"));
  const files = {
    "embed.js": await bundle("public/embed.js", {}),
    "fonts/LICENSE.txt": readFileSync(`${FONT}/LICENSE`),
    "templates/404.html": readFileSync("public/404.html"),
    "templates/app.json": JSON.stringify({ script, ...wasm }),
    "templates/boot.js": await bootScript(),
    "templates/index.html": page.replace(/<link data-trunk[^>]*>/, ""),
    "templates/math.woff2": readFileSync(`${FONT}/files/stix-two-math-latin-400-normal.woff2`),
    "templates/style.css": lowered(css.join("")),
    "templates/worker.js": await bundle("public/worker.js", {
      "build:offline": "export const { files, version } = BUILD_DATA;",
    }),
  };
  for (const [path, content] of Object.entries(files)) app.write(path, content);
  return app;
}
