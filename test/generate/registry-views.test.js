import path from "node:path";
import { beforeEach, expect, test } from "vitest";
import { documentV1 } from "../../src/document/v1.ts";
import { documentV2 } from "../../src/document/v2.ts";
import { leftOutMembers } from "../../src/generate/left-out-members.ts";
import { openTarget } from "../../src/generate/open-target.ts";
import { planOutput } from "../../src/generate/output-folder.ts";
import { withRenderCache } from "../../src/generate/render-cache.ts";
import { renderFiles } from "../../src/generate/render-files.ts";
import { planSnippets } from "../../src/generate/snippets/update.ts";
import { resolved } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { HOSTILE_FILES } from "../targets/hostile.js";
import { LIBRARY } from "../targets/support.js";
import { failureOf, targetOf } from "./target.js";

let registry;
beforeEach(async () => {
  ({ registry } = await resolved(LIBRARY));
});

async function written(entry, template, source = registry, document = documentV1(source)) {
  const target = await targetOf({ templates: [{ template: "a.j2", ...entry }] }, { "a.j2": template });
  target.views.open(source);
  return Object.fromEntries((await renderFiles(target, document)).map(({ name, content }) => [name, content]));
}

const EACH_NAMESPACE = { application_mode: "namespace", file_name: "{{ ctx.name }}" };

test("a template runs for each namespace, defined or not, with its members in full", async () => {
  const template = "{{ ctx.brief }} {{ ctx.attributes | length }} {{ ctx.metrics | map(attribute='unit') | first }}";
  expect(await written(EACH_NAMESPACE, `${template} {{ ctx.entities | map(attribute='namespace') }}`)).toEqual({
    branch: ' 1  ["branch"]',
    loan: "Books that are out. 8 {loan} []",
  });
});

test("the filter gets one namespace, and may thin it out or skip it", async () => {
  const filter = 'semconv_namespace({stable_only: true, exclude_deprecated: true, exclude_root_namespace: ["branch"]})';
  const template = "{{ ctx.attributes | map(attribute='key') | join(' ') }}/{{ ctx.spans[0].attributes | length }}";
  expect(await written({ ...EACH_NAMESPACE, filter }, template)).toEqual({
    loan: "loan.days loan.desk loan.fine loan.id loan.label/4",
  });
});

test("the mode `registry` renders once, with all namespaces", async () => {
  const template = "{{ ctx.namespaces | map(attribute='name') }}";
  expect(await written({ application_mode: "registry" }, template)).toEqual({ a: '["branch", "loan"]' });
});

test.each([
  ["semconv_grouped_attributes", documentV2, "the option `v2: true`, as in"],
  ["semconv_metrics({stable_only: true})", documentV2, "this is version 2 of the document"],
  ["semconv_events({v2: true})", documentV1, "Run with --v2, or drop the option"],
])("%s says that it met the other document", async (filter, document, message) => {
  const error = await failureOf(written({ application_mode: "single", filter }, "", registry, document(registry)));
  expect(error.message).toContain(message);
});

test.each([
  ["{'one_of': ['branch']}", "takes one entity of `entity_associations`", "Walk through `one_of` and `all_of`"],
  ["'brunch'", "there is no entity `brunch`", "Did you mean `branch`?"],
])("lookup_entity refuses %s", async (leaf, message, help) => {
  const error = await failureOf(written({ application_mode: "single" }, `{{ lookup_entity(${leaf}) }}`));
  expect([error.message, error.help]).toEqual([expect.stringContaining(message), expect.stringContaining(help)]);
});

const withBranch = (brief) => {
  const model = LIBRARY["model.yaml"];
  return resolved({ ...LIBRARY, "model.yaml": { ...model, entities: [{ ...model.entities[0], brief }] } });
};

test("lookup_entity reads the registry that the leaf names", async () => {
  const manifest = { schema_url: "https://example.com/town/1.0.0" };
  const own = await resolved({ ...LIBRARY, "manifest.yaml": manifest });
  const town = { ...own.registry, dependencies: [await withBranch("Theirs.")] };
  const leaves = `['branch', {'type': 'branch', 'provenance': {'source': '${registry.schemaUrl}'} }]`;
  const template = `{% for leaf in ${leaves} %}{{ lookup_entity(leaf).brief }}{% endfor %}`;
  expect(await written({ application_mode: "single" }, template, town)).toEqual({ a: "A building.Theirs." });
});

test("a page that looked an entity up is not taken from the cache", async () => {
  const templates = [{ template: "a.j2", application_mode: "each", filter: "[1]" }];
  const target = await targetOf({ templates }, { "a.j2": "{{ lookup_entity('branch').brief }}" });
  for (const brief of ["Old.", "New."]) {
    target.views.open((await withBranch(brief)).registry);
    const [file] = await withRenderCache(target, "out", (remember) => renderFiles(target, {}, {}, remember));
    expect(file.content).toBe(brief);
  }
});

async function snippet(marker, target, document = documentV1(registry)) {
  const folder = workspace({ "a.md": `<!-- semconv ${marker} -->\n<!-- endsemconv -->\n` });
  const { changes, errors } = await planSnippets(target, document, folder);
  return errors[0]?.message ?? changes[0].after.split("\n").slice(1, -2);
}

test.each([
  ["metric.loan.size, metric.loan.open,metric.loan.size", ["size", "open"]],
  ["metric.loan", ["issued", "longest", "open", "size"]],
  ["metric.*.*e", ["size"]],
  ["registry.metrics.loan.open,registry.metrics.loan.*st", ["open", "longest"], documentV2],
])("%s makes one table", async (ids, names, document = documentV1) => {
  const lines = await snippet(`${ids}(metric_table)`, await openTarget("markdown"), document(registry));
  const cells = lines.filter((line) => line.startsWith("|")).map((line) => line.split(" ")[1]);
  expect(cells).toEqual(["Metric", "---", ...names.map((name) => `\`loan.${name}\``)]);
});

test("a template that knows one group runs for each metric, and a name that is no metric is refused", async () => {
  const target = await targetOf({}, { "snippet.md.j2": "{{ group.metric_name }}" });
  expect(await snippet("metric.loan.open,metric.loan.size(metric_table)", target)).toEqual(["loan.open", "loan.size"]);
  expect(await snippet("metric.loan.open,metric.x(metric_table)", target)).toBe("The registry has no `metric.x`.");
  expect(await snippet("metric.loan,span.loan.issue(metric_table)", target)).toBe("`span.loan.issue` is not a metric.");
});

test("a member that generated code leaves out gets a notice at its line", async () => {
  expect(leftOutMembers((await resolved(HOSTILE_FILES)).registry)).toEqual([
    expect.stringMatching(/groups.yaml:\d+:\d+: The member `endless` of `enum.numbers` is left out, .* finite number/),
    expect.stringMatching(/groups.yaml:\d+:\d+: The member `beyond` of `enum.whole` is left out, .* 64-bit integer/),
  ]);
});

test.runIf(process.platform === "linux")("a name that fails on macOS or Windows gets a notice", () => {
  const files = ["a/B.md", "A/b.md", "aux.go", "what?.md", "auxiliary.md"].map((name) => ({
    name,
    content: "",
    origin: "t",
  }));
  const notices = [];
  planOutput(files, path.join(workspace({}), "out"), (line) => notices.push(line));
  expect(notices).toEqual([
    expect.stringMatching(/^The file name `A\/b.md` of t differs only in case from .*a\/B.md/),
    "The file name `aux.go` of t is not allowed on Windows.",
    "The file name `what?.md` of t is not allowed on Windows.",
  ]);
});
