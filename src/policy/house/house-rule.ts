// A house rule is a user's rule in the form of the built-in ones. docs/house-rules.md describes the contract.
import type { Level, Location } from "../../findings/finding.js";
import type { Json } from "../../json/value.js";

export const CONTRACT_VERSION = 1;

/** What the rules of each set judge. A rule's package is `semgate.<set>.<id>`. */
export const JUDGED_BY_SET = {
  house: "definitions",
  compatibility: "changes",
  advice: "samples",
  naming: "definitions",
  stability: "definitions",
  otel: "definitions",
  core: "written",
} as const;

export type HouseSet = keyof typeof JUDGED_BY_SET;
export type Judged = (typeof JUDGED_BY_SET)[HouseSet];

export type Parameter = { readonly default: Json; readonly description?: string };

export type HouseRule = {
  readonly id: string;
  readonly set: HouseSet;
  readonly title: string;
  readonly description: string;
  readonly level: Level;
  readonly avoid?: string;
  readonly prefer?: string;
  readonly parameters?: Readonly<Record<string, Parameter>>;
  /** Its `package` line. */
  readonly at: Location;
};

export type CompiledRule = HouseRule & {
  readonly entrypoint: string;
  /** The top-level keys that it can read. Missing when that could be any. */
  readonly inputKeys?: readonly string[];
  readonly dataKeys?: readonly string[];
  /** The keys of `data` that the user's own lines name, and that no package gives. */
  readonly neededData: readonly string[];
};

/** The key of `input` that holds each rule's parameters, until its entrypoint makes them `input.parameters`. */
export const PARAMETERS_BY_RULE = "parameters_by_rule";
