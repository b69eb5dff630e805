import { sha256 } from "../files/cache.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn } from "../json/value.js";
import { type FailOn, fails } from "../verdict/report.js";
import type { RuleLevels } from "../verdict/rules.js";
import type { Waiver } from "../verdict/waivers.js";
import { type AdviceOptions, loadAdvisors } from "./advice/advisors.js";
import { adviceModifier, type FindingFilter, type LevelOverride, type Modifier } from "./advice/modifiers.js";
import { outline } from "./advice/outline.js";
import type { CheckedRegistry } from "./checked-registry.js";
import { type Batch, Checker, type Observer } from "./checker.js";
import { STDIN_LABEL } from "./input/parser.js";
import { indexRegistry } from "./registry-index.js";
import { type LiveReport, liveReport } from "./report.js";
import { nameSuggester } from "./suggestions.js";
import type { Problem } from "./tally/problem.js";
import { byImportance } from "./tally/problem-table.js";
import { ProblemTally } from "./tally/problems.js";
import { type Statistics, StatisticsTally } from "./tally/statistics.js";

export type LiveCheckOptions = AdviceOptions & {
  readonly failOn?: FailOn;
  readonly levels?: RuleLevels;
  readonly filters?: readonly FindingFilter[];
  readonly overrides?: readonly LevelOverride[];
  readonly waivers?: readonly Waiver[];
  readonly statistics?: boolean;
  readonly allowEmpty?: boolean;
  /** The most rows of a table of statistics, and the most distinct problems of a rule. */
  readonly limits?: { readonly tableRows?: number; readonly problemsPerRule?: number };
  readonly onAdvice?: Observer["onAdvice"];
  /** Called when a problem is seen for the first time. */
  readonly onProblem?: (problem: Problem) => void;
};

export type LiveCheck = {
  /** Gives every piece of the samples its `live_check_result`, and counts it. */
  check(batch: Batch): void;
  statistics(): Statistics | null;
  /** On all that was checked so far. With `asWeaver`, repeats are not grouped and it lists no findings. */
  report(failures?: readonly string[]): LiveReport;
};

function modifierOf({ levels = {}, filters = [], overrides = [] }: LiveCheckOptions): Modifier {
  const modify = adviceModifier(filters, overrides);
  return (advice, name) => {
    const level = getOwn(levels, advice.id);
    return level === "off" ? undefined : modify(level ? { ...advice, level } : advice, name);
  };
}

export async function startLiveCheck(registry: CheckedRegistry, options: LiveCheckOptions = {}): Promise<LiveCheck> {
  const { asWeaver = false, failOn = "violation", allowEmpty = false, limits = {}, onAdvice, onProblem } = options;
  const index = indexRegistry(registry.document, !asWeaver);
  const dependencies = (registry.dependencies ?? []).map(({ name, document }) => ({
    name,
    index: indexRegistry(document),
  }));
  const outlined = outline(index, dependencies, !asWeaver);
  const statistics = options.statistics === false ? undefined : new StatisticsTally(index.current, limits.tableRows);
  const problems = new ProblemTally(options.waivers ?? [], limits.problemsPerRule);
  const suggest = nameSuggester(
    index,
    dependencies.map((dependency) => dependency.index),
  );

  function withSuggestion(problem: Problem): Problem {
    const isUnknown = problems.rulesOnUnknownNames.has(problem.id) && !problem.unlisted;
    const meant = isUnknown ? suggest(problem.subject.kind, problem.subject.name) : undefined;
    return meant === undefined ? problem : { ...problem, help: `Did you mean \`${meant}\`?` };
  }

  /** A problem points at its example in a file, or else, if it is grave, at the definition that it falls short of. */
  function withLocation(problem: Problem): Problem {
    const seenAt = problem.example?.location;
    if (seenAt && seenAt.file !== STDIN_LABEL) return { ...problem, location: seenAt };
    const isDefined = !problem.unlisted && !problems.rulesOnUnknownNames.has(problem.id);
    const isGrave = problem.level === "violation" || fails(problem, failOn);
    return { ...problem, location: isDefined && isGrave ? registry.locate?.(problem.subject) : undefined };
  }

  const grouping: Observer = {
    onAdvice(piece, advice, judgement) {
      const problem = problems.add(piece, advice, judgement);
      if (problem) onProblem?.(problem);
    },
  };
  const observers = [{ onAdvice, onResult: statistics?.add.bind(statistics) }, ...(asWeaver ? [] : [grouping])];
  const checker = new Checker(await loadAdvisors(index, outlined, options), modifierOf(options), observers);
  return {
    check: (batch) => checker.check(batch),
    statistics: () => statistics?.result() ?? null,
    report(failures = []) {
      const found = problems.problems().map((problem) => withLocation(withSuggestion(problem)));
      const facts = {
        fail_on: failOn,
        registry: registry.label,
        registry_digest: sha256(stringifyJson(outlined)),
        checked: checker.checked,
        failures,
        allow_empty: allowEmpty,
      };
      return liveReport(
        [...found, ...problems.waiverNotices()].sort(byImportance),
        facts,
        statistics?.result() ?? null,
      );
    },
  };
}
