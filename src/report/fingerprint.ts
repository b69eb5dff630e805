import { sha256 } from "../files/cache.js";
import { inKeyOrder } from "../json/key-order.js";
import { stringifyJson } from "../json/stringify.js";
import { findRule } from "../verdict/rules.js";
import type { ShownFinding } from "./outcome.js";

/**
 * Gives each finding of a run an identity that survives moved lines, moved files, new wording and a changed level.
 * Findings that are alike in all else are numbered, since GitLab drops a repeated fingerprint.
 */
export function fingerprinter(): (finding: ShownFinding) => string {
  const seen = new Map<string, number>();
  return ({ id, subject, context, message }) => {
    // A custom policy may say all in its message.
    const detail = Object.keys(context).length > 0 || findRule(id) ? inKeyOrder(context) : message;
    const identity = stringifyJson([id, subject.kind, subject.name, detail]);
    const earlier = seen.get(identity) ?? 0;
    seen.set(identity, earlier + 1);
    return sha256(`${identity}${earlier}`).slice(0, 32);
  };
}
