import { type Document, isAlias, isMap, isNode, isScalar, isSeq, type Node, type Pair, visit } from "yaml";
import type { Location } from "../findings/finding.js";
import type { JsonPath } from "../json/value.js";
import { type Composed, compose } from "./compose.js";
import { offsetsAt, readSpans, type Span } from "./spans.js";

/** Which part of a mapping's entry to point at. */
export type Part = "key" | "value";

type Entry = { key?: unknown; value: unknown };

export const isMergeKey = (key: unknown): boolean => isScalar(key) && key.type === "PLAIN" && key.value === "<<";

/** A YAML (or JSON) text with its positions. It is parsed only when a position is first asked for. */
export class SourceText {
  #composed?: Composed;
  #anchored?: Map<unknown, unknown>;
  #spans?: { readonly root?: Span };
  #lineStarts?: number[];

  constructor(
    readonly text: string,
    readonly label: string,
  ) {}

  get composed(): Composed {
    this.#composed ??= compose(this.text);
    return this.#composed;
  }

  /** The document that holds the content: a stray `---` makes empty ones around it. */
  get document(): Document.Parsed | undefined {
    return this.composed.documents.find(hasContent);
  }

  /** Where the value at `path` is written; when it is not, the nearest value that holds it. */
  locate(path: JsonPath, part: Part = "value"): Location {
    if (this.composed.passed === "size") {
      this.#spans ??= { root: readSpans(this.text) };
      const { root } = this.#spans;
      if (root) return this.locateOffset(...offsetsAt(this.text, root, path, part === "key"));
    }
    let entry: Entry = { value: this.document?.contents };
    for (const step of path) {
      const next = this.#child(entry.value, step);
      if (!next) return this.#locateEntry(entry, "key");
      entry = next;
    }
    return this.#locateEntry(entry, part);
  }

  locateNode(node: unknown): Location {
    const [start = 0, end = start] = (isNode(node) && node.range) || [];
    return this.locateOffset(start, end);
  }

  locateOffset(start: number, end = start): Location {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    const starts = this.#lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= start) low = middle;
      else high = middle - 1;
    }
    const lineStart = starts[low] ?? 0;
    const snippet = this.text.slice(lineStart, starts[low + 1]).trimEnd();
    const column = start - lineStart + 1;
    const endColumn = Math.max(column, Math.min(end - lineStart, snippet.length)) + 1;
    return { file: this.label, line: low + 1, column, end_column: endColumn, snippet };
  }

  // A value that starts on a later line, or is a block of text, reads better at its key.
  #locateEntry({ key, value }: Entry, part: Part): Location {
    const isInline = isScalar(value)
      ? value.source !== "" && !value.type?.startsWith("BLOCK")
      : isAlias(value) || ((isMap(value) || isSeq(value)) && value.flow);
    return this.locateNode(key && (part === "key" || !isInline) ? key : value);
  }

  #resolve(node: unknown): unknown {
    if (!isAlias(node)) return node;
    this.#anchored ??= aliasTargets(this.document);
    return this.#anchored.get(node);
  }

  #child(parent: unknown, step: string | number): Entry | undefined {
    const node = this.#resolve(parent);
    if (isSeq(node)) return typeof step === "number" && node.items[step] ? { value: node.items[step] } : undefined;
    if (!isMap(node)) return undefined;
    const own = node.items.find(({ key }) => isScalar(key) && key.value === String(step));
    if (own) return own;
    for (const merged of node.items.filter(({ key }) => isMergeKey(key)).flatMap(mergedNodes)) {
      const inherited = this.#child(merged, step);
      if (inherited) return inherited;
    }
    return undefined;
  }
}

/** In one walk: an alias's own `resolve` walks the whole document each time. */
function aliasTargets(document: Document.Parsed | undefined): Map<unknown, unknown> {
  const [anchors, targets] = [new Map<string, Node>(), new Map<unknown, unknown>()];
  visit(document ?? null, {
    Node(_key, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

const mergedNodes = ({ value }: Pair): unknown[] => (isSeq(value) ? value.items : [value]);

export function hasContent({ contents }: { contents: Node | null }): boolean {
  return contents !== null && !(isScalar(contents) && contents.type === "PLAIN" && contents.source === "");
}
