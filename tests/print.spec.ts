import { PDFiumLibrary } from "@hyzyla/pdfium";
import { expect, open, test } from "./support/site.ts";

/** The share of each printed page that is not white. */
async function ink(pdf: Buffer): Promise<number[]> {
  const library = await PDFiumLibrary.init();
  const shares = [];
  for (const page of (await library.loadDocument(pdf)).pages()) {
    const { data } = await page.render({ scale: 1 });
    shares.push(data.filter((channel) => channel < 240).length / data.length);
  }
  library.destroy();
  return shares;
}

test("a handout has every figure on white, also those never scrolled to", async ({ page }) => {
  await open(page, "en/reflection?theme=dark");
  const handout = await ink(await page.pdf());
  expect(Math.max(...handout)).toBeLessThan(0.2);
  for (const canvas of ["standing-wave", "bounce"]
    .map((name) => `[data-key=${name}] .canvas`)
    .concat(".board .canvas")) {
    const style = await page.addStyleTag({ content: `${canvas} { opacity: 0 }` });
    const without = await ink(await page.pdf());
    expect(Math.max(...handout.map((share, index) => share - (without[index] ?? NaN))), canvas).toBeGreaterThan(0.003);
    await style.evaluate((style: Element) => style.remove());
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".bar:visible, .tools:visible, [type=range]:visible")).toHaveCount(0);
});
