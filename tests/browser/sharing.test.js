// Documents, downloads, links and pages to hand out.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inflateSync } from "node:zlib";
import { button, download, example, exportButton, figure, go, keptNames, number, pageTest, saveFile, scratchFile, scratchPath, tableCells, cargoRun, zipPart } from "./harness.js";

const NAMES = ["=1+1", "<b>x</b>", "</script>"];
const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };
const pageCount = (pdf) => pdf.toString("latin1").match(/\/Type \/Page\b/g).length;
const unpacked = (packed) => inflateSync(Buffer.from(packed, "base64url")).toString();

async function withOddNames(page, key) {
  await example(page, key, "members");
  for (const [at, name] of NAMES.entries()) await page.getByLabel(`Name, member ${at + 1}`, { exact: true }).fill(name);
  await go(page, "report");
}

async function registerNames(page) {
  await go(page, "members");
  return page.getByLabel("Name, member").evaluateAll((inputs) => inputs.map((input) => input.value));
}

pageTest("each document lists its assumptions, warnings and version, and prints", {}, async (page) => {
  await example(page, "german-coop", "report");
  for (const name of ["Share offer", "Options paper", "Lender's summary", "Member statements"]) {
    await page.getByRole("radio", { name }).check();
    await page.locator("[data-do=print]:enabled").waitFor();
    const text = await page.locator(".document").first().textContent();
    for (const wanted of [/Assumptions/, /Warnings/, /planning figure/, /Commonwatt \d+\.\d+\.\d+/]) assert.match(text, wanted, name);
    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator("nav, .masthead, .take").filter({ visible: true }).count(), 0);
    await page.emulateMedia({ media: null });
  }
  const members = JSON.parse(await saveFile(page)).members.length;
  for (const format of ["A4", "Letter"]) assert.equal(pageCount(await page.pdf({ format })), members);
  await page.getByLabel("Statement of").selectOption({ index: 2 });
  assert.equal(pageCount(await page.pdf({ format: "Letter" })), 1);
});

pageTest("charts and tables can be taken away", { build: "site", ...clipboard }, async (page) => {
  await example(page, "coop", "costs");
  await page.locator('[id="costs.running.0.name:input"]').fill("=1+1");
  await go(page, "results");
  const title = "Where each year's income goes";
  const svg = String(await download(page, await exportButton(page, "SVG", title)));
  const words = await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent, svg);
  assert.match(words, /Where each year's income goes.*Community fund/);
  assert.equal((await download(page, await exportButton(page, "PNG", title))).toString("latin1", 1, 4), "PNG");

  await page.getByLabel("Exact amounts").check();
  const report = JSON.parse(cargoRun("commonwatt", "run", scratchFile("odd.json", await saveFile(page)), "--json"));
  const { values } = report.options[0].tables[0].rows.find((row) => row.label === "=1+1");
  const wanted = ["'=1+1", ...values.map((value) => (value ? value.toFixed(2) : ""))];
  assert.ok(String(await download(page, await exportButton(page, "CSV", "The project's cash"))).split("\r\n").includes(wanted.join(",")));
  await (await exportButton(page, "Copy", "The project's cash")).click();
  assert.ok((await page.evaluate(() => navigator.clipboard.readText())).includes(wanted.join("\t")));
});

pageTest("a table's CSV has the figures that the page shows, rounded alike", {}, async (page) => {
  await example(page, "village-heat", "storage");
  await page.locator("[data-table=heat-worth]").waitFor();
  const shown = (await tableCells(page, "heat-worth")).slice(1).map((row) => row.slice(1).map(number));
  const lines = String(await download(page, await exportButton(page, "CSV", "With and without heat"))).trim().split("\r\n").slice(1);
  assert.deepEqual(lines.map((line) => line.split(",").slice(-2).map(number)), shown);

  await go(page, "site");
  const losses = String(await download(page, await exportButton(page, "CSV", "Wind losses")));
  assert.match(losses, /^At the meter \(kWh\),\d+\r$/m);
  assert.doesNotMatch(losses, /-0\.00%/);
});

