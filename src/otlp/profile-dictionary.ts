// A request of profiles keeps its attributes and their strings in tables, and refers to them by index.
import { MAX_PARTS, tooManyParts } from "./limits.js";
import type { AnyValue, Attributed, ExportRequest, KeyValue, Profile } from "./messages.js";
import { Refusal } from "./refusal.js";

function entry<Entry>(table: readonly Entry[], index: number, name: string): Entry {
  const found = table[index];
  if (found !== undefined) return found;
  const problem = `refer to entry ${index} of dictionary.${name}, which has ${table.length}`;
  throw new Refusal("malformed", `The profiles ${problem}.`);
}

/** The request's profiles, scopes and resources with their attributes written out, as the other signals have them. */
export function writtenOutProfiles({ resourceProfiles = [], dictionary = {} }: ExportRequest) {
  // The first entry of each table stands for nothing, and a sender may leave out a table that has no other.
  const { stringTable = [""], attributeTable = [{}] } = dictionary;
  const text = (index: number) => entry(stringTable, index, "stringTable");
  // An index of one byte can stand for a value of any size.
  let parts = 0;

  function value(given: AnyValue = {}): AnyValue {
    if (++parts > MAX_PARTS) throw tooManyParts();
    const { stringValueStrindex, arrayValue } = given;
    if (stringValueStrindex !== undefined) return { stringValue: text(stringValueStrindex) };
    return arrayValue ? { arrayValue: { values: arrayValue.values?.map(value) } } : given;
  }

  const pair = (given: KeyValue): KeyValue => ({
    key: given.key || text(given.keyStrindex ?? 0),
    value: value(given.value),
  });
  const holder = <Holder extends Attributed>(given?: Holder) =>
    given && { ...given, attributes: given.attributes?.map(pair) };
  const profile = ({ originalPayloadFormat, attributeIndices = [] }: Profile) => ({
    originalPayloadFormat,
    attributes: attributeIndices
      .map((index) => pair(entry(attributeTable, index, "attributeTable")))
      .filter(({ key }, place) => key !== "" || attributeIndices[place] !== 0),
  });

  return resourceProfiles.map(({ resource, scopeProfiles = [] }) => ({
    resource: holder(resource),
    scopeProfiles: scopeProfiles.map(({ scope, schemaUrl, profiles = [] }) => ({
      scope: holder(scope),
      schemaUrl,
      profiles: profiles.map(profile),
    })),
  }));
}
