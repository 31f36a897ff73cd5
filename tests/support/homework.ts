import { readFileSync } from "node:fs";
import type { Frame, Locator, Page } from "@playwright/test";
import { expect } from "./site.ts";

export const card = (scope: Page | Frame, kind: string): Locator => scope.locator(`[data-exercise="${kind}"]`);
export const action = (scope: Page | Frame | Locator, name: string): Locator =>
  scope.locator(`[data-action="${name}"]`);

/** Types an answer, checks it, and expects that verdict. */
export async function answer(question: Locator, entry: string | number, verdict: string): Promise<void> {
  await question.locator("input[name=answer]").fill(String(entry));
  await action(question, "check").click();
  await expect(question.locator("[data-verdict]")).toHaveAttribute("data-verdict", verdict);
}

/** |Γ| and the VSWR of a `vswr` problem, worked out from its English question. */
export async function mismatch(question: Locator): Promise<{ size: number; vswr: number }> {
  const text = await question.locator(".question, .asks > p").first().innerText();
  const [r = 0, x = 0, z0 = 0] = /([\d.]+) [+−] j([\d.]+)\sΩ.* ([\d.]+)\sΩ/.exec(text)!.slice(1).map(Number);
  const size = Math.hypot(r - z0, x) / Math.hypot(r + z0, x);
  return { size, vswr: (1 + size) / (1 - size) };
}

/** Clicks `button`, and gives the file that it saves. */
export async function saved(page: Page, button: Locator): Promise<{ name: string; buffer: Buffer; mimeType: string }> {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()), mimeType: "text/plain" };
}
