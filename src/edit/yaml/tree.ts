// Where each value of a YAML text starts and ends, from `yaml`'s source tokens.
import { CST, Parser } from "yaml";
import type { JsonPath } from "../../json/value.js";
import { lineStart, nextLineStart, startsLine } from "./lines.js";

export type Span = { readonly start: number; readonly end: number };

/** A value, without its anchor, its tag and the comments around it. */
export type Written = Span & {
  readonly kind: "map" | "list" | "alias" | "plain" | "quoted" | "block";
  /** Whether it is a collection in brackets. */
  readonly isFlow: boolean;
  readonly entries: readonly Entry[];
};

/** A key with its value, or an item of a list with its dash. */
export type Entry = Span & {
  readonly step: string | number;
  readonly key?: Span;
  /** The offset after the colon or the dash. */
  readonly opening: number;
  readonly anchor?: string;
  readonly value?: Written;
};

export class Tree {
  readonly root?: Written;
  readonly comments: Span[] = [];
  /** The anchors that some alias uses. */
  readonly aliased = new Set<string>();

  constructor(readonly text: string) {
    for (const token of new Parser().parse(text)) {
      if (token.type !== "document") this.#noteComments([token]);
      else {
        this.#noteComments([...token.start, ...(token.end ?? [])]);
        this.root ??= token.value && this.#written(token.value);
      }
    }
    this.comments.sort((a, b) => a.start - b.start);
  }

  /** The entries that lead to `path`, as far as they are written there. */
  trail(path: JsonPath): Entry[] {
    const trail: Entry[] = [];
    for (const step of path) {
      const entries = (trail.length === 0 ? this.root : trail.at(-1)?.value)?.entries ?? [];
      const entry = typeof step === "number" ? entries[step] : entries.find((it) => it.step === step);
      if (entry?.step !== step) break;
      trail.push(entry);
    }
    return trail;
  }

  entry(path: JsonPath): Entry | undefined {
    return this.trail(path)[path.length - 1];
  }

  /** The path to the innermost entry that holds an offset. */
  pathAt(offset: number, within = this.root): JsonPath {
    const entry = within?.entries.find(({ start, end }) => start <= offset && offset < end);
    return entry ? [entry.step, ...(entry.value ? this.pathAt(offset, entry.value) : [])] : [];
  }

  commentsIn({ start, end }: Span): string[] {
    const inside = this.comments.filter((comment) => comment.start >= start && comment.start < end);
    return inside.map((comment) => this.text.slice(comment.start, comment.end));
  }

  /** The start of the line at `at`, or of the comment lines right above it. */
  leadOf(at: number): number {
    const start = lineStart(this.text, at);
    const above = this.comments.findLast((comment) => comment.start < start);
    const isLead = above && nextLineStart(this.text, above.start) === start && startsLine(this.text, above.start);
    return isLead ? this.leadOf(above.start) : start;
  }

  #noteComments(tokens: readonly CST.Token[] = []): void {
    for (const token of tokens) {
      if (token.type === "comment")
        this.comments.push({ start: token.offset, end: token.offset + token.source.length });
    }
  }

  #written(token: CST.Token): Written | undefined {
    const start = token.offset;
    const leaf = (kind: Written["kind"], end: number): Written => ({ kind, start, end, isFlow: false, entries: [] });
    if ("end" in token) this.#noteComments(token.end);
    if (token.type === "block-scalar") {
      this.#noteComments(token.props);
      const header = token.props.map((prop) => CST.stringify(prop)).join("");
      const whole = header + token.source;
      // With `+`, the empty lines at the end are part of the text.
      return leaf("block", start + whole.replace(/^\S*\+/.test(header) ? /\r?\n$/ : /(?:\r?\n *)+$/, "").length);
    }
    if (CST.isCollection(token)) {
      const isFlow = token.type === "flow-collection";
      const kind = token.type === "block-seq" || (isFlow && token.start.source === "[") ? "list" : "map";
      const entries: Entry[] = [];
      for (const item of token.items) {
        const entry = this.#entry(item, kind === "list" ? entries.length : undefined);
        if (entry) entries.push(entry);
      }
      if (isFlow) return { kind, start, end: (token.end[0]?.offset ?? start) + 1, isFlow, entries };
      return { kind, start: entries[0]?.start ?? start, end: entries.at(-1)?.end ?? start, isFlow, entries };
    }
    if (token.type === "alias") this.aliased.add(token.source.slice(1));
    if (!("source" in token) || token.source === "") return undefined;
    const kind = token.type === "alias" ? "alias" : token.type === "scalar" ? "plain" : "quoted";
    return leaf(kind, start + token.source.length);
  }

  #entry(item: CST.CollectionItem, index?: number): Entry | undefined {
    const around = [...item.start, ...(item.sep ?? [])];
    this.#noteComments(around);
    const key = item.key ? this.#written(item.key) : undefined;
    const own = item.value && this.#written(item.value);
    const marks = around.filter(({ type }) => !["space", "newline", "comment", "comma"].includes(type));
    const spans = [...marks.map(({ offset, source }) => ({ start: offset, end: offset + source.length })), key, own];
    const parts = spans.filter((span) => span !== undefined);
    if (parts.length === 0) return undefined;
    const [start, end] = [Math.min(...parts.map((it) => it.start)), Math.max(...parts.map((it) => it.end))];
    const indicator = marks.find(({ type }) => type === (index === undefined ? "map-value-ind" : "seq-item-ind"));
    const anchor = (index === undefined ? item.sep : item.start)?.find(({ type }) => type === "anchor");
    const common = { start, end, opening: indicator ? indicator.offset + 1 : start, anchor: anchor?.source.slice(1) };
    // In brackets, the parser takes the last item of a list for a key until it sees a colon.
    if (index !== undefined) return { ...common, step: index, value: key && own ? undefined : (own ?? key) };
    return { ...common, step: CST.resolveAsScalar(item.key)?.value ?? "", key, value: own };
  }
}
