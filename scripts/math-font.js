// Cuts STIX Two Math down to the characters given on standard input, and writes it as WOFF2 to standard output.
// The MATH table stays, and with it the larger forms of brackets and radicals.
import { readFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import subsetFont from "subset-font";

const source = import.meta.resolve("@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2");
const font = await readFile(new URL(source));
process.stdout.write(await subsetFont(font, await text(process.stdin), { targetFormat: "woff2" }));
