// Cause and effect share a screen.
import type { Page } from "@playwright/test";
import { HOST, SITE } from "./support/addresses.ts";
import { expect, expectAccessible, Figure, FIGURES, LESSONS, open, openFigure, test } from "./support/site.ts";

const PHONE = { width: 390, height: 844 };
const LAPTOP = { width: 1366, height: 768 };
const WINDOWS = { phone: PHONE, "keyboard up": { width: 390, height: 450 }, sideways: { width: 844, height: 390 } };

declare global {
  /** Whether all of the element is in the window, with nothing over its middle or near its top and bottom. */
  function isSeen(element: Element | DOMRect, owner?: Element | null): boolean;
  function painted(): Promise<unknown>;
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    window.isSeen = (element, owner = element as Element) => {
      const { top, bottom, left, right } = element instanceof Element ? element.getBoundingClientRect() : element;
      const isOwn = (y: number) => owner?.contains(document.elementFromPoint((left + right) / 2, y));
      return top >= -1 && bottom <= innerHeight + 1 && [top + 3, (top + bottom) / 2, bottom - 3].every(isOwn);
    };
  }),
);

/** Gives each control the focus in turn, and names those with which something that belongs in view is not. */
const controlsOutOfSight = (page: Page, root = "figure[data-figure]") =>
  page.locator(root).evaluateAll(async (figures) => {
    const faults = [];
    for (const figure of figures) {
      for (const fold of figure.querySelectorAll<HTMLDetailsElement>(".fold")) fold.open = true;
      const all = [...figure.querySelectorAll<HTMLElement>(".controls :is(input, select, button)")];
      // Controls at one height stand for each other, and of a long list a dozen for the rest.
      const rows = [...new Map(all.map((own) => [Math.round(own.getBoundingClientRect().top / 20), own])).values()];
      const tried = rows.filter((_, index) => index % Math.ceil(rows.length / 12) === 0);
      for (const control of [...tried, ...rows.slice(-1), ...rows.slice(0, 1)]) {
        control.focus();
        await painted();
        const needed = [control, ...figure.querySelectorAll(".canvas, .pinned output")];
        const hidden = needed.filter(
          (own) => !isSeen(own, own === control ? own.closest(".controls") : figure.querySelector(".pinned")),
        );
        faults.push(
          ...hidden.map(
            (own) =>
              `${figure.getAttribute("data-figure")}: ${own.outerHTML.slice(0, 60)} with ${control.outerHTML.slice(0, 80)}`,
          ),
        );
      }
    }
    return faults;
  });

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: PHONE });

  for (const route of FIGURES) {
    test(`${route}: whichever control is in use, the picture and the main readouts are in view`, async ({ page }) => {
      const figure = await openFigure(page, `${FIGURES.indexOf(route) % 2 ? "ja" : "en"}/${route}`);
      expect(await figure.root.locator(".pinned output").count()).toBeGreaterThan(0);
      for (const [name, size] of Object.entries({ ...WINDOWS, laptop: LAPTOP })) {
        await page.setViewportSize(size);
        expect.soft(await controlsOutOfSight(page), name).toEqual([]);
      }
      await page.setViewportSize({ width: 360, height: 740 });
      const pictures = new Set<number>();
      for (const tab of await figure.root.locator(".tabs > button").all()) {
        await tab.tap();
        await expect(tab).toHaveAttribute("aria-pressed", "true");
        pictures.add((await figure.picture()).digest);
      }
      expect(pictures.size).toBe(await figure.root.locator(".tabs > button").count());
      const clipped = await figure.root.locator("select").evaluateAll((menus) =>
        menus.flatMap((menu) => {
          const free = menu.parentElement?.appendChild(menu.cloneNode(true) as HTMLElement);
          free?.setAttribute("style", "position:absolute;max-width:none");
          const isClipped = (free?.offsetWidth ?? 0) > (menu as HTMLElement).offsetWidth + 1;
          free?.remove();
          return isClipped ? [menu.getAttribute("name")] : [];
        }),
      );
      expect(clipped).toEqual([]);
    });
  }

  test("a control turns to the tab that it changes", async ({ page }) => {
    const figure = await openFigure(page, "en/telegrapher/coax");
    const chosen = figure.root.locator(".tabs > [aria-pressed=true]");
    await expect(chosen).toHaveText("Cross-section");
    await figure.enter("f", "10G");
    await expect(chosen).toHaveText("Loss");
  });

  test("a keyboard that lies over the page leaves the field, the picture and its readouts in view", async ({
    page,
  }) => {
    const figure = await openFigure(page, "en/smith-chart/chart");
    await figure.field("z0").focus();
    // As Safari has it: the window keeps its size, and only the visual viewport shrinks.
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, "height", { value: 470 });
      visualViewport?.dispatchEvent(new Event("resize"));
    });
    const bottom = async (selector: string) =>
      figure.root.locator(selector).evaluate((own) => own.getBoundingClientRect().bottom);
    await expect.poll(() => bottom("[name=z0]")).toBeLessThanOrEqual(470);
    expect(await bottom(".pinned")).toBeLessThan((await bottom("[name=z0]")) - 40);
    await expect(figure.root.locator(".canvas")).toBeInViewport({ ratio: 0.99 });
  });
});

