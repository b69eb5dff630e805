import type { Finding, Location } from "../findings/finding.js";
import type { Excuse } from "./report.js";

export type Waiver = {
  /** A rule id. `*` stands for any text. */
  readonly rule: string;
  /** The name of an attribute, signal, group or file. `*` stands for any text, dots included. */
  readonly subject: string;
  readonly reason: string;
  /** The last day on which it holds, as YYYY-MM-DD, in UTC. */
  readonly expires?: string;
  /** Where it is written. */
  readonly location?: Location;
};

export type WaiverOptions = {
  /** As YYYY-MM-DD. */
  readonly today?: string;
  /** Whether the rules that a pattern names ran. A waiver of a rule that did not run is not called unused. */
  readonly wasJudged?: (rulePattern: string) => boolean;
};

/** Whether `text` fits a pattern in which `*` stands for any text. It never backtracks. */
export function fitsPattern(pattern: string, text: string): boolean {
  const [first = "", ...parts] = pattern.split("*");
  const last = parts.pop();
  if (last === undefined) return text === pattern;
  let position = first.length;
  for (const part of parts) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && position + last.length <= text.length;
}

const covers = (waiver: Waiver, { id, subject }: Finding): boolean =>
  fitsPattern(waiver.rule, id) && fitsPattern(waiver.subject, subject.name);

function notice(id: string, { rule, subject, expires, location }: Waiver, state: string, help: string): Finding {
  return {
    id,
    level: "improvement",
    message: `The waiver of \`${rule}\` for \`${subject}\` ${state}.`,
    help,
    context: { rule, subject, expires },
    subject: { kind: "file", name: location?.file ?? "semgate.toml" },
    location,
  };
}

/** Marks each finding that a waiver covers. `notices` are findings about waivers that have expired or cover nothing. */
export function applyWaivers<F extends Finding>(
  findings: readonly F[],
  waivers: readonly Waiver[],
  { today = new Date().toISOString().slice(0, 10), wasJudged = () => true }: WaiverOptions = {},
): { findings: (F & { waiver?: Excuse })[]; notices: Finding[] } {
  const inForce = new Set(waivers.filter(({ expires }) => expires === undefined || today <= expires));
  const used = new Set<Waiver>();
  const marked = findings.map((finding) => {
    const covering = [...inForce].filter((waiver) => covers(waiver, finding));
    for (const waiver of covering) used.add(waiver);
    const [first] = covering;
    if (!first) return finding;
    return { ...finding, waiver: { kind: "waiver" as const, reason: first.reason, expires: first.expires } };
  });
  const notices = waivers.flatMap((waiver) => {
    if (!inForce.has(waiver)) {
      const help = "Fix what it covered and remove it, or move `expires` to a later day.";
      return [notice("waiver_expired", waiver, `expired after ${waiver.expires}`, help)];
    }
    if (used.has(waiver) || !wasJudged(waiver.rule)) return [];
    return [notice("waiver_unused", waiver, "covers no finding", "Remove it, or correct its `subject`.")];
  });
  return { findings: marked, notices };
}
