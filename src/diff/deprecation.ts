import { isJsonObject, type JsonObject } from "../json/value.js";

type Deprecation = { readonly reason: string; readonly renamed_to?: string; readonly note: string };

export function deprecationOf({ deprecated }: JsonObject): Deprecation | undefined {
  if (!isJsonObject(deprecated)) return undefined;
  const { reason, renamed_to, note } = deprecated;
  if (typeof renamed_to !== "string") return { reason: String(reason), note: String(note ?? "") };
  return { reason: "renamed", renamed_to, note: String(note ?? `Replaced by \`${renamed_to}\`.`) };
}
