// From one operation to the edits that make it in a text.
import { type Json, type JsonPath, valueAtPath } from "../../json/value.js";
import { Refusal } from "../refusal.js";
import type { TextEdit } from "../text-edit.js";
import { insertEntry, removeEntry } from "./entry-edits.js";
import { describePath, type Operation } from "./operation.js";
import { type Style, scalarText } from "./render.js";
import type { Entry, Tree, Written } from "./tree.js";
import { appendText, nestInList, nestInMapping, replaceValue, startList } from "./value-edits.js";

export type Planned = {
  readonly edits: readonly TextEdit[];
  /** The value whose text they change: another operation at or around it needs the text parsed again. */
  readonly scope: JsonPath;
  /** Where that value is afterwards, if its key changes. */
  readonly renamed?: JsonPath;
};

export type Step = { readonly operation: Operation; readonly before: Json; readonly after: Json };

/** A change to an anchored value would reach every place that repeats it. */
function refuseShared(tree: Tree, trail: readonly Entry[], { op, path }: Operation): void {
  const changed = op === "rename" ? trail.slice(0, path.length - 1) : trail;
  const anchor = changed.find((entry) => tree.aliased.has(entry.anchor ?? ""))?.anchor;
  if (anchor) throw new Refusal(`${describePath(path)} is repeated elsewhere through the anchor \`&${anchor}\`.`);
  const last = trail.at(-1)?.value;
  if (last?.kind === "alias" && (trail.length < path.length || op === "add" || op === "append")) {
    throw new Refusal(`${describePath(path)} comes from the alias \`${tree.text.slice(last.start, last.end)}\`.`);
  }
}

/** A new key goes after the one that is named, or else before the long lists that close a definition. */
function placeOfKey({ entries }: Written, after?: string): number {
  const named = entries.findIndex(({ step }) => step === after);
  const short = entries.findLastIndex(({ value }) => value?.kind !== "list" || value.isFlow);
  return (named >= 0 ? named : short >= 0 ? short : entries.length - 1) + 1;
}

export function planOperation(tree: Tree, style: Style, { operation, before, after }: Step): Planned {
  const { path } = operation;
  const trail = tree.trail(path);
  refuseShared(tree, trail, operation);
  const holders = [tree.root, ...trail.map(({ value }) => value)];
  const slotAt = (depth: number) => {
    const entry = trail[depth - 1];
    if (!entry) throw new Refusal("The file holds no mapping to edit.");
    return { tree, style, entry, inFlow: Boolean(holders[depth - 1]?.isFlow) };
  };
  const rewrite = (depth: number): Planned => {
    const scope = path.slice(0, depth);
    return { edits: replaceValue(slotAt(depth), valueAtPath(after, scope) ?? null), scope };
  };

  if (trail.length < path.length) {
    const [parent, scope] = [holders.at(-1), path.slice(0, trail.length + 1)];
    const isMerged = valueAtPath(before, scope) !== undefined;
    if (isMerged && (operation.op !== "set" || scope.length < path.length)) {
      throw new Refusal(`${describePath(scope)} comes from a merge key (\`<<\`).`);
    }
    if (parent?.kind !== "map") return rewrite(trail.length);
    const index = placeOfKey(parent, operation.op === "set" ? operation.after : undefined);
    const written = operation.op === "add" && scope.length === path.length ? operation.written : undefined;
    const entry = { key: String(scope.at(-1)), value: valueAtPath(after, scope) ?? null, written };
    return {
      edits: [insertEntry(tree, style, parent, index, entry)],
      scope: parent.isFlow ? scope.slice(0, -1) : scope,
    };
  }

  const slot = slotAt(path.length);
  const { key, value } = slot.entry;
  const [old = null, parent] = [valueAtPath(before, path), holders.at(-2)];
  switch (operation.op) {
    case "set":
      return rewrite(path.length);
    case "append":
      return { edits: appendText(slot, String(old), operation.text), scope: path };
    case "nest": {
      const { under, beside } = operation;
      return { edits: under ? nestInMapping(slot, under, beside) : nestInList(slot, old), scope: path };
    }
    case "rename": {
      const quote = /^["']/.exec(tree.text.slice(key?.start, key?.end))?.[0];
      const text = scalarText(operation.to, slot.inFlow, quote);
      return {
        edits: key ? [{ start: key.start, end: key.end, text }] : [],
        scope: path,
        renamed: path.with(-1, operation.to),
      };
    }
    case "add": {
      if (!value?.entries.length && key && !slot.inFlow) return { edits: startList(slot, operation), scope: path };
      if (value?.kind !== "list") return rewrite(path.length);
      const index = Math.min(operation.index ?? Number.POSITIVE_INFINITY, value.entries.length);
      return { edits: [insertEntry(tree, style, value, index, operation)], scope: path };
    }
    case "remove": {
      if (!parent || (parent.entries.length === 1 && !parent.isFlow)) return rewrite(path.length - 1);
      return { edits: [removeEntry(tree, parent, slot.entry)], scope: key && !slot.inFlow ? path : path.slice(0, -1) };
    }
  }
}
