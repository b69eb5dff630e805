// A folder to generate code in, and to run other languages' tools on it.
import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";

export const root = process.cwd();
export const work = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-targets-"));
process.on("exit", () => fs.rmSync(work, { recursive: true, force: true }));

export function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(work, file)), { recursive: true });
  fs.writeFileSync(path.join(work, file), text);
}

export async function run(folder, program, ...args) {
  const options = { cwd: path.join(work, folder), maxBuffer: 2 ** 28 };
  const { stdout } = await promisify(execFile)(program, args, options).catch((error) => {
    const output = `${error.stderr}${error.stdout}`.slice(0, 6000);
    throw new Error(`${program} failed in ${folder}:\n${output || error.message}`);
  });
  return stdout;
}

export const semgate = (...args) => run(".", process.execPath, path.join(root, "dist/cli.js"), ...args);

export const filesIn = (folder, ending) =>
  fs.readdirSync(path.resolve(work, folder), { recursive: true }).filter((file) => file.endsWith(ending));
