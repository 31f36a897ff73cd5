import type { Browser } from "@playwright/test";
import type { Deployment, Files } from "./deployment.ts";

/** Gzipped kilobytes. */
export const weigh = (files: Files, paths: Iterable<string>): number =>
  [...paths].reduce((sum, path) => sum + (files.get(path)?.length ?? 0), 0) / 1000;

/** The app with both languages' lessons: all but the stills' pictures, the plain pages' style sheet, and the single file. */
export const wholeApp = (files: Files): string[] =>
  [...files.keys()].filter((path) => /^(app\/|index\.html|(boot|worker)\.js|(en|ja)\/.*\.html)/.test(path));

/** What a first visit asks for until a figure is live. */
export async function firstVisit(browser: Browser, site: Deployment, route: string): Promise<string[]> {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      performance.mark("live");
      observer.disconnect();
    }).observe(document, { subtree: true, attributeFilter: ["data-ready"] });
  });
  await page.goto(`${site.url}#/${route}`);
  await page.locator("[data-ready]").first().waitFor();
  await page.waitForLoadState("networkidle");
  const urls = await page.evaluate(() => {
    const live = performance.getEntriesByName("live")[0]?.startTime ?? Infinity;
    return performance.getEntriesByType("resource").flatMap((entry) => (entry.startTime <= live ? [entry.name] : []));
  });
  await page.close();
  const paths = urls.map((url) => url.replace(site.url, "").replace(/\?.*/, ""));
  // Whether the browser has begun on a second still by then is a race, and nothing waits for it.
  const stills = paths.filter((path) => /^\w\w\/.*\.svg$/.test(path));
  return ["index.html", ...paths.filter((path) => path === stills[0] || !stills.includes(path))];
}
