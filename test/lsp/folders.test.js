import http from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { workspace, writeFiles } from "../support/workspace.js";
import { Editor } from "./editor.js";
import { ATTRIBUTES, CONFIG, PROJECT } from "./project.js";

const PERIOD = "naming_convention_metric_brief_period";
const METRIC = `groups:
  - { id: metric.a.b, type: metric, metric_name: a.b, instrument: gauge, unit: s, stability: stable, brief: No period }
`;

async function started(files, flags, capabilities) {
  const editor = new Editor(workspace(files), flags);
  onTestFinished(() => editor.child.kill());
  return editor.start(capabilities);
}

async function missingFiles() {
  const asked = [];
  const server = http.createServer((request, response) => asked.push(request.url) && response.writeHead(404).end());
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return { asked, url: `http://127.0.0.1:${server.address().port}` };
}

test("without a configuration, a registry is judged once one of its files is opened", async () => {
  const { asked, url } = await missingFiles();
  const editor = await started(
    {
      "model/a/metrics.yaml": METRIC,
      "model/b/broken.yaml": "groups:\n  - id: [\n",
      "vendor/manifest.yaml": `schema_url: https://a.example/1.0.0\ndependencies:\n  - registry_path: ${url}/b.zip\n`,
    },
    ["--rule-sets", "naming"],
    {},
  );
  expect(await editor.findings()).toEqual([]);
  await editor.type("model/a/metrics.yaml");
  const broken = expect.stringMatching(/^model\/b\/broken.yaml:\d definition_unreadable/);
  expect(await editor.findings()).toEqual([`model/a/metrics.yaml:2 ${PERIOD}`, broken]);
  expect(asked).toEqual([]);

  await editor.type("model/b/broken.yaml", "groups: []\n");
  const [{ edit }] = await editor.ask("codeAction", "model/a/metrics.yaml", "No |period", {
    context: { diagnostics: [] },
  });
  expect(Object.keys(edit)).toEqual(["changes"]);
  await editor.apply(edit);
  expect(await editor.findings()).toEqual([]);
  expect(await editor.stop()).toBe(0);
});

test("what cannot be opened is an error beside the other findings, and is not asked for at each edit", async () => {
  const { asked, url } = await missingFiles();
  const editor = await started({ ...PROJECT, "semgate.toml": CONFIG.replace("./before", `${url}/before.zip`) });
  const failure = "model/manifest.yaml:1 undefined";
  await editor.type("model/new.yaml", METRIC);
  expect(await editor.findings()).toEqual([failure, `model/new.yaml:2 ${PERIOD}`]);
  expect(editor.published.get("model/manifest.yaml").diagnostics[0].message).toContain("before.zip");
  await editor.replace("model/new.yaml", "No period", "A period.");
  expect(await editor.findings()).toEqual([failure]);
  await editor.replace("model/manifest.yaml", "../base", `${url}/half-typed.zip`);
  expect(await editor.findings()).toEqual([failure, "model/manifest.yaml:3 dependency_unavailable"]);
  expect(asked).toEqual(["/before.zip"]);
  await editor.closeAll();

  const findings = () => expect.poll(() => editor.findings(), { timeout: 60_000 });
  writeFiles(editor.folder, { "semgate.toml": `baselin = "main"\n${CONFIG}` });
  await findings().toEqual(["semgate.toml:1 undefined"]);

  const waiver =
    '[[waivers]]\nrule = "compatibility_stable_attribute_changed_type"\nsubject = "shop.*"\nreason = "Agreed."\n';
  await editor.type("model/attributes.yaml", ATTRIBUTES.replace("type: int", "type: double"));
  writeFiles(editor.folder, { "semgate.toml": CONFIG + waiver });
  await findings().toEqual(["model/attributes.yaml:9 compatibility_stable_attribute_changed_type"]);
  const [waived] = editor.published.get("model/attributes.yaml").diagnostics;
  expect(waived).toMatchObject({ severity: 4, message: expect.stringContaining("Waived: Agreed.") });
});
