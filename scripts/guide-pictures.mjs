// Takes the pictures of docs/guide.md from the reports that its commands write. It needs a build, Chromium and pngquant.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../.ci/checks/browser/chromium.mjs";
import { followGuide } from "../test/support/follow-guide.js";

const PICTURES = { "gate.html": "gate.png", "live.html": "live-check.png" };
const WIDTH = 960;

const work = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-guide-"));
process.on("exit", () => fs.rmSync(work, { recursive: true, force: true }));
const { folder } = followGuide(work);

const browser = await launchChromium();
try {
  for (const [report, picture] of Object.entries(PICTURES)) {
    const page = await browser.newPage({ offline: true, viewport: { width: WIDTH, height: 1600 } });
    await page.goto(pathToFileURL(path.join(folder, report)).href);
    // The verdict, the findings and the section after them; the rules' descriptions are left out.
    const { y, height } = await page.locator("#findings + section").boundingBox();
    const input = await page.screenshot({ clip: { x: 0, y: 0, width: WIDTH, height: y + height + 16 } });
    const small = execFileSync("pngquant", ["--strip", "--nofs", "128", "-"], { input });
    fs.writeFileSync(new URL(`../docs/pictures/${picture}`, import.meta.url), small);
  }
} finally {
  await browser.close();
}
