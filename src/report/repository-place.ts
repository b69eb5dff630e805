import fs from "node:fs";
import path from "node:path";
import type { Location } from "../findings/finding.js";
import { findUpwards } from "../source/find-upwards.js";
import { splitFolder } from "../source/location.js";
import { pathBelow } from "../source/path-below.js";
import type { Outcome } from "./outcome.js";
import type { ShownFinding } from "./shown-finding.js";

/** A file from the repository's root, as CI systems want it. `region` is missing when no line of it is meant. */
export type RepositoryPlace = { readonly file: string; readonly region?: Location };

type Spot = Pick<Location, "file" | "baseline"> | Location;

/** Git knows a file by where it really is, and in the case that it really has. */
const realPath = (file: string): string | undefined => (fs.existsSync(file) ? fs.realpathSync.native(file) : undefined);

const isSubmodule = (git: string): boolean =>
  fs.statSync(git).isFile() && /[\\/]modules[\\/]/.test(fs.readFileSync(git, "utf8"));

/** A submodule is a folder of the repository above it, unless the command runs inside it. */
function rootAbove(file: string, here: string): string | undefined {
  const git = findUpwards(".git", file, () => true);
  if (git === undefined) return undefined;
  const root = path.dirname(git);
  return (isSubmodule(git) && pathBelow(root, here) === undefined && rootAbove(path.dirname(root), here)) || root;
}

/** Finds where in the registry's repository to pin a finding. A line in a git ref is pinned to that file as it is now. */
export function repositoryPlacer(registry = "."): (location: Spot) => RepositoryPlace | undefined {
  const here = fs.realpathSync.native(".");
  const ownRoot = rootAbove(here, here);
  const folder = realPath(registry) ?? realPath(splitFolder(registry)[0]);
  const root = (folder && rootAbove(folder, here)) ?? ownRoot ?? here;
  const known = new Map<string, string | undefined>();
  const below = (top: string | undefined, file: string): string | undefined => {
    if (!known.has(file)) known.set(file, realPath(file));
    const real = known.get(file);
    const relative = top && real && pathBelow(top, real);
    return relative === "" ? "." : relative;
  };
  return (location) => {
    // A configuration or a file of telemetry may lie in another repository than the registry.
    const file = below(root, location.file) ?? below(location.baseline ? undefined : ownRoot, location.file);
    if (file !== undefined) return { file, region: "line" in location ? location : undefined };
    const inRef = /^[^:]+:(?!\/)(.+)$/.exec(location.file)?.[1];
    const today = inRef === undefined ? undefined : (below(root, path.join(root, inRef)) ?? below(root, inRef));
    return today === undefined ? undefined : { file: today };
  };
}

/** For formats that demand a file: the finding's own, else the registry's, else the label as it stands. */
export function requiredPlacer(registry: string): (location: Location | undefined) => RepositoryPlace {
  const place = repositoryPlacer(registry);
  const home = ["manifest.yaml", "registry_manifest.yaml", "."]
    .map((name) => place({ file: path.join(registry, name) }))
    .find(Boolean);
  return (location) => (location && place(location)) ?? home ?? { file: location?.file ?? registry, region: location };
}

/** Renames a finding's files from the repository's root, for a report that is read far from where the command ran. */
export function fromRepositoryRoot(registry: string): (finding: ShownFinding) => ShownFinding {
  const place = repositoryPlacer(registry);
  const renamed = (finding: ShownFinding): ShownFinding => {
    const { location, subject, beneath } = finding;
    const placed = location && place(location);
    const name = subject.kind === "file" ? place({ file: subject.name })?.file : undefined;
    return {
      ...finding,
      subject: { ...subject, name: name ?? subject.name },
      location: placed?.region ? { ...placed.region, file: placed.file } : location,
      beneath: beneath?.map(renamed),
    };
  };
  return renamed;
}

export function withRepositoryPaths(outcome: Outcome): Outcome {
  return { ...outcome, findings: outcome.findings.map(fromRepositoryRoot(outcome.registry)) };
}
