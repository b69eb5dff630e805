import type { Origin, Reference } from "../definition/model.js";
import { type ProblemId, type ProblemText, problemAt } from "../definition/problems.js";
import { registryName } from "../definition/schema-url.js";
import type { Finding } from "../findings/finding.js";
import { didYouMean } from "../findings/suggest.js";
import { compareText } from "../json/value.js";
import type { DependencyUse, Group, ImportOutcome, NarrowingOutcome, Registry, ResolvedDependency } from "./model.js";
import { upgrades } from "./versions.js";

/** Comparing a name with every other is slow, and after this many misses a dependency is missing, not a letter. */
const MAX_SUGGESTIONS = 100;

/** A name, and the dependency that its prefix chose. */
export type Target = { readonly name: string; readonly dependency?: ResolvedDependency };

/** The prefix that stands for a dependency in references. */
export function prefixOf({ declared, registry }: ResolvedDependency): string {
  return declared.alias ?? declared.name ?? registry.manifest?.name ?? registryName(registry.schemaUrl);
}

/** What the steps of resolving one registry share. */
export class Resolution {
  readonly findings: Finding[] = [];
  readonly uses: DependencyUse[] = [];
  readonly imports: ImportOutcome[] = [];
  readonly shadowed: Group[] = [];
  readonly narrowings: NarrowingOutcome[] = [];
  /** By schema URL, so that the manifest's order decides nothing. */
  readonly sortedDependencies: readonly ResolvedDependency[];
  readonly upgradeOf: (schemaUrl: string) => Registry | undefined;
  readonly #reported = new Set<string>();
  readonly #explained = new Set<string>();
  #suggestions = 0;

  constructor(
    readonly schemaUrl: string,
    readonly dependencies: readonly ResolvedDependency[],
    private readonly lostTexts: readonly string[],
    private readonly onStep?: (step: string) => void,
  ) {
    this.sortedDependencies = dependencies.toSorted((a, b) => compareText(a.registry.schemaUrl, b.registry.schemaUrl));
    this.upgradeOf = upgrades(dependencies);
  }

  /** Reports once a place, however many groups inherit the mistake. */
  report(id: ProblemId, origin: Origin, text: ProblemText): undefined {
    const key = JSON.stringify([id, origin.file.source.label, origin.path, text.message]);
    if (!this.#reported.has(key)) this.findings.push(problemAt(id, origin, text));
    this.#reported.add(key);
  }

  /** Reports a name that nothing defines, unless a part of a file that has its own error may define it. */
  reportUnknown(
    id: ProblemId,
    { name, origin }: Reference,
    known: () => Iterable<string>,
    text: ProblemText,
  ): undefined {
    if (this.lostTexts.some((lost) => lost === "" || lost.includes(name))) return;
    this.report(id, origin, { ...text, help: this.suggest(name, known) ?? text.help });
  }

  suggest(name: string, known: () => Iterable<string>): string | undefined {
    return this.#suggestions++ < MAX_SUGGESTIONS ? didYouMean(name, known()) : undefined;
  }

  explain(step: string): void {
    if (!this.onStep || this.#explained.has(step)) return;
    this.#explained.add(step);
    this.onStep(`${this.schemaUrl}: ${step}`);
  }

  /** Splits `otel:client.address`. A name that exists with its colon is no prefixed one. */
  target({ name, origin }: Reference, exists: (name: string) => boolean): Target | undefined {
    const colon = name.lastIndexOf(":");
    if (colon < 0 || exists(name)) return { name };
    const [prefix, bare] = [name.slice(0, colon), name.slice(colon + 1)];
    const named = this.sortedDependencies.filter((candidate) => prefixOf(candidate) === prefix);
    const [dependency, other] = named;
    if (dependency && !other) return { name: bare, dependency };
    const prefixes = this.sortedDependencies.map(prefixOf);
    const listed = prefixes.length > 0 ? `The prefixes are ${prefixes.join(", ")}.` : "List it in the manifest.";
    return this.report("reference_unknown_registry", origin, {
      message: `${other ? "More than one" : "No"} dependency has the name or alias \`${prefix}\`.`,
      help: other ? "Give each an `alias` in the manifest." : (didYouMean(prefix, prefixes) ?? listed),
    });
  }

  /** The dependencies in which to look for a target. */
  searchedFor({ dependency }: Target): readonly ResolvedDependency[] {
    return dependency ? [dependency] : this.sortedDependencies;
  }
}
