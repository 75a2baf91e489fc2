// The main job, on both builds, with the network off.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { button, cargoRun, figure, go, number, pageTest, root, saveFile, scratchFile, tableCells, weatherText } from "./harness.js";

const members = scratchFile("members.csv", 'Name;Amount;kWh\nAda Test;1.250,50;4000\n"<b>x</b>";333,33;\n=1+1;20000;900\n');
const weathers = { "made-up weather": scratchFile("weather.epw", weatherText()) };
const real = join(root, "../shared/reference/files/solar/tmy3_greensboro_nc.csv");
if (existsSync(real)) weathers["real weather"] = real;
else test("from real weather to one member", { skip: `${real} is absent` }, () => {});

for (const build of ["site", "file"]) {
  for (const [kind, weather] of Object.entries(weathers)) {
    pageTest(`from the first screen and ${kind} to one member, as the command has it`, { build, today: "2026-01-15" }, async (page) => {
      await page.getByRole("link", { name: "Start my project" }).click();
      await page.getByLabel("How big?").fill("120");
      await button(page, "Show my results").click();
      // At this price no option fails, which would end its table early.
      await page.getByRole("link", { name: "Costs and income" }).click();
      await page.getByLabel("Price in year 1").first().fill("0.2");
      const started = scratchFile("started.json", await saveFile(page));
      const report = JSON.parse(cargoRun("commonwatt", "run", started, "--weather", weather, "--members", members, "--json"));

      await page.getByRole("link", { name: "Site and energy" }).click();
      await page.getByLabel("Choose a weather file").setInputFiles(weather);
      await button(page, "Use this file").click();
      await page.getByText("kWh of sunlight per m²").waitFor();
      assert.equal(number(await figure(page, "annual-kwh")), Math.round(report.energy.annual_kwh));

      await page.getByRole("link", { name: "Members", exact: true }).click();
      await page.getByLabel("Import a member list").setInputFiles(members);
      await button(page, "Import 3 members").click();
      await button(page, "Details of member 2").click();
      assert.equal(await page.locator("#member h2").textContent(), "<b>x</b>");
      assert.deepEqual(report.options.map((option) => option.structure), ["cooperative", "flip", "crowdfunding", "lease"]);
      for (const option of report.options) {
        await button(page, option.name).click();
        const { returns } = option.members[1];
        const [head, ...years] = await tableCells(page, "member");
        assert.deepEqual(years.map((year) => number(year[head.indexOf("In the year")])), returns.by_year);
        assert.equal(number(await figure(page, "total-back")), returns.total_back);
        assert.equal(number(await figure(page, "npv")), returns.npv);
        assert.equal(await figure(page, "member-irr"), `${(option.parties.find((party) => party.role === "members").returns.irr * 100).toFixed(2)}%`);
      }

      const before = await saveFile(page);
      await page.reload();
      assert.equal(await figure(page, "member-count"), "3 members");
      assert.equal(await saveFile(page), before);
    });
  }

  pageTest("each example opens on its results", { build }, async (page, site) => {
    for (const name of ["coop", "flip", "crowdfunding", "lease"]) {
      const report = JSON.parse(cargoRun("commonwatt", "run", `public/examples/${name}.json`, "--json"));
      const { irr } = report.options[report.selected_option].parties.find((party) => party.role === "members").returns;
      await page.goto("about:blank");
      await page.goto(`${site.url}#example=${name}`);
      assert.equal(await figure(page, "member-irr"), `${(irr * 100).toFixed(2)}%`);
      assert.equal(await page.locator("h1").textContent(), "Results");
    }
  });
}

pageTest("a reference case opens with its expected figures", {}, async (page) => {
  const project = cargoRun("reference-case", "--project", "tests/cases/members/09_lease_purchase.json");
  await page.getByLabel("Open a file").setInputFiles(scratchFile("case.json", project));
  assert.equal(await figure(page, "member-irr"), "23.62%");
  await page.getByText("The rent is $99,538 a year.").waitFor();
});

pageTest("a new version replaces the old and keeps the work", { build: "site", online: true }, async (page, site) => {
  await go(page, "example=coop");
  await go(page, "site");
  await page.getByLabel("Project name").fill("Mine");
  site.rewrite = (text) => text.replace(/(\?v=|VERSION = "|data-version=")\w{12}/g, "$1next").replace('<html lang="en">', '<html lang="en" data-next>');
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
  await page.locator("#update").waitFor();
  site.stop();
  await page.locator("#update button").click();
  await page.locator("html[data-next] h1").waitFor();
  assert.equal(await page.getByLabel("Project name").inputValue(), "Mine");
  assert.equal((await page.evaluate(() => caches.keys())).length, 1);
});
