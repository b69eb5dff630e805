import { LOAD_PROBLEMS } from "../definition/problems.js";
import type { Level } from "../findings/finding.js";
import { compareText, type Json } from "../json/value.js";
import { type BundleName, builtInRules } from "../policy/built-in.js";
import type { Parameter } from "../policy/house/house-rule.js";

/** The sets that `validate` can run. All but `otel` run unless others are chosen. */
export const RULE_SETS = ["core", "naming", "stability", "compatibility", "otel"] as const;
export type RuleSet = (typeof RULE_SETS)[number];

export const DEFAULT_RULE_SETS: readonly RuleSet[] = RULE_SETS.filter((set) => set !== "otel");

export type Rule = {
  readonly id: string;
  /** A RuleSet, `advice` for live-check, `definition` for the loader's findings, or `waivers`. */
  readonly set: string;
  /** The purpose, in one line. */
  readonly title: string;
  /** The rationale, in Markdown. */
  readonly description: string;
  readonly level: Level;
  /** YAML that breaks the rule, and YAML that keeps it. */
  readonly avoid?: string;
  readonly prefer?: string;
  /** Only a house rule has these. */
  readonly file?: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
};

/** Levels by rule id. `off` drops a rule's findings. */
export type RuleLevels = Readonly<Record<string, Level | "off">>;

/** What the rules can be told. A house rule's values are in a table under its id. */
export type RuleParameters = {
  /** An RE2 pattern for the names of attributes, enum members and signals. */
  readonly name_pattern?: string;
  /** The namespaces in which the registry may define names. Any, when left out. */
  readonly allowed_namespaces?: readonly string[];
  readonly [id: string]: Json | undefined;
};

const WAIVER_RULES: readonly Rule[] = [
  {
    id: "waiver_expired",
    set: "waivers",
    title: "A waiver holds only until its last day.",
    description: "After the day in `expires`, the findings that a waiver covered count again.",
    level: "improvement",
  },
  {
    id: "waiver_unused",
    set: "waivers",
    title: "A waiver covers at least one finding.",
    description: "A waiver that outlives its finding would hide the next mistake of the same kind.",
    level: "improvement",
  },
  {
    id: "accepted_finding_fixed",
    set: "waivers",
    title: "The file of accepted findings lists only findings that still occur.",
    description: "While a fixed finding stays in the file, the same mistake can come back without failing the gate.",
    level: "information",
  },
];

const FAILED_RUN: Rule = {
  id: "live_check_failed",
  set: "advice",
  title: "A live check judges all the telemetry that was meant for it.",
  description:
    "No telemetry came, the command under test failed, or the receiver refused a request for good. CI systems read only findings, so their formats report this as one. It cannot be waived or turned off.",
  level: "violation",
};

const LOADER_RATIONALE: Readonly<Record<Level, string>> = {
  violation: "Until this is mended the registry cannot be resolved, so no rule can run and no waiver applies.",
  improvement: "The registry still resolves. With `--future` this is a violation.",
  information: "The registry still resolves, but perhaps not from all that you expect.",
};

function loaderRules(): Rule[] {
  return Object.entries(LOAD_PROBLEMS).map(([id, { level, title }]) => {
    return { id, set: "definition", title, description: LOADER_RATIONALE[level], level };
  });
}

function regoRules(bundle: BundleName): Rule[] {
  return builtInRules(bundle).map(({ id, set, title, description, custom: { level, avoid, prefer } }) => {
    return { id, set, title, description, level, avoid, prefer };
  });
}

/** Each set with what it judges, in the order in which they are listed. */
export const SET_SUMMARIES: ReadonlyMap<string, string> = new Map([
  ["definition", "Whether the files can be read and resolved. Always on."],
  ["core", "What every registry must get right, as Weaver checks it."],
  ["naming", "The form of names, and collisions between them."],
  ["stability", "Whether a definition can keep the promises that it makes."],
  ["compatibility", "What changed since the baseline."],
  ["otel", "The house rules of OpenTelemetry's own registry. Off unless chosen."],
  ["house", "What this project asks of its definitions."],
  ["waivers", "Whether waivers and accepted findings still apply."],
  ["advice", "What `live-check` says about telemetry."],
]);

let catalogue: ReadonlyMap<string, Rule> | undefined;

function rulesById(): ReadonlyMap<string, Rule> {
  if (catalogue) return catalogue;
  const rules = [
    ...loaderRules(),
    ...(["core", "gate", "advice"] as const).flatMap(regoRules),
    ...WAIVER_RULES,
    FAILED_RUN,
  ];
  const order = [...SET_SUMMARIES.keys()];
  rules.sort((a, b) => order.indexOf(a.set) - order.indexOf(b.set) || compareText(a.id, b.id));
  catalogue = new Map(rules.map((rule) => [rule.id, rule]));
  return catalogue;
}

/** Every built-in finding id with its metadata, by set and id. */
export function allRules(): readonly Rule[] {
  return [...rulesById().values()];
}

export function findRule(id: string): Rule | undefined {
  return rulesById().get(id);
}
