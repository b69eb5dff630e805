// The step of action.yml: runs the gate, annotates the pull request, and fills the job's summary and outputs.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { loadConfig } from "../dist/library/index.js";
import { reportCouldNotRun } from "./could-not-run.mjs";

const { env } = process;
const input = (name) => env[`INPUT_${name}`]?.trim() || undefined;
const lines = (name) =>
  (input(name) ?? "")
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
const flag = (name, value) => (value === undefined ? [] : [`--${name}=${value}`]);

async function chooseBaseline() {
  if (input("BASELINE")) return input("BASELINE");
  // The gate itself reports a configuration that cannot be read.
  const config = await loadConfig({ file: input("CONFIG") }).catch(() => undefined);
  if (config?.project.baseline !== undefined) return undefined;
  // The base branch may have moved on since the commit under test was made.
  if (env.GITHUB_BASE_REF) return `git:origin/${env.GITHUB_BASE_REF}...`;
  return env.MERGE_GROUP_BASE ? `git:${env.MERGE_GROUP_BASE}` : undefined;
}

function append(file, text) {
  if (file) fs.appendFileSync(file, text);
}

const folder = fs.mkdtempSync(path.join(env.RUNNER_TEMP || os.tmpdir(), "semgate-"));
const [report, summary] = ["report.json", "summary.md"].map((name) => path.join(folder, name));
const formats = ["text", "github", `json=${report}`, `markdown=${summary}`, ...lines("REPORTS")];
const words = [
  ...flag("config", input("CONFIG")),
  ...flag("baseline", await chooseBaseline()),
  ...flag("fail-on", input("FAIL_ON")),
  ...lines("POLICIES").flatMap((policy) => flag("policy", policy)),
  ...formats.flatMap((format) => flag("format", format)),
  ...(input("REGISTRY") ? ["--", input("REGISTRY")] : []),
];
const cli = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const options = { stdio: ["ignore", "inherit", "pipe"], encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY };
const { status, signal, stderr, error } = spawnSync(process.execPath, [cli, "validate", ...words], options);
process.stderr.write(stderr ?? "");

const hasVerdict = (status === 0 || status === 1) && fs.existsSync(report);
if (!hasVerdict) {
  // The cause is printed last, after any progress.
  const lastLines = stripVTControlCharacters(stderr ?? "")
    .trim()
    .split("\n")
    .slice(-20)
    .join("\n");
  reportCouldNotRun(
    signal ? `The gate was ended by ${signal}.` : lastLines || error?.message || `The gate exited with ${status}.`,
  );
}

append(env.GITHUB_OUTPUT, `passed=${hasVerdict && status === 0}\n`);
if (fs.existsSync(summary)) append(env.GITHUB_STEP_SUMMARY, fs.readFileSync(summary));
if (fs.existsSync(report)) {
  const { version } = JSON.parse(fs.readFileSync(report, "utf8")).summary;
  append(env.GITHUB_OUTPUT, `needed-bump=${version?.needed_bump ?? ""}\nreport=${report}\n`);
}
process.exitCode = hasVerdict ? status : 2;
