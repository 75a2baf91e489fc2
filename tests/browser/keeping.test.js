// Work is never lost.
import assert from "node:assert/strict";
import { button, download, example, go, keptNames, pageTest, saveFile, scratchFile } from "./harness.js";

async function named(page, key, name) {
  await example(page, key, "site");
  await page.getByLabel("Project name").fill(name);
}

const storedTexts = (page) => page.evaluate(async () => Promise.all(JSON.parse(await window.storeList()).map(({ id }) => window.storeRead(id, false))));

/** Writes as the first release did, into a database that the app has opened. */
async function store(page, listing, text) {
  await page.waitForFunction(async () => (await indexedDB.databases()).length > 0);
  await page.evaluate(([listing, text]) => new Promise((done) => {
    indexedDB.open("commonwatt", 1).onsuccess = ({ target }) => {
      const transaction = target.result.transaction(["listings", "texts"], "readwrite");
      transaction.objectStore("listings").put(listing);
      transaction.objectStore("texts").put(text, listing.id);
      transaction.oncomplete = () => done();
    };
  }), [listing, text]);
}

for (const build of ["site", "file"]) {
  pageTest("projects are kept as they are typed, and can be duplicated, deleted and brought back", { build }, async (page) => {
    await named(page, "coop", "First");
    await named(page, "lease", "Second");
    const second = await saveFile(page);
    await page.reload();
    assert.equal(await saveFile(page), second);
    await keptNames(page, ["Second", "First"]);
    await button(page, "Duplicate: First").click();
    await keptNames(page, ["First (copy)", "Second", "First"]);
    await button(page, "Delete: Second").click();
    await keptNames(page, ["First (copy)", "First"]);
    await button(page, "Undo: Second").click();
    await keptNames(page, ["First (copy)", "Second", "First"]);
    await button(page, "Second").click();
    assert.equal(await saveFile(page), second);
  });
}

pageTest("a saved file reopens, and neither it nor an example replaces earlier work", {}, async (page) => {
  await named(page, "coop", "First");
  const saved = await saveFile(page);
  await named(page, "lease", "Second");
  await page.getByLabel("Open a file").setInputFiles(scratchFile("first.json", saved));
  await page.locator(".project-name", { hasText: "First" }).waitFor();
  assert.equal(await saveFile(page), saved);
  await keptNames(page, ["First", "Second", "First"]);
});

pageTest("an import is one step to undo, and a long register is kept", {}, async (page) => {
  await example(page, "coop", "members");
  const before = await saveFile(page);
  const rows = Array.from({ length: 600 }, (_, at) => `Test ${at},100`);
  await page.getByLabel("Import a member list").setInputFiles(scratchFile("many.csv", ["Name,Amount", ...rows].join("\n")));
  await page.getByRole("button", { name: "600 members" }).click();
  const after = await saveFile(page);
  await button(page, "Undo").click();
  assert.equal(await saveFile(page), before);
  await button(page, "Redo").click();
  await keptNames(page, [JSON.parse(after).name]);
  assert.deepEqual(await storedTexts(page), [after]);
});

pageTest("full storage is reported, keeps what it had, and offers a file", {}, async (page) => {
  await named(page, "coop", "Fits");
  const fits = await saveFile(page);
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    // The text goes in, and then the browser runs out of room.
    IDBObjectStore.prototype.put = function (...given) {
      if (this.name === "listings") throw new DOMException("", "QuotaExceededError");
      return put.apply(this, given);
    };
  });
  await page.getByLabel("Project name").fill("Too much");
  await page.getByText("This browser is full").waitFor();
  assert.equal(JSON.parse(await download(page, button(page, "Save them as a file"))).name, "Too much");
  assert.deepEqual(await storedTexts(page), [fits]);
});

pageTest("blocked storage is reported, and the app still works", {}, async (page) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => { throw new DOMException("", "SecurityError"); };
  });
  await page.reload();
  await page.getByText("storage is blocked or cannot be read").waitFor();
  await named(page, "coop", "Unkept");
  assert.equal(JSON.parse(await download(page, button(page, "Save them as a file"))).name, "Unkept");
});

for (const [what, text, reason] of [["an unreadable", "{broken", "damaged or cut short"], ["a newer", '{"format":"commonwatt","version":3}', "newer Commonwatt"]]) {
  pageTest(`${what} project is refused untouched, and can still be saved`, {}, async (page) => {
    await store(page, { id: "1-1", name: "Odd", changed: 1, tab: 0.5 }, text);
    await page.reload();
    await button(page, "Odd").click();
    await page.getByText(reason).waitFor();
    assert.equal(String(await download(page, button(page, "Save file: Odd"))), text);
    await page.getByLabel("Open a file").setInputFiles(scratchFile("odd.json", text));
    await page.getByText("odd.json was not opened").waitFor();
    assert.deepEqual(await storedTexts(page), [text]);
  });
}

pageTest("two tabs do not overwrite each other", { build: "site" }, async (page) => {
  await named(page, "coop", "Shared");
  await storedTexts(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByLabel("Project name").fill("Theirs");
  await storedTexts(other);
  await page.getByLabel("Project name").fill("Mine");
  await page.getByText("also changed in another tab").waitFor();
  await keptNames(page, ["Mine", "Theirs"]);
});

pageTest("after a crash, a message offers the last saved project", { expectedFault: /made to fail|unreachable|panicked/ }, async (page) => {
  await named(page, "coop", "Before the crash");
  const saved = await saveFile(page);
  await page.evaluate(() => {
    Element.prototype.setAttribute = new Proxy(Element.prototype.setAttribute, {
      apply(set, element, given) {
        if (given[1] === "costs.capital") throw new Error("made to fail");
        return set.apply(element, given);
      },
    });
  });
  await go(page, "costs");
  await page.getByText("“Before the crash”, is safe").waitFor();
  assert.equal(String(await download(page, button(page, "Save it as a file"))), saved);
  await button(page, "Open it again").click();
  await page.locator("h1", { hasText: "Results" }).waitFor();
  assert.equal(await saveFile(page), saved);
});
