import { displayPath, readText } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { isJsonObject, type JsonObject } from "../json/value.js";
import { schemaProblems } from "../schema/explain.js";
import { validate } from "../schema/generated/live-report.js";
import { JsonObjectSplitter } from "./input/json-objects.js";
import type { Labelled, WeaverReport } from "./merge.js";
import { LIVE_REPORT_VERSION, type LiveReport } from "./report.js";

const HOW_TO_WRITE = "A report comes from `live-check` with `--format json`.";

/** Streamed output is each sample by itself, and then the statistics. */
function assemble(objects: readonly JsonObject[]): JsonObject | undefined {
  const last = objects.at(-1);
  if (last?.total_entities !== undefined) return { samples: objects.slice(0, -1), statistics: last };
  return objects.length === 1 ? last : undefined;
}

function objectsIn(file: string, label: string): JsonObject[] {
  const objects: JsonObject[] = [];
  const splitter = new JsonObjectSplitter(label, (object) => objects.push(object));
  const text = readText(file);
  if (!text.trimStart().startsWith("{")) return [];
  splitter.push(text);
  splitter.end();
  return objects;
}

/** Reads a report of either live-check command. */
export function readReport(file: string): Labelled<LiveReport | WeaverReport> {
  const label = displayPath(file);
  const report = assemble(objectsIn(file, label));
  if (!isJsonObject(report) || report.statistics === undefined) {
    throw new SemgateError(`${label} is not a whole report of live check.`, { help: HOW_TO_WRITE });
  }
  const version = report.format_version;
  if (typeof version === "number" && version > LIVE_REPORT_VERSION) {
    throw new SemgateError(`${label} has format version ${version}, and this semgate reads ${LIVE_REPORT_VERSION}.`, {
      help: "Read it with a newer semgate.",
    });
  }
  const [problem] = schemaProblems(validate, report);
  if (!problem) return { label, report: report as unknown as LiveReport | WeaverReport };
  throw new SemgateError(`${label} is damaged at \`${problem.path.join(".") || "its top"}\`. ${problem.message}`);
}
