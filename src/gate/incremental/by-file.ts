// Rules on the written document judge one file at a time, so a file that is as it was keeps its findings.
import type { SourceFile } from "../../definition/model.js";
import type { Anchor } from "../../document/written-document.js";
import { isJsonArray, type JsonObject } from "../../json/value.js";

/** The lists whose items each come from one file. All else in the document is about the registry as a whole. */
export const FILE_LISTS = ["files", "groups", "attributes", "references", "members", "body_values", "body_members"];

/** How a kind of finding names its item. */
export type Anchoring<Found> = { at(found: Found): number; moved(found: Found, at: number): Found };

/** One run's part of the document, and the way from its findings to those of the whole. */
export type FileSlice<Found> = { readonly lists: JsonObject; complete(found: readonly Found[]): Found[] };

const itemsOf = (document: JsonObject, list: string): readonly JsonObject[] =>
  isJsonArray(document[list]) ? (document[list] as JsonObject[]) : [];

export class FindingsByFile<Found> {
  /** Each finding counts its item from the file's own, since the files before it may grow and shrink. */
  #known = new WeakMap<SourceFile, readonly Found[]>();

  constructor(private readonly anchoring: Anchoring<Found>) {}

  forget(): void {
    this.#known = new WeakMap();
  }

  /** A file that is unchanged is the same object as before. `isStale` names others that must be judged too. */
  slice(document: JsonObject, anchors: readonly Anchor[], isStale: (file: SourceFile) => boolean): FileSlice<Found> {
    const { at, moved } = this.anchoring;
    const fileAt = (index: unknown): SourceFile => (anchors[Number(index)] as Anchor).origin.file;
    const bases = new Map(itemsOf(document, "files").map((item) => [fileAt(item.at), Number(item.at)]));
    const stale = new Map<SourceFile, Found[]>();
    for (const file of bases.keys()) if (!this.#known.has(file) || isStale(file)) stale.set(file, []);
    const chosen = (list: string) => itemsOf(document, list).filter((item) => stale.has(fileAt(item.at)));

    // An attribute names its group by a position in the list.
    const positions = new Map(chosen("groups").map((group, position) => [group, position]));
    const regrouped = (item: JsonObject): JsonObject => {
      const group = typeof item.group === "number" ? itemsOf(document, "groups")[item.group] : undefined;
      return group ? { ...item, group: positions.get(group) } : item;
    };
    return {
      lists: Object.fromEntries(FILE_LISTS.map((list) => [list, chosen(list).map(regrouped)])),
      complete: (found) => {
        for (const finding of found) {
          const file = fileAt(at(finding));
          stale.get(file)?.push(moved(finding, at(finding) - (bases.get(file) ?? 0)));
        }
        for (const [file, findings] of stale) this.#known.set(file, findings);
        return [...bases].flatMap(([file, base]) =>
          (this.#known.get(file) ?? []).map((it) => moved(it, at(it) + base)),
        );
      },
    };
  }
}
