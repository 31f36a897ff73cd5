// The benchmark: prints the tables of docs/speed.md. Run it with scripts/bench.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { Deployment, gzip, readSite } from "../support/deployment.ts";
import { action, saved } from "../support/homework.ts";
import { Kit } from "../support/kit.ts";
import { FIGURES, LESSONS } from "../support/site.ts";
import { firstVisit, weigh, wholeApp } from "../support/weight.ts";
import {
  busy,
  type Drag,
  frameRate,
  median,
  memoryAfter,
  sliderDrag,
  slowVisit,
  type Visit,
  watchMemory,
} from "./measure.ts";

const BARE = `<!doctype html><title>Bare</title><link rel="icon" href="data:,">
<article data-ready class="slider"><input type="range" max="1000" oninput="nextSibling.value = value"><output></output></article>`;

/** Each timing is the median of this many. */
const RUNS = Number(process.env.RUNS ?? 3);

const site = new Deployment(readSite().set("bare.html", gzip(BARE)));
/** Another build, such as the last release, to be compared with. */
const other = process.env.OTHER ? new Deployment(readSite(process.env.OTHER)) : undefined;
test.beforeAll(() => Promise.all([site.start(), other?.start()]));
test.afterAll(() => [site, other].forEach((host) => host?.stop()));

/** The address of `route` in the other build, unless that is older than the lesson or the figure. */
function inOther(route: string): string | undefined {
  const [lang = "", lesson = "index", figure] = route.split("/");
  const file = figure ? `app/${figure.replaceAll("-", "_")}-` : `${lang}/${lesson}.html`;
  return other && [...other.files.keys()].some((path) => path.startsWith(file)) ? `${other.url}#/${route}` : undefined;
}

const isAskedFor = (route: string) => new RegExp(process.env.FIGURE ?? "").test(route);

/** Those of `routes` that `FIGURE` asks for. */
function matching(routes: string[]): string[] {
  const found = routes.filter(isAskedFor);
  if (!found.length) throw new Error(`FIGURE=${process.env.FIGURE ?? ""} matches nothing.`);
  return found;
}

function print(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`### ${title}\n\n${lines.join("\n")}\n`);
}

const times = (value: number, bare: number) => `${(value / bare).toFixed(1)}×`;

test("bytes", async ({ browser }) => {
  const kilobytes = (paths: string[]) => weigh(site.files, paths).toFixed(0);
  const pages = [];
  for (const route of ["ja", ...LESSONS.map((lesson) => `ja/${lesson}`)]) {
    const paths = await firstVisit(browser, site, route);
    pages.push([`\`#/${route}\``, kilobytes(paths.filter((path) => !path.endsWith(".woff2"))), kilobytes(paths)]);
  }
  print("Gzipped kB until a figure is live", ["Page", "What the figure waits for", "With the maths font"], pages);

  const row = (name: string, paths: string[]) => [name, kilobytes(paths)];
  const rows = [];
  const app = wholeApp(site.files);
  const kinds = {
    "the page with its style sheet and scripts": /^index|\.js$/,
    "the core": /^app\/core/,
    "the figures, and what parts share":
      /^app\/(?!core|(later_)?exercises|exams|slides|sharing|homework|lecturer|written).*wasm/,
    "the exercises, homework, slides and dialogs":
      /^app\/((later_)?exercises|exams|slides|sharing|homework|lecturer|written)/,
    "the maths font": /woff2/,
    "the lessons with their slides, the glossary and the formulas": /^(en|ja)\/(?!search-index)/,
    "the search index": /search-index/,
  };
  rows.push(row("The whole app and both languages' lessons", app));
  for (const [name, pattern] of Object.entries(kinds))
    rows.push(
      row(
        `… of which ${name}`,
        app.filter((path) => pattern.test(path)),
      ),
    );
  print("Gzipped kB in all", ["What", "kB"], rows);
});

