import { describeLocation, type Location } from "../findings/finding.js";
import { printable } from "../findings/printable.js";
import { compareText } from "../json/value.js";
import type { Runner } from "./program-runner.js";

function share(missed: number, all: number): string {
  return `${all - missed} of ${all} lines reached (${Math.floor((100 * (all - missed)) / all)}%)`;
}

const byLine = (places: readonly Location[]): Location[] =>
  [...new Map(places.map((place) => [`${place.line}:${place.file}`, place])).values()].sort((a, b) => a.line - b.line);

/** For each file, the lines that no evaluation reached. A rule's first line is reached once the rule holds. */
export function coverageReport(runners: readonly Runner[]): string {
  const placesOf = (runner: Runner, numbers: Iterable<number>) =>
    [...numbers].flatMap((number) => runner.place(number) ?? []);
  const reached = new Set(runners.flatMap((runner) => placesOf(runner, runner.reached)).map(describeLocation));
  const places = runners.flatMap((runner) => placesOf(runner, runner.program.map.coverable ?? []));
  if (places.length === 0) return "Policy coverage: no Rego source was evaluated.";
  const lines = byLine(places);
  const missed = byLine(places.filter((place) => !reached.has(describeLocation(place))));
  const report = [...new Set(lines.map(({ file }) => file))].sort(compareText).flatMap((file) => {
    const own = missed.filter((place) => place.file === file);
    return [
      `${file}: ${share(own.length, lines.filter((place) => place.file === file).length)}`,
      ...own.map(({ line, snippet }) => `  not reached ${String(line).padStart(4)} | ${snippet}`),
    ];
  });
  return printable([...report, `Policy coverage: ${share(missed.length, lines.length)}`].join("\n"));
}
