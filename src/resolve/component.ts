// Resolves `component`: its resource, its own scope, and the scopes that its libraries bring.
import type { Manifest } from "../definition/manifest.js";
import { type Carrier, type ComponentDefinition, IMPORT_KINDS, type Reference } from "../definition/model.js";
import { registryName } from "../definition/schema-url.js";
import { compareText } from "../json/value.js";
import { ownName } from "./group-names.js";
import type { ImpliedImport } from "./imports.js";
import { byName } from "./member.js";
import type {
  Component,
  ComponentAttribute,
  EmittedKind,
  EmittedSignal,
  Group,
  ResolvedDependency,
  Scope,
} from "./model.js";
import { isPattern, matcherOf } from "./patterns.js";
import { prefixOf, type Resolution } from "./resolution.js";
import { newerCompatible } from "./versions.js";

const EMITTED: readonly string[] = ["span", "metric", "event"] satisfies EmittedKind[];

const bare = (name: string): string => name.slice(name.lastIndexOf(":") + 1);
const keyOf = ({ kind, name }: { kind: string; name: string }): string => `${kind} ${name}`;

export class ComponentResolver {
  readonly #libraries: readonly { readonly scope: Scope; readonly via: ResolvedDependency }[];

  constructor(
    private readonly resolution: Resolution,
    private readonly definition: ComponentDefinition,
    private readonly manifest?: Manifest,
  ) {
    const all = resolution.sortedDependencies;
    const chosen = definition.libraries?.flatMap((use) => this.#library(use) ?? []) ?? all;
    const newest = new Map<string, { scope: Scope; via: ResolvedDependency }>();
    for (const via of all.filter((dependency) => chosen.includes(dependency))) {
      const { component } = via.registry;
      for (const scope of component?.scopes ?? []) {
        // A library that two others use is linked once, in its newest version.
        const earlier = newest.get(registryName(scope.schemaUrl))?.scope.schemaUrl;
        if (earlier && newerCompatible(earlier, scope.schemaUrl) === earlier) continue;
        newest.set(registryName(scope.schemaUrl), {
          scope: { ...scope, library: scope.library ?? component?.name },
          via,
        });
      }
    }
    this.#libraries = [...newest.values()].sort((a, b) => byName(a.scope, b.scope));
  }

  #library({ name, origin }: Reference): ResolvedDependency | undefined {
    const { dependencies } = this.resolution;
    const found = dependencies.find((dependency) => prefixOf(dependency) === name);
    if (found?.registry.component) return found;
    return this.resolution.report("component_invalid", origin, {
      message: found
        ? `The dependency \`${name}\` has no \`component\`.`
        : `No dependency has the name or alias \`${name}\`.`,
      help: found
        ? "Add one to its registry, or list what it emits under `emits`."
        : (this.resolution.suggest(name, () => dependencies.map(prefixOf)) ?? "List it in the manifest."),
    });
  }

