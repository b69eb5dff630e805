// The queue between the sockets and whoever judges the samples. A request is acknowledged only after it was judged,
// so nothing that was acknowledged can be missing from a report.
import { setImmediate as nextTurn } from "node:timers/promises";
import { MIB } from "./limits.js";
import type { ExportRequest } from "./messages.js";
import { Refusal } from "./refusal.js";
import type { Sample } from "./sample.js";
import { samplesFromRequest } from "./to-samples.js";

const MAX_OPEN_REQUESTS = 1024;
const LEAST_ROOM_BYTES = 64 * MIB;
/** How long a stop waits for requests that are still arriving. */
const ARRIVAL_GRACE_MS = 2000;

type Waiting = { decode(): ExportRequest; acknowledge(): void; refuse(error: unknown): void };

/** A request's place in the queue. */
export type Ticket = {
  /** Claims memory for more of the body, or throws a retryable Refusal. */
  reserve(bytes: number): void;
  /** Resolves once the request was judged. Decoding waits for its turn, since bytes take less room than samples. */
  submit(decode: () => ExportRequest): Promise<void>;
};

const overloaded = () => new Refusal("unavailable", "The receiver is busy. Try again shortly.");
const STOPPING = "The receiver is stopping.";
const stopping = () => new Refusal("unavailable", STOPPING);

export class Intake {
  /** Requests that are arriving, waiting or being judged. */
  openRequests = 0;
  lastActivity = performance.now();
  private state: "open" | "draining" | "closed" = "open";
  private freeBytes: number;
  private readonly waiting: Waiting[] = [];
  private wake = () => {};

  constructor(readonly maxRequestBytes: number) {
    // A compressed request holds room for both of its forms.
    this.freeBytes = Math.max(LEAST_ROOM_BYTES, 3 * maxRequestBytes);
  }

  /** Holds a place for one request while `receive` runs. */
  async admit(receive: (ticket: Ticket) => Promise<void>): Promise<void> {
    if (this.state !== "open") throw new Refusal("late", STOPPING);
    if (this.openRequests >= MAX_OPEN_REQUESTS) throw overloaded();
    let reserved = 0;
    const reserve = (bytes: number) => {
      if (bytes > this.freeBytes) throw overloaded();
      this.freeBytes -= bytes;
      reserved += bytes;
      this.lastActivity = performance.now();
    };
    this.openRequests++;
    try {
      await receive({ reserve, submit: (decode) => this.enqueue(decode) });
    } finally {
      this.openRequests--;
      this.freeBytes += reserved;
      this.lastActivity = performance.now();
      this.wake();
    }
  }

  private enqueue(decode: () => ExportRequest): Promise<void> {
    return new Promise((acknowledge, refuse) => {
      if (this.state === "closed") throw stopping();
      this.waiting.push({ decode, acknowledge, refuse });
      this.wake();
    });
  }

  /** Takes no new requests. `batches` ends after those that have begun. */
  stop(): void {
    if (this.state !== "open") return;
    this.state = "draining";
    setTimeout(() => {
      this.state = "closed";
      this.wake();
    }, ARRIVAL_GRACE_MS).unref();
    this.wake();
  }

  /** Refuses whatever was not judged, so that its sender can try elsewhere. */
  abandon(): void {
    this.state = "closed";
    for (const request of this.waiting.splice(0)) request.refuse(stopping());
    this.wake();
  }

  private get isFinished(): boolean {
    if (this.waiting.length > 0) return false;
    return this.state === "closed" || (this.state === "draining" && this.openRequests === 0);
  }

  async *batches(): AsyncGenerator<Sample[], void, undefined> {
    try {
      while (!this.isFinished) {
        const [request] = this.waiting;
        if (!request) {
          await new Promise<void>((resolve) => {
            this.wake = resolve;
          });
          continue;
        }
        yield* decoded(request);
        this.waiting.shift();
        request.acknowledge();
        // Lets the answer out, and signals and health checks in, however long the queue is.
        await nextTurn();
      }
      // The last refusal is counted a moment after its request has left the queue.
      await nextTurn();
    } finally {
      this.abandon();
    }
  }
}

function decoded(request: Waiting): Sample[][] {
  try {
    return samplesFromRequest(request.decode());
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    request.refuse(error);
    return [];
  }
}
