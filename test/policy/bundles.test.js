import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { BUNDLES, sourceDigest } from "../../scripts/bundle-sources.mjs";
import { loadBuiltIn } from "../../src/policy/built-in.js";
import { packArchive, readArchive } from "../../src/policy/bundle/archive.js";
import { buildBundle } from "../../src/policy/bundle/build-bundle.js";
import { loadCustomPolicies } from "../../src/policy/load-policies.js";
import { Policy } from "../../src/policy/wasm/policy.js";
import { projectRoot, workspace } from "../support/workspace.js";
import { failureOf, opa } from "./support.js";

const POLICY = `package after_resolution
deny contains {"id": "known", "level": "violation", "message": name} if { some name in data.names; startswith(name, input.prefix) }`;

const load = (bundle) => loadCustomPolicies({ policies: [bundle], opa: "no-such-opa" });
const messages = (policies, prefix) =>
  policies.evaluateEach("after_resolution", [{ prefix }])[0].map(({ message }) => message);

async function built() {
  const folder = workspace({
    "rules/a.rego": POLICY,
    "rules/old.rego": "package old\nyes { true }",
    "names.yaml": "[ab, cd]",
  });
  const { archive } = await buildBundle({ policies: [`${folder}/rules`], data: [`${folder}/names.yaml`] });
  fs.writeFileSync(`${folder}/b.tar.gz`, archive);
  return `${folder}/b.tar.gz`;
}

test.each(Object.keys(BUNDLES))(
  "bundles/%s matches its source: if not, run scripts/build-bundles.mjs",
  async (name) => {
    const { source_digest } = JSON.parse(fs.readFileSync(path.join(projectRoot, "bundles", `${name}.json`), "utf8"));
    expect(source_digest).toBe(sourceDigest(name));
    expect((await loadBuiltIn(name)).entrypoints).not.toEqual([]);
  },
);

test("a built bundle runs with its data and no compiler, still names lines, and loads in OPA", async () => {
  const bundle = await built();
  const policies = await load(bundle);
  expect(messages(policies, "a")).toEqual(["ab"]);
  expect((await failureOf(() => messages(policies, 1))).place).toBe("a.rego:2");
  const query = 'data.after_resolution.deny[_].message with input.prefix as "c"';
  expect(opa(["eval", "--bundle", bundle, "--format", "raw", query]).trim()).toBe("cd");
});

test("a built bundle can be fetched from a URL", async () => {
  const bytes = fs.readFileSync(await built());
  const server = http.createServer((_, response) => response.end(bytes));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  expect(messages(await load(`http://127.0.0.1:${server.address().port}/b.tar.gz`), "c")).toEqual(["cd"]);
});

test("a newer, damaged or oversized bundle is refused", async () => {
  const bundle = await built();
  const files = readArchive(bundle, "b");
  const manifest = files.get(".manifest").toString();
  const changed = (name, content) => packArchive(new Map([...files, [name, content]]));
  const megabyte = gzipSync(Buffer.alloc(1 << 20));
  for (const [bytes, cause] of [
    [changed(".manifest", manifest.replace('"format_version":1', '"format_version":3')), "format 3"],
    [changed(".manifest", manifest.replace('"entries"', '"other"')), "damaged"],
    [changed("policy.wasm", "text"), "Cannot load"],
    [fs.readFileSync(bundle).subarray(0, 2000), "Cannot read the archive"],
    [Buffer.concat(Array(257).fill(megabyte)), "limit of 256 MiB"],
  ]) {
    fs.writeFileSync(bundle, bytes);
    expect((await failureOf(() => load(bundle))).text).toContain(cause);
  }
});

test("a bundle from plain OPA runs, unless it lacks a stage or the helpers, or wants the network", async () => {
  const build = (rego, entrypoint = "after_resolution/deny") => {
    const cwd = workspace({ "rules/a.rego": rego, "rules/names/data.json": '["ab"]' });
    opa(["build", "-t", "wasm", "-e", entrypoint, "-b", "rules"], cwd);
    return load(`${cwd}/bundle.tar.gz`);
  };
  expect(messages(await build(POLICY), "a")).toEqual(["ab"]);
  const [{ entry }] = (await build(POLICY.replace("data.names", "input.registry"))).forStage("after_resolution");
  expect(entry.files[0].readsOnly).toBe("v2");
  expect((await failureOf(() => build(`${POLICY}\nother := 1`, "after_resolution/other"))).text).toContain(
    "without the entrypoint",
  );
  expect((await failureOf(() => build(POLICY.replace("data.names", "data.semconv.attributes")))).text).toContain(
    "helpers",
  );
  expect((await failureOf(() => build(`${POLICY}\ndeny contains opa.runtime()`))).text).toContain("`opa.runtime`");
});

test("a module without a limit outgrows its small memory and keeps its data and input", () => {
  const cwd = workspace({ "a.rego": "package a\nsize := count(numbers.range(data.from, input.to))" });
  opa(["build", "-t", "wasm", "-e", "a/size", "a.rego"], cwd);
  const policy = new Policy(new WebAssembly.Module(readArchive(`${cwd}/bundle.tar.gz`, "b").get("policy.wasm")));
  policy.setData({ from: 1 });
  expect([policy.evaluate("a/size", { to: 400_000 }), policy.evaluate("a/size", {})]).toEqual([400_000, null]);
});
