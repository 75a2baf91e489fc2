// The page as a user finds it: how much it shows, its verdicts, and whole tasks in few steps.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { button, download, example, figure, go, input, number, pageTest, saveFile, scratchFile, tableCells } from "./harness.js";

const PHONE = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };
const MOST_STEPS = 15;
const link = (page, name) => page.getByRole("link", { name, exact: true });
const verdict = async (page) => [await page.locator(".verdict").getAttribute("data-verdict"), await figure(page, "verdict")];

/** Each click, and each box that is filled, is one step. */
function counter() {
  let count = 0;
  return async (action) => {
    await action;
    assert.ok(++count <= MOST_STEPS, `more than ${MOST_STEPS} steps`);
  };
}

async function print(page, step) {
  await page.evaluate(() => (window.print = () => (window.printed = document.querySelector(".document").textContent)));
  await step(page.locator("[data-do=print]:enabled").click({ timeout: 120_000 }));
  return page.evaluate(() => window.printed);
}

async function start(page, step, from, town, kw) {
  await step(link(page, from).click());
  await step(page.getByLabel("Where is it?").fill(town));
  await step(page.getByLabel("How big?").fill(kw));
}

pageTest("an ordinary screen has at most about 350 words and 16 fields", { folded: true, locale: "en-GB" }, async (page) => {
  await start(page, counter(), "Start my project", "Stroud", "250");
  await button(page, "Show my results").click();
  await page.locator(".verdict").waitFor();
  const found = [];
  for (const screen of ["essentials", "site", "bills", "storage", "costs", "ownership", "results", "compare", "solve", "risk", "members", "payout", "offer", ""]) {
    await go(page, screen);
    await page.waitForFunction(() => ![...document.querySelectorAll(".waiting progress")].some((bar) => bar.checkVisibility()), undefined, { timeout: 120_000 });
    found.push({ screen, ...(await page.evaluate(() => {
      const isSeen = (element) => element.checkVisibility() && !element.closest(".unseen, svg, option");
      const all = [...document.querySelectorAll("main *")].filter(isSeen);
      const texts = all.flatMap((element) => [...element.childNodes].filter((node) => node instanceof Text && !element.matches("details")));
      const words = texts.flatMap((node) => node.data.split(/\s+/)).filter((word) => /\p{L}/u.test(word));
      return { words: words.length, fields: all.filter((element) => element.matches("input, select, textarea")).length };
    })) });
  }
  
  assert.deepEqual(found.filter(({ words, fields }) => words > 370 || fields > 16), []);
});

pageTest("the verdict follows the essentials", { folded: true }, async (page) => {
  await example(page, "uk-society", "essentials");
  const cost = page.locator('[id^="costs.capital.0."][id$=":input"]');
  await cost.fill("400");
  assert.match((await verdict(page)).join(" "), /^works This works/);
  await cost.fill("4000");
  assert.match((await verdict(page)).join(" "), /^fails This does not/);
  await cost.fill("many");
  assert.equal((await verdict(page))[0], "none");
});

pageTest("a loss is not drawn in the colour of a gain", { folded: true }, async (page) => {
  await example(page, "uk-society", "essentials");
  const colours = () => page.locator("[data-figure=total-back], [data-figure=member-irr]").evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
  const gain = await colours();
  await page.locator('[id^="costs.capital.0."][id$=":input"]').fill("9000");
  await page.locator(".sentence.fails").waitFor();
  for (const colour of await colours()) assert.ok(!gain.includes(colour), colour);
});

