import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { inflateRawSync } from "node:zlib";
import { launch, root, serve } from "./site.js";

export { cargoRun, root } from "./site.js";

const scratch = mkdtempSync(join(tmpdir(), "commonwatt-"));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

export const scratchPath = (name) => join(scratch, name);

export function scratchFile(name, contents) {
  writeFileSync(join(scratch, name), contents);
  return join(scratch, name);
}

/** Opens each folded part of a screen as it appears. */
function keepUnfolded() {
  const unfold = () => document.querySelectorAll("details:is(.section, .rest, .more-figures, .gallery):not([open])").forEach((part) => (part.open = true));
  new MutationObserver(unfold).observe(document, { childList: true, subtree: true });
}

/**
 * A test on the first screen of one build, offline. It fails on any console error or outside request.
 * With `folded` the page is as a user finds it. Otherwise every part of a screen is in reach.
 */
export function pageTest(name, { build = "file", online = false, opensFiles = false, folded = false, expectedFault, today, ...options }, body) {
  test(`${name} (${build})`, { timeout: 600_000 }, async () => {
    const site = build === "site" ? await serve() : { url: pathToFileURL(join(root, "dist/commonwatt.html")).href };
    const context = await browser.newContext({ locale: "en-US", ...options });
    if (today) await context.clock.setSystemTime(today);
    if (!folded) await context.addInitScript(keepUnfolded);
    const faults = [];
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => request.url().startsWith(site.url) || (opensFiles ? /^(blob|data|file):/ : /^(blob|data):/).test(request.url()) || faults.push(request.url()));
    try {
      const page = await context.newPage();
      page.setDefaultTimeout(15_000);
      await page.goto(site.url);
      if (build === "site" && !options.serviceWorkers) await page.waitForFunction(() => navigator.serviceWorker.controller);
      if (!online) {
        site.stop?.();
        await context.setOffline(true);
        await page.reload();
      }
      await page.locator("h1").waitFor();
      await body(page, site);
      assert.deepEqual(faults.filter((fault) => !expectedFault?.test(fault)), []);
    } finally {
      await context.close();
      site.stop?.();
    }
  });
}

export async function go(page, fragment) {
  await page.evaluate(
    (wanted) => new Promise((done) => {
      if (location.hash.slice(1) === wanted) return done();
      addEventListener("hashchange", () => requestAnimationFrame(() => done()), { once: true });
      location.hash = wanted;
    }),
    fragment,
  );
  await page.locator(".loading").first().waitFor({ state: "detached" });
}

const PARTS = {
  Plan: ["Essentials", "The organisation", "Site and energy", "Costs and income", "Ownership"],
  Decide: ["Results", "Compare", "Solve", "Risk"],
  Share: ["Print and share"],
  Run: ["Members", "Year end"],
};

/** Goes to a step by the menu, which on a phone shows one part's steps at a time. */
export async function step(page, name) {
  const link = (name) => page.getByRole("navigation").getByRole("link", { name, exact: true });
  await link("Plan").waitFor();
  if (!(await link(name).isVisible())) await link(Object.keys(PARTS).find((part) => PARTS[part].includes(name))).click();
  await link(name).click();
}

/** Opens a chart's or table's export menu, and gives its button for one way. */
export async function exportButton(page, way, name) {
  if (!(await button(page, `${way}: ${name}`).isVisible())) await page.getByLabel(`Export: ${name}`, { exact: true }).filter({ visible: true }).click();
  return button(page, `${way}: ${name}`);
}
export async function example(page, name, step) {
  await go(page, `example=${name}`);
  await go(page, step);
}

/** Waits until the first screen lists these projects. */
export async function keptNames(page, names) {
  await go(page, "");
  const listed = (wanted) => JSON.stringify([...document.querySelectorAll(".kept .name")].map((name) => name.textContent)) === wanted;
  await page.waitForFunction(listed, JSON.stringify(names));
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const input = (page, path) => page.locator(`[id="${path}:input"]`);
export const number = (text) => Number(text.replace(/[^\d.-]/g, ""));

/** After a long render Yew waits for a timer, which quick typing can overtake. */
const drawn = (page) => page.evaluate(() => new Promise((done) => setTimeout(() => setTimeout(done))));

export async function figure(page, key) {
  await drawn(page);
  return page.locator(`[data-figure="${key}"]`).textContent();
}

export async function tableCells(page, key) {
  await drawn(page);
  return page.locator(`[data-table="${key}"] tr`).evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await file.path());
}

export const saveFile = async (page) => String(await download(page, button(page, "Save file")));

/** One part of a zip file, found by its local header. */
export function zipPart(zip, name) {
  const at = zip.indexOf(name) - 30;
  return inflateRawSync(zip.subarray(at + 30 + name.length + zip.readUInt16LE(at + 28))).toString();
}

/** A made-up EPW year, sunnier in summer. */
export function weatherText() {
  const rows = ["LOCATION,Testville,,,,1,40.0,-75.0,-5.0,100", "DATA PERIODS,1,1,Data,Sunday,1/1,12/31"];
  for (let hour = 0; hour < 8760; hour++) {
    const date = new Date(Date.UTC(2021, 0, 1, hour));
    const season = 1 - 0.3 * Math.cos((2 * Math.PI * hour) / 8760);
    const sun = Math.max(0, Math.round(550 * season * Math.sin((Math.PI * ((hour % 24) - 5.5)) / 12)));
    const stamp = [2021, date.getUTCMonth() + 1, date.getUTCDate(), (hour % 24) + 1];
    rows.push([...stamp, 60, "?", 12, 0, 0, 99000, 0, 0, 0, sun, sun, Math.round(sun / 4), 0, 0, 0, 0, 180, 3].join());
  }
  return rows.join("\n");
}
