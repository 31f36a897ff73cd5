// The time from the first response until the figures are live.
import type { Locator, Page } from "@playwright/test";
import { SITE } from "./support/addresses.ts";
import {
  excuseFailedRequests,
  expect,
  expectAccessible,
  Figure,
  hold,
  layoutShift,
  LESSONS,
  placed,
  test,
} from "./support/site.ts";

/** Opens `address` with the wasm held back. The function that it gives lets the app start, and waits until it has. */
async function openStill(page: Page, address: string): Promise<() => Promise<void>> {
  const release = await hold(page, /\.wasm/);
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page.locator("article:not([data-first]) .still").first()).toBeAttached();
  return async () => {
    release();
    await expect(page.locator("html")).toHaveAttribute("data-shown");
    await expect(page.locator("[data-growing], .still")).toHaveCount(0);
    await page.unrouteAll();
  };
}

/** Scrolls down to an element as a reader does. One jump would miss, while the sections on the way have guessed heights. */
function readOnTo(element: Locator): Promise<void> {
  return element.evaluate(async (element) => {
    do {
      scrollBy(0, Math.min(innerHeight / 2, Math.max(0, element.getBoundingClientRect().bottom - innerHeight)));
      await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    } while (element.getBoundingClientRect().bottom > innerHeight + 1);
  });
}

/** The size of each slot, and where its picture, numbers and controls are within it. */
function layout(page: Page): Promise<string[][]> {
  return page.locator(".slot").evaluateAll(async (slots) => {
    await document.fonts.load('1em "Telegrapher Math"');
    const parts = ".frame, .canvas, .readouts label, .formula, .action, input:not([type=file]), select, .onward";
    return slots.map((slot) => {
      const corner = slot.getBoundingClientRect();
      const shown = [...slot.querySelectorAll(parts)].filter(
        (part) => !part.closest("details:not([open])") && part.checkVisibility(),
      );
      return shown.map((part) => {
        const { x, y, width, height } = part.getBoundingClientRect();
        const box = height ? [x - corner.x, y - corner.y, width, height].map(Math.round).join(" ") : "";
        return `${slot.id} ${part.localName}.${part.classList[0] ?? ""} ${box}`;
      });
    });
  });
}

for (const [lang, width, theme, ending] of [
  ["en", 1366, "light", ""],
  ["ja", 760, "dark", ".dark"],
  ["en", 390, "dark", ".narrow.dark"],
] as const) {
  test(`every still gives way to its figure with no shift: ${lang}, ${width} px, ${theme}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    for (const lesson of ["", ...LESSONS]) {
      const start = await openStill(page, `./#/${lang}/${lesson}?theme=${theme}`);
      await expect(page.locator(".still img")).toHaveCount(placed(lesson));
      const [slot, picture] = [page.locator(".slot").first(), page.locator(".still img").first()];
      await readOnTo(picture);
      const source = () => picture.evaluate((image: HTMLImageElement) => image.naturalWidth && image.currentSrc);
      await expect.poll(source).toContain(`.${await slot.getAttribute("data-key")}${ending}.svg`);
      const [before, top] = [await layout(page), (await slot.boundingBox())!.y];
      await start();
      expect.soft(await layout(page)).toEqual(before);
      expect.soft(Math.abs((await slot.boundingBox())!.y - top), lesson).toBeLessThan(1);
    }
  });
}

test("nothing on the first screen moves or blinks while a page starts", async ({ page }) => {
  for (const route of ["en", "en/wavelength", "ja/vna", "en/smith-chart/chart"]) {
    const release = await hold(page, /\.wasm/);
    await page.goto("about:blank");
    await page.goto(`./#/${route}`, { waitUntil: "domcontentloaded" });
    await expect(page.locator("main:empty, article:not([data-first])")).toBeVisible();
    await page.evaluate(() => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))));
    release();
    await expect(page.locator("[data-ready]").first()).toBeAttached();
    await expect(page.locator("[data-growing]")).toHaveCount(0);
    const shift = await layoutShift(page);
    // A figure's own page does not wait for the maths font, which moves its equation a little if it comes second.
    expect.soft(shift, route).toBeLessThan(route.endsWith("/chart") ? 0.003 : 0.001);
    await page.unrouteAll();
  }
});

