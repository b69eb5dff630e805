// Filters and tests that know the shape of attributes, types and groups.
import { asString, filter, optional, stringFilter } from "../jinja/builtins/arguments.js";
import { sort, sortedBy } from "../jinja/builtins/sort-filters.js";
import { itemsOf } from "../jinja/compare.js";
import { inspect, toText } from "../jinja/display.js";
import { fail } from "../jinja/fault.js";
import type { Filter } from "../jinja/scope.js";
import { getItem, isList, isMap, isNumber, memberOf, numberOf, textOf, type Value } from "../jinja/values.js";
import { CASES } from "./case.js";

const SIMPLE_TYPE = /^(?:string|int|double|boolean)(?:\[\])?$/;
const LEVEL_ORDER = ["required", "conditionally_required", "recommended", "opt_in"];

const isSimpleType = (type: Value) => SIMPLE_TYPE.test(textOf(type) ?? "");
const templatedType = (type: Value) => /^template\[(.*)\]$/.exec(textOf(type) ?? "")?.[1];
const isEnumType = (type: Value) => memberOf(type, "members") !== undefined;
const isStable = (item: Value) => textOf(memberOf(item, "stability")) === "stable";
const isRequired = (attribute: Value) => textOf(getItem(attribute, "requirement_level")) === "required";

/** The second part of an id such as `registry.http`. */
function namespaceAfter(prefix: string, id: string): string {
  const [first, namespace] = id.split(".");
  return first === prefix && namespace !== undefined ? namespace : fail(`\`${id}\` does not start with \`${prefix}.\``);
}

function splitAttribute(name: string): { namespace: string; id: string } {
  const dot = name.indexOf(".");
  if (dot === 0 || dot === name.length - 1) fail(`\`${name}\` is not the name of an attribute`);
  return { namespace: dot < 0 ? "other" : name.slice(0, dot), id: name.slice(dot + 1) };
}

function levelRank(attribute: Value): number {
  const level = getItem(attribute, "requirement_level");
  if (level === undefined) return -1;
  const rank = LEVEL_ORDER.findIndex((name) => textOf(level) === name || memberOf(level, name) !== undefined);
  return rank >= 0 ? rank : fail(`${inspect(level)} is not a requirement level`);
}

function enumType(type: Value): string {
  const types = itemsOf(memberOf(type, "members")).map((member) => {
    const value = getItem(member, "value");
    if (isNumber(value)) return Number.isInteger(numberOf(value)) ? "int" : "double";
    return textOf(value) !== undefined ? "string" : fail(`a member's value cannot be ${inspect(value)}`);
  });
  const [first = fail(`expected a type with members, not ${inspect(type)}`)] = types;
  return types.every((other) => other === first) ? first : "string";
}

function instantiatedType(type: Value): string {
  if (isEnumType(type)) return enumType(type);
  const inner = templatedType(type) ?? textOf(type) ?? "";
  return isSimpleType(inner) || inner === "any" ? inner : fail(`${inspect(type)} is not a type of attribute`);
}

function memberLiteral(value: Value): string {
  const text = textOf(value);
  if (text !== undefined) return JSON.stringify(text);
  return isNumber(value) || typeof value === "boolean" ? toText(value) : "";
}

/** A body and all the fields within it, each as its path, itself and its depth. */
function bodyFields(field: Value, sortBy: string, parents: readonly string[]): Value[] {
  if (field === undefined || field === null) return [];
  const path = [...parents, toText(getItem(field, "id"))];
  const children = sort(getItem(field, "fields"), false, false, sortBy);
  return [[path.join("."), field, parents.length], ...children.flatMap((child) => bodyFields(child, sortBy, path))];
}

export const CONVENTION_FILTERS: Readonly<Record<string, Filter>> = {
  attribute_namespace: stringFilter("", (name) => splitAttribute(name).namespace),
  attribute_id: stringFilter("", (name) => splitAttribute(name).id),
  attribute_registry_namespace: stringFilter("", (id) => namespaceAfter("registry", id)),
  attribute_registry_title: stringFilter("", (id) => CASES.title_case(namespaceAfter("registry", id))),
  attribute_registry_file: stringFilter(
    "",
    (id) => `attributes-registry/${CASES.kebab_case(namespaceAfter("registry", id))}.md`,
  ),
  metric_namespace: stringFilter("", (id) => namespaceAfter("metric", id)),
  attribute_sort: filter("", (attributes) =>
    sortedBy(itemsOf(attributes), (item) => [levelRank(item), getItem(item, "name") ?? getItem(item, "key")]),
  ),
  required: filter("", (attributes) => itemsOf(attributes).filter(isRequired)),
  not_required: filter("", (attributes) => itemsOf(attributes).filter((attribute) => !isRequired(attribute))),
  instantiated_type: filter("", instantiatedType),
  enum_type: filter("", enumType),
  print_member_value: filter("", memberLiteral),
  print_value: filter("", memberLiteral),
  body_fields: filter("sort_by= **", (body, sortBy) => bodyFields(body, optional(sortBy, asString) ?? "id", [])),
};

export const CONVENTION_TESTS: Readonly<Record<string, Filter>> = {
  stable: filter("", isStable),
  experimental: filter("", (item) => !isStable(item)),
  deprecated: filter("", (item) => [isMap, isList].some((isKind) => isKind(memberOf(item, "deprecated")))),
  enum: filter("", (attribute) => isEnumType(memberOf(attribute, "type"))),
  simple_type: filter("", isSimpleType),
  template_type: filter("", (type) => isSimpleType(templatedType(type))),
  enum_type: filter("", isEnumType),
  array: filter("", (type) => isSimpleType(type) && toText(type).endsWith("[]")),
};
