import path from "node:path";
import { diffLines } from "diff";
import type { SourceFile } from "../definition/model.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { Checkout } from "../source/checkout.js";
import type { TextEdit } from "./text-edit.js";

/** A file's new text. Both texts are without a byte-order mark, and have their line ends as they are. */
export type FileEdit = {
  /** An absolute path. */
  readonly file: string;
  /** Undefined for a new file. */
  readonly before: string | undefined;
  readonly after: string;
};

const DIFF_MILLISECONDS = 2000;

/** The label of a file in a local registry is its path from the working directory. */
export const pathOf = ({ source }: Pick<SourceFile, "source">): string => path.resolve(source.label);

export function refuseCopy({ isLocal, location }: Checkout): void {
  if (location.startsWith("npm:")) {
    throw new SemgateError(`${location} cannot be edited, since the next install would undo the change.`, {
      help: "Name the folder in the package's own sources.",
    });
  }
  if (isLocal) return;
  throw new SemgateError(`${location} cannot be edited, since it is not a folder or a file on this machine.`, {
    help: "Check it out or unpack it, and name that folder.",
  });
}

/** The edit as replacements of whole lines in `before`, in order. */
export function textEdits({ before = "", after }: FileEdit): TextEdit[] {
  const parts = diffLines(before, after, { timeout: DIFF_MILLISECONDS });
  if (!parts) return [{ start: 0, end: before.length, text: after }];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of parts) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: joined?.start ?? offset, end, text: (joined?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits;
}