test("first figure", async ({ browser }) => {
  const visit = async (url: string) => {
    const page = await browser.newPage();
    return slowVisit(page, url).finally(() => page.close());
  };
  const rows = [];
  for (const route of matching([
    "en",
    "ja",
    ...LESSONS.map((lesson) => `en/${lesson}`),
    "ja/vna",
    "en/smith-chart/chart",
  ])) {
    // The machine's pace drifts, so each run has the bare page and the other build beside it.
    const urls = [`${site.url}bare.html`, `${site.url}#/${route}`, inOther(route)].filter((url) => url !== undefined);
    const visits = urls.map((): Visit[] => []);
    for (let run = 0; run < RUNS; run++)
      for (const [index, url] of urls.entries()) visits[index]?.push(await visit(url));
    const middle = (index: number, key: keyof Visit) => median(visits[index]?.map((visit) => visit[key]) ?? []);
    const bare = middle(0, "live");
    const time = (seconds: number) => (seconds ? `${seconds.toFixed(2)} s, ${times(seconds, bare)}` : "");
    const own = (["text", "picture", "live"] as const).map((key) => time(middle(1, key)));
    rows.push([
      `\`#/${route}\``,
      `${bare.toFixed(2)} s`,
      ...own,
      time(middle(2, "live")),
      middle(1, "shift").toFixed(3),
    ]);
  }
  const head = ["Page", "Bare page", "Text", "Picture", "Figure live", "Live in the other build", "Layout shift"];
  print("First visit on a slow line", head, rows);
});

// One test for each, since Playwright sends the mouse's moves ever more slowly as the steps of a test mount up.
test.describe("figures", () => {
  const rows: string[][] = [];
  const ratios: Record<"own" | "other", number[]> = { own: [], other: [] };

  for (const route of FIGURES.filter(isAskedFor)) {
    test(route, async ({ page }) => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      const drag = async (url: string) => {
        await page.goto(url);
        await page.locator("[data-ready]").waitFor();
        return sliderDrag(page);
      };
      const earlier = inOther(`en/${route}`);
      // The machine's pace drifts, so each run has the bare page and the other build beside it.
      const runs: Record<"bare" | "other" | "own", Drag | null>[] = [];
      for (let run = 0; run < RUNS; run++) {
        runs.push({
          bare: await drag(`${site.url}bare.html`),
          other: earlier ? await drag(earlier) : null,
          own: await drag(`${site.url}#/en/${route}`),
        });
      }
      const middle = (build: "bare" | "other" | "own", key: keyof Drag = "move") =>
        median(runs.map((run) => run[build]?.[key] ?? NaN));
      test.skip(!middle("own"), "It has no slider.");
      const moves = (["own", "other"] as const).map((build) => {
        if (middle(build)) ratios[build].push(middle(build) / middle("bare"));
        return middle(build) ? `${middle(build).toFixed(1)} ms, ${times(middle(build), middle("bare"))}` : "";
      });
      const play = page.locator("[data-action=play]");
      const playing = (await play.count()) ? (await play.click().then(() => frameRate(page))).toFixed(0) : "";
      const name = `\`${route.split("/")[1]}\``;
      rows.push([name, `${middle("bare").toFixed(1)} ms`, ...moves, middle("own", "rate").toFixed(0), playing]);
    });
  }

  test("table", () => {
    expect(rows, "FIGURE matches no figure with a slider").not.toEqual([]);
    const row = (name: string, pick: (values: number[]) => number) => {
      rows.push([
        name,
        "",
        times(pick(ratios.own), 1),
        ratios.other.length ? times(pick(ratios.other), 1) : "",
        "",
        "",
      ]);
    };
    row("Median", median);
    row("Worst", (values) => Math.max(...values));
    const head = ["Figure", "Bare page", "Per slider move", "In the other build", "Frames a second: drag", "Playing"];
    print("Figures", head, rows);
  });
});

test("long file", async ({ page }) => {
  const rows = Array.from({ length: 100_001 }, (_, index) => `${1e6 + index} 0.1 0 0.9 0 0.9 0 0.1 0`);
  const file = { name: "long.s2p", mimeType: "text/plain", buffer: Buffer.from(`# Hz S RI R 50\n${rows.join("\n")}`) };
  const seconds = [];
  for (let run = 0; run < RUNS; run++) {
    await page.goto("about:blank");
    await page.goto(`${site.url}#/en/s-parameters/touchstone`);
    await page.locator("[data-ready]").waitFor();
    await page.evaluate(() => addEventListener("change", () => performance.mark("picked"), true));
    await page.locator("input[name=file]").setInputFiles(file);
    const opened = await page.waitForFunction(
      () => document.querySelector("[name=points][data-value='100001']") && performance.measure("", "picked").duration,
    );
    seconds.push(((await opened.jsonValue()) ?? NaN) / 1000);
  }
  print(
    "A long file",
    ["File", "From picked to shown"],
    [["Two-port, 100,001 points", `${median(seconds).toFixed(1)} s`]],
  );
});

