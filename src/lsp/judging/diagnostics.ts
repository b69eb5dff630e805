// From findings to what the editor shows, each in the file and on the line that its author has before them.
import fs from "node:fs";
import path from "node:path";
import { type Diagnostic, DiagnosticSeverity, type Range } from "vscode-languageserver/node";
import { textsOf } from "../../edit/drafts.js";
import { describeLocation, type Level, type Location } from "../../findings/finding.js";
import type { SemgateError } from "../../findings/semgate-error.js";
import type { Registry } from "../../resolve/model.js";
import type { ReportFinding } from "../../verdict/report.js";
import { linesOf, pathInside, rangeOf } from "../places.js";
import type { Judgement } from "./judgement.js";
import { lineMap, type MovedLine } from "./line-map.js";

export type Shown = { readonly file: string; readonly diagnostic: Diagnostic; readonly finding?: ReportFinding };

export type Surroundings = {
  /** A file as the editor or else the disk has it. */
  textOf(file: string): string | undefined;
  /** The file that takes what has no place of its own. */
  readonly home: string;
};

type Place = { readonly file: string; readonly range: Range; readonly aside?: string };

const SEVERITIES: Readonly<Record<Level, DiagnosticSeverity>> = {
  violation: DiagnosticSeverity.Error,
  improvement: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

const sentences = (...lines: (string | undefined)[]): string => lines.filter(Boolean).join("\n");

class Placer {
  readonly #maps = new Map<string, Map<string, (line: number) => MovedLine>>();

  constructor(private readonly around: Surroundings) {}

  /** A location in a text that is the file's own now. */
  current(location?: Location): Place {
    const file = location && path.resolve(location.file);
    return file && this.around.textOf(file) !== undefined ? { file, range: rangeOf(location) } : this.#away(location);
  }

  /** A location in an earlier text of its file. Nothing if that line has been changed since. */
  moved(location: Location, before: string): Place | undefined {
    const file = path.resolve(location.file);
    const { line, isKept } = this.#follow(file, before, location.line);
    return isKept ? { file, range: rangeOf({ ...location, line }) } : undefined;
  }

  /** A line of the baseline is shown at the gap that it left in the file of the same name. */
  removed(location: Location, registry: Registry, baseline?: Registry): Place {
    const old = baseline?.files.find(({ source }) => source.label === location.file);
    const file = baseline && old && path.join(registry.checkout.path, pathInside(baseline, old));
    if (!old || !file || this.around.textOf(file) === undefined) return this.#away(location);
    const { line } = this.#follow(file, old.source.text, location.line);
    return { ...this.#wholeLine(file, line), aside: `It was at ${describeLocation(location)}.` };
  }

  #away(location?: Location): Place {
    const aside = location && `It ${location.baseline ? "was" : "is"} at ${describeLocation(location)}.`;
    return { ...this.#wholeLine(this.around.home, 1), aside };
  }

  #wholeLine(file: string, line: number): Place {
    const text = linesOf(this.around.textOf(file) ?? "")[line - 1] ?? "";
    const column = Math.max(text.search(/\S/), 0) + 1;
    return { file, range: rangeOf({ file, line, column, end_column: text.length + 1 }) };
  }

  #follow(file: string, before: string, line: number): MovedLine {
    const after = this.around.textOf(file) ?? "";
    if (before === after) return { line, isKept: true };
    const ofFile = this.#maps.get(file) ?? new Map<string, (line: number) => MovedLine>();
    const map = ofFile.get(before) ?? lineMap(before, after);
    this.#maps.set(file, ofFile.set(before, map));
    return map(line);
  }
}

function shownAt({ file, range, aside }: Place, finding: ReportFinding): Shown {
  const { id, level, message, help, waiver } = finding;
  const excuse = waiver && `${waiver.kind === "waiver" ? "Waived" : "Accepted"}: ${waiver.reason}`;
  const severity = waiver ? DiagnosticSeverity.Hint : SEVERITIES[level];
  const diagnostic = {
    range,
    severity,
    source: "semgate",
    code: id,
    message: sentences(message, aside, excuse ?? help),
  };
  return { file, diagnostic, finding };
}

export function shownFailure({ message, location, help }: SemgateError, around: Surroundings): Shown {
  const { file, range, aside } = new Placer(around).current(location);
  const severity = DiagnosticSeverity.Error;
  return { file, diagnostic: { range, severity, source: "semgate", message: sentences(message, aside, help) } };
}

/** YAML that is no part of the registry is left alone. */
const isShown = ({ id }: ReportFinding): boolean => id !== "definition_file_skipped";

/** A finding about a file as a whole has no line. */
function whereOf({ location, subject }: ReportFinding): Location | undefined {
  const isFile = !location && subject.kind === "file" && fs.statSync(subject.name, { throwIfNoEntry: false })?.isFile();
  return isFile ? { file: subject.name, line: 1, column: 1 } : location;
}

export async function shownFindings(
  { findings, earlier = [], sound }: Judgement,
  around: Surroundings,
): Promise<Shown[]> {
  const placer = new Placer(around);
  const baseline = [...findings, ...earlier].some(({ location }) => location?.baseline)
    ? await sound?.baseline()
    : undefined;
  const soundTexts = sound && earlier.length > 0 ? textsOf(sound.registry) : undefined;
  const show = (finding: ReportFinding, texts?: ReadonlyMap<string, string>): Shown[] => {
    const location = whereOf(finding);
    if (location?.baseline && sound) return [shownAt(placer.removed(location, sound.registry, baseline), finding)];
    const before = location && texts?.get(path.resolve(location.file));
    const place = location && before !== undefined ? placer.moved(location, before) : placer.current(location);
    return place ? [shownAt(place, finding)] : [];
  };
  const current = findings.filter(isShown).flatMap((finding) => show(finding));
  if (earlier.length === 0) return current;
  // The loader's warnings are in both runs.
  const keyOf = ({ file, diagnostic }: Shown): string => JSON.stringify([file, diagnostic]);
  const known = new Set(current.map(keyOf));
  const kept = earlier.filter(isShown).flatMap((finding) => show(finding, soundTexts));
  return [...current, ...kept.filter((shown) => !known.has(keyOf(shown)))];
}
