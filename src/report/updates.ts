import { printable } from "../findings/printable.js";
import { counted } from "../findings/wording.js";
import type { Update } from "../publish/update.js";
import { groupByCause } from "./causes.js";
import { findingText, type TextOptions } from "./text.js";

function headline({ name, version, status, newest, findings }: Update): string {
  if (status === "unknown") return `${name} ${version}: its location names no release, so a newer one cannot be found.`;
  if (!newest) return `${name} ${version} is up to date.`;
  const breaks = findings.filter(({ level }) => level === "violation").length;
  return `${name} ${version} -> ${newest.version}: ${breaks > 0 ? `${counted(breaks, "thing")} would break` : "nothing would break"}.`;
}

export function updatesText(updates: readonly Update[], options: TextOptions): string {
  if (updates.length === 0) return "The registry has no dependencies.";
  const blocks = updates.map((update) => {
    const findings = groupByCause(update.findings).map((finding) => `\n${findingText(finding, options)}\n`);
    return [printable(headline(update)), ...findings].join("\n");
  });
  return blocks.join("\n");
}
