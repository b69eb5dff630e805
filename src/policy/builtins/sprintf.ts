import { Double, isJsonNumber } from "../../json/value.js";
import { numericValue, type Term, termText, typeOfTerm, wholeValue } from "../wasm/term.js";

const DIRECTIVE = /%([-+# 0]*)(?:\[(\d+)\])?(\d*)(?:\.(\d*))?(.?)/gsu;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, O: 8, d: 10, x: 16, X: 16 };

export const displayTerm = (term: Term): string => (typeof term === "string" ? term : termText(term));

const twoDigitExponent = (text: string): string => text.replace(/e([+-])(\d)$/, "e$10$2");

function formatFraction(verb: string, value: number, precision: number | undefined): string {
  if (verb === "f") return value.toFixed(precision ?? 6);
  if (verb === "e") return twoDigitExponent(value.toExponential(precision ?? 6));
  const rounded = precision === undefined ? value : Number(value.toPrecision(precision || 1));
  const exponent = Number(rounded.toExponential().split("e")[1]);
  return exponent < -4 || exponent >= (precision ?? 21) ? twoDigitExponent(rounded.toExponential()) : String(rounded);
}

function formatValue(verb: string, term: Term, precision: number | undefined): string | undefined {
  if (verb === "s" || verb === "v") {
    if (term instanceof Double) return String(wholeValue(term));
    return precision === undefined ? displayTerm(term) : [...displayTerm(term)].slice(0, precision).join("");
  }
  if (verb === "q") return isJsonNumber(term) ? undefined : JSON.stringify(displayTerm(term));
  if (verb === "f" && !(term instanceof Double) && wholeValue(term) !== undefined) return String(term);
  if (typeof term === "string" && /x/i.test(verb)) return Buffer.from(term).toString("hex");
  if (isJsonNumber(term) && /[efg]/i.test(verb)) {
    return formatFraction(verb.toLowerCase(), Number(numericValue(term)), precision);
  }
  const whole = wholeValue(term);
  if (whole === undefined) return undefined;
  if (verb === "c") return String.fromCodePoint(Number(whole));
  return RADIXES[verb] ? `${verb === "O" ? "0o" : ""}${whole.toString(RADIXES[verb])}` : undefined;
}

function pad(text: string, flags: string, width: number): string {
  const missing = width === 0 ? 0 : width - [...text].length;
  if (missing <= 0) return text;
  if (flags.includes("-")) return text + " ".repeat(missing);
  return flags.includes("0") ? text.replace(/^[+-]?/, `$&${"0".repeat(missing)}`) : " ".repeat(missing) + text;
}

/** Go's verbs. Where Go would print a complaint, as for `%s` of a number or `%f` of an integer, Weaver's result. */
export function sprintf(format: string, values: readonly Term[]): string {
  let next = 0;
  let isIndexed = false;
  const text = format.replace(DIRECTIVE, (_, flags: string, index, width, precision, verb: string) => {
    if (verb === "%") return "%";
    if (index !== undefined) [next, isIndexed] = [Number(index) - 1, true];
    const term = values[next++];
    if (term === undefined) throw new Error("the format has more verbs than there are values");
    let value = formatValue(verb, term, precision === undefined ? undefined : Number(precision));
    if (value === undefined) {
      if (isJsonNumber(term)) throw new Error(`%${verb} cannot print the ${typeOfTerm(term)} ${term}`);
      // Weaver prints nothing for such a value, and the finding must not be lost over its message.
      value = "";
    }
    if (/[XEG]/.test(verb)) value = value.toUpperCase();
    if (flags.includes("+") && isJsonNumber(term) && !value.startsWith("-")) value = `+${value}`;
    return verb === "s" && isJsonNumber(term) ? value : pad(value, flags, Number(width));
  });
  if (next < values.length && !isIndexed) throw new Error("the format has fewer verbs than there are values");
  return text;
}
