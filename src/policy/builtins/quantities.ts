import compareVersions from "semver/functions/compare.js";
import { integer } from "../../json/value.js";
import type { Term } from "../wasm/term.js";
import { asText, asWhole, type Builtins, withinItemLimit } from "./operands.js";

const NUMERAL = "(?:0|[1-9]\\d*)";
const TAG = `(?:${NUMERAL}|\\d*[A-Za-z-][\\dA-Za-z-]*)`;
const SEMVER = new RegExp(
  `^${NUMERAL}(?:\\.${NUMERAL}){2}(?:-${TAG}(?:\\.${TAG})*)?(?:\\+[\\dA-Za-z-]+(?:\\.[\\dA-Za-z-]+)*)?$`,
);
const QUANTITY = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?([A-Za-z\u03bc]*)$/;
const PREFIXES = "kmgtpezyrq";
/** The SI prefixes whose case matters, or that `units.parse_bytes` lacks, as powers of ten. */
const POWERS = new Map(
  Object.entries({ h: 2, da: 1, d: -1, c: -2, m: -3, μ: -6, n: -9, f: -15, a: -18, z: -21, y: -24, r: -27, q: -30 }),
);

function asVersion(term: Term): string {
  if (!SEMVER.test(asText(term))) throw new Error(`${JSON.stringify(term)} is not a semantic version such as 1.2.0`);
  return asText(term);
}

type Fraction = readonly [above: bigint, below: bigint];

/** The amount as a fraction, so that no digit is lost. Undefined for a unit that `factorOf` does not know. */
function quantity(term: Term, factorOf: (unit: string) => Fraction | undefined): Fraction | undefined {
  const [, sign, whole = "", fraction = "", exponent = "0", unit = ""] =
    QUANTITY.exec(asText(term).replaceAll('"', "")) ?? [];
  if (whole + fraction === "") throw new Error("it takes a number and a unit with no space between, such as 10Ki");
  const factor = factorOf(unit);
  const shift = Number(exponent) - fraction.length;
  const digits = BigInt(`${sign === "-" ? "-" : ""}${whole}${fraction}`);
  return (
    factor && [digits * factor[0] * 10n ** BigInt(Math.max(shift, 0)), factor[1] * 10n ** BigInt(Math.max(-shift, 0))]
  );
}

function multiple(unit: string): Fraction | undefined {
  const [, prefix, isBinary] = new RegExp(`^([${PREFIXES}])(i)?$`, "i").exec(unit) ?? [];
  if (!prefix) return unit === "" ? [1n, 1n] : undefined;
  return [(isBinary ? 1024n : 1000n) ** BigInt(PREFIXES.indexOf(prefix.toLowerCase()) + 1), 1n];
}

export const builtins: Builtins = {
  "semver.is_valid": (text) => typeof text === "string" && SEMVER.test(text),
  "semver.compare": (a, b) => compareVersions(asVersion(a), asVersion(b)),
  "units.parse"(text) {
    const amount = quantity(text, (unit) => {
      const power = POWERS.get(unit);
      return power === undefined
        ? multiple(unit)
        : [10n ** BigInt(Math.max(power, 0)), 10n ** BigInt(Math.max(-power, 0))];
    });
    if (!amount) return undefined;
    const [above, below] = amount;
    return above % below === 0n ? integer(above / below) : Number(`${above}e-${String(below).length - 1}`);
  },
  "units.parse_bytes"(text) {
    const amount = quantity(text, (unit) => multiple(unit.replace(/(?<=.)b$/i, "")));
    return amount && integer(amount[0] / amount[1]);
  },
  "numbers.range_step"(first, last, size) {
    const [from, to, step] = [asWhole(first), asWhole(last), asWhole(size)];
    if (step <= 0n) throw new Error("the step must be above zero");
    const direction = to < from ? -1n : 1n;
    const count = ((to - from) * direction) / step + 1n;
    withinItemLimit(count);
    return Array.from({ length: Number(count) }, (_, index) => integer(from + direction * step * BigInt(index)));
  },
};
