// Batteries, heat, off-grid supply, sizing and a household's own roof.
import assert from "node:assert/strict";
import { button, example, figure, input, number, pageTest, tableCells } from "./harness.js";

const worth = async (page, part) => {
  await page.locator(`[data-table=${part}-worth]`).waitFor();
  return Object.fromEntries((await tableCells(page, `${part}-worth`)).map(([label, ...sides]) => [label, sides]));
};

pageTest("a battery is out of sight until added, and then counts in the results", {}, async (page) => {
  await example(page, "school-battery", "storage");
  const [cost, stored] = [await figure(page, "cost"), await figure(page, "battery-kwh")];
  const [without, withIt] = (await worth(page, "battery"))["Cost to build"].map(number);
  assert.ok(withIt > without && number(stored) > 0);
  await input(page, "plant.battery").uncheck();
  assert.equal(await input(page, "plant.battery.capacity_kwh").count(), 0);
  assert.notEqual(await figure(page, "cost"), cost);
  await input(page, "plant.battery").check();
  assert.deepEqual([await figure(page, "cost"), await figure(page, "battery-kwh")], [cost, stored]);
  await input(page, "plant.demand").check();
  assert.ok(number(await figure(page, "demand-saving")) > 0);
});

pageTest("heat follows the homes, and small pumps get a warning", {}, async (page) => {
  await example(page, "village-heat", "storage");
  const sold = number(await figure(page, "heat-kwh"));
  await input(page, "plant.heat.homes").fill("5000");
  assert.ok(number(await figure(page, "heat-kwh")) > sold);
  await page.getByText("of the heat is not met").first().waitFor();
});

pageTest("an island is set beside its generator alone, and sized from the map", { build: "site" }, async (page) => {
  await example(page, "island", "storage");
  const [alone, withPlant] = (await worth(page, "off-grid"))["Cost per kWh (LCOE)"].map(number);
  assert.ok(withPlant < alone);
  await input(page, "sizing").check();
  await button(page, "Use these sizes").waitFor({ timeout: 120_000 });
  const cell = page.locator("[data-table=sizes] button").last();
  const [, kwh] = (await cell.textContent()).match(/battery ([\d,]+) kWh/);
  await cell.click();
  assert.equal(number(await input(page, "plant.battery.capacity_kwh").inputValue()), number(kwh));
});

pageTest("a household's own panels stand beside a share", {}, async (page) => {
  await example(page, "coop", "bills");
  await input(page, "household").check();
  for (const [key, text] of Object.entries({ price: "0.2", "solar.kw": "4", "solar.kwh_per_kw": "1000", "solar.used": "100", "solar.upkeep": "50", yearly_kwh: "5000" })) {
    await input(page, `household.${key}`).fill(text);
  }
  const [head, firstYear] = await tableCells(page, "own-or-share");
  assert.deepEqual([head.at(-1), number(firstYear[1])], ["A share", 750]);
});
