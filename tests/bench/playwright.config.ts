import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "../support/chromium.ts";

export default defineConfig({
  testMatch: "speed.ts",
  outputDir: "../../test-results",
  workers: 1,
  timeout: 1_200_000,
  reporter: "line",
  use: { viewport: { width: 1366, height: 768 }, serviceWorkers: "block", launchOptions: CHROMIUM },
});
