// Drives the HTML report in Chromium, and has it parse the JUnit report. Usage: html.mjs [folder for screenshots]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchChromium, lowestContrast } from "./browser/chromium.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const work = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-html-"));
process.on("exit", () => fs.rmSync(work, { recursive: true, force: true }));
const [screenshots] = process.argv.slice(2);

fs.cpSync(path.join(root, "test/fixtures/diff"), work, { recursive: true });
const MARKUP = "<img src=x> & </p>";
fs.writeFileSync(
  path.join(work, "semgate.toml"),
  `[[waivers]]\nrule = "compatibility_*"\nsubject = "ferry.load"\nreason = "${MARKUP}"\n`,
);
const words = "validate 1.1.0 --baseline 1.0.0 -f html=report.html -f junit=report.xml -f json".split(" ");
const run = spawnSync(process.execPath, [path.join(root, "dist/cli.js"), ...words], { cwd: work });
assert.equal(run.status, 1, String(run.stderr));
const { findings } = JSON.parse(run.stdout);
const url = pathToFileURL(path.join(work, "report.html")).href;

const browser = await launchChromium();

async function withPage(options, check) {
  const page = await browser.newPage({ offline: true, ...options });
  const surprises = [];
  page.on("console", (message) => surprises.push(message.text()));
  page.on("pageerror", (error) => surprises.push(error.message));
  page.on("request", (request) => request.url() === url || surprises.push(request.url()));
  await page.goto(url);
  await check(page, (section) => page.locator(`#${section} [data-item]:not([hidden])`));
  assert.deepEqual(surprises, []);
  await page.close();
}

async function checkFilters(page, shown) {
  assert.equal(await shown("findings").count(), findings.length);
  await page.getByLabel(/^waived/).check();
  assert.equal(await shown("findings").count(), 1);
  assert((await shown("findings").textContent()).includes(MARKUP), "users' text is not shown as text");
  await page.getByLabel(/^waived/).uncheck();

  await page.getByLabel("All rules").selectOption("compatibility_metric_changed_unit");
  assert.equal(await page.locator("#findings output").textContent(), `1 of ${findings.length}`);
  await shown("findings").getByRole("link").click();
  assert.match(await page.locator(":target").textContent(), /Avoid.*Prefer/s);

  await page.locator("#changes").getByRole("searchbox").fill("CROSSING.duration unit");
  const cells = shown("changes").locator("tbody tr", { hasText: "unit" }).locator("td");
  assert.deepEqual(await cells.allTextContents(), ["s", "min"]);
  await page.getByLabel("All namespaces").selectOption("pier");
  assert(await page.locator("#changes .nothing").isVisible());
}

async function checkLook(page, name) {
  // Cards out of view are laid out only once they are needed.
  await page.addStyleTag({ content: ".card { content-visibility: visible }" });
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  assert(overflow <= 0, `${name}: the page scrolls sideways`);
  const contrast = await page.evaluate(lowestContrast, "main *");
  assert(contrast >= 4.5, `${name}: a contrast of ${contrast}`);
  const [before, after] = await Promise.all([0, 1].map((index) => page.locator(".sides td").nth(index).boundingBox()));
  assert(before.y === after.y && before.x < after.x, `${name}: before and after are not side by side`);
  if (screenshots) await page.screenshot({ path: path.join(screenshots, `${name}.png`), fullPage: true });
}

try {
  await withPage({}, checkFilters);
  await withPage({ javaScriptEnabled: false }, async (page, shown) => {
    assert.equal(await shown("findings").count(), findings.length);
    assert(await page.locator("#findings form").isHidden());
  });
  for (const colorScheme of ["light", "dark"]) {
    for (const width of [1200, 360]) {
      await withPage({ colorScheme, viewport: { width, height: 800 } }, (page) =>
        checkLook(page, `${colorScheme}-${width}`),
      );
    }
  }
  await withPage({}, async (page) => {
    const countCases = (xml) =>
      new DOMParser().parseFromString(xml, "text/xml").querySelectorAll(":root:not(:has(parsererror)) testcase").length;
    const cases = await page.evaluate(countCases, fs.readFileSync(path.join(work, "report.xml"), "utf8"));
    assert.equal(cases, findings.length + 1);
  });
  console.log("html: filters, contrast and layout hold in light and dark, wide and narrow; the JUnit report parses");
} finally {
  await browser.close();
}
