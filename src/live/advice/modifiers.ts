import { isAtLeast, type Level } from "../../findings/finding.js";
import type { Advice } from "./advice.js";
import { nameMatcher } from "./name-glob.js";

type Scope = { readonly signal_type?: string; readonly sample_names?: readonly string[] };

/** Drops the findings in its scope that meet any one of its conditions. */
export type FindingFilter = Scope & {
  readonly exclude?: readonly string[];
  readonly min_level?: Level;
  readonly exclude_samples?: readonly string[];
};

export type LevelOverride = Scope & { readonly ids?: readonly string[]; readonly level: Level };

/** Gives the advice as it is to be reported, or nothing if it is dropped. `name` is that of the piece. */
export type Modifier = (advice: Advice, name: string | undefined) => Advice | undefined;

function scopeTest({ signal_type, sample_names = [] }: Scope) {
  const isNamed = nameMatcher(sample_names);
  return (advice: Advice, name: string | undefined): boolean =>
    (signal_type === undefined || advice.signal_type === signal_type) && (sample_names.length === 0 || isNamed(name));
}

/** The first override that applies sets the level, and filters see that level. */
export function adviceModifier(filters: readonly FindingFilter[], overrides: readonly LevelOverride[]): Modifier {
  if (filters.length + overrides.length === 0) return (advice) => advice;
  const levels = overrides.map((override) => ({ ...override, inScope: scopeTest(override) }));
  const drops = filters.map((filter): ((advice: Advice, name: string | undefined) => boolean) => {
    const { exclude = [], min_level = "information", exclude_samples = [] } = filter;
    const inScope = scopeTest(filter);
    const isExcluded = nameMatcher(exclude_samples);
    return (advice, name) =>
      inScope(advice, name) && (exclude.includes(advice.id) || !isAtLeast(advice.level, min_level) || isExcluded(name));
  });
  return (given, name) => {
    const override = levels.find(({ ids, inScope }) => (ids?.includes(given.id) ?? true) && inScope(given, name));
    const advice = override ? { ...given, level: override.level } : given;
    return drops.some((isDropped) => isDropped(advice, name)) ? undefined : advice;
  };
}
