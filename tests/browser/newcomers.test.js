// Four people's first visit, by what they can see and press, on a desktop and on a phone.
import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { button, download, example, figure, number, pageTest, root, scratchFile, tableCells, step } from "./harness.js";

const radio = (page, start) => page.getByRole("radio", { name: new RegExp(`^${start}`) });

async function start(page, [town, technology, size, buyer, ownership]) {
  await page.getByRole("link", { name: "Start my project" }).click();
  await page.getByLabel("Where is it?").fill(town);
  await radio(page, technology).check();
  await page.getByLabel("How big?").fill(size);
  await radio(page, buyer).check();
  await radio(page, ownership).check();
  await button(page, "Show my results").click();
  await page.locator(".result .sentence").waitFor();
}

/** Presses Print, and gives the text that would be on the paper. */
async function print(page, name) {
  await step(page, "Print and share");
  await radio(page, name).check();
  await page.evaluate(() => (window.print = () => (window.printed = document.querySelector(".document").textContent)));
  await page.locator("[data-do=print]:enabled").click();
  return page.evaluate(() => window.printed);
}

/** Each row of the comparison, by option. */
async function comparison(page) {
  await step(page, "Compare");
  await page.locator("[data-table=compare]").waitFor();
  const [[, ...names], ...rows] = await tableCells(page, "compare");
  const byOption = (cells) => Object.fromEntries(names.map((name, at) => [name.replace("flagged", ""), cells[at]]));
  return Object.fromEntries(rows.map(([label, ...cells]) => [label, byOption(cells)]));
}

for (const [size, device] of Object.entries({ desktop: {}, phone: { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true } })) {
  pageTest(`a treasurer in Stroud finds the safe interest and prints the offer, on a ${size}`, { ...device, locale: "en-GB" }, async (page) => {
    await start(page, ["Stroud", "Solar panels", "250", "A building", "Community benefit society"]);
    await step(page, "Members");
    await page.getByLabel("Import a member list").setInputFiles(join(root, "tests/browser/register.xlsx"));
    await button(page, "Import 40 members").click();
    await page.getByText("The register has £200,000").waitFor();
    await step(page, "Results");
    await page.getByRole("link", { name: "What interest can we safely promise?" }).click();
    const [, rate] = (await figure(page, "answer")).match(/at most (\d+(?:\.\d\d?)?)% a year/);
    await button(page, "Use this answer").click();
    await page.getByText("The project uses it.").waitFor();
    const offer = await print(page, "Share offer");
    assert.match(offer, /250 kW of solar at Stroud, England/);
    assert.ok(offer.includes(`Share interest, if cash allows${rate}% a year`));
    assert.match(offer, /Shares paid back fromyear 4.*WarningsThese figures rest on starting guesses/s);
  });

  pageTest(`a clerk in Northfield compares four ways and prints the paper, on a ${size}`, { ...device, today: "2026-01-15" }, async (page) => {
    await start(page, ["Northfield, Minnesota", "Solar panels", "900", "We use it", "Town-owned"]);
    const { "The town": town, Members: residents } = await comparison(page);
    const ways = ["Town-owned, with bonds", "Town lease-purchase", "Third-party PPA: own nothing", "Crowdfunding"];
    const [bonds, lease, ppa, crowd] = ways.map((way) => number(town[way]));
    // Bonds are the cheaper money. Under the last two, the town only buys the same power at the same price.
    assert.ok(bonds > lease && ppa > 0 && crowd === ppa && number(residents.Crowdfunding) > 0);
    const paper = await print(page, "Options paper");
    for (const wanted of [...ways, "The town's budget, year by year"]) assert.ok(paper.includes(wanted), wanted);
  });

  pageTest(`thirty Iowa farmers set a flip against their own company, on a ${size}`, { ...device, today: "2026-01-15" }, async (page) => {
    await start(page, ["Ames, Iowa", "Wind turbines", "2500", "The grid", "Local owners"]);
    await page.locator(".notice", { hasText: "The wind speed is still our placeholder" }).getByRole("button").click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.type("7.2");
    await page.getByLabel("At a height of").fill("80");
    await step(page, "Members");
    await page.getByLabel("Describe the members we expect").check();
    await page.getByLabel("How many").fill("30");
    await page.getByText(/That is \$[\d,]+ each, on average/).waitFor();
    await page.getByLabel("To", { exact: true }).fill("200000");
    await page.locator("[data-table=typical]").waitFor();
    await step(page, "Ownership");
    const [company, flip] = ["Local owners' company (LLC)", "Partnership flip"];
    for (const name of [company, flip]) {
      await button(page, name).click();
      await button(page, "Copy it, to try other terms").click();
      await page.getByLabel("Name of this option").fill(`${name}, no credit`);
      await page.getByLabel("Claim a tax credit").uncheck();
    }
    const rows = await comparison(page);
    for (const name of [company, flip]) {
      const both = (label) => [rows[label][name], rows[label][`${name}, no credit`]];
      assert.deepEqual(both("Is my own income tax taken off?"), ["Yes", "Yes"]);
      assert.deepEqual(both("Credits and grants captured").map((cell) => number(cell) > 0), [true, false]);
      const [withCredit, without] = both("I get back").map(number);
      assert.ok(withCredit > without);
    }
  });

  pageTest(`a member in Freiburg tries 1.000,50 in a handed-out page, on a ${size}`, { ...device, locale: "de-DE", opensFiles: true }, async (page) => {
    await example(page, "german-coop", "report");
    await page.goto(pathToFileURL(scratchFile("offer.html", await download(page, button(page, "Save as a page")))).href);
    const back = async () => number((await figure(page, "total-back")).replaceAll(".", "").replace(",", "."));
    const for500 = await back();
    await page.getByLabel("If I put in").fill("");
    await page.getByText("Your money is at risk").waitFor();
    await page.getByLabel("If I put in").pressSequentially("1.000,50");
    await page.locator("[data-figure=paid-in]").filter({ hasText: /^1\.000,50\s€$/ }).waitFor();
    // Each of fewer than 100 payments is rounded to the cent.
    assert.ok(Math.abs((await back()) - 2.001 * for500) < 1);
  });
}

pageTest("a first result, an edit and an explanation need only the keyboard", {}, async (page) => {
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 80; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press(await target.evaluate((element) => (element.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab")));
    }
    assert.fail(`Tab does not reach ${target}`);
  };
  const press = async (target, key = "Enter") => {
    await tabTo(target);
    await page.keyboard.press(key);
  };
  await press(page.getByRole("link", { name: "Start my project" }));
  await tabTo(page.getByLabel("Where is it?"));
  await page.keyboard.type("Stroud");
  await press(page.getByRole("button", { name: /^Stroud, England/ }));
  await press(radio(page, "Community benefit society"), "ArrowRight");
  await press(button(page, "Show my results"));
  await tabTo(page.getByLabel("If I put in"));
  await page.keyboard.type("750");
  assert.equal(await figure(page, "paid-in"), "£750");
  assert.equal(await button(page, "Crowdfunding").getAttribute("aria-pressed"), "true");
  const cost = page.locator("[data-figure=cost] button");
  await press(cost);
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await press(page.getByRole("navigation").getByRole("link", { name: "Compare" }));
  await press(page.getByLabel("Members' return"), "Space");
  assert.ok(await page.getByLabel("Members' return").isChecked());
});