pageTest("three school roofs with their own prices and a grant, to a printed offer", { folded: true, locale: "en-GB" }, async (page) => {
  const step = counter();
  await start(page, step, "Start my project", "Stroud", "100");
  await step(button(page, "Show my results").click());
  await step(link(page, "Plan").click());
  const price = page.getByLabel("Power sold to the host");
  await step(price.fill("0.17"));
  await step(page.getByLabel("Grant", { exact: true }).pressSequentially("40,000"));
  for (const [kw, own] of [["80", "0.18"], ["60", "0.19"]]) {
    await step(page.getByRole("button", { name: /Add a site/ }).click());
    await step(page.getByLabel("Solar panels").fill(kw));
    await step(price.fill(own));
  }
  await step(link(page, "Share").click());
  const offer = await print(page, step);
  for (const wanted of [/240 kW of solar on 3 sites/, /40,000/, /What the money pays for/, /Application form/]) assert.match(offer, wanted);
  assert.doesNotMatch(offer, /Seed/);
  const project = JSON.parse(await saveFile(page));
  const sites = [project, ...project.more_sites];
  assert.deepEqual(sites.map((site) => site.income.lines[0].earning.sale.price), [0.17, 0.18, 0.19]);
  assert.deepEqual(sites.flatMap((site) => site.costs.grants ?? []).map((grant) => grant.amount), [40000]);

  await go(page, "results");
  const timeline = (await tableCells(page, "timeline")).map(([label]) => label);
  assert.equal(timeline.filter((label) => /^Site \d$/.test(label)).length, 3);
  assert.ok(timeline.includes("Offer: Members"));
});

