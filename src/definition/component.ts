// `component`: the application or library that a registry describes.
import { signalOf } from "./dialect-v2.js";
import { commonFields, unlessEmpty } from "./fields.js";
import { type Carrier, type ComponentDefinition, inside, type Origin, referencesIn } from "./model.js";
import type { WrittenCarrier, WrittenComponent } from "./written.js";

function carrierOf({ attributes = [] }: WrittenCarrier, origin: Origin): Carrier {
  const id = origin.path.join(".");
  const values = attributes.flatMap(({ ref, value }) => (ref && value !== undefined ? [[ref, value] as const] : []));
  return {
    group: signalOf({ id, visibility: "internal", attributes }, "attribute_group", origin),
    values: new Map(values),
  };
}

export function componentOf(written: WrittenComponent, origin: Origin): ComponentDefinition {
  const { name, resource = {}, instrumentation_scope: scope = {}, emits, libraries } = written;
  const { brief, note, stability, annotations } = commonFields(written);
  return {
    name,
    brief,
    note,
    stability,
    annotations: unlessEmpty(annotations),
    origin,
    resource: {
      ...carrierOf(resource, inside(origin, "resource")),
      entities: referencesIn(inside(origin, "resource", "entities"), resource.entities),
    },
    scope: { ...carrierOf(scope, inside(origin, "instrumentation_scope")), name: scope.name, version: scope.version },
    emits:
      emits &&
      (["spans", "metrics", "events"] as const).flatMap((kind) =>
        referencesIn(inside(origin, "emits", kind), emits[kind]).map((entry) => ({ ...entry, kind })),
      ),
    libraries: libraries && referencesIn(inside(origin, "libraries"), libraries),
  };
}
