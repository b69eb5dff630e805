import type { SourceFile } from "../../definition/model.js";
import type { Anchor } from "../../document/written-document.js";
import type { JsonObject } from "../../json/value.js";
import { FILE_LISTS, FindingsByFile } from "./by-file.js";

type Found = { readonly at: number };
type ById<Finding> = Record<string, Finding[]>;
type Entry = readonly [id: string, finding: Found];

const entriesOf = (byId: ById<Found>): Entry[] =>
  Object.entries(byId).flatMap(([id, findings]) => findings.map((finding) => [id, finding] as const));

/** Runs the core rules on the files that changed, and apart from that on what the document says of the whole. */
export class CoreAgain {
  readonly #files = new FindingsByFile<Entry>({
    at: ([, { at }]) => at,
    moved: ([id, finding], at) => [id, { ...finding, at }],
  });

  judge<Finding extends Found>(
    input: JsonObject,
    anchors: readonly Anchor[],
    evaluate: (input: string) => ById<Finding>,
  ): ById<Finding> {
    const { as_weaver, attribute_names } = input;
    // A constraint names the attributes of other files.
    const looksOutside = ({ source }: SourceFile): boolean =>
      attribute_names !== undefined && source.text.includes("constraints");
    const { lists, complete } = this.#files.slice(input, anchors, looksOutside);
    const inFiles = complete(entriesOf(evaluate(JSON.stringify({ ...lists, as_weaver, attribute_names }))));
    const whole = { ...input, ...Object.fromEntries(FILE_LISTS.map((list) => [list, []])) };
    const byId = evaluate(JSON.stringify(whole));
    for (const [id, finding] of inFiles) {
      byId[id] ??= [];
      byId[id].push(finding as Finding);
    }
    return byId;
  }
}
