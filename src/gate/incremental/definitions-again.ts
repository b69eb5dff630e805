import type { Kind, NormalizedDocument } from "../../document/normalized-types.js";
import type { Anchor } from "../../document/written-document.js";
import { isSameJson } from "../../json/equal.js";
import { stringifyJson } from "../../json/stringify.js";
import { getOwn, isJsonArray, isJsonObject, type Json, type JsonObject, valueAtPath } from "../../json/value.js";
import type { RuleFinding } from "../judge.js";
import { FindingsByFile } from "./by-file.js";
import { Neighbours, stemOf, textsIn } from "./neighbours.js";

export type DefinitionsVerdict = { readonly findings: readonly RuleFinding[]; readonly name_pattern_is_valid: boolean };

/** Runs the rules with `rest` as their input, beside the definitions that `keys` names, or else all. */
export type JudgeDefinitions = (
  rest: JsonObject,
  keys?: Record<Kind, ReadonlySet<string>>,
) => Promise<DefinitionsVerdict>;

const ownerOf = ({ subject, place }: RuleFinding): string => stemOf((place?.within ?? subject).name);

const objectOr = (value: Json | undefined): JsonObject => (isJsonObject(value) ? value : {});

/** The names under which the dependencies offer something else than before. */
function changedOffers(before: JsonObject, after: JsonObject): string[] {
  return Object.keys({ ...before, ...after }).flatMap((kind) => {
    const [old, now] = [objectOr(before[kind]), objectOr(after[kind])];
    return Object.keys({ ...old, ...now }).filter((name) => !isSameJson(getOwn(old, name), getOwn(now, name)));
  });
}

/** What every rule may read, so that a change to it is a reason to judge everything. */
function settingsOf({ written, offered: _offered, dependencies, ...settings }: JsonObject): string {
  const names = isJsonArray(dependencies) ? dependencies.map((it) => valueAtPath(it, ["name"])) : [];
  return stringifyJson([settings, names, written === undefined]);
}

function dependencyItems(dependencies: Json | undefined): Set<unknown> {
  const listed = (list: Json | undefined): JsonObject[] => (isJsonArray(list) ? list.map(objectOr) : []);
  return new Set(listed(dependencies).flatMap((it) => [it, ...listed(it.uses)].map(({ at }) => at)));
}

/** Runs the rules on definitions for what an edit can affect, and keeps their other findings from the run before. */
export class DefinitionsAgain {
  readonly #neighbours = new Neighbours();
  readonly #files = new FindingsByFile<RuleFinding>({
    at: ({ place }) => place?.at ?? 0,
    moved: (finding, at) => ({ ...finding, place: { ...finding.place, at } }),
  });
  #last?: { readonly settings: string; readonly offered: JsonObject; readonly owned: readonly RuleFinding[] };
  #turn: Promise<unknown> = Promise.resolve();

  /** Each run builds on the one before, so they take turns: a rename runs the gate beside the editor's own run. */
  judge(document: NormalizedDocument, rest: JsonObject, anchors: readonly Anchor[], judge: JudgeDefinitions) {
    const run = () => this.#judge(document, rest, anchors, judge);
    const verdict = this.#turn.then(run, run);
    this.#turn = verdict;
    return verdict;
  }

  async #judge(
    document: NormalizedDocument,
    rest: JsonObject,
    anchors: readonly Anchor[],
    judge: JudgeDefinitions,
  ): Promise<DefinitionsVerdict> {
    const [settings, offered] = [settingsOf(rest), objectOr(rest.offered)];
    const last = this.#last?.settings === settings ? this.#last : undefined;
    // Should this run fail, the next must not build on it.
    this.#last = undefined;
    if (!last) this.#files.forget();
    const edit = this.#neighbours.update(document);
    for (const name of changedOffers(last?.offered ?? offered, offered)) edit.names.add(name);

    // A finding in a file may be about a definition elsewhere, whose annotations can except it.
    const naming = new Set(anchors.flatMap(({ origin, subject }) => (edit.names.has(subject.name) ? origin.file : [])));
    const files = this.#files.slice(objectOr(rest.written), anchors, (file) => naming.has(file));
    const affected = last && this.#neighbours.affectedBy(edit);
    const narrowed = { ...rest, written: rest.written && files.lists };
    const keys = affected && this.#neighbours.around(affected, textsIn([rest.dependencies ?? null, files.lists]));
    const verdict = await judge(narrowed, keys);

    // The dependencies and their uses are judged whole in every run.
    const ofDependencies = dependencyItems(rest.dependencies);
    const anchored = verdict.findings.filter(({ place }) => place?.at !== undefined);
    const owned = [
      ...(last?.owned.filter((finding) => !affected?.has(ownerOf(finding))) ?? []),
      ...verdict.findings.filter((it) => it.place?.at === undefined && (!affected || affected.has(ownerOf(it)))),
    ];
    const inFiles = files.complete(anchored.filter(({ place }) => !ofDependencies.has(place?.at)));
    this.#last = { settings, offered, owned };
    return {
      ...verdict,
      findings: [...owned, ...inFiles, ...anchored.filter(({ place }) => ofDependencies.has(place?.at))],
    };
  }
}
