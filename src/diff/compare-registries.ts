import semver from "semver";
import { locateChange } from "../document/locate-change.js";
import { namespaceOf } from "../document/namespaces.js";
import { byKind, type NormalizedDocument } from "../document/normalized-types.js";
import { type ClassedChange, classedChanges } from "../gate/classed-changes.js";
import type { Registry } from "../resolve/model.js";
import type { HouseRules } from "../verdict/house-rules.js";
import { type Change, type Comparison, comparisonOf, type Release } from "./change.js";
import { dependencyRenames } from "./dependency-renames.js";
import { messageOf } from "./describe.js";
import { differenceOf } from "./differences.js";

const NOTHING: NormalizedDocument = {
  format_version: 1,
  schema_url: "",
  definitions: byKind(() => ({})),
  provenance: byKind(() => ({})),
};

const GRAVITY = ["editorial", "compatible", "breaking"];

function releaseOf({ checkout: { location }, manifest }: Registry): Release {
  const named = /(?:^|[/\\@:_-])v?(\d+\.\d+\.\d+(?:-[a-z]+[.\d]*\d)?)(?=$|[/\\[]|\.zip|\.tar\.gz)/i.exec(location)?.[1];
  const stated = manifest?.version;
  const version = semver.valid(stated) ? stated : (named ?? (stated === "unknown" ? undefined : stated));
  return { location, version, schema_url: manifest?.schemaUrl };
}

export type CompareOptions = {
  /** Find the line of every change, which reads each changed file again. By default only that of a breaking one. */
  readonly locateAll?: boolean;
  readonly house?: HouseRules;
};

/** Without a baseline the registry is new, and all of it is added. */
export async function compareRegistries(
  registry: Registry,
  baseline: Registry | undefined,
  { locateAll = false, house }: CompareOptions = {},
): Promise<Comparison> {
  const compared = await classedChanges(registry, baseline ?? NOTHING, { house: baseline && house });
  // What a signal inherits is shown once, unless it is graver here.
  const isShown = ({ follows = -1, class: given }: ClassedChange): boolean =>
    follows < 0 || GRAVITY.indexOf(given) > GRAVITY.indexOf(compared.changes[follows]?.class ?? "editorial");
  const reported = async (change: ClassedChange): Promise<Change> => {
    const { action, path, subject, rules } = change;
    const difference = differenceOf(change, compared);
    const breaking = change.class === "breaking";
    const home = (action === "removed" && path.length === 2 && baseline) || registry;
    return {
      ...difference,
      rules,
      message: messageOf(difference),
      breaking,
      class: change.class,
      namespace: subject.kind === "namespace" ? subject.name : namespaceOf(home, subject),
      location:
        breaking || locateAll ? await locateChange(change, registry, async () => baseline ?? registry) : undefined,
    };
  };
  const changes = await Promise.all(compared.changes.filter(isShown).map(reported));
  if (!baseline) return comparisonOf({ location: "nothing" }, releaseOf(registry), changes);
  const followed = dependencyRenames(registry, baseline).map((rename) => ({
    ...rename,
    namespace: namespaceOf(baseline, rename.subject),
  }));
  return {
    ...comparisonOf(releaseOf(baseline), releaseOf(registry), changes),
    dependency_renames: followed.length > 0 ? followed : undefined,
  };
}
