// Positions in a text that is too large for the parser of record, taken from the events of the first pass.
import { FAILSAFE_SCHEMA, load, type State } from "js-yaml";
import type { JsonPath } from "../json/value.js";

/** A node. The children of a mapping are its keys and values in turn. */
export type Span = { start: number; end: number; value?: unknown; children?: Span[] };

type NodeState = State & { result?: unknown };

/** Undefined for a text that does not parse. */
export function readSpans(text: string): Span | undefined {
  const top: Span = { start: 0, end: 0 };
  const open = [top];
  const listener = (event: string, { position, result }: NodeState): void => {
    if (event === "open") {
      open.push({ start: position, end: position });
      return;
    }
    const closed = Object.assign(open.pop() ?? top, { end: position, value: result });
    const [only, ...others] = closed.children ?? [];
    // The parser tries each value as the first key of a mapping, which reports it twice.
    const span = only && others.length === 0 && only.value === result ? only : closed;
    const parent = open.at(-1) ?? top;
    parent.children ??= [];
    parent.children.push(span);
  };
  try {
    load(text, { schema: FAILSAFE_SCHEMA, listener });
  } catch {
    return undefined;
  }
  return top.children?.find(({ children }) => children);
}

type Entry = { readonly key?: Span; readonly value: Span };

function childOf({ value, children = [] }: Span, step: string | number): Entry | undefined {
  if (Array.isArray(value)) return children[Number(step)] && { value: children[Number(step)] as Span };
  const index = children.findIndex((child, at) => at % 2 === 0 && child.value === String(step));
  const found = index < 0 ? undefined : children[index + 1];
  return found && { key: children[index], value: found };
}

const BLANKS_AND_COMMENTS = /(?:\s|#.*)*/y;

/** A node opens where the one before it ends. */
function trimmed(text: string, { start, end }: Span): [number, number] {
  BLANKS_AND_COMMENTS.lastIndex = start;
  BLANKS_AND_COMMENTS.test(text);
  return [Math.min(BLANKS_AND_COMMENTS.lastIndex, end), end];
}

/** The offsets to point at for `path`, chosen as `SourceText.locate` chooses them. */
export function offsetsAt(text: string, root: Span, path: JsonPath, prefersKey: boolean): [number, number] {
  let entry: Entry = { value: root };
  for (const step of path) {
    const next = childOf(entry.value, step);
    if (!next) return trimmed(text, entry.key ?? entry.value);
    entry = next;
  }
  const { key, value } = entry;
  const [start, end] = trimmed(text, value);
  const isInline = value.children
    ? /[[{]/.test(text.charAt(start))
    : value.value !== null && !/[|>]/.test(text.charAt(start));
  return key && (prefersKey || !isInline) ? trimmed(text, key) : [start, end];
}
