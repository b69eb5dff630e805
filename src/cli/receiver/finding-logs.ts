// --emit-otlp-logs: findings go out in batches, and an endpoint that is down delays the check only briefly.
import type { AdviceConfig } from "../../config/weaver-config.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { LOGS } from "../../otlp/descriptors.js";
import { resourceAttributesFrom } from "../../otlp/environment.js";
import type { Exporter } from "../../otlp/exporter.js";
import { findingRecord, findingsRequest, type LoggedFinding } from "../../otlp/finding-record.js";
import type { LogRecord } from "../../otlp/messages.js";
import type { SampleResource } from "../../otlp/sample.js";
import { notifier } from "../terminal.js";
import { checkForLoop } from "./feedback-loop.js";
import type { FindingLogFlags } from "./flags.js";
import { exporterOpener } from "./open-exporter.js";
import { STDOUT_EXPORTER } from "./stdout-exporter.js";

const BATCH_SIZE = 512;
const BATCH_DELAY_MS = 1000;
const PAUSE_AFTER_FAILURE_MS = 10_000;

export class FindingLogs {
  private readonly records: LogRecord[] = [];
  private readonly ownAttributes = resourceAttributesFrom(process.env);
  private readonly timer = setInterval(() => this.sendWaiting(), BATCH_DELAY_MS).unref();
  private sending = Promise.resolve();
  private unsent = 0;
  private lastFailure?: { readonly time: number; readonly cause: string; readonly help?: string };

  constructor(
    private readonly exporter: Exporter,
    private readonly notify: (message: string) => void,
  ) {}

  add(finding: LoggedFinding, sampleType: string, resource?: SampleResource): void {
    this.records.push(findingRecord(finding, sampleType, resource));
  }

  /** Waits only when a whole batch has gathered, which keeps memory flat. */
  async flush(): Promise<void> {
    if (this.records.length >= BATCH_SIZE) await this.sendWaiting();
  }

  /** Throws if any finding was not delivered. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    await this.sendWaiting();
    this.exporter.close();
    if (!this.lastFailure) return;
    const count = this.unsent === 1 ? "1 finding was" : `${this.unsent} findings were`;
    throw new SemgateError(`${count} not delivered. ${this.lastFailure.cause}`, {
      help: this.lastFailure.help,
    });
  }

  private sendWaiting(): Promise<void> {
    this.sending = this.sending.then(async () => {
      while (this.records.length > 0) await this.send(this.records.splice(0, BATCH_SIZE));
    });
    return this.sending;
  }

  private async send(batch: LogRecord[]): Promise<void> {
    if (this.lastFailure && performance.now() - this.lastFailure.time < PAUSE_AFTER_FAILURE_MS) {
      this.unsent += batch.length;
      return;
    }
    try {
      await this.exporter.send(LOGS, findingsRequest(batch, this.ownAttributes));
    } catch (error) {
      if (!this.lastFailure) this.notify(`warning: ${causeOf(error)}`);
      this.unsent += batch.length;
      const help = error instanceof SemgateError ? error.help : undefined;
      this.lastFailure = { time: performance.now(), cause: causeOf(error), help };
    }
  }
}

export async function openFindingLogs(
  flags: FindingLogFlags,
  config: AdviceConfig["emit"] = {},
): Promise<FindingLogs | undefined> {
  if (!(flags["emit-otlp-logs"] ?? config.otlp_logs)) return undefined;
  if (flags["otlp-logs-stdout"] ?? config.otlp_logs_stdout) return new FindingLogs(STDOUT_EXPORTER, notifier(flags));
  const endpoint = flags["otlp-logs-endpoint"] ?? config.otlp_logs_endpoint;
  const exporter = exporterOpener({ endpoint, protocol: flags["otlp-logs-protocol"] }, notifier(flags))(LOGS);
  checkForLoop({ sendsTo: exporter.label });
  return new FindingLogs(exporter, notifier(flags));
}
