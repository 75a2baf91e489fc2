// A treasurer pays the members: tax, the file for the bank, the journal and the statements.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, download, figure, go, number, pageTest, root, saveFile, scratchFile, tableCells } from "./harness.js";

const MEMBERS = 400;
const IBAN = "DE89370400440532013000";
const name = (index) => `Mitglied ${index} (fictional)`;
const cents = (text) => Math.round(number(text) * 100);
const sum = (values) => values.reduce((total, value) => total + value, 0);

async function openSociety(page) {
  const project = JSON.parse(readFileSync(join(root, "project/core/tests/pinned/projects/german-coop.json"), "utf8"));
  project.members = Array.from({ length: MEMBERS }, (_, index) => ({ name: name(index), amount: 100 + index }));
  await page.getByLabel("Open a file").setInputFiles(scratchFile("society.json", JSON.stringify(project)));
  await page.getByRole("navigation").getByRole("link", { name: "Year end" }).click();
  await button(page, "Start the year end for 2028").click();
}

/** All that the browser keeps for the page, as text. */
const stored = (page) => page.evaluate(async () => {
  const asked = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
  const records = [];
  for (const { name } of await indexedDB.databases()) {
    const database = await asked(indexedDB.open(name));
    for (const store of database.objectStoreNames) records.push(await asked(database.transaction(store).objectStore(store).getAll()));
  }
  return JSON.stringify([records, { ...localStorage }, { ...sessionStorage }, location.href]);
});

pageTest("the bank file, the journal and the statements agree, and no account is kept", { locale: "en-GB" }, async (page) => {
  await openSociety(page);
  await page.getByLabel("Withhold and report tax").check();
  await page.getByRole("columnheader", { name: "Tax withheld" }).waitFor();
  const [, first] = await tableCells(page, "payments");

  
  const accounts = Array.from({ length: MEMBERS }, (_, index) => `${name(index)},${index ? IBAN : IBAN.replace("89", "88")}`);
  await page.getByLabel("Choose the list of accounts").setInputFiles(scratchFile("accounts.csv", ["Name,IBAN", ...accounts].join("\n")));
  await page.getByText(/Mitglied 0 .* is owed .* check digits/).waitFor();
  await page.getByLabel("Our IBAN").fill("NL91 ABNA 0417 1643 00");
  await button(page, "Download the SEPA file").click();
  await page.getByText("so no file was made").waitFor();
  await page.getByLabel(`Leave ${name(0)} out`).check();
  assert.match(await figure(page, "bank-total"), /to 399 members/);
  const file = String(await download(page, button(page, "Download the SEPA file")));
  const paid = [...file.matchAll(/Ccy="EUR">([\d.]+)</g)].map(([, amount]) => cents(amount));
  assert.equal(paid.length, MEMBERS - 1);

  const unregistered = cents((await page.getByText("who are not on the register, and is not").textContent()).split(" ")[0]);
  
  const journal = String(await download(page, button(page, "Download the journal"))).trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
  assert.equal(sum(journal.map((line) => cents(line[2]))), sum(journal.map((line) => cents(line[3]))));
  assert.equal(cents(journal.at(-1)[3]), sum(paid) + cents(first[1]) + unregistered);

  
  const taxList = String(await download(page, button(page, "Download the tax list"))).trim().split(/\r?\n/).slice(1);
  const withheld = journal.find((line) => line[1] === "Tax withheld")[3];
  assert.equal(sum(taxList.flatMap((line) => line.split(",").slice(-2)).map(cents)), cents(withheld));

  for (const kept of [await saveFile(page), await stored(page)]) assert.doesNotMatch(kept, /0532013000|ABNA/);

  await go(page, "report");
  await page.getByText("Member statements").click();
  await page.getByLabel("Statement of").selectOption({ label: name(1) });
  await page.locator(".statements .sentence", { hasText: name(1) }).first().waitFor();
  assert.equal(cents(await page.locator(".statements dt:text('Due to you') + dd").textContent()), paid[0]);
  assert.deepEqual((await tableCells(page, "capital")).slice(1).map((row) => number(row[2])), [101, 101]);
});