/** Clicks every link that sets a figure, with its sentence at the top, middle or bottom of the window. */
const linksThatLoseSomething = (page: Page) =>
  page.locator("a[data-set]").evaluateAll(async (links: HTMLElement[]) => {
    const faults = links.length ? [] : ["there are no links"];
    for (const [index, link] of links.entries()) {
      const sentence = link.closest("li, p, td") ?? link;
      const { top, height } = sentence.getBoundingClientRect();
      scrollBy(0, top - 56 - Math.max(0, innerHeight - 64 - height) * ([0.5, 0, 1][index % 3] ?? 0));
      await painted();
      const before = link.getBoundingClientRect();
      link.click();
      await painted();
      const [after, slot] = [link.getBoundingClientRect(), document.querySelector(`[data-key="${link.dataset.set}"]`)];
      const needed = [...(slot?.querySelectorAll(".canvas, .pinned output") ?? [])];
      const checks = {
        moves: Math.abs(after.top - before.top) > 1 || Math.abs(after.left - before.left) > 1,
        "is covered": !isSeen(sentence),
        "hides its figure": !needed.length || needed.some((own) => !isSeen(own, slot)),
      };
      for (const [fault, holds] of Object.entries(checks)) if (holds) faults.push(`“${link.textContent}” ${fault}`);
    }
    return faults;
  });

for (const lesson of LESSONS) {
  test(`${lesson}: a sentence stays where it is with its figure in view, and so does each control`, async ({
    page,
  }) => {
    await open(page, `en/${lesson}`);
    expect.soft(await linksThatLoseSomething(page), "laptop").toEqual([]);
    await page.setViewportSize(PHONE);
    await open(page, `ja/${lesson}`);
    expect.soft(await linksThatLoseSomething(page), "phone").toEqual([]);
    await page.keyboard.press("Escape");
    expect.soft(await controlsOutOfSight(page, ".slot:not([data-size=full]) > figure")).toEqual([]);
  });
}

test("a docked figure works, and goes back when it is closed or its sentence has gone", async ({ page }) => {
  await open(page, "en/reflection");
  const [link, slot] = [page.locator("[data-set=bounce]").first(), page.locator("[data-key=bounce]")];
  const dock = async () => {
    await link.evaluate((own) => scrollBy(0, own.getBoundingClientRect().top - 90));
    await link.click();
    await expect(slot).toHaveAttribute("data-docked", "beside");
  };
  const [figure, height] = [new Figure(slot), await page.evaluate(() => document.body.scrollHeight)];
  await dock();
  expect(await page.evaluate(() => document.body.scrollHeight)).toBe(height);
  await figure.enter("rl", "50");
  await figure.shows("gamma-load", [0]);
  await expectAccessible(page, "[data-docked]");
  for (const leave of [
    () => figure.action("undock").click(),
    () => page.keyboard.press("Escape"),
    () => page.mouse.wheel(0, 900),
  ]) {
    await dock();
    await leave();
    await expect(slot).not.toHaveAttribute("data-docked");
  }
  await dock();
  await figure.action("to-figure").click();
  await expect(figure.root.locator(".canvas")).toBeInViewport({ ratio: 0.99 });
});

test("on a phone a docked figure opens its controls over the text, and closing returns to the sentence", async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await open(page, "en/matching");
  const [link, figure] = [page.getByRole("link", { name: "a pure reactance" }).last(), new Figure(page, "designer")];
  await link.click();
  const place = await link.boundingBox();
  await figure.action("enlarge").click();
  await figure.root.getByRole("button", { name: "Solve" }).click();
  await expect(figure.root.getByText("No match exists")).toBeVisible();
  await expect(figure.root.locator(".canvas")).toBeInViewport({ ratio: 0.99 });
  await figure.action("undock").click();
  await expect.poll(async () => (await link.boundingBox())?.y).toBeCloseTo(place?.y ?? NaN, -1);
});

