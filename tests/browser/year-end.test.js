// A treasurer takes a society of 400 through three year ends, using only what the page shows.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, download, go, input, number, pageTest, root, scratchFile, tableCells, zipPart } from "./harness.js";

const MEMBERS = 400;
const MOST_STEPS = 15;
const IBAN = "DE89370400440532013000";
const cents = (text) => Math.round(number(text) * 100);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const rowsOf = (csv) => String(csv).trim().split(/\r?\n/).slice(1).map((line) => line.split(","));
const member = (index, amount, more) => ({ number: String(index + 1), name: `Mitglied ${index + 1} (fictional)`, amount, ...more });

/** Between them they pay for all that the bank does not. Four also lend. */
function founders() {
  const choice = (index) => ({ 1: { takes: "shares" }, 2: { takes: "gift" }, 3: { tax_standing: { exemption_order: { amount: 10 } } } })[index % 10];
  const shares = Array.from({ length: MEMBERS }, (_, index) => member(index, index ? 160 + index : 655.66, choice(index)));
  return [...shares, ...[12_000, 12_000, 12_000, 12_098.56].map((amount, index) => member(index, amount, { class: "Member loans" }))];
}

async function openSociety(page) {
  const project = JSON.parse(readFileSync(join(root, "project/core/tests/pinned/projects/german-coop.json"), "utf8"));
  await page.getByLabel("Open a file").setInputFiles(scratchFile("society.json", JSON.stringify({ ...project, members: founders() })));
  await go(page, "payout");
  await page.getByLabel("Withhold and report tax").check();
  await go(page, "results");
  await page.evaluate(() => {
    window.print = () => {
      window.printed = [...document.querySelectorAll(".paper-only article")].map((paper) => paper.outerHTML);
      dispatchEvent(new Event("afterprint"));
    };
    navigator.storage.persist = async () => (window.askedToKeep = true);
  });
}

/** Each page's text, and its tables as rows of cells. */
async function printed(page) {
  await page.waitForFunction(() => window.printed);
  return page.evaluate(() => {
    const papers = window.printed.map((html) => new DOMParser().parseFromString(html, "text/html").body);
    window.printed = undefined;
    return papers.map((paper) => ({ text: paper.textContent, rows: [...paper.querySelectorAll("tr")].map((row) => [...row.cells].map((cell) => cell.textContent)) }));
  });
}

/** Without those who had no part in the year. */
async function paymentList(page) {
  return rowsOf(await download(page, button(page, "Download as CSV"))).filter((row) => row.slice(5).some(Number));
}

/** The treasurer's own list, of what each has paid in: two join, one adds and one is paid back. */
function comeAndGo(list, year) {
  const last = Math.max(...list.map((own) => Number(own.number)));
  const changed = list.map((own) => ({ ...own }));
  changed[10 * (year - 2027) + 5].amount += 250;
  changed[10 * (year - 2027) + 6].amount = 0;
  return [...changed, member(last, 300, { date: `${year}-01-15` }), member(last + 1, 100)];
}

