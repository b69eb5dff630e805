import type { JsonPath } from "../../json/value.js";
import { endOfRemarks } from "./entry-edits.js";
import { columnOf, hanging, shifted, startsLine } from "./lines.js";
import type { Tree } from "./tree.js";

/**
 * An item of a list as it is written, with the comments above it and its dash in column 0, to be put elsewhere.
 * Nothing when it is only there through an alias.
 */
export function itemSource(tree: Tree, path: JsonPath): string | undefined {
  const { text } = tree;
  const entry = tree.entry(path);
  if (!entry) return undefined;
  if (entry.opening === entry.start) return `- ${hanging(text.slice(entry.start, entry.end), 2)}`;
  if (!startsLine(text, entry.start)) return undefined;
  return shifted(text.slice(tree.leadOf(entry.start), endOfRemarks(tree, entry)), -columnOf(text, entry.start));
}
