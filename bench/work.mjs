// What is measured. A line runs in the scratch folder; `peer` is Weaver's line where it differs; targets are ratios.
import { EXPLORER_ADDRESS } from "./clients.mjs";
import { PORTS } from "./otlp-client.mjs";

const PACKAGES = ["naming_conventions", "stability", "entity_associations", "backwards-compatibility"];
const checkWithPackages = (registry, baseline) =>
  `registry check --v2 -r ${registry} --baseline-registry ${baseline} ${PACKAGES.map((name) => `-p packages/policies/check/${name}`).join(" ")}`;
const withPackages = checkWithPackages("v1.44.0/model", "v1.43.0/model");
const onLoopback = `--otlp-grpc-address 127.0.0.1 --otlp-grpc-port ${PORTS.grpc} --admin-port ${PORTS.admin} --inactivity-timeout 120`;
const live = "registry live-check -r v1.44.0/model --format jsonl --fail-on none";
const edited = "v1.44.0/model/error/registry.yaml";

export const GATE = { line: "validate v1.44.0/model --baseline v1.43.0/model", peer: withPackages, edited };

export const AGAINST_PEER = [
  { name: "`validate` 1.44.0 against 1.43.0", ...GATE, cold: 0.14, warm: 0.07 },
  { name: "The same, where the edit is to prose", ...GATE, prose: true, cold: 0.14, warm: 0.07 },
  { name: "`registry check` with the four packages", line: withPackages, edited, cold: 0.25, warm: 0.15 },
  {
    name: "`validate` a one-file pull request against a git ref",
    line: "validate pull-request/model --baseline base",
    peer: checkWithPackages("pull-request/model", "v1.44.0/model"),
    edited: "pull-request/model/error/registry.yaml",
  },
  {
    name: "`registry check` 1.37.0 against 1.36.0, its own policies",
    line: "registry check -r v1.37.0/model --baseline-registry v1.36.0/model -p v1.37.0/policies",
    edited: "v1.37.0/model/error/registry.yaml",
  },
  { name: "`live-check` 50,000 attributes from a file", line: `${live} --input-source samples.json`, cold: 0.07 },
  {
    name: "`live-check` 50,000 attributes over OTLP",
    line: `${live} ${onLoopback}`,
    receives: true,
    cold: 0.07,
  },
  {
    name: "`update-markdown` the 1.44.0 docs",
    line: "registry update-markdown -r v1.44.0/model --param registry_base_url=/docs/registry/ --templates v1.44.0/templates --target markdown --dry-run v1.44.0/docs",
    edited,
    cold: 0.45,
    warm: 0.2,
  },
  {
    name: "`generate` the 1.44.0 registry pages",
    line: "registry generate -r v1.44.0/model --templates v1.44.0/templates markdown out",
    edited,
    cold: 0.9,
    warm: 0.6,
  },
  {
    name: "`resolve` 1.44.0",
    line: "registry resolve -r v1.44.0/model -f json -o out/resolved.json",
    edited,
    cold: 1.4,
    warm: 0.9,
  },
];

export const SUSTAINED = [
  { name: "`registry live-check`, printing each span", line: `${live} ${onLoopback}`, isWeavers: true },
  { name: "`live-check`, with a report at the end", line: `live-check -r v1.44.0/model --fail-on none ${onLoopback}` },
];

/** Run in a copy of examples/. Its yardstick is an empty Node start. */
export const SMALL_EXAMPLE = {
  name: "`validate` the small example",
  line: "validate shop --baseline shop-previous",
  cold: 3.5,
};

const liveCheck = "live-check -r model --input-source samples.json --fail-on none";

/** Run in a folder of generated files, at two sizes. A row is named by its command, and by `variant`. */
export const AT_SCALE = [
  { line: "validate model --baseline previous", target: 8 },
  { line: "validate releases.git/model --baseline v1.0.0", variant: " against a git ref", target: 8 },
  { line: "diff model --baseline previous" },
  { line: "accept model --accepted out/accepted.json" },
  // The earlier release lacks an attribute in every tenth namespace.
  { line: "fix previous --baseline model --dry-run", exits: [0, 1] },
  { line: "rename area1.part1.field4 area1.part1.renamed -r model --dry-run" },
  { line: "convert model --dry-run" },
  { line: liveCheck },
  {
    line: "report merge one.json two.json -o out/merged.json --fail-on none",
    after: { line: `${liveCheck} -f json=one.json -f json=two.json`, writes: "two.json" },
  },
  { line: `serve -r model --baseline previous --bind ${EXPLORER_ADDRESS}`, client: "browser", exits: [0, 130] },
  { line: "lsp --baseline previous", client: "editor" },
  { line: "policy input model" },
  { line: "registry check -r model" },
  { line: "registry resolve -r model -f json -o out/resolved.json" },
  { line: "registry diff -r model --baseline-registry previous" },
  { line: "registry stats -r model" },
  { line: "registry search -r model feild7" },
  { line: "registry mcp -r model --baseline previous", client: "agent" },
  { line: "registry generate -r model markdown out/pages", variant: " Markdown" },
  { line: "registry generate -r model typescript out/code", variant: " TypeScript" },
  { line: "registry update-markdown -r model --target markdown docs" },
  { line: `registry ${liveCheck} --format jsonl` },
  { line: "registry emit -r model --stdout" },
  { line: `registry infer -o out/inferred ${onLoopback.replaceAll("otlp-", "")}`, client: "otlp" },
  { line: "registry package -r model --v2 -o out/package" },
  { line: "registry publish out/site -r model" },
  { line: "registry lock -r dependent" },
  { line: "registry update -r dependent" },
].map((work) => ({
  ...work,
  name: `\`${/^(registry |policy |report )?\S+/.exec(work.line)[0]}\`${work.variant ?? ""}`,
}));
