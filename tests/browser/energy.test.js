// Places, files of readings, the wind plan and bills.
import assert from "node:assert/strict";
import { join } from "node:path";
import { button, figure, go, input, number, pageTest, root, saveFile, scratchFile, tableCells } from "./harness.js";

/** A row for each hour from 1 January 2023. */
function hourly(heading, days, cells) {
  const stamp = (hour) => new Date(Date.UTC(2023, 0, 1, hour)).toISOString().slice(0, 16);
  return [heading, ...Array.from({ length: days * 24 }, (_, hour) => `${stamp(hour)},${cells(hour % 24)}`)].join("\n");
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  }, [name, text]);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

for (const build of ["site", "file"]) {
  pageTest("a town typed with no accents gives an estimate with its range, offline", { build }, async (page) => {
    await go(page, "start");
    await page.getByLabel("Where is it?").fill("tubingen");
    await page.getByRole("button", { name: "Tübingen, Baden-Württemberg" }).click();
    await button(page, "Show my results").click();
    assert.match(await figure(page, "at-p90"), /estimate.*1 chance in 10 that output is at least 12% lower/);
    assert.match(await figure(page, "cost"), /^€/);
    await go(page, "site");
    assert.match(await figure(page, "range"), /between \d+,000 and \d+,000 kWh/);
    assert.match(await page.getByRole("link", { name: "PVGIS" }).getAttribute("href"), /lat=48\.5\d&lon=9\.0\d/);
    const before = number(await figure(page, "annual-kwh"));
    await button(page, "Find the best tilt").click();
    assert.ok(number(await figure(page, "annual-kwh")) > before);
    await page.getByLabel("Base the output on").selectOption("per_kw");
    await page.getByLabel("Output in year 1").fill("1100");
    assert.equal(await figure(page, "annual-kwh"), "275,000");
  });
}

pageTest("a town that is typed but not picked is taken, and an unknown one is not", {}, async (page) => {
  await go(page, "start");
  await page.getByLabel("Where is it?").fill("Xyzzyville");
  await button(page, "Show my results").click();
  await page.getByText("choose it from the list").waitFor();
  await page.getByLabel("Where is it?").fill("Northfield MN");
  await button(page, "Show my results").click();
  await page.locator('[data-figure="total-back"]').waitFor();
  assert.equal(JSON.parse(await saveFile(page)).plant.site.name, "Northfield, Minnesota, United States");
});

pageTest("a turbine is dragged out of a wake, and the search brings it back inside the land", {}, async (page) => {
  await go(page, "example=flip");
  await go(page, "site");
  await page.getByLabel("Number of turbines").fill("2");
  await button(page, "Place them on a plan").click();
  await input(page, "plant.wind.plan.rose").fill("0 0 0 0 0 0 0 0 0 100 0 0");
  assert.ok(number(await figure(page, "wake-loss")) > 3);
  const turbine = page.locator('[data-mark="plant.wind.plan.turbines.1"]');
  await turbine.hover();
  const { x, y } = await turbine.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x, y - 170, { steps: 3 });
  await page.mouse.up();
  await page.getByText("Turbine 2 is outside the land.").waitFor();
  assert.equal(await figure(page, "wake-loss"), "0%");
  await button(page, "Search for a layout that fits").click();
  assert.equal(await page.locator(".breach").count(), 0);
  await button(page, "Undo").click();
  assert.equal(await page.locator(".breach").count(), 1);
});

// The building uses far more than the plant makes, so it saves the whole output at the tariff's price.
pageTest("a dropped meter file and tariff reach the bill", {}, async (page) => {
  await go(page, "example=coop");
  await drop(page, "account-55501234.csv", `Account,55501234\n${hourly("Start,Usage (kWh)", 365, () => 1000)}`);
  await button(page, "Use this file").click();
  await page.getByText("It comes to 8,760,000 kWh a year").waitFor();
  await drop(page, "rate.json", JSON.stringify({ items: [{ name: "Flat", energyratestructure: [[{ rate: 0.25 }]] }] }));
  await page.getByText("goes from $2,190,000").waitFor();
  const saving = number(await figure(page, "bill-saving"));
  assert.doesNotMatch(await saveFile(page), /55501234/);
  await go(page, "site");
  assert.ok(Math.abs(saving - 0.25 * number(await figure(page, "annual-kwh"))) <= 1);
});

pageTest("a file that is not recognised is read by saying what its columns are", {}, async (page) => {
  await go(page, "example=coop");
  await drop(page, "odd.csv", hourly("Quando,A,B", 365, () => "7,2500"));
  await page.getByText("This file was not recognised").waitFor();
  await button(page, "Say what the file's columns are").click();
  await page.getByLabel("B", { exact: true }).selectOption("Electricity used or made");
  await page.getByLabel("Unit of B").selectOption("W");
  await page.getByLabel("The file holds").selectOption("Electricity used");
  await button(page, "Read it this way").click();

  await button(page, "Use this file").click();
  assert.equal(await input(page, "bills.host.yearly_kwh").inputValue(), "21900");
});

pageTest("a file that reads two ways asks once, shows its year, and counts only when it is accepted", {}, async (page) => {
  await go(page, "example=coop");
  const before = await saveFile(page);
  const file = hourly("Time,Hall (kWh),School (kWh),<b>x</b>", 14, (hour) => `1,${hour < 12 ? 2 : 4},7`);
  await drop(page, "two.csv", file);
  await button(page, "Column 2, “Hall (kWh)”: 336 kWh in all.").waitFor();
  await button(page, "Cancel").click();
  await drop(page, "two.csv", file);
  await button(page, "All 2 added up: 1,344 kWh in all.").click();
  assert.equal(await figure(page, "file-total"), "35,040 kWh used in a year, and 5 kW in the highest hour.");
  await page.getByText("Not read: “<b>x</b>”.").waitFor();
  assert.equal(await page.locator("#pending-file .chart").count(), 2);
  assert.equal(await saveFile(page), before);
  await button(page, "Use this file").click();
  assert.equal(await input(page, "bills.host.yearly_kwh").inputValue(), "35040");
});

pageTest("a zipped download and an old Excel register are read in the page", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "bills");
  await page.getByLabel("A building on the site").check();
  await page.getByLabel("Choose meter readings").setInputFiles(join(root, "project/core/tests/faults/files/meter_download.zip"));
  await button(page, "Use this file").waitFor();
  await go(page, "members");
  await page.getByLabel("Import a member list").setInputFiles(join(root, "project/core/tests/files/register.xls"));
  await button(page, "Import 2 members").waitFor();
  await page.getByLabel("Import a member list").setInputFiles(scratchFile("list.csv", "Name,Paid 2027,Paid 2028\nAnn,100,50"));
  await page.getByRole("button", { name: /^“Paid 2027” \+ “Paid 2028” gives \$150/ }).click();
  await button(page, "Import 1 member").waitFor();
});
pageTest("shared power shows in a member's payments, and lowers the shares that cover a bill", {}, async (page) => {
  await go(page, "example=coop");
  await go(page, "bills");
  await page.getByLabel("A building on the site").check();
  await page.getByLabel("My bill").fill("2,000");
  const alone = number(await figure(page, "cover"));
  await page.getByLabel("Members share the power").check();
  assert.ok(number(await figure(page, "cover")) < alone);
  const saving = number(await page.locator('[data-figure="bill-saving"]').last().textContent());
  await go(page, "results");
  await page.getByText("My payments year by year").click();
  const [headings, , firstYear] = await tableCells(page, "member");
  assert.equal(Math.round(number(firstYear[headings.indexOf("Saved on bills")])), saving);
});
