// Evaluates an unpacked bundle with OPA's own SDK: node evaluate-with-opa-wasm.mjs BUNDLE_FOLDER INPUT_FILE
import fs from "node:fs";
import { loadPolicy } from "@open-policy-agent/opa-wasm";

const [folder, inputFile] = process.argv.slice(2);
const readJson = (file) => JSON.parse(fs.readFileSync(file, "utf8"));
const { entries, places } = readJson(`${folder}/.manifest`).metadata.semgate.program;

// The module reports a failure through `print`. A host that ignores it would take the policy for passed.
function receive([[kind], [place], ...values]) {
  if (kind === "failed") throw new Error(`${places[place].file}:${places[place].line}: ${JSON.stringify(values)}`);
  return true;
}

const policy = await loadPolicy(fs.readFileSync(`${folder}/policy.wasm`), undefined, { "internal.print": receive });
const data = readJson(`${folder}/data.json`);
// Rules that read all of `data` find it under `semgate_data`.
policy.setData({ ...data, semgate_data: data });

// An entrypoint gives pairs of a rule's place and its findings.
const findings = entries
  .filter(({ stage }) => stage === "after_resolution")
  .flatMap(({ entrypoint }) => policy.evaluate(readJson(inputFile), entrypoint)[0].result)
  .flatMap(([, found]) => found);
console.log(JSON.stringify(findings));
