import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { CARELESS_SITE, HOST, SITE } from "./support/addresses.ts";
import { buildSite, Deployment, DIST, type Files, readSite } from "./support/deployment.ts";
import { test as base, excuseFailedRequests, expect, Figure, LESSONS } from "./support/site.ts";

const NEWS = "Second edition";

/** Builds a second deployment, in which the style sheet and the English pages differ from the first. */
const secondEdition = (): Promise<Files> =>
  buildSite("", (pages, app) => {
    app.write("templates/style.css", `${app.text("templates/style.css")}:root{--edition:2}`);
    for (const path of [...pages.files.keys()].filter((own) => /^en\/.*\.html$/.test(own))) {
      pages.write(path, pages.text(path).replace("<h1>", `<h1>${NEWS}: `));
    }
  });

const test = base.extend<{ site: Deployment }, { first: Files; second: Files }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  first: [({}, use) => use(readSite()), { scope: "worker" }],
  // eslint-disable-next-line no-empty-pattern -- As above.
  second: [async ({}, use) => use(await secondEdition()), { scope: "worker", timeout: 300_000 }],
  site: async ({ first }, use) => {
    const site = await new Deployment(first).start();
    await use(site);
    site.stop();
  },
});

const go = (page: Page, route: string) => page.evaluate((hash) => void (location.hash = hash), `#/${route}`);
const live = (page: Page, figure: string) => new Figure(page, figure).ready();
const kept = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

/** Checks that the page's text and its style sheet are both of this edition. */
async function expectEdition(page: Page, edition: 1 | 2): Promise<void> {
  await expect(page.locator("h1")).toHaveText(edition === 2 ? new RegExp(NEWS) : new RegExp(`^(?!${NEWS})`));
  await expect(page.locator("html")).toHaveCSS("--edition", edition === 2 ? "2" : "");
}

async function tourTheCourse(page: Page): Promise<void> {
  for (const route of LESSONS.flatMap((lesson) => [`en/${lesson}`, `ja/${lesson}`])) {
    await go(page, route);
    await expect(page.locator(`nav.lessons [aria-current][href="#/${route}"]`)).toBeAttached();
    await expect(page.locator(".slot[data-slot]:not(:has([data-ready]))")).toHaveCount(0);
    await expect(page.locator(".missing")).toHaveCount(0);
  }
  await go(page, "en/glossary");
  await expect(page.locator("#term-vswr")).toBeAttached();
  await page.keyboard.press("/");
  await page.locator("input[type=search]").fill("定在波比");
  await expect(page.locator("dialog li a").first()).toHaveAttribute("href", "#/en/reflection?at=term-vswr");
  await go(page, "en/wavelength?view=present");
  await expect(page.locator(".deck")).toBeVisible();
  expect(await page.evaluate(async () => (await document.fonts.load('1em "Telegrapher Math"')).length)).toBe(1);
}

test.describe("the single file", () => {
  const FILE = pathToFileURL(resolve(DIST, "telegrapher.html")).href;

  test("holds the whole course, and asks for nothing", async ({ page }) => {
    const asked: string[] = [];
    page.on("request", (request) => /^(data|blob):/.test(request.url()) || asked.push(request.url()));
    await page.goto(FILE);
    await live(page, "standing-wave");
    await expect(page.locator("a[href]:not([href^='#'], [href^='https:'])")).toHaveCount(0);
    await tourTheCourse(page);
    expect(asked).toEqual([FILE]);
  });

  test("works in a sandboxed frame", async ({ page }) => {
    const frame = `<iframe sandbox="allow-scripts" width="1200" height="700" src="${SITE}telegrapher.html#/en"></iframe>`;
    await page.goto(`${HOST}?body=${encodeURIComponent(frame)}`);
    const inside = page.frameLocator("iframe");
    const figure = await new Figure(inside).ready();
    await figure.enter("zl", "150");
    await figure.shows("vswr", [3]);
    await inside.locator("#course a[href='#/en/smith-chart']").click();
    await new Figure(inside, "chart").ready();
  });

  for (const lang of ["en", "ja"]) {
    test(`is offered on the home page: ${lang}`, async ({ page }) => {
      for (const home of [`./#/${lang}`, `${lang}/index.html`]) {
        await page.goto(home);
        const [download] = await Promise.all([page.waitForEvent("download"), page.locator(".download a").click()]);
        expect(readFileSync(await download.path()).equals(readFileSync(new URL(FILE)))).toBe(true);
      }
    });
  }
});

