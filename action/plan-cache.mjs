// Says where the action's build lies and what it depends on, so that a later run can restore it instead of building.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const root = path.resolve(fileURLToPath(new URL("..", import.meta.url)));
const filesIn = (folder) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .map((name) => path.join(folder, name))
    .filter((file) => fs.statSync(path.join(root, file)).isFile());

const sources = ["package.json", "package-lock.json", ...["src", "schemas", "scripts"].flatMap(filesIn)].sort();
const digest = createHash("sha256");
for (const file of sources) digest.update(`${file}\0`).update(fs.readFileSync(path.join(root, file)));

// The build holds a compiler for this platform, and code that only this version of Node accepts.
const key = ["semgate", process.platform, process.arch, process.version, digest.digest("hex")].join("-");
fs.appendFileSync(process.env.GITHUB_OUTPUT, `key=${key}\nroot=${root}\n`);
