import fs from "node:fs";
import path from "node:path";
import { sha256 } from "../../files/cache.js";
import { displayPath, readBytes } from "../../files/read.js";
import { writeAtomically } from "../../files/write.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { ASSETS, readAsset, STAMP, shell } from "./shell.js";
import type { Site } from "./site.js";

const NUMBERED_PART = /^(definitions|places|constants-[a-z]+)-\d+\.js$/;

/** A script, since a page that is opened from disk may not fetch JSON. As text, the data cannot run or set a prototype. */
const asScript = (name: string, json: string): string =>
  `semgatePart(${JSON.stringify(name)}, ${JSON.stringify(json)});\n`;

function refuseForeignPage(page: string): void {
  if (!fs.existsSync(page) || readBytes(page).includes(STAMP)) return;
  throw new SemgateError(`${displayPath(page)} was not written by semgate, and is left as it is.`, {
    help: "Export to a folder of its own.",
  });
}

/** Writes the page as files that need no server, and removes what is left of an earlier export. */
export async function exportSite(site: Site, folder: string): Promise<void> {
  const page = path.join(folder, "index.html");
  refuseForeignPage(page);
  const parts = site.partNames.map(
    async (name) => [`data/${name}.js`, asScript(name, (await site.part(name)) ?? "null")] as const,
  );
  const files = new Map([
    ...Object.keys(ASSETS).map((name) => [name, readAsset(name)] as const),
    ...(await Promise.all(parts)),
  ]);
  const version = sha256(Array.from(files.values(), sha256).join()).slice(0, 12);
  for (const [name, content] of files) writeAtomically(path.join(folder, name), content);
  writeAtomically(page, shell(site.title, "export", version));
  for (const name of fs.readdirSync(path.join(folder, "data"))) {
    if (NUMBERED_PART.test(name) && !files.has(`data/${name}`)) fs.rmSync(path.join(folder, "data", name));
  }
}
