import type { Entry } from "../site/model.js";
import type { Catalogue } from "./catalogue.js";
import type { Filters } from "./route.js";

/** The namespaces that hold a definition, from the outermost. */
export function namespacesOf({ name, namespace }: Pick<Entry, "name" | "namespace">): string[] {
  const segments = namespace?.split(".") ?? name.split(".").slice(0, -1);
  return segments.map((_, last) => segments.slice(0, last + 1).join("."));
}

/** The entity `host` belongs with `host.name`. */
const isWithin = ({ name, namespace = name }: Entry, outer: string): boolean =>
  namespace === outer || namespace.startsWith(`${outer}.`);

function isMarked(catalogue: Catalogue, entry: Entry, mark: string): boolean {
  if (mark === "findings") return catalogue.findingsOn(entry).length > 0;
  if (mark === "changed") return catalogue.changesOf(entry).length > 0;
  return mark === "seen" ? Boolean(catalogue.timesSeen(entry)) : catalogue.timesSeen(entry) === 0;
}

/** Those of the entries that pass every filter but the search. */
export function filtered(catalogue: Catalogue, entries: readonly Entry[], filters: Filters): Entry[] {
  const { namespace, kind, stability, deprecated, source, review } = filters;
  return entries.filter(
    (entry) =>
      (!namespace || isWithin(entry, namespace)) &&
      (!kind || entry.kind === kind) &&
      (!stability || entry.stability === stability) &&
      (!deprecated || (entry.deprecated !== undefined) === (deprecated === "only")) &&
      (!source || catalogue.sourceOf(entry)?.name === source) &&
      (!review || isMarked(catalogue, entry, review)),
  );
}
