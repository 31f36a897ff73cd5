// Another course, built from tests/second-course round the same wasm.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { buildSite, Deployment, type Files, readSite } from "./support/deployment.ts";
import { test as base, expect, expectAccessible, Figure } from "./support/site.ts";

const TITLE = "Charts <!-- & </script> lines";

const test = base.extend<{ site: Deployment }, { files: Files }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  files: [async ({}, use) => use(await buildSite("tests/second-course")), { scope: "worker", timeout: 300_000 }],
  site: async ({ files }, use) => {
    const site = await new Deployment(files).start();
    await use(site);
    site.stop();
  },
});

const charts = (page: Page) =>
  Promise.all([new Figure(page.locator("#chart")).ready(), new Figure(page.locator("#low")).ready()]);

async function expectPicture(page: Page): Promise<void> {
  const picture = page.getByAltText("A resistor at the end of a line");
  await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(240);
}

test("it has the same wasm, and its own title, language, order and parts", async ({ page, site }) => {
  const wasm = (files: Files) => [...files.keys()].filter((path) => path.endsWith(".wasm")).sort();
  expect(wasm(site.files)).toEqual(wasm(readSite()));

  await page.goto(`${site.url}#/ja`);
  await expect(page.locator(".practised")).toHaveText([/0 of 5/, /0 of 2/, /0 of 5/]);
  await expect(page.locator("html")).toHaveAttribute("lang", "en");
  await expect(page.locator("h1")).toHaveText(TITLE);
  await expect(page.locator("#bar .brand")).toHaveText(TITLE);
  await expect(page.locator("[data-action=language]")).toHaveCount(0);
  await expect(page.locator("#course h2")).toHaveText([/Smith/, "Two loads", "Looking back", /Reflection/]);
  await expect(page.locator("#course .number")).toHaveText(["1", "2"]);
  await expectAccessible(page);

  await page.goto(`${site.url}#/en/reflection/practice`);
  await expect(page.locator("h1")).toHaveText("Practice for lesson 2");
  await page.goto(`${site.url}#/en/vna`);
  await expect(page.locator("h1")).toHaveText("No such page");
  // An instrument stays within reach of the figures that hand on to it.
  await page.goto(`${site.url}#/en/vna/analyzer`);
  await new Figure(page, "analyzer").ready();
});

test("two placements of a figure each have their own state and address", async ({ page, site }) => {
  await page.goto(`${site.url}#/en/two-loads`);
  let [first, second] = await charts(page);
  await first.shows("gamma", [1 / 3, 0]);
  await second.shows("gamma", [-1 / 3, 0]);
  await first.enter("zl", "150");
  await page.getByRole("link", { name: "Short the second one" }).click();
  await expect(page).toHaveURL(/chart\.zl=150&low\.zl=0$/);
  await page.reload();
  [first, second] = await charts(page);
  await first.shows("gamma", [0.5, 0]);
  await second.shows("gamma", [-1, 0]);

  await expectPicture(page);
  await expect(page.getByRole("link", { name: "the wire" })).toHaveCount(0);
  await expect(page.locator("[data-exercise]")).toHaveCount(2);
  // A button that has scrolled under the bar would count as too small.
  await page.evaluate(() => scrollTo(0, 0));
  await expectAccessible(page);

  [first, second] = [new Figure(page.locator(".deck"), "chart"), new Figure(page.locator(".deck"), "low")];
  await page.goto(`${site.url}#/en/two-loads?view=present&slide=chart`);
  await first.ready();
  await page.goto(`${site.url}#/en/two-loads?view=present&slide=low`);
  await expect(second.root.locator(".canvas")).toBeVisible();
  await page.keyboard.press("p");
  await expect(second.output("gamma")).toHaveText("?");
  await first.shows("gamma", [1 / 3, 0]);
});

test("a lesson's own picture is on the plain page and in the single file", async ({ page, site }) => {
  await page.goto(`${site.url}en/two-loads.html`);
  await expectPicture(page);
  const single = test.info().outputPath("course.html");
  writeFileSync(single, gunzipSync(site.files.get("telegrapher.html")!));
  await page.goto(`${pathToFileURL(single).href}#/en/two-loads`);
  await charts(page);
  await expectPicture(page);
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("that picture is kept for use offline", async ({ page, site }) => {
    await page.goto(`${site.url}#/en`);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    site.drops = () => true;
    await page.goto(`${site.url}#/en/two-loads`);
    await expectPicture(page);
  });
});
