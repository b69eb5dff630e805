import type { Location } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import { stringifyJson } from "../json/stringify.js";
import { isJsonObject, type Json, type JsonObject } from "../json/value.js";
import { mergeData } from "./merge-data.js";
import { type PolicyFinding, readPolicyFinding } from "./policy-finding.js";
import type { LoadedProgram, StageEntry } from "./program.js";
import { dataFor } from "./program-data.js";
import type { Runner } from "./program-runner.js";
import { compareTerms, isTermArray, type Term, TermSet, termText, termToJson } from "./wasm/term.js";

/** A finding, its `help` and `fix` if it has them, and the `deny` rule that gave it. */
export type Denial = {
  readonly finding: PolicyFinding;
  readonly help?: string;
  readonly fix?: Json;
  readonly rule: Location | undefined;
};

const NAMED_FILES = 3;

const LARGE_TEXT = 100_000;
const largeTexts = new WeakMap<object, string>();

/** Two stages read the same resolved document, which is written once. */
function textOf(value: Json): string {
  if (typeof value !== "object" || value === null) return stringifyJson(value);
  const text = largeTexts.get(value) ?? stringifyJson(value);
  if (text.length > LARGE_TEXT) largeTexts.set(value, text);
  return text;
}

/** Parsing JSON is most of the cost of a quick policy, so it gets only the keys that it can read. */
function narrowed(json: Json, keys: readonly string[] | undefined): Json {
  if (!isJsonObject(json)) return json;
  const entries = Object.entries(json).filter(([key, value]) => value !== undefined && (keys?.includes(key) ?? true));
  return `{${entries.map(([key, value]) => `${JSON.stringify(key)}:${textOf(value ?? null)}`).join()}}`;
}

function membersOf(value: Term | undefined, rule: Location | undefined): readonly Term[] {
  if (value === undefined || isTermArray(value)) return value ?? [];
  if (value instanceof TermSet) return value.items;
  throw new SemgateError(`\`deny\` must be a set of findings, but is ${termText(value).slice(0, 80)}.`, {
    location: rule,
    help: "Write `deny contains finding if { ... }`.",
  });
}

function denialOf(value: Json, rule: Location | undefined): Denial {
  const help = isJsonObject(value) && typeof value.help === "string" ? value.help : undefined;
  return { finding: readPolicyFinding(value, rule), help, fix: isJsonObject(value) ? value.fix : undefined, rule };
}

/** The `deny` rules of one program for one stage. */
export class StagePolicy {
  private static readonly loadedData = new WeakMap<Runner, readonly [StagePolicy, JsonObject]>();

  constructor(
    readonly entry: StageEntry,
    private readonly runner: Runner,
  ) {}

  /** The findings for each input, in the order of Rego's values. An input that is a string is JSON text. */
  evaluate(data: JsonObject, inputs: readonly Json[]): Denial[][] {
    const { runner, entry } = this;
    const files = entry.files.map(({ at }) => at.file);
    const more = files.length > NAMED_FILES ? ` and ${files.length - NAMED_FILES} more` : "";
    return runner.guard(`The ${entry.stage} rules of ${files.slice(0, NAMED_FILES).join(", ")}${more}`, () => {
      this.load(data);
      return inputs.map((input) =>
        this.denials(runner.policy.evaluateTerm(entry.entrypoint, narrowed(input, entry.inputKeys))),
      );
    });
  }

  private load(given: JsonObject): void {
    const { runner } = this;
    const [stage, loaded] = StagePolicy.loadedData.get(runner) ?? [];
    if (stage === this && loaded === given) return;
    StagePolicy.loadedData.delete(runner);
    const { data: own = {}, label, map } = runner.program as LoadedProgram;
    const data = dataFor(map, mergeData(given, own, label));
    runner.policy.setData(map.readsWholeData ? data : narrowed(data, this.entry.dataKeys));
    StagePolicy.loadedData.set(runner, [this, given]);
  }

  private denials(result: Term | undefined): Denial[] {
    const fallback = this.entry.files[0]?.at;
    // Our entrypoints give pairs of a rule's place and its findings. Plain OPA's give `deny` as it is.
    const pairs = this.runner.program.map.places ? (membersOf(result, fallback) as Term[][]) : [[null, result]];
    const found = pairs.flatMap(([place, findings]) => {
      const rule = (place === null ? undefined : this.runner.place(place)) ?? fallback;
      return membersOf(findings, rule).map((term) => ({ term, rule }));
    });
    return found
      .sort((a, b) => compareTerms(a.term, b.term))
      .filter(({ term }, index) => index === 0 || compareTerms(found[index - 1]?.term ?? null, term) !== 0)
      .map(({ term, rule }) => denialOf(termToJson(term), rule));
  }
}
