import { printable } from "../findings/printable.js";
import { describeChange, type FileChange } from "../generate/file-changes.js";
import type { Flags } from "./command.js";
import { print } from "./terminal.js";

/** The flags that `registry generate` and `registry update-markdown` share. */
export const TEMPLATE_FLAGS = {
  templates: {
    type: "string",
    alias: "t",
    describe: "A folder, archive or git URL that holds targets; `templates` and the built-in ones if not given",
  },
  param: { type: "strings", alias: "D", describe: "A parameter for templates and filters: name=value, in YAML" },
  params: { type: "string", describe: "A YAML file with a `params` mapping" },
  strict: { type: "boolean", describe: "Fail when a template prints, loops over or computes with an undefined value" },
} as const satisfies Flags;

export async function printChanges(changes: readonly FileChange[]): Promise<void> {
  for (const change of changes) print(printable(await describeChange(change)));
}
