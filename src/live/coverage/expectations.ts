// Which signals a run has to bring.
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { getOwn } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { Judgement } from "../advice/advice.js";
import type { BuiltInAdvice } from "../advice/built-in.js";
import type { Definitions } from "../advice/definitions.js";
import { nameMatcher } from "../advice/name-glob.js";
import type { Coverage, SignalCoverage } from "./coverage.js";
import { coverableSignals } from "./coverage-tally.js";

export type Expectations = {
  /** Patterns of signal names, each with `span:`, `metric:` or `event:` before it if it means only one kind. */
  readonly expect?: readonly string[];
  /** The percentage of the expected signals that is enough. */
  readonly minCoverage?: number;
};

type Signal = ReturnType<typeof coverableSignals>[number];

const isOptIn = ({ requirement_level }: Signal): boolean => requirement_level === "opt_in";

/** A wildcard passes over signals that are sent only on request, unless it finds no others. */
function signalsFitting(pattern: string, signals: readonly Signal[]): Signal[] {
  const [, kind, glob = pattern] = /^(span|metric|event):(.*)$/s.exec(pattern) ?? [];
  const fits = nameMatcher([glob]);
  const found = signals.filter((signal) => (kind ?? signal.kind) === signal.kind && fits(signal.name));
  if (found.length > 0) return found.every(isOptIn) ? found : found.filter((signal) => !isOptIn(signal));
  const names = signals.map(({ name }) => name);
  throw new SemgateError(`The expected \`${pattern}\` names no ${kind ?? "span, metric or event"} of the registry.`, {
    help: didYouMean(glob, names) ?? "A pattern looks like `shop.*`. Deprecated signals are never expected.",
  });
}

function expectedSignals(signals: Signal[], registry: Registry, definitions: Definitions, wishes: Expectations) {
  const { expect = [], minCoverage } = wishes;
  if (expect.length > 0) return expect.flatMap((pattern) => signalsFitting(pattern, signals));
  const usual = signals.filter((signal) => !isOptIn(signal));
  if (!registry.component) return minCoverage === undefined ? [] : usual;
  const emitted = new Set(
    registry.component.scopes
      .flatMap((scope) => scope.signals)
      .map(({ kind, name }) => `${kind} ${getOwn(definitions[kind], name)?.refines ?? name}`),
  );
  return usual.filter(({ kind, name }) => emitted.has(`${kind} ${name}`));
}

/** Every signal that coverage lists, and whether it is expected. Refuses wishes that nothing could meet or miss. */
export function listedSignals(
  registry: Registry,
  definitions: Definitions,
  wishes: Expectations,
): Pick<SignalCoverage, "kind" | "name" | "expected">[] {
  const { minCoverage } = wishes;
  if (minCoverage !== undefined && !(minCoverage === 0 || (minCoverage >= 1 && minCoverage <= 100))) {
    throw new SemgateError(`The minimum coverage is a percentage from 1 to 100, or 0; not ${minCoverage}.`);
  }
  const signals = coverableSignals(definitions);
  const expected = new Set(expectedSignals(signals, registry, definitions, wishes));
  if (minCoverage && expected.size === 0) {
    throw new SemgateError("A minimum coverage is set, but the registry has no span, metric or event to expect.");
  }
  return signals.map((signal) => ({
    kind: signal.kind,
    name: signal.name,
    expected: expected.has(signal) || undefined,
  }));
}

/** What the rules say of the run as a whole. */
export function judgeCoverage(
  { signals, minimum }: Coverage,
  rules: Pick<BuiltInAdvice, "judge">,
): readonly Judgement[] {
  const expected = signals
    .filter((each) => each.expected)
    .map(({ kind, name, count }) => ({ kind, name, seen: count > 0 }));
  if (expected.length === 0) return [];
  return rules.judge([JSON.stringify({ sample: {}, match: {}, run: { expected, minimum } })])[0] ?? [];
}

/** The rules whose findings are about a whole run, and so cannot be added up from its parts. */
export const isAboutRun = ({ id }: { readonly id: string }): boolean =>
  id === "expected_signal_not_seen" || id === "coverage_too_low";
