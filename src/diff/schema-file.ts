import semver from "semver";
import { SemgateError } from "../findings/semgate-error.js";
import { stringifyYaml } from "../yaml/stringify.js";
import { type Diff, stepsOf } from "./change.js";
import { readSchemaVersions } from "./read-schema-file.js";
import { renamesIn, transformations } from "./schema-renames.js";

const FILE_FORMAT = "1.1.0";

export type SchemaFileOptions = {
  /** Where the file will be published, ending in its version. By default the manifest's `schema_url`. */
  readonly schemaUrl?: string;
  /** The file of an earlier release, whose versions are kept. */
  readonly previous?: { readonly text: string; readonly label: string };
  readonly notify?: (message: string) => void;
};

function publishedVersion(url: string | undefined): string {
  const version = semver.valid(url?.split("/").at(-1));
  if (version && URL.canParse(url ?? "")) return version;
  throw new SemgateError(
    `A schema file needs a URL that ends in its version, ${url ? `not ${url}` : "and there is none"}.`,
    {
      help: "Set `schema_url` in the manifest or pass --schema-url, such as https://example.com/schemas/1.2.0.",
    },
  );
}

/** The renames as an OpenTelemetry schema file, which a Collector or a backend applies to older telemetry. */
export function schemaFile(diff: Diff, { schemaUrl, previous, notify = () => {} }: SchemaFileOptions = {}): string {
  const url = schemaUrl ?? diff.registry.schema_url;
  const highest = publishedVersion(url);
  const published = new Map(previous && readSchemaVersions(previous.text, previous.label));
  const versions = new Map(published);
  const first = semver.valid(diff.baseline.version);
  if (first && !versions.has(first)) versions.set(first, null);
  for (const [index, step] of stepsOf(diff).entries()) {
    const { baseline, registry } = step;
    const version = index === 0 ? highest : semver.valid(registry.version);
    if (!version) throw new SemgateError(`The baseline ${registry.location} has no version to list its renames under.`);
    // What earlier releases published stays as it is.
    if (index > 0 && published.has(version)) continue;
    const expressed = renamesIn(step, notify);
    const from = semver.valid(baseline.version);
    if (from && semver.gte(from, version)) {
      if (expressed.length === 0) continue;
      throw new SemgateError(`The renames since ${from} need a version above it, not ${version}.`, {
        help: "Raise the version in the manifest's `schema_url`, and give baselines from the oldest to the newest.",
      });
    }
    versions.set(version, transformations(expressed));
  }
  const sorted = [...versions].sort(([a], [b]) => semver.rcompare(a, b));
  if (sorted[0] && sorted[0][0] !== highest) {
    throw new SemgateError(`The schema file would list ${sorted[0][0]}, which is above its own version ${highest}.`);
  }
  return stringifyYaml({ file_format: FILE_FORMAT, schema_url: url, versions: Object.fromEntries(sorted) });
}
