// What `fix`, `rename` and `convert` share: showing their edits, or making them.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileEdit } from "../edit/file-edit.js";
import { writeEdits } from "../edit/write-edits.js";
import { displayPath } from "../files/read.js";
import { describeLocation, type Location } from "../findings/finding.js";
import { printable } from "../findings/printable.js";
import type { Flags, Positional } from "./command.js";
import { print, printAside } from "./terminal.js";

export const LOCAL_REGISTRY_ARGUMENT: Positional = {
  name: "registry",
  describe: "A folder or a file; the one in semgate.toml, or this folder, if not given",
};

export const DRY_RUN_FLAG = {
  "dry-run": { type: "boolean", describe: "Print the diff, and write nothing" },
} as const satisfies Flags;

type EditFlags = { readonly "dry-run"?: boolean };

function patchOf({ file, before, after }: FileEdit): string {
  const name = displayPath(file);
  const from = before === undefined ? "/dev/null" : `a/${name}`;
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(from, `b/${name}`, before ?? "", after, undefined, undefined, options);
}

/** A diff that goes to a file or a pipe is exact, so that `git apply` takes it. */
export function deliver(edits: readonly FileEdit[], flags: EditFlags): void {
  if (!flags["dry-run"]) {
    writeEdits(edits);
    return;
  }
  const patch = edits.map(patchOf).join("");
  print(process.stdout.isTTY ? printable(patch.replaceAll("\r\n", "\n")) : patch);
}

/** Says what was done. Under --dry-run the diff is the result, so the words go beside it. */
export function tell(lines: readonly string[], flags: EditFlags): void {
  (flags["dry-run"] ? printAside : print)(printable(lines.join("\n")));
}

export const placeOf = (location: Location | undefined, file = ""): string =>
  location ? describeLocation(location) : file;
