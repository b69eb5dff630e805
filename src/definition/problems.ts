import type { Finding, Level, Location, Subject } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { SchemaProblem } from "../schema/explain.js";
import type { Part, SourceText } from "../yaml/source-text.js";
import type { Origin } from "./model.js";

type ProblemKind = { readonly level: Level; readonly title: string };

const stops = (title: string): ProblemKind => ({ level: "violation", title });
const warns = (title: string): ProblemKind => ({ level: "improvement", title });
const notes = (title: string): ProblemKind => ({ level: "information", title });

/** What loading and resolving can report. A violation among these stops resolution, so none can be waived. */
export const LOAD_PROBLEMS = {
  definition_unreadable: stops("A definition file is well-formed YAML in UTF-8 or UTF-16, within the limits."),
  definition_unknown_key: stops("Every key of a definition is one that its format has."),
  definition_missing_key: stops("A definition has the keys that its format requires."),
  definition_invalid_value: stops("Every value of a definition is of the kind that its key takes."),
  definition_not_recognised: stops("A file that nearly is a definition says which format it has."),
  definition_ignored_key: notes("A key that nothing reads is pointed out."),
  definition_file_skipped: notes("A file or folder that is not read as definitions is named."),
  registry_empty: stops("A registry defines or imports something."),
  manifest_invalid: stops("A manifest, a package and a lock file follow their formats."),
  manifest_deprecated_syntax: warns("A manifest uses the current file name and keys."),
  reference_unknown_attribute: stops("Every `ref` names an attribute of the registry or of a dependency."),
  reference_unknown_group: stops("Every `extends`, `ref_group` and refinement names a group or signal that exists."),
  reference_unknown_entity: stops("With the document shape 0.26, every association names an entity that exists."),
  reference_unknown_registry: stops("The prefix of a reference is the name or alias of a dependency."),
  reference_cycle: stops("No group extends, includes or embeds itself, directly or through others."),
  reference_too_deep: stops("Chains of `extends`, `ref_group` and `embed` stay within the limit."),
  reference_excluded: stops("What is excluded from dependency resolution is not used where dependents would see it."),
  reference_conflict: stops("What several groups or dependencies offer under one name can be merged, or is chosen."),
  reference_order_matters: notes("An `extends` that several dependencies could answer says which one it means."),
  reference_forbidden_override: stops(
    "A reference keeps the type of its target, and a prefixed or group reference its stability and deprecation too.",
  ),
  refinement_wrong_kind: stops("A refinement refines a signal of its own kind."),
  refinement_changes_identity: stops("An entity refinement keeps the identity of the entity."),
  embed_invalid: stops("An embedding names attributes that exist, and gives them names that are free."),
  component_invalid: stops("A registry has one component, which names signals and libraries that exist."),
  import_unreferenced_deprecated: warns("Registries use `imports` rather than `--include-unreferenced`."),
  dependency_unavailable: stops("Every dependency can be read."),
  dependency_mismatch: stops("A dependency is the registry and version that the manifest asks for."),
  dependency_cycle: stops("No registry depends on itself, directly or through others."),
  dependency_too_deep: stops("Chains of dependencies stay within the limit."),
  dependency_version_conflict: stops("All versions of one registry among the dependencies share a major version."),
  dependency_version_changed: warns("The version of a dependency that is used is the one that the manifest names."),
  dependency_lock_mismatch: stops("Every remote dependency is in the lock file, with the digest that it has now."),
} as const;

export type ProblemId = keyof typeof LOAD_PROBLEMS;

export type ProblemText = {
  readonly message: string;
  readonly help?: string;
  readonly subject?: Subject;
  readonly context?: Finding["context"];
};

/** `place` is a location, or the name of a file or folder as a whole. */
export function problem(id: ProblemId, place: Location | string, text: ProblemText): Finding {
  const location = typeof place === "string" ? undefined : place;
  const subject = text.subject ?? { kind: "file", name: typeof place === "string" ? place : place.file };
  const { message, help, context = {} } = text;
  return { id, level: LOAD_PROBLEMS[id].level, message, help, context, subject, location };
}

export function locationOf({ file, path }: Origin, part?: Part): Location {
  return file.source.locate(path, part);
}

export function problemAt(id: ProblemId, origin: Origin, text: ProblemText): Finding {
  return problem(id, locationOf(origin), text);
}

/** A failure to read a file as a finding. Anything but a SemgateError is a bug, and is thrown on. */
export function readProblem(id: ProblemId, label: string, error: unknown): Finding {
  if (!(error instanceof SemgateError)) throw error;
  return problem(id, error.location ?? { file: label, line: 1, column: 1 }, error);
}

/** A schema problem as a finding; `id` stands for all of its kinds but a tolerated key. */
export function schemaFinding(source: SourceText, found: SchemaProblem, id?: ProblemId): Finding {
  const message = found.tolerated ? `${found.message} It is ignored.` : found.message;
  const kind = found.tolerated ? "definition_ignored_key" : (id ?? (`definition_${found.kind}` as const));
  return problem(kind, source.locate(found.path, found.part), { message, help: found.help });
}

export const isStopped = (findings: readonly Finding[]): boolean => findings.some(({ level }) => level === "violation");