for (const build of ["site", "file"]) {
  pageTest("the workbook is the command's, and names stay text in it and in CSV", { build }, async (page) => {
    await withOddNames(page, "coop");
    const workbook = await download(page, button(page, "Download the workbook"));
    cargoRun("commonwatt", "export", scratchFile("odd.json", await saveFile(page)), "--xlsx", scratchPath("odd.xlsx"));
    const formulas = (zip) => zipPart(zip, "xl/worksheets/sheet5.xml").match(/<f>[^<]*/g);
    assert.deepEqual(formulas(workbook), formulas(readFileSync(scratchPath("odd.xlsx"))));
    assert.match(zipPart(workbook, "xl/sharedStrings.xml"), /<t>=1\+1<.*<t>&lt;b&gt;x&lt;\/b&gt;<.*<t>&lt;\/script&gt;</);
    await go(page, "members");
    const lines = String(await download(page, button(page, "Download as CSV"))).split("\n");
    assert.deepEqual(lines.slice(1, 4).map((line) => line.split(",")[1]), ["'=1+1", "<b>x</b>", "</script>"]);
  });

  pageTest("a saved page opens offline on the simple view, with members only if asked", { build, opensFiles: true }, async (page) => {
    await withOddNames(page, "coop");
    const back = await page.locator("[data-figure=total-back]").textContent();
    const without = String(await download(page, button(page, "Save as a page")));
    assert.deepEqual(JSON.parse(unpacked(without.match(/id="project"[^>]*>([\w-]+)/)[1])).members, []);
    await page.getByLabel("Include members' names").check();
    const whole = await download(page, button(page, "Save as a page"));

    await page.goto(pathToFileURL(scratchFile("without.html", without)).href);
    assert.equal(await figure(page, "total-back"), back);
    await page.getByText("In 9 of 10 futures").waitFor();
    assert.equal(await page.locator("nav").count(), 0);
    await page.goto(pathToFileURL(scratchFile("whole.html", whole)).href);
    await page.getByRole("link", { name: "See all the figures" }).click();
    assert.deepEqual((await registerNames(page)).slice(0, 3), NAMES);
    // All local files share one store, which holds only the project that was changed above.
    assert.equal(await page.evaluate(async () => JSON.parse(await window.storeList()).length), build === "file" ? 1 : 0);

    await go(page, "example=flip");
    await go(page, "report");
    await page.goto(pathToFileURL(scratchFile("again.html", await download(page, button(page, "Save as a page")))).href);
    await page.getByText("kW of wind").waitFor();
  });
}

pageTest("a link holds the project, leaves members out, and replaces nothing", { build: "site", ...clipboard }, async (page) => {
  const copied = async (name) => {
    await button(page, name).click();
    await page.getByText("Copied.").waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await withOddNames(page, "uk-society");
  const [mine, irr, link] = [await saveFile(page), await figure(page, "member-irr"), await copied("Copy link")];
  assert.doesNotMatch(unpacked(link.split("#project=")[1]), /script|fictional\)/);
  await page.getByLabel("Include members' names").check();
  const whole = await copied("Copy a link to the simple view");

  await page.goto(link);
  await page.locator("h1", { hasText: "Results" }).waitFor();
  assert.equal(await figure(page, "member-irr"), irr);
  await go(page, "site");
  await page.getByLabel("Project name").fill("Changed");
  await page.goto(whole);
  await page.getByRole("heading", { name: "The risks" }).waitFor();
  assert.deepEqual((await registerNames(page)).slice(0, 3), NAMES);
  await page.goto(link.slice(0, -40));
  await page.getByText("The link was not opened. It is damaged or cut short").waitFor();
  await keptNames(page, ["Changed", JSON.parse(mine).name]);
  await button(page, JSON.parse(mine).name).click();
  assert.equal(await saveFile(page), mine);
});

pageTest("a project that is too long for a link is offered as a file", {}, async (page) => {
  await example(page, "coop", "report");
  const planned = await figure(page, "shocks");
  await button(page, "Copy link").click();
  const file = await download(page, button(page, "Save it as a file").first());
  assert.deepEqual(JSON.parse(file).members, []);
  await page.getByLabel("Open a file").setInputFiles(scratchFile("copy.json", file));
  await page.locator("h1", { hasText: "Results" }).waitFor();
  await go(page, "report");
  assert.equal(await figure(page, "shocks"), planned);
});

pageTest("every part of a wide options paper has members' returns on one tax basis", {}, async (page) => {
  await example(page, "coop", "ownership");
  await page.getByText("Add another way to own it").click();
  await button(page, "Add as an option: Local owners' company (LLC)").click();
  await go(page, "report");
  await page.getByRole("radio", { name: "Options paper" }).check();
  // The sixth column would be doing nothing.
  assert.equal(await page.locator(".document [data-table=compare]").count(), 1);
  await go(page, "ownership");
  await button(page, "Copy it, to try other terms").click();
  await go(page, "report");
  assert.equal(await page.locator(".document [data-table=compare]").count(), 2);
  assert.equal(await page.getByText("My return after income tax, as ranked").count(), 2);
});
