import { didYouMean } from "../../../findings/suggest.js";
import { inspect, toText } from "../display.js";
import { fail } from "../fault.js";
import type { Filter } from "../scope.js";
import { type Arguments, Dict, isMap, kindOf, numberOf, textOf, type Value } from "../values.js";

/** Named arguments that a filter has no names for. As in Weaver, they arrive as one more argument: a map. */
class Keywords extends Dict {}

export function allArguments({ positional, named }: Arguments): readonly Value[] {
  return named ? [...positional, new Keywords(new Map(named))] : positional;
}

const byPosition = ({ entries }: Dict): never =>
  fail(`takes its arguments by position, so it has no argument \`${toText([...entries.keys()][0])}\``);

/**
 * Gives each parameter its value. In `"from to? width?= reverse="`, `from` must be given by position and `to` may be;
 * `width` may be given by position or by name, and `reverse` only by name. A last `**` lets other names pass unread.
 */
export function binder(parameters: string): (args: Arguments) => readonly Value[] {
  const declared = parameters.split(" ").filter((name) => name !== "" && name !== "**");
  const names = declared.map((name) => name.replace(/[?=]+$/, ""));
  const keywords = names.filter((_, index) => declared[index]?.endsWith("="));
  const most = declared.filter((name) => !/\w=$/.test(name)).length;
  const least = declared.filter((name) => /\w$/.test(name)).length;
  return (args) => {
    const given = keywords.length === 0 ? allArguments(args) : args.positional;
    if (given.length > most || given.length < least) {
      const last = given.at(-1);
      if (last instanceof Keywords) byPosition(last);
      if (given.length < least) fail(`needs the argument \`${names[given.length]}\``);
      const help = most < names.length ? `Give it by name, as in \`${names[most]}=...\`.` : undefined;
      fail(`takes ${most} arguments by position, not ${given.length}`, help);
    }
    const { named } = args;
    if (!named || keywords.length === 0) return given;
    for (const name of named.keys()) {
      if (!keywords.includes(name) && !parameters.endsWith("**"))
        fail(`has no argument \`${name}\``, didYouMean(name, keywords));
      if (isGiven(given[names.indexOf(name)])) fail(`is given \`${name}\` twice`);
    }
    return names.map((name, index) => given[index] ?? named.get(name));
  };
}

/** A filter with these parameters, written as for `binder`. */
export function filter(parameters: string, apply: (input: Value, ...args: Value[]) => Value): Filter {
  const bind = binder(parameters);
  return (input, args) => apply(input, ...bind(args));
}

type Apply = Parameters<typeof filter>[1];

function converting(convert: (input: Value) => string, inner: Filter): Filter {
  return (input, args, rendering) => inner(convert(input), args, rendering);
}

function inputText(input: Value): string {
  if (!(input instanceof Keywords)) return toText(input);
  return fail(`expected text, not the named arguments ${inspect(input)}`, "Give `default` its value without a name.");
}

/** A filter that reads any input as it would print. */
export function textFilter(parameters: string, apply: (text: string, ...args: Value[]) => Value): Filter {
  return converting(inputText, filter(parameters, apply as Apply));
}

/** A filter that refuses an input other than a string. */
export function stringFilter(parameters: string, apply: (text: string, ...args: Value[]) => Value): Filter {
  return converting(asString, filter(parameters, apply as Apply));
}

/** An optional argument that is none counts as left out. */
export const isGiven = (value: Value): boolean => value !== undefined && value !== null;

export function optional<Result>(value: Value, convert: (value: Value) => Result): Result | undefined {
  return isGiven(value) ? convert(value) : undefined;
}

function expected(what: string, value: Value, found: string = kindOf(value)): never {
  return value instanceof Keywords ? byPosition(value) : fail(`expected ${what}, not ${found}`);
}

export const asText = (value: Value): string => (value instanceof Keywords ? byPosition(value) : toText(value));

export const asString = (value: Value): string => textOf(value) ?? expected("a string", value);

export const asMap = (value: Value) => (isMap(value) ? value : expected("a map", value));

/** False if left out. */
export function asFlag(value: Value): boolean {
  return typeof value === "boolean" ? value : isGiven(value) && expected("true or false", value);
}

export function asInteger(value: Value): number {
  const number = numberOf(value) ?? Number.NaN;
  return Number.isInteger(number) && Math.abs(number) <= 2 ** 63
    ? number
    : expected("an integer", value, inspect(value));
}

export function asCount(value: Value): number {
  const count = asInteger(value);
  return count >= 0 ? count : fail(`expected a number that is not negative, not ${count}`);
}
