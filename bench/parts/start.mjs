// The small example, where nearly all the time goes to starting.
import fs from "node:fs";
import path from "node:path";
import { interleave } from "../measure.mjs";
import { projectRoot } from "../session.mjs";
import { heading, ratio, row, seconds } from "../table.mjs";
import { SMALL_EXAMPLE } from "../work.mjs";

export async function start(session) {
  const { name, line, cold: target } = SMALL_EXAMPLE;
  if (!session.only.test(name)) return;
  const cwd = path.join(session.scratch, "examples");
  fs.cpSync(path.join(projectRoot, "examples"), cwd, { recursive: true });
  const contenders = {
    empty: () => session.measure([process.execPath, "-e", ""], { cwd }),
    cold: () => session.cold(line, { cwd }),
    again: () => session.measure(session.semgate(line), { cwd }),
  };
  const { empty, cold, again } = await interleave(contenders, session.rounds * 7);
  heading("Work", "Empty Node start", "Cold", "Cold ratio", "Again", "Ratio");
  row(name, seconds(empty), seconds(cold), ratio(cold, empty, target), seconds(again), ratio(again, empty));
}
