import type { DefinitionFile } from "../../definition/model.js";
import { namesOf } from "../../document/normalized-names.js";
import type { Finding, Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { coreFindings } from "../../gate/core.js";
import { compareText } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import { matcherOf } from "../../resolve/patterns.js";
import { admit, type Fault } from "../admit.js";
import { type Consequence, changesOf } from "../comparison.js";
import { type FileEdit, pathOf } from "../file-edit.js";
import { firstError, type Loading, loadEdited, openEditable } from "../open-registry.js";
import { attempt, Refusal } from "../refusal.js";
import { groupsOf } from "../site.js";
import { convertFile } from "./convert-file.js";
import { type Target, targetsOf } from "./targets.js";

export type ConvertOptions = Loading & {
  readonly registry: string;
  /** The ids of the attribute groups that other registries or Markdown snippets use. `*` stands for any text. */
  readonly publicGroups?: readonly string[];
};

/** A `groups:` file that stays as it is. */
export type LeftFile = {
  readonly file: string;
  readonly reason: string;
  readonly help?: string;
  readonly location?: Location;
};

export type Conversion = {
  readonly edits: readonly FileEdit[];
  readonly left: readonly LeftFile[];
  /** The ids of the attribute groups that are now internal, or have given way to the file's `attributes`. */
  readonly hiddenGroups: readonly string[];
  /** The ids of those that are now public, which the gate sees as added. */
  readonly publicGroups: readonly string[];
  /** The spans whose `name.note`, which definition/2 requires and `groups:` files lack, is empty. */
  readonly unnamedSpans: readonly string[];
};

type Candidate = { readonly file: DefinitionFile; readonly targets: readonly Target[]; readonly edit: FileEdit };

function inheritedIds({ files }: Registry): Set<string> {
  const groups = files.flatMap((file) => file.groups);
  const uses = groups.flatMap((it) => [
    it.extends,
    ...(it.includes ?? []),
    ...(it.constraints ?? []).map(({ include }) => include),
  ]);
  const embedded = groups.flatMap(({ embeds = [] }) => embeds.map(({ from }) => from));
  return new Set([...uses, ...embedded].flatMap((use) => use?.name ?? []));
}

function sharedIds(registry: Registry, patterns: readonly string[] = []): Set<string> {
  const ids = groupsOf(registry).flatMap(({ id, type }) => (type === "attribute_group" ? [id] : []));
  const unmatched = patterns.find((pattern) => !ids.some(matcherOf(pattern)));
  if (unmatched === undefined) return new Set(patterns.flatMap((pattern) => ids.filter(matcherOf(pattern))));
  throw new SemgateError(`No attribute group has an id that matches \`${unmatched}\`.`, {
    help: didYouMean(unmatched, ids),
  });
}

/** The files that have a say in a definition. */
function filesBehind(registry: Registry, { kind, name }: Consequence): string[] {
  const names = namesOf(registry);
  const group = names.groups[kind][name]?.group;
  const mentions = (kind === "attribute" ? [names.attributes[name]] : (group?.attributes ?? [])).flatMap(
    (it) => it?.mentions ?? [],
  );
  return [...(group ? [group] : []), ...mentions].map(({ origin }) => origin.file.source.label);
}

const violationKeys = (findings: readonly Finding[]): Map<string, Finding> =>
  new Map(findings.filter(({ level }) => level === "violation").map((it) => [`${it.id} ${it.location?.file}`, it]));

function faultIn(message: string, labels: readonly (string | undefined)[]): Fault<Candidate> {
  const suspects = new Set(labels);
  return { message, against: ({ file }) => (suspects.has(file.source.label) ? message : undefined) };
}

/** The converted registry has to load, to differ in nothing that the gate compares, and to break no new core rule. */
async function faultOf(
  registry: Registry,
  candidates: readonly Candidate[],
  loading: Loading,
): Promise<Fault<Candidate> | undefined> {
  const { registry: converted, findings } = await loadEdited(
    registry,
    candidates.map(({ edit }) => edit),
    loading,
  );
  if (!converted) {
    const places = findings.map(({ level, location }) => (level === "violation" ? location?.file : undefined));
    return faultIn(`As definition/2 it would not load: ${firstError(findings)?.message}`, places);
  }
  const known = namesOf(registry).groups.attribute_group;
  // A group is new to the gate only where it was asked to be public.
  const changes = (await changesOf(registry, converted, "editorial")).filter(
    ({ kind, name }) => kind !== "attribute_group" || Object.hasOwn(known, name),
  );
  if (changes[0]) {
    const places = changes.flatMap((change) => filesBehind(registry, change));
    return faultIn(`As definition/2 it would not be the same: ${changes[0].message}`, places);
  }
  const violations = violationKeys(await coreFindings(converted));
  if (violations.size > 0) for (const key of violationKeys(await coreFindings(registry)).keys()) violations.delete(key);
  const [first] = violations.values();
  return (
    first &&
    faultIn(
      `As definition/2 it would break a rule: ${first.message}`,
      [...violations.values()].map(({ location }) => location?.file),
    )
  );
}

/** Works out how a registry's `groups:` files read as definition/2. `writeEdits` writes the result. */
export async function convert(options: ConvertOptions): Promise<Conversion> {
  const registry = await openEditable(options.registry, options);
  const uses = { inherited: inheritedIds(registry), shared: sharedIds(registry, options.publicGroups) };
  const [candidates, left]: [Candidate[], LeftFile[]] = [[], []];
  for (const file of registry.files.filter(({ dialect }) => dialect === 1)) {
    const result = attempt(() => {
      const targets = targetsOf(file, registry, uses);
      return {
        file,
        targets,
        edit: { file: pathOf(file), before: file.source.text, after: convertFile(file, targets) },
      };
    });
    if (!(result instanceof Refusal)) candidates.push(result);
    else left.push({ file: file.source.label, reason: result.message, help: result.help, location: result.location });
  }
  const { rejected } = await admit(candidates, (tried) => faultOf(registry, tried, options));
  for (const [{ file }, reason] of rejected) left.push({ file: file.source.label, reason });
  const converted = candidates.filter((candidate) => !rejected.has(candidate));
  const named = (holds: (target: Target) => boolean): string[] =>
    converted.flatMap(({ targets }) => targets.filter(holds).map(({ name }) => name));
  return {
    edits: converted.map(({ edit }) => edit),
    left: left.sort((a, b) => compareText(a.file, b.file)),
    hiddenGroups: named(
      ({ written, isPublic }) => written.type === "attribute_group" && !written.visibility && !isPublic,
    ),
    publicGroups: named(({ written, isPublic }) => isPublic === true && written.visibility !== "public"),
    unnamedSpans: named(({ list, written }) => list === "spans" && !written.name && !written.span_name),
  };
}
