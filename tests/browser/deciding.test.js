// Compare, Solve, Risk and explanations.
import assert from "node:assert/strict";
import { join } from "node:path";
import { button, cargoRun, figure, go, input, number, pageTest, root, saveFile, tableCells } from "./harness.js";

const command = (name, example, ...flags) => JSON.parse(cargoRun("commonwatt", name, join(root, `public/examples/${example}.json`), "--json", ...flags));
const signed = (text) => number(text.replace("−", "-"));
const cents = (text) => Math.round(signed(text) * 100);

pageTest("options are ranked by what matters, and the bridge adds up", {}, async (page) => {
  await go(page, "example=us-town");
  await go(page, "compare");
  const { standings } = command("compare", "us-town");
  assert.deepEqual((await tableCells(page, "compare"))[0].slice(1).map((name) => name.replace("flagged", "")), standings.map(({ name }) => name));
  assert.equal((await tableCells(page, "town")).length > 20, true);

  await page.getByLabel("From", { exact: true }).selectOption({ label: "Third-party PPA: own nothing" });
  const amounts = (await tableCells(page, "bridge")).slice(1).map((row) => cents(row.at(-1)));
  assert.ok(amounts.length > 4);
  assert.equal(amounts.slice(0, -1).reduce((sum, amount) => sum + amount), amounts.at(-1));

  await page.getByLabel("Value that stays local", { exact: true }).first().uncheck();
  await page.getByLabel("Little loss in a bad year").check();
  assert.equal(await figure(page, "first"), "Do nothing");
});

pageTest("every open structure is added in one step, and the rest say why they are out", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "compare");
  assert.match(await figure(page, "ruled-out"), /Town-owned, with bonds\. It needs the town/);
  await page.getByLabel("The town would take part").check();
  await button(page, "Try every structure").click();
  const names = await page.locator(".ranking li").allTextContents();
  assert.ok(names.length > 15 && names.some((name) => name.startsWith("Town-owned")));
  const flagged = names.map((name) => name.includes("flagged"));
  assert.deepEqual(flagged, flagged.toSorted());
  await button(page, "Undo").click();
  assert.equal(await page.locator(".ranking li").count(), 5);
});

for (const build of ["file", "site"]) {
  pageTest("an answer is found in the worker, and using it gives the target", { build }, async (page) => {
    await go(page, "example=lease");
    await go(page, "solve");
    const before = await saveFile(page);
    await page.getByLabel("The power price for a return").check();
    await page.getByLabel("is at least").fill("7.5");
    await page.getByText("is then 7.5%").waitFor();
    assert.equal(await saveFile(page), before);
    await button(page, "Use this answer").click();
    assert.equal(await figure(page, "member-irr"), "7.50%");
  });

  pageTest("the futures are those of the command", { build }, async (page) => {
    await go(page, "example=flip");
    await go(page, "risk");
    const { futures, shocks, tornado } = command("risk", "flip");
    assert.equal(number(await figure(page, "p90")), Math.round(500 + futures.gain.p90));
    assert.equal((await tableCells(page, "shocks")).length, shocks.length + 2);
    await page.locator("[data-table=two-way]").waitFor();
    assert.deepEqual((await tableCells(page, "tornado")).slice(1).map(([name]) => name), tornado.swings.map(({ name }) => name));
    assert.equal(await page.locator("[data-table=two-way] mark").textContent(), await figure(page, "member-irr"));
  });
}

pageTest("a target out of reach gets the nearest value", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "solve");
  await page.getByLabel("Any input, for any result").check();
  await page.getByLabel("So that").selectOption({ label: "Members: return (IRR)" });
  await page.getByLabel("is at least").fill("nine");
  assert.match(await page.getByRole("alert").textContent(), /not a number/);
  await page.getByLabel("is at least").fill("9");
  assert.match(await figure(page, "answer"), /No value meets the target/);
  assert.equal(await button(page, "Use this answer").count(), 0);
});

pageTest("long work shows progress, can be cancelled, and is dropped when the project changes", {}, async (page) => {
  await go(page, "example=flip");
  await go(page, "risk");
  await input(page, "risk.futures").fill("100000");
  await page.locator("progress[value]").first().waitFor();
  await button(page, "Cancel").first().click();
  assert.equal(await page.locator("progress, [data-figure=p90]").count(), 0);
  await button(page, "Start again").first().click();
  await page.locator("progress[value]").first().waitFor();
  await input(page, "risk.futures").fill("100");
  await page.getByText("We tried 100 futures").waitFor();
  await page.locator("[data-table=futures] tbody tr").nth(3).waitFor();
  assert.equal(await page.getByText("We tried 100,000").count(), 0);
});

pageTest("a figure is followed back to its input, by keyboard too", {}, async (page) => {
  await go(page, "example=coop");
  await page.locator("[data-table=cash] tr", { hasText: "Members: share interest" }).getByRole("button").first().click();
  assert.equal(await figure(page, "explained"), "-$14,268.03");
  await button(page, "Members: interest due, 2028").click();
  assert.deepEqual((await tableCells(page, "parts")).map((row) => row.at(-1)), ["$317,067.34", "4.5% a year"]);
  await button(page, "Change").click();
  assert.equal(await page.locator("input:focus").inputValue(), "4.5");

  await go(page, "results");
  await page.getByRole("group", { name: "Each party's return" }).focus();
  for (const key of ["Enter", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  const parts = await tableCells(page, "parts");
  assert.equal(parts.reduce((sum, row) => sum + cents(row.at(-1)), 0), cents(await figure(page, "explained")));
  await page.keyboard.press("Escape");
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.equal(await page.locator("[data-table=parties] button:focus").count(), 1);
  await page.locator("[data-figure=cost] button").click();
  // $425,000, and the bridge loan's interest during building.
  assert.equal(await figure(page, "explained"), "$425,593.75");
});
