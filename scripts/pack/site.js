// The files that become the site, and their naming by their content.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, parse, sep } from "node:path";

/** @param {...(string | Uint8Array)} contents */
export const digest = (...contents) =>
  contents
    .reduce((hash, content) => hash.update(content), createHash("sha256"))
    .digest("hex")
    .slice(0, 10);

/**
 * Replaces the first match, which must exist. `$` means nothing special in `replacement`.
 * @param {string} text
 * @param {string | RegExp} pattern
 * @param {string} replacement
 */
export function swap(text, pattern, replacement) {
  if (!(typeof pattern === "string" ? text.includes(pattern) : pattern.test(text))) {
    throw new Error(
      `scripts/pack expected ${pattern} in what index.html, Trunk or crates/site gave it. Has one changed?`,
    );
  }
  return text.replace(pattern, () => replacement);
}

/** Files by their paths, which have `/` between folders on every system. */
export class Site {
  /** @type {Map<string, Buffer>} */
  files = new Map();

  /** @param {string} root A folder. */
  static from(root) {
    const site = new Site();
    for (const path of readdirSync(root, { recursive: true, encoding: "utf8" })) {
      if (statSync(join(root, path)).isFile()) site.write(path.replaceAll(sep, "/"), readFileSync(join(root, path)));
    }
    return site;
  }

  /** @param {string} root */
  save(root) {
    for (const [path, content] of this.files) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content);
    }
  }

  /** @param {string} url A query is ignored. */
  read(url) {
    const content = this.files.get(url.replace(/\?.*/, ""));
    if (!content) throw new Error(`scripts/pack expected the file ${url}. Has Trunk or crates/site changed?`);
    return content;
  }

  /** @param {string} url */
  text(url) {
    return this.read(url).toString();
  }

  /**
   * Removes a file, and gives its content.
   * @param {string} path
   */
  take(path) {
    const content = this.read(path);
    this.files.delete(path);
    return content;
  }

  /**
   * @param {string} path
   * @param {string | Uint8Array} content
   */
  write(path, content) {
    this.files.set(path, Buffer.from(content));
  }

  /**
   * Writes a file under a name that no other content can have, and returns its path.
   * @param {string} name
   * @param {string | Uint8Array} content
   */
  add(name, content) {
    const path = `app/${parse(name).name}-${digest(content)}${parse(name).ext}`;
    this.write(path, content);
    return path;
  }
}