test("a link finds its place deep in the text before the app has started", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await openStill(page, "./#/en/s-parameters");
  await page.evaluate(() => (location.hash += "?at=echoes"));
  await expect(page.locator("[data-key=echoes] img")).toBeInViewport({ ratio: 1 });
});

test("a still follows the reader's choice of theme before the system's", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  const source = () => page.locator(".still img").evaluate((image: HTMLImageElement) => image.currentSrc);
  await openStill(page, "./#/en");
  await expect.poll(source).toContain("standing-wave.dark.svg");
  await page.evaluate(() => localStorage.setItem("telegrapher-theme", "light"));
  await page.reload();
  await expect.poll(source).toContain("standing-wave.svg");
  await expectAccessible(page);
});

test("a still does not contradict the values in the address", async ({ page }) => {
  const start = await openStill(page, "./#/en/reflection?at=bounce&bounce.rl=75");
  await expect(page.locator("[data-key=bounce] .pinned > .readouts")).toBeHidden();
  await expect(page.locator("[data-key=standing-wave] .pinned > .readouts")).toBeVisible();
  // A press where a control will be, but does not show, must not change them.
  for (const unseen of [".action", "figcaption .tool"]) {
    const { x, y } = await page
      .locator(`[data-key=bounce] ${unseen}`)
      .first()
      .evaluate((control) => {
        control.scrollIntoView({ block: "center" });
        return control.getBoundingClientRect();
      });
    await page.mouse.click(x + 5, y + 5);
  }
  await expect(page.locator("[data-pressed]")).toHaveCount(0);
  await start();
  await expect(new Figure(page, "bounce").field("rl")).toHaveValue("75 Ω");

  await openStill(page, "./#/en/reflection?controls=zl");
  await expect(page.locator(".still .controls:visible")).toHaveCount(0);
});

test("a still that waits for other values shows again if the figures do not arrive", async ({ page, faults }) => {
  await page.route(/\.wasm/, (route) => route.abort());
  await page.goto("./#/en/reflection?at=bounce&bounce.rl=75");
  await expect(page.locator("#failure")).toContainText("did not arrive");
  await expect(page.locator("[data-key=bounce] .pinned > .readouts")).toBeVisible();
  excuseFailedRequests(faults);
});

test("the home page's text is in the first response, in each language", async ({ page, faults }) => {
  await page.route(/\.(wasm|woff2|svg|html)/, (route) => route.abort());
  for (const [lang, words] of [
    ["en", "every figure is alive"],
    ["ja", "高周波"],
  ] as const) {
    await page.goto("about:blank");
    await page.goto(`./#/${lang}`);
    await expect(page.locator(".lead")).toContainText(words);
    await expect(page.locator(".still .pinned > .readouts")).toBeVisible();
  }
  excuseFailedRequests(faults);
});

test("a lesson comes before the wasm and the font, is parsed once, and is laid out near the screen", async ({
  page,
}) => {
  const asked: string[] = [];
  page.on("request", (request) => asked.push(/\.(html|svg|wasm|woff2)/.exec(request.url())?.[1] ?? ""));
  await page.addInitScript(`parses = 0;
    const parse = DOMParser.prototype.parseFromString;
    DOMParser.prototype.parseFromString = function (...text) { parses++; return parse.apply(this, text) }`);
  const start = await openStill(page, "./#/en/reflection");
  const article = await page.locator("article").elementHandle();
  const isLaidOut = (heading: Element) => heading.checkVisibility({ contentVisibilityAuto: true });
  expect(await page.locator("h2").last().evaluate(isLaidOut)).toBe(false);
  await start();
  // The core starts early, at a low priority. The text has been shown without it.
  expect(asked.filter(Boolean).slice(0, 3).sort()).toEqual(["html", "svg", "wasm"]);
  expect([await page.evaluate("parses"), await article.evaluate((article) => article.isConnected)]).toEqual([1, true]);
  await expect(page.locator("[data-far]")).toHaveCount(0);
});

