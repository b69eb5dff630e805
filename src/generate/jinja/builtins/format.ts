// Python's two ways to format: `"%5.2f" | format(x)` and `"{:>5}".format(x)`.
import { fail } from "../fault.js";
import { type Arguments, getItem, type Value } from "../values.js";
import { allArguments, asMap } from "./arguments.js";
import { formatValue } from "./format-value.js";

const PRINTF_FIELD = /%%|%(?:\(([^)]*)\))?([-+ #0]*)(\d*)(?:\.(\d*))?[hlL]?(.?)/gs;
const BRACE_FIELD =
  /\{\{|\}\}|\{(?:(\d+|[A-Za-z_]\w*)((?:\.[A-Za-z_]\w*|\[[^\]]*\])*))?(?::((?:.[<>^])?[^{}]*))?\}|[{}]/gsu;
const BRACE_SPEC =
  /^(?:(?<fill>.)?(?<align>[<>^]))?(?<sign>[-+ ])?(?<alternate>#)?(?<zero>0)?(?<width>\d+)?(?<grouping>[,_])?(?:\.(?<precision>\d*))?(?<type>[bcdeEfFgGosxX])?$/su;

function argumentAt(values: readonly Value[], index: number): Value {
  return index < values.length ? values[index] : fail(`the format needs more than ${values.length} values`);
}

function found(value: Value, name: string): Value {
  return value === undefined ? fail(`the format needs a value for \`${name}\``) : value;
}

export function printf(format: string, args: Arguments): string {
  const values = allArguments(args);
  let used = 0;
  return format.replace(PRINTF_FIELD, (field, key: string | undefined, flags: string, ...rest: string[]) => {
    if (field === "%%") return "%";
    const [width, precision, type = ""] = rest;
    if (!/[cdieEfFgGosxX]/.test(type)) fail(`\`${field}\` is not a format`, "Write `%%` for a percent sign.");
    const flag = (wanted: string) => (flags.includes(wanted) ? wanted : undefined);
    const layout = flag("-") ? { align: "<" } : { zero: flag("0") };
    const spec = { ...layout, sign: flag("+") ?? flag(" "), alternate: flag("#"), width, precision, type };
    const value = key === undefined ? argumentAt(values, used++) : found(getItem(asMap(values[0]), key), key);
    return formatValue(value, { ...spec, isPrintf: true });
  });
}

function follow(value: Value, path: string): Value {
  return [...path.matchAll(/\.(\w+)|\[(\d+)\]|\[([^\]]*)\]/g)].reduce<Value>(
    (owner, [, member, index, key]) => getItem(owner, member ?? key ?? Number(index)),
    value,
  );
}

export function formatBraces(format: string, { positional, named }: Arguments): string {
  let used = 0;
  let isNumbered = false;
  return format.replace(BRACE_FIELD, (field, name: string | undefined, path = "", layout = "") => {
    if (field === "{{" || field === "}}") return field.slice(1);
    if (field.length === 1) fail(`the format has a \`${field}\` that belongs to no field`, "Double it to print it.");
    const spec = BRACE_SPEC.exec(layout)?.groups ?? fail(`\`${layout}\` is not a format`);
    const isIndex = /^\d/.test(name ?? "");
    isNumbered ||= isIndex;
    if (isNumbered && (used > 0 || name === undefined)) fail("the format mixes `{}` with numbered fields");
    if (name === undefined) return formatValue(argumentAt(positional, used++), spec);
    const argument = isIndex ? argumentAt(positional, Number(name)) : named?.get(name);
    return formatValue(found(follow(argument, path), name + path), spec);
  });
}
