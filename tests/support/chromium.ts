import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const folders = (process.env.PATH ?? "").split(delimiter);
const WHOLE = ["chromium", "chromium-browser", "google-chrome"];

/** How to start the first of these programs that the system has, with no traffic of its own. */
function firstOf(names: string[]): { executablePath: string | undefined; args: string[] } {
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return {
    executablePath: process.env.CHROMIUM ?? candidates.find(existsSync),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
  };
}

/** The browser that readers have, for the benchmark. */
export const CHROMIUM = firstOf(WHOLE);
/** The same engine without the browser's own windows, if it is there. The tests take a third less time in it. */
export const CHROMIUM_SHELL = firstOf(["chromium-headless-shell", ...WHOLE]);
