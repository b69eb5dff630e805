import type { COMPARISONS, OPERATORS } from "./operators.js";
import type { Value } from "./values.js";

/** `at` is an offset in the template's text. */
type Node<Type extends string, Fields = unknown> = { readonly type: Type; readonly at: number } & Readonly<Fields>;

export type Argument = { readonly value: Expression; readonly name?: string; readonly spread?: "*" | "**" };
export type Comparison = { readonly operator: keyof typeof COMPARISONS; readonly right: Expression };
export type FilterCall = { readonly at: number; readonly name: string; readonly args: readonly Argument[] };
export type Call = Node<"call", { callee: Expression; args: readonly Argument[] }>;

export type Expression =
  | Node<"constant", { value: Value }>
  | Node<"variable", { name: string }>
  | Node<"list", { items: readonly Expression[] }>
  | Node<"map", { entries: readonly (readonly [Expression, Expression])[] }>
  | Node<"member", { subject: Expression; name: string }>
  | Node<"item", { subject: Expression; key: Expression }>
  | Node<"slice", { subject: Expression; bounds: readonly Expression[] }>
  | Node<"not", { subject: Expression }>
  | Node<"negate", { subject: Expression }>
  | Node<"and" | "or", { left: Expression; right: Expression }>
  | Node<"operator", { operator: keyof typeof OPERATORS; left: Expression; right: Expression }>
  | Node<"compare", { left: Expression; chain: readonly Comparison[] }>
  | Node<"choice", { condition: Expression; chosen: Expression; otherwise?: Expression }>
  | Node<"filter" | "test", { subject: Expression; name: string; args: readonly Argument[] }>
  | Call;

/** What is assigned to: a name, a member of a namespace, or several targets that unpack a list. */
export type Target = { readonly path: readonly string[] } | { readonly parts: readonly Target[] };

export type Body = readonly Statement[];

export type MacroDefinition = {
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly fallback?: Expression }[];
  readonly body: Body;
};

export type ForLoop = Node<
  "for",
  { target: Target; items: Expression; condition?: Expression; recursive: boolean; body: Body; otherwise: Body }
>;

export type Composition =
  | Node<"block", { name: string; required: boolean; body: Body }>
  | Node<"extends", { template: Expression }>
  | Node<"include", { template: Expression; optional: boolean }>
  | Node<"import", { template: Expression; name: string }>
  | Node<"from", { template: Expression; names: readonly (readonly [string, string])[] }>;

export type Statement =
  | Node<"text", { text: string }>
  | Node<"print" | "do", { value: Expression }>
  | Node<"if", { condition: Expression; body: Body; otherwise: Body }>
  | Node<"break" | "continue">
  | Node<"set", { target: Target; value: Expression }>
  | Node<"capture", { target?: Target; filters: readonly FilterCall[]; body: Body }>
  | Node<"with", { body: Body }>
  | Node<"autoescape", { mode: Expression; body: Body }>
  | Node<"macro", { macro: MacroDefinition }>
  | Node<"call-block", { call: Call; caller: MacroDefinition }>
  | ForLoop
  | Composition;
