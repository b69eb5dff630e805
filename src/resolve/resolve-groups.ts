import type { Manifest } from "../definition/manifest.js";
import type { DefinitionFile } from "../definition/model.js";
import { compareText } from "../json/value.js";
import { withAssociations } from "./associations.js";
import { Inheritance } from "./inheritance.js";
import { listedMembers } from "./member.js";
import type { Group, Registry } from "./model.js";
import { resolveReferences } from "./references.js";
import type { Resolution } from "./resolution.js";

type Settings = Pick<Registry, "manifest" | "documentShape"> & {
  readonly includeUnreferenced?: boolean;
  readonly isBaseline?: boolean;
};

async function componentResolver(resolution: Resolution, files: readonly DefinitionFile[], manifest?: Manifest) {
  const [first, ...others] = files.flatMap(({ component }) => component ?? []);
  if (!first) return undefined;
  for (const { origin } of others) {
    resolution.report("component_invalid", origin, {
      message: `A registry describes one component, and ${first.origin.file.source.label} has one already.`,
      help: "Join the two, or give each a registry of its own.",
    });
  }
  const { ComponentResolver } = await import("./component.js");
  return {
    resolver: new ComponentResolver(resolution, first, manifest),
    carriers: [first.resource.group, first.scope.group],
  };
}

/** The steps from a registry's definitions to its groups. Problems go to `resolution`, and the rest is resolved. */
export async function resolveGroups(
  resolution: Resolution,
  files: readonly DefinitionFile[],
  { manifest, documentShape, isBaseline, includeUnreferenced = false }: Settings,
): Promise<Pick<Registry, "groups" | "internalGroups" | "roots" | "component">> {
  const { resolver, carriers = [] } = (await componentResolver(resolution, files, manifest)) ?? {};
  const definitions = [...files.flatMap((file) => file.groups), ...carriers];
  const embedded = definitions.some(({ embeds }) => embeds?.length)
    ? (await import("./embed.js")).embeddedMembers(resolution, definitions)
    : undefined;

  let defined: Set<string> | undefined;
  const exists = (name: string): boolean => {
    defined ??= new Set(
      definitions.flatMap(({ attributes }) => attributes.flatMap((entry) => (entry.type ? [entry.name] : []))),
    );
    return defined.has(name) || resolution.dependencies.some(({ registry }) => registry.roots.has(name));
  };
  const listed = new Map(
    definitions.map((group) => [group, [...listedMembers(resolution, group, exists), ...(embedded?.get(group) ?? [])]]),
  );
  const inheritance = new Inheritance(resolution, listed);
  const open = definitions.map((group) => inheritance.open(group)).filter((group) => group !== undefined);
  const { groups: resolved, roots } = resolveReferences(resolution, open);
  const isCarrier = ({ origin }: Group): boolean => carriers.some((carrier) => carrier.origin === origin);
  const own = resolved.filter((group) => !isCarrier(group));

  const imports = files.flatMap((file) => file.imports);
  const implied = resolver?.impliedImports(own) ?? [];
  const all = [...own];
  if (imports.length + implied.length > 0 || includeUnreferenced) {
    const { importGroups } = await import("./imports.js");
    all.push(...importGroups(resolution, { imports, implied, everything: includeUnreferenced, own }, roots));
  }
  const attributeImports = files.flatMap((file) => file.attributeImports);
  if (attributeImports.length > 0)
    all.push(...(await import("./import-attributes.js")).importAttributes(resolution, attributeImports, all, roots));
  const offered = all.filter(({ visibility }) => visibility !== "internal").sort((a, b) => compareText(a.id, b.id));
  const reported = resolution.findings.length;
  const groups = withAssociations(resolution, offered, documentShape === "0.26");
  // Earlier releases let a wrong association through, and the change that mends it needs its baseline.
  if (isBaseline) resolution.findings.splice(reported);
  const internalGroups = own.filter(({ visibility }) => visibility === "internal");
  return { groups, internalGroups, roots, component: resolver?.resolve(groups, resolved.filter(isCarrier)) };
}
