// Every screen, with everything unfolded, is accessible, fits the window, and has figures for its charts.
import assert from "node:assert/strict";
import axe from "axe-core";
import { join } from "node:path";
import { button, go, pageTest, root } from "./harness.js";

const SCREENS = ["", "start", "about", "example=coop", "essentials", "site", "bills", "costs", "ownership", "members", "compare", "solve", "risk", "results", "example=flip", "site", "ownership", "payout", "example=gunns-hill", "ownership", "example=us-town", "compare", "report", "example=german-coop", "payout", "report", "offer", "example=village-heat", "storage", "example=island", "storage", "existing", "example=running-society", "essentials", "sites", "costs", "results"];

/** What is out of sight until it is asked for. */
const SWITCH_ON = {
  async start(page) {
    await page.getByLabel("Where is it?").fill("Stroud");
    await page.getByLabel("Matching places").waitFor();
  },
  async site(page) {
    if (!(await page.getByLabel("Wind turbines").isChecked())) return;
    await page.getByLabel("Place the turbines on a plan").check();
    await button(page, "+ Home").click();
    await page.getByLabel("Choose a wind file").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Time,Speed\n2023-01-01 00:00,5") });
    await button(page, "Say what the file's columns are").click();
  },
  async storage(page) {
    await page.locator('[id="sizing:input"]').check();
    await button(page, "Use these sizes").waitFor({ timeout: 120_000 });
  },
  async sites(page) {
    await page.getByRole("button", { name: /Should we add/ }).click();
    await page.locator("[data-table=with-and-without]").waitFor();
  },
  async payout(page) {
    await page.getByRole("button", { name: /^Start the year end/ }).click();
    await page.getByLabel("Or paste from your books").fill("Output\t1000\nOther costs\t20");
    await page.getByText("Carry it into the forecast?").waitFor();
    await page.getByLabel("Import a member list").setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from("Name,Amount\nMitglied A (fictional),600\nMitglied Bx (fictional),500\nNew,5") });
    await page.locator("#import").waitFor();
  },
  solve: (page) => button(page, "Use this answer").waitFor(),
  risk: (page) => page.locator("[data-table=futures] tbody tr").nth(3).waitFor(),
  results: (page) => page.locator("[data-figure=cost] button").click(),
  async bills(page) {
    await page.getByLabel("A building on the site").check();
    await button(page, "+ Add price for certain times").click();
    await page.getByLabel("Members share the power").check();
    await page.locator('[id="household:input"]').check();

    await page.getByLabel("Choose meter readings").first().setInputFiles(join(root, "project/core/tests/faults/files/p1_two_tariff_dials.csv"));
    await button(page, "Use this file").waitFor();
  },
};

for (const [width, colorScheme] of [[1280, "light"], [1280, "dark"], [375, "light"], [375, "dark"]]) {
  pageTest(`${width} px, ${colorScheme}`, { viewport: { width, height: 800 }, colorScheme }, async (page) => {
    await page.evaluate(axe.source);
    for (const screen of SCREENS) {
      await go(page, screen);
      await SWITCH_ON[screen]?.(page);
      const found = await page.evaluate(async () => {
        document.querySelectorAll("details").forEach((details) => (details.open = true));
        const { violations } = await window.axe.run();
        return {
          overflow: document.documentElement.scrollWidth - innerWidth,
          chartsAlone: [...document.querySelectorAll("figure.chart")].filter((chart) => !chart.closest("section, .document").querySelector("table")).map((chart) => chart.firstChild.textContent),
          violations: violations.map((violation) => `${violation.id}: ${violation.nodes[0].html}`),
        };
      });
      assert.deepEqual({ screen, ...found }, { screen, overflow: 0, chartsAlone: [], violations: [] });
    }
  });
}
