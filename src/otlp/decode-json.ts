import { stringifyJson } from "../json/stringify.js";
import { isJsonArray, isJsonObject, type Json } from "../json/value.js";
import type { Descriptor, Field } from "./descriptor.js";
import { ANY_VALUE, SIGNALS, type Signal } from "./descriptors.js";
import { JSON_SCALARS } from "./json-scalars.js";
import { MAX_VALUE_DEPTH, tooDeep } from "./limits.js";
import { Refusal } from "./refusal.js";
import type { Sample } from "./sample.js";
import { samplesFromRequest } from "./to-samples.js";

function describe(value: Json): string {
  if (isJsonArray(value)) return "a list";
  if (isJsonObject(value)) return "an object";
  const text = stringifyJson(value);
  return text.length > 40 ? `${text.slice(0, 40)}...` : text;
}

class Decoder {
  private readonly path: (string | number)[] = [];
  private valueDepth = 0;

  private refuse(problem: string): Refusal {
    const place = this.path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    return new Refusal("malformed", `This is not OTLP/JSON: ${place.slice(1) || "the request"} ${problem}.`);
  }

  message(descriptor: Descriptor, json: Json): Record<string, unknown> {
    if (!isJsonObject(json)) throw this.refuse(`must be an object, not ${describe(json)}`);
    if (descriptor === ANY_VALUE && this.valueDepth++ > MAX_VALUE_DEPTH) throw tooDeep();
    const fields: Record<string, unknown> = {};
    let chosen: string | undefined;
    for (const key in json) {
      const field = descriptor.byName.get(key);
      const value = json[key];
      if (!field || value === null || value === undefined) continue;
      if (field.oneOf) {
        if (chosen) throw this.refuse(`has both ${chosen} and ${key}`);
        chosen = key;
      }
      this.path.push(key);
      fields[field.name] = field.repeated ? this.list(field, value) : this.value(field, value);
      this.path.pop();
    }
    if (descriptor === ANY_VALUE) this.valueDepth--;
    return fields;
  }

  private list(field: Field, json: Json): unknown[] {
    if (!isJsonArray(json)) throw this.refuse(`must be a list, not ${describe(json)}`);
    return json.map((item, index) => {
      this.path.push(index);
      const value = this.value(field, item);
      this.path.pop();
      return value;
    });
  }

  private value({ type, names }: Field, json: Json): unknown {
    if (typeof type !== "string") return this.message(type, json);
    if (typeof json === "string" && names?.includes(json)) return names.indexOf(json);
    const value = JSON_SCALARS[type].read(json);
    if (value === undefined) throw this.refuse(`must be ${JSON_SCALARS[type].expected}, not ${describe(json)}`);
    return value;
  }
}

/** Throws a Refusal that names the path of whatever does not fit. Unknown keys are skipped, as OTLP asks. */
export function decodeJson<Message>(descriptor: Descriptor<Message>, json: Json): Message {
  return new Decoder().message(descriptor, json) as Message;
}

/** The signals whose data a JSON value holds. */
export function signalsIn(json: Json): Signal[] {
  const keys = isJsonObject(json) ? Object.keys(json) : [];
  return SIGNALS.filter(({ request }) => keys.some((key) => request.byName.get(key)?.repeated));
}

export function isOtlpJson(json: Json): boolean {
  return signalsIn(json).length > 0;
}

/** The samples in one line of the Collector's file exporter, a batch for each resource. */
export function samplesFromOtlpJson(json: Json): Sample[][] {
  return signalsIn(json).flatMap(({ request }) => samplesFromRequest(decodeJson(request, json)));
}
