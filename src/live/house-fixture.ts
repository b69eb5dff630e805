// What `policy test` and `policy input` need of live check and the gate.
import fs from "node:fs";
import { normalizedDocument } from "../document/normalized.js";
import { displayPath } from "../files/read.js";
import type { Finding } from "../findings/finding.js";
import { builtInFindings } from "../gate/built-in-findings.js";
import type { HouseFixture } from "../policy/testing/fixtures.js";
import type { Registry } from "../resolve/model.js";
import { houseRulesOf } from "../verdict/open-house-rules.js";
import { checkedRegistry } from "./checked-registry.js";
import { readSamples } from "./input/read-samples.js";
import { type LiveCheckOptions, startLiveCheck } from "./live-check.js";
import type { LiveReport } from "./report.js";

export async function checkFile(registry: Registry, file: string, options: LiveCheckOptions): Promise<LiveReport> {
  const check = await startLiveCheck(checkedRegistry(registry), options);
  for await (const batch of readSamples(fs.createReadStream(file), { label: displayPath(file) })) check.check(batch);
  return check.report();
}

/** The findings of the house rules on a fixture, just as `validate` and `live-check` give them. */
export async function judgeHouseFixture(fixture: HouseFixture): Promise<Finding[]> {
  const { policies, registry, baseline: previous, samples, parameters, data } = fixture;
  const house = await houseRulesOf(policies, { parameters, data });
  if (!house) return [];
  const baseline = previous && { document: normalizedDocument(previous), registry: async () => previous };
  const { findings } = await builtInFindings(registry, { sets: [], baseline, house });
  const advice = samples === undefined ? [] : (await checkFile(registry, samples, { house })).findings;
  return [...findings, ...advice.filter(({ id }) => house.all.some((rule) => rule.id === id))];
}
