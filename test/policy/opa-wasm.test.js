// OPA's own SDK is the reference for src/policy/wasm: from the same module, data and input it must get our findings.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { loadPolicy } from "@open-policy-agent/opa-wasm";
import { expect, onTestFinished, test, vi } from "vitest";
import { BUNDLES } from "../../scripts/bundle-sources.mjs";
import {
  checkSamples,
  documentV2,
  loadRegistry,
  openLocation,
  samplesFromOtlpJson,
  stringifyJson,
  validate,
} from "../../src/index.js";
import { readArchive } from "../../src/policy/bundle/archive.js";
import { buildBundle } from "../../src/policy/bundle/build-bundle.js";
import { loadCustomPolicies } from "../../src/policy/load-policies.js";
import { Instance } from "../../src/policy/wasm/instance.js";
import { projectRoot, workspace } from "../support/workspace.js";
import { registryOf, SHOP } from "./support.js";

const inProject = (file) => path.join(projectRoot, file);

/** Each evaluation that our host makes during `work`, with the texts that went in and came out. */
async function evaluationsDuring(work) {
  const [evaluations, given] = [[], new Map()];
  const watch = (method, note) => {
    const original = Instance.prototype[method];
    vi.spyOn(Instance.prototype, method).mockImplementation(function (operand) {
      const result = original.call(this, operand);
      note(this, operand, result);
      return result;
    });
  };
  watch("setData", (instance, data) => given.set(instance, { data }));
  watch("setInput", (instance, input) => given.set(instance, { ...given.get(instance), input }));
  watch("evaluate", (instance, entrypoint, result) =>
    evaluations.push({ ...given.get(instance), entrypoint, result: instance.jsonText(result) }),
  );
  vi.stubEnv("SEMGATE_CACHE_DIR", workspace());
  onTestFinished(() => vi.unstubAllEnvs());
  await work().finally(() => vi.restoreAllMocks());
  return evaluations;
}

test("the SDK gets our findings from the built-in bundles", async () => {
  const evaluations = await evaluationsDuring(async () => {
    const baseline = inProject("examples/shop-previous");
    await validate({ registry: inProject("examples/shop-breaking"), baseline });
    await validate({ registry: workspace({ "a.yaml": SHOP.replace("        stability: stable\n", "") }) });
    const { registry } = await loadRegistry(await openLocation(inProject("examples/live/model")));
    const attributes = [{ key: "Unknown", value: { stringValue: "a" } }];
    const traces = { resourceSpans: [{ scopeSpans: [{ spans: [{ name: "pay", kind: 2, attributes }] }] }] };
    await checkSamples(registry, samplesFromOtlpJson(traces).flat());
  });
  for (const name of Object.keys(BUNDLES)) {
    const policy = await loadPolicy(fs.readFileSync(inProject(`bundles/${name}.wasm`)));
    const own = evaluations.filter(({ entrypoint }) => entrypoint in policy.entrypoints);
    expect(own.map(({ result }) => result).join(), name).toContain('"message"');
    for (const { data, input, entrypoint, result } of own) {
      policy.setData(JSON.parse(data));
      expect(policy.evaluate(JSON.parse(input), entrypoint), entrypoint).toEqual(JSON.parse(result));
    }
  }
});

test("the example in the docs gets our findings from a built bundle, and stops at a failure", async () => {
  const folder = inProject("examples/policies/ownership");
  const { archive } = await buildBundle({ policies: [folder], data: [`${folder}/teams.yaml`] });
  const bundle = path.join(workspace({ "b.tar.gz": archive }), "b.tar.gz");
  const unpacked = workspace(Object.fromEntries(readArchive(bundle, "b")));
  async function withSdk(input) {
    const file = path.join(workspace({ "input.json": stringifyJson(input) }), "input.json");
    const example = inProject("examples/policies/evaluate-with-opa-wasm.mjs");
    return JSON.parse((await promisify(execFile)(process.execPath, [example, unpacked, file])).stdout);
  }

  const input = documentV2(await registryOf({ "a.yaml": SHOP }));
  const [ours] = (await loadCustomPolicies({ policies: [bundle] })).evaluateEach("after_resolution", [input]);
  const essence = (findings) =>
    findings.map(({ id, level, message, signal_name }) => ({ id, level, message, signal_name }));
  const byMessage = (a, b) => a.message.localeCompare(b.message);
  expect(ours).not.toEqual([]);
  expect(essence(await withSdk(input)).sort(byMessage)).toEqual(essence(ours).sort(byMessage));
  await expect(withSdk({ registry: { attributes: 1 } })).rejects.toThrow(/\.rego:\d+: /);
});
