import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** What `scripts/package` wrote. */
export const PACKAGES = resolve(process.env.CARGO_TARGET_DIR ?? "target", "package");

/** The kit, installed outside the checkout and without a network. It runs with nothing but Node on its PATH. */
export class Kit {
  readonly home = mkdtempSync(join(tmpdir(), "telegrapher kit "));
  private readonly options = { cwd: this.home, env: { PATH: join(this.home, "bin") }, encoding: "utf8" as const };

  constructor() {
    mkdirSync(this.options.env.PATH);
    symlinkSync(process.execPath, join(this.options.env.PATH, "node"));
    const cache = join(this.home, "empty-cache");
    const flags = ["--global", "--offline", "--prefix", this.home, "--cache", cache];
    const { status, stderr } = spawnSync("npm", ["install", ...flags, join(PACKAGES, "telegrapher.tgz")]);
    if (status !== 0) throw new Error(`Has scripts/package been run? ${stderr.toString()}`);
  }

  run = (...words: string[]) => spawnSync("telegrapher", words, this.options);
  start = (...words: string[]) => spawn("telegrapher", words, this.options);
  remove = () => rmSync(this.home, { recursive: true });
}
