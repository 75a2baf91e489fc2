// The built site, a browser and the commands, for tests and the benchmark.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
const SUB_PATH = "/some/sub-path/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm", ".svg": "image/svg+xml" };

export const launch = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"] });

export function cargoRun(binary, ...args) {
  return execFileSync("cargo", ["run", "--quiet", "--bin", binary, "--", ...args], { cwd: root, maxBuffer: 1 << 28, encoding: "utf8" });
}

const gzipped = new Map();

/** One of dist's files, at gzip's usual level. */
export function asSent(name) {
  if (!gzipped.has(name)) gzipped.set(name, gzipSync(readFileSync(join(root, "dist", name))));
  return gzipped.get(name);
}

/** Serves dist/ under a sub-path. Setting `rewrite` changes its text files, as a new release would. */
export async function serve() {
  const site = { rewrite: undefined };
  const server = createServer((request, response) => {
    const name = request.url.split("?")[0].slice(SUB_PATH.length) || "index.html";
    try {
      const isRewritten = site.rewrite && !/\.(wasm|bin)$/.test(name);
      const body = isRewritten ? gzipSync(site.rewrite(readFileSync(join(root, "dist", name), "utf8"))) : asSent(name);
      response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/json", "content-encoding": "gzip" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.url = `http://127.0.0.1:${server.address().port}${SUB_PATH}`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}

/** Opens an example with an empty cache. Gives the time to its painted results, and the bytes asked for by then. */
export async function firstResult(browser, site, example) {
  const context = await browser.newContext({ locale: "en-US" });
  await context.addInitScript(() => {
    window.timed = new Promise((done) => {
      const watcher = new MutationObserver(() => {
        if (!/\d/.test(document.querySelector(".result .sentence")?.textContent)) return;
        watcher.disconnect();
        const shown = performance.now();
        requestAnimationFrame(() => setTimeout(() => done({ shown, ms: performance.now() })));
      });
      watcher.observe(document, { childList: true, subtree: true });
    });
  });
  const page = await context.newPage();
  // A new profile starts processes of its own, which are no part of opening a site.
  await page.waitForTimeout(500);
  await page.goto(`${site.url}#example=${example}`);
  const { shown, ms } = await page.evaluate(() => window.timed);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const sizes = await page.evaluate((shown) => performance.getEntries().filter((entry) => entry.transferSize && entry.startTime < shown).map((entry) => entry.transferSize), shown);
  await context.close();
  return { ms, bytes: sizes.reduce((sum, size) => sum + size) };
}
