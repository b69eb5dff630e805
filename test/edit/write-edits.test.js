import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeEdits } from "../../src/edit/write-edits.js";
import { workspace } from "../support/workspace.js";
import { filesIn } from "./support.js";

const FILES = { "a.yaml": "a: 1\n", "b.yaml": "b: 1\n" };
const editsIn = (folder) => [
  { file: path.join(folder, "a.yaml"), before: "a: 1\n", after: "a: 2\n" },
  { file: path.join(folder, "new/c.yaml"), before: undefined, after: "c: 2\n" },
  { file: path.join(folder, "b.yaml"), before: "b: 1\n", after: "b: 2\n" },
];

test("a file keeps its mode, and a link stays a link", () => {
  const folder = workspace({ "a.yaml": "a: 1\n", "real.yaml": "b: 1\n" });
  fs.chmodSync(path.join(folder, "a.yaml"), 0o660);
  fs.symlinkSync("real.yaml", path.join(folder, "b.yaml"));
  writeEdits(editsIn(folder));
  expect(filesIn(folder)).toEqual({
    "a.yaml": "a: 2\n",
    "b.yaml": "b: 2\n",
    "new/c.yaml": "c: 2\n",
    "real.yaml": "b: 2\n",
  });
  expect(fs.statSync(path.join(folder, "a.yaml")).mode & 0o777).toBe(0o660);
});

test("nothing is written when one file has changed since it was read", () => {
  const files = { ...FILES, "b.yaml": "b: 3\n" };
  const folder = workspace(files);
  expect(() => writeEdits(editsIn(folder))).toThrow("b.yaml: it has changed since it was read. No file was changed.");
  expect(fs.readdirSync(folder)).toEqual(Object.keys(files));
  expect(filesIn(folder)).toEqual(files);
});

test.each([
  ["writeFileSync", 5],
  ["renameSync", 3],
])("whichever call of %s fails, every file is as it was", (call, calls) => {
  const real = fs[call];
  onTestFinished(() => vi.restoreAllMocks());
  for (let failing = 1; failing <= calls; failing++) {
    const folder = workspace(FILES);
    let count = 0;
    const spy = vi.spyOn(fs, call).mockImplementation((...given) => {
      if (++count === failing) throw new Error("the disk is full");
      return real(...given);
    });
    expect(() => writeEdits(editsIn(folder))).toThrow("the disk is full. No file was changed.");
    spy.mockRestore();
    expect(fs.readdirSync(folder)).toEqual(Object.keys(FILES));
    expect(filesIn(folder)).toEqual(FILES);
  }
});
