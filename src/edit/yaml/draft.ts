import { isDeepStrictEqual } from "node:util";
import { SemgateError } from "../../findings/semgate-error.js";
import { isJsonArray, type Json, type JsonPath, valueAtPath } from "../../json/value.js";
import { parseYaml } from "../../yaml/parse.js";
import { attempt, Refusal } from "../refusal.js";
import { applyEdits, type TextEdit } from "../text-edit.js";
import { lineBreakAt, withLineBreaks } from "./lines.js";
import { type Operation, valueAfter } from "./operation.js";
import { type Planned, planOperation, type Step } from "./operation-edits.js";
import { type Style, styleOf } from "./render.js";
import { Tree } from "./tree.js";

/** The items of the list at `path` moved by one, from `index` on. */
type Shift = { readonly path: JsonPath; readonly index: number; readonly by: 1 | -1 };

const startsWith = (path: JsonPath, lead: JsonPath): boolean => lead.every((step, index) => path[index] === step);

/** An insertion also meets the edits that it borders on, since its place may depend on their text. */
function meet(a: TextEdit, b: TextEdit): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return shared > 0 || (shared === 0 && (a.start === a.end || b.start === b.end));
}

function shiftOf({ operation, before }: Step): Shift[] {
  const { op, path } = operation;
  const [last, list] = [path.at(-1), valueAtPath(before, path)];
  if (op === "remove" && typeof last === "number") return [{ path: path.slice(0, -1), index: last, by: -1 }];
  return op === "add" && isJsonArray(list) ? [{ path, index: operation.index ?? list.length, by: 1 }] : [];
}

/** A block of text that ends the file gains a line break once something follows it, so it is always read with one. */
const ended = (text: string): string => (text.endsWith("\n") ? text : `${text}\n`);

/** The value of a text, or nothing if it is no longer YAML. */
export function readBack(text: string): Json | undefined {
  try {
    return parseYaml(ended(text), "");
  } catch (error) {
    if (error instanceof SemgateError) return undefined;
    throw error;
  }
}

/**
 * A YAML text while it is edited. Each operation gives a new draft and sees the result of the earlier ones.
 * Operations that do not touch each other share one parse.
 */
export class Draft {
  #text?: string;

  private constructor(
    private readonly parsed: Tree,
    private readonly pending: readonly Planned[],
    private readonly shifts: readonly Shift[],
    readonly style: Style,
    readonly value: Json,
  ) {}

  static of(text: string, label = "", style?: Style): Draft {
    if (text.includes("\r") && !text.includes("\n")) {
      throw new Refusal("The file's lines end in CR alone, which cannot be edited.", {
        help: "Save it with LF or CRLF.",
      });
    }
    const value = parseYaml(ended(text), label);
    const tree = new Tree(text);
    return new Draft(tree, [], [], style ?? styleOf(tree), value);
  }

  /** The edited text. It is read back, and refused unless it means just what the operations asked for. */
  get text(): string {
    if (this.pending.length === 0) return this.parsed.text;
    if (this.#text !== undefined) return this.#text;
    const old = this.parsed.text;
    const edits = this.pending.flatMap((planned) => planned.edits);
    const fitted = edits.map((edit) => ({ ...edit, text: withLineBreaks(edit.text, lineBreakAt(old, edit.start)) }));
    const text = applyEdits(old, fitted);
    if (!isDeepStrictEqual(readBack(text), this.value)) {
      throw new Refusal("The YAML is written in a way that this edit cannot keep.");
    }
    this.#text = text;
    return text;
  }

  get tree(): Tree {
    return this.pending.length === 0 ? this.parsed : new Tree(this.text);
  }

  /** Where the value that the first text had at `path` is now; nothing if its item was removed. */
  follow(path: JsonPath): JsonPath | undefined {
    return this.shifts.reduce<JsonPath | undefined>((moved, shift) => {
      const index = moved?.[shift.path.length];
      if (!moved || typeof index !== "number" || index < shift.index || !startsWith(moved, shift.path)) return moved;
      return index === shift.index && shift.by < 0 ? undefined : moved.with(shift.path.length, index + shift.by);
    }, path);
  }

  /** Applies runs of operations that are independent of each other. Taking turns lets them share each parse. */
  applyAll(runs: readonly (readonly Operation[])[]): Draft {
    const turns = runs.flatMap((run) => run.map((operation, turn) => ({ operation, turn })));
    return this.apply(turns.sort((a, b) => a.turn - b.turn).map(({ operation }) => operation));
  }

  apply(operations: readonly Operation[]): Draft {
    return operations.reduce<Draft>((draft, operation) => draft.#with(operation), this);
  }

  #with(operation: Operation): Draft {
    const step = { operation, before: this.value, after: valueAfter(this.value, operation) };
    const next = (tree: Tree, pending: readonly Planned[]): Draft =>
      new Draft(tree, pending, [...this.shifts, ...shiftOf(step)], this.style, step.after);
    if (operation.op === "set" && isDeepStrictEqual(valueAtPath(this.value, operation.path), operation.value))
      return this;
    const planned = attempt(() => planOperation(this.parsed, this.style, step));
    if (!(planned instanceof Refusal) && this.#isApart(planned)) return next(this.parsed, [...this.pending, planned]);
    const { tree } = this;
    return next(tree, [planOperation(tree, this.style, step)]);
  }

  #isApart({ scope, edits }: Planned): boolean {
    return !this.pending.some(
      (other) =>
        startsWith(scope, other.scope) ||
        startsWith(other.scope, scope) ||
        (other.renamed && startsWith(scope, other.renamed)) ||
        edits.some((edit) => other.edits.some((earlier) => meet(edit, earlier))),
    );
  }
}
