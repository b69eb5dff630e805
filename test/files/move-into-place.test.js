import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { moveIntoPlace } from "../../src/files/write.js";
import { workspace } from "../support/workspace.js";

test("a file that another program holds is replaced once it is free, and given up on in the end", () => {
  const folder = workspace({ new: "new", old: "old" });
  const [temporary, target] = ["new", "old"].map((name) => path.join(folder, name));
  const held = () => {
    throw Object.assign(new Error("held"), { code: "EBUSY" });
  };
  const rename = vi.spyOn(fs, "renameSync");
  onTestFinished(() => rename.mockRestore());
  for (let times = 0; times < 3; times++) rename.mockImplementationOnce(held);

  expect(() => moveIntoPlace(temporary, target, [0])).toThrow("held");
  moveIntoPlace(temporary, target, [0]);
  expect(fs.readFileSync(target, "utf8")).toBe("new");
});
