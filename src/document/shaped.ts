import type { JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import { laterDocumentV1, laterDocumentV2 } from "./later-shape.js";
import { documentV1 } from "./v1.js";
import { documentV2 } from "./v2.js";

/** The document for users' policies, templates and scripts, in the shape that the registry was loaded with. */
export function shapedDocument(registry: Registry, v2: boolean): JsonObject {
  if (registry.documentShape === "0.26") return v2 ? laterDocumentV2(registry) : laterDocumentV1(registry);
  return v2 ? documentV2(registry) : documentV1(registry);
}