  /** What the component names has to be part of the registry, so that a package of it is whole. */
  impliedImports(own: readonly Group[]): ImpliedImport[] {
    const { emits = [], resource } = this.definition;
    const defined = new Set(own.map((group) => keyOf({ kind: group.type, name: ownName(group) })));
    const named = [
      ...emits.filter(({ name }) => !isPattern(name)).map((use) => ({ ...use, kind: IMPORT_KINDS[use.kind] })),
      ...resource.entities.map((use) => ({ ...use, kind: "entity" as const })),
    ].flatMap(({ kind, ...use }) => {
      const target = this.resolution.target(use, (name) => defined.has(keyOf({ kind, name })));
      return target ? [{ ...target, kind, origin: use.origin }] : [];
    });
    const ofLibraries = this.#libraries.flatMap(({ scope, via }) =>
      scope.signals.map(({ kind, name }) => ({ kind, name, dependency: via, origin: via.declared.origin })),
    );
    return [...named, ...ofLibraries].filter((use) => !defined.has(keyOf(use)));
  }

  /** `groups` are the registry's, imported ones too, and `carriers` the resolved groups of the resource and scope. */
  resolve(groups: readonly Group[], carriers: readonly Group[]): Component {
    const { definition, manifest } = this;
    const { schemaUrl } = this.resolution;
    const { brief, note, annotations, origin, resource, scope } = definition;
    const name = definition.name ?? manifest?.name ?? scope.name ?? registryName(schemaUrl);
    const attributesOf = ({ group, values }: Carrier): ComponentAttribute[] => {
      const fixed = new Map([...values].map(([written, value]) => [bare(written), value]));
      const attributes = carriers.find(({ id }) => id === group.id)?.attributes ?? [];
      return attributes.map((attribute) => ({
        ...attribute,
        value: values.get(attribute.name) ?? fixed.get(attribute.name),
      }));
    };
    const signals = signalsAmong(groups);
    const libraries = this.#libraries.map(({ scope: theirs }) => {
      const keys = new Set(theirs.signals.map(keyOf));
      return { ...theirs, signals: signals.filter((signal) => keys.has(keyOf(signal))) };
    });
    const own: Scope = {
      name: scope.name ?? name,
      version: scope.version ?? manifest?.version,
      schemaUrl,
      attributes: attributesOf(scope),
      signals: this.#emitted(signals, libraries),
    };
    return {
      ...{ name, brief, note, annotations, origin, stability: definition.stability ?? "stable" },
      resource: this.#resource(groups, attributesOf(resource)),
      scopes: [own, ...libraries],
    };
  }

  #emitted(signals: readonly EmittedSignal[], libraries: readonly Scope[]): EmittedSignal[] {
    const theirs = new Set(libraries.flatMap((scope) => scope.signals));
    const unclaimed = signals.filter((signal) => !theirs.has(signal));
    if (!this.definition.emits) return unclaimed;
    const chosen = new Set<EmittedSignal>();
    for (const use of this.definition.emits) {
      const kind = IMPORT_KINDS[use.kind];
      const candidates = (isPattern(use.name) ? unclaimed : signals).filter((signal) => signal.kind === kind);
      const fits = matcherOf(bare(use.name));
      const matched = candidates.filter(({ name }) => name === use.name || fits(name));
      for (const signal of matched) chosen.add(signal);
      if (matched.length === 0) this.#reportMissing(use, kind, candidates);
    }
    return signals.filter((signal) => chosen.has(signal));
  }

  #resource(groups: readonly Group[], listed: readonly ComponentAttribute[]): Component["resource"] {
    const known = groups.filter(({ type }) => type === "entity").map((group) => ({ name: ownName(group), group }));
    const entities = this.definition.resource.entities.flatMap(
      (use) => known.find(({ name }) => name === bare(use.name)) ?? this.#reportMissing(use, "entity", known) ?? [],
    );
    const attributes = new Map<string, ComponentAttribute>();
    for (const attribute of entities.sort(byName).flatMap(({ group }) => group.attributes)) {
      const { role, requirement_level } = attribute.fields;
      const fields = {
        ...attribute.fields,
        requirement_level: role === "identifying" ? "required" : requirement_level,
      };
      if (attributes.get(attribute.name)?.fields.requirement_level !== "required")
        attributes.set(attribute.name, { ...attribute, fields });
    }
    for (const attribute of listed) {
      const base = attributes.get(attribute.name);
      const fields = base ? { ...base.fields, ...attribute.mentions[0]?.fields } : attribute.fields;
      attributes.set(attribute.name, { ...attribute, fields });
    }
    return {
      entities: [...new Set(entities.map(({ name }) => name))],
      attributes: [...attributes.values()].sort(byName),
    };
  }

  #reportMissing(use: Reference, kind: string, candidates: readonly { name: string }[]): undefined {
    const offered = this.resolution.dependencies.flatMap(({ registry }) => registry.groups);
    const known = () => [
      ...candidates.map(({ name }) => name),
      ...offered.filter(({ type }) => type === kind).map(ownName),
    ];
    return this.resolution.reportUnknown("component_invalid", use, known, {
      message: `The component names \`${use.name}\`, but there is no such ${kind}.`,
      help: isPattern(use.name)
        ? "A pattern chooses among what the registry defines or imports, and no library emits."
        : "Define it, or add the registry that does to the manifest's dependencies.",
    });
  }
}

/** The signals among `groups` that can be emitted, each once. */
export function signalsAmong(groups: readonly Group[]): EmittedSignal[] {
  const signals = groups
    .filter(({ type }) => EMITTED.includes(type))
    .map((group) => ({ kind: group.type as EmittedKind, name: ownName(group), group }));
  return [...new Map(signals.map((signal) => [keyOf(signal), signal])).values()].sort((a, b) =>
    compareText(keyOf(a), keyOf(b)),
  );
}
