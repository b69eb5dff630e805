// A definition that is removed while references to it remain stops resolution, so the gate never sees the removal.
import type { Finding } from "../../findings/finding.js";
import { classedChanges } from "../../gate/classed-changes.js";
import { getOwn } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";

/** What each of these errors may be missing. */
const MISSED: Readonly<Record<string, "attribute" | "signal">> = {
  reference_unknown_attribute: "attribute",
  reference_unknown_group: "signal",
  reference_unknown_entity: "signal",
  component_invalid: "signal",
};

export const isDangling = ({ id }: Finding): boolean => Object.hasOwn(MISSED, id);

function wordAt({ location }: Finding): string {
  const { snippet = "", column = 1, end_column = column } = location ?? {};
  return snippet.slice(column - 1, end_column - 1).replace(/^["']|["']$/g, "");
}

/**
 * Gives each reference to something that the baseline had the fix that the rules offer for its removal. `draft` is what
 * `loadRegistry` gives in place of a registry, and the fixes apply to it.
 */
export async function withRestoringFixes<Found extends Finding>(
  findings: readonly Found[],
  draft: Registry,
  baseline: Registry,
): Promise<Found[]> {
  if (!findings.some(isDangling)) return [...findings];
  const compared = await classedChanges(draft, baseline);
  const fixes = new Map<string, Finding["fix"]>();
  for (const { change = -1, subject, fix } of compared.findings) {
    const { action, path = [] } = compared.changes[change] ?? {};
    if (action !== "removed" || path.length > 2) continue;
    // A refinement names a signal, and `extends` gives its group's id.
    const words = subject.kind === "attribute" ? [subject.name] : [subject.name, `${subject.kind}.${subject.name}`];
    for (const word of words) fixes.set(`${subject.kind === "attribute" ? "attribute" : "signal"} ${word}`, fix);
  }
  return findings.map((finding) => {
    const missed = `${getOwn(MISSED, finding.id)} ${wordAt(finding)}`;
    return { ...finding, fix: finding.fix ?? fixes.get(missed) };
  });
}
