// Links the parts of the app (src/app/parts.rs) into its core.
import { initSync } from "build:glue";
import manifest from "build:manifest";
import { once, wasm } from "./files.js";

/**
 * A piece may serve several parts, and is linked only once: linking sets its variables.
 * @type {Map<string, Promise<unknown>>}
 */
const linked = new Map();

/** Fetches and compiles the pieces of a part. */
export const fetchPart = once(async (part) => {
  const files = (manifest.parts[part] ?? []).map(async ({ file, pieces }) => {
    const holder = await wasm(file);
    const compile = (/** @type {string} */ name) => {
      const [bytes] = WebAssembly.Module.customSections(holder, name);
      return bytes ? WebAssembly.compile(bytes) : Promise.resolve(holder);
    };
    return Promise.all(pieces.map(async (name) => ({ name, module: await compile(name) })));
  });
  return (await Promise.all(files)).flat();
});

/** @param {string} part */
async function link(part) {
  const links = (await fetchPart(part)).map(({ name, module }) => {
    const instance = linked.get(name) ?? WebAssembly.instantiate(module, { __wasm_split: initSync() });
    linked.set(name, instance);
    return instance;
  });
  await Promise.all(links);
}

/**
 * The function by which the core asks for a part. It answers through the function at `callback` in the core's table.
 * @param {string} part
 */
export const loader = (part) => async (/** @type {number} */ callback, /** @type {number} */ data) => {
  const [{ status }] = await Promise.allSettled([link(part)]);
  const table = /** @type {{ get(index: number): (data: number, arrived: boolean) => void }} */ (
    initSync().__indirect_function_table
  );
  table.get(callback)(data, status === "fulfilled");
};
