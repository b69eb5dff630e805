import path from "node:path";
import type { Finding } from "../findings/finding.js";
import type { JsonNumber } from "../json/value.js";
import { validate } from "../schema/generated/manifest.js";
import { stabilityOf } from "./fields.js";
import { joiningFix } from "./manifest-fix.js";
import { inside, type NamespaceFields, type Origin, type SourceFile, type Stability } from "./model.js";
import { isStopped, problem, problemAt } from "./problems.js";
import { readChecked } from "./read-checked.js";
import { isSchemaUrl, registryVersion, schemaUrlOf } from "./schema-url.js";

export type Dependency = {
  readonly schemaUrl?: string;
  readonly registryPath?: string;
  readonly name?: string;
  readonly alias?: string;
  readonly version?: string;
  readonly repository?: string;
  /** Where to read it: `registry_path`, else its file in `repository`, else its schema URL. */
  readonly location: string;
  readonly origin: Origin;
};

/** What a package holds beyond Weaver's format, which has no room for it. Keys are `kind:name`. */
export type PackageAdditions = {
  readonly format_version: 1;
  readonly embedded?: Readonly<Record<string, { readonly from: string; readonly instance: string }>>;
  readonly derived?: Readonly<Record<string, { readonly ancestor: string; readonly overridden: readonly string[] }>>;
  readonly links?: Readonly<Record<string, string>>;
  readonly namespaces?: readonly NamespaceFields[];
};

export type Manifest = {
  readonly file: SourceFile;
  readonly schemaUrl: string;
  readonly name?: string;
  readonly version: string;
  /** Where the version is written. */
  readonly versionOrigin: Origin;
  readonly description?: string;
  readonly stability: Stability;
  readonly dependencies: readonly Dependency[];
  /** Undefined where the manifest does not say; a weaver_registry.yaml says no by default. */
  readonly allowExperimentalRef?: boolean;
  /** Whether it is manifest.yaml with a `schema_url`, the only form that Weaver reads without a warning. */
  readonly isCurrentForm: boolean;
  /** Whether it is a weaver_registry.yaml. */
  readonly isProposalForm: boolean;
  /** Only a package has one. */
  readonly resolvedRegistryUri?: string;
  readonly additions?: PackageAdditions;
};

type Version = string | JsonNumber;
type Texts<Key extends string> = { [Name in Key]?: string };
type WrittenDependency = Texts<"schema_url" | "registry_path" | "name" | "alias" | "repository"> & {
  version?: Version;
};
type WrittenManifest = Texts<
  "file_format" | "schema_url" | "name" | "description" | "schema_base_url" | "repository_url"
> &
  Texts<"resolved_registry_uri" | "resolved_schema_uri"> & {
    version?: Version;
    semconv_version?: Version;
    stability?: Stability | "experimental";
    dependencies?: WrittenDependency[];
    configuration?: { allow_experimental_ref?: boolean };
    semgate?: PackageAdditions;
  };

const URL_HELP = "It names the registry and ends in the version, as in https://example.com/schemas/1.0.0.";

/** The name of a version's archive in a repository that `registry publish` fills. */
export const publishedName = (name: string, version: string): string => `${name}-${version}.tar.gz`;

function checkedUrl(url: string | undefined, origin: Origin, findings: Finding[]): string | undefined {
  if (url !== undefined && !isSchemaUrl(url)) {
    findings.push(
      problemAt("manifest_invalid", origin, { message: `\`${url}\` is not a schema URL.`, help: URL_HELP }),
    );
  }
  return url?.replace(/\/+$/, "");
}

function dependencyOf(written: WrittenDependency, origin: Origin, findings: Finding[]): Dependency {
  const { name, alias, repository, registry_path: registryPath } = written;
  const schemaUrl = checkedUrl(written.schema_url, inside(origin, "schema_url"), findings);
  const version = written.version?.toString();
  const inRepository =
    repository && name && version && `${repository.replace(/\/$/, "")}/${publishedName(name, version)}`;
  const location = registryPath || inRepository || schemaUrl || "";
  if (location === "") {
    const help = "Give it a `schema_url` and a `registry_path`, or a `name`, a `version` and a `repository`.";
    findings.push(
      problemAt("manifest_invalid", origin, { message: "This dependency does not say where it is.", help }),
    );
  }
  return { schemaUrl, registryPath, name, alias, version, repository, location, origin };
}

