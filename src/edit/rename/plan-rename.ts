import { locationOf } from "../../definition/problems.js";
import type { Location } from "../../findings/finding.js";
import { isSameJson } from "../../json/equal.js";
import { compareText } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { HouseRules } from "../../verdict/house-rules.js";
import { admit, type Fault, PATIENCE } from "../admit.js";
import { type Consequence, changesOf } from "../comparison.js";
import { Drafts, textsOf } from "../drafts.js";
import { type FileEdit, pathOf } from "../file-edit.js";
import { firstError, type Loading, loadEdited } from "../open-registry.js";
import { attempt, Refusal } from "../refusal.js";
import { current } from "../site.js";
import { strayedSignals } from "./attribute-references.js";
import { defineAnew } from "./definitions.js";
import type { References } from "./reference-set.js";
import { referencesTo } from "./references.js";
import { nounOf, type Renamed, type Renaming, subjectOfRename } from "./subject.js";

export type RenameResult = {
  /** None if the rename has been done already. */
  readonly edits: readonly FileEdit[];
  readonly kind?: Renamed["kind"];
  /** How many references now name the new definition. */
  readonly moved: number;
  /** The references that still name the old one. Their locations are in the texts before the rename. */
  readonly kept: readonly { readonly location: Location; readonly reason: string }[];
};

function withMoves(drafts: Drafts, moving: readonly References[]): Drafts {
  return moving
    .flatMap(({ places }) => places)
    .reduce((result, { origin, value }) => {
      const { file, path } = current(result, pathOf(origin.file), origin.path);
      return result.apply(file, [{ op: "set", path, value }]);
    }, drafts);
}

type Trial = {
  readonly registry: Registry;
  readonly old: Renamed;
  readonly to: string;
  readonly loading: Loading;
  readonly house?: HouseRules;
  /** What the house rules say against the new definition itself, for which no reference is to blame. */
  readonly known?: readonly Consequence[];
};

async function faultOf(
  { registry, old, to, loading, house, known = [] }: Trial,
  drafts: () => Drafts,
): Promise<Fault<References> | undefined> {
  const edits = attempt(() => drafts().edits());
  if (edits instanceof Refusal) return { message: edits.message };
  const { registry: renamed, findings } = await loadEdited(registry, edits, loading);
  if (!renamed) return { message: `The registry would no longer load: ${firstError(findings)?.message}` };
  const all = await changesOf(registry, renamed, "breaking", house);
  const breaks = all.filter((change) => !known.some((it) => isSameJson(it, change)));
  const harms = [
    ...breaks.map((it) => ({ ...it, message: `It would be a breaking change: ${it.message}` })),
    ...(old.kind === "attribute" ? strayedSignals(registry, renamed, old.name, to) : []),
  ];
  const against = ({ users }: References): string | undefined =>
    harms.find((harm) => users.some(({ kind, name }) => harm.kind === kind && harm.name === name))?.message;
  return harms[0] && { message: harms[0].message, against };
}

/** The new definition stands beside the old, unless a signal that holds the old must not gain it. */
async function defined(trial: Trial): Promise<Drafts> {
  const { registry, old, to } = trial;
  const start = Drafts.of(textsOf(registry));
  let fault: Fault<References> | undefined;
  for (const isApart of old.kind === "attribute" && old.origin.path[0] === "groups" ? [false, true] : [false]) {
    const make = (): Drafts => defineAnew(start, old, to, isApart);
    fault = await faultOf(trial, make);
    if (!fault) return make();
  }
  throw new Refusal(`The ${nounOf(old)} \`${old.name}\` cannot be renamed. ${fault?.message}`, {
    location: locationOf(old.origin),
  });
}

async function withHouseRules(trial: Trial, drafts: Drafts, house?: HouseRules): Promise<Trial> {
  if (!house?.on("changes").length) return trial;
  const { registry: renamed } = await loadEdited(trial.registry, drafts.edits(), trial.loading);
  return { ...trial, house, known: renamed && (await changesOf(trial.registry, renamed, "breaking", house)) };
}

/**
 * Works out a rename on the texts that `registry` was loaded from, and writes nothing. The gate decides which
 * references can move. Throws a SemgateError when the rename cannot be done.
 */
export async function planRename(
  registry: Registry,
  renaming: Renaming,
  loading: Loading = {},
  house?: HouseRules,
): Promise<RenameResult> {
  const old = subjectOfRename(registry, renaming);
  if (!old) return { edits: [], moved: 0, kept: [] };
  const trial = { registry, old, to: renaming.to, loading };
  const drafts = await defined(trial);
  const ofMoves = await withHouseRules(trial, drafts, house);
  const references = referencesTo(registry, old, renaming);
  const free = references.filter(({ pinned }) => !pinned);
  const { admitted, rejected } = await admit(
    free,
    (moving) => faultOf(ofMoves, () => withMoves(drafts, moving)),
    PATIENCE,
  );
  const kept = references.flatMap((set) => {
    const reason = set.pinned ?? rejected.get(set);
    return reason ? set.places.map(({ origin }) => ({ location: locationOf(origin), reason })) : [];
  });
  return {
    edits: withMoves(drafts, admitted).edits(),
    kind: old.kind,
    moved: admitted.flatMap(({ places }) => places).length,
    kept: kept.sort((a, b) => compareText(a.location.file, b.location.file) || a.location.line - b.location.line),
  };
}
