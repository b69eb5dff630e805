import { double, Int64, integer } from "../../json/value.js";
import { allowList, allowText, repeated, spend } from "./budget.js";
import { compare, equals } from "./compare.js";
import { toText } from "./display.js";
import { fail } from "./fault.js";
import {
  hasKey,
  isFloat,
  isList,
  isMap,
  isNumber,
  iterator,
  kindOf,
  knowsLength,
  NEEDS_LIST,
  numberOf,
  textOf,
  type Value,
} from "./values.js";

type Operator = (a: Value, b: Value) => Value;

const MAX_INTEGER = 2n ** 127n;

const mismatch = (symbol: string, a: Value, b: Value): never =>
  fail(`\`${symbol}\` does not work on ${kindOf(a)} and ${kindOf(b)}`);

/** `whole` gives undefined where there is no whole result. */
function arithmetic(
  symbol: string,
  float: (x: number, y: number) => number,
  whole?: (x: bigint, y: bigint) => bigint | undefined,
): Operator {
  return (a, b) => {
    const [x, y] = [numberOf(a), numberOf(b)];
    if (x === undefined || y === undefined) return mismatch(symbol, a, b);
    if (!whole || isFloat(a) || isFloat(b)) return double(float(x, y));
    const result = whole(a instanceof Int64 ? a.value : BigInt(x), b instanceof Int64 ? b.value : BigInt(y));
    if (result !== undefined && result < MAX_INTEGER && result >= -MAX_INTEGER) return integer(result);
    return fail(`cannot calculate ${toText(a)} ${symbol} ${toText(b)}`);
  };
}

// Integer division leaves a remainder that is never negative.
const remainder = (x: bigint, y: bigint): bigint => (x % y < 0n ? (x % y) + (y < 0n ? -y : y) : x % y);

const addNumbers = arithmetic(
  "+",
  (x, y) => x + y,
  (x, y) => x + y,
);
const multiplyNumbers = arithmetic(
  "*",
  (x, y) => x * y,
  (x, y) => x * y,
);

function joinTexts(a: string, b: string): string {
  allowText(a.length + b.length);
  return a + b;
}

export function add(a: Value, b: Value): Value {
  if (isList(a) && isList(b)) {
    allowList(a.length + b.length);
    return iterator(a.concat(b), knowsLength(a) && knowsLength(b));
  }
  const [x, y] = [textOf(a), textOf(b)];
  return x !== undefined && y !== undefined ? joinTexts(x, y) : addNumbers(a, b);
}

function multiply(a: Value, b: Value): Value {
  if (numberOf(a) !== undefined && numberOf(b) !== undefined) return multiplyNumbers(a, b);
  const [subject, times] = numberOf(a) === undefined ? [a, numberOf(b)] : [b, numberOf(a)];
  if (times === undefined || times < 0 || !Number.isInteger(times)) return mismatch("*", a, b);
  if (!isList(subject)) return repeated(textOf(subject) ?? mismatch("*", a, b), times);
  if (!knowsLength(subject)) fail("an iterator of unknown length cannot be repeated", NEEDS_LIST);
  allowList(subject.length * times);
  return iterator(Array.from({ length: subject.length * times }, (_, index) => subject[index % subject.length]));
}

export function contains(container: Value, item: Value): boolean {
  if (isList(container)) {
    spend(container.length >> 3);
    return container.some((candidate) => equals(candidate, item));
  }
  if (isMap(container)) return hasKey(container, item);
  if (container === undefined) return false;
  return (textOf(container) ?? fail(`\`in\` cannot look inside ${kindOf(container)}`)).includes(toText(item));
}

export const COMPARISONS = {
  "==": equals,
  "!=": (a, b) => !equals(a, b),
  "<": (a, b) => compare(a, b) < 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">": (a, b) => compare(a, b) > 0,
  ">=": (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  "not in": (a, b) => !contains(b, a),
} satisfies Record<string, (a: Value, b: Value) => boolean>;

export const OPERATORS = {
  "+": add,
  "-": arithmetic(
    "-",
    (x, y) => x - y,
    (x, y) => x - y,
  ),
  "~": (a, b) => joinTexts(toText(a), toText(b)),
  "*": multiply,
  "/": arithmetic("/", (x, y) => x / y),
  "//": arithmetic(
    "//",
    (x, y) => (x % y < 0 ? Math.trunc(x / y) - Math.sign(y) : Math.trunc(x / y)),
    (x, y) => (y === 0n ? undefined : (x - remainder(x, y)) / y),
  ),
  "%": arithmetic(
    "%",
    (x, y) => x % y,
    (x, y) => (y === 0n ? undefined : remainder(x, y)),
  ),
  "**": arithmetic(
    "**",
    (x, y) => (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY) ? 1 : x ** y),
    (x, y) => (y < 0n || y >= 2n ** 32n || (y > 127n && x * x > 1n) ? undefined : x ** y),
  ),
} satisfies Record<string, Operator>;

export function negate(value: Value): Value {
  if (value instanceof Int64 && value.value === MAX_INTEGER) fail(`cannot negate ${value}`);
  return isNumber(value) ? multiplyNumbers(value, -1) : fail(`cannot negate ${kindOf(value)}`);
}
