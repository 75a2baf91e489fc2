// A country's schemes, its prices, and updating a saved project.
import assert from "node:assert/strict";
import { join } from "node:path";
import { button, example, go, input, pageTest, root, saveFile, scratchFile, tableCells } from "./harness.js";

const british = { locale: "en-GB" };
const saved = async (page) => JSON.parse(await saveFile(page));

async function start(page, town, kw) {
  await go(page, "start");
  await page.getByLabel("Where is it?").fill(town);
  await page.getByLabel("How big?").fill(kw);
  await button(page, "Show my results").click();
  await page.locator(".result .sentence").waitFor();
}

pageTest("a German roof starts under the EEG, and takes another scheme by its name", british, async (page) => {
  await start(page, "Freiburg", "80");
  await go(page, "costs");
  const scheme = page.getByLabel("Support scheme");
  assert.equal(await scheme.inputValue(), "de-surplus");
  await scheme.selectOption({ label: "EEG: Volleinspeisung" });
  await page.getByText("A higher flat tariff for 20 years").waitFor();
  assert.deepEqual((await saved(page)).income.lines.map((line) => line.name), ["EEG tariff"]);

  await go(page, "bills");
  const hours = Array.from({ length: 8760 }, (_, hour) => new Date(Date.UTC(2025, 0, 1, hour)));
  const rows = hours.map((time) => `${time.toISOString().slice(0, 16)},${time.getUTCHours() === 12 ? -10 : 110}`);
  await page.getByLabel("Choose a file of prices").setInputFiles(scratchFile("prices.csv", ["Time,Price (EUR/MWh)", ...rows].join("\n")));

  await button(page, "Use this file").click();
  await page.getByText("The average is 105 per MWh. Hours below zero: 365.").waitFor();

  await go(page, "ownership");
  await page.getByText("Add another way to own it").click();
  const offered = await page.locator(".catalogue h3").allTextContents();
  assert.ok(offered.includes("Co-operative (eG)") && !offered.some((name) => /flip|PACE/.test(name)));
  assert.equal(await input(page, "options.0.credit").count(), 0);
  assert.equal(await page.locator(".rule-update").count(), 0);
});

pageTest("a saved project shows what newer rules and sunlight would change, and takes them on request", british, async (page) => {
  await example(page, "uk-society", "ownership");
  await page.getByText("Update to the current tax rules").click();
  assert.ok((await tableCells(page, "rule_changes")).some(([name, now, updated]) => /Deducted at once/.test(name) && now === "none" && updated === "100%"));
  await button(page, "Update every option's tax figures").click();
  await page.locator(".rule-update").waitFor({ state: "detached" });
  assert.equal((await saved(page)).options[0].depreciation.classes[0].bonus_limit, 1_000_000);

  await go(page, "");
  await page.getByLabel("Open a file").setInputFiles(join(root, "project/core/tests/pinned/projects/german-coop.json"));
  await page.getByRole("link", { name: "Site and energy" }).click();
  const sunlight = async () => (await saved(page)).plant.site.climate.sunlight_kwh_m2[5];
  const before = await sunlight();
  await button(page, "Use the newer figure").click();
  await button(page, "Use the newer figure").waitFor({ state: "detached" });
  assert.ok((await sunlight()) > 1.05 * before);
});

for (const [today, count] of [["2027-01-01", 0], ["2100-01-01", 1]]) {
  pageTest(`rules say so only once they are over a year old, on ${today}`, { ...british, today }, async (page) => {
    await example(page, "uk-society", "ownership");
    await page.getByText("Tax rules: United Kingdom").waitFor();
    assert.equal(await page.getByText("which is over a year ago").count(), count);
  });
}
