// A treasurer's work: importing the register, paying a real year, and stacking structures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { button, figure, go, input, pageTest, scratchFile, tableCells } from "./harness.js";

async function importList(page, text) {
  await go(page, "example=coop");
  await go(page, "members");
  await page.locator("#members input[type=file]").setInputFiles(scratchFile("list.csv", text));
}

pageTest("an import asks once, lists bad rows and takes a corrected column", {}, async (page) => {
  await importList(page, "Name;Amount;Date;Really\n<b>Zoë</b>;1;03/04/2027;1.250,00 €\nA Smith;2;05/06/2027;lots");
  await button(page, "The day comes first").click();
  await button(page, "Import 2 members").waitFor();
  await page.locator("#import").getByLabel("Really").selectOption("Amount");
  assert.match(await page.locator("#import").textContent(), /Row 3.*“lots”/);
  await button(page, "Import 1 member, without the bad rows").click();
  assert.equal(await input(page, "members.0.amount").inputValue(), "1250");
  await button(page, "Details of member 1").click();
  assert.equal(await page.locator("#member h2").textContent(), "<b>Zoë</b>");
  assert.equal(await input(page, "members.0.date").inputValue(), "2027-04-03");
});

pageTest("pasted cells are paid the declared rate, in the page and in the file", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "members");
  await page.getByText("Or paste from a spreadsheet").click();
  await page.getByLabel("Cells pasted from a spreadsheet").fill("Name\tAmount\n=1+1\t25000\nB\t400000");
  await button(page, "Import 2 members").click();
  await go(page, "payout");
  await button(page, "Start the year end for 2028").click();
  for (const [key, text] of [["kwh", "300000"], ["income", "45000"], ["costs", "9000"], ["declared_rate", "3"]]) {
    await input(page, `actual_years.0.${key}`).fill(text);
  }
  const toPay = (await tableCells(page, "payments")).slice(1).map((row) => row[1]);
  assert.deepEqual(toPay, ["$750.00", "$12,000.00", "$12,750.00"]);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download as CSV").click()]);
  assert.match(readFileSync(await download.path(), "utf8"), /^,'=1\+1,Members,[\d-]+,[\d-]+,25000\.00,750\.00,750\.00$/m);
});

pageTest("a register of 10,000 can be searched, edited and sorted", {}, async (page) => {
  const rows = Array.from({ length: 10_000 }, (_, index) => `Member ${index},30`);
  await importList(page, ["Name,Amount", ...rows].join("\n"));
  await button(page, "Import 10,000 members").click();
  assert.equal(await figure(page, "member-count"), "10,000 members");
  await page.getByLabel("Find a member").fill("Member 9876");
  await input(page, "members.9876.amount").fill("1030");
  await page.getByText("The register has $301,000").waitFor();
  await page.getByLabel("Find a member").fill("");
  await page.getByLabel("Sort by").selectOption("Largest first");
  assert.equal(await page.locator(".register tbody input").first().inputValue(), "Member 9876");
});

pageTest("a stacked template draws both entities, for a year or the whole life", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "ownership");
  await page.getByText("Add another way to own it").click();
  await button(page, "Add as an option: A town beside a co-op").click();
  await page.getByLabel("Claim a tax credit").uncheck();
  assert.deepEqual(await page.locator(".flow figcaption strong").allTextContents(), ["The project", "The co-op"]);
  // Each partner pays half of $425,000.
  assert.match(await page.locator(".flow").first().textContent(), /Town\$212,500/);
  await page.getByLabel("During").selectOption({ label: "2028" });
  assert.doesNotMatch(await page.locator(".flow").first().textContent(), /\$212,500/);
});
