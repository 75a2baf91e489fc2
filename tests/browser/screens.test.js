// Every screen, with everything unfolded, is accessible and fits the window.
import assert from "node:assert/strict";
import axe from "axe-core";
import { go, pageTest } from "./harness.js";

const SCREENS = ["", "start", "about", "example=coop", "site", "costs", "ownership", "members", "compare", "example=flip", "site", "ownership", "payout", "example=gunns-hill", "ownership", "example=us-town"];

for (const [width, colorScheme] of [[1280, "light"], [375, "dark"]]) {
  pageTest(`${width} px, ${colorScheme}`, { viewport: { width, height: 800 }, colorScheme }, async (page) => {
    await page.evaluate(axe.source);
    for (const screen of SCREENS) {
      await go(page, screen);
      const { overflow, violations } = await page.evaluate(async () => {
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        const { violations } = await window.axe.run();
        return {
          overflow: document.documentElement.scrollWidth - innerWidth,
          violations: violations.map((violation) => `${violation.id}: ${violation.nodes[0].html}`),
        };
      });
      assert.deepEqual({ screen, overflow, violations }, { screen, overflow: 0, violations: [] });
    }
  });
}
