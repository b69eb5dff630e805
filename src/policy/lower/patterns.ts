// Patterns such as `[a, {"b": c}]`, and the mistakes in them that Weaver and OPA both refuse.
import type { Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Expression } from "../rego/ast.js";
import { isLocal, variablesIn } from "../rego/walk.js";

type Pair = readonly [Expression, Expression];

export const valuesOf = ({ items }: { readonly items: readonly Expression[] }) => items.filter((_, index) => index % 2);

/** Whether matching a pattern would give a value to a variable that is not among the `known`. */
export function binds(pattern: Expression, known: ReadonlySet<string>): boolean {
  if (pattern.kind === "variable") return isLocal(pattern.name) && !known.has(pattern.name);
  const parts = pattern.kind === "array" ? pattern.items : pattern.kind === "object" ? valuesOf(pattern) : [];
  return parts.some((part) => binds(part, known));
}

function fieldsOf(items: readonly Expression[]): Map<string, Expression> | undefined {
  const fields = new Map<string, Expression>();
  for (let index = 0; index < items.length; index += 2) {
    const [key, value] = [items[index], items[index + 1]];
    if (!value || (key?.kind !== "string" && key?.kind !== "literal")) return undefined;
    fields.set(JSON.stringify(key), value);
  }
  return fields;
}

/** The parts that face each other in two arrays or two objects. Null if their shapes differ, undefined if unknown. */
export function facingParts(a: Expression, b: Expression): Pair[] | null | undefined {
  if ((a.kind !== "array" && a.kind !== "object") || (b.kind !== "array" && b.kind !== "object")) return undefined;
  if (a.kind !== b.kind) return null;
  const [left, right] = [a, b].map(({ items }) => (a.kind === "array" ? new Map(items.entries()) : fieldsOf(items)));
  if (!left || !right) return undefined;
  const pairs = [...left].flatMap(([key, own]): Pair[] => {
    const other = (right as Map<unknown, Expression>).get(key);
    return other ? [[own, other]] : [];
  });
  return pairs.length === left.size && left.size === right.size ? pairs : null;
}

function fits(pattern: Expression, value: Expression): boolean {
  const pairs = facingParts(pattern, value);
  return pairs !== null && (pairs ?? []).every(([own, other]) => fits(own, other));
}

function misfit(location: Location): SemgateError {
  return new SemgateError("This pattern has another shape than the value that it must match.", {
    location,
    help: "Give both the same number of items, or the same keys.",
  });
}

export function refuseBadTarget(target: Expression, location: Location): void {
  const keys = target.kind === "object" ? target.items.filter((_, index) => index % 2 === 0) : [];
  if (variablesIn(keys).length > 0) {
    throw new SemgateError("A key before `:=` cannot be a variable.", {
      location,
      help: "Write `value := object[key]`.",
    });
  }
  if (!binds(target, new Set())) {
    throw new SemgateError("There is no variable before this `:=`.", { location, help: "Compare with `==`." });
  }
}

export function refuseMisfit(pattern: Expression, value: Expression, at: Location): void {
  if (!fits(pattern, value)) throw misfit(at);
}

export function refuseMisfitLoop(pattern: Expression, collection: Expression, at: Location): void {
  const members = collection.kind === "array" ? collection.items : [];
  if (members.length > 0 && members.every((member) => !fits(pattern, member))) throw misfit(at);
}
