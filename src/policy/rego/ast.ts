import type { Location } from "../../findings/finding.js";

type Composite<Kind> = { readonly kind: Kind; readonly items: readonly Expression[] };

export type Variable = { readonly kind: "variable"; readonly name: string };

/** `callee` starts with `data` for a function written in Rego, once names are resolved. */
export type Call = Composite<"call"> & { readonly callee: readonly string[]; readonly at: Location };

export type Expression =
  | Variable
  | Call
  | { readonly kind: "string"; readonly value: string }
  /** A number, a boolean or null. */
  | { readonly kind: "literal"; readonly text: string }
  /** An object's items are key, value, key, value; a reference's are its head and then its keys. */
  | Composite<"array" | "set" | "object" | "reference">
  | (Composite<"template"> & { readonly at: Location })
  | (Composite<"infix"> & { readonly operator: string; readonly at: Location })
  | (Composite<"comprehension"> & { readonly of: "array" | "set" | "object"; readonly body: Body });

export type Statement = {
  /** The items of `iterate` and `every` are key, value and collection. `not` negates its body. */
  readonly kind: "expression" | "declare" | "iterate" | "every" | "not";
  readonly items: readonly Expression[];
  readonly body?: Body;
  /** Target, value, target, value. */
  readonly replacements?: readonly Expression[];
  /** Set on a loop that was written as `some ... in`, for which anything but a collection is an error. */
  readonly needsCollection?: true;
  /** Set on an assignment that loops: what tells its turns apart, in the order of sorting. */
  readonly loopKeys?: readonly Expression[];
  readonly at: Location;
};

export type Body = readonly Statement[];

/** A rule's body or one of its `else` branches, with the value or the set member that it gives. */
export type Branch = { readonly value: Expression; readonly body: Body; readonly at: Location };

export type Rule = {
  readonly kind: "value" | "contains" | "default";
  readonly package: readonly string[];
  readonly name: string;
  /** What follows the name, as in `name.a[b]`. */
  readonly keys: readonly Expression[];
  readonly parameters?: readonly Expression[];
  readonly branches: readonly Branch[];
  readonly at: Location;
};

export type Module = {
  readonly package: readonly string[];
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly rules: readonly Rule[];
  /** Whether it holds a rule that only Rego v0 allows. */
  readonly isV0: boolean;
  readonly at: Location;
};

export const TRUE: Expression = { kind: "literal", text: "true" };
export const WILDCARD: Variable = { kind: "variable", name: "_" };

export const variable = (name: string): Variable => ({ kind: "variable", name });
export const string = (value: string): Expression => ({ kind: "string", value });
export const array = (...items: Expression[]): Expression => ({ kind: "array", items });
export const statement = (expression: Expression, at: Location): Statement => ({
  kind: "expression",
  items: [expression],
  at,
});

export function call(callee: readonly string[], items: readonly Expression[], at: Location): Call {
  return { kind: "call", callee, items, at };
}

export function infix(left: Expression, operator: string, right: Expression, at: Location): Expression {
  return { kind: "infix", operator, items: [left, right], at };
}

export function reference(head: Expression, keys: readonly Expression[]): Expression {
  if (keys.length === 0) return head;
  return { kind: "reference", items: [...(head.kind === "reference" ? head.items : [head]), ...keys] };
}

export function pathReference([root = "", ...keys]: readonly string[]): Expression {
  return reference(variable(root), keys.map(string));
}

function leadingStrings(keys: readonly Expression[]): string[] {
  const end = keys.findIndex((key) => key.kind !== "string");
  return keys.slice(0, end < 0 ? undefined : end).flatMap((key) => (key.kind === "string" ? [key.value] : []));
}

/** The variable that an expression starts from, and the constant keys that follow it. */
export function constantPath(expression: Expression): string[] | undefined {
  const [head, ...keys] = expression.kind === "reference" ? expression.items : [expression];
  return head?.kind === "variable" ? [head.name, ...leadingStrings(keys)] : undefined;
}

/** Where a rule's value lies, as far as that is constant. */
export function rulePath(rule: Rule): string[] {
  return ["data", ...rule.package, rule.name, ...leadingStrings(rule.keys)];
}

export function isSamePath(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}
