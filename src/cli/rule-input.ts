// For `policy input --rule`: exactly what one house rule is given.
import { WrittenDocument } from "../document/written-document.js";
import { readBytes } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { didYouMean } from "../findings/suggest.js";
import { structuralChanges } from "../gate/classed-changes.js";
import { changesInput } from "../gate/house-changes.js";
import { definitionsInput, writtenInput } from "../gate/house-definitions.js";
import type { Json, JsonObject } from "../json/value.js";
import { houseInput } from "../live/advice/house-advice.js";
import { checkFile } from "../live/house-fixture.js";
import type { LiveCheckOptions } from "../live/live-check.js";
import { JUDGED_BY_SET } from "../policy/house/house-rule.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";

type Judgeable = {
  readonly registry: Registry;
  readonly baseline: () => Promise<Registry | undefined>;
  readonly samples?: string;
  readonly matchers?: LiveCheckOptions["matchers"];
};

async function sampleInputs({ registry, samples, matchers }: Judgeable): Promise<JsonObject[]> {
  if (samples === undefined)
    throw new SemgateError("This rule judges samples.", { help: "Name a file with --samples." });
  // A file that cannot be read is told in our words.
  readBytes(samples);
  const inputs: (JsonObject | undefined)[] = [];
  await checkFile(registry, samples, { matchers, onPiece: (piece) => inputs.push(houseInput(piece)) });
  return inputs.filter((input) => input !== undefined);
}

/** A rule on samples has a list of inputs, one for each piece. */
export async function inputOfRule(id: string, house: HouseRules | undefined, judgeable: Judgeable): Promise<Json> {
  const { registry } = judgeable;
  const rule = house?.all.find((known) => known.id === id);
  if (!house || !rule) {
    const help = didYouMean(id, house?.all.map((known) => known.id) ?? []) ?? "Name its folder with --policy.";
    throw new SemgateError(`No house rule has the id \`${id}\`.`, { help });
  }
  switch (JUDGED_BY_SET[rule.set]) {
    case "definitions":
      return house.inputFor(rule, await definitionsInput(registry, [rule]));
    case "written":
      return house.inputFor(rule, writtenInput(new WrittenDocument(registry)));
    case "samples":
      return (await sampleInputs(judgeable)).map((input) => house.inputFor(rule, input));
    case "changes": {
      const baseline = await judgeable.baseline();
      if (!baseline) throw new SemgateError("This rule judges changes.", { help: "Name a baseline with --baseline." });
      return house.inputFor(rule, changesInput(house, registry, structuralChanges(registry, baseline)));
    }
  }
}
