// Changing a project, and what happens when a change is bad.
import assert from "node:assert/strict";
import { button, example, figure, go, input, number, pageTest, saveFile, scratchFile, tableCells, weatherText } from "./harness.js";

const INTEREST = "options.0.structure.cooperative.shares.interest";

// With no building time, shares that are all paid back return exactly their interest.
pageTest("results follow each keystroke, and undo takes back the whole entry", {}, async (page) => {
  await example(page, "coop", "site");
  await page.getByLabel("Building takes").fill("0");
  await go(page, "ownership");
  await input(page, INTEREST).selectText();
  for (const [key, shown] of [["3", "3.00%"], [".", "3.00%"], ["0", "3.00%"], ["5", "3.05%"]]) {
    await page.keyboard.press(key);
    assert.equal(await figure(page, "member-irr"), shown);
  }
  await button(page, "Undo").click();
  assert.equal(await input(page, INTEREST).inputValue(), "4.5");
  await button(page, "Redo").click();
  assert.equal(await figure(page, "member-irr"), "3.05%");
});

pageTest("a bad value stays as typed, is explained, and changes nothing", {}, async (page) => {
  await example(page, "coop", "ownership");
  const before = await saveFile(page);
  await input(page, INTEREST).fill("lots");
  assert.match(await page.locator(`[id="${INTEREST}"] [role=alert]`).textContent(), /“lots” is not a number/);
  assert.equal(await saveFile(page), before);
  await go(page, "compare");
  await button(page, "Out of date: fix an input").click();
  assert.equal(await page.locator("input:focus").inputValue(), "lots");
  await input(page, INTEREST).fill("4");
  assert.equal(await page.locator(".stale").count(), 0);
});

pageTest("impossible terms offer a remedy", {}, async (page) => {
  await example(page, "lease", "ownership");
  await page.getByLabel("Rent is paid for").fill("30");
  assert.equal(await page.locator(".stale").count(), 1);
  await button(page, "Make it 25").click();
  assert.equal(await page.getByLabel("Rent is paid for").inputValue(), "25");
  assert.equal(await page.locator(".stale").count(), 0);
});

pageTest("bad files are refused beside where they were chosen", {}, async (page) => {
  await example(page, "coop", "site");
  const [before, bad] = [await saveFile(page), scratchFile("bad.csv", "Name,Amount\nA,lots\n")];
  await page.getByLabel("Choose a weather file").setInputFiles(bad);
  await page.locator('[id="plant.solar.weather"]').getByText("No readings were found").waitFor();
  await go(page, "members");
  await page.getByLabel("Import a member list").setInputFiles(bad);
  await page.locator("#members").getByText("Row 2").waitFor();
  await page.getByLabel("Open a file").setInputFiles(scratchFile("bad.json", "{}"));
  await page.getByText("bad.json was not opened").waitFor();
  assert.equal(await saveFile(page), before);
});

pageTest("a weather file can be dropped anywhere", {}, async (page) => {
  await go(page, "example=coop");
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "mine.epw"));
    return transfer;
  }, weatherText());
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await button(page, "Use this file").click();
  await page.getByText("latitude 40.00").waitFor();
  assert.equal(await input(page, "plant.solar.weather").evaluate((select) => select.selectedOptions[0].text), "mine.epw");
});

// The example pays 4.5% in year 1.
pageTest("members can be typed in, and any amount tried", {}, async (page) => {
  await example(page, "coop", "members");
  await button(page, "+ Add member").click();
  await page.keyboard.type("Typed Test");
  await page.getByLabel("Puts in, member 9").fill("2,000");
  await button(page, "Details of member 9").click();
  assert.equal(await page.locator("#member h2").textContent(), "Typed Test");
  assert.equal((await tableCells(page, "member"))[2][2], "90.00");
  await go(page, "results");
  await page.getByLabel("If I put in").fill("1234");
  assert.equal((await tableCells(page, "member"))[2][2], "55.53");
});

pageTest("numbers follow a German locale both ways", { locale: "de-DE" }, async (page) => {
  await go(page, "example=coop");
  await page.getByLabel("If I put in").fill("1.000,50");
  assert.match(await figure(page, "paid-in"), /^1\.000,50\s\$$/);
  await go(page, "ownership");
  assert.equal(await input(page, INTEREST).inputValue(), "4,5");
});

pageTest("the comparison agrees with each option's own results", {}, async (page) => {
  await example(page, "flip", "compare");
  const [names, back] = await tableCells(page, "compare");
  assert.equal(names.length, 6);
  await go(page, "results");
  for (const column of [1, 2, 3, 4, 5].filter((column) => names[column] !== "Do nothing")) {
    await button(page, names[column].replace("flagged", "")).click();
    assert.equal(number(await figure(page, "total-back")), number(back[column]));
  }
});

pageTest("a town's bonds, elective pay and statements are all in the page", {}, async (page) => {
  await example(page, "coop", "ownership");
  await page.getByText("Add another way to own it").click();
  await button(page, "Add as an option: One owner").click();
  await page.getByLabel("Owner", { exact: true }).selectOption("town");
  await page.getByLabel("Claim a tax credit").check();
  await go(page, "results");
  assert.equal(await figure(page, "credits-wasted"), "$127,500");
  await go(page, "ownership");
  await page.getByLabel("How it is used").selectOption("elective_pay");
  await button(page, "+ Add loan").click();
  await page.getByText("limited by its share of the cost").waitFor();
  await go(page, "results");
  assert.equal(await figure(page, "credits-wasted"), "$0");
  await page.getByLabel("Show").selectOption({ label: "Balance sheet" });
  const rows = await tableCells(page, "balance_sheet");
  const values = (label) => rows.find((row) => row[0] === label).slice(1);
  assert.deepEqual(values("Assets"), values("Liabilities and equity"));
});

pageTest("a group that is switched off and on again keeps its settings", {}, async (page) => {
  await example(page, "flip", "ownership");
  await page.getByLabel("Credit in year 1").fill("0.02");
  await page.getByLabel("Claim a tax credit").uncheck();
  await page.getByLabel("Claim a tax credit").check();
  assert.equal(await page.getByLabel("Credit in year 1").inputValue(), "0.02");
});

pageTest("the amount keeps the keyboard while it is emptied and typed again", {}, async (page) => {
  await go(page, "example=school-battery");
  const typed = {};
  const screens = ["results", "compare", "risk", "report", "storage", "offer"];
  for (const screen of screens) {
    await go(page, screen);
    await page.getByLabel("If I put in").selectText();
    await page.keyboard.press("Backspace");
    await page.keyboard.type("750");
    typed[screen] = await page.getByLabel("If I put in").inputValue();
    await page.getByLabel("If I put in").fill("500");
  }
  assert.deepEqual(typed, Object.fromEntries(screens.map((screen) => [screen, "750"])));
});
