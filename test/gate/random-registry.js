// Random registries, and a writer that lays one out in any order, files and syntax while it notes each line.
import fc from "fast-check";

const NAME_KEYS = {
  attribute: "key",
  metric: "name",
  event: "name",
  span: "type",
  entity: "type",
  attribute_group: "id",
};
const LISTS = {
  attribute: "attributes",
  metric: "metrics",
  event: "events",
  span: "spans",
  entity: "entities",
  attribute_group: "attribute_groups",
};
export const SIGNAL_KINDS = ["metric", "event", "span", "entity", "attribute_group"];

const shuffled = (items, pick) =>
  items
    .map((item) => [pick(1000), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** `pick(n)` gives a number below n. */
export const picker = fc.gen().map((generate) => (count) => generate(fc.nat, count - 1));

function randomSignal(kind, name, stability, pick) {
  const level = () => ["required", "recommended"][pick(2)];
  const uses = [
    { name: "shop.used0", level: level(), role: "identifying" },
    { name: "shop.used1", level: level(), role: "descriptive" },
    { name: "shop.used2", level: "opt_in", role: "descriptive" },
  ];
  const fields = { metric: { instrument: "counter", unit: "s" }, span: { kind: "server" } }[kind] ?? {};
  return { kind, name, stability, fields, uses };
}

/** No signal uses the attributes called `spare`. The first definition of each kind is stable. */
export function randomRegistry(pick) {
  const stability = (index) => (index === 0 ? "stable" : ["stable", "development", "beta"][pick(3)]);
  const attribute = (name, stability, rest) => ({ kind: "attribute", name, stability, fields: {}, ...rest });
  const some = (make) => Array.from({ length: 1 + pick(3) }, (_, index) => make(index));
  const members = () =>
    ["one", "two", "three"].map((name, index) => ({ name, value: name, stability: stability(index) }));
  return [
    ...[0, 1, 2, 3].map((index) => attribute(`shop.used${index}`, "stable", { fields: { type: "int" } })),
    ...some((index) => attribute(`shop.spare${index}`, stability(index), { fields: { type: "int" } })),
    ...some((index) => attribute(`shop.spare_enum${index}`, stability(index), { members: members() })),
    ...SIGNAL_KINDS.flatMap((kind) =>
      some((index) => randomSignal(kind, `shop.${kind}${index}`, stability(index), pick)),
    ),
  ];
}

// A line is [text, tag]; the tag says which part of the definition it holds.
const indent = (lines) => lines.map(([text, tag]) => [`  ${text}`, tag]);
const entry = ([[first, tag], ...rest]) => [[`- ${first}`, tag], ...indent(rest)];
const list = (key, entries, tag) => (entries.length > 0 ? [[`${key}:`, tag], ...indent(entries.flatMap(entry))] : []);

function memberLines({ name, value, stability }) {
  const fields = Object.entries({ value, stability }).map(([key, text]) => [`${key}: ${text}`, `${name}/${key}`]);
  return [[`id: ${name}`, name], ...fields];
}

function commonLines({ stability, fields, members, deprecated, brief = "Something." }, pick, rename = {}) {
  const parts = Object.entries({ stability, brief, ...fields }).map(([key, value]) => [
    [`${rename[key] ?? key}: ${value}`, key],
  ]);
  if (members) parts.push([["type:", "type"], ...indent(list("members", shuffled(members, pick).map(memberLines)))]);
  if (deprecated) parts.push([["deprecated: { reason: obsoleted, note: Gone. }"]]);
  return shuffled(parts, pick).flat();
}

function useEntries(uses, pick, withRole) {
  return shuffled(uses, pick).map(({ name, level, role }) => [
    [`ref: ${name}`, name],
    [`requirement_level: ${level}`, `${name}/level`],
    ...(withRole ? [[`role: ${role}`, `${name}/role`]] : []),
  ]);
}

function inNewSyntax(definition, pick) {
  const { kind, name, uses = [] } = definition;
  const withRole = (role) =>
    useEntries(
      uses.filter((use) => use.role === role),
      pick,
    );
  return [
    [`${NAME_KEYS[kind]}: ${name}`, ""],
    ...commonLines(definition, pick),
    ...({ span: [['name: { note: "" }']], attribute_group: [["visibility: public"]] }[kind] ?? []),
    ...(kind === "entity"
      ? [...list("identity", withRole("identifying")), ...list("description", withRole("descriptive"))]
      : list("attributes", useEntries(uses, pick))),
  ];
}

function inOldSyntax(definition, pick) {
  const { kind, name, uses } = definition;
  if (kind === "attribute") {
    const attribute = [[`id: ${name}`, ""], ...commonLines(definition, pick)];
    return [
      [`id: registry.${name}`],
      ["type: attribute_group"],
      ["brief: Attributes."],
      ...list("attributes", [attribute]),
    ];
  }
  const nameKey = { metric: "metric_name", event: "name", entity: "name" }[kind];
  return [
    [`id: ${kind}.${name}`, ""],
    ...(nameKey ? [[`${nameKey}: ${name}`]] : []),
    [`type: ${kind}`],
    ...commonLines(definition, pick, { kind: "span_kind" }),
    ...list("attributes", useEntries(uses, pick, kind === "entity")),
  ];
}

/** `lines` maps `<kind> <name> <tag>` to `<file>:<line>`. */
export function writeRegistry(folder, definitions, pick) {
  const files = {};
  const lines = new Map();
  const placed = shuffled(definitions, pick).map((definition) => {
    // Only the new syntax has public groups.
    return { definition, file: definition.kind === "attribute_group" ? 2 + pick(2) : pick(4) };
  });
  for (const file of new Set(placed.map((it) => it.file))) {
    const own = placed.filter((it) => it.file === file).map((it) => it.definition);
    const write = (syntax) => (definition) =>
      syntax(definition, pick).map(([text, tag]) => [text, `${definition.kind} ${definition.name} ${tag}`]);
    const lists = Object.entries(LISTS).map(([kind, key]) => [key, own.filter((it) => it.kind === kind)]);
    const content =
      file < 2
        ? list("groups", own.map(write(inOldSyntax)))
        : [
            ["file_format: definition/2"],
            ...lists.flatMap(([key, members]) => list(key, members.map(write(inNewSyntax)))),
          ];
    const name = `${folder}/part${file}.yaml`;
    files[name] = `${content.map(([text]) => text).join("\n")}\n`;
    for (const [index, [, tag]] of content.entries()) lines.set(tag, `${name}:${index + 1}`);
  }
  return { files, lines };
}