test("wasm under the wrong type runs without a complaint", async ({ page }) => {
  const messages: string[] = [];
  page.on("console", (message) => messages.push(message.text()));
  await page.goto(`${CARELESS_SITE}#/en/vna`);
  await live(page, "analyzer");
  expect(messages.filter((message) => /wasm|WebAssembly/i.test(message))).toEqual([]);
});

test("a part that does not arrive is explained, and asked for again", async ({ page, site, faults }) => {
  site.drops = (path) => /^app\/(bounce|power|slides|sharing|exercises)-/.test(path);
  await page.goto(`${site.url}#/en/reflection`);
  await expect(page.locator("article > .missing")).toContainText("did not arrive");
  await expect(page.locator("[data-key=bounce] .missing")).toContainText("did not arrive");
  await live(page, "input-impedance");
  await (await live(page, "standing-wave")).fromMenu("embed");
  await expect(page.locator("dialog")).toContainText("did not arrive");
  // The text stays, even without its first figure, or where it waits for all of them.
  for (const route of ["en/matching", "ja/matching?at=designer"]) {
    await go(page, route);
    await expect(page.locator(`:lang(${route.slice(0, 2)}) [data-key=power] .missing`)).toBeVisible();
    await live(page, "designer");
    await expect(page.locator("[data-key=power] .pinned > .readouts")).toBeVisible();
  }
  for (const route of ["en/matching/power", "en/reflection?view=present", "en/reflection/practice"]) {
    await go(page, "en");
    await expect(page.locator("h1")).toHaveText("Telegrapher");
    await go(page, route);
    await expect(page.locator("h1")).toHaveText("The page could not be loaded");
  }
  await expect(page.locator("#failure")).toBeHidden();
  site.drops = () => false;
  await go(page, "en/matching");
  await live(page, "power");
  excuseFailedRequests(faults);
});

test("a lesson that is lost on the way is asked for again", async ({ page, faults }) => {
  await page.route(/reflection\.html/, (route) => route.abort(), { times: 1 });
  await page.goto("./#/en/reflection");
  await live(page, "standing-wave");
  excuseFailedRequests(faults);
});

test("a tab with nothing kept moves to a new deployment as a whole", async ({ page, site, second }) => {
  await page.goto(`${site.url}#/en/reflection`);
  await live(page, "standing-wave");
  site.files = second;
  await go(page, "en/smith-chart?chart.zl=25");
  await expectEdition(page, 2);
  await expect((await live(page, "chart")).field("zl")).toHaveValue(/^25/);
});

test("a tab whose wasm has left the host moves to the new deployment", async ({ page, site, second, faults }) => {
  await page.goto(`${site.url}#/en/reflection`);
  await live(page, "standing-wave");
  site.files = new Map([...second].filter(([path]) => !path.startsWith("app/analyzer-")));
  const reloaded = page.waitForRequest((request) => request.isNavigationRequest());
  await go(page, "en/vna/analyzer");
  await reloaded;
  // The new deployment lacks it too, which must not end in a loop of reloads.
  await expect(page.locator("h1")).toHaveText("The page could not be loaded");
  await expect(page.locator("html")).toHaveCSS("--edition", "2");
  excuseFailedRequests(faults);
});

test("an old tab recovers on a host that sends index.html for a missing file", async ({ page, site, second }) => {
  site.fallback = { path: "index.html", status: 200 };
  await page.goto(`${site.url}#/en/reflection`);
  await live(page, "standing-wave");
  // The second edition has the same wasm, so it is gone only until the page has reloaded.
  site.files = new Map([...second].filter(([path]) => !path.startsWith("app/analyzer-")));
  site.drops = (path) => path === "boot.js" && !(site.files = second);
  await go(page, "en/vna/analyzer");
  await expect(page.locator("html")).toHaveCSS("--edition", "2");
  await live(page, "analyzer");
});

