import type { WeaverConfig } from "../../config/weaver-config.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { loadSettings } from "../settings.js";
import { printError } from "../terminal.js";
import { type Diagnostic, fromError } from "./diagnostic.js";
import type { WeaverFlags } from "./flags.js";
import { Session, Stopped } from "./registry-session.js";

export type { Session } from "./registry-session.js";

export const DIAGNOSTIC_TEMPLATES = "diagnostic_templates";

/** Resolves to false if the chosen format failed; the diagnostics are then printed plainly, so that none is lost. */
async function show(diagnostics: readonly Diagnostic[], flags: WeaverFlags, config: WeaverConfig): Promise<boolean> {
  if (diagnostics.length === 0) return true;
  const { printDiagnostics } = await import("./print-diagnostics.js");
  const future = flags.future ?? false;
  try {
    await printDiagnostics(diagnostics, {
      format: flags["diagnostic-format"] ?? config.diagnostics?.format ?? "ansi",
      templates: flags["diagnostic-template"] ?? config.diagnostics?.template ?? DIAGNOSTIC_TEMPLATES,
      stdout: flags["diagnostic-stdout"] ?? config.diagnostics?.stdout ?? false,
      future,
    });
    return true;
  } catch (error) {
    if (!(error instanceof SemgateError)) throw error;
    await printDiagnostics(diagnostics, { format: "ansi", stdout: false, future });
    printError(error);
    return false;
  }
}

/**
 * Runs one of Weaver's commands, prints its diagnostics, and resolves to Weaver's exit code: 1 after any error.
 * Where Weaver shows no warnings beside a command's result, pass `warnings: false`.
 */
export async function runSession(
  flags: WeaverFlags,
  work: (session: Session) => Promise<number | undefined> | Promise<void>,
  { warnings = true } = {},
): Promise<number> {
  const diagnostics: Diagnostic[] = [];
  let config: WeaverConfig = {};
  let exitCode = 1;
  try {
    const settings = await loadSettings(flags);
    config = settings.weaver;
    exitCode = (await work(new Session(flags, settings, diagnostics))) ?? 0;
  } catch (error) {
    if (error instanceof SemgateError) diagnostics.push(fromError(error));
    else if (!(error instanceof Stopped)) throw error;
  }
  const failed = diagnostics.some(({ severity }) => severity === "error");
  const shown = await show(failed || warnings ? diagnostics : [], flags, config);
  return failed || !shown ? 1 : exitCode;
}
