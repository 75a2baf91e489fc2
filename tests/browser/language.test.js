// In the pseudo-locale every letter of every message has an accent, so a plain word has bypassed the catalogue.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { go, pageTest, root } from "./harness.js";

const INPUT_STEPS = ["sites", "site", "bills", "storage", "costs", "ownership", "members", "payout"];
const RESULT_STEPS = ["essentials", "results", "compare", "solve", "risk", "offer"];
/** The keys under which a project holds its owner's own words. */
const OWN_WORDS = ["name", "notes", "class", "number", "to"];
/** Names, symbols, currencies, and what the browser's own `Intl` writes. */
const NOT_WORDS = /\b(Commonwatt|GeoNames|CC BY|CSV|SVG|PNG|[kM]?Wh?|dB|m\/s|km\/h|ft\/s|mph|knots|MJ|[hk]?Pa( or mbar)?|atm|CA|[A-Z]{3} – .+|[A-Z][a-z]{2} \d+, \d{4})\b/g;
/** Lists of bundled names, and licences, which are quoted as they stand. */
const NOT_OURS = 'pre, [id="settings.currency"] option, [id="plant.wind.turbine"] option, [id="plant.solar.weather"] option';

function ownWords(value, key) {
  if (typeof value === "string") return OWN_WORDS.includes(key) && value ? [value] : [];
  return Object.entries(value ?? {}).flatMap(([inner, part]) => ownWords(part, inner));
}

async function plainWords(page, own) {
  await page.waitForFunction(() => !document.querySelector(".waiting progress"), undefined, { timeout: 240_000 });
  const texts = await page.evaluate((notOurs) => {
    const elements = [...document.querySelectorAll("#app *")].filter((element) => !element.closest(notOurs));
    return [document.title, ...elements.flatMap((element) => [
      ...[...element.childNodes].filter((node) => node instanceof Text).map((node) => node.data),
      ...["aria-label", "title", "data-values", "placeholder", "data-label"].map((name) => element.getAttribute(name) ?? ""),
    ])];
  }, NOT_OURS);
  // A name can stand in lower case inside a sentence.
  const names = [...own, "Members"].flatMap((name) => [name, name.toLowerCase()]).sort((a, b) => b.length - a.length);
  const ours = (text) => names.reduce((left, name) => left.replaceAll(name, " "), text).replace(NOT_WORDS, " ");
  return [...new Set(texts)].filter((text) => /[a-z]{2}/i.test(ours(text)));
}

async function assertTranslated(page, place, own = []) {
  assert.deepEqual({ place, plain: await plainWords(page, own) }, { place, plain: [] });
}

async function openExample(page, key) {
  await go(page, `example=${key}`);
  return ownWords(JSON.parse(readFileSync(join(root, `public/examples/${key}.json`), "utf8")));
}

const pseudo = { locale: "en-XA" };

pageTest("the screens before a project hold no plain word", pseudo, async (page) => {
  for (const screen of ["", "start", "existing", "about"]) {
    await go(page, screen);
    await assertTranslated(page, screen);
  }
  await page.evaluate(() => document.querySelector("h1").append(" left behind"));
  assert.deepEqual(await plainWords(page, []), [" left behind"]);
});

for (const key of ["coop", "flip", "us-town", "german-coop", "village-heat", "island", "gunns-hill", "running-society"]) {
  pageTest(`no step, document or explanation of ${key} holds a plain word`, pseudo, async (page) => {
    const own = await openExample(page, key);
    await page.locator("[data-figure=cost] button").click();
    await page.locator("dialog").waitFor();
    await assertTranslated(page, "explanation", own);
    await page.keyboard.press("Escape");
    for (const step of [...INPUT_STEPS, ...RESULT_STEPS]) {
      await go(page, step);
      await assertTranslated(page, step, own);
    }
    await go(page, "report");
    for (const [index, document] of (await page.locator("[name=document]").all()).entries()) {
      await document.check();
      await assertTranslated(page, `document ${index}`, own);
    }
  });
}

pageTest("nor does a year's end, open or closed", pseudo, async (page) => {
  const own = await openExample(page, "german-coop");
  await go(page, "payout");
  await page.locator('[id="actual_years.add"]').click();
  await page.locator("#paste-actuals").fill("Output\t1000\nIncome\t40000\nOther costs\t20");
  await page.locator("#members textarea").evaluate((box) => box.closest("details").setAttribute("open", ""));
  await page.locator("#members textarea").fill("Name\tAmount\nMitglied A (fictional)\t600\nMitglied Bx (fictional)\t500");
  await page.locator("[data-table=proposed]").waitFor();
  await assertTranslated(page, "open", [...own, "Mitglied Bx (fictional)", "Name", "Amount"]);
  await page.locator("#closed_years button").click();
  await page.locator("#closed_years button.link").click();
  await page.locator("#closed_years .item").waitFor();
  await assertTranslated(page, "closed", own);
  await go(page, "report");
  await page.locator("[name=document]").nth(4).check();
  await assertTranslated(page, "meeting", own);
});

pageTest("nor do the inputs that are switched off at first, or a refusal", pseudo, async (page) => {
  const own = await openExample(page, "coop");
  for (const step of INPUT_STEPS) {
    await go(page, step);
    const switches = await page.locator('input[type=checkbox][id$=":input"]:not(:checked)').evaluateAll((all) => all.map(({ id }) => id));
    // A search for sizes is slow, and an island has no building to bill.
    for (const id of switches.filter((id) => !/^(sizing|plant\.off_grid):/.test(id))) {
      await page.evaluate((id) => document.getElementById(id)?.click(), id);
    }
    await page.locator("main input[inputmode=decimal]:visible").evaluateAll(([box]) => {
      if (box) box.value = "-1e99";
      box?.dispatchEvent(new Event("input", { bubbles: true }));
    });
    await assertTranslated(page, step, own);
  }
});
