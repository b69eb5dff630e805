// What to say of an undefined value, and the strict mode in which using one is a mistake.
import { didYouMean } from "../../findings/suggest.js";
import { toText } from "./display.js";
import { fail } from "./fault.js";
import type { Expression } from "./syntax-tree.js";
import type { Value } from "./values.js";

/** These filters are there to deal with an undefined input. */
export const TAKES_UNDEFINED: ReadonlySet<string> = new Set(["default", "d", "bool", "pprint"]);

/** How to speak of a value in a message: `ctx.brief`. */
export function nameOf(node: Expression): string {
  if (node.type === "variable") return node.name;
  if (node.type === "member") return `${nameOf(node.subject)}.${node.name}`;
  if (node.type === "filter") return `${nameOf(node.subject)} | ${node.name}`;
  if (node.type === "call") return `${nameOf(node.callee)}(...)`;
  return node.type === "item" ? `${nameOf(node.subject)}[...]` : "(...)";
}

export const noMember = ({ subject, name }: { subject: Expression; name: string }): never =>
  fail(`\`${nameOf(subject)}\` is undefined, so it has no \`${name}\``);

/** `neighbours` are the variables or members among which the name was not found. */
export function refuseUndefined(node: Expression, neighbours: readonly Value[]): never {
  const names = neighbours.map(toText);
  const wanted = node.type === "variable" || node.type === "member" ? node.name : "";
  const isMisspelt = wanted !== "" && !names.includes(wanted);
  const guard = "If it may be missing, test it with `is defined` or give it a `default(...)`.";
  const known = node.type === "variable" && isMisspelt ? `The variables here are ${names.sort().join(", ")}. ` : "";
  return fail(`\`${nameOf(node)}\` is undefined`, (isMisspelt && didYouMean(wanted, names)) || known + guard);
}
