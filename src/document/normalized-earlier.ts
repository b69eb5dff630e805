// After an edit, most definitions are what they were. Giving them the very objects of the earlier document spares
// spelling them again, and lets every later step tell at once that they are unchanged.
import { isSameJson } from "../json/equal.js";
import { getOwn } from "../json/value.js";
import type { Attribute } from "../resolve/model.js";
import type { Fields } from "./normalized-fields.js";
import type { Names } from "./normalized-names.js";
import type { Kind, NormalizedDocument } from "./normalized-types.js";

/** Resolution makes these anew each time. What they mean is in `fields`. */
const REBUILT: ReadonlySet<string> = new Set(["fields", "lineage", "inheritedRef", "mentions"]);

/** The model shares its values with the files, and a file that was not edited is the same object as before. */
function holdsSame(a: object, b: object, skipped?: ReadonlySet<string>): boolean {
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in first) if (first[key] !== second[key] && !skipped?.has(key)) return false;
  for (const key in second) if (first[key] === undefined && second[key] !== undefined) return false;
  return true;
}

const isUnchanged = (now: Attribute, old?: Attribute): boolean =>
  old !== undefined && holdsSame(now, old, REBUILT) && holdsSame(now.fields, old.fields);

export class Earlier {
  constructor(
    private readonly names: Names,
    private readonly document: NormalizedDocument,
  ) {}

  /** The earlier definition if it equals `fields`, and else `fields`. */
  definition(kind: Kind, key: string, fields: Fields): Fields {
    const old = getOwn(this.document.definitions[kind], key);
    return old && isSameJson(fields, old) ? old : fields;
  }

  /** How the signal carried its attributes, if neither they nor their definitions, among `defined`, have changed. */
  uses(kind: Kind, key: string, attributes: readonly Attribute[], defined: Record<string, Fields>): Fields | undefined {
    const { definitions } = this.document;
    const old = getOwn(this.names.groups[kind], key)?.group.attributes;
    const isAsBefore = (attribute: Attribute, index: number): boolean =>
      isUnchanged(attribute, old?.[index]) && defined[attribute.name] === definitions.attribute[attribute.name];
    return old?.length === attributes.length && attributes.every(isAsBefore)
      ? getOwn(definitions[kind], key)?.attributes
      : undefined;
  }
}