test("homework", async ({ page }) => {
  const problems = "vswr,walk,tune,mark-minimum,dbm,admittance,exam-stub,exam-l-section";
  await page.goto(`${site.url}#/en/homework/solve?problems=${problems}`);
  await page.fill("[name=name]", "Student");
  for (const field of await page.locator("input[name^=answer]").all()) await field.fill("0.3");
  await action(page, "hand-in").click();
  const text = (await saved(page, action(page, "confirm-hand-in"))).buffer.toString().replace(/\ncheck.*\n/, "");
  const fnv = (hash: bigint, byte: number) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const files = Array.from({ length: 500 }, (_, index) => {
    const own = text.replace("Student", `Student ${index}`);
    const check = [...Buffer.from(own)].reduce(fnv, 0xcbf29ce484222325n).toString(16).padStart(16, "0");
    const path = test.info().outputPath(`${index}.txt`);
    writeFileSync(path, `${own}\ncheck\t${check}\n`);
    return path;
  });
  const kit = new Kit();
  cpSync("course.toml", join(kit.home, "course.toml"));
  cpSync("lessons/home", join(kit.home, "lessons/home"), { recursive: true });
  const [marking, building]: [number[], number[]] = [[], []];
  for (let run = 0; run < RUNS; run++) {
    await page.goto("about:blank");
    await page.goto(`${site.url}#/en/homework/mark`);
    await page.evaluate(() => addEventListener("change", () => performance.mark("picked"), true));
    await page.setInputFiles("[name=hand-ins]", files);
    const shown = await page.evaluate(async () => {
      while (document.querySelectorAll("tbody tr").length < 500) await new Promise(requestAnimationFrame);
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
      return performance.measure("marked", "picked").duration;
    });
    marking.push(shown);
    const start = performance.now();
    expect(kit.run("build", ".").status).toBe(0);
    building.push(performance.now() - start);
  }
  kit.remove();
  const seconds = (times: number[]) => `${(median(times) / 1000).toFixed(1)} s`;
  print(
    "For a lecturer",
    ["Task", "Target", "Time"],
    [
      ["Marking 500 files of 8 problems, from picked to painted", "2 s", seconds(marking)],
      ["`telegrapher build` of this course", "15 s", seconds(building)],
    ],
  );
});

test("rest", async ({ page }) => {
  const rows = [];
  for (const address of ["bare.html", "#/en/reflection", "#/en/vna/analyzer"]) {
    await page.goto(site.url + address);
    await page.locator("[data-ready]").first().waitFor();
    // Where the animations are out of sight.
    await page.waitForTimeout(2000);
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await page.waitForTimeout(2000);
    const time = await busy(page, () => page.waitForTimeout(4000));
    rows.push([`\`${address}\``, `${(time / 4).toFixed(1)} ms`]);
  }
  print("At rest", ["Page", "Main thread, each second"], rows);
});

test("memory", async ({ page }) => {
  await watchMemory(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${site.url}#/en`);
  await page.locator("[data-ready]").waitFor();
  // Twenty pages, so that every reading is taken on the same one.
  const figures = FIGURES.filter((_, index) => index % 2).slice(0, 19 - LESSONS.length);
  const routes = [...LESSONS.map((lesson) => `en/${lesson}`), ...figures.map((figure) => `ja/${figure}`), "en"];
  const rows = [];
  let changes = 0;
  for (const more of [20, 200, 200, 200, 200])
    rows.push([`${(changes += more)}`, ...(await memoryAfter(page, routes, more))]);
  print("Memory", ["Page changes", "Script heap", "Wasm memory", "DOM nodes", "Listeners"], rows);
});
