// What can be done to a YAML text, and what each operation means for its value.
import { getOwn, isJsonArray, isJsonObject, type Json, type JsonObject, type JsonPath } from "../../json/value.js";
import { Refusal } from "../refusal.js";

export type Operation = { readonly path: JsonPath } & (
  | { readonly op: "set"; readonly value: Json /** The key that a new one follows. */; readonly after?: string }
  | { readonly op: "remove" }
  | { readonly op: "append"; readonly text: string }
  | { readonly op: "rename"; readonly to: string }
  | {
      readonly op: "nest" /** Without it, the value goes into a list. */;
      readonly under?: string;
      readonly beside?: JsonObject;
    }
  | {
      readonly op: "add";
      readonly value: Json;
      /** The end of the list when left out. */
      readonly index?: number;
      /** The item as it is written elsewhere, with its dash in column 0. */
      readonly written?: string;
    }
);

export const describePath = (path: JsonPath): string => `\`${path.findLast((it) => typeof it === "string") ?? ""}\``;

/** A text gains its ending before any white space that closes it. */
export const appended = (text: string, ending: string): string =>
  text.trimEnd() + ending + text.slice(text.trimEnd().length);

function updated(value: Json | undefined, path: JsonPath, update: (old?: Json) => Json | undefined): Json | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return update(value);
  if (typeof step === "number") {
    if (!isJsonArray(value) || value[step] === undefined) throw new Refusal(`There is no list with an item ${step}.`);
    const item = updated(value[step], rest, update);
    return item === undefined ? value.toSpliced(step, 1) : value.with(step, item);
  }
  const mapping = value ?? {};
  if (!isJsonObject(mapping)) throw new Refusal(`There is no mapping to hold \`${step}\`.`);
  const { [step]: _old, ...others } = mapping;
  const item = updated(getOwn(mapping, step), rest, update);
  return item === undefined ? others : { ...mapping, [step]: item };
}

function result(operation: Exclude<Operation, { op: "rename" }>, old?: Json): Json | undefined {
  const name = describePath(operation.path);
  if (operation.op === "set") return operation.value;
  if (operation.op === "add") {
    const list = old ?? [];
    if (!isJsonArray(list)) throw new Refusal(`${name} is not a list.`);
    return list.toSpliced(operation.index ?? list.length, 0, operation.value);
  }
  if (old === undefined) throw new Refusal(`${name} is not written here.`);
  if (operation.op === "remove") return undefined;
  if (operation.op === "nest") return operation.under ? { ...operation.beside, [operation.under]: old } : [old];
  if (typeof old !== "string") throw new Refusal(`${name} is not a text.`);
  return appended(old, operation.text);
}

/** What a text with the value `root` has to read as after the operation. */
export function valueAfter(root: Json, operation: Operation): Json {
  const { path } = operation;
  if (path.length === 0) throw new Refusal("An edit cannot replace a whole file.");
  if (operation.op !== "rename") return updated(root, path, (old) => result(operation, old)) ?? null;
  const [from, { to }] = [String(path.at(-1)), operation];
  const renamed = (mapping?: Json): Json => {
    if (!isJsonObject(mapping) || !Object.hasOwn(mapping, from)) throw new Refusal(`\`${from}\` is not written here.`);
    if (Object.hasOwn(mapping, to)) throw new Refusal(`Both \`${from}\` and \`${to}\` are written.`);
    return Object.fromEntries(Object.entries(mapping).map(([key, item]) => [key === from ? to : key, item]));
  };
  return updated(root, path.slice(0, -1), renamed) ?? null;
}
