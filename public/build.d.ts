// What scripts/pack supplies when it bundles these scripts.

declare module "build:manifest" {
  /** Plain text in each of the course's languages. */
  type Words = Record<string, string>;

  interface Lesson {
    /** The home page's is `index`. */
    name: string;
    number: number | null;
    title: Words;
    /** The figure of each placement, in order. */
    figures: string[];
    /** Its kinds of exercise. */
    kinds: string[];
    exams: string[];
    /** The key of its first placement, which names that one's stills. */
    still: string | null;
  }

  /** What crates/site makes of `course.toml` and the lessons. src/address/course.rs reads it too. */
  export interface Course {
    title: Words;
    languages: string[];
    /** Where the site is hosted, with a `/` at the end, if `course.toml` says. */
    url: string | null;
    home: Lesson;
    lessons: Lesson[];
    /** The glossary and the formulas. */
    references: Lesson[];
    /** The figures that are useful by themselves. */
    tools: string[];
  }

  const manifest: {
    /** Changes with any file of the site. Each page asks for `boot.js` with it. */
    version: string;
    /** Where app.js is. */
    script: string;
    /** Where the wasm that every page needs is. */
    core: string;
    /** Where the rest of the wasm is. */
    modules: string[];
    /** Which of those each part of the app needs. A figure's part has its name, with `_` for `-`. */
    parts: Record<string, number[]>;
    course: Course;
    /** The version of each page, such as `en/reflection`. */
    pages: Record<string, string>;
    /** Whether a service worker should keep the site. */
    keep: boolean;
  };
  export default manifest;
}

declare module "build:offline" {
  /** Every file of the app, with the version that a file under a fixed name must show. */
  export const files: { url: string; version?: string }[];
  export const version: string;
}

declare module "build:glue" {
  export default function init(options: { module_or_path: WebAssembly.Module }): Promise<WebAssembly.Exports>;
  export function initSync(): WebAssembly.Exports;
}

/** What boot.js and app.js offer each other and the wasm (src/browser/boot.rs). */
// eslint-disable-next-line no-var -- Only a `var` is also a property of `window`.
declare var telegrapher: {
  course(): import("build:manifest").Course;
  takeText: typeof import("./text.js").takeText;
  hash(): string;
  appUrl(): string;
  packageAddress(): string | undefined;
  keepUnwritten(url?: string): void;
  keepPlace: typeof import("./resume.js").keepPlace;
  takePresses: typeof import("./presses.js").takePresses;
  modulesOf(part: string): Promise<WebAssembly.Module>[];
  prefetch(part: string): void;
  fail(): void;
  replay?: typeof import("./replay.js").replay;
  singleFile?: () => Promise<string>;
  start?: (core: WebAssembly.Module) => Promise<unknown>;
};
