import type { Json } from "../json/value.js";

/** The fix that replaces a manifest's `old` keys with `schema_url`. Weaver then wants one on each dependency too. */
export function joiningFix(
  old: readonly string[],
  url: string,
  dependencies: readonly { schema_url?: string }[] = [],
): Json | undefined {
  if (dependencies.some(({ schema_url }) => schema_url === undefined)) return undefined;
  const removals = old.map((key) => ({ op: "remove", path: [key] }));
  const edits = [{ op: "set", path: ["schema_url"], value: url, after: old[0] }, ...removals];
  return { version: 1, title: "Join the keys into `schema_url`", keeps_meaning: true, edits };
}
