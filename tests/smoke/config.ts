import { defineConfig } from "@playwright/test";
import main from "../../playwright.config.ts";
import { SITE } from "../support/addresses.ts";

export default defineConfig({
  ...main,
  testDir: ".",
  testMatch: "smoke.ts",
  outputDir: "../../test-results/smoke",
  workers: 1,
  timeout: 600_000,
  webServer: { command: "node tests/support/serve.js", url: SITE, cwd: "../.." },
});
