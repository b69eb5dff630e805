import { SemgateError } from "../../findings/semgate-error.js";
import { parseJson } from "../../json/parse.js";
import { stringifyJson } from "../../json/stringify.js";
import type { Json } from "../../json/value.js";
import { Instance, OutOfMemory, PolicyAbort } from "./instance.js";
import type { Term, TermObject, TermSet } from "./term.js";

/** A built-in that the module leaves to its host. Undefined makes the calling expression undefined. */
export type Builtin = (...operands: Term[]) => Term | undefined;

/** As much as 32-bit addresses leave room for. */
const MAXIMUM_MIB = 4000;
const USUAL_MIB = 16;
/** Reserving much memory costs a collection of garbage, which a small registry should not pay for. */
const SIZES_MIB = [2, USUAL_MIB, MAXIMUM_MIB] as const;
/** How much JSON text a mebibyte holds once it is parsed, with room to evaluate it. */
const CHARACTERS_PER_MIB = 56_000;
const RESULT_PREFIX = '[{"result":';

const fits = (textLength: number, mebibytes: number): boolean => textLength < mebibytes * CHARACTERS_PER_MIB;
const asText = (json: Json): string => (typeof json === "string" ? json : stringifyJson(json));

/** Compiled Rego, ready to evaluate. Wherever it takes JSON, a string is JSON text. */
export class Policy {
  /** Each of `needs` must be in here before an evaluation. */
  readonly builtins = new Map<string, Builtin>();
  private instance: Instance;
  /** While there is a larger memory to move to: the size of this one, and what to load again. */
  private whileSmall: { mebibytes: number; data: string; input?: string } | undefined;

  /** Without a limit, an evaluation that outgrows its memory starts over in a larger one. */
  constructor(
    private readonly module: WebAssembly.Module,
    limitMib?: number,
  ) {
    this.instance = this.instantiate(limitMib ?? SIZES_MIB[0]);
    this.whileSmall = limitMib === undefined ? { mebibytes: SIZES_MIB[0], data: "{}" } : undefined;
  }

  /** The host's built-ins that the module calls. */
  get needs(): readonly string[] {
    return this.instance.needs;
  }

  /** Paths under `data`, with slashes. */
  get entrypoints(): string[] {
    return [...this.instance.entrypoints.keys()];
  }

  /** Replaces `data` for the evaluations that follow, and forgets the input. */
  setData(data: Json): void {
    const text = asText(data);
    this.withRoom(text.length, (instance) => instance.setData(text));
    if (this.whileSmall) this.whileSmall = { mebibytes: this.whileSmall.mebibytes, data: text };
  }

  /** Keeps one input for several evaluations, which then do not read it again. */
  setInput(input: Json | undefined): void {
    const text = input === undefined ? undefined : asText(input);
    this.withRoom(text?.length ?? 0, (instance) => instance.setInput(text));
    if (this.whileSmall) this.whileSmall.input = text;
  }

  /** The value of an entrypoint, or null if it is undefined. A set arrives as an array in no particular order. */
  evaluate(entrypoint: string, input?: Json): Json {
    return parseJson(this.evaluateText(entrypoint, input));
  }

  evaluateText(entrypoint: string, input?: Json): string {
    if (input !== undefined) this.setInput(input);
    const results = this.withRoom(0, (instance) => instance.jsonText(instance.evaluate(entrypoint)));
    return results.startsWith(RESULT_PREFIX) ? results.slice(RESULT_PREFIX.length, -"}]".length) : "null";
  }

  /** The value of an entrypoint with its sets kept, in order. */
  evaluateTerm(entrypoint: string, input?: Json): Term | undefined {
    if (input !== undefined) this.setInput(input);
    const results = this.withRoom(0, (instance) => instance.term(instance.evaluate(entrypoint)));
    return ((results as TermSet).items[0] as TermObject | undefined)?.get("result");
  }

  private withRoom<T>(textLength: number, work: (instance: Instance) => T): T {
    const small = this.whileSmall;
    try {
      if (!small || fits(textLength, small.mebibytes)) return work(this.instance);
    } catch (error) {
      if (!small || !(error instanceof OutOfMemory)) throw error;
    }
    const mebibytes = SIZES_MIB.find((size) => size > small.mebibytes && fits(textLength, size)) ?? MAXIMUM_MIB;
    this.whileSmall = mebibytes < MAXIMUM_MIB ? { ...small, mebibytes } : undefined;
    this.instance = this.instantiate(mebibytes);
    this.instance.setData(small.data);
    this.instance.setInput(small.input);
    return this.withRoom(textLength, work);
  }

  /** A machine that will not reserve so much gets asked for less. */
  private instantiate(mebibytes: number): Instance {
    try {
      return new Instance(this.module, Math.min(mebibytes, MAXIMUM_MIB), (name, operands) => {
        const builtin = this.builtins.get(name);
        if (!builtin) throw new PolicyAbort(`the built-in function ${name} is not available`);
        return builtin(...operands);
      });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      if (mebibytes > USUAL_MIB) return this.instantiate(mebibytes / 2);
      throw new SemgateError("This machine would not reserve the memory that running Rego needs.", { cause: error });
    }
  }
}
