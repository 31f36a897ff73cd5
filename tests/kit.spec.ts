// The lecturer's kit, as scripts/package wrote it.
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { unzipSync } from "fflate";
import { Deployment, DIST, readSite } from "./support/deployment.ts";
import { action, answer, card, saved } from "./support/homework.ts";
import { Kit, PACKAGES } from "./support/kit.ts";
import { test as base, expect } from "./support/site.ts";

const OUTLINE = 'title = "Mine"\nlanguages = ["en"]\nlessons = ["series", "primer"]\n';
const PAGE = `# In series

A page of my own, with a word on [reflection](reflection).

::: problem A coil and a resistor {#coil}
Find the impedance of %R in series with %L at %f.
::given R :: 10, 22, 47 :: Ω
::given L :: 33n, 68n :: H
::given f :: 100M, 433M :: Hz
::answer $Z$ :: R + j*2*pi*f*L :: complex Ω
::mistake no-two-pi :: R + j*f*L :: $f$ for $\\omega$ :: Multiply by $2\\pi$.
:::
`;

const test = base.extend<{ kit: Kit; write: (path: string, text: string) => void }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  kit: async ({}, use) => {
    const kit = new Kit();
    await use(kit);
    kit.remove();
  },
  write: ({ kit }, use) =>
    use((path, text) => {
      mkdirSync(join(kit.home, "mine", path, ".."), { recursive: true });
      writeFileSync(join(kit.home, "mine", path), text);
    }),
});

test.describe("with the service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("it builds a course with a problem of its own, which is solved, handed in and marked", async ({
    page,
    kit,
    write,
  }) => {
    const read = (path: string) => readFileSync(join(kit.home, "mine", path), "utf8");
    expect(kit.run("new", "mine").status).toBe(0);
    write("course.toml", OUTLINE);
    expect(kit.run("new", "mine")).toMatchObject({ status: 1, stderr: expect.stringContaining("nothing was written") });
    expect([read("course.toml"), kit.run("copy", "mine", "primer").status]).toEqual([OUTLINE, 0]);
    write("lessons/primer/en.md", read("lessons/primer/en.md").replace(/^# .*/, "# My primer"));
    write("lessons/series/en.md", PAGE.replaceAll("\n", "\r\n"));
    expect(kit.run("build", "mine")).toMatchObject({ status: 0, stderr: "" });

    const good = read("dist/boot.js");
    write("lessons/series/en.md", PAGE.replace("2*pi*f*L", "2 pi f L"));
    const stderr = expect.stringContaining("mine/lessons/series/en.md:10: error: cannot work out");
    expect(kit.run("build", "mine")).toMatchObject({ status: 1, stderr });
    expect(read("dist/boot.js")).toBe(good);

    const site = await new Deployment(readSite(join(kit.home, "mine/dist"))).start();
    await page.goto(`${site.url}#/en`);
    await expect(page.locator("#course h2")).toHaveText(["In series", "My primer"]);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
    const { url } = site;
    site.stop();
    await page.goto(`${url}?offline#/en/series`);
    await expect(page.locator(".lead")).toHaveText(/a word on reflection/);
    await expect(page.locator(".lead a")).toHaveCount(0);

    const coil = card(page, "own-coil");
    const impedance = async (factor: number) => {
      const [r = 0, l = 0, f = 0] = (await coil.locator(".question").innerText()).match(/\d+/g)!.map(Number);
      return `${r} + j${factor * f * l * 1e-3}`;
    };
    await answer(coil, await impedance(1), "mistake");
    await expect(coil.locator("[data-mistake=no-two-pi]")).toContainText("Multiply by 2π.");
    await answer(coil, await impedance(2 * Math.PI), "right");
    await expect(coil.locator(".tally")).toHaveText("1 solved");
    await action(page, "search").click();
    await page.keyboard.type("coil and a resistor");
    await expect(page.locator('dialog a[href="#/en/series/practice"]')).toBeVisible();

    const single = pathToFileURL(join(kit.home, "mine/dist/telegrapher.html")).href;
    await page.goto(`${single}#/en/series/practice`);
    await action(page, "homework").click();
    await page.getByRole("link", { name: "See it as a student" }).click();
    await page.fill("[name=name]", "Aiko");
    await answer(coil, await impedance(2 * Math.PI), "right");
    await action(page, "hand-in").click();
    const file = await saved(page, action(page, "confirm-hand-in"));
    await page.goto(`${single}#/en/homework/mark`);
    await page.setInputFiles("[name=hand-ins]", file);
    await expect(page.locator("tbody td[data-verdict]")).toHaveText([/^✓/]);
  });
});

test("its preview follows each save, and shows a mistake over the last good page", async ({ page, kit, write }) => {
  kit.run("new", "mine", "--lang", "both");
  write("course.toml", 'title = "Mine"\nlanguages = ["en", "ja"]\nlessons = ["welcome"]\n');
  const server = kit.start("serve", "mine", "--port", "0");
  try {
    const [line] = (await once(server.stdout, "data")) as Buffer[];
    await page.goto(`${/Built.* (http\S+)/.exec(String(line))![1]}#/ja/welcome`);
    await expect(card(page, "own-echo")).toContainText("反射波の電圧");
    write("course.toml", 'title = "Mine"\nlanguages = ["ja"]\nlessons = ["welcome", "<b>"]\n');
    await expect(page.locator("#build-errors")).toContainText("course.toml:3: error: `<b>` cannot name a lesson");
    await expect(page.locator("h1")).toHaveText("はじめに");
    write("course.toml", 'title = "Renamed"\nlanguages = ["ja"]\nlessons = ["welcome"]\n');
    await expect(page.locator("#bar .brand")).toHaveText("Renamed");
    await expect(page.locator("#build-errors")).toBeHidden();
    await page.close();
  } finally {
    server.kill();
  }
});

test("site.zip holds the built site", () => {
  const files = unzipSync(readFileSync(join(PACKAGES, "site.zip")));
  expect(Object.keys(files)).toEqual(expect.arrayContaining(["index.html", "worker.js", "ja/reflection.html"]));
  for (const [path, bytes] of Object.entries(files))
    expect(readFileSync(join(DIST, path)).equals(bytes), path).toBe(true);
});
