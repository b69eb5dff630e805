import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { packageFile } from "../../files/package-files.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import type { FilterPlace } from "../../jq/place.js";
import type { Job, Reply } from "./messages.js";

const MAX_WAITING = 32;

export class TooBusy extends SemgateError {}

export class FilterFailed extends SemgateError {
  constructor(
    message: string,
    readonly place?: FilterPlace,
  ) {
    super(message);
  }
}

/** Runs jq on other threads, so that a slow filter holds up no request. */
export class WorkerPool {
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];
  #freeTurns: number;

  constructor(size: number) {
    this.#freeTurns = size;
  }

  /** Resolves to the output as JSON text. A filter that nobody waits for any more is stopped. */
  async run(job: Job, signal?: AbortSignal): Promise<string> {
    await this.#takeTurn();
    try {
      const reply = await this.#ask(job, signal);
      if ("error" in reply) throw new FilterFailed(reply.error, reply.place);
      return reply.output;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeTurns++;
    }
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.#workers, (worker) => worker.terminate()));
  }

  async #takeTurn(): Promise<void> {
    if (this.#freeTurns > 0) this.#freeTurns--;
    else if (this.#waiting.length < MAX_WAITING) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    else throw new TooBusy(`${MAX_WAITING} filters are waiting already. Try again later.`);
  }

  async #ask(job: Job, signal?: AbortSignal): Promise<Reply> {
    if (signal?.aborted) return { error: "The request was withdrawn." };
    // The environment is empty, or any client could read the server's secrets from `$ENV`.
    const worker = this.#idle.pop() ?? new Worker(packageFile("dist/explorer/worker.js"), { env: {}, execArgv: [] });
    this.#workers.add(worker);
    try {
      worker.postMessage(job);
      const [reply] = (await once(worker, "message", { signal })) as [Reply];
      this.#idle.push(worker);
      return reply;
    } catch (error) {
      this.#workers.delete(worker);
      await worker.terminate();
      return { error: `The jq filter was stopped: ${causeOf(error)}.` };
    }
  }
}
