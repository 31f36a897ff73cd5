// `telegrapher serve`: a preview on this computer, which follows each save. It leaves dist/ alone.
import { once } from "node:events";
import { statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { compile } from "./build.js";
import { lessonsOf, Mistake, outlineOf } from "./common.js";

/** Files are polled, since watching misses saves on network drives and by editors that replace a file. */
const POLL_MS = 250;
const EVENTS = "/preview-events";
/** @type {Record<string, string>} */
const TYPES = {
  ".avif": "image/avif",
  ".css": "text/css",
  ".gif": "image/gif",
  ".html": "text/html; charset=utf-8",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webp": "image/webp",
};

/** @typedef {{ build: number, errors: string }} Status */

/**
 * Runs in the page: reloads it after another `build`, and shows the errors of one that failed.
 * @param {string} url
 * @param {number} build
 */
function follow(url, build) {
  const box = Object.assign(document.createElement("pre"), { id: "build-errors", role: "alert", hidden: true });
  box.style.cssText = `position:fixed;inset:auto 0 0;z-index:999;max-height:50vh;margin:0;padding:1rem;overflow:auto;
    background:#5c1010;color:#fff;font-size:14px;white-space:pre-wrap`;
  document.documentElement.append(box);
  // A browser has few connections to one host, so a tab that is out of sight gives its own up.
  /** @type {EventSource | undefined} */
  let events;
  const listen = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(url);
    events.onmessage = (/** @type {MessageEvent<string>} */ { data }) => {
      const parsed = /** @type {unknown} */ (JSON.parse(data));
      const status = /** @type {Status} */ (parsed);
      if (status.build !== build) location.reload();
      Object.assign(box, { textContent: status.errors, hidden: !status.errors });
    };
  };
  document.addEventListener("visibilitychange", listen);
  listen();
}

/** @param {string} root Changes whenever a file of its course does. */
function fingerprint(root) {
  const paths = lessonsOf(root).flatMap(({ folder, files }) => files.map((name) => join(folder, name)));
  const stats = [join(root, "course.toml"), ...paths].map((path) => [
    path,
    statSync(path, { throwIfNoEntry: false })?.ctimeMs,
  ]);
  return stats.join();
}

/**
 * @param {string} root
 * @param {number} port
 */
export async function serve(root, port) {
  outlineOf(root);
  /** @type {Map<string, Buffer>} */
  let files = new Map([["index.html", Buffer.from("<!doctype html><title>Telegrapher</title>")]]);
  /** @type {Status} */
  let status = { build: 0, errors: "" };
  /** @type {Set<import("node:http").ServerResponse>} */
  const listeners = new Set();
  const tell = (/** @type {import("node:http").ServerResponse} */ own) =>
    own.write(`data: ${JSON.stringify(status)}\n\n`);

  const server = createServer((request, response) => {
    const path = (request.url ?? "").replace(/\?.*/, "");
    if (path === EVENTS) {
      listeners.add(response.writeHead(200, { "content-type": "text/event-stream" }));
      response.on("close", () => listeners.delete(response));
      return void tell(response);
    }
    const name = path.replace(/\/$/, "/index.html").slice(1);
    const content = files.get(name);
    if (!content) return void response.writeHead(404).end("There is no such page.");
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).write(content);
    // The single file is for downloading, and stays as it is built.
    const isPage =
      request.headers["sec-fetch-dest"] === "document" && name.endsWith(".html") && name !== "telegrapher.html";
    response.end(isPage ? `<script>(${follow.toString()})("${EVENTS}", ${status.build})</script>` : "");
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch(() => {
    throw new Mistake(`Port ${port} cannot be used. Try another: telegrapher serve ${root} --port ${port + 1}`);
  });
  const url = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}/`;

  for (let seen = ""; ; await pause(POLL_MS)) {
    try {
      if (seen === (seen = fingerprint(root))) continue;
      files = (await compile(root, false)).files;
      status = { build: Date.now(), errors: "" };
    } catch (error) {
      status = { ...status, errors: error instanceof Error ? error.message : String(error) };
      console.error(status.errors);
    }
    console.log(`${status.errors ? "Not built" : "Built"}. The preview is at ${url} (Ctrl+C stops it).`);
    listeners.forEach(tell);
  }
}
