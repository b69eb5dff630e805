import { FAILSAFE_SCHEMA, load, type State, Type, YAMLException } from "js-yaml";
import type { Json } from "../json/value.js";
import { MAX_NESTING } from "./limits.js";
import { plainScalar } from "./scalars.js";

const typedScalar = new Type("!typed", {
  kind: "scalar",
  resolve: (text: string) => text === "<<" || typeof plainScalar(text) !== "string",
  construct: (text: string) => (text === "<<" ? giveUp() : plainScalar(text)),
});
const schema = FAILSAFE_SCHEMA.extend({ implicit: [typedScalar] });

type NodeState = State & { anchor?: string | null; tag?: string | null; result?: unknown };

function giveUp(): never {
  throw new Error("left to the parser of record");
}

function firstPass(text: string): Json {
  let [depth, length] = [0, 0];
  const listener = (event: string, { anchor, tag, kind, input, position, result }: NodeState): void => {
    depth += event === "open" ? 1 : -1;
    if (depth > MAX_NESTING / 2) giveUp();
    if (event !== "close") return;
    if ((anchor && kind !== "scalar") || (tag && tag !== "?" && tag !== "!typed")) giveUp();
    if (position > text.length && typeof result === "string" && result.endsWith("\n")) giveUp();
    // Only aliases can make the values longer than the text.
    if (typeof result === "string") length += result.length;
    if (length > 4 * text.length) giveUp();
    // js-yaml would turn a list or a mapping that stands as a key into text.
    if (kind !== "scalar" && input[position] === ":") giveUp();
  };
  if (text.includes("? ") && /^[ -]*\? /m.test(text)) giveUp();
  return (load(text, { schema, listener }) as Json | undefined) ?? null;
}

/**
 * A first pass, five times as fast as the parser of record, for YAML without tags, anchored collections or mistakes.
 * Anything else comes back as undefined.
 */
export function parseFast(text: string): Json | undefined {
  try {
    return firstPass(text);
  } catch {
    return undefined;
  }
}

/** The mistake that stops the first pass, if one does, for a text that is too large for the parser of record. */
export function firstPassStop(text: string): { offset: number; mistake?: string } {
  try {
    firstPass(text);
  } catch (error) {
    if (error instanceof YAMLException) return { offset: error.mark?.position ?? 0, mistake: error.reason };
  }
  return { offset: 0 };
}
