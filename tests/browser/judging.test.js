// What the page and its documents say of an option that fails, is compared unfairly, or rests on guesses.
import assert from "node:assert/strict";
import { join } from "node:path";
import { button, example, figure, go, input, pageTest, root, tableCells } from "./harness.js";

async function open(page, name) {
  await page.getByLabel("Open a file").setInputFiles(join(root, `project/core/tests/faults/money/${name}.json`));
  await page.locator(".headline").waitFor();
}

const paper = (page) => page.locator("article.document").first().textContent();

pageTest("a project that fails says when and what is lost, wherever its return would be", {}, async (page) => {
  await open(page, "unpaid-loan");
  await go(page, "results");
  assert.equal(await figure(page, "fails"), "The project fails in 2027. By then $500 has returned $0, so $500 is lost.");
  assert.equal(await figure(page, "member-irr"), "Fails in 2027");
  assert.deepEqual((await tableCells(page, "parties"))[1].slice(1), ["$40,000", "$0", "Fails in 2027", "–", "Never"]);
  await go(page, "compare");
  assert.match(await page.locator(".ranking li").last().textContent(), /flagged.*fails in 2027.*Members lose \$40,000/);
  await go(page, "report");
  for (const kind of ["Share offer", "Options paper", "Lender's summary"]) {
    await page.getByLabel(kind).check();
    assert.match(await paper(page), /fails in 2027/);
  }
});

pageTest("the money is not called back while shares are never repaid", {}, async (page) => {
  await example(page, "coop", "ownership");
  await page.locator("details", { has: page.getByLabel("Pay out only profit") }).last().locator("summary").first().click();
  await page.getByLabel("Pay out only profit").uncheck();
  await input(page, "options.0.structure.cooperative.shares.interest").fill("11");
  await go(page, "results");
  const sentence = await page.locator(".sentence").first().textContent();
  assert.match(sentence, /some of the capital itself is never repaid/);
  assert.equal(await figure(page, "payback"), "Not all repaid");
});

pageTest("differences stand beside the ranking and can be removed, and one switch drops the credit", {}, async (page) => {
  await example(page, "coop", "ownership");
  await page.getByLabel("Claim a tax credit").uncheck();
  await go(page, "compare");
  assert.match(await figure(page, "footing"), /members paying 22%.*“Co-operative” claims no tax credit/s);
  await button(page, "Claim it").click();
  assert.doesNotMatch(await figure(page, "footing"), /differ/);

  const captured = async () => (await tableCells(page, "compare")).find(([label]) => label === "Credits and grants captured");
  assert.equal((await captured()).filter((cell) => cell.startsWith("$")).length, 4);
  await page.getByLabel("Try every option without the tax credit").check();
  assert.equal(await captured(), undefined);
  await go(page, "results");
  await button(page, "Count the credit again").click();
  await page.locator("[data-figure=credits-earned]").waitFor();
});

pageTest("a flip is an answer only where there is a credit", {}, async (page) => {
  await go(page, "start");
  assert.equal(await page.getByLabel("Partnership flip").count(), 1);
  await page.getByLabel("No town yet?").selectOption("Germany");
  assert.equal(await page.getByLabel("Partnership flip").count(), 0);
});

pageTest("an offer on guessed figures warns of them, and gives only rough chances", {}, async (page) => {
  await example(page, "uk-society", "report");
  await page.locator("[data-figure=loss]").waitFor();
  assert.match(await figure(page, "loss"), /^(under|about) \d0%$/);
  assert.match(await paper(page), /The roof or site is lost.*Warnings.*starting guesses/s);
  for (const kind of ["Options paper", "Member statements"]) {
    await page.getByLabel(kind).check();
    assert.match(await paper(page), /starting guesses/);
  }
});
