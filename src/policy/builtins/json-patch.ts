import { Double } from "../../json/value.js";
import { compareTerms, isTermArray, type Term, TermObject, TermSet, termText, wholeValue } from "../wasm/term.js";
import { asArray, asObject, asText, type Builtins } from "./operands.js";

type Path = readonly Term[];

/** Gives the value that replaces `old`, or undefined to remove it. With `inserts`, an array makes room for it. */
type Edit = { readonly inserts?: boolean; readonly change: (old: Term | undefined) => Term | undefined };

class FailedTest extends Error {}

const isEqual = (a: Term, b: Term): boolean => compareTerms(a, b) === 0;

function missing(what: string): never {
  throw new Error(`there is no ${what}`);
}

/** A JSON Pointer, whose first slash may be left out, or an array of keys. */
function pathOf(written: Term): Path {
  if (typeof written !== "string") return asArray(written);
  const keys = written === "" ? [] : written.replace(/^\/+/, "").split("/");
  return keys.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

function indexIn(items: readonly Term[], key: Term, inserts = false): number {
  const digits = typeof key === "string" ? key : key instanceof Double ? "" : String(wholeValue(key));
  const index = digits === "-" ? items.length : /^(0|[1-9]\d*)$/.test(digits) ? Number(digits) : Infinity;
  return index < items.length + Number(inserts) ? index : missing(`position ${termText(key)} in the array`);
}

function childOf(parent: Term | undefined, key: Term): Term | undefined {
  if (parent instanceof TermObject) return parent.get(key);
  if (parent instanceof TermSet) return parent.items.find((item) => isEqual(item, key));
  return isTermArray(parent) ? parent[indexIn(parent, key)] : undefined;
}

function valueAt(root: Term | undefined, path: Path): Term {
  const value = path.reduce(childOf, root);
  return value === undefined ? missing(`value at ${termText(path)}`) : value;
}

function edited(parent: Term | undefined, [key, ...deeper]: Path, edit: Edit): Term | undefined {
  if (key === undefined) return edit.change(parent);
  const inserts = edit.inserts && deeper.length === 0;
  const child = edited(inserts ? undefined : childOf(parent, key), deeper, edit);
  const added = child === undefined ? [] : [child];
  if (isTermArray(parent)) {
    const index = indexIn(parent, key, inserts);
    return [...parent.slice(0, index), ...added, ...parent.slice(inserts ? index : index + 1)];
  }
  if (parent instanceof TermObject) {
    const others = parent.entries.filter(([own]) => !isEqual(own, key));
    return new TermObject([...others, ...added.map((value) => [key, value] as const)]);
  }
  if (!(parent instanceof TermSet)) return missing(`collection to hold ${termText(key)}`);
  if (inserts && !added.every((value) => isEqual(value, key))) throw new Error("a set's member must equal its key");
  return new TermSet([...parent.items.filter((item) => !isEqual(item, key)), ...added]);
}

const add = (root: Term | undefined, path: Path, value: Term) =>
  edited(root, path, { inserts: true, change: () => value });

function remove(root: Term | undefined, path: Path): Term | undefined {
  valueAt(root, path);
  return edited(root, path, { change: () => undefined });
}

function apply(root: Term | undefined, written: Term): Term | undefined {
  const field = (name: string): Term => {
    const value = asObject(written).get(name);
    return value === undefined ? missing(`\`${name}\` in ${termText(written)}`) : value;
  };
  const [operation, path] = [asText(field("op")), pathOf(field("path"))];
  switch (operation) {
    case "add":
      return add(root, path, field("value"));
    case "remove":
      return remove(root, path);
    case "replace":
      return add(remove(root, path), path, field("value"));
    case "copy":
    case "move": {
      const from = pathOf(field("from"));
      return add(operation === "move" ? remove(root, from) : root, path, valueAt(root, from));
    }
    case "test":
      if (!isEqual(valueAt(root, path), field("value"))) throw new FailedTest();
      return root;
    default:
      return missing(`operation \`${operation}\``);
  }
}

export const builtins: Builtins = {
  "json.patch"(document, patches) {
    try {
      return asArray(patches).reduce(apply, document);
    } catch (error) {
      // A test that does not hold is an answer, not a mistake.
      if (error instanceof FailedTest) return undefined;
      throw error;
    }
  },
};
