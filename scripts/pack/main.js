// The last step of every build: turns what Trunk and crates/site wrote into the site. docs/delivery.md explains it.
// Usage: node scripts/pack/main.js <folder> <debug|release>
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildApp } from "./app.js";
import { assemble, RELOADER } from "./assemble.js";
import { Site } from "./site.js";

const [root = "dist", profile] = process.argv.slice(2);
const site = Site.from(root);
const page = site.take("index.html").toString();
const app = await buildApp(page, profile === "release" ? undefined : site);
await assemble(site, app, !RELOADER.test(page));
site.save(root);
for (const unused of ["course.json", "telegrapher.js", "telegrapher_bg.wasm"])
  rmSync(join(root, unused), { force: true });
