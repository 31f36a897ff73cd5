// What only a browser can show of Part II: a drag, files in and out, and the way from one figure to the next.
import { card, saved } from "./support/homework.ts";
import { expect, Figure, open, openFigure, test } from "./support/site.ts";

const file = (name: string, text: string) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("the field follows a drag on a coarse grid, and is refined on release", async ({ page }) => {
  const figure = await openFigure(page, "en/microstrip/fields");
  const z0 = async () => Number(await figure.output("z0").getAttribute("data-value"));
  const before = await z0();
  const handle = figure.root.getByRole("button", { name: /^Width/ });
  const box = await handle.boundingBox();
  await handle.hover();
  await page.mouse.down();
  await page.mouse.move((box?.x ?? 0) - 50, box?.y ?? 0, { steps: 3 });
  await expect(figure.root).toContainText("coarse grid");
  expect(await z0()).toBeGreaterThan(before + 5);
  await page.mouse.up();
  await expect(figure.root).toContainText("fine grid");
});

test("a transistor's file goes from its stability to its gain, and its source to the designer", async ({ page }) => {
  const figure = await openFigure(page, "en/amplifier/stability?device=file");
  await figure.field("file").setInputFiles(file("fet.s2p", "# GHz S MA R 50\n1 0.6 -160 3 70 0.05 40 0.45 -45\n"));
  await figure.shows("k", [1.585]);
  await page.getByRole("link", { name: "Go on to its gain" }).click();
  await page.getByRole("button", { name: "Match both ports" }).click();
  await figure.shows("gt", [13.29], 2);
  await page.getByRole("link", { name: "Design the input network" }).click();
  await expect(new Figure(page).root).toHaveAttribute("data-figure", "designer");
  // The conjugate of 0.710∠165.2°, as an impedance.
  await figure.shows("zin", [8.6, -6.3], 1);
});

test("a line comes off a loaded measurement, and the device is saved", async ({ page }) => {
  const figure = await openFigure(page, "en/cascades/fixture?source=file&delay=125p");
  // A short behind an eighth of a wavelength.
  await figure.field("file").setInputFiles(file("short.s1p", "# GHz S RI R 50\n1 0 1\n"));
  await figure.shows("s11", [-1, 0]);
  const { buffer } = await saved(page, page.getByRole("button", { name: "Save as Touchstone" }));
  const numbers = buffer.toString().trim().split("\n").at(-1)?.trim().split(/\s+/).map(Number);
  expect(numbers).toEqual([1e9, expect.closeTo(-1, 6), expect.closeTo(0, 6)]);
});

test("homework may mix both parts, on the screen and on sheets with room for each answer", async ({ page }) => {
  const kinds = ["vswr", "track-width", "exam-ripple"];
  await open(page, `en/homework/solve?problems=${kinds.join()}`);
  for (const kind of kinds) await expect(card(page, kind).first()).toBeVisible();
  await open(page, `en/homework/sheets?problems=${kinds.join()}`);
  await page.locator("textarea").fill("A001");
  const line = page.locator(".printed .rule", { hasText: "VSWR" });
  expect((await line.boundingBox())?.width).toBeGreaterThan(150);
});
