import { describeLocation, type Finding } from "../../findings/finding.js";
import type { SemgateError } from "../../findings/semgate-error.js";
import { stringifyJson } from "../../json/stringify.js";
import { compareText, isJsonArray, isJsonObject, type Json, type JsonObject } from "../../json/value.js";
import type { CustomFinding } from "../../policy/judge-registry.js";

/** What Weaver's commands report: a finding of the loader, of a core rule or of a policy, or a failure to run. */
export type Diagnostic = {
  readonly severity: "error" | "warning";
  readonly finding: Finding;
  readonly policy?: Pick<CustomFinding, "provenance" | "violation">;
};

export function fromFinding(finding: Finding, future: boolean): Diagnostic {
  return { severity: future || finding.level === "violation" ? "error" : "warning", finding };
}

/** As in Weaver, a policy's finding is an error whatever its level. */
export function fromPolicy({ finding, provenance, violation }: CustomFinding): Diagnostic {
  return { severity: "error", finding, policy: { provenance, violation } };
}

export const CANNOT_RUN = "cannot_run";

export function fromError({ message, help, location }: SemgateError): Diagnostic {
  const subject = { kind: "file", name: location?.file ?? "" } as const;
  return {
    severity: "error",
    finding: { id: CANNOT_RUN, level: "violation", message, help, context: {}, subject, location },
  };
}

function sortedJson(value: Json | undefined): string {
  if (isJsonArray(value)) return `[${value.map(sortedJson).join(",")}]`;
  if (!isJsonObject(value)) return stringifyJson(value);
  const keys = Object.keys(value).sort(compareText);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${sortedJson(value[key])}`).join(",")}}`;
}

// Tests of policy packages keep this line in their expected files, so it has the fields and layout of Weaver's.
function violationLine({ provenance, violation }: NonNullable<Diagnostic["policy"]>): string {
  const { id, context, message, level, signal_type, signal_name } = violation;
  const optional = (text: string | null): string => (text === null ? "None" : `Some(${JSON.stringify(text)})`);
  const fields = {
    id,
    context: context === null ? "None" : sortedJson(context),
    message,
    level: level.charAt(0).toUpperCase() + level.slice(1),
    signal_type: optional(signal_type),
    signal_name: optional(signal_name),
  };
  const pairs = Object.entries(fields).map((pair) => pair.join("="));
  return `Policy violation: ${id === "semconv_attribute" ? message : pairs.join(", ")}, provenance: ${provenance}`;
}

/** One item of the JSON diagnostics, which is also what a diagnostic template reads. `text` is its terminal form. */
export function diagnosticJson({ severity, finding, policy }: Diagnostic, text: string, future: boolean): JsonObject {
  if (policy) {
    const violation = { type: "PolicyFinding", ...policy.violation };
    return {
      error: { type: "policy_violation", provenance: policy.provenance, violation },
      diagnostic: { message: violationLine(policy), ansi_message: text, severity: future ? "Error" : undefined },
    };
  }
  const { id, message, help, location } = finding;
  return {
    error: { type: "finding", ...finding },
    diagnostic: {
      message: location ? `${describeLocation(location)}: ${message}` : message,
      ansi_message: text,
      code: id,
      severity: severity === "error" ? "Error" : "Warning",
      help,
    },
  };
}
