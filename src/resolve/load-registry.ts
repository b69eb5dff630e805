import { type Dependency, type Manifest, readManifest } from "../definition/manifest.js";
import { isStopped, problem } from "../definition/problems.js";
import { readDefinitions } from "../definition/read-definitions.js";
import { schemaUrlOf, UNKNOWN_SCHEMA_URL } from "../definition/schema-url.js";
import type { Finding } from "../findings/finding.js";
import type { Checkout, SourceOptions } from "../source/checkout.js";
import { kept } from "../source/kept.js";
import {
  cycleProblem,
  depthProblem,
  identityProblems,
  missingUrlProblems,
  staleBaselineProblem,
  versionProblems,
} from "./dependency-checks.js";
import { DependencyOpener } from "./dependency-opener.js";
import { layoutOf } from "./find-manifest.js";
import type { DocumentShape, Registry, ResolvedDependency } from "./model.js";
import { Resolution } from "./resolution.js";
import { resolveGroups } from "./resolve-groups.js";

/** What the configuration says about resolution, for every command alike. */
export type ResolveSettings = {
  readonly documentShape?: DocumentShape;
  /** Other locations for dependencies at any depth, by the schema URL that their manifests give. */
  readonly schemaUrlOverrides?: Readonly<Record<string, string>>;
};

export type LoadOptions = SourceOptions &
  ResolveSettings & {
    readonly followSymlinks?: boolean;
    /** Import everything from the dependencies. */
    readonly includeUnreferenced?: boolean;
    /** Refuse a dependency without `schema_url` in a current manifest, as Weaver does. */
    readonly requireDependencyUrls?: boolean;
    /** It is only compared with, so an association that is excluded, ambiguous or unknown does not stop it. */
    readonly isBaseline?: boolean;
    /** Take remote dependencies as they are now, whatever the lock file says. */
    readonly ignoreLock?: boolean;
    /** Other locations for the registry's direct dependencies, by the location that the manifest gives. */
    readonly replaceDependencies?: ReadonlyMap<string, string>;
    /** Texts to read in place of the definition files and manifests at these absolute paths. */
    readonly unsaved?: ReadonlyMap<string, string>;
    /** Receives each decision about a dependency's attribute or group, in words. */
    readonly explain?: (step: string) => void;
  };

export type LoadResult = {
  /** Errors, warnings and notices: violations, improvements and information. */
  readonly findings: Finding[];
  /** Missing when there is an error among the findings. */
  readonly registry?: Registry;
  /** In place of `registry`: what could be resolved, its files being the sound ones. Only for finding more errors. */
  readonly draft?: Registry;
};

/** Loads one registry and, through itself, its dependencies. */
class Loader {
  readonly #loaded = new Map<string, LoadResult>();
  readonly #opener: DependencyOpener;

  constructor(private readonly options: LoadOptions) {
    this.#opener = new DependencyOpener(options);
  }

  /** `chain` holds the schema URLs of the registries that led here, and `declared` the entry of the last. */
  async load(location: Checkout, chain: readonly string[], declared?: Dependency): Promise<LoadResult> {
    const layout = layoutOf(location);
    const findings: Finding[] = [];
    const { unsaved } = this.options;
    const manifest =
      layout.manifest && readManifest({ ...layout.manifest, text: unsaved?.get(layout.manifest.file) }, findings);
    if (layout.manifest && !manifest) return { findings };
    const named = declared?.name && schemaUrlOf(declared.name, declared.version ?? "unknown");
    const schemaUrl = manifest?.schemaUrl ?? declared?.schemaUrl ?? (named || UNKNOWN_SCHEMA_URL);
    const cycle = declared && cycleProblem(declared, chain, schemaUrl);
    if (cycle) return { findings: [cycle] };
    if (manifest?.resolvedRegistryUri !== undefined) return this.#package(layout.checkout, manifest, findings);
    const dependencies = !manifest
      ? []
      : chain.length === 0
        ? await this.#directDependencies(layout.checkout, manifest, findings)
        : await this.#dependencies(layout.checkout, manifest, [...chain, schemaUrl], findings);

    const { checkout, isSingleFile: only } = layout;
    const { followSymlinks, explain, documentShape } = this.options;
    const {
      files,
      damaged,
      lost,
      findings: fileFindings,
    } = readDefinitions({ checkout, schemaUrl, only, followSymlinks, unsaved });
    // Without a dependency, every reference into it would be one more error that says nothing new.
    if (isStopped(findings)) return { findings: [...findings, ...fileFindings] };
    const resolution = new Resolution(schemaUrl, dependencies, lost, explain);
    const resolved = await resolveGroups(resolution, files, { ...this.options, manifest });
    const registry: Registry = {
      documentShape,
      checkout,
      schemaUrl,
      manifest,
      files: files.filter(({ source }) => !damaged.has(source)),
      ...resolved,
      namespaces: files.flatMap((file) => file.namespaces),
      dependencies,
      dependencyUrls: [...new Set(dependencies.map((dependency) => dependency.registry.schemaUrl))].sort(),
      uses: resolution.uses,
      imports: resolution.imports,
      shadowed: resolution.shadowed,
      narrowings: resolution.narrowings,
    };
    const all = [...findings, ...fileFindings, ...resolution.findings];
    return isStopped(all) ? { findings: all, draft: registry } : { findings: all, registry };
  }

