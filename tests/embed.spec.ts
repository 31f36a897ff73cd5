// The host page is on a second origin.
import type { Page } from "@playwright/test";
import { CARELESS_SITE, HOST, SITE } from "./support/addresses.ts";
import { expect, expectAccessible, Figure, FIGURES, open, openFigure, test } from "./support/site.ts";

const WAVE = "en/reflection/standing-wave";
const SCRIPT = `<script src="${SITE}embed.js"></script>`;

function frame(route: string, extra = "", site = SITE): string {
  return `<iframe src="${site}#/${route}?view=embed" width="100%" height="300" style="border:0" data-telegrapher ${extra}></iframe>`;
}

async function host(page: Page, body: string): Promise<Figure> {
  await page.goto(`${HOST}?${new URLSearchParams({ body })}`);
  return new Figure(page.frameLocator("iframe").first());
}

const height = async (page: Page) => (await page.locator("iframe").first().boundingBox())!.height;

test("the dialog's snippet gives what the lecturer chose, at a fitting height", async ({ page }) => {
  await (await openFigure(page, `${WAVE}?zl=open`)).fromMenu("embed");
  const dialog = page.getByRole("dialog");
  await dialog.locator("[name=language]").selectOption("ja");
  await dialog.locator("[name=theme]").selectOption("dark");
  for (const name of ["presets", "z0", "length", "loss", "probe", "current", "panel"])
    await dialog.locator(`[name=show-${name}]`).uncheck();
  const preview = await new Figure(dialog.frameLocator("iframe")).ready();
  await expect(preview.root.locator("input[type=text]")).toHaveCount(1);
  const snippet = dialog.locator("[name=snippet]");
  await expect(snippet).toHaveValue(new RegExp(`height="${Math.ceil((await preview.root.boundingBox())!.height)}"`));
  await expectAccessible(page);

  const figure = await (await host(page, await snippet.inputValue())).ready();
  await expect(page.locator("iframe")).toHaveAttribute("title", "2つの波がつくる定在波");
  await figure.shows("gamma", [1, 0]);
  await expect(figure.root).toHaveCSS("background-color", "rgb(25, 28, 34)");
  await expect(figure.root.locator("input[type=text]")).toHaveCount(1);
});

/** What each kind of page makes of a pasted snippet, by their documentation. */
const SYSTEMS: Record<string, (snippet: string) => string> = {
  "a plain page": (snippet) => snippet,
  // It keeps a teacher's script, and does not act on the message.
  Moodle: (snippet) => `<style>* { box-sizing: border-box }</style><div style="overflow: auto">${snippet}</div>`,
  // It strips scripts, and acts on the message itself.
  Canvas: (snippet) =>
    `${snippet.replace(/<script.*/, "")}<script>onmessage = ({ data }) => {
      if (data.subject === "lti.frameResize") document.querySelector("iframe").style.height = data.height + "px" }</script>`,
  "a page that strips the script and does nothing": (snippet) => snippet.replace(/<script.*/, ""),
};

for (const [system, paste] of Object.entries(SYSTEMS)) {
  test(`the snippet as it comes fits its content in ${system}`, async ({ page }) => {
    await (await openFigure(page, WAVE)).fromMenu("embed");
    await new Figure(page.getByRole("dialog").frameLocator("iframe")).ready();
    const snippet = await page.locator("[name=snippet]").inputValue();
    // A fixed height cannot also suit the widths at which the controls move under the canvas.
    for (const width of [1300, 1000, ...(system.includes("nothing") ? [] : [780, 400])]) {
      await page.setViewportSize({ width, height: 768 });
      const figure = await (await host(page, paste(snippet))).ready();
      const spare = async () => (await height(page)) - (await figure.root.boundingBox())!.height;
      await expect.poll(async () => Math.abs(await spare()), `${width} px wide`).toBeLessThan(2);
    }
  });
}

