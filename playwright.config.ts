import { defineConfig } from "@playwright/test";
import { CHROMIUM_SHELL } from "./tests/support/chromium.ts";
import { SITE } from "./tests/support/addresses.ts";

export default defineConfig({
  testDir: "tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 10_000 },
  reporter: "dot",
  use: {
    baseURL: SITE,
    viewport: { width: 1366, height: 768 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
    launchOptions: CHROMIUM_SHELL,
  },
  webServer: { command: "node tests/support/serve.js", url: SITE },
});
