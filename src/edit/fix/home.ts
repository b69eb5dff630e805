// Where a definition of the baseline goes when it comes back: beside its old neighbours, wherever they are now.
import path from "node:path";
import type { Origin } from "../../definition/model.js";
import { namesOf } from "../../document/normalized-names.js";
import { type JsonPath, valueAtPath } from "../../json/value.js";
import type { Registry } from "../../resolve/model.js";
import type { Drafts } from "../drafts.js";
import { pathOf } from "../file-edit.js";
import { catalogueIn, dialectOf, type Home, prefixAt } from "../lists.js";
import { current, isOwn, type Site } from "../site.js";
import { Draft } from "../yaml/draft.js";

export type Registries = { readonly registry: Registry; readonly baseline: Registry };

function originsIn(registry: Registry, ofAttributes: boolean): Map<string, Origin | undefined> {
  const { attributes, groups } = namesOf(registry);
  if (ofAttributes) return new Map(Object.entries(attributes).map(([name, it]) => [name, it.mentions.at(-1)?.origin]));
  const all = Object.values(groups).flatMap((named) => Object.values(named));
  return new Map(all.map(({ kind, name, group }) => [`${kind} ${name}`, group.origin]));
}

/** Where the definitions that shared a list with `origin` are written now, the nearest first. */
function neighbours({ registry, baseline }: Registries, origin: Origin, ofAttributes: boolean): Origin[] {
  const now = originsIn(registry, ofAttributes);
  const listOf = ({ file, path: steps }: Origin): string => [file.provenance, ...steps.slice(0, -1)].join("\0");
  const distance = (other: Origin): number => Math.abs(Number(other.path.at(-1)) - Number(origin.path.at(-1)));
  return [...originsIn(baseline, ofAttributes)]
    .flatMap(([name, old]) => (old && listOf(old) === listOf(origin) ? [{ old, moved: now.get(name) }] : []))
    .sort((a, b) => distance(a.old) - distance(b.old))
    .flatMap(({ moved }) => (moved && isOwn(registry, moved) ? [moved] : []));
}

/** The file of the same name as in the baseline, made again if it is gone. A package names no files. */
function sameFile(
  drafts: Drafts,
  { registry, baseline }: Registries,
  { file: old }: Origin,
): { drafts: Drafts; file: string } {
  const [only] = registry.files;
  if (only && pathOf(only) === registry.checkout.path) return { drafts, file: pathOf(only) };
  const known = baseline.files.find(({ source }) => source === old.source);
  const relative = known?.provenance.slice(baseline.checkout.location.replace(/\/$/, "").length + 1);
  const file = path.join(registry.checkout.path, relative || "deprecated.yaml");
  const emptied = drafts.has(file) ? drafts.get(file) : undefined;
  if (emptied && emptied.value !== null) return { drafts, file };
  const heading = known?.dialect === 1 ? "groups:\n" : "file_format: definition/2\n";
  return { drafts: drafts.with(file, Draft.of((emptied?.text.replace(/(?<=[^\n])$/, "\n") ?? "") + heading)), file };
}

export function signalHome(drafts: Drafts, registries: Registries, origin: Origin, list: string): Home {
  const same = sameFile(drafts, registries, origin);
  const [neighbour] = drafts.has(same.file) ? [] : neighbours(registries, origin, false);
  const home = neighbour ? { drafts, file: pathOf(neighbour.file) } : same;
  const steps = [dialectOf(home.drafts.get(home.file)) === 1 ? "groups" : list];
  return { drafts: home.drafts, site: { file: home.file, path: steps } };
}

export function attributeHome(drafts: Drafts, registries: Registries, name: string, origin: Origin): Home {
  const groupField = (at: Origin, key: string) =>
    at.path[0] === "groups" && valueAtPath(at.file.value, [...at.path.slice(0, 2), key]);
  const listAt = (at: Origin, steps: JsonPath): Site => current(drafts, pathOf(at.file), steps);
  const oldId = groupField(origin, "id");
  const holders = registries.registry.files
    .flatMap(({ groups }) => groups)
    .filter((it) => it.dialect === 1 && it.id === oldId);
  const isCatalogue = (at: Origin): boolean =>
    at.path[0] === "attributes" || groupField(at, "type") === "attribute_group";
  const site = [
    ...holders.map(({ origin: at }) => listAt(at, [...at.path, "attributes"])),
    ...neighbours(registries, origin, true)
      .filter(isCatalogue)
      .slice(0, 1)
      .map((at) => listAt(at, at.path.slice(0, -1))),
  ].find((list) => name.startsWith(prefixAt(drafts, list)));
  if (site) return { drafts, site };
  const same = sameFile(drafts, registries, origin);
  const isFree = holders.length === 0 && groupField(origin, "type") === "attribute_group";
  const id = isFree ? String(oldId) : `registry.${name.split(".")[0]}.deprecated`;
  const prose = ["display_name", "brief", "note"].flatMap((key) => {
    const text = isFree && groupField(origin, key);
    return typeof text === "string" ? [[key, text.trim()]] : [];
  });
  return catalogueIn(
    same.drafts,
    same.file,
    id,
    prose.length > 0 ? Object.fromEntries(prose) : { brief: "Deprecated attributes." },
  );
}
