// What the JSON Schemas of definitions and manifests allow at a path.
import path from "node:path";
import { isManifestName } from "../../definition/find-files.js";
import { packageFile } from "../../files/package-files.js";
import { readText } from "../../files/read.js";
import { getOwn, isJsonObject, type Json, type JsonPath, valueAtPath } from "../../json/value.js";

export type Shape = {
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Shape>>;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly items?: Shape;
  readonly enum?: readonly (string | number)[];
  readonly const?: string | number;
  readonly then?: Shape;
  readonly else?: Shape;
  readonly allOf?: readonly Shape[];
  readonly deprecated?: boolean;
  readonly "x-legacy"?: readonly string[];
};

const schemas = new Map<string, Shape>();

export const isManifest = (file: string): boolean => isManifestName(path.basename(file));

function schemaNamed(name: string): Shape {
  const schema = schemas.get(name) ?? (JSON.parse(readText(packageFile("schemas", `${name}.schema.json`))) as Shape);
  schemas.set(name, schema);
  return schema;
}

/** A shape and all that it may turn out to be. */
export function alternativesOf(shape: Shape | undefined): Shape[] {
  if (!shape) return [];
  const target = shape.$ref && schemaNamed("definition").definitions?.[path.posix.basename(shape.$ref)];
  return [shape, ...[target || undefined, shape.then, shape.else, ...(shape.allOf ?? [])].flatMap(alternativesOf)];
}

/** Of the mappings among `shapes`, those that have a place for most of what is written. An empty one fits them all. */
function fitting(shapes: readonly Shape[], value: Json | undefined): Shape[] {
  const keys = isJsonObject(value) ? Object.keys(value) : [];
  const fit = ({ properties = {} }: Shape): number => keys.filter((key) => Object.hasOwn(properties, key)).length;
  const best = Math.max(...shapes.map(fit));
  return shapes.filter((shape) => !shape.properties || fit(shape) === best);
}

function rootShapes(file: string, value: Json): Shape[] {
  if (isManifest(file)) return [schemaNamed("manifest")];
  const { fileV1, fileV2 } = schemaNamed("definition").definitions ?? {};
  const isSecond = valueAtPath(value, ["file_format"]) === "definition/2" || valueAtPath(value, ["version"]) === "2";
  return alternativesOf(isSecond ? fileV2 : fileV1);
}

export function shapesAt(file: string, value: Json, at: JsonPath): Shape[] {
  let shapes = rootShapes(file, value);
  for (const [depth, step] of at.entries()) {
    const inner = shapes.map(({ items, properties = {} }) =>
      typeof step === "number" ? items : getOwn(properties, step),
    );
    shapes = fitting(inner.flatMap(alternativesOf), valueAtPath(value, at.slice(0, depth + 1)));
  }
  return shapes;
}

export const descriptionOf = (shapes: readonly Shape[]): string | undefined =>
  shapes.find(({ description }) => description)?.description;
