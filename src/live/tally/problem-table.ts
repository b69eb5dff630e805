import { LEVELS } from "../../findings/finding.js";
import { compareText } from "../../json/value.js";
import type { Excuse } from "../../verdict/report.js";
import { CappedTable } from "./capped-table.js";
import { type Example, type Problem, problemKey } from "./problem.js";

export const MAX_PROBLEMS_PER_RULE = 1000;

/** The problems that share a limit. Unlisted ones keep their level and waiver, and so their weight in the verdict. */
export type Family = Pick<Problem, "id" | "level" | "waiver">;

type Row = { count: number; problem: Problem };

const familyKey = ({ id, level, waiver }: Family): string =>
  waiver ? `${id} ${level} ${waiver.expires} ${waiver.reason}` : `${id} ${level}`;

/** The example shown is the least by this order, and so does not depend on which receiver saw what, or when. */
function byPlace(a: Example, b: Example): number {
  return (
    compareText(a.location?.file ?? "", b.location?.file ?? "") ||
    (a.location?.line ?? 0) - (b.location?.line ?? 0) ||
    (a.location?.column ?? 0) - (b.location?.column ?? 0) ||
    compareText(a.service ?? "", b.service ?? "") ||
    compareText(a.signal_type ?? "", b.signal_type ?? "") ||
    compareText(a.signal_name ?? "", b.signal_name ?? "") ||
    compareText(a.definition ?? "", b.definition ?? "")
  );
}

const byDetail = (a: Problem, b: Problem): number =>
  compareText(a.example?.value ?? "", b.example?.value ?? "") ||
  compareText(a.message, b.message) ||
  compareText(a.help ?? "", b.help ?? "") ||
  compareText(a.example?.scope_version ?? "", b.example?.scope_version ?? "");

function unlistedProblem({ id, level, waiver }: Family, count: number, limit: number): Problem {
  return {
    id,
    level,
    message: `More findings of this rule are counted but not listed: a report holds ${limit} distinct ones for a rule.`,
    help: "If names are made from ids or other data, put that data in a value instead.",
    context: { limit },
    subject: { kind: "group", name: "*" },
    count,
    unlisted: true,
    ...(waiver && { waiver }),
  };
}

const isWaived = ({ waiver }: { readonly waiver?: Excuse }): number => Number(waiver !== undefined);

/** Those that count first, the gravest first, and within a rule the most frequent first. */
export function byImportance(a: Problem, b: Problem): number {
  return (
    isWaived(a) - isWaived(b) ||
    LEVELS.indexOf(b.level) - LEVELS.indexOf(a.level) ||
    compareText(familyKey(a), familyKey(b)) ||
    Number(a.unlisted ?? false) - Number(b.unlisted ?? false) ||
    b.count - a.count ||
    compareText(a.subject.name, b.subject.name) ||
    compareText(a.message, b.message) ||
    compareText(a.scope ?? "", b.scope ?? "")
  );
}

/** Groups repeats of a finding, in bounded memory. */
export class ProblemTable {
  private readonly families = new Map<string, { family: Family; table: CappedTable<Row> }>();

  constructor(private readonly limit = MAX_PROBLEMS_PER_RULE) {}

  /** `describe` is called only if this example may be shown. Gives the problem if it is a new one. */
  add(family: Family, key: string, place: Example, describe: () => Problem, count = 1): Problem | undefined {
    const table = this.tableOf(family);
    const row = table.get(key);
    if (!row) {
      const problem = describe();
      return table.insert(key, { count, problem }) ? problem : undefined;
    }
    row.count += count;
    const order = byPlace(place, row.problem.example ?? {});
    if (order > 0) return undefined;
    const rival = describe();
    if (order < 0 || byDetail(rival, row.problem) < 0) row.problem = rival;
    return undefined;
  }

  /** Adds a problem from another run's report. */
  absorb(problem: Problem): void {
    if (problem.unlisted) this.tableOf(problem).addUnlisted(problem.count);
    else this.add(problem, problemKey(problem), problem.example ?? {}, () => problem, problem.count);
  }

  problems(): Problem[] {
    const problems = [...this.families.values()].flatMap(({ family, table }) => {
      const { rows, unlisted } = table.contents();
      const listed = rows.map(([, { problem, count }]) => ({ ...problem, count }));
      return unlisted > 0 ? [...listed, unlistedProblem(family, unlisted, this.limit)] : listed;
    });
    return problems.sort(byImportance);
  }

  private tableOf(family: Family): CappedTable<Row> {
    const key = familyKey(family);
    const known = this.families.get(key)?.table;
    if (known) return known;
    const table = new CappedTable<Row>(this.limit);
    this.families.set(key, { family, table });
    return table;
  }
}
