// For the commands that run no policy of Weaver's form: they load no engine unless there may be a house rule.
import type { CustomPolicies, CustomPolicyOptions } from "../custom-policies.js";
import { type BundleFiles, type FoundPolicies, findPolicies, type PolicyLocations } from "../find-policies.js";
import type { RegoFile } from "../rego/files.js";
import type { HouseRule } from "./house-rule.js";

const MAY_BE_A_RULE = /^\s*(?:package\s+semgate\b|findings\b)/m;

const mayHoldRules = ({ files }: BundleFiles): boolean =>
  [...files].some(([name, bytes]) =>
    name === ".manifest" ? bytes.includes('"neededData"') : name.endsWith(".rego") && MAY_BE_A_RULE.test(`${bytes}`),
  );

async function findCandidates(locations: PolicyLocations): Promise<FoundPolicies> {
  const source = { ...locations.source, notify: undefined };
  const { files, bundles } = await findPolicies({ ...locations, source, allowEmpty: true });
  return {
    files: files.some(({ text }) => MAY_BE_A_RULE.test(text)) ? files : [],
    bundles: bundles.filter(mayHoldRules),
  };
}

/** The compiled policies, if house rules may be among them. */
export async function loadHousePolicies(options: CustomPolicyOptions): Promise<CustomPolicies | undefined> {
  const found = await findCandidates(options);
  if (found.files.length + found.bundles.length === 0) return undefined;
  return (await import("../custom-policies.js")).CustomPolicies.start(found, { ...options, allowEmpty: true });
}

/** The metadata of the house rules. It needs no compiler. */
export async function describeHouseRules(locations: PolicyLocations): Promise<HouseRule[]> {
  const { files, bundles } = await findCandidates(locations);
  if (files.length + bundles.length === 0) return [];
  const [{ readPolicies }, { bundleContents }] = await Promise.all([
    import("../lower/read-policies.js"),
    import("../bundle/read-bundle.js"),
  ]);
  const declaredIn = (sources: readonly RegoFile[]) => (sources.length > 0 ? readPolicies(sources).house : []);
  const bundled = bundles
    .map(bundleContents)
    .flatMap(({ map, sources }) => (map ? (map.rules ?? []) : declaredIn(sources)));
  return [...declaredIn(files), ...bundled];
}
