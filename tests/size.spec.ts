import { Deployment, readSite } from "./support/deployment.ts";
import { expect, LESSONS, open, test } from "./support/site.ts";
import { firstVisit, weigh } from "./support/weight.ts";

// Gzipped kilobytes, with the maths font. This is not the target, which is 265 and is missed: see docs/speed.md.
// It keeps the miss from growing. Lower it with every saving, and raise it only knowing what that buys.
const CEILING = 393;

test("every page keeps to its weight until a figure is live", async ({ browser }) => {
  const site = await new Deployment(readSite()).start();
  for (const page of ["", ...LESSONS]) {
    // The Japanese pages are the larger.
    const paths = await firstVisit(browser, site, `ja/${page}`);
    expect.soft(weigh(site.files, paths), `#/ja/${page}: ${paths.join(", ")}`).toBeLessThanOrEqual(CEILING);
  }
  site.stop();
});

test("the first lesson and its exercises fetch no text, figure or exercise of Part II", async ({ page }) => {
  // From the last lesson's text, from one of its figures, and from one of its exercises.
  const phrases = ["A DC supply holds a transistor", "No simultaneous match exists", "A transistor has"];
  const fetchedBy = async (route: string) => {
    await open(page, route);
    const urls = await page.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
    const files = await Promise.all([page.url(), ...urls].map(async (url) => (await page.request.get(url)).body()));
    return phrases.filter((phrase) => files.some((file) => file.includes(phrase)));
  };
  expect(await fetchedBy("en/wavelength?at=difference")).toEqual([]);
  expect(await fetchedBy("en/amplifier")).toEqual(phrases);
});
