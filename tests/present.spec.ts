import type { Page } from "@playwright/test";
import { expect, expectAccessible, Figure, LESSONS, open, test } from "./support/site.ts";

const SHOWN = ".slide:not([hidden])";

/** What on the present slide is cut, or under 12 of the stage's pixels. */
function faultsOfSlide(page: Page): Promise<string[]> {
  return page.locator(SHOWN).evaluate((slide) => {
    const faults = new Set<string>();
    const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const element = node.parentElement!;
      if (!node.textContent?.trim() || !element.checkVisibility() || element.closest(".unseen, .bare, option"))
        continue;
      const [box, frame] = [
        element.getBoundingClientRect(),
        (element.closest("div.results, .pinned") ?? slide).getBoundingClientRect(),
      ];
      // The controls go on in further pages, to the side.
      const sideways = !element.closest(".paged") && (box.left < frame.left - 1 || box.right > frame.right + 1);
      if (sideways || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) faults.add(`cut: ${node.textContent}`);
      // A diagram's text is enlarged with its drawing.
      const zoom = element.closest("svg")?.getCTM()?.a ?? 1;
      if (parseFloat(getComputedStyle(element).fontSize) * zoom < 11.99) faults.add(`small: ${node.textContent}`);
    }
    const canvas = slide.querySelector<HTMLElement>(".canvas");
    if (canvas && canvas.clientHeight < 320) faults.add(`low canvas: ${canvas.clientHeight}`);
    return [...faults].slice(0, 3).map((fault) => `${slide.textContent?.slice(0, 30)}: ${fault}`);
  });
}

for (const lesson of LESSONS) {
  for (const [lang, width, height] of [
    ["en", 1920, 1080],
    ["ja", 1280, 720],
    ["en", 1024, 768],
  ] as const) {
    test(`no slide of ${lang}/${lesson} is cut or too small at ${width}×${height}`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await open(page, `${lang}/${lesson}?view=present`);
      expect(await page.locator(".deck").boundingBox()).toEqual({
        x: 0,
        y: 0,
        width: expect.closeTo(width, 0),
        height: expect.closeTo(height, 0),
      });
      const [count, faults] = [await page.locator(".slide").count(), [] as string[]];
      await page.keyboard.press("End");
      for (let slide = count; slide > 0; slide--) {
        while (!(await page.locator(".commands > span").innerText()).startsWith(`${slide} /`))
          await page.keyboard.press("PageUp");
        if (await page.locator(`${SHOWN} .frame`).count()) await new Figure(page.locator(SHOWN)).ready();
        faults.push(...(await faultsOfSlide(page)));
      }
      expect(faults).toEqual([]);
    });
  }
}

test("the stage's 12 px are 24 px on a full-HD projector, on white", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "en/reflection?view=present&slide=bounce");
  const figure = await new Figure(page, "bounce").ready();
  await expect(page.locator(".deck")).toHaveCSS("scale", "2");
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  expect(
    await figure.root
      .locator("canvas")
      .last()
      .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth),
  ).toBeCloseTo(2, 2);
  await expectAccessible(page);
});

test("a clicker reveals a derivation line by line, and the slide is in the address", async ({ page }) => {
  await open(page, "en/reflection?view=present&slide=3");
  await expect(page.locator(`${SHOWN} .diagram svg`)).toBeVisible();
  await page.keyboard.press("PageDown");
  const rows = page.locator(`${SHOWN} mtr`);
  await expect(rows.first()).toBeVisible();
  await expect(rows.last()).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(rows.nth(1)).toBeVisible();
  await expect(page).toHaveURL(new RegExp(`slide=${await page.locator(`${SHOWN} .equation`).getAttribute("id")}`));
  await page.reload();
  await expect(page.locator(".commands > span")).toHaveText(/^4 \//);
});

test("a clicker works while a slider has the focus, and the figure keeps its state", async ({ page }) => {
  await open(page, "en/reflection?view=present&slide=standing-wave");
  const figure = await new Figure(page, "standing-wave").ready();
  const slider = figure.root.getByRole("slider", { name: "Line Z0" });
  await slider.press("ArrowRight");
  await slider.press("PageDown");
  await expect(figure.root).toBeHidden();
  await page.keyboard.press("PageUp");
  await expect(figure.field("z0")).toHaveValue("51 Ω");
});

test("predict first hides the result, and reveals it beside a ghost", async ({ page }) => {
  await open(page, "en/reflection/standing-wave?view=present");
  const figure = await new Figure(page).ready();
  const whole = await figure.picture();
  await figure.action("predict").click();
  await figure.root.getByRole("button", { name: "Matched" }).click();
  await expect(figure.output("vswr")).toHaveText("?");
  expect((await figure.picture()).inked).toBeLessThan(whole.inked);
  await page.keyboard.press("p");
  await figure.shows("vswr", [1]);
  const haunted = await figure.picture();
  await figure.action("ghost").click();
  expect((await figure.picture()).inked).toBeLessThan(haunted.inked);
});

test("predict first hides the results in an instrument's table too", async ({ page }) => {
  await open(page, "en/s-parameters/two-port?view=present");
  const figure = await new Figure(page).ready();
  const row = figure.root.locator("tbody tr").first().locator("td");
  await expect(row.nth(1)).toContainText("Ω");
  await figure.action("predict").click();
  await expect(row).toHaveText([/\d/, "?", "?", "?"]);
});

test("overview, keys, blank screen, full screen and leaving", async ({ page }) => {
  await open(page, "en/reflection");
  await page.locator("[data-action=present-page]").click();
  await page.locator("[data-action=overview]").click();
  await expectAccessible(page);
  await page.getByRole("dialog").getByRole("button", { name: "Echoes between" }).last().click();
  await expect(new Figure(page, "bounce").root).toBeVisible();
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await page.keyboard.press("b");
  await expect(page.locator(".blank")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".blank")).toBeHidden();
  await page.keyboard.press("f");
  await expect(page.locator("html:fullscreen")).toHaveCount(1);
  await page.keyboard.press("x");
  await expect(page.locator("article #bounce [data-figure=bounce]")).toBeInViewport();
});

test("the QR code holds the present state, at the address that the lecturer gives", async ({ page }) => {
  await open(page, "ja/reflection?view=present&slide=bounce&bounce.rl=open");
  await new Figure(page, "bounce").ready();
  await page.keyboard.press("q");
  await expect(page.getByRole("dialog").locator("[data-notice]")).toBeVisible();
  await page.locator("input[name=site]").fill("https://example.org/rf/");
  await expect(page.getByRole("dialog").locator("[data-notice]")).toHaveCount(0);
  const code = page.getByRole("img", { name: "QR" });
  const { default: decode } = await import("jsqr");
  const png = (await code.screenshot()).toString("base64");
  const { pixels, side } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const context = new OffscreenCanvas(200, 200).getContext("2d")!;
    context.drawImage(image, 0, 0, 200, 200);
    return { pixels: [...context.getImageData(0, 0, 200, 200).data], side: 200 };
  }, png);
  expect(decode(Uint8ClampedArray.from(pixels), side, side)?.data).toBe(
    "https://example.org/rf/#/ja/reflection/bounce?rl=open",
  );
});