test("a page from the browser's cache does not run a later deployment's script", async ({
  page,
  site,
  second,
  faults,
}) => {
  site.drops = (path) => path === "boot.js";
  await page.goto(`${site.url}en/reflection.html`);
  await page.goto("about:blank");
  [site.files, site.drops] = [second, () => false];
  await page.goto(`${site.url}en/reflection.html`, { waitUntil: "commit" });
  await expectEdition(page, 2);
  await live(page, "standing-wave");
  excuseFailedRequests(faults);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test.beforeEach(async ({ page, site }) => {
    await page.goto(`${site.url}#/en`);
    await kept(page);
  });

  /** A new tab with no network, and nothing in the browser's ordinary cache. */
  async function offlineTab(page: Page, site: Deployment): Promise<Page> {
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    site.drops = () => true;
    const tab = await page.context().newPage();
    await tab.goto(`${site.url}#/en/reflection`);
    await live(tab, "standing-wave");
    return tab;
  }

  test("one visit is enough to use the whole course offline", async ({ page, site }) => {
    await tourTheCourse(await offlineTab(page, site));
  });

  test("a new deployment shows at the next visit, while an open tab keeps the old", async ({ page, site, second }) => {
    const oldWorker = await page.evaluateHandle(() => navigator.serviceWorker.controller);
    site.files = second;
    // This tab must stay open. A newly started Chromium looks for no new worker until a tab in front has finished
    // loading and come to rest, and one that is closed before then leaves it waiting for minutes.
    const visit = await page.context().newPage();
    await visit.goto(`${site.url}#/en/reflection`);
    await expectEdition(visit, 2);
    await expect.poll(() => oldWorker.evaluate((worker) => worker?.state), { timeout: 60_000 }).toBe("redundant");
    await kept(page);
    await go(page, "en/vna");
    await live(page, "analyzer");
    await expectEdition(page, 1);
    await expectEdition(await offlineTab(page, site), 2);
  });

  test("a deployment that is half uploaded is not kept", async ({ page, site, first, second }) => {
    site.files = new Map([...second, ...[...first].filter(([path]) => path === "en/vna.html")]);
    const outcome = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing;
      if (worker) await new Promise((settled) => worker.addEventListener("statechange", settled));
      return worker?.state;
    });
    expect(outcome).toBe("redundant");
    await expectEdition(await offlineTab(page, site), 1);
  });
});

test.describe("on a host that sends index.html for a missing file", () => {
  test.use({ serviceWorkers: "allow" });

  test("the worker never keeps that as wasm", async ({ page, site, first }) => {
    site.fallback = { path: "index.html", status: 200 };
    site.files = new Map([...first].filter(([path]) => !path.startsWith("app/analyzer-")));
    await page.goto(`${site.url}embed.js`);
    const install = async () => {
      const worker = (await navigator.serviceWorker.register("worker.js")).installing;
      if (worker) await new Promise((settled) => worker.addEventListener("statechange", settled));
      return [worker?.state, (await caches.keys()).length];
    };
    expect(await page.evaluate(install)).toEqual(["redundant", 0]);
    site.files = first;
    expect(await page.evaluate(install)).toEqual(["installed", 1]);
  });
});

test.describe("in a frame", () => {
  test.use({ serviceWorkers: "allow" });

  test("the course fetches only what it shows", async ({ page, site }) => {
    const frame = `<iframe src="${site.url}#/en/reflection/standing-wave?view=embed"></iframe>`;
    await page.clock.install();
    await page.goto(`${HOST}?body=${encodeURIComponent(frame)}`);
    const figure = await new Figure(page.frameLocator("iframe")).ready();
    // With the clock stopped, the second change always cancels the first one's timers.
    await page.clock.pauseAt(Date.now() + 60_000);
    for (const load of ["25", "75"]) await figure.enter("zl", load);
    await page.clock.runFor(5000);
    await page.waitForLoadState("networkidle");
    expect(site.asked.filter((path) => /worker|matching/.test(path))).toEqual([]);
  });
});
