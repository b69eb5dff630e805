import path from "node:path";
import { locate } from "../document/locate.js";
import { locatePart } from "../document/locate-part.js";
import { writeAtomically } from "../files/write.js";
import type { Finding } from "../findings/finding.js";
import { builtInFindings } from "../gate/built-in-findings.js";
import { type Configured, type GateRun, runGate, type ValidateOptions } from "../gate/validate.js";
import type { Registry } from "../resolve/model.js";
import { scratchFolder } from "../source/scratch.js";
import { countFindings } from "../verdict/report.js";
import { allRules } from "../verdict/rules.js";
import { fitsPattern } from "../verdict/waivers.js";
import type { PackageFiles } from "./package.js";

/** What is only advice while a registry is written, and an error once others are to depend on it. */
const PUBLISHING_LEVELS = { dependency_unused: "violation" } as const;

/** The findings of the rules that every package has to pass, beyond the core set. */
export async function packagingFindings(registry: Registry): Promise<Finding[]> {
  const levels: Readonly<Record<string, Finding["level"]>> = PUBLISHING_LEVELS;
  const { findings } = await builtInFindings(registry, { sets: ["naming", "stability"] });
  return findings.map((finding) => ({ ...finding, level: levels[finding.id] ?? finding.level }));
}

/**
 * The gate before publishing. A public `edition` is what its readers compare with the one before, so compatibility is
 * judged on it rather than on the sources: to make something private is to remove it.
 */
export async function judgeRelease(
  options: ValidateOptions,
  edition?: PackageFiles,
  configured?: Configured,
): Promise<GateRun> {
  const { baseline, waivers, accepted, failOn, source } = options;
  const rules = { ...PUBLISHING_LEVELS, ...options.rules };
  const sources = await runGate({ ...options, rules, baseline: edition ? undefined : baseline }, configured);
  if (!edition || baseline === undefined || !sources.registry) return sources;

  const staged = scratchFolder();
  for (const [file, text] of Object.entries(edition)) writeAtomically(path.join(staged, file), text);
  const isCompared = (pattern: string): boolean =>
    [...allRules(), ...(sources.house?.all ?? [])].some(
      ({ id, set }) => set === "compatibility" && fitsPattern(pattern, id),
    );
  const compared = await runGate(
    {
      ...{ registry: staged, baseline, accepted, failOn, source, ruleSets: ["compatibility"] },
      rules: Object.fromEntries(Object.entries(rules).filter(([id]) => isCompared(id))),
      waivers: waivers?.filter(({ rule }) => isCompared(rule)),
    },
    { house: sources.house },
  );
  const { registry } = sources;
  const inSources = compared.report.findings.map((finding) => ({
    ...finding,
    location:
      (finding.subject.kind === "component"
        ? locatePart(registry, ["component", "self"])
        : locate(registry, finding.subject)) ??
      (finding.location?.baseline && finding.location),
  }));
  const findings = [...sources.report.findings, ...inSources];
  const summary = {
    ...compared.report.summary,
    registry: sources.report.summary.registry,
    counts: countFindings(findings),
  };
  const passed = sources.report.passed && compared.report.passed;
  return { ...compared, report: { ...compared.report, passed, findings, summary } };
}
