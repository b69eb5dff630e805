import { expect, test } from "vitest";
import { followGuide } from "./support/follow-guide.js";
import { workspace } from "./support/workspace.js";

/** The page quotes output exactly, with `...` for what it leaves out. */
const patternOf = (shown) =>
  new RegExp(shown.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("\\.\\.\\.", ".*"), "s");

test("the guide's commands print what the guide shows", () => {
  const { steps } = followGuide(workspace());
  expect(steps.filter(({ shown }) => shown).length).toBeGreaterThan(5);
  for (const { commands, output, exits, shown } of steps) {
    expect(output, commands).toMatch(patternOf(shown));
    const failures = exits.filter((exit) => exit !== 0);
    expect(failures, `${commands}\n${output}`).toEqual(/^Failed/m.test(shown) ? [1] : []);
  }
});
