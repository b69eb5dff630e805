import type { Manifest, PackageAdditions } from "../definition/manifest.js";
import { locationOf } from "../definition/problems.js";
import { registryVersion } from "../definition/schema-url.js";
import { attributesInAllGroups, documentV2 } from "../document/v2.js";
import { SemgateError } from "../findings/semgate-error.js";
import { splitField } from "../resolve/dependency-groups.js";
import type { Registry } from "../resolve/model.js";
import { withoutCredentials } from "../source/location.js";
import { stringifyYaml } from "../yaml/stringify.js";
import { packageModel } from "./package-model.js";
import { keyOf } from "./private-names.js";
import { type Edition, publicEdition, wholeEdition } from "./public-edition.js";
import { allSignals, nameOfSignal, record, resolvedFile, SIGNAL_LISTS, usesOf } from "./resolved-file.js";

export type PackageOptions = {
  /** Where readers find resolved.yaml; beside the manifest when left out. */
  readonly resolvedRegistryUri?: string;
  /** Leave out what is annotated private, and where the dependencies were read from. */
  readonly publicOnly?: boolean;
  /** Written into the manifest, for dependents that ask for the package by name. */
  readonly name?: string;
};

export type PackageFiles = { readonly "manifest.yaml": string; readonly "resolved.yaml": string };

export type Package = {
  readonly files: PackageFiles;
  /** The names that a public edition leaves out, and those among them that its prose still mentions. */
  readonly leftOut: readonly string[];
  readonly stillMentioned: readonly string[];
};

export function packagedManifest({ manifest, published, checkout }: Registry): Manifest {
  if (published)
    throw new SemgateError(`${checkout.location} is a package already.`, { help: "Name the registry's sources." });
  if (manifest) return manifest;
  throw new SemgateError(`${checkout.location} has no manifest, so a package of it would have no name or version.`, {
    help: "Add a manifest.yaml with `schema_url: https://example.com/schemas/1.0.0`.",
  });
}

/** Weaver refuses unknown keys in the resolved file but not in the manifest, so the additions travel there. */
function additionsOf(registry: Registry, { document, removed }: Edition): PackageAdditions | undefined {
  const attributes = [...document.registry.attributes, ...allSignals(document).flatMap(usesOf)];
  const kinds = Object.entries({ ...SIGNAL_LISTS, attribute_groups: "attribute_group" });
  const listed = new Set(
    kinds.flatMap(([list, kind]) =>
      document.registry[list as keyof typeof SIGNAL_LISTS].map((signal) => `${kind}:${nameOfSignal(signal)}`),
    ),
  );
  const groups = registry.groups.map((group) => [keyOf(group), group] as const).filter(([key]) => listed.has(key));
  const namespaces = registry.namespaces.filter(({ name }) =>
    document.registry.namespaces?.some((kept) => kept.name === name),
  );
  // An override names its attribute, which a public edition may lack.
  const isKept = (field: string): boolean => !removed.includes(splitField(field).attribute ?? "");
  const additions = {
    embedded: record(attributes.map(({ key, embedded }) => [key, embedded])),
    derived: record(
      groups.map(([key, { derived }]) => [
        key,
        derived && { ...derived, overridden: derived.overridden.filter(isKept) },
      ]),
    ),
    links: record([
      ...attributes.map(({ key }) => [`attribute:${key}`, registry.roots.get(key)?.attribute.namespace] as const),
      ...groups.map(([key, { namespace }]) => [key, namespace] as const),
    ]),
    namespaces: namespaces.length > 0 ? namespaces.map(({ origin: _origin, ...fields }) => fields) : undefined,
  };
  return Object.values(additions).some(Boolean) ? { format_version: 1, ...additions } : undefined;
}

/** The two files that Weaver and semgate read as a self-contained registry. */
export function packageRegistry(registry: Registry, options: PackageOptions = {}): Package {
  const { schemaUrl, description, stability } = packagedManifest(registry);
  const unversioned = registry.dependencies.find((each) => registryVersion(each.registry.schemaUrl) === "unknown");
  if (unversioned) {
    throw new SemgateError(
      `The dependency at ${unversioned.declared.location} has no version for the package to name.`,
      {
        location: locationOf(unversioned.declared.origin),
        help: "Give it a `schema_url` that ends in its version.",
      },
    );
  }
  const whole = documentV2(registry);
  const edition = options.publicOnly ? publicEdition(registry, whole) : wholeEdition(registry, whole);
  const { document, removed } = edition;
  const hidesPaths = options.publicOnly || registry.documentShape === "0.26";
  const dependencies = registry.dependencies.map(({ declared, registry: dependency }) => ({
    schema_url: declared.schemaUrl ?? dependency.schemaUrl,
    registry_path: hidesPaths || !declared.registryPath ? undefined : withoutCredentials(declared.registryPath),
  }));
  const manifest = {
    file_format: "manifest/2.0",
    schema_url: schemaUrl,
    name: options.name,
    description,
    dependencies: dependencies.length > 0 ? dependencies : undefined,
    stability,
    resolved_registry_uri: options.resolvedRegistryUri ?? "resolved.yaml",
    semgate: additionsOf(registry, edition),
    // A key of its own, since the first release of semgate refuses more keys under `semgate` but passes over this one.
    semgate_model: packageModel(registry, edition),
  };
  const files = {
    "manifest.yaml": stringifyYaml(manifest),
    "resolved.yaml": stringifyYaml(
      resolvedFile(registry, document, options.publicOnly ? [] : attributesInAllGroups(registry)),
    ),
  };
  const words = new Set(
    removed.length > 0
      ? Object.values(files)
          .join(" ")
          .match(/\w+(?:[.-]\w+)*/g)
      : [],
  );
  return { files, leftOut: removed, stillMentioned: removed.filter((name) => words.has(name)) };
}
