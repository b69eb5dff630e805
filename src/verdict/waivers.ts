import path from "node:path";
import type { Finding, Location, Subject, SubjectKind } from "../findings/finding.js";
import { listed } from "../findings/wording.js";
import { type Identity, withFormerIdentities } from "./identity.js";
import type { Excuse } from "./report.js";

export type Waiver = {
  /** A rule id. `*` stands for any text. */
  readonly rule: string;
  /** The name of an attribute, signal, group or file. `*` stands for any text, dots included. */
  readonly subject: string;
  /** Only subjects of this kind. */
  readonly kind?: SubjectKind;
  /** Only findings about this enum member, or this attribute of a signal. `*` stands for any text. */
  readonly member?: string;
  readonly attribute?: string;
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

function fitsNarrowly({ kind, member, attribute }: Waiver, { subject, context, change }: Identity): boolean {
  const fits = (pattern: string | undefined, name: unknown): boolean =>
    pattern === undefined || (typeof name === "string" && fitsPattern(pattern, name));
  const part = Array.isArray(change?.part) ? change.part : [];
  const changedAmong = (list: string): unknown => (part.includes(list) ? part[part.indexOf(list) + 1] : undefined);
  const own = subject.kind === "attribute" ? subject.name : undefined;
  return (
    fits(kind, subject.kind) &&
    fits(member, context.member_id ?? changedAmong("members")) &&
    fits(attribute, context.attribute_key ?? context.attribute_name ?? changedAmong("attributes") ?? own)
  );
}

/** A file also has its name from the waiver's own file, which holds wherever the command runs. */
function namesOf({ kind, name }: Subject, { location }: Waiver): string[] {
  if (kind !== "file" || !location) return [name];
  return [name, path.relative(path.dirname(location.file), name).split(path.sep).join("/")];
}

/** Whether a waiver names a finding, as it is reported today or as it was. Its last day is not looked at. */
export function covers(waiver: Waiver, finding: Identity): boolean {
  const isNamed = ({ id, subject }: Identity): boolean =>
    fitsPattern(waiver.rule, id) && namesOf(subject, waiver).some((name) => fitsPattern(waiver.subject, name));
  return withFormerIdentities(finding).some(isNamed) && fitsNarrowly(waiver, finding);
}

function notice(id: string, waiver: Waiver, state: string, help: string): Finding {
  const { rule, subject, kind, member, attribute, expires, location } = waiver;
  const parts = [member && `member \`${member}\` of`, attribute && `attribute \`${attribute}\` of`, kind];
  return {
    id,
    level: "improvement",
    message: `The waiver of \`${rule}\` for ${[...parts.filter(Boolean), `\`${subject}\``].join(" ")} ${state}.`,
    help,
    context: { rule, subject, kind, member, attribute, expires },
    subject: { kind: "file", name: location?.file ?? "semgate.toml" },
    location,
  };
}

function unusedNotice(waiver: Waiver): Finding {
  const keys = (["subject", "kind", "member", "attribute"] as const).filter((key) => waiver[key] !== undefined);
  const help = `Remove it, or ${keys.length > 1 ? "check" : "correct"} its ${listed(keys.map((key) => `\`${key}\``))}.`;
  return notice("waiver_unused", waiver, "covers no finding", help);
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
    return used.has(waiver) || !wasJudged(waiver.rule) ? [] : [unusedNotice(waiver)];
  });
  return { findings: marked, notices };
}
