import { SemgateError } from "../../findings/semgate-error.js";
import type { Lowered } from "../lower/lower.js";
import { COMPILED_POSITION, placeOfMessage } from "../program.js";
import { writtenName } from "../rego/walk.js";

const NEXT_COMPLAINT = new RegExp(`(?=${COMPILED_POSITION.source.replace(/\((?!\?)/g, "(?:")}rego_)`);

/** A message without the packages, rules and variables that lowering adds. */
function inWrittenNames(text: string): string {
  return writtenName(text)
    .replace(/data\.semgate_moved\.([\w.]+)\.rule_/g, "data.$1.")
    .replace(/data\.semgate_runtime\.(checked|own)_/g, "")
    .replace(/ -> data\.semgate_[^\s]+/g, "")
    .replace(/semgate_value|__local\d+__/g, "_");
}

/** The compiler's first complaint, at the user's own line and in the user's own names. */
export function compileError(output: string, { map }: Lowered): SemgateError {
  const complaints = output.split(NEXT_COMPLAINT).slice(1);
  const firstLine = (text: string): string => text.replace(COMPILED_POSITION, "").split("\n")[0] ?? "";
  // A complaint about a rule of semgate's making follows from one about the user's.
  const isOwn = (text: string): boolean => !/^\w+: (rule )?data\.semgate_/.test(firstLine(text));
  const complaint = complaints.find(isOwn) ?? complaints[0] ?? output;
  const cause = inWrittenNames(firstLine(complaint))
    .replace(/^rego_\w+_error: /, "")
    .replace(/ found at .*/, " found");
  return new SemgateError(`The policy does not compile: ${cause}.`, {
    location: placeOfMessage(complaint, { ...map, entries: [] }),
  });
}
