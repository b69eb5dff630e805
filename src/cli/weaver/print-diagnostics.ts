import { printable } from "../../findings/printable.js";
import { counted, oneLine } from "../../findings/wording.js";
import { compareText } from "../../json/value.js";
import { painter } from "../../report/color.js";
import { workflowCommand } from "../../report/github.js";
import { repositoryPlacer } from "../../report/repository-place.js";
import { placeOf } from "../../report/shown-finding.js";
import { findingText } from "../../report/text.js";
import { usesColor } from "../terminal.js";
import { CANNOT_RUN, type Diagnostic, diagnosticJson } from "./diagnostic.js";
import { writeOutput } from "./output.js";

export type DiagnosticOptions = {
  readonly format: string;
  readonly templates?: string;
  readonly stdout: boolean;
  readonly future: boolean;
};

/** So many warnings of one rule are shown in full; the others get a line each. */
const WARNINGS_IN_FULL = 3;

function diagnosticText({ finding, severity, policy }: Diagnostic, color: boolean): string {
  if (finding.id === CANNOT_RUN && !finding.location) {
    const help = finding.help ? `\n  help: ${finding.help}` : "";
    return `${painter(color)("error:", "red", "bold")} ${printable(finding.message + help)}`;
  }
  const level = severity === "error" ? "violation" : "improvement";
  const label = policy && finding.level !== "violation" ? `error (${finding.level})` : severity;
  return findingText({ ...finding, level }, { color, label });
}

function warningBlocks(warnings: readonly Diagnostic[], color: boolean): string[] {
  const byRule = new Map<string, Diagnostic[]>();
  for (const warning of warnings) {
    const alike = byRule.get(warning.finding.id) ?? [];
    alike.push(warning);
    byRule.set(warning.finding.id, alike);
  }
  return [...byRule].flatMap(([id, alike]) => {
    const blocks = alike.slice(0, WARNINGS_IN_FULL).map((warning) => diagnosticText(warning, color));
    const lines = alike
      .slice(WARNINGS_IN_FULL)
      .map(({ finding }) => `\n  ${placeOf(finding)}  ${printable(oneLine(finding.message))}`);
    return lines.length > 0 ? [...blocks, `${lines.length} more of ${id}:${lines.join("")}`] : blocks;
  });
}

const byPlace = ({ finding: { location: a } }: Diagnostic, { finding: { location: b } }: Diagnostic): number =>
  a && b ? compareText(a.file, b.file) || a.line - b.line : Number(!a) - Number(!b);

/** Errors come last, where a terminal leaves them in view. */
function terminalText(diagnostics: readonly Diagnostic[], color: boolean): string {
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  const errors = diagnostics.filter(({ severity }) => severity === "error").sort(byPlace);
  const blocks = [...warningBlocks(warnings, color), ...errors.map((error) => diagnosticText(error, color))];
  const tally = `${counted(errors.length, "error")}, ${counted(warnings.length, "warning")}.`;
  return [...blocks, ...(diagnostics.length > 1 ? [tally] : [])].join("\n\n");
}

/** GitHub shows only the first few annotations of a step, so errors come first. */
function workflowCommands(diagnostics: readonly Diagnostic[]): string {
  const place = repositoryPlacer(diagnostics.find(({ finding }) => finding.location)?.finding.location?.file);
  const ordered = diagnostics.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
  const commands = ordered.map(({ severity, finding: { id, message, help, location }, policy }) => {
    const { file = location?.file ?? policy?.provenance, region } = (location && place(location)) ?? {};
    const properties = { file, line: region?.line, col: region?.column, endColumn: region?.end_column, title: id };
    return workflowCommand(severity, properties, help ? `${message}\n${help}` : message);
  });
  return commands.join("\n");
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], options: DiagnosticOptions): Promise<void> {
  const { format, templates, stdout, future } = options;
  const color = usesColor(stdout ? process.stdout : process.stderr);
  const json = () => diagnostics.map((item) => diagnosticJson(item, diagnosticText(item, color), future));
  return writeOutput(json, {
    format,
    name: "errors",
    templates,
    aside: !stdout,
    own: { ansi: () => terminalText(diagnostics, color), gh_workflow_command: () => workflowCommands(diagnostics) },
  });
}
