// Homework from a set's page to the marks. crates/coursework tests the files and the grading in detail.
import { PDFiumLibrary } from "@hyzyla/pdfium";
import type { Page } from "@playwright/test";
import { action, answer, card, mismatch, saved } from "./support/homework.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, open, test } from "./support/site.ts";

const TITLE = "Week 3 <b>&";
const NAME = '=1+"<img src=x>" 山田';

async function handIn(page: Page) {
  await action(page, "hand-in").click();
  return saved(page, action(page, "confirm-hand-in"));
}

async function printedPages(page: Page): Promise<string[]> {
  const pdf = await (await PDFiumLibrary.init()).loadDocument(await page.pdf({ preferCSSPageSize: true }));
  return [...pdf.pages()].map((own) => own.getText());
}

test("a lecturer sets homework, two students hand it in, and it is marked", async ({ page }) => {
  await open(page, "en/reflection/practice?seed=7");
  await action(page, "homework").click();
  for (const kind of ["reflection-coefficient", "input-impedance", "return-loss"])
    await page.uncheck(`[value=${kind}]`);
  await page.getByText("7 Maximum power").first().click();
  await page.check("[value=exam-stub]");
  await page.fill("[name=title]", TITLE);
  await expectAccessible(page);
  await action(page, "get-link").click();
  const link = await page.locator("textarea[name=link]").inputValue();
  expect(link).toContain("#/en/homework/solve?problems=vswr,mark-minimum,exam-stub&seed=7&title=Week%203");

  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(link);
  await expect(page.locator("h1")).toHaveText(TITLE);
  const vswr = card(page, "vswr");
  const { size, vswr: right } = await mismatch(vswr);
  await answer(vswr, size, "mistake");
  await answer(vswr, right, "right");
  for (const question of [vswr, page.locator("[data-part=a]")]) await action(question, "hint").click();
  await expect(page.locator(".hint")).toHaveCount(2);
  await expect(page.locator("[data-action=solution], [data-action=another], [data-action=open]")).toHaveCount(0);
  await action(page, "hand-in").click();
  await expect(page.getByRole("alert")).toContainText("Type your name");
  await page.fill("[name=name]", NAME);
  await page.fill("[name=number]", "10");
  await page.reload();
  await expectNoSidewaysScroll(page);
  const first = await handIn(page);
  expect(first.name).toBe("10-1-img-src-x-山田-Week-3-b.txt");

  await page.reload();
  await expect(page.locator(".receipt")).toContainText("1 of 6 right");
  await expect(vswr.locator("input")).not.toBeEditable();
  await action(vswr, "solution").click();
  await expect(vswr.locator(".solution")).toBeVisible();
  await action(card(page, "mark-minimum"), "solution").click();
  expect((await saved(page, action(page, "save-again"))).buffer).toEqual(first.buffer);
  await expectAccessible(page);

  await action(page, "afresh").click();
  await action(page, "confirm-afresh").click();
  await expect(page.locator(".solution, [data-verdict]")).toHaveCount(0);
  await page.fill("[name=name]", "Ben");
  await page.fill("[name=number]", "9");
  await answer(vswr, size, "mistake");
  const second = await handIn(page);

  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, "en");
  await page.getByRole("link", { name: "Mark homework" }).click();
  const damaged = { ...second, name: "<i>cut.txt", buffer: second.buffer.subarray(0, 200) };
  await page.setInputFiles("[name=hand-ins]", [first, damaged, { ...first, name: "again.txt" }]);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "ben.txt"));
    return transfer;
  }, second.buffer.toString());
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(page.locator("tbody th")).toHaveText(["Ben", NAME]);
  await expect(page.locator("tbody td:nth-child(3)")).toHaveText(["0", "1"]);
  await expect(page.locator(".refusal li")).toHaveText([/^<i>cut.txt: It is damaged/, /^again.txt: It repeats 10-/]);
  await expect(page.locator(".commonest li")).toHaveText([/2 of 2 made it, and 1 handed it in/]);
  await expectAccessible(page);
  const csv = (await saved(page, action(page, "save-csv"))).buffer.toString();
  expect(csv).toContain(`\r\n"10","'=1+""<img src=x>"" 山田",1,6,17,`);
  await action(page, "language").click();
  await expect(page.locator("#page [role=status]")).toContainText("2件を採点しました");
});

test("each student's sheet has its own page, its key, and the numbers of their link", async ({ page }) => {
  const set = "problems=vswr,walk&seed=7&mode=personal";
  await open(page, `en/homework/choose?${set}`);
  await page.getByRole("link", { name: "A sheet for each student" }).click();
  await page.fill("[name=students]", "Number\tName\nA1\tAiko <b>\nA2\nA3\na1");
  await expect(page.locator("[data-notice]")).toHaveText([/Number\sName/, /a1/]);
  const sheet = page.locator("[data-student=A2]");
  const { vswr } = await mismatch(sheet);
  await expect.poll(() => sheet.locator("img").evaluate((own: HTMLImageElement) => own.naturalWidth)).toBe(420);
  const pages = await printedPages(page);
  expect(pages.map((text) => /Student number: (\w+)\s+Name:/.exec(text)?.[1])).toEqual(["A1", "A2", "A3"]);
  expect(pages[0]).toContain("Aiko <b>");
  expect(pages.join()).not.toContain("Paste");
  await page.check("[name=show][value=key]");
  expect(Number((await sheet.locator("dd").first().innerText()).split("=")[1])).toBeCloseTo(vswr, 2);
  await expectAccessible(page);

  await open(page, `en/homework/solve?${set}`);
  await expect(page.locator("[data-exercise]")).toHaveCount(0);
  await page.fill("[name=number]", "ａ２");
  await page.keyboard.press("Enter");
  await answer(card(page, "vswr"), vswr, "right");
});

test("a set for practice has solutions, and a link that is cut short says so", async ({ page }) => {
  await open(page, "en/homework/solve?problems=dbm,vswr&seed=7&mode=practice");
  const [question, before] = [card(page, "vswr").locator(".question"), await mismatch(card(page, "vswr"))];
  await expect(page.locator(".exercise .number")).toHaveText(["1", "2"]);
  await answer(card(page, "vswr"), before.vswr, "right");
  await expect(action(card(page, "vswr"), "solution")).toBeVisible();
  const words = await question.innerText();
  await action(card(page, "vswr"), "another").click();
  await expect(question).not.toHaveText(words);
  for (const query of ["problems=vswr,wa", ""]) {
    await open(page, `ja/homework/solve?${query}`);
    await expect(page.getByRole("alert")).toContainText("途中で切れている");
    await expect(action(page, "hand-in")).toHaveCount(0);
  }
});

test("the blank chart prints on one page, and saves as vectors", async ({ page }) => {
  await open(page, "en/homework/blank-chart");
  await page.check("[value=zy]");
  await expect(page).toHaveURL(/grid=zy/);
  await page.locator(".blank-chart").evaluate((own: HTMLImageElement) => own.decode());
  // A picture that was printed as pixels would have no text.
  expect(await printedPages(page)).toEqual([expect.stringMatching(/^(?=.*Immittance chart)(?=.*Return loss)/s)]);
  const { name, buffer } = await saved(page, action(page, "save-svg"));
  expect([name, buffer.toString().match(/<path /g)!.length > 1000]).toEqual(["smith-chart-zy.svg", true]);
});
