import { normalizedDocument } from "../../document/normalized.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { structuralChanges } from "../../gate/classed-changes.js";
import { stringifyJson } from "../../json/stringify.js";
import { StageInputs, type StageView } from "../../policy/stage-inputs.js";
import { REGISTRY_STAGES } from "../../policy/stage-names.js";
import { type LoadOptions, loadRegistry } from "../../resolve/load-registry.js";
import type { Registry } from "../../resolve/model.js";
import type { Checkout } from "../../source/checkout.js";
import { openBaseline } from "../../source/open-baseline.js";
import { openLocation } from "../../source/open-location.js";
import { defineCommand } from "../command.js";
import { liveHouseRules, POLICY_FLAG } from "../house-options.js";
import { OPA_FLAG, POLICY_INPUT_FLAGS, policyInputOptions } from "../policy-flags.js";
import { loadSettings } from "../settings.js";
import { print } from "../terminal.js";

async function resolved(checkout: Checkout, options: LoadOptions): Promise<Registry> {
  const { registry, findings } = await loadRegistry(checkout, options);
  if (registry) return registry;
  const { message = "It cannot be resolved.", location } = findings.find(({ level }) => level === "violation") ?? {};
  throw new SemgateError(message, { location, help: `\`semgate validate ${checkout.location}\` lists every error.` });
}

function inputsOf({ inputs }: StageView, file: string | undefined): StageView["inputs"] {
  const chosen = inputs.filter(({ provenance }) => file === undefined || `/${provenance}`.endsWith(`/${file}`));
  if (file === undefined || chosen.length === 1) return chosen;
  throw new SemgateError(`${chosen.length === 0 ? "No" : "More than one"} definition file is named ${file}.`, {
    help: `For example, there is ${(chosen[0] ?? inputs[0])?.provenance}.`,
  });
}

export const command = defineCommand({
  positionals: [{ name: "registry", describe: "The registry; the one in semgate.toml, or this folder, if not given" }],
  flags: {
    stage: {
      type: "string",
      choices: [...REGISTRY_STAGES, "normalized", "changes"],
      default: "after_resolution",
      describe: "One of Weaver's stages, or what semgate's own rules read: `normalized` or `changes`",
    },
    rule: { type: "string", describe: "In place of a stage: the id of a house rule, whose input to print" },
    samples: { type: "string", describe: "For a rule on samples: a file of samples or OTLP/JSON" },
    ...POLICY_FLAG,
    ...OPA_FLAG,
    baseline: { type: "string", alias: "b", describe: "For the comparison: a location, a git ref, or `latest`" },
    file: { type: "string", describe: "For before_resolution: one definition file, rather than each in turn" },
    only: { type: "string", choices: ["input", "data"], describe: "Print just this, as `opa eval` takes it" },
    ...POLICY_INPUT_FLAGS,
    "follow-symlinks": { type: "boolean", describe: "Read definitions behind symbolic links" },
    "include-unreferenced": { type: "boolean", describe: "Keep all that dependencies define, used or not" },
  },
  examples: [
    ["semgate policy input --rule metric_has_owner", "What a house rule sees, with its parameters"],
    ["semgate policy input model --stage normalized", "The normalized document"],
    ["semgate policy input model --stage changes -b main", "Both documents, and the changes between them"],
    ["semgate policy input model --v2", "What after_resolution sees, as {input, data}"],
    ["semgate policy input model --stage before_resolution --file cart.yaml", "One file, before resolution"],
    ["semgate policy input model --stage comparison_after_resolution -b main --only data", "The baseline"],
  ],
  async run({ positionals: [location], flags }) {
    const { stage, file, only } = flags;
    if (file !== undefined && stage !== "before_resolution") {
      throw new SemgateError("--file goes with --stage before_resolution.");
    }
    if (flags.samples !== undefined && flags.rule === undefined) throw new SemgateError("--samples goes with --rule.");
    const { project, source } = await loadSettings(flags);
    const options = {
      ...source,
      followSymlinks: flags["follow-symlinks"] ?? project.follow_symlinks,
      includeUnreferenced: flags["include-unreferenced"] ?? project.include_unreferenced,
    };
    const inputOptions = policyInputOptions(flags, project);
    const checkout = await openLocation(location ?? project.registry ?? ".", source);
    const openEarlier = async (): Promise<Registry | undefined> => {
      const against = flags.baseline ?? project.baseline;
      const earlier = against === undefined ? undefined : await openBaseline(against, checkout, source);
      return earlier && resolved(earlier, options);
    };
    if (flags.rule !== undefined) {
      const { inputOfRule } = await import("../rule-input.js");
      const house = await liveHouseRules(flags, project, { registry: checkout, source });
      const live = { samples: flags.samples, matchers: project.live_check?.matchers };
      const registry = await resolved(checkout, options);
      print(stringifyJson(await inputOfRule(flags.rule, house, { registry, baseline: openEarlier, ...live }), 2));
      return 0;
    }
    if (stage === "normalized") {
      print(stringifyJson(normalizedDocument(await resolved(checkout, options)), 2));
      return 0;
    }
    const needsBaseline =
      stage === "changes" || stage === "comparison_after_resolution" || inputOptions.preprocessor !== undefined;
    const [registry, baseline] = [await resolved(checkout, options), needsBaseline ? await openEarlier() : undefined];
    if (stage === "changes") {
      if (!baseline) throw new SemgateError("--stage changes needs a baseline.", { help: "Name one with --baseline." });
      print(stringifyJson({ format_version: 1, ...structuralChanges(registry, baseline) }, 2));
      return 0;
    }
    const view = await new StageInputs({ registry, baseline, ...inputOptions }).view(stage);
    const { data } = view;
    const shown = inputsOf(view, file).map(({ provenance, input }) => {
      return only ? input : { file: stage === "before_resolution" ? provenance : undefined, input, data };
    });
    const isList = stage === "before_resolution" && file === undefined;
    print(stringifyJson(only === "data" ? data : isList ? shown : shown[0], 2));
    return 0;
  },
});