async function yearEnd(page, year, list, rate) {
  let steps = 0;
  const step = (action) => (steps++, action);
  const file = (name, rows) => scratchFile(name, rows.join("\n"));
  await step(page.getByRole("navigation").getByRole("link", { name: "Year end" }).click());
  await step(button(page, `Start the year end for ${year}`).click());
  const books = [["Output", 380_000], ["Power sold to the host", 40_100.15], ["Power sold to the grid", 5900], ["Solar upkeep", 5200.4], ["Insurance", 1280], ["Other costs", 75]];
  await step(page.getByLabel("Or paste from your books").fill(books.map((row) => row.join("\t")).join("\n")));
  await page.getByText(/The year was .* worse than forecast/).waitFor();

  const register = list.map((own) => [own.number, own.name, own.amount.toFixed(2), own.date ?? "", own.class ?? ""].join());
  await step(page.getByLabel("Import a member list").setInputFiles(file("members.csv", ["Member no,Name,Amount,Date,Class", ...register])));
  await step(button(page, "Make these 4 changes").click());
  await page.getByText(`The register has 4 changes in ${year}.`).waitFor();

  await step(page.getByLabel("Share interest declared").fill(rate));
  await page.getByText(`${rate}% can be paid.`).waitFor();
  await step(button(page, "Print the paper for the general meeting").click());
  const [paper] = await printed(page);

  const taxList = rowsOf(await step(download(page, button(page, "Download the tax list"))));
  await step(page.getByLabel("Choose the list of accounts").setInputFiles(file("accounts.csv", ["Member no,Name,IBAN", ...list.map((own) => `${own.number},${own.name},${IBAN}`)])));
  await step(page.getByLabel("Our IBAN").fill("NL91 ABNA 0417 1643 00"));
  const bank = String(await step(download(page, button(page, "Download the SEPA file"))));
  const statements = await step(download(page, button(page, "Save a file for each, with a mail-merge list")));
  const journal = rowsOf(await step(download(page, button(page, "Download the journal"))));
  await step(button(page, `Close ${year}`).click());
  await page.getByText("its storage is not a backup").waitFor();
  const copy = await step(download(page, button(page, "Save a copy")));
  assert.ok(steps <= MOST_STEPS, `${steps} steps`);
  return { paper, taxList, bank, merge: rowsOf(zipPart(statements, "mail-merge.csv")), journal, copy };
}

function assertAgree({ paper, taxList, bank, merge, journal }, rate) {
  const [gross, withheld, reinvested, given, toPay, held] = [3, 4, 5, 6, 7, 8].map((column) => sum(merge.map((row) => cents(row[column]))));
  const booked = (account) => sum(journal.filter((line) => line[1] === account).map((line) => cents(line[2] || "0") - cents(line[3] || "0")));
  const inAccounts = (label) => cents(paper.rows.find((row) => row[0] === label)[1]);
  const sent = [...bank.matchAll(/Ccy="EUR">([\d.]+)</g)].map(([, amount]) => cents(amount));
  assert.deepEqual(sent, merge.map((row) => cents(row[7])).filter(Boolean));
  assert.deepEqual([toPay, withheld, reinvested, given].map((amount) => -amount), ["Owed to members", "Tax withheld", "Added to shares", "Given to the fund"].map(booked));
  assert.ok([withheld, reinvested, given].every((amount) => amount > 0));
  assert.equal(sum(taxList.flatMap((line) => line.slice(-2)).map(cents)), withheld);
  assert.equal(gross, sum(["Share interest", "Dividend", "Interest", "Capital repaid"].map(booked)));
  assert.deepEqual(["Share interest", "Dividend"].map(inAccounts), ["Share interest", "Dividend"].map((account) => -booked(account)));
  assert.match(paper.text, new RegExp(`interest be paid at ${rate}% on “Members”`));
  return { held, capital: inAccounts("Capital paid in"), moved: -sum(["Paid in later", "Paid back during the year", "Added to shares"].map(booked)), repaid: booked("Capital repaid") };
}

