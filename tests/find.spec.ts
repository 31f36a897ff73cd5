// The contents menu, the search, the glossary, the formulas and previews.
import { expect, expectAccessible, expectNoSidewaysScroll, LESSONS, open, test } from "./support/site.ts";

test("the contents menu shows where the reader is, and leads anywhere", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, "en/reflection?at=along");
  await expectNoSidewaysScroll(page);
  await page.locator("[data-action=contents]").click();
  const menu = page.getByRole("dialog");
  await expect(menu.locator("[aria-current]")).toHaveText([/^3 Reflection/, /^3\.3 /]);
  await expectAccessible(page, "dialog");
  await menu.getByRole("link", { name: /^3\.5 / }).click();
  await expect(menu).toBeHidden();
  await expect(page.locator("#standing-waves")).toBeInViewport();
  await page.locator("[data-action=contents]").click();
  await menu.getByRole("link", { name: "Touchstone viewer" }).click();
  await expect(page.locator("[data-figure=touchstone]")).toBeVisible();
  await page.locator("[data-action=contents]").click();
  await expect(menu.locator("[aria-current=page]")).toHaveText("Touchstone viewer");
  await page.mouse.click(358, 738);
  await expect(menu).toBeHidden();
});

test("the home page offers the tools, and to continue where the reader stopped", async ({ page }) => {
  await open(page, "en");
  await expect(page.locator(".resume")).toBeHidden();
  await expect(page.getByRole("navigation", { name: "Tools" }).getByRole("link")).toHaveCount(15);
  await open(page, "en/reflection?at=along");
  await open(page, "ja");
  await page.getByRole("link", { name: /^続きから読む：3 / }).click();
  await expect(page.locator("#along")).toBeInViewport();
  await open(page, "en/glossary");
  for (const stored of ["telegrapher-place 1 <b>gone</b> x", "telegrapher-place 2 reflection", "{"]) {
    await page.evaluate((text) => localStorage.setItem("telegrapher-place", text), stored);
    await open(page, "en");
    await expect(page.locator(".resume")).toBeHidden();
  }
});

test("search fetches its index only when used, and finds every kind of thing in either language", async ({ page }) => {
  const asked: string[] = [];
  page.on("request", (request) => request.url().includes("search-index") && asked.push(request.url()));
  await open(page, "en/smith-chart/chart");
  await page.locator("input[name=zl]").press("/");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(asked).toEqual([]);
  await page.locator("input[name=zl]").fill("50");
  await page.locator("#page").press("/");
  const [field, results] = [page.locator("input[type=search]"), page.locator("dialog li a")];
  await expect(field).toBeFocused();
  await expect(field).toHaveValue("");
  for (const [query, to] of Object.entries({
    vswr: "reflection?at=term-vswr",
    特性インピーダンス: "telegrapher?at=term-z0",
    Z_0: "telegrapher?at=term-z0",
    "bending the half plane into": "smith-chart/morph",
    "Why a load reflects": "reflection?at=load",
    "What is characteristic impedence?": "telegrapher?at=term-z0",
    Γ: "reflection?at=term-reflection-coefficient",
    glossary: "glossary",
    "eq 3.2": "reflection?at=gamma-load",
  })) {
    await field.fill(query);
    await expect(results.first(), query).toHaveAttribute("href", `#/en/${to}`);
  }
  await expectAccessible(page, "dialog");
  await field.fill("<img src=x> zzzz");
  await expect(page.locator("dialog [role=status]")).toContainText("Nothing found");
  await field.fill("return loss");
  await field.press("ArrowDown");
  await expect(results.first()).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  await expect(page.locator("#term-return-loss ~ p").first()).toBeInViewport();
  expect(asked).toHaveLength(2);
});

test("the glossary and the formulas are gathered from every lesson, and fit a phone and a page", async ({ page }) => {
  for (const route of ["en/glossary", "ja/formulas"]) {
    await page.setViewportSize({ width: 360, height: 740 });
    await open(page, route);
    await expectNoSidewaysScroll(page);
    const links = await page
      .locator(".entry :is(.name, .facts) > a")
      .evaluateAll((all) => all.map((link) => link.getAttribute("href")));
    expect(new Set(links.map((link) => /#\/..\/([\w-]+)\?at=/.exec(link ?? "")?.[1]))).toEqual(new Set(LESSONS));
    await expectAccessible(page, ".entry:nth-of-type(-n + 3), header");
  }
  // The width of A4 within its margins.
  await page.setViewportSize({ width: 665, height: 900 });
  await page.emulateMedia({ media: "print" });
  const tooWide = await page
    .locator(".entry")
    .evaluateAll((all) => all.filter((entry) => entry.scrollWidth > entry.clientWidth + 1).map(({ id }) => id));
  expect(tooWide).toEqual([]);
});

test("an equation's number and a term preview in place by pointer and keyboard", async ({ page }) => {
  await open(page, "en/smith-chart");
  const [equation, term] = [
    page.locator("[data-preview='formulas#reflection--gamma-load']").first(),
    page.locator("[data-preview^=glossary]").first(),
  ];
  const preview = page.locator("#preview");
  await equation.hover();
  await expect(preview).toContainText("(3.2)");
  await expect(preview.locator(".equation math")).toBeVisible();
  await expectAccessible(page, "#preview");
  await preview.hover();
  await page.mouse.move(5, 300);
  await expect(preview).toHaveCount(0);
  await page.keyboard.press("Tab");
  await term.focus();
  await expect(preview.locator("dfn")).toBeInViewport();
  await expect(term).toHaveAttribute("aria-describedby", "preview");
  await page.keyboard.press("Escape");
  await expect(preview).toHaveCount(0);
  await expect(page).toHaveURL(/smith-chart$/);
  await equation.click();
  await expect(page.locator("#gamma-load")).toBeInViewport();
  await expect(preview).toHaveCount(0);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("a tap previews, and the preview leads on", async ({ page }) => {
    await open(page, "ja/smith-chart");
    const [link, preview] = [
      page.locator("[data-preview='formulas#reflection--gamma-load']").first(),
      page.locator("#preview"),
    ];
    await link.tap();
    await expect(preview).toBeInViewport({ ratio: 0.99 });
    await expect(page).toHaveURL(/smith-chart$/);
    await page.touchscreen.tap(4, 100);
    await expect(preview).toHaveCount(0);
    await link.tap();
    await preview.getByRole("link", { name: "本文で読む" }).tap();
    await expect(page.locator("#gamma-load")).toBeInViewport();
  });
});
