// Each measurement of docs/speed.md, on one page.
import type { Page } from "@playwright/test";
import { layoutShift } from "../support/site.ts";

const MOVES = 120;

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** Milliseconds that the main thread is busy during `work`. */
export async function busy(page: Page, work: () => Promise<unknown>): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const seconds = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  const before = await seconds();
  await work();
  const after = await seconds();
  await session.detach();
  return (after - before) * 1000;
}

/** Milliseconds for each move, and the frames a second. */
export type Drag = Record<"move" | "rate", number>;

/** Drags the first slider there and back by the mouse. */
export async function sliderDrag(page: Page): Promise<Drag | null> {
  const slider = page.locator(".slider input:visible").first();
  if (!(await slider.count())) return null;
  await slider.hover();
  const { x = 0, y = 0, width = 0, height = 0 } = (await slider.boundingBox()) ?? {};
  await page.mouse.down();
  // Not `page.mouse.move`, which also runs a script of its own in the page, and can then miss a frame.
  const input = await page.context().newCDPSession(page);
  let seconds = NaN;
  const total = await busy(page, async () => {
    const start = performance.now();
    // The browser takes one mouse move a frame, and answers when it has.
    for (let move = 0; move < MOVES; move++) {
      const at = { x: x + width * (0.1 + 0.8 * Math.abs((2 * move) / MOVES - 1)), y: y + height / 2 };
      await input.send("Input.dispatchMouseEvent", { type: "mouseMoved", button: "left", buttons: 1, ...at });
    }
    seconds = (performance.now() - start) / 1000;
  });
  await input.detach();
  await page.mouse.up();
  return { move: total / MOVES, rate: MOVES / seconds };
}

/** Frames a second, over a second and a half. */
export function frameRate(page: Page): Promise<number> {
  return page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    for (let warming = 0; warming < 10; warming++) await frame();
    const start = await frame();
    let [frames, now] = [0, start];
    for (; now - start < 1500; frames++) now = await frame();
    return (1000 * frames) / (now - start);
  });
}

/** Seconds until the text shows, until the first figure has a picture, and until it is live; and the layout shift. */
export type Visit = Record<"text" | "picture" | "live" | "shift", number>;

/** A first visit on a slow line and processor. */
export async function slowVisit(page: Page, url: string): Promise<Visit> {
  const session = await page.context().newCDPSession(page);
  const bytes = 1.6e6 / 8;
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 150,
    downloadThroughput: bytes,
    uploadThroughput: bytes,
  });
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  await page.addInitScript(() => {
    const marks = { text: "body > article, main:not([data-text]) > article", live: "[data-ready]" };
    for (const [mark, selector] of Object.entries(marks)) {
      new MutationObserver((_, observer) => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        // After the frame that shows it.
        requestAnimationFrame(() => setTimeout(() => console.debug(performance.mark(mark).name)));
      }).observe(document, { subtree: true, childList: true, attributeFilter: ["data-ready", "data-text"] });
    }
  });
  // Not `waitForFunction`, whose script would hold up the page.
  const live = page.waitForEvent("console", { predicate: (message) => message.text() === "live", timeout: 60_000 });
  await page.goto(url, { waitUntil: "commit" });
  await live;
  await page.waitForLoadState("networkidle");
  const times = await page.evaluate(() => {
    const seconds = (mark: string) => (performance.getEntriesByName(mark)[0]?.startTime ?? NaN) / 1000;
    const [text, live] = [seconds("text"), seconds("live")];
    // Most lessons have their first figure below the first screen, so what counts is that its picture is there.
    const files = performance.getEntriesByType("resource") as PerformanceResourceTiming[];
    const still = files.find(({ name }) => name.includes(".svg"))?.responseEnd;
    return { text, picture: still ? Math.max(text, still / 1000) : live, live };
  });
  return { ...times, shift: await layoutShift(page) };
}

/** Has the pages opened from now on show their wasm memory to `memoryAfter`. Each part is linked to it. */
export async function watchMemory(page: Page): Promise<void> {
  await page.addInitScript(() => {
    WebAssembly.instantiate = new Proxy(WebAssembly.instantiate, {
      apply(instantiate, self, args: [unknown, WebAssembly.Imports?]) {
        const memory = args[1]?.__wasm_split?.memory;
        if (memory) Object.assign(window, { memory });
        return Reflect.apply(instantiate, self, args) as unknown;
      },
    });
  });
}

/** Goes through `routes` in turn for `changes` page changes, and tells what is then in use. */
export async function memoryAfter(page: Page, routes: string[], changes: number): Promise<string[]> {
  for (let change = 0; change < changes; change++) {
    await page.evaluate(
      async (route) => {
        const old = document.querySelector("#page > *");
        location.hash = `#/${route}`;
        while (old?.isConnected || !document.querySelector("[data-ready]") || document.querySelector("[data-growing]"))
          await new Promise(requestAnimationFrame);
      },
      routes[change % routes.length],
    );
  }
  await page.waitForTimeout(1000);
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 3; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const wasm = await page.evaluate<number>("memory.buffer.byteLength");
  return [...[usedSize, wasm].map((bytes) => `${(bytes / 1e6).toFixed(1)} MB`), `${nodes}`, `${jsEventListeners}`];
}