function checkPrefixes(dependencies: readonly Dependency[], findings: Finding[]): void {
  const taken = new Set<string>();
  for (const { alias, name, repository, origin } of dependencies) {
    // Weaver lets names repeat; they only have to differ in the form that has prefixes.
    const prefix = alias ?? (repository && name);
    if (!prefix) continue;
    const text = { message: `Two dependencies are called \`${prefix}\`.`, help: "Give each an `alias` of its own." };
    if (taken.has(prefix)) findings.push(problemAt("manifest_invalid", inside(origin, alias ? "alias" : "name"), text));
    taken.add(prefix);
  }
}

function noteOldSyntax(written: WrittenManifest, top: Origin, fileName: string, findings: Finding[]): void {
  const note = (origin: Origin, message: string, help: string, fix?: Finding["fix"]): void => {
    findings.push({ ...problemAt("manifest_deprecated_syntax", origin, { message, help }), fix });
  };
  if (fileName.startsWith("registry_manifest."))
    note(top, `${fileName} is an old name.`, "Rename it to manifest.yaml.");
  const old = (["schema_base_url", "repository_url", "semconv_version", "version"] as const).filter(
    (key) => key in written,
  );
  if (written.schema_url === undefined) {
    const message = `${old.map((key) => `\`${key}\``).join(" and ")} are old keys.`;
    note(
      inside(top, old.at(-1) ?? ""),
      message,
      "Join them into one `schema_url`.",
      joiningFix(old, top.file.schemaUrl, written.dependencies),
    );
  }
  if (written.resolved_registry_uri === undefined && written.resolved_schema_uri !== undefined) {
    note(inside(top, "resolved_schema_uri"), "`resolved_schema_uri` is an old key.", "Use `resolved_registry_uri`.");
  }
}

/** Reads a manifest in any of its forms. What is wrong goes to `findings`; with an error there is no result. */
export function readManifest(
  place: { file: string; label: string; text?: string },
  findings: Finding[],
): Manifest | undefined {
  const read = readChecked(place, validate, findings);
  if (!read) return undefined;
  const written = read.value as WrittenManifest;
  const baseKey = written.schema_base_url === undefined ? "repository_url" : "schema_base_url";
  const versionKey = written.semconv_version === undefined ? "version" : "semconv_version";
  const [base, oldVersion] = [written[baseKey], written[versionKey]];
  const joined = base && oldVersion !== undefined ? schemaUrlOf(base, String(oldVersion)) : undefined;
  const url = written.schema_url ?? joined;
  if (url === undefined) {
    const text = { message: "The manifest has no `schema_url`.", help: URL_HELP };
    findings.push(problem("manifest_invalid", read.source.locate([]), text));
    return undefined;
  }
  const own: Finding[] = [];
  const schemaUrl = url.replace(/\/+$/, "");
  const file = { ...read, provenance: place.label, schemaUrl };
  const top = { file, path: [] };
  const fileName = path.basename(place.file).toLowerCase();
  const isProposalForm = fileName.startsWith("weaver_registry.");
  checkedUrl(url, inside(top, written.schema_url ? "schema_url" : baseKey), own);
  noteOldSyntax(written, top, fileName, own);
  const dependencies = (written.dependencies ?? []).map((entry, index) =>
    dependencyOf(entry, inside(top, "dependencies", index), own),
  );
  checkPrefixes(dependencies, own);
  const isPackage = written.file_format?.startsWith("manifest/");
  const resolvedRegistryUri = written.resolved_registry_uri ?? written.resolved_schema_uri;
  if (isPackage && resolvedRegistryUri === undefined) {
    own.push(problemAt("manifest_invalid", top, { message: "A package's manifest needs `resolved_registry_uri`." }));
  }
  const version = registryVersion(schemaUrl);
  if (isProposalForm && written.version !== undefined && String(written.version) !== version.replace(/^v/, "")) {
    const message = `\`version\` says ${written.version}, but \`schema_url\` ends in ${version}.`;
    own.push(problemAt("manifest_invalid", inside(top, "version"), { message, help: "Make them agree." }));
  }
  findings.push(...own);
  if (isStopped(own)) return undefined;
  return {
    file,
    schemaUrl,
    name: written.name,
    version,
    versionOrigin: inside(top, written.schema_url ? "schema_url" : versionKey),
    description: written.description,
    stability: stabilityOf(written) ?? "development",
    dependencies,
    allowExperimentalRef: written.configuration?.allow_experimental_ref ?? (isProposalForm ? false : undefined),
    isCurrentForm: fileName === "manifest.yaml" && written.schema_url !== undefined,
    isProposalForm,
    resolvedRegistryUri: isPackage ? resolvedRegistryUri : undefined,
    additions: written.semgate,
  };
}
