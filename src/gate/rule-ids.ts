import type { Finding, Location } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { getOwn } from "../json/value.js";
import { allRules, type Rule, type RuleLevels, type RuleSet, SET_SUMMARIES } from "../verdict/rules.js";
import { fitsPattern } from "../verdict/waivers.js";

/** A rule id, or a pattern of ids, as the configuration has it. */
export type NamedRule = { readonly id: string; readonly location?: Location };

export function suggestRule(id: string, customIds: readonly string[] = []): string {
  if (SET_SUMMARIES.has(id)) return `That is a set: \`semgate rules --set ${id}\` lists its rules.`;
  const ids = [...allRules().map((rule) => rule.id), ...customIds];
  const holding = ids.filter((known) => known.includes(id));
  if (holding.length > 0 && holding.length <= 3) return `Did you mean \`${holding.join("` or `")}\`?`;
  return didYouMean(id, ids) ?? "`semgate rules` lists the rules.";
}

/** Whether a text such as `owner_%s` or `owner_{kind}` may be filled in to make the id. */
function mayBecome(text: string, id: string): boolean {
  const start = /^([\w.-]+)(?:%[svd]|\{)\S*$/.exec(text)?.[1];
  return start !== undefined && id.startsWith(start);
}

/** A misspelt id would leave its rule at the wrong level without a word. */
export async function refuseUnknownRules(
  named: readonly NamedRule[],
  reported: readonly Pick<Finding, "id">[],
  findCustomIds: () => Promise<readonly string[] | undefined>,
): Promise<void> {
  const outside = (ids: readonly string[]) => (rule: NamedRule) =>
    !ids.some((id) => fitsPattern(rule.id, id) || mayBecome(id, rule.id));
  const doubtful = named.length > 0 ? named.filter(outside([...allRules(), ...reported].map(({ id }) => id))) : [];
  const customIds = doubtful.length > 0 ? await findCustomIds() : undefined;
  const unknown = customIds && doubtful.find(outside(customIds));
  if (!unknown) return;
  const { id, location } = unknown;
  throw new SemgateError(`No rule has the id \`${id}\`.`, {
    location,
    help: suggestRule(id, [...new Set([...customIds, ...reported.map((it) => it.id)])]),
  });
}

export type Ran = {
  readonly sets: readonly RuleSet[];
  readonly hasBaseline: boolean;
  readonly levels?: RuleLevels;
  /** Whether every stage of the custom policies ran. */
  readonly custom: boolean;
  /** The house rules, which run whatever sets are chosen. */
  readonly house?: readonly Pick<Rule, "id" | "set">[];
};

/** A pattern counts as judged when all the rules ran that it names and that would run with a baseline. */
export function judgedBy({
  sets,
  hasBaseline,
  levels = {},
  custom,
  house = [],
}: Ran): (rulePattern: string) => boolean {
  const chosen = new Set<string>([...sets, "definition"]);
  return (pattern) => {
    const builtIn = allRules().filter(({ id }) => fitsPattern(pattern, id));
    const own = house.filter(({ id }) => fitsPattern(pattern, id));
    if (builtIn.length + own.length === 0) return custom && getOwn(levels, pattern) !== "off";
    const running = [...builtIn.filter(({ set }) => chosen.has(set)), ...own.filter(({ set }) => set !== "advice")];
    const on = running.filter(({ id }) => getOwn(levels, id) !== "off");
    return on.length > 0 && (hasBaseline || on.every(({ set }) => set !== "compatibility"));
  };
}
