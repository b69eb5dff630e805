import { Scalar, stringify } from "yaml";
import { causeOf } from "../../findings/semgate-error.js";
import { Double, Int64 } from "../../json/value.js";
import { parseYaml } from "../../yaml/parse.js";
import { type Term, termFromJson, termToJson } from "../wasm/term.js";
import { asText, type Builtins } from "./operands.js";

function unmarshal(text: Term): Term {
  if (/^%/.test(asText(text)) && !/^---/m.test(asText(text))) throw new Error("no document follows its directive");
  try {
    return termFromJson(parseYaml(asText(text), "the operand"));
  } catch (error) {
    throw new Error(causeOf(error).replace(/\.$/, ""));
  }
}

function keepNumbers(_key: unknown, value: unknown): unknown {
  return value instanceof Double || value instanceof Int64 ? new Scalar(value.value) : value;
}

export const builtins: Builtins = {
  "yaml.unmarshal": unmarshal,
  "yaml.is_valid"(text) {
    try {
      return unmarshal(text) !== undefined;
    } catch {
      return false;
    }
  },
  "yaml.marshal": (value) =>
    stringify(termToJson(value), keepNumbers, {
      version: "1.1",
      indentSeq: false,
      lineWidth: 0,
      aliasDuplicateObjects: false,
    }),
};
