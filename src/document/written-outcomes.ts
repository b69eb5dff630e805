// What resolution made of imports, narrowings and the names of signals, for the core rules that judge them.
import type { Origin } from "../definition/model.js";
import type { Subject } from "../findings/finding.js";
import { type JsonObject, valueAtPath } from "../json/value.js";
import { isRefinement, ownName } from "../resolve/group-names.js";
import type { Registry } from "../resolve/model.js";
import { repeated } from "./written-shapes.js";

const SIGNAL_TYPES: readonly string[] = ["span", "metric", "event", "entity"];

/** `mark` gives the number by which a finding points at a place. */
export function writtenOutcomes(
  { files, groups, imports = [], narrowings = [] }: Registry,
  mark: (origin: Origin, subject: Subject) => number,
): JsonObject {
  const own = new Set<unknown>(files);
  const named = groups.filter(({ span_name, origin }) => span_name?.templates && own.has(origin.file));
  const signals = groups.filter(({ type, origin }) => SIGNAL_TYPES.includes(type) && own.has(origin.file));
  return {
    namesake_signals: repeated(signals, (group) => `${group.type} ${ownName(group)}`).map((namesakes) =>
      namesakes.map((group) => ({
        at: mark(group.origin, { kind: "group", name: group.id }),
        id: group.id,
        type: group.type,
        signal: ownName(group),
        name: isRefinement(group) ? undefined : (group.metric_name ?? group.name),
      })),
    ),
    imports: imports.map(({ origin, ...outcome }) => ({
      ...outcome,
      at: mark(origin, { kind: "file", name: origin.file.source.label }),
    })),
    narrowings: narrowings.map(({ group, base, dropped }) => ({
      at: mark(group.origin, { kind: "group", name: group.reference ? base : group.id }),
      base,
      keeps_name: group.dialect === 2 || group.reference !== undefined,
      dropped: dropped.map(({ name, fields }) => ({ name, requirement_level: fields.requirement_level })),
    })),
    named_spans: named.map((group) => {
      const { id, origin, span_name, attributes } = group;
      return {
        at: mark(origin, { kind: "group", name: id }),
        name: ownName(group),
        key: ["name", "span_name"].find((key) => valueAtPath(origin.file.value, [...origin.path, key, "templates"])),
        templates: span_name?.templates?.map(({ pattern, attributes }) => ({ pattern, attributes })),
        attribute_names: attributes.map(({ name }) => name),
      };
    }),
  };
}
