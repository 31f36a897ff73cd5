#!/usr/bin/env node
// The lecturer's kit: builds a course with Node alone. docs/lecturers.md explains it.
import { parseArgs } from "node:util";
import { build } from "./build.js";
import { Mistake } from "./common.js";
import { copy, start } from "./new.js";
import { serve } from "./serve.js";

const USAGE = `telegrapher new DIR [--lang en|ja|both]   start a course in the folder DIR
telegrapher serve DIR [--port 8080]       preview it, and follow each save
telegrapher build DIR                     write DIR/dist, for any web host
telegrapher copy DIR LESSON               take one of our lessons into DIR, to change it`;

async function run() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { lang: { type: "string" }, port: { type: "string" }, help: { type: "boolean", short: "h" } },
  });
  const [command, root, lesson, ...surplus] = positionals;
  if (values.help) return console.log(USAGE);
  if (!root || surplus.length || (command === "copy") !== Boolean(lesson)) throw new Mistake(USAGE);
  if (!/^\d+$/.test(values.port ?? "0") || Number(values.port) > 65535)
    throw new Mistake("--port takes a number, such as 8080.");
  switch (command) {
    case "new":
      return start(root, values.lang ?? "en");
    case "serve":
      return serve(root, Number(values.port ?? 8080));
    case "build":
      return build(root);
    case "copy":
      return copy(root, lesson ?? "");
    default:
      throw new Mistake(USAGE);
  }
}

try {
  await run();
} catch (error) {
  // One with a code is Node's own account of an option or a file, which needs no stack.
  if (!(error instanceof Mistake || (error instanceof Error && "code" in error))) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
