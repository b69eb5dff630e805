import type { Location } from "../findings/finding.js";
import type { JsonObject } from "../json/value.js";
import type { CompiledRule } from "./house/house-rule.js";
import type { DocumentVersion, Stage } from "./stage-names.js";

/** A file's `deny` rules for one stage. */
export type PolicyFile = {
  readonly at: Location;
  /** Set if the rules read one version of the document and never the other. */
  readonly readsOnly?: DocumentVersion;
};

export type StageEntry = {
  readonly entrypoint: string;
  readonly stage: Stage;
  /** The version that its files ask for, whatever the command line says. */
  readonly pinned?: DocumentVersion;
  readonly files: readonly PolicyFile[];
  /** The top-level keys that the rules can read. Missing when that could be any. */
  readonly inputKeys?: readonly string[];
  readonly dataKeys?: readonly string[];
};

/** All that the host must know of a compiled module. Bundles store it. */
export type ProgramMap = {
  readonly entries: readonly StageEntry[];
  readonly rules?: readonly CompiledRule[];
  /** Places in the users' files. Compiled code names one by its index. Missing if plain OPA compiled the module. */
  readonly places?: readonly Location[];
  /** For each file that the compiler saw, the place that each of its lines came from. */
  readonly origins?: readonly (readonly number[])[];
  /** The places that report when they are reached. */
  readonly coverable?: readonly number[];
  readonly readsWholeData?: boolean;
  /** The paths under `data` that rules give, each with the place of one of them. */
  readonly defines?: readonly { readonly path: readonly string[]; readonly place: number }[];
};

export type Program = {
  /** Names the program in a message that has no better place. */
  readonly label: string;
  readonly wasm: Uint8Array;
  readonly map: ProgramMap;
};

/** A program, and the data that came with it in its bundle. */
export type LoadedProgram = Program & { readonly data?: JsonObject };

export const compiledFileName = (index: number): string => `package${index}.rego`;

/** A position as OPA's compiler and compiled code give it. */
export const COMPILED_POSITION = /(?:\.?\/)?package(\d+)\.rego:(\d+)(?::\d+)?:? ?/;

/** The place in the users' files that a message from OPA is about. */
export function placeOfMessage(message: string, { places, origins }: ProgramMap): Location | undefined {
  const [, file, line] = COMPILED_POSITION.exec(message) ?? [];
  return places?.[origins?.[Number(file)]?.[Number(line) - 1] ?? -1];
}
