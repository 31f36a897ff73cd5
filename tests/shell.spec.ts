import {
  expect,
  expectAccessible,
  expectAccessibleInItsTheme,
  expectNoSidewaysScroll,
  Figure,
  hold,
  placed,
  LESSONS,
  open,
  test,
} from "./support/site.ts";

for (const [index, lesson] of ["", ...LESSONS].entries()) {
  for (const [lang, theme] of [
    ["en", "light"],
    ["ja", "dark"],
  ]) {
    test(`#/${lang}/${lesson} is whole and accessible, and never scrolls sideways`, async ({ page }) => {
      await open(page, `${lang}/${lesson}?theme=${theme}`);
      const count = placed(lesson);
      await expect(page.locator(".slot > figure[data-ready]")).toHaveCount(count);
      await expect(page.locator("html")).toHaveAttribute("lang", lang!);
      await page
        .locator("details.choice")
        .evaluateAll((all) => all.forEach((choice) => choice.setAttribute("open", "")));
      // Both languages have the same elements, so they take turns.
      if (!lesson || lang === (index % 2 ? "ja" : "en")) await expectAccessibleInItsTheme(page);
      // A laptop at 200 % zoom, and a phone.
      for (const width of [683, 360]) {
        await page.setViewportSize({ width, height: 384 });
        await expectNoSidewaysScroll(page);
      }
    });
  }
}

test.describe("in a Japanese browser", () => {
  test.use({ locale: "ja-JP" });

  test("the bare address is in Japanese", async ({ page }) => {
    await page.goto("./");
    await expect(page.getByRole("button", { name: "目次" })).toBeVisible();
  });
});

test("the language switch keeps the page, the place and the figures' state", async ({ page }) => {
  await open(page, "en/reflection");
  const figure = await new Figure(page, "bounce").ready();
  await figure.enter("rl", "75");
  await figure.root.evaluate((root) => root.scrollIntoView());
  const [title, before] = [await page.title(), await figure.root.boundingBox()];
  await page.locator("[data-action=language]").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "ja");
  await expect(page).toHaveURL(/#\/ja\/reflection\?bounce\.rl=75$/);
  await expect(figure.field("rl")).toHaveValue("75 Ω");
  await expect(page).not.toHaveTitle(title);
  await expect.poll(async () => Math.abs((await figure.root.boundingBox())!.y - before!.y)).toBeLessThan(10);
});

test("a reload straight after a change keeps the change", async ({ page }) => {
  for (const route of ["en/reflection/standing-wave", "en/reflection"]) {
    await open(page, route);
    const figure = await new Figure(page, "standing-wave").ready();
    const reloaded = page.waitForEvent("load");
    // Two changes, since one by itself is written at once.
    await figure.field("z0").evaluate(async (field: HTMLInputElement) => {
      for (const entry of ["60", "75"]) {
        field.value = entry;
        field.dispatchEvent(new Event("change", { bubbles: true }));
        await new Promise((later) => setTimeout(later));
      }
      // In a task of its own, so that this call has returned before its page goes.
      setTimeout(() => {
        location.reload();
      });
    });
    await reloaded;
    await expect(figure.field("z0")).toHaveValue("75 Ω");
  }
});

test("the language switch keeps a place among the exercises", async ({ page }) => {
  await open(page, "en/wavelength");
  const card = page.locator("[data-exercise=lumped-limit]");
  await card.evaluate((card) => card.scrollIntoView());
  await page.locator("[data-action=language]").click();
  await expect(page.locator("html")).toHaveAttribute("lang", "ja");
  await expect(card).toBeInViewport({ ratio: 1 });
});

test("Back returns to the page, its state and its place, not to a slider's last step", async ({ page }) => {
  await open(page, "en");
  await page.locator(".course h2 a[href*=reflection]").click();
  await expect(page.locator("article")).toHaveAttribute("data-lesson", "reflection");
  const figure = await new Figure(page, "standing-wave").ready();
  for (const entry of ["60", "70"]) {
    await figure.enter("z0", entry);
    await expect(page).toHaveURL(new RegExp(`z0=${entry}`));
  }
  await figure.root.getByRole("link", { name: "Smith chart" }).click();
  await expect((await new Figure(page, "chart").ready()).field("z0")).toHaveValue("70 Ω");
  await page.goBack();
  await expect(figure.field("z0")).toHaveValue("70 Ω");
  await expect(figure.root).toBeInViewport();
  await page.goBack();
  await expect(page.locator("article.home")).toBeVisible();
});

