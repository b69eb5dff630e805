import { diffArrays } from "diff";
import { linesOf } from "../places.js";

/** Lines count from 1. For a line that is gone, this is the line that now stands in its place. */
export type MovedLine = { readonly line: number; readonly isKept: boolean };

const DIFF_MILLISECONDS = 200;

/** Tells where each line of `before` is in `after`. */
export function lineMap(before: string, after: string): (line: number) => MovedLine {
  const lines = linesOf(after);
  const last = Math.max(1, lines.findLastIndex((line) => line.trim() !== "") + 1);
  const moved: MovedLine[] = [];
  let next = 1;
  for (const { count, added, removed } of diffArrays(linesOf(before), lines, { timeout: DIFF_MILLISECONDS }) ?? []) {
    for (let done = 0; done < count; done++) {
      if (!added) moved.push({ line: removed ? Math.min(next, last) : next, isKept: !removed });
      if (!removed) next++;
    }
  }
  return (line) => moved[line - 1] ?? { line: 1, isKept: false };
}
