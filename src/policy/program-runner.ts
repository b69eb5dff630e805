import { describeLocation, type Location } from "../findings/finding.js";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { OutOfTime, withinSeconds } from "../findings/time-limit.js";
import { provideBuiltins } from "./builtins/provide.js";
import { displayTerm } from "./builtins/sprintf.js";
import type { Failure, Signal } from "./lower/runtime.js";
import { COMPILED_POSITION, type Program, placeOfMessage } from "./program.js";
import { OutOfMemory } from "./wasm/instance.js";
import { type Builtin, Policy } from "./wasm/policy.js";
import { type Term, type TermSet, termText } from "./wasm/term.js";

export type PolicyLimits = {
  /** For one stage, one batch of samples or one test. */
  readonly seconds?: number;
  readonly memoryMib?: number;
};

export type RunOptions = {
  readonly limits?: PolicyLimits;
  /** Receives what `print()` prints, a line each. */
  readonly print?: (line: string) => void;
};

const DEFAULT_LIMITS = { seconds: 60, memoryMib: 1024 };
const SHOWN_LENGTH = 120;

function fromEnvironment(name: string): number | undefined {
  const text = process.env[name];
  if (!text || (Number(text) > 0 && Number(text) < 1e6)) return text ? Number(text) : undefined;
  throw new SemgateError(`${name} must be a positive number below a million, but is \`${text}\`.`);
}

const shorten = (text: string): string => (text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text);

/** A user's compiled program, run within limits, with every failure told at its place in the user's files. */
export class Runner {
  /** The places that evaluations have reached, if the program was compiled for coverage. */
  readonly reached = new Set<number>();
  readonly policy: Policy;
  private readonly limits: Required<PolicyLimits>;
  private hostFailure: string | undefined;

  private constructor(
    readonly program: Program,
    private readonly options: RunOptions,
  ) {
    this.limits = {
      seconds: options.limits?.seconds ?? fromEnvironment("SEMGATE_POLICY_SECONDS") ?? DEFAULT_LIMITS.seconds,
      memoryMib: options.limits?.memoryMib ?? fromEnvironment("SEMGATE_POLICY_MEMORY_MIB") ?? DEFAULT_LIMITS.memoryMib,
    };
    try {
      const module = new WebAssembly.Module(program.wasm as BufferSource);
      this.policy = withinSeconds(this.limits.seconds, () => new Policy(module, this.limits.memoryMib));
    } catch (error) {
      throw new SemgateError(`Cannot load ${program.label}: ${causeOf(error) || "it does not start"}.`, {
        cause: error,
      });
    }
  }

  static async start(program: Program, options: RunOptions): Promise<Runner> {
    const runner = new Runner(program, options);
    const { builtins } = runner.policy;
    const missing = (await provideBuiltins(runner.policy)).filter((name) => name !== "internal.print");
    if (missing.length > 0) {
      throw new SemgateError(`${program.label} calls \`${missing.join("`, `")}\`, which semgate does not offer.`, {
        help: "Policies get no network, file or environment access. docs/policies.md lists the built-ins.",
      });
    }
    for (const [name, builtin] of builtins) builtins.set(name, runner.reporting(name, builtin));
    builtins.set("internal.print", (operands) => runner.receive(operands as readonly TermSet[]));
    return runner;
  }

  place(number: Term | undefined): Location | undefined {
    return this.program.map.places?.[Number(number)];
  }

  /** `subject` names what is being evaluated, for a failure that has no place. */
  guard<T>(subject: string, work: () => T): T {
    try {
      return withinSeconds(this.limits.seconds, work);
    } catch (error) {
      throw error instanceof SemgateError ? error : this.explain(error, subject);
    }
  }

  private explain(error: unknown, subject: string): SemgateError {
    const { seconds, memoryMib } = this.limits;
    const help = (variable: string): string => `Look for loops inside loops, or raise the limit with ${variable}.`;
    if (error instanceof OutOfTime) {
      return new SemgateError(`${subject} ran past the limit of ${seconds} s.`, {
        help: help("SEMGATE_POLICY_SECONDS"),
      });
    }
    const cause = causeOf(error);
    if (error instanceof OutOfMemory) {
      const message = `${subject} needed more than the limit of ${memoryMib} MiB of memory.`;
      return new SemgateError(message, { help: help("SEMGATE_POLICY_MEMORY_MIB") });
    }
    const location = placeOfMessage(cause, this.program.map);
    if (location && cause.includes("conflict")) {
      const message = cause.includes("object")
        ? "One key gets two different values here."
        : "This rule has two different values at once.";
      return new SemgateError(message, { location, help: "Make the conditions exclude each other, or use `else`." });
    }
    return new SemgateError(`${subject} failed: ${cause.replace(COMPILED_POSITION, "")}.`, { location, cause: error });
  }

  /** A failure is held back until the calling code signals its place. A module from plain OPA never would. */
  private reporting(name: string, builtin: Builtin): Builtin {
    return (...operands) => {
      try {
        return builtin(...operands);
      } catch (error) {
        if (!this.program.map.places) throw new Error(`${name}: ${causeOf(error)}`);
        this.hostFailure = causeOf(error);
        return undefined;
      }
    };
  }

  private receive(operands: readonly TermSet[]): true {
    const shown = (sets: readonly TermSet[]): string =>
      sets.map(({ items }) => items.map(displayTerm).join(" ") || (items.length > 0 ? "" : "<undefined>")).join(" ");
    if (!this.program.map.places) {
      this.options.print?.(shown(operands));
      return true;
    }
    const [kind, number, name, values] = operands.map(({ items }) => items[0]);
    const location = this.place(number);
    if (kind === ("covered" satisfies Signal)) this.reached.add(Number(number));
    if (kind === ("print" satisfies Signal)) {
      this.options.print?.(`${location ? `${describeLocation(location)}: ` : ""}${shown(operands.slice(2))}`);
    }
    if (kind === ("failed" satisfies Signal)) this.fail(String(name), values as readonly Term[], location);
    return true;
  }

  private fail(name: string, operands: readonly Term[], location: Location | undefined): void {
    const cause = this.hostFailure;
    this.hostFailure = undefined;
    const shown = operands.map((operand) => shorten(termText(operand))).join(", ");
    if (name === ("iteration" satisfies Failure)) {
      throw new SemgateError(`\`some ... in\` takes an array, a set or an object, but gets ${shown}.`, {
        location,
        help: "Guard the loop, for example with `is_array(value)`, if such values are expected.",
      });
    }
    if (name === ("recursion" satisfies Failure)) {
      throw new SemgateError(`This rule is recursive: it reads \`${operands[0]}\`, which depends on it.`, { location });
    }
    // A built-in of the host may be undefined without having failed.
    if (cause === undefined && this.policy.builtins.has(name)) return;
    throw new SemgateError(`\`${name}(${shown})\` failed: ${cause ?? "it cannot take these operands"}.`, {
      location,
      help: "Guard the call, for example with `is_string(value)`, if such operands are expected.",
    });
  }
}