test("links in a lesson set its figures, reach its equations, and lead on", async ({ page }) => {
  await open(page, "en/reflection");
  const figure = new Figure(page, "standing-wave");
  await page.getByRole("link", { name: "Short the end" }).last().click();
  await figure.shows("gamma", [-1, 0]);
  await expect(figure.root.locator(".canvas")).toBeInViewport({ ratio: 0.99 });
  await page.getByRole("link", { name: "(3.1)" }).first().click();
  await expect(page.locator(".equation:focus")).toBeInViewport();
  await figure.shows("gamma", [-1, 0]);
  await page.locator("a[rel=next]").click();
  await expect(page.locator("article")).toHaveAttribute("data-lesson", "smith-chart");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("the theme follows the system, the reader's choice and the address", async ({ page }) => {
  const paper = () =>
    page
      .locator("canvas")
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data[0]);
  await open(page, "en/reflection/bounce");
  await expect.poll(paper).toBe(255);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(paper).toBe(25);
  await page.locator("[data-action=theme]").click();
  await page.reload();
  await expect.poll(paper).toBe(255);
  await open(page, "en/reflection/bounce?theme=dark");
  await expect.poll(paper).toBe(25);
});

test("an unknown address gets a page that helps", async ({ page }) => {
  await open(page, "en/reflexion/%E0%A4%A");
  await expect(page.getByRole("heading", { name: "No such page" })).toBeVisible();
  await expect(page.locator(".course > li:not(.part)")).toHaveCount(LESSONS.length);
  await expectAccessible(page);
  for (const route of ["en/constructor", "en/vna/constructor", "__proto__/toString"]) {
    await open(page, route);
    await expect(page.getByRole("heading", { name: "No such page" })).toBeVisible();
    await expect(page.locator("#failure")).toBeHidden();
  }
  await open(page, "ja/reflection/wave");
  await page.getByRole("link", { name: "両端で繰り返す反射" }).click();
  await new Figure(page, "bounce").ready();
});

test("the text is readable before the wasm arrives, and a failed start offers a way on", async ({ page, faults }) => {
  const requests = page.waitForRequest(/\.wasm/);
  let fail = () => {};
  const failed = new Promise<void>((resolve) => (fail = resolve));
  await page.route(/\.wasm/, (route) => failed.then(() => route.abort()));
  await page.goto("./#/en/reflection", { waitUntil: "commit" });
  await requests;
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Reflection");
  fail();
  await expect(page.locator("#failure")).toBeVisible();
  await page.unroute(/\.wasm/);
  await page.getByRole("button", { name: "Reload" }).click();
  await new Figure(page, "bounce").ready();
  faults.length = 0;
});

test("a lesson's first figure waits for no other, and those arrive without moving the text", async ({ page }) => {
  const release = await hold(page, /app\/(input_impedance|bounce|exercises)-/);
  await page.goto("./#/en/reflection?bounce.rl=75");
  await (await new Figure(page, "returning").ready()).enter("zl", "60");
  await expect(page).toHaveURL(/bounce\.rl=75&returning\.zl=60$/);
  // As in browsers that do not keep the place by themselves.
  await page.addStyleTag({ content: "* { overflow-anchor: none }" });
  await page.locator("a[data-set=input-impedance]").first().click();
  await expect(page).toHaveURL(/#\/en\/reflection\?.*input-impedance\./);
  const heading = page.locator("h2").last();
  await heading.evaluate((heading) => scrollBy(0, heading.getBoundingClientRect().top - 64));
  const id = await heading.getAttribute("id");
  release();
  await expect((await new Figure(page, "bounce").ready()).field("rl")).toHaveValue("75 Ω");
  await expect(page.locator("[data-exercise]")).toHaveCount(5);
  expect((await page.locator(`#${id}`).boundingBox())!.y).toBeCloseTo(64, -1);
});

test("a page says that the next is on its way, until it comes or the reader turns back", async ({ page }) => {
  await open(page, "en/wavelength");
  const release = await hold(page, /telegrapher\.html/);
  const [main, next] = [page.locator("main"), page.locator("nav.lessons a[href='#/en/telegrapher']")];
  await next.click();
  await expect(main).toHaveAttribute("aria-busy", "true");
  await page.goBack();
  await expect(main).toHaveAttribute("aria-busy", "false");
  await next.click();
  await expect(main).toHaveAttribute("aria-busy", "true");
  release();
  await new Figure(page, "ladder").ready();
  await expect(main).toHaveAttribute("aria-busy", "false");
});

test("the links of the text work before the wasm arrives", async ({ page }) => {
  const release = await hold(page, /\.wasm/);
  await page.goto("./#/en", { waitUntil: "commit" });
  await page.locator(".course h2 a[href*=matching]").click();
  await expect(page.locator("article")).toHaveAttribute("data-lesson", "matching");
  release();
  await new Figure(page, "designer").ready();
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false });

  test("the lessons read with still pictures", async ({ page }) => {
    await page.goto("./");
    await page.locator("noscript a").first().click();
    await page.locator(".course h2 a[href*=reflection]").click();
    await expect(page.locator(".equation math").first()).toBeVisible();
    await expect(page.locator(".slot img")).toHaveCount(placed("reflection"));
  });
});
