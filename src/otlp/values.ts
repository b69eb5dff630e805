// Between OTLP's values and those of samples.
import { Double, double, Int64, isJsonArray, isJsonObject, type Json, type JsonNumber } from "../json/value.js";
import type { AnyValue, KeyValue } from "./messages.js";
import { type ComplexType, noteComplexType, type SampleAttribute, sampleAttribute } from "./sample.js";

export function sampleDouble(value: number | undefined): JsonNumber | null {
  return value !== undefined && Number.isFinite(value) ? double(value) : null;
}

/** As in Weaver, a map, bytes and an empty value have no sample value, and are left out of a list. */
function sampleValue(value: AnyValue): Json | undefined {
  if (value.doubleValue !== undefined) return sampleDouble(value.doubleValue);
  if (!value.arrayValue) return value.stringValue ?? value.intValue ?? value.boolValue;
  return (value.arrayValue.values ?? []).map(sampleValue).filter((item) => item !== undefined);
}

function complexTypeIn({ kvlistValue, bytesValue, arrayValue }: AnyValue): ComplexType | undefined {
  if (arrayValue) return arrayValue.values?.some(complexTypeIn) ? "a nested list" : undefined;
  if (kvlistValue) return "a map";
  return bytesValue === undefined ? undefined : "bytes";
}

export function sampleAttributes(attributes: readonly KeyValue[] = []): SampleAttribute[] {
  return attributes.map(({ key = "", value = {} }) => {
    const attribute = sampleAttribute(key, sampleValue(value) ?? null);
    const complexType = complexTypeIn(value);
    if (complexType) noteComplexType(attribute, complexType);
    return attribute;
  });
}

/** An id of the wrong length counts as none. */
export function sampleId(id: string | undefined, bytes: number): string | null {
  return id?.length === 2 * bytes ? id : null;
}

export function anyValue(value: Json): AnyValue {
  if (value === null) return {};
  if (typeof value === "string") return { stringValue: value };
  if (typeof value === "boolean") return { boolValue: value };
  if (typeof value === "number") return Number.isSafeInteger(value) ? { intValue: value } : { doubleValue: value };
  if (value instanceof Double) return { doubleValue: value.value };
  if (value instanceof Int64) {
    return BigInt.asIntN(64, value.value) === value.value ? { intValue: value } : { doubleValue: Number(value.value) };
  }
  if (isJsonArray(value)) return { arrayValue: { values: value.map(anyValue) } };
  return isJsonObject(value) ? { kvlistValue: { values: keyValues(Object.entries(value)) } } : {};
}

export function keyValues(entries: Iterable<readonly [string, Json | undefined]>): KeyValue[] {
  return [...entries].flatMap(([key, value]) => (value === undefined ? [] : [{ key, value: anyValue(value) }]));
}

export function nowInNanoseconds(): Int64 {
  return new Int64(BigInt(Date.now()) * 1_000_000n);
}
