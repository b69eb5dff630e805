import { DOCUMENT_SHAPES } from "../resolve/model.js";

type FlagBase = { readonly describe: string; readonly alias?: string; readonly hidden?: boolean };
type ValueFlag = FlagBase & { readonly required?: boolean };

/** `strings` is a flag that may be repeated. */
export type Flag =
  | (FlagBase & { readonly type: "boolean" | "count" })
  | (ValueFlag & { readonly type: "number"; readonly default?: number })
  | (ValueFlag & { readonly type: "string"; readonly default?: string; readonly choices?: readonly string[] })
  | (ValueFlag & { readonly type: "strings" });

export type Flags = Readonly<Record<string, Flag>>;

type Value<F> = F extends { choices: readonly (infer Choice)[] }
  ? Choice
  : F extends { type: "string" }
    ? string
    : F extends { type: "strings" }
      ? string[]
      : F extends { type: "boolean" }
        ? boolean
        : number;

/** A flag that was not given is undefined, so that configuration can fill it. */
export type FlagValues<F extends Flags> = {
  readonly [Name in keyof F]: F[Name] extends { default: unknown } | { required: true }
    ? Value<F[Name]>
    : Value<F[Name]> | undefined;
};

export type Positional = {
  readonly name: string;
  readonly describe: string;
  readonly required?: boolean;
  readonly variadic?: boolean;
};

export const GLOBAL_FLAGS = {
  config: { type: "string", describe: "The configuration file, instead of the nearest one" },
  quiet: { type: "boolean", describe: "Print no progress or notices" },
  debug: { type: "count", describe: "Print details of internal errors" },
  future: { type: "boolean", describe: "Treat warnings about definitions as errors" },
  offline: { type: "boolean", describe: "Use only cached downloads" },
  "document-shape": {
    type: "string",
    choices: DOCUMENT_SHAPES,
    describe: "The release of Weaver whose documents policies and templates get; 0.25 if not given",
  },
  "allow-git-credentials": { type: "boolean", describe: "Let git use its credential helpers" },
} as const satisfies Flags;

export type GlobalFlags = FlagValues<typeof GLOBAL_FLAGS>;

export type Invocation<F extends Flags> = {
  readonly flags: FlagValues<F> & GlobalFlags;
  readonly positionals: readonly string[];
  /** The words after `--`, for a command that takes them. */
  readonly trailing: readonly string[];
};

export type Command<F extends Flags = Flags> = {
  readonly positionals?: readonly Positional[];
  readonly flags: F;
  readonly takesTrailing?: boolean;
  /** It runs for long, and does the same work many times. */
  readonly repeats?: boolean;
  /** Pairs of a command line and what it does. */
  readonly examples?: readonly (readonly [string, string])[];
  /** Resolves to the exit code. A SemgateError that escapes is printed, and the exit code is 2. */
  run(invocation: Invocation<F>): Promise<number>;
};

export function defineCommand<const F extends Flags>(command: Command<F>): Command<F> {
  return command;
}
