// Two societies, entered from the first screen.
import assert from "node:assert/strict";
import { button, figure, input, number, pageTest, saveFile, scratchFile, tableCells, step } from "./harness.js";

const british = { locale: "en-GB" };
const thisYear = new Date().getFullYear();
const radio = (page, start) => page.getByRole("radio", { name: new RegExp(`^${start}`) });

async function describeRoof(page, way, kw) {
  await page.getByRole("link", { name: way }).click();
  await page.getByLabel("Where is it?").fill("Stroud");
  await radio(page, "Solar panels").check();
  await page.getByLabel("How big?").fill(kw);
  await radio(page, "A building").check();
  await radio(page, "Community benefit society").check();
}

async function addOffer(page, year) {
  await button(page, "Add a share offer for it").first().click();
  await page.locator("[data-table=round]", { hasText: `Offer of ${year}` }).waitFor();
}

pageTest("a society builds on three schools, with an offer for each", british, async (page) => {
  await describeRoof(page, "Start my project", "100");
  await button(page, "Show my results").click();
  await step(page, "Site and energy");
  await page.getByText("More sites, dates and VAT").click();
  await page.getByLabel("Site's name").fill("Hill School");
  await page.getByRole("link", { name: "Add more sites" }).click();

  const list = page.getByLabel("Import a list of sites");
  await list.setInputFiles(scratchFile("bad.csv", "Name,kW\nVale School,eighty"));
  await page.getByText(/Row 2.*eighty/).waitFor();
  const rows = [`Vale School,80,68000,${thisYear + 3}-10-01,`, `Brook School,120,102000,${thisYear + 5}-10-01,Cheltenham`];
  await list.setInputFiles(scratchFile("schools.csv", ["Name,kW,Cost,Start date,Town", ...rows].join("\n")));
  await addOffer(page, thisYear + 3);
  await addOffer(page, thisYear + 5);

  await step(page, "Results");
  await page.locator("[data-table=sites]").waitFor();
  const [headings, ...sites] = await tableCells(page, "sites");
  assert.deepEqual(sites.map((row) => row[0]), ["Hill School", "Vale School", "Brook School"]);
  // The first costs the usual £1,020 a kW for its size.
  const cost = headings.indexOf("Cost after grants");
  assert.deepEqual(sites.map((row) => number(row[cost])), [102_000, 68_000, 102_000]);
  const saved = JSON.parse(await saveFile(page));
  assert.deepEqual([saved.version, saved.more_sites.length], [2, 2]);
  assert.match(saved.more_sites[1].plant.site.name, /^Cheltenham/);
});

pageTest("a running society enters its balance sheet and weighs a new site", british, async (page) => {
  await describeRoof(page, "We already exist", "150");
  await button(page, "Next: our balance sheet").click();
  for (const [line, amount] of Object.entries({ plant: "90000", cash: "25000", shares: "112000", reserves: "2000" })) {
    await input(page, `opening.${line}`).fill(amount);
  }
  await page.getByText(/This does not balance.*£1,000(\.00)? apart/).first().waitFor();
  await button(page, "Make retained profit £3,000").first().click();
  assert.equal(number(await input(page, "opening.reserves").inputValue()), 3000);

  await button(page, "Add a site").click();
  await page.getByLabel("Site's name").fill("Library");
  await input(page, "plant.solar.arrays.0.capacity_kw").fill("150");
  await page.getByLabel("Running from").fill(`${thisYear + 2}-10-01`);
  await step(page, "The organisation");
  await addOffer(page, thisYear + 2);
  await button(page, "Library: Should we add this site?").click();
  assert.match(await figure(page, "site-verdict"), /^With it, the return for “Members” .*%\. The fund gets £[\d,]+ more/);
  await page.getByText(`Without it, this is not raised: Offer of ${thisYear + 2}.`).waitFor();
});
