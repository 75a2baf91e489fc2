// What the site downloads, and what happens while a part is late or missing.
import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { example, figure, go, input, number, pageTest, root } from "./harness.js";
import { firstResult, launch, serve } from "./site.js";

const unkept = { build: "site", online: true, serviceWorkers: "block" };

test("the first result takes at most 1.2 MB, and the single file 9 MB", async (context) => {
  const [browser, site] = [await launch(), await serve()];
  context.after(() => Promise.all([browser.close(), site.stop()]));
  const { bytes } = await firstResult(browser, site, "coop");
  assert.ok(bytes > 500_000 && bytes <= 1_200_000, `${bytes} bytes`);
  assert.ok(statSync(join(root, "dist/commonwatt.html")).size <= 9_000_000);
});

async function openWith(page, site, handleRest) {
  await page.goto("about:blank");
  await page.route("**/rest.wasm*", handleRest);
  await page.goto(`${site.url}#example=coop`);
  await page.getByLabel("If I put in").fill("700");
  assert.equal(await figure(page, "paid-in"), "$700");
  await page.getByRole("link", { name: "Compare", exact: true }).click();
}

pageTest("results work before the rest has come, and what is asked for meanwhile is done then", unkept, async (page, site) => {
  let release;
  const released = new Promise((done) => (release = done));
  await openWith(page, site, (route) => released.then(() => route.continue()));
  await page.locator(".pending").waitFor();
  release();
  await page.locator("h1", { hasText: "Compare" }).waitFor();
  assert.equal(await page.getByLabel("If I put in").inputValue(), "700");
});

pageTest("if the rest does not come, the page says so and can try again", { ...unkept, expectedFault: /ERR_FAILED/ }, async (page, site) => {
  await openWith(page, site, (route) => route.abort());
  await page.getByText("Part of Commonwatt did not load").waitFor();
  await page.locator(".pending").waitFor({ state: "detached" });
  await page.unrouteAll();
  await go(page, "compare");
  assert.equal(await page.locator("h1").textContent(), "Compare");
});

for (const build of ["site", "file"]) {
  pageTest("bundled weather can be chosen offline", { build }, async (page) => {
    await example(page, "coop", "site");
    const newYork = number(await figure(page, "annual-kwh"));
    const weather = input(page, "plant.solar.weather");
    await weather.selectOption({ label: await weather.locator("option", { hasText: "Sand Point" }).textContent() });
    // Alaska has about two thirds of New York's sunlight.
    await page.waitForFunction((most) => document.querySelector("[data-figure=annual-kwh]").textContent.replace(/\D/g, "") < most, 0.8 * newYork);
  });
}
