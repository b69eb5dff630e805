// One attempt to deliver one request, and what came of it.
import { packageVersion } from "../files/package-files.js";
import type { Signal } from "./descriptors.js";
import type { ExportRequest, ExportResponse } from "./messages.js";

export const MAX_ANSWER_BYTES = 1024 * 1024;
export const RETRYABLE_HTTP = [429, 502, 503, 504];

export type Failure = {
  readonly problem: string;
  readonly isRetryable: boolean;
  /** How long the receiver has asked us to wait. */
  readonly waitMs?: number;
};

export type Answer = { readonly response: ExportResponse } | Failure;

export type Transport = {
  /** Rejects when no answer came, or when `abort` ends the wait for it. */
  post(signal: Signal, request: ExportRequest, abort: AbortSignal): Promise<Answer>;
  close(): void;
};

export const userAgent = () => ({ "user-agent": `semgate/${packageVersion()} (OTLP exporter; Node.js)` });

/** A receiver's answer that cannot be read says nothing beyond its status. */
export function ifReadable<Message>(decode: () => Message): Message | undefined {
  try {
    return decode();
  } catch {
    return undefined;
  }
}
