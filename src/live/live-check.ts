import { sha256 } from "../files/cache.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn } from "../json/value.js";
import { type FailOn, fails } from "../verdict/report.js";
import type { RuleLevels } from "../verdict/rules.js";
import type { Waiver } from "../verdict/waivers.js";
import { type AdviceOptions, loadAdvisors } from "./advice/advisors.js";
import { asWeaverSees } from "./advice/definitions.js";
import { adviceModifier, type FindingFilter, type LevelOverride, type Modifier } from "./advice/modifiers.js";
import type { CheckedRegistry } from "./checked-registry.js";
import { type Batch, Checker, type Observer } from "./checker.js";
import { CoverageTally } from "./coverage/coverage-tally.js";
import { type Expectations, judgeCoverage, listedSignals } from "./coverage/expectations.js";
import { STDIN_LABEL } from "./input/parser.js";
import type { MatcherCounts } from "./match/match.js";
import { type LiveReport, liveReport } from "./report.js";
import { nameSuggester } from "./suggestions.js";
import { Excuses } from "./tally/excuses.js";
import { type Problem, runProblem } from "./tally/problem.js";
import { byImportance } from "./tally/problem-table.js";
import { ProblemTally } from "./tally/problems.js";
import { currentNames, type Statistics, StatisticsTally } from "./tally/statistics.js";

export type LiveCheckOptions = AdviceOptions &
  Expectations & {
    readonly failOn?: FailOn;
    readonly levels?: RuleLevels;
    readonly filters?: readonly FindingFilter[];
    readonly overrides?: readonly LevelOverride[];
    readonly waivers?: readonly Waiver[];
    /** The file of accepted problems. It need not exist. */
    readonly accepted?: string;
    readonly statistics?: boolean;
    readonly allowEmpty?: boolean;
    /** The most rows of a table of statistics, and the most distinct problems of a rule. */
    readonly limits?: { readonly tableRows?: number; readonly problemsPerRule?: number };
    readonly onAdvice?: Observer["onAdvice"];
    readonly onPiece?: Observer["onResult"];
    /** Called when a problem is seen for the first time. */
    readonly onProblem?: (problem: Problem) => void;
  };

export type LiveCheck = {
  /** Gives every piece of the samples its `live_check_result`, and counts it. */
  check(batch: Batch): void;
  statistics(): Statistics | null;
  matcherCounts(): readonly MatcherCounts[];
  /** Whether instrumentation scopes are shown and counted as samples of their own. */
  readonly showsScopes: boolean;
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

async function excusesOf({ waivers, accepted }: LiveCheckOptions): Promise<Excuses> {
  if (accepted === undefined) return new Excuses(waivers);
  const { AcceptedFindings } = await import("../verdict/accepted.js");
  return new Excuses(waivers, new AcceptedFindings(accepted, { ignoreMessages: true }));
}

export async function startLiveCheck(checked: CheckedRegistry, options: LiveCheckOptions = {}): Promise<LiveCheck> {
  const { asWeaver = false, failOn = "violation", allowEmpty = false, limits = {}, onAdvice, onProblem } = options;
  const { registry, v2 } = checked;
  const { definitions, runRules, advisors, match, matchers, withMatchers } = await loadAdvisors(checked, options);
  const showsScopes = withMatchers || registry.documentShape === "0.26";
  const counted = asWeaver && !withMatchers ? definitions : asWeaverSees(registry, { v2, complete: !asWeaver });
  const tally = options.statistics === false ? undefined : new StatisticsTally(currentNames(counted), limits.tableRows);
  const excuses = await excusesOf(options);
  const problems = new ProblemTally(excuses, limits.problemsPerRule);
  const listed = asWeaver ? [] : listedSignals(registry, definitions, options);
  const coverage = new CoverageTally(listed, options.minCoverage, limits.problemsPerRule);
  const suggest = nameSuggester(definitions);
  const modify = modifierOf(options);
  let pieces = 0;

  const counting: Observer = {
    onAdvice,
    onResult(piece, result) {
      if (piece.type === "instrumentation_scope" && !showsScopes && result.all_advice.length === 0) return;
      pieces++;
      tally?.add(piece, result);
    },
  };
  const grouping: Observer = {
    onAdvice(piece, advice, judgement) {
      const problem = problems.add(piece, advice, judgement);
      if (problem) onProblem?.(problem);
    },
    onResult: (piece) => coverage.add(piece, definitions),
  };
  const observers = asWeaver ? [counting] : [counting, grouping, { onResult: options.onPiece }];
  const checker = new Checker({ match, advisors, modify, observers, withScopes: !asWeaver || showsScopes });

  function withSuggestion(problem: Problem): Problem {
    const meant = problems.helpOnUnknownNames.has(problem.help) ? suggest(problem) : undefined;
    return meant === undefined ? problem : { ...problem, help: `Did you mean \`${meant}\`?` };
  }

  /** A problem points at its example in a file, or else, if it is grave, at the definition that it falls short of. */
  function withLocation(problem: Problem): Problem {
    const seenAt = problem.example?.location;
    if (seenAt && seenAt.file !== STDIN_LABEL) return { ...problem, location: seenAt };
    const isGrave = problem.level === "violation" || fails(problem, failOn);
    return { ...problem, location: isGrave ? checked.locate?.(problem.subject) : undefined };
  }

  const statistics = () => tally?.result(matchers?.counts()) ?? null;
  return {
    check: (batch) => checker.check(batch),
    statistics,
    matcherCounts: () => matchers?.counts() ?? [],
    showsScopes,
    report(failures = []) {
      const covered = coverage.result();
      const ofRun = judgeCoverage(covered, runRules).flatMap((judgement) => {
        const problem = runProblem(judgement, modify);
        return problem ? [{ ...problem, waiver: excuses.of(problem) }] : [];
      });
      const found = [...problems.problems().map(withSuggestion), ...ofRun].map(withLocation);
      const notices = excuses.notices().flatMap((notice) => {
        const level = getOwn(options.levels ?? {}, notice.id) ?? notice.level;
        return level === "off" ? [] : [{ ...notice, level, count: 1 }];
      });
      const facts = {
        fail_on: failOn,
        registry: registry.checkout.location,
        registry_digest: sha256(stringifyJson(definitions)),
        checked: pieces,
        failures,
        allow_empty: allowEmpty,
      };
      return liveReport([...found, ...notices].sort(byImportance), facts, statistics(), covered);
    },
  };
}