test.describe("a press on a still is not lost:", () => {
  /** The point at a fraction of an element's width. */
  async function at(element: Locator, fraction = 0.5): Promise<[number, number]> {
    await element.scrollIntoViewIfNeeded();
    const { x, y, width, height } = (await element.boundingBox())!;
    return [x + width * fraction, y + height / 2];
  }

  test("on a preset, a slider and a field", async ({ page }) => {
    const start = await openStill(page, "./#/en");
    await page.mouse.click(...(await at(page.locator(".still .action", { hasText: "Short" }))));
    await page.mouse.click(
      ...(await at(page.locator(".still .field", { hasText: "Length" }).locator("[type=range]"), 0.99)),
    );
    await page.mouse.click(...(await at(page.locator(".still [type=text]").first())));
    // The reader may have gone on by then.
    await page.evaluate(() => scrollTo(0, 1500));
    await start();
    const figure = new Figure(page);
    await figure.shows("gamma", [-1, 0]);
    await expect(page).toHaveURL(/length=/);
    await expect(figure.field("zl")).toBeFocused();
  });

  test("on the picture, and a drag goes on", async ({ page }) => {
    await page.goto("./#/en/smith-chart?at=chart");
    const figure = await new Figure(page, "chart").ready();
    const handle = await at(figure.root.locator(".handle").last());
    const corner = (await figure.root.boundingBox())!;
    const value = () => figure.root.locator("output").evaluateAll((all) => all.map((own) => own.textContent).join());
    const initial = await value();

    const start = await openStill(page, "./#/en/smith-chart?at=chart");
    const still = (await page.locator("[data-key=chart] .still").boundingBox())!;
    const [x, y] = [handle[0] + still.x - corner.x, handle[1] + still.y - corner.y];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 30, y + 20);
    await start();
    await expect.poll(value).not.toBe(initial);
    const caught = await value();
    await page.mouse.move(x - 60, y + 50);
    await expect.poll(value).not.toBe(caught);
  });

  test("on a link that sets the figure", async ({ page }) => {
    const start = await openStill(page, "./#/en/reflection");
    await page.getByRole("link", { name: "Short the end" }).last().click();
    await start();
    await expect(page.locator("[data-key=standing-wave] .canvas")).toBeInViewport({ ratio: 0.99 });
    await new Figure(page, "standing-wave").shows("gamma", [-1, 0]);
    await expect(page.locator("article")).toHaveAttribute("data-lesson", "reflection");
  });
});

test.describe("a plain page", () => {
  test("comes alive, and keeps its URL until the reader changes something", async ({ page }) => {
    const asked: string[] = [];
    page.on("request", (request) => request.url().includes(".html") && asked.push(request.url()));
    await page.goto("ja/reflection.html");
    const figure = await new Figure(page, "standing-wave").ready();
    await expect(page.locator("[data-exercise]")).toHaveCount(5);
    await expect(page.locator("#bar .brand")).toHaveCount(1);
    expect([page.url(), ...asked]).toEqual([`${SITE}ja/reflection.html`, `${SITE}ja/reflection.html`]);
    await figure.enter("z0", "75");
    await expect(page).toHaveURL(`${SITE}#/ja/reflection?standing-wave.z0=75`);
    await page.locator("a[rel=next]").click();
    await new Figure(page, "chart").ready();
    await page.goBack();
    await expect(figure.field("z0")).toHaveValue("75 Ω");
  });

  test("opens at a place in it, and its links work before the app does", async ({ page }) => {
    const start = await openStill(page, "en/reflection.html#along");
    await expect(page.locator("#along")).toBeInViewport();
    await page.locator("a[rel=next]").click();
    await expect(page).toHaveURL(`${SITE}#/en/smith-chart`);
    await start();
    await new Figure(page, "chart").ready();
  });

  test("follows an address of the app, as when its link is opened in a new tab", async ({ page }) => {
    await page.goto("en/reflection.html#/en/reflection?at=bounce");
    await new Figure(page, "bounce").ready();
    await expect(page).toHaveURL(`${SITE}#/en/reflection?at=bounce`);
    await expect(page.locator("#bar")).toHaveCSS("position", "sticky");
  });

  test("has a description and a picture for a link's preview", async ({ page }) => {
    for (const address of ["./", ...LESSONS.map((lesson) => `en/${lesson}.html`)]) {
      await page.goto(address);
      for (const name of ["name=description", "property='og:title'", "property='og:description'"])
        await expect(page.locator(`meta[${name}]`)).toHaveAttribute("content", /\w{5}/);
      const size = await page.locator("meta[property='og:image']").evaluate(async (meta: HTMLMetaElement) => {
        const { width, height } = await createImageBitmap(await (await fetch(meta.content)).blob());
        return [width, height];
      });
      expect(size).toEqual([1200, 630]);
    }
  });
});
