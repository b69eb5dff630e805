import { SemgateError } from "../findings/semgate-error.js";
import { getOwn, isJsonObject, type Json, type JsonObject } from "../json/value.js";
import type { ProgramMap } from "./program.js";

/** The key of `data` under which it holds a copy of itself, without the rules. */
export const BASE_DATA = "semgate_data";

function occupies(data: Json | undefined, [key, ...deeper]: readonly string[]): boolean {
  return key !== undefined && isJsonObject(data) ? occupies(getOwn(data, key), deeper) : data !== undefined;
}

/** `data` as a program must get it. Where a rule and the data share a path, one would hide the other in silence. */
export function dataFor({ readsWholeData, defines = [], places }: ProgramMap, data: JsonObject): JsonObject {
  const hidden = defines.find(({ path }) => occupies(data, path));
  if (hidden) {
    throw new SemgateError(`Both this rule and the data give \`data.${hidden.path.join(".")}\`.`, {
      location: places?.[hidden.place],
      help: "Rename the package, the rule or the data's file.",
    });
  }
  return readsWholeData ? { ...data, [BASE_DATA]: data } : data;
}