pageTest("bonds against a PPA and a lease, to a council paper", { folded: true, today: "2026-01-15" }, async (page) => {
  const step = counter();
  await start(page, step, "Plan for our town", "Northfield, Minnesota", "900");
  await step(button(page, "Show my results").click());
  await step(link(page, "Plan").click());
  await step(page.getByLabel("Utility rate").fill("0.13"));

  await step(page.getByLabel("Solar, installed").fill("1100"));
  await step(link(page, "Share").click());
  await step(page.getByLabel("With an appendix").uncheck());
  const paper = await print(page, step);
  assert.doesNotMatch(paper, /Appendix/);
  const opening = await figure(page, "recommendation");
  assert.match(opening, /^RecommendationChoose “Town-owned, with bonds”.*The town's budget\. Over the whole plan it gains/);
  const [[, ...names], ...rows] = await tableCells(page, "compare");
  const local = rows.find(([label]) => /^Stays local/.test(label)).slice(1).map(number);
  for (const name of ["Town lease-purchase", "Third-party PPA: own nothing"]) {
    const [, gap] = opening.match(new RegExp(`${name}\\. It keeps \\$([\\d,]+) less`));
    // Each figure is rounded to the dollar.
    assert.ok(Math.abs(number(gap) - (local[0] - local[names.findIndex((shown) => shown.startsWith(name))])) <= 1, name);
  }
});

pageTest("a German roof on the feed-in tariff, to what €1,000 earns", { folded: true }, async (page) => {
  const step = counter();
  await start(page, step, "Start my project", "Freiburg", "90");
  await step(page.getByRole("radio", { name: /^The grid/ }).check());
  await step(button(page, "Show my results").click());
  await step(page.getByLabel("If I put in").fill("1000"));
  assert.equal(await figure(page, "paid-in"), "€1,000");
  assert.ok(number(await figure(page, "total-back")) > 0);
  assert.ok(JSON.parse(await saveFile(page)).income.lines.some((line) => line.earning.feed_in_tariff));
});

pageTest("a member on a phone gets one figure against savings, within the offer's limits", { ...PHONE, folded: true, opensFiles: true, locale: "en-GB" }, async (page) => {
  await example(page, "uk-society", "ownership");
  await input(page, "options.0.offer.smallest").evaluate((box) => box.closest("details")?.setAttribute("open", ""));
  await input(page, "options.0.offer.smallest").fill("250");
  await go(page, "report");
  await page.goto(pathToFileURL(scratchFile("offer.html", await download(page, button(page, "Save as a page")))).href);
  await page.getByLabel("If I put in").fill("100");
  assert.match(await figure(page, "limit"), /least that one member can put in is £250/);
  assert.equal(await page.locator("[data-figure=total-back]").count(), 0);
  await button(page, "Try £250").click();
  assert.equal(await figure(page, "paid-in"), "£250");
  assert.match(await figure(page, "capital-back"), /^in parts, 20\d\d–20\d\d$/);
  assert.equal(await page.locator("[data-figure=savings]").isVisible(), false);
  const [alone, saved] = (await page.locator(".more-figures dd").allTextContents()).map(number);
  const against = await figure(page, "against-savings");
  assert.match(against, /better off/);
  assert.ok(Math.abs(number(against) - (saved - alone)) <= 1.5, against);

  const strip = page.locator(".readout > span").nth(3);
  await strip.tap();
  assert.match(await strip.evaluate((one) => getComputedStyle(one, "::after").content), /20\d\d.*Running total: -£\d+/);
});

pageTest("an offer carries the society's own words and pictures, which stay inert", { folded: true, opensFiles: true, locale: "en-GB" }, async (page) => {
  const words = "<img src=x onerror=alert(1)>\nSecond line";
  await example(page, "three-schools", "report");
  await page.getByLabel("Add our name").check();
  await page.getByLabel("Name of the society").fill("Example Energy (fictional)");
  await page.getByLabel("Who we are").fill(words);
  await page.getByLabel("How to join").fill("Write to the secretary.");
  await page.getByLabel("The offer opens").fill("2027-03-01");
  await page.getByLabel("It closes").fill("2027-02-01");
  await page.getByText("The offer closes before it opens").waitFor();
  await page.getByLabel("It closes").fill("2027-05-01");
  await page.getByLabel("Minimum to go ahead").fill("50000");
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>alert(1)</script></svg>';
  await page.getByLabel("Choose a logo").setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(svg) });
  await page.getByText("“logo.svg” is not a picture").waitFor();
  const picture = { name: "a.png", mimeType: "image/png", buffer: await page.screenshot() };
  await page.getByLabel("Choose a logo").setInputFiles(picture);
  await page.getByLabel("Choose a photograph").setInputFiles(picture);
  await page.locator(".document .photograph").waitFor();
  await page.locator(".document .society img").waitFor();
  const offer = await print(page, counter());
  const wanted = [words, "Offer closes1 May 2027", "Minimum£50,000", "Target£85,000", "Financial Ombudsman", "one vote", "Projected accounts", "you get back", "Write to the secretary."];
  assert.deepEqual(wanted.filter((part) => !offer.includes(part)), []);

  await page.goto(pathToFileURL(scratchFile("ours.html", await download(page, button(page, "Save as a page")))).href);
  await page.getByRole("heading", { name: "How to join" }).waitFor();
  assert.equal(await page.locator(".own-words").first().textContent(), words);
  const widths = await page.locator("main img").evaluateAll((all) => Promise.all(all.map((image) => image.decode().then(() => image.naturalWidth))));
  assert.deepEqual(widths, [320, 1000]);
});

pageTest("a line that is added shows all its inputs, and the others stay folded", { folded: true }, async (page) => {
  await example(page, "uk-society", "costs");
  await page.locator('[id="costs.running.add"]').click();
  await page.locator(".rest[open]").waitFor();
  await page.locator(".item:has(.rest[open])").getByLabel("Name").fill("Rent");
  assert.equal(await page.locator(".rest[open]").count(), 1);
});
pageTest("the first screen shows four examples, and filters the rest", { folded: true }, async (page) => {
  const shown = () => page.locator(".examples strong").filter({ visible: true }).allTextContents();
  assert.equal((await shown()).length, 4);
  await page.getByText(/^All \d+ examples$/).click();
  await page.getByLabel("Filter by a word").fill("ontario");
  await page.locator(".gallery li").nth(2).waitFor({ state: "detached" });
  assert.deepEqual((await shown()).slice(4), ["Gunn's Hill, Ontario, 2016", "SolarShare Goodmark, Ontario"]);
});
