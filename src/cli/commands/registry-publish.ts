import fs from "node:fs";
import path from "node:path";
import semver from "semver";
import { displayPath } from "../../files/read.js";
import { packagedManifest, packageRegistry } from "../../publish/package.js";
import {
  alreadyPublished,
  fileOf,
  publishedVersions,
  publishPackage,
  type Release,
  releaseOf,
} from "../../publish/repository.js";
import { judgeRelease } from "../../publish/rules.js";
import { defineCommand } from "../command.js";
import { FAIL_ON_FLAG, GATE_FLAGS, gateOptions } from "../gate-options.js";
import { loadOwnRegistry, OWN_REGISTRY_FLAG } from "../own-registry.js";
import { PUBLIC_FLAG, reportLeftOut } from "../package-options.js";
import { planOutputs, REPORT_FLAGS, writeReports } from "../report-output.js";
import { loadSettings } from "../settings.js";
import { notifier, printAside } from "../terminal.js";

function previousFile(release: Release): string | undefined {
  const version = publishedVersions(release).findLast((published) => semver.lt(published, release.version));
  return version && `.${path.sep}${displayPath(fileOf({ ...release, version }))}`;
}

export const command = defineCommand({
  positionals: [{ name: "repository", describe: "The folder that holds the published versions", required: true }],
  flags: {
    ...OWN_REGISTRY_FLAG,
    name: { type: "string", describe: "The name in the files' names; the manifest's if not given" },
    ...PUBLIC_FLAG,
    ...GATE_FLAGS,
    baseline: { ...GATE_FLAGS.baseline, describe: "What to compare with; the version published before if not given" },
    ...FAIL_ON_FLAG,
    ...REPORT_FLAGS,
  },
  examples: [["semgate registry publish site/registries -r model", "Judge the registry, then add its version"]],
  async run({ positionals: [repository = "."], flags }) {
    planOutputs(flags);
    const settings = await loadSettings(flags);
    const options = gateOptions(flags.registry, flags, settings);
    const { followSymlinks, includeUnreferenced } = options;
    const registry = await loadOwnRegistry(options.registry, settings, { followSymlinks, includeUnreferenced });
    const release = releaseOf(packagedManifest(registry), repository, flags.name);
    if (fs.existsSync(fileOf(release))) throw alreadyPublished(release);

    const packaged = packageRegistry(registry, { publicOnly: flags.public, name: release.name });
    const baseline = flags["no-baseline"] ? undefined : (flags.baseline ?? previousFile(release));
    const edition = flags.public ? packaged.files : undefined;
    const run = await judgeRelease({ ...options, baseline }, edition, settings.project);
    await writeReports(
      run.report,
      flags,
      async () => ({ registry: run.registry, baseline: await run.baseline() }),
      run.house,
    );
    if (!run.report.passed) {
      printAside("Nothing was published.");
      return 1;
    }
    const written = await publishPackage(release, packaged.files);
    reportLeftOut(packaged, flags);
    notifier(flags)(`Published ${written.map(displayPath).join(" and ")}.`);
    return 0;
  },
});
