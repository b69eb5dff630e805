import type { Refusal } from "../../otlp/refusal.js";

/** A sender that repeats its mistake, or varies it, must not flood the terminal. */
const MAX_NOTICES = 10;

/** Tells the user what was refused, since most SDKs do not. */
export function refusalLog(notify: (message: string) => void): (refusal: Refusal) => void {
  const told = new Set<string>();
  return ({ message, isRetryable }) => {
    if (told.has(message) || told.size >= MAX_NOTICES) return;
    told.add(message);
    notify(`Refused a request${isRetryable ? " for now" : ""}: ${message}`);
  };
}
