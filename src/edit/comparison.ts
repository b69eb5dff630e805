// What the gate says of an edit.
import { normalizedDocument } from "../document/normalized.js";
import { KINDS, type Kind } from "../document/normalized-types.js";
import { classedChanges } from "../gate/classed-changes.js";
import { isSameJson } from "../json/equal.js";
import type { Registry } from "../resolve/model.js";

export type Consequence = { readonly kind: Kind; readonly name: string; readonly message: string };

export async function changesOf(before: Registry, after: Registry): Promise<Consequence[]> {
  const [old, now] = [normalizedDocument(before).definitions, normalizedDocument(after).definitions];
  return KINDS.flatMap((kind) =>
    Object.keys({ ...old[kind], ...now[kind] })
      .filter((name) => !isSameJson(old[kind][name], now[kind][name]))
      .map((name) => ({ kind, name, message: `The ${kind} \`${name}\` would change.` })),
  );
}

export async function breaksOf(before: Registry, after: Registry): Promise<Consequence[]> {
  const { findings } = await classedChanges(after, before);
  return findings
    .filter((found) => (found.class ?? "breaking") === "breaking")
    .map(({ subject, message }) => ({ kind: subject.kind as Kind, name: subject.name, message }));
}

export const changesOfMeaning = changesOf;
