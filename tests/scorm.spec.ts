// Gradebook packages, against the schemas and in the scorm-again runtime.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Frame, Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { validateXML } from "xmllint-wasm";
import { Deployment, DIST, gzip } from "./support/deployment.ts";
import { action, answer, card, mismatch, saved } from "./support/homework.ts";
import { test as base, expect, open } from "./support/site.ts";

interface Cmi {
  suspend_data?: string;
  core: { lesson_mode?: string; lesson_status?: string; exit?: string; student_id?: string; score?: { raw: string } };
}
interface Visit {
  /** The calls that write, and each error. */
  calls: string[];
  /** As of the last commit. */
  cmi: Cmi;
}

const ICON = '<link rel="icon" href="data:,">';
/** A course system's page, which starts with the data in its URL. */
const PLAYER = `<!doctype html>${ICON}<script src="runtime.js"></script><script>
  const runtime = new Scorm12API({ logLevel: 5 });
  runtime.loadFromJSON({ cmi: JSON.parse(decodeURIComponent(location.search.slice(1))) });
  window.visit = { calls: [] };
  window.API = {};
  for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    API[name] = (...values) => {
      const result = runtime[name](...values);
      if (runtime.LMSGetLastError() !== "0") visit.calls.push("error: " + values);
      if (name !== "LMSGetValue") visit.calls.push(name);
      if (name === "LMSCommit") visit.cmi = JSON.parse(JSON.stringify(runtime.renderCMIToJSONObject().cmi));
      return result;
    };
  }
</script><iframe srcdoc="<iframe name=sco src=index.html width=900 height=600></iframe>" width=950 height=650></iframe>`;

const test = base.extend<{ system: Deployment }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads what a fixture needs from this pattern.
  system: async ({}, use) => {
    const runtime = readFileSync("node_modules/scorm-again/dist/scorm12.min.js");
    const system = new Deployment(
      new Map([
        ["player.html", gzip(PLAYER)],
        ["runtime.js", gzip(runtime)],
      ]),
    );
    await use(await system.start());
    system.stop();
  },
});

/** Saves a package, checks its manifest, and puts it in the course system. */
async function upload(page: Page, button: string, system: Deployment): Promise<void> {
  const files = unzipSync((await saved(page, action(page, button))).buffer);
  expect(Object.keys(files)).toEqual(["imsmanifest.xml", "index.html"]);
  const schema = (fileName: string) => ({
    fileName,
    contents: readFileSync(`node_modules/.cache/scorm-schemas/${fileName}`, "utf8"),
  });
  const { errors } = await validateXML({
    xml: Buffer.from(files["imsmanifest.xml"]!).toString(),
    schema: `<schema xmlns="http://www.w3.org/2001/XMLSchema">
      <import namespace="http://www.imsproject.org/xsd/imscp_rootv1p1p2" schemaLocation="imscp_rootv1p1p2.xsd"/>
      <import namespace="http://www.adlnet.org/xsd/adlcp_rootv1p2" schemaLocation="adlcp_rootv1p2.xsd"/></schema>`,
    preload: ["imscp_rootv1p1p2.xsd", "adlcp_rootv1p2.xsd", "ims_xml.xsd"].map(schema),
  });
  expect(errors).toEqual([]);
  system.files.set("index.html", gzip(Buffer.from(files["index.html"]!)));
}

async function launch(page: Page, system: Deployment, cmi: Cmi): Promise<Frame> {
  await page.goto(`${system.url}player.html?${encodeURIComponent(JSON.stringify(cmi))}`);
  const sco = page.frame("sco")!;
  await expect(card(sco, "vswr")).toBeAttached();
  return sco;
}

const visit = (page: Page) => page.evaluate(() => (window as unknown as { visit: Visit }).visit);

/** Closes the package as a player does, and gives what the next visit starts with. */
async function leave(page: Page): Promise<Cmi> {
  await page.locator("iframe").evaluate((frame) => frame.remove());
  const { calls, cmi } = await visit(page);
  expect([calls.at(-1), calls.filter((call) => call.startsWith("error"))]).toEqual(["LMSFinish", []]);
  expect([cmi.core.exit, /^[ -~]{1,4096}$/.test(cmi.suspend_data!)]).toEqual(["suspend", true]);
  const { lesson_status, score, student_id } = cmi.core;
  return { suspend_data: cmi.suspend_data, core: { lesson_status, score, student_id } };
}

test("homework reports after each answer, resumes, never lowers a score, and writes nothing in review", async ({
  page,
  system,
}) => {
  await open(page, "en/homework/choose?problems=vswr,dbm&seed=7&mode=personal&title=A%20%3C%26%22%3E");
  await upload(page, "package-set", system);
  let sco = await launch(page, system, { core: { student_id: "s1" } });
  await expect(sco.locator("h1")).toHaveText('A <&">');
  expect((await visit(page)).cmi.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "" } });
  const { vswr } = await mismatch(card(sco, "vswr"));
  await answer(card(sco, "vswr"), vswr, "right");
  expect((await visit(page)).cmi.core.score).toEqual({ raw: "50", min: "0", max: "100" });
  await card(sco, "dbm").locator("input").fill("４;2");
  const stored = await leave(page);

  sco = await launch(page, system, stored);
  await expect(card(sco, "dbm").locator("input")).toHaveValue("４;2");
  await answer(card(sco, "vswr"), 99, "wrong");
  await expect(action(sco, "solution")).toHaveCount(0);
  await action(sco, "hand-in").click();
  await action(sco, "confirm-hand-in").click();
  await expect(action(sco, "solution")).toHaveCount(2);
  expect((await leave(page)).core).toMatchObject({ lesson_status: "completed", score: { raw: "50" } });

  // Another student at this computer sees none of that, and keeps a better score from before.
  sco = await launch(page, system, { core: { student_id: "s2", score: { raw: "80" } } });
  await expect(card(sco, "vswr").locator("input")).toHaveValue("");
  await answer(card(sco, "vswr"), 99, "wrong");
  expect((await leave(page)).core.score?.raw).toBe("80");

  sco = await launch(page, system, { ...stored, core: { ...stored.core, lesson_mode: "review" } });
  await answer(card(sco, "vswr"), vswr, "right");
  await expect(sco.locator(".gradebook")).toContainText("reviewing");
  expect((await visit(page)).calls).toEqual(["LMSInitialize"]);
});

test("the single file makes a lesson's package, which runs unscored where it finds no API", async ({
  page,
  system,
}) => {
  await page.goto(`${pathToFileURL(`${DIST}/telegrapher.html`).href}#/en/homework/choose?problems=vswr&seed=7`);
  await upload(page, "package-lesson", system);
  const sco = await launch(page, system, { core: {} });
  await expect(sco.locator("h1")).toContainText("Reflection");
  await answer(card(sco, "vswr"), (await mismatch(card(sco, "vswr"))).vswr, "right");
  await expect(sco.locator(".gradebook")).toHaveText("Solved: 1 of 5. Score in the gradebook: 20 %.");
  expect(await sco.content()).not.toContain("file:///");
  expect((await leave(page)).core.score?.raw).toBe("20");

  // Looking for the API throws in a page of another origin.
  system.files.set(
    "other.html",
    gzip(`${ICON}<iframe name=sco src="${system.url}index.html" width=900 height=600></iframe>`),
  );
  await page.goto(`${system.url.replace("127.0.0.1", "localhost")}other.html`);
  const alone = page.frame("sco")!;
  await expect(alone.locator(".gradebook")).toContainText("No gradebook was found");
  await answer(card(alone, "vswr"), (await mismatch(card(alone, "vswr"))).vswr, "right");
});
