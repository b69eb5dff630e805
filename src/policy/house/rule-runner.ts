import { describeLocation, type Location } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { stringifyJson } from "../../json/stringify.js";
import { isJsonObject, type JsonObject } from "../../json/value.js";
import { schemaProblems } from "../../schema/explain.js";
import { validate } from "../../schema/generated/rule-finding.js";
import { mergeData } from "../merge-data.js";
import type { LoadedProgram } from "../program.js";
import { dataFor } from "../program-data.js";
import type { Runner } from "../program-runner.js";
import { isTermArray, type Term, TermSet, termText, termToJson } from "../wasm/term.js";
import { isHelper } from "./helper-files.js";
import type { CompiledRule } from "./house-rule.js";

/** A finding in the form of schemas/rule-finding.schema.json, and the line of the `findings` that gave it. */
export type Reported = { readonly rule: CompiledRule; readonly finding: JsonObject; readonly at: Location };

export function malformed({ rule, at }: Omit<Reported, "finding">, problem: string, help?: string): SemgateError {
  return new SemgateError(`The rule \`${rule.id}\` gave a malformed finding. ${problem}`, { location: at, help });
}

function checked(term: Term, source: Omit<Reported, "finding">): Reported {
  const finding = termToJson(term);
  if (!isJsonObject(finding)) {
    throw malformed(source, `It is ${termText(term).slice(0, 80)}.`, "A finding is an object with a `message`.");
  }
  const [problem] = validate(finding) ? [] : schemaProblems(validate, finding);
  if (problem) throw malformed(source, problem.message, problem.help);
  return { ...source, finding };
}

/** The house rules of one compiled program. */
export class RuleRunner {
  private loaded?: { readonly data: JsonObject; readonly ids: string };

  constructor(readonly runner: Runner) {}

  get rules(): readonly CompiledRule[] {
    return this.runner.program.map.rules ?? [];
  }

  /** What the rules report on each input, which is JSON text. */
  evaluate(rules: readonly CompiledRule[], data: JsonObject, inputs: readonly string[]): Reported[][] {
    const { runner } = this;
    let running = rules[0];
    if (!running) return [];
    try {
      return runner.guard("It", () => {
        this.load(rules, data);
        return inputs.map((input) => {
          runner.policy.setInput(input);
          return rules.flatMap((rule) => {
            running = rule;
            return this.reportsOf(rule);
          });
        });
      });
    } catch (error) {
      // A failure inside a helper, or without a place, must still lead to the user's rule.
      if (!(error instanceof SemgateError) || (error.location && !isHelper(error.location))) throw error;
      const inside = error.location ? ` in ${describeLocation(error.location)}` : "";
      const message = `The rule \`${running.id}\` could not judge${inside}. ${error.message}`;
      throw new SemgateError(message, { location: running.at, help: error.help });
    }
  }

  private load(rules: readonly CompiledRule[], given: JsonObject): void {
    const ids = rules.map(({ id }) => id).join();
    if (this.loaded?.data === given && this.loaded.ids === ids) return;
    this.loaded = undefined;
    const { data: own = {}, label, map } = this.runner.program as LoadedProgram;
    const data = dataFor(map, mergeData(given, own, label));
    for (const { id, neededData, at } of rules) {
      const missing = neededData.find((key) => !Object.hasOwn(data, key));
      if (missing === undefined) continue;
      throw new SemgateError(`The rule \`${id}\` reads \`data.${missing}\`, which nothing gives.`, {
        location: at,
        help: didYouMean(missing, Object.keys(data)) ?? `List ${missing}.yaml under \`data\` in semgate.toml.`,
      });
    }
    const isRead = (key: string): boolean => rules.some(({ dataKeys }) => dataKeys?.includes(key) ?? true);
    const read = Object.entries(data).filter(([key]) => map.readsWholeData || isRead(key));
    this.runner.policy.setData(stringifyJson(Object.fromEntries(read)));
    this.loaded = { data: given, ids };
  }

  private reportsOf(rule: CompiledRule): Reported[] {
    const pairs = this.runner.policy.evaluateTerm(rule.entrypoint);
    if (!(pairs instanceof TermSet)) throw new SemgateError("It gave no verdict.");
    const distinct = new Map<string, Reported>();
    for (const [place, findings = null] of pairs.items.filter(isTermArray)) {
      const source = { rule, at: this.runner.place(place) ?? rule.at };
      const terms = findings instanceof TermSet ? findings.items : findings;
      if (!isTermArray(terms)) {
        throw new SemgateError(`\`findings\` must be a set, but is ${termText(findings).slice(0, 80)}.`, {
          location: source.at,
          help: "Write `findings contains { ... } if { ... }`.",
        });
      }
      for (const term of terms) distinct.set(termText(term), checked(term, source));
    }
    return [...distinct.values()];
  }
}
