// The OTLP receiver as a command runs it: its ports, what stops it, and the command under test.
import { setTimeout as sleep } from "node:timers/promises";
import { isatty } from "node:tty";
import type { ReceiverConfig } from "../../config/weaver-config.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { type Receiver, startReceiver } from "../../otlp/receiver.js";
import type { Sample } from "../../otlp/sample.js";
import { notifier, printError } from "../terminal.js";
import { type Admin, openAdmin } from "./admin.js";
import { commandTarget } from "./command-target.js";
import { type CommandUnderTest, startCommand } from "./command-under-test.js";
import { checkForLoop } from "./feedback-loop.js";
import type { ReceiverFlags } from "./flags.js";
import { planReceiver, type ReceiverPlan } from "./plan.js";
import { refusalLog } from "./refusal-log.js";
import { onInactivity, onStopSignal } from "./stop-conditions.js";

/** A command may leave without waiting for the answer to its last request. */
const LAST_REQUEST_MS = 50;

const NOTHING_RECEIVED = new SemgateError("The command sent no telemetry, so nothing was checked.", {
  help: "Start an OpenTelemetry SDK with an OTLP exporter in it, and shut the SDK down before the process ends. If the SDK misses an exporter, set OTEL_EXPORTER_OTLP_PROTOCOL to the one that it has.",
});

export type ListenOptions = {
  readonly config?: ReceiverConfig;
  /** The words after `--`. */
  readonly command?: readonly string[];
  /** `--output http`: /stop is answered with the report. */
  readonly reportOverHttp?: boolean;
  /** A command that sends nothing does not fail. */
  readonly allowEmpty?: boolean;
};

export class Source {
  /** Once `batches` has ended: why the command under test does not pass. It has been printed. */
  failure: string | undefined;
  readonly batches: AsyncIterable<Sample[]> = this.drain();
  private readonly notify: (message: string) => void;
  private receiver?: Receiver;
  private admin?: Admin;
  private command?: CommandUnderTest;
  private isStopping = false;

  constructor(
    flags: ReceiverFlags,
    private readonly options: ListenOptions,
  ) {
    this.notify = notifier(flags);
  }

  /** Says how many exports were lost, if any were. */
  get refused(): string | undefined {
    const { count = 0, cause } = this.receiver?.lost() ?? {};
    if (count === 0) return undefined;
    if (count === 1) return `1 request was refused, and not checked. ${cause}`;
    return `${count} requests were refused, and not checked. The first: ${cause}`;
  }

  get wantsReport(): boolean {
    return this.admin?.wantsReport() ?? false;
  }

  sendReport(contentType: string, text: string): void {
    this.admin?.sendReport(contentType, text);
  }

  async open(plan: ReceiverPlan): Promise<void> {
    const { command = [], reportOverHttp = false } = this.options;
    const receiver = await startReceiver({ ...plan, onRefusal: refusalLog(this.notify) });
    this.receiver = receiver;
    onStopSignal((signal) => this.stopOnSignal(signal));
    const urls = [receiver.url, ...(await this.openSecondPort(receiver, plan))];
    checkForLoop({ listensAt: urls });
    if (plan.adminPort !== undefined) {
      this.admin = await openAdmin(plan, plan.adminPort, {
        receiver,
        answersWithReport: reportOverHttp,
        isStopping: () => this.isStopping,
        stop: () => this.stop("/stop was called", "SIGTERM"),
      });
    }
    this.notify(`Listening for OTLP (gRPC and HTTP) on ${urls.join(" and ")}`);
    const silence = `${plan.inactivitySeconds} s without a request`;
    const ways = ["Ctrl+C", this.admin && `POST ${this.admin.url}/stop`, plan.inactivitySeconds > 0 && silence];
    if (command.length === 0 || this.admin) this.notify(`To stop: ${ways.filter(Boolean).join(", or ")}`);
    if (command.length > 0) {
      this.command = await startCommand(command, commandTarget(receiver.url, plan));
      if (this.isStopping) this.command.end("SIGTERM");
      void this.command.failure.then(() => sleep(LAST_REQUEST_MS)).then(() => receiver.stop());
    }
    if (plan.inactivitySeconds > 0) onInactivity(receiver, plan.inactivitySeconds, () => this.stop(silence, "SIGTERM"));
  }

  private async openSecondPort(receiver: Receiver, { secondPort }: ReceiverPlan): Promise<string[]> {
    try {
      return secondPort ? [await receiver.addPort(secondPort.port)] : [];
    } catch (error) {
      if (secondPort?.isRequired) throw error;
      this.notify(`${causeOf(error)} Send OTLP/HTTP to ${receiver.url} instead.`);
      return [];
    }
  }

  private stopOnSignal(signal: NodeJS.Signals): void {
    // Ctrl+C has reached the command already, and many take a second one as an order to quit at once.
    this.stop(signal, signal === "SIGINT" && isatty(0) ? undefined : signal);
  }

  /** With a command, the receiver stays until that has ended, to take what it sends on its way out. */
  private stop(reason: string, signalForCommand?: NodeJS.Signals): void {
    if (this.isStopping) return;
    this.isStopping = true;
    this.notify(`Stopping: ${reason}.`);
    if (this.command) this.command.end(signalForCommand);
    else this.receiver?.stop();
  }

  private async *drain(): AsyncGenerator<Sample[]> {
    let missesTelemetry = !this.options.allowEmpty;
    for await (const batch of this.receiver?.batches ?? []) {
      missesTelemetry = false;
      yield batch;
    }
    this.isStopping = true;
    const { refused } = this;
    if (!this.command) {
      if (refused || missesTelemetry) this.notify(refused ?? "warning: No telemetry was received.");
      return;
    }
    const problem = (await this.command.failure) ?? refused;
    const error = problem ? new SemgateError(problem) : missesTelemetry ? NOTHING_RECEIVED : undefined;
    if (error) printError(error);
    this.failure = error?.message;
  }

  async close(): Promise<void> {
    this.isStopping = true;
    this.command?.end("SIGTERM");
    await Promise.all([this.receiver?.close(), this.admin?.close(), this.command?.failure]);
  }
}

/** Call it once the samples can be judged: /health says ready, and the command starts, from then on. */
export async function listen(flags: ReceiverFlags, options: ListenOptions = {}): Promise<Source> {
  const plan = planReceiver(flags, options.config ?? {}, Boolean(options.command?.length));
  const source = new Source(flags, options);
  try {
    await source.open(plan);
    return source;
  } catch (error) {
    await source.close();
    throw error;
  }
}
