import type { Finding, Location } from "../findings/finding.js";
import { isFixable } from "../findings/fixable.js";
import { loadRegistry } from "../resolve/load-registry.js";
import type { Registry } from "../resolve/model.js";
import type { SourceOptions } from "../source/checkout.js";
import { kept } from "../source/kept.js";
import { openBaseline } from "../source/open-baseline.js";
import { openLocation } from "../source/open-location.js";
import type { Compared } from "../verdict/baseline-stamp.js";
import type { HouseRules, HouseSettings } from "../verdict/house-rules.js";
import { houseRulesOf } from "../verdict/open-house-rules.js";
import {
  countFindings,
  type FailOn,
  fails,
  type Report,
  type ReportFinding,
  type VersionVerdict,
} from "../verdict/report.js";
import { DEFAULT_RULE_SETS, type RuleParameters, type RuleSet } from "../verdict/rules.js";
import { inReadingOrder, type Scales, type WasJudged, weigh } from "../verdict/weigh.js";
import { loadBaseline } from "./baseline.js";
import { builtInFindings } from "./built-in-findings.js";
import { coreFindings } from "./core.js";
import { type CustomOptions, customFindings, possibleIds, startCustomPolicies } from "./custom-findings.js";
import { judgedBy, refuseUnknownRules } from "./rule-ids.js";

export type ValidateOptions = Scales &
  CustomOptions & {
    /** A folder, a file, an archive or a URL. */
    readonly registry: string;
    /** A location, a git ref of the repository that holds the registry, or `latest`. */
    readonly baseline?: string;
    /** All but `otel` when left out. */
    readonly ruleSets?: readonly RuleSet[];
    readonly parameters?: RuleParameters;
    /** `violation` when left out. */
    readonly failOn?: FailOn;
    /** Makes violations of the warnings about definitions. */
    readonly future?: boolean;
    readonly followSymlinks?: boolean;
    readonly includeUnreferenced?: boolean;
    /** Receives each decision about a dependency, in words. */
    readonly explainResolution?: (step: string) => void;
    readonly source?: SourceOptions;
    /** Texts to judge in place of the files at these absolute paths. */
    readonly unsaved?: ReadonlyMap<string, string>;
  };

/** A report with what the commands need around it. */
export type GateRun = {
  readonly report: Report;
  /** Missing when the registry could not be resolved, and so was not judged. */
  readonly registry?: Registry;
  /** In place of `registry`: the part of it that could be resolved. */
  readonly draft?: Registry;
  readonly wasJudged: WasJudged;
  readonly compared?: Compared;
  readonly house?: HouseRules;
  baseline(): Promise<Registry | undefined>;
};

const asViolation = (finding: Finding): Finding =>
  finding.level === "improvement" ? { ...finding, level: "violation" } : finding;

/** What the configuration says of the rule ids in it. */
export type Configured = Pick<HouseSettings, "parameterLocations"> & {
  /** Where each key of `rules` is written. */
  readonly ruleLocations?: ReadonlyMap<string, Location>;
  /** `rules` may name the findings of these policies too. */
  readonly live_check?: { readonly advice_policies?: string };
  /** The house rules of an earlier run on the same definitions. Only those on changes run again. */
  readonly house?: HouseRules;
};

export async function runGate(
  options: ValidateOptions,
  { ruleLocations, parameterLocations, live_check, house: earlier }: Configured = {},
): Promise<GateRun> {
  const { source = {}, ruleSets: sets = DEFAULT_RULE_SETS, failOn = "violation", parameters } = options;
  const { memory } = source;
  const loadOptions = {
    ...source,
    followSymlinks: options.followSymlinks,
    includeUnreferenced: options.includeUnreferenced,
  };
  const checkout = await openLocation(options.registry, source);
  const { baseline: given } = options;
  const previous =
    given === undefined
      ? undefined
      : await kept(source, ["baseline", given], (it) => openBaseline(given, checkout, it));
  const reportOf = (passed: boolean, findings: ReportFinding[], version?: VersionVerdict): Report => {
    const fixable = (registry && checkout.isLocal && findings.filter(isFixable).length) || undefined;
    const compared = { registry: checkout.location, baseline: previous?.location, version };
    return {
      format_version: 1,
      passed,
      findings,
      summary: { counts: countFindings(findings), fixable, fail_on: failOn, ...compared },
    };
  };

  const { loaded: custom } = await startCustomPolicies(checkout, options, source);
  const {
    registry,
    draft,
    findings: problems,
  } = await loadRegistry(checkout, { ...loadOptions, explain: options.explainResolution, unsaved: options.unsaved });
  if (!registry) {
    await custom;
    const more = draft && sets.includes("core") ? await coreFindings(draft, { memory }) : [];
    return {
      report: reportOf(false, inReadingOrder([...problems, ...more])),
      draft,
      wasJudged: () => false,
      baseline: async () => undefined,
    };
  }
  const baseline = previous && (await loadBaseline(previous, loadOptions));
  const aboutDefinitions = [...problems, ...(sets.includes("core") ? await coreFindings(registry, { memory }) : [])];
  const settings = { ...options, parameterLocations, advicePolicies: live_check?.advice_policies };
  const house = options.skipPolicies
    ? undefined
    : (earlier ?? (await houseRulesOf(await custom, settings, { source })));
  const onlyChanges = earlier !== undefined;
  const builtIn = await builtInFindings(registry, {
    sets,
    parameters,
    rules: options.rules,
    baseline,
    memory,
    house,
    onlyChanges,
  });
  const own = await customFindings(await custom, registry, baseline, options, source);

  const named = [
    ...Object.keys(options.rules ?? {}).map((id) => ({ id, location: ruleLocations?.get(id) })),
    ...(options.waivers ?? []).map(({ rule, location }) => ({ id: rule, location })),
  ];
  const policies = [options.policies ?? [], live_check?.advice_policies ?? []].flat();
  await refuseUnknownRules(named, [...own.findings, ...(house?.all ?? [])], () =>
    kept(source, ["the policies' ids", ...policies], (it) => possibleIds(checkout, policies, it)),
  );
  const wasJudged = judgedBy({
    sets,
    hasBaseline: baseline !== undefined,
    levels: options.rules,
    custom: own.isComplete,
    house: house?.all.filter(({ set }) => !onlyChanges || set === "compatibility"),
  });
  const found = [
    ...(options.future ? aboutDefinitions.map(asViolation) : aboutDefinitions),
    ...builtIn.findings,
    ...own.findings,
  ];
  const compared = previous && { checkout: previous, version: builtIn.version?.baseline };
  const findings = await weigh(found, options, wasJudged, compared);
  const passed = !findings.some((finding) => fails(finding, failOn));
  return {
    report: reportOf(passed, findings, builtIn.version),
    registry,
    wasJudged,
    compared,
    house,
    baseline: async () => baseline?.registry(),
  };
}

/** Judges a registry, and its changes since a baseline. Throws a SemgateError when it cannot. */
export async function validate(options: ValidateOptions & { readonly configured?: Configured }): Promise<Report> {
  return (await runGate(options, options.configured)).report;
}
