// A seeded random walk over the whole course, with the animations running.
import { expect, Figure, FIGURES, LESSONS, open, test } from "./support/site.ts";

const HOSTILE = [
  "",
  " ",
  "0",
  "-0",
  "1e308",
  "-1e308",
  "5e-324",
  "1e999",
  "NaN",
  "inf",
  "-inf",
  "open",
  "0/0",
  "1∠1e99",
  "-50",
  "1,000",
  "%",
  "%00",
  "$\\frac{",
  "<script>",
  "💥",
  "９".repeat(400),
  "1e9j",
];

test.use({ reducedMotion: "no-preference" });

for (const seed of [1, 2]) {
  test(`walk ${seed} ends with no panic, no NaN and no console error`, async ({ page }) => {
    test.slow();
    let state = seed;
    const below = (count: number) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);
    const pick = <T>(items: readonly T[]) => items[below(items.length)]!;
    const go = (route: string) => page.evaluate((hash) => (location.hash = hash), `#/${pick(["en", "ja"])}/${route}`);
    /** Acts on one of the figure's elements that match, without waiting for it to hold still. */
    const poke = (selector: string, value: string) =>
      page.evaluate(
        ([selector, value, choice]) => {
          const all = document.querySelectorAll<HTMLInputElement>(`figure ${selector}`);
          const element = all[choice % all.length];
          if (element?.matches("button, [type=checkbox]")) return element.click();
          if (element)
            element.value =
              element instanceof HTMLSelectElement ? element.options[choice % element.length]!.value : value;
          for (const type of ["input", "change"]) element?.dispatchEvent(new Event(type, { bubbles: true }));
        },
        [selector, value, below(997)] as const,
      );

    await open(page, "en");
    for (const route of FIGURES) {
      const figure = new Figure(page.locator(".alone"), route.split("/")[1]);
      await go(route);
      await figure.ready();
      const names = await figure.root
        .locator(".controls :is(input, select)[name]")
        .evaluateAll((all: HTMLInputElement[]) => all.map((each) => each.name));
      const steps = [
        () => poke("input[type=text]", pick(HOSTILE)),
        () => poke("input[type=text]", pick(HOSTILE)),
        () => poke("input[type=range]", pick(["0", "37", "9999"])),
        () => poke(".controls :is(select, [type=checkbox], .segments button, [name=preset])", ""),
        () => go(`${route}?${pick([...names, "t"])}=${pick(HOSTILE)}&${pick([...names, "at"])}=${pick(HOSTILE)}`),
        () => page.setViewportSize({ width: 320 + below(1300), height: 300 + below(700) }),
        () => page.locator("[data-action=language]").dispatchEvent("click"),
      ];
      for (let step = 0; step < 14; step++) await pick(steps)();
      await expect(async () => (await figure.ready()).sound()).toPass({ timeout: 5000 });
      await go(`${pick(LESSONS)}?view=${pick(["present", "embed", "x"])}&slide=${pick(HOSTILE)}`);
      await expect(page.locator("#failure")).toBeHidden();
    }
  });
}
