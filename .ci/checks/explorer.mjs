// Drives the page of `semgate serve`, and its export, in Chromium. Usage: explorer.mjs [folder for screenshots]
// docs/pictures/explorer.png is the screenshot `light-1280-definition.png`.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchChromium, lowestContrast } from "./browser/chromium.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const work = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-explorer-"));
const [screenshots] = process.argv.slice(2);
fs.cpSync(path.join(root, "test/fixtures/explorer"), work, { recursive: true });

const cli = path.join(root, "dist/cli.js");
const run = (words) => execFileSync(process.execPath, [cli, ...words.split(" ")], { cwd: work });
fs.writeFileSync(
  path.join(work, "live.json"),
  run("live-check -r model --input-source samples.json --fail-on none --format json"),
);
const SERVE = "serve -r model --baseline previous --live-report live.json";
run(`${SERVE} --export site --quiet`);
const server = spawn(process.execPath, [cli, ...`${SERVE} --bind 127.0.0.1:0`.split(" ")], { cwd: work });
process.on("exit", () => {
  server.kill();
  fs.rmSync(work, { recursive: true, force: true });
});
const said = String(await once(server.stderr, "data"));
const [served] = /http\S+/.exec(said) ?? assert.fail(said);
const exported = pathToFileURL(path.join(work, "site/")).href;
const browser = await launchChromium();

async function withPage(base, start, options, check) {
  const page = await browser.newPage(options);
  const surprises = [];
  page.on("console", (message) => surprises.push(message.text()));
  page.on("pageerror", (error) => surprises.push(error.message));
  page.on("request", (request) => request.url().startsWith(base) || surprises.push(request.url()));
  await page.goto(base + start);
  await page.locator("main h1").waitFor();
  await check(page, (text) => page.locator("main").getByText(text).first().waitFor());
  assert.deepEqual(surprises, []);
  await page.close();
}

const goTo = (page, route) => page.evaluate((hash) => location.assign(hash), `#/${route}`);
const names = (page) => page.locator(".results .name").allTextContents();

async function checkKeyboard(page, shows) {
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await press("/");
  await page.keyboard.type("delivrey");
  assert.deepEqual((await names(page)).slice(0, 2), ["parcel.delivery.duration", "parcel.delivery.method"]);
  await press("ArrowDown ArrowDown Enter");
  await shows("ATTR_PARCEL_DELIVERY_METHOD");
  await press("Tab Tab Tab Tab Tab Tab Tab Enter");
  await shows("ParcelDeliveryMethodValues.DOOR");
  assert.equal(await page.locator(".prose table tr").count(), 3);
  await page.goBack();
  await shows("Results for “delivrey”");

  await goTo(page, "");
  await page.getByRole("treeitem", { name: "platform" }).waitFor();
  await page.getByLabel("Review").focus();
  await press("Tab p ArrowRight ArrowDown Enter");
  await shows("in parcel.delivery");
  assert.deepEqual(await names(page), ["parcel.delivery.duration", "parcel.delivery.method"]);
}

async function checkFilters(page, shows) {
  const choose = async (label, value, expected) => {
    await page.getByRole("combobox", { name: label }).selectOption(value);
    assert.deepEqual(await names(page), expected);
    await page.getByRole("combobox", { name: label }).selectOption("");
  };
  await goTo(page, "");
  await shows("The telemetry of a parcel service.");
  await choose("Deprecation", "only", ["parcel.mode"]);
  await choose("Registry", "example.com/platform", ["platform.markup", "platform.region", "platform.tenant"]);
  await choose("Review", "findings", ["parcel.delivery.duration"]);
  await page.getByRole("link", { name: /^Attributes/ }).click();
  await shows("Attributes");
  await choose("Stability", "development", ["courier.vehicle", "parcel.label", "parcel.mode", "platform.markup"]);
}

async function checkTextStaysText(page, shows) {
  await goTo(page, "attribute/platform.markup");
  for (const text of ["<img src=x onerror=alert(1)>", '<script>document.title = "taken"</script>', "<b>bold</b>"])
    await shows(text);
  assert.equal(await page.locator("main :is(img, script)").count(), 0);
  assert.deepEqual(await page.locator(".prose a").allTextContents(), ["a picture"]);
}

async function checkReloading(page, shows) {
  const file = path.join(work, "model/attributes.yaml");
  const text = fs.readFileSync(file, "utf8");
  await shows("The number on the label.");
  fs.writeFileSync(file, `${text}  - { key: `);
  await shows("The last edit cannot be read");
  fs.writeFileSync(file, text.replace("The number on the label.", "Reworded."));
  await page.locator(".lead", { hasText: "Reworded." }).waitFor();
  await shows("Changes since 1.2.0");
  assert.equal(await page.getByRole("alert").count(), 0);
}

const VIEWS = {
  browse: ["", "The telemetry of a parcel service."],
  definition: ["attribute/parcel.delivery.method", "ATTR_PARCEL_DELIVERY_METHOD"],
  signal: ["metric/parcel.delivery.duration", "METRIC_PARCEL_DELIVERY_DURATION"],
  findings: ["findings", "Its changes need a major version bump."],
  changes: ["changes", "Breaking changes: 1."],
  coverage: ["coverage", "parcel.colour"],
  dependencies: ["dependencies", "2.0.0 · 3 definitions"],
};

async function checkLook(page, shows, look) {
  for (const [view, [route, text]] of Object.entries(VIEWS)) {
    await goTo(page, route);
    await shows(text);
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
    assert(overflow <= 0, `${look} ${view}: the page scrolls sideways`);
    const contrast = await page.evaluate(lowestContrast, ".layout :not(svg *, .dot, .bar *, nav .badge, option)");
    assert(contrast >= 4.5, `${look} ${view}: a contrast of ${contrast}`);
    if (screenshots) await page.screenshot({ path: path.join(screenshots, `${look}-${view}.png`) });
  }
}

try {
  await withPage(exported, "index.html", { offline: true }, async (page, shows) => {
    for (const check of [checkKeyboard, checkFilters, checkTextStaysText]) await check(page, shows);
  });
  for (const [colorScheme, width] of [
    ["light", 1280],
    ["dark", 360],
  ]) {
    await withPage(served, "", { colorScheme, viewport: { width, height: 860 } }, (page, shows) =>
      checkLook(page, shows, `${colorScheme}-${width}`),
    );
  }
  // The address is one of Weaver's page.
  await withPage(served, "attribute/parcel.id", {}, checkReloading);
  console.log("explorer: keyboard, filters, reloading, contrast and layout hold, served and exported");
} finally {
  await browser.close();
  server.kill();
}