  async #directDependencies(from: Checkout, manifest: Manifest, findings: Finding[]): Promise<ResolvedDependency[]> {
    // A baseline is kept whole.
    const keeping = this.options.isBaseline ? { ...this.options, memory: undefined } : this.options;
    const key = ["dependencies", from.path, manifest.file.source.text, keeping.offline] as const;
    const loaded = await kept(keeping, key, async (options) => {
      const [loader, problems] = [new Loader(options), [] as Finding[]];
      if (!options.ignoreLock) await loader.#opener.readLock(from, problems);
      return { dependencies: await loader.#dependencies(from, manifest, [manifest.schemaUrl], problems), problems };
    });
    for (const finding of loaded.problems) findings.push(finding);
    return loaded.dependencies;
  }

  #overrideOf({ schemaUrl }: Dependency): string | undefined {
    const overrides = Object.entries(this.options.schemaUrlOverrides ?? {});
    return overrides.find(([url]) => url.replace(/\/+$/, "") === schemaUrl)?.[1];
  }

  async #package(checkout: Checkout, manifest: Manifest, findings: Finding[]): Promise<LoadResult> {
    const resolved = await this.#opener.resolvedFile(checkout, manifest, findings);
    const { readPackage } = await import("./read-package.js");
    const registry = resolved && readPackage(checkout, manifest, resolved, findings);
    return isStopped(findings)
      ? { findings }
      : { findings, registry: registry && { ...registry, documentShape: this.options.documentShape } };
  }

  async #dependencies(
    from: Checkout,
    manifest: Manifest,
    chain: string[],
    findings: Finding[],
  ): Promise<ResolvedDependency[]> {
    const dependencies: ResolvedDependency[] = [];
    findings.push(...missingUrlProblems(manifest, this.options.requireDependencyUrls ?? false));
    for (const declared of manifest.dependencies) {
      const tooDeep = depthProblem(declared, chain);
      if (tooDeep) {
        findings.push(tooDeep);
        break;
      }
      const replaced = chain.length === 1 ? this.options.replaceDependencies?.get(declared.location) : undefined;
      const wanted = { ...declared, location: replaced ?? this.#overrideOf(declared) ?? declared.location };
      const checkout = await this.#opener.dependency(wanted, from, findings);
      if (!checkout) continue;
      const key = JSON.stringify([checkout.path, checkout.location, declared.schemaUrl]);
      const result = this.#loaded.get(key) ?? (await this.load(checkout, chain, declared));
      this.#loaded.set(key, result);
      // A dependency's warnings are its owners' business.
      const known = new Set(findings);
      for (const finding of result.findings)
        if (finding.level === "violation" && !known.has(finding)) findings.push(finding);
      if (!result.registry) continue;
      const dependency = { declared, registry: result.registry };
      if (!replaced) findings.push(...identityProblems(dependency));
      const stale = staleBaselineProblem(dependency, from);
      if (stale) findings.push(stale);
      dependencies.push(dependency);
    }
    findings.push(...versionProblems(dependencies));
    return dependencies;
  }
}

function isEmpty({ files, groups, dependencies, published, component }: Registry): boolean {
  const definesSomething = groups.length > 0 || files.some((file) => file.groups.length + file.namespaces.length > 0);
  return !definesSomething && dependencies.length === 0 && !published && !component;
}

/** Reads and resolves the registry at `checkout`. Mistakes in it are findings, all from one run, never exceptions. */
export async function loadRegistry(checkout: Checkout, options: LoadOptions = {}): Promise<LoadResult> {
  const result = await new Loader(options).load(checkout, []);
  const place = checkout.label("");
  if (options.includeUnreferenced) {
    const text = { message: "--include-unreferenced is deprecated.", help: "List what you need under `imports`." };
    result.findings.push(problem("import_unreferenced_deprecated", place, text));
  }
  if (!result.registry || !isEmpty(result.registry)) return result;
  const help = "A registry is a folder of .yaml files that start with `groups:` or `file_format: definition/2`.";
  return {
    findings: [
      ...result.findings,
      problem("registry_empty", place, { message: `${place} holds no definitions.`, help }),
    ],
  };
}
