import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildApp } from "../../scripts/pack/app.js";
import { assemble } from "../../scripts/pack/assemble.js";
import { Site } from "../../scripts/pack/site.js";

export const DIST = process.env.DIST ?? "dist";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Gzipped files by their paths. */
export type Files = Map<string, Buffer>;

export const gzip = (content: string | Buffer): Buffer => gzipSync(content, { level: 9 });

const zipped = (site: Site): Files => new Map([...site.files].map(([path, content]) => [path, gzip(content)]));

export const readSite = (root = DIST): Files => zipped(Site.from(root));

/** Builds the course in the folder `course` round the wasm of the last release build. `edit` may change its pages and the app first. */
export async function buildSite(course: string, edit?: (pages: Site, app: Site) => void): Promise<Files> {
  const root = mkdtempSync(join(tmpdir(), "telegrapher-"));
  try {
    const env = { ...process.env, COURSE: course };
    execFileSync("cargo", ["run", "-q", "-p", "telegrapher-site", "--", "build", root], { env });
    const [site, app] = [Site.from(root), await buildApp(readFileSync("index.html", "utf8"))];
    edit?.(site, app);
    await assemble(site, app, true);
    return zipped(site);
  } finally {
    rmSync(root, { recursive: true });
  }
}

/** A static host of a test's own, which compresses, lets browsers cache for ten minutes, and can change or fail. */
export class Deployment {
  /** The paths asked for so far. */
  readonly asked: string[] = [];
  /** Which requests lose their connection. */
  drops: (path: string) => boolean = () => false;
  /** Sent with every file. */
  headers: Record<string, string> = {};
  /** What it sends for a file that it lacks. */
  fallback?: { path: string; status: number };
  /** Whether it redirects `x.html` to `x`, as Cloudflare Pages does. */
  hidesEndings = false;

  private readonly server = createServer((request, response) => {
    const path = (request.url ?? "").replace(/^\/course\/|\?.*/g, "") || "index.html";
    this.asked.push(path);
    if (this.drops(path)) return void response.destroy();
    if (this.hidesEndings && /\.html(\?|$)/.test(request.url ?? "")) {
      return void response.writeHead(308, { location: request.url?.replace(/(index)?\.html/, "") }).end();
    }
    const own = [path, ...(this.hidesEndings ? [`${path}.html`, `${path}index.html`] : [])];
    const found = own.find((name) => this.files.has(name));
    const sent = found ? { path: found, status: 200 } : this.fallback;
    if (!sent) return void response.writeHead(404).end();
    response.writeHead(sent.status, {
      "content-type": TYPES[extname(sent.path)] ?? "application/octet-stream",
      "content-encoding": "gzip",
      "cache-control": "max-age=600",
      ...this.headers,
    });
    response.end(this.files.get(sent.path));
  });

  constructor(public files: Files) {}

  async start(): Promise<this> {
    await new Promise<void>((listening) => this.server.listen(0, "127.0.0.1", listening));
    return this;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/course/`;
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }
}