test("in a frame as tall as its lesson, the figure comes to the part that the reader sees", async ({ page }) => {
  const frame = `<iframe src="${SITE}#/en/matching?view=embed" width="100%" data-telegrapher></iframe>`;
  for (const size of [PHONE, LAPTOP]) {
    await page.setViewportSize(size);
    await page.goto(`${HOST}?body=${encodeURIComponent(`${frame}<script src="${SITE}embed.js"></script>`)}`);
    const inside = page.frameLocator("iframe");
    await expect(inside.locator("[data-exercise]").first()).toBeAttached();
    await expect.poll(() => inside.locator("html").evaluate((root) => root.scrollHeight - innerHeight)).toBeLessThan(2);
    const link = inside.getByRole("link", { name: "a pure reactance" }).last();
    await link.evaluate((own) => own.scrollIntoView({ block: "start" }));
    await link.click();
    await expect(inside.locator("[data-docked]")).toHaveCount(1);
    // The frame grows whenever something further down arrives.
    await inside.locator("article").evaluate((own) => (own.style.paddingBottom = "40rem"));
    await expect.poll(() => inside.locator("html").evaluate((root) => root.scrollHeight - innerHeight)).toBeLessThan(2);
    for (const shown of [link, inside.locator("[data-key=designer] .pinned")])
      await expect(shown).toBeInViewport({ ratio: 0.99 });
  }
});

test("on a phone held sideways the text makes room, and its sentence keeps its height", async ({ page }) => {
  await page.setViewportSize(WINDOWS.sideways);
  await open(page, "en/reflection");
  const link = page.locator("[data-set=bounce]").first();
  await link.evaluate((own) => scrollBy(0, own.getBoundingClientRect().top - 40));
  await link.dispatchEvent("click");
  await expect(page.locator("[data-docked]")).toHaveCount(1);
  expect((await link.boundingBox())?.y).toBeCloseTo(40, -1);
  for (const shown of [link, page.locator("[data-key=bounce] .canvas")])
    expect(await shown.evaluate((own) => isSeen(own))).toBe(true);
});

test("on its own page a figure uses the window, and a handle still follows the pointer", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const figure = await openFigure(page, "en/matching/designer?ladder=");
  expect((await figure.root.locator(".canvas").boundingBox())?.width).toBeGreaterThan(1200);
  const handle = figure.root.getByRole("button", { name: /^Load: drag/ });
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move(300, 400);
  await page.mouse.up();
  const middle = () => handle.boundingBox().then((box) => box && [box.x + box.width / 2, box.y + box.height / 2]);
  await expect.poll(middle).toEqual([expect.closeTo(300, -1), expect.closeTo(400, -1)]);
});

test("show= leaves only the parts that it names, and stays in the address", async ({ page }) => {
  const figure = await openFigure(page, "en/smith-chart/chart?show=chart,handles,gamma&controls=zl");
  await expect(figure.root.locator("output")).toHaveCount(1);
  await expect(figure.root.locator(".handle")).toHaveCount(1);
  await expect(figure.root.locator(".formula")).toBeHidden();
  await figure.enter("zl", "150");
  await figure.shows("gamma", [0.5, 0]);
  await expect(page).toHaveURL(/(?=.*zl=150).*show=chart,handles,gamma/);
  await openFigure(page, "ja/smith-chart/chart?show=nonsense");
  await expect(figure.root.locator("[data-notice]")).toContainText("次の中から指定してください：chart");
  await openFigure(page, "en/smith-chart/chart?show=vswr&controls=zl");
  await figure.shows("vswr", [2.618]);
  expect((await figure.root.locator(".canvas").boundingBox())?.height).toBe(0);
});

test("a bare number keeps its meaning, and the likely one is a tap away", async ({ page }) => {
  await page.setViewportSize(PHONE);
  const figure = await openFigure(page, "en/matching/designer");
  await figure.enter("f", "433");
  await expect(figure.field("f")).toHaveValue("433 Hz");
  const offer = figure.root.getByRole("button", { name: /Did you mean 433\sMHz/ });
  await expect(offer).toBeInViewport({ ratio: 0.99 });
  await offer.click();
  await expect(figure.field("f")).toHaveValue("433 MHz");
  await expect(offer).toHaveCount(0);
});