pageTest("three year ends take at most 15 steps each, and every paper agrees to the cent", { locale: "en-GB" }, async (page) => {
  await openSociety(page);
  let [list, capital, lent] = [founders(), 14_429_566, 4_809_856];
  const lists = [];
  for (const [year, rate] of [[2028, "3"], [2029, "2.5"], [2030, "4"]]) {
    list = comeAndGo(list, year);
    const papers = await yearEnd(page, year, list, rate);
    const found = assertAgree(papers, rate);
    [capital, lent] = [capital + found.moved, lent - found.repaid];
    assert.deepEqual([found.capital, found.held], [capital, capital + lent]);
    assert.equal(JSON.parse(papers.copy).members.length, list.length);
    lists.push(await paymentList(page));
    await go(page, "results");
  }
  assert.equal(await page.evaluate(() => window.askedToKeep), true);

  await go(page, "ownership");
  await input(page, "options.0.structure.cooperative.shares.interest").fill("6");
  await input(page, "options.0.structure.cooperative.bonds.0.coupon").fill("5");
  await go(page, "members");
  await input(page, "members.0.amount").fill("1");
  await page.getByText("2030 is closed. This would change what").waitFor();
  await input(page, "members.0.amount").fill("655.66");
  await go(page, "payout");
  for (const [index, year] of [2028, 2029, 2030].entries()) {
    await page.getByLabel("For", { exact: true }).selectOption({ label: `${year} (closed)` });
    await page.getByText(`${year} was closed on`).waitFor();
    assert.deepEqual(await paymentList(page), lists[index]);
  }
  await button(page, "Print all statements").click();
  const statements = await printed(page);
  assert.equal(statements.length, list.length - 2);
  const leaver = statements.find(({ text }) => text.includes("Mitglied 37 ("));
  assert.deepEqual(leaver.rows.slice(1).map((row) => [row[1], number(row[2])]), [["Opening balance", 196], ["Paid back during the year", -196], ["Closing balance", 0]]);
  await button(page, "Reopen 2030…").click();
  await page.getByText(/members' payments are not what they were paid/).waitFor();
  await button(page, "Reopen 2030").click();
  await button(page, "Close 2030").waitFor();
  assert.notDeepEqual(await paymentList(page), lists[2]);
});

pageTest("one site's meter file, a typed line, a lesson, a death and a certificate", { locale: "en-GB" }, async (page) => {
  await openSociety(page);
  await go(page, "payout");
  await button(page, "Start the year end for 2028").click();
  const months = Array.from({ length: 12 }, (_, at) => `${new Date(Date.UTC(2027, 5 + at)).toISOString().slice(0, 10)},${30_000 + (at % 2) * 1000}`);
  await page.getByLabel("Read the output from a meter file").setInputFiles(scratchFile("meter.csv", ["Date,Generation kWh", ...months].join("\n")));
  await page.getByText("Line by line").click();
  await page.getByLabel("Actual: Insurance").fill("lots");
  await page.getByRole("button", { name: /Out of date/ }).waitFor();
  await page.getByLabel("Actual: Insurance").fill("1600");
  const [, output, , costs] = await tableCells(page, "variance");
  assert.equal(number(output[2]), 366_000);
  assert.ok(number(costs[3]) > 0);
  assert.equal(number(await page.locator("[data-figure=variance-cost]").textContent()), -320);
  const before = await page.locator("[data-figure=member-irr]").textContent();
  await page.getByLabel(/Change later output by/).check();
  await page.waitForFunction((was) => document.querySelector("[data-figure=member-irr]").textContent !== was, before);

  await page.getByText("Or record one change").click();
  const record = async (who, what, amount) => {
    await page.getByLabel("Name or member number").fill(who);
    await page.getByLabel("Change", { exact: true }).selectOption({ label: what });
    await page.getByLabel("On", { exact: true }).fill("2027-12-01");
    if (amount) await page.getByLabel("Amount", { exact: true }).fill(amount);
    await button(page, "Record it").click();
  };
  await record("Nobody", "Has died");
  await page.getByText("Nobody on the register has the name or number “Nobody”").waitFor();
  await record("20", "Has died");
  await record("<b>New</b>", "Joins", "500");
  assert.deepEqual((await tableCells(page, "changes")).slice(1).map((row) => row.slice(0, 3)), [["Mitglied 20 (fictional) (20)", "Has died", "Everything"], ["<b>New</b>", "Joins", "€500.00"]]);
  await button(page, "Print certificates for this year's changes").click();
  const certificates = await printed(page);
  assert.deepEqual(certificates.map(({ text }) => /<b>New<\/b>.*holds €500.00 of fully paid shares/.test(text)), [true]);
  await page.getByLabel("Choose the list of accounts").setInputFiles(scratchFile("accounts.csv", `Member no,IBAN\n20,${IBAN}`));
  await page.getByText("They have died, so this is owed to their estate").waitFor();
});
