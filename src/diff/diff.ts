import { namespacesOf } from "../document/namespaces.js";
import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { resolveBaseline } from "../gate/baseline.js";
import { compareText } from "../json/value.js";
import { type LoadOptions, loadRegistry } from "../resolve/load-registry.js";
import type { Registry } from "../resolve/model.js";
import type { Checkout, SourceOptions } from "../source/checkout.js";
import { openBaseline } from "../source/open-baseline.js";
import { openLocation } from "../source/open-location.js";
import { type HouseOptions, openHouseRules } from "../verdict/open-house-rules.js";
import { type Comparison, type Diff, type NamespacePages, narrowDiff } from "./change.js";
import { type CompareOptions, compareRegistries } from "./compare-registries.js";

export type DiffOptions = Pick<CompareOptions, "locateAll"> &
  HouseOptions & {
    /** A folder, a file, an archive or a URL. */
    readonly registry: string;
    /** Locations or git refs, the oldest first. `releases` stands for every release tag of the registry's repository. */
    readonly baselines: readonly string[] | "releases";
    /** Keep only these namespaces and those under them. */
    readonly namespaces?: readonly string[];
    readonly followSymlinks?: boolean;
    readonly includeUnreferenced?: boolean;
    readonly source?: SourceOptions;
  };

/** The registry has errors, so there is nothing to compare. */
export class InvalidRegistry extends SemgateError {
  constructor(
    location: string,
    readonly findings: readonly Finding[],
  ) {
    super(`${location} cannot be resolved. ${findings[0]?.message ?? ""}`.trim(), { location: findings[0]?.location });
  }
}

/** One at a time, so that a long history holds few registries in memory. */
async function* loadBaselines(checkout: Checkout, baselines: DiffOptions["baselines"], options: LoadOptions) {
  const areTags = baselines === "releases";
  const names = areTags
    ? await (await import("../source/git/open-own-ref.js")).releaseTags(checkout, options)
    : baselines;
  for (const name of names) {
    const opened = await openBaseline(areTags ? `git:${name}` : name, checkout, options);
    if (!opened) continue;
    try {
      yield await resolveBaseline({ ...opened, location: areTags ? name : opened.location }, options);
    } catch (error) {
      // Nobody can mend an old release, and nobody chose this one.
      if (!areTags || name === names.at(-1) || !(error instanceof SemgateError)) throw error;
      options.notify?.(`The history leaves out ${name}. ${error.message}`);
    }
  }
}

function namespacePages({ namespaces }: Registry, comparisons: readonly Comparison[]): NamespacePages[] {
  const all = new Map<string, NamespacePages>();
  for (const { changes } of comparisons) for (const { namespace: name } of changes) all.set(name, { name });
  for (const { name, migration_guide, revision_history } of namespaces) {
    const asks = migration_guide?.enabled || revision_history?.enabled;
    if (asks || all.has(name)) all.set(name, { name, migration_guide, revision_history });
  }
  return [...all.values()].sort((a, b) => compareText(a.name, b.name));
}

function narrowed(whole: Diff, wanted: readonly string[], registry: Registry): Diff {
  const isWithin = (name: string, outer: string): boolean => `${name}.`.startsWith(`${outer}.`);
  const known = [...whole.namespaces, ...namespacesOf(registry)].map(({ name }) => name);
  const unknown = wanted.find((outer) => !known.some((name) => isWithin(name, outer)));
  if (unknown === undefined) return narrowDiff(whole, (name) => wanted.some((outer) => isWithin(name, outer)));
  const outer = known.find((name) => isWithin(unknown, name));
  throw new SemgateError(`The registry has no namespace \`${unknown}\`.`, {
    help: outer ? `Choose \`${outer}\`, or define this one under \`namespaces\`.` : didYouMean(unknown, known),
  });
}

/** What changed from the first baseline to the registry; with several baselines, also from each to the next. */
export async function diff(options: DiffOptions): Promise<Diff> {
  const { source = {}, followSymlinks, includeUnreferenced } = options;
  const loadOptions = { ...source, followSymlinks, includeUnreferenced };
  const checkout = await openLocation(options.registry, source);
  const { registry, findings } = await loadRegistry(checkout, loadOptions);
  if (!registry)
    throw new InvalidRegistry(
      checkout.location,
      findings.filter(({ level }) => level === "violation"),
    );

  const house = await openHouseRules(options, { registry: checkout, source });
  const how = { locateAll: options.locateAll, house };
  const steps: Comparison[] = [];
  let oldest: Registry | undefined;
  let previous: Registry | undefined;
  for await (const baseline of loadBaselines(checkout, options.baselines, loadOptions)) {
    if (previous) steps.unshift(await compareRegistries(baseline, previous, how));
    oldest ??= baseline;
    previous = baseline;
  }
  const overall = await compareRegistries(registry, oldest, how);
  const history = steps.length > 0 ? [await compareRegistries(registry, previous, how), ...steps] : undefined;
  const namespaces = namespacePages(registry, [overall, ...(history ?? [])]);
  const whole: Diff = { format_version: 1, ...overall, namespaces, history };
  return options.namespaces ? narrowed(whole, options.namespaces, registry) : whole;
}