test("a script that arrives after the figure still fits the frame", async ({ page }) => {
  await (await host(page, frame(WAVE))).ready();
  await page.addScriptTag({ url: `${SITE}embed.js` });
  await expect.poll(() => height(page)).toBeGreaterThan(500);
});

test("a lesson embeds without the site's bar", async ({ page }) => {
  await open(page, "en/reflection");
  await page.locator("[data-action=embed-page]").click();
  await host(page, await page.locator("[name=snippet]").inputValue());
  await new Figure(page.frameLocator("iframe"), "bounce").ready();
  await expect(page.frameLocator("iframe").locator(".bar")).toBeHidden();
});

test("with the script, the frame grows and shrinks", async ({ page }) => {
  await page.setViewportSize({ width: 500, height: 768 });
  const figure = await (await host(page, frame(WAVE) + SCRIPT)).ready();
  await expect.poll(() => height(page)).toBeGreaterThan(900);
  const folded = await height(page);
  await figure.root.getByText("More settings").click();
  await expect.poll(() => height(page)).toBeGreaterThan(folded + 30);
  await figure.root.getByText("More settings").click();
  await expect.poll(() => height(page)).toBe(folded);
});

test("at a fixed height, every control can be reached", async ({ page }) => {
  const figure = await (await host(page, frame(WAVE))).ready();
  await figure.enter("loss", "3");
  await expect(figure.field("loss")).toHaveValue("3 dB/λ");
  expect(await height(page)).toBe(300);
});

test("six to a page take neither the host's scroll, nor its focus, nor its history", async ({ page }) => {
  const routes = [WAVE, ...FIGURES.slice(0, 5).map((route) => `en/${route}`)];
  const first = await host(
    page,
    `<input autofocus><div style="height:900px"></div>${routes.map((route) => frame(route)).join("")}`,
  );
  const entries = await page.evaluate(() => history.length);
  for (let index = 0; index < 6; index++) await new Figure(page.frameLocator("iframe").nth(index)).ready();
  await expect(page.locator("input")).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await first.enter("z0", "75");
  await expect.poll(() => page.frames()[1]?.url()).toContain("z0=75");
  const [tab] = await Promise.all([page.context().waitForEvent("page"), first.root.getByRole("link").click()]);
  await expect(tab).toHaveURL(/smith-chart\/chart\?.*z0=75/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.bringToFront();
  await first.root.locator(".canvas").hover();
  const before = await page.evaluate(() => scrollY);
  await expect.poll(() => page.mouse.wheel(0, 400).then(() => page.evaluate(() => scrollY))).toBeGreaterThan(before);
});

test("it starts inside a closed details element", async ({ page }) => {
  const figure = await host(page, `<details><summary>Open</summary>${frame(WAVE)}</details>${SCRIPT}`);
  await expect(figure.root).toBeAttached();
  await page.getByText("Open").click();
  await (await figure.ready()).sound();
  await expect.poll(() => height(page)).toBeGreaterThan(500);
});

test("it works with storage blocked and wasm served under the wrong type", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  const figure = await (await host(page, frame(WAVE, "", CARELESS_SITE))).ready();
  await figure.enter("zl", "150");
  await figure.shows("vswr", [3]);
  await page.waitForTimeout(800);
  await figure.enter("zl", "200");
  await page.frames()[1]?.evaluate(() => location.reload());
  await expect(page.frameLocator("iframe").locator("html")).toHaveAttribute("data-shown");
  await figure.shows("vswr", [4]);
});

test("a small figure is embedded as it is, and a panel that is unticked takes its overlays with it", async ({
  page,
}) => {
  await open(page, "en/matching");
  await (await new Figure(page, "route").ready()).fromMenu("embed");
  const snippet = page.locator("[name=snippet]");
  await expect(snippet).toHaveValue(/show=chart,guides,circuit,handles,zin&amp;controls=zl&/);
  await page.locator("[name=part-chart]").uncheck();
  await expect(snippet).toHaveValue(/show=circuit,handles,zin&/);
});
