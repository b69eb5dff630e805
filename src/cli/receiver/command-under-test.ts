import { once } from "node:events";
import { endProgram, startProgram } from "../../files/program.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { type CommandTarget, commandEnvironment } from "../../otlp/command-environment.js";

/** How long a command has to send its last telemetry and leave, once asked to. */
const EXIT_GRACE_MS = 10_000;
const STDERR = 2;
const START_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such program",
  EACCES: "it is not executable",
};

export type CommandUnderTest = {
  /** Resolves when it has ended: to what went wrong, if anything did. */
  readonly failure: Promise<string | undefined>;
  /** Asks it to end, and kills it if it does not. Without a signal it is known to have had one. */
  end(signal?: NodeJS.Signals): void;
};

/** Starts a command with its exporters pointed at `target`. It prints to stderr, so that stdout holds only the report. */
export async function startCommand(words: readonly string[], target: CommandTarget): Promise<CommandUnderTest> {
  const env = commandEnvironment(words, target, process.env);
  const cannotRun = (cause: string) => new SemgateError(`Cannot run \`${words[0]}\`: ${cause}.`);
  if (!words[0]) throw cannotRun("the name is empty");
  const child = startProgram(words, { env, stdio: ["inherit", STDERR, STDERR] });
  const refusal = (error: NodeJS.ErrnoException) => cannotRun(START_FAILURES[error.code ?? ""] ?? causeOf(error));
  await once(child, "spawn").catch((error) => Promise.reject(refusal(error)));
  let wasCutShort = false;
  const failure = once(child, "exit").then(
    ([code, signal]) => {
      const name = `\`${words.join(" ")}\``;
      if (signal) return `${name} was ended by ${signal}.`;
      if (code !== 0) return `${name} failed with exit code ${code}.`;
      return wasCutShort ? `${name} was stopped before it had finished.` : undefined;
    },
    // On Windows a missing program is known only once the shell that looked for it has ended.
    (error) => refusal(error).message,
  );
  return {
    failure,
    end(signal) {
      wasCutShort = true;
      if (signal) endProgram(child, signal);
      setTimeout(() => endProgram(child, "SIGKILL"), EXIT_GRACE_MS).unref();
    },
  };
}
