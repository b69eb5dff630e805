// A finding's fixes as edits of the given texts, for an editor or a report. Nothing is written.
import type { Finding } from "../../findings/finding.js";
import { valueAtPath } from "../../json/value.js";
import { Drafts, type Texts, textsOf } from "../drafts.js";
import type { FileEdit } from "../file-edit.js";
import { attempt, Refusal } from "../refusal.js";
import { valueAt } from "../site.js";
import { applyRemedy, type Judged } from "./apply-remedy.js";
import { fixOf } from "./fix-data.js";

export type OfferedFix = {
  readonly title: string;
  /** Whether it is the one right answer, which `semgate fix` applies. */
  readonly isPreferred: boolean;
  readonly edits: readonly FileEdit[];
};

export type FixContext = Judged & {
  /** The texts that were judged in place of files. It matters for a registry that does not resolve. */
  readonly unsaved?: Texts;
};

type Offer = Omit<OfferedFix, "edits"> & { make(): Drafts };

/** The loader's findings that point at the very word for which their help suggests another. */
const MISSPELLINGS = /^(?:reference_unknown_(?:attribute|group)|definition_(?:unknown_key|ignored_key|invalid_value))$/;

function respelling(drafts: Drafts, { id, help = "", location }: Finding): Offer[] {
  const word = MISSPELLINGS.test(id) ? /^Did you mean `([^`]+)`\?/.exec(help)?.[1] : undefined;
  if (word === undefined) return [];
  const make = (): Drafts => {
    const { file, path, isKey } = valueAt(drafts, location);
    if (isKey && id.endsWith("_key")) return drafts.apply(file, [{ op: "rename", path, to: word }]);
    const old = valueAtPath(drafts.get(file).value, path);
    if (typeof old !== "string") throw new Refusal("The finding does not point at a word.");
    // A dependency's prefix is not part of the name.
    const prefix = word.includes(":") ? "" : old.slice(0, old.indexOf(":") + 1);
    return drafts.apply(file, [{ op: "set", path, value: prefix + word }]);
  };
  return [{ title: `Change to \`${word}\``, isPreferred: false, make }];
}

/** Gives each finding's fixes, the preferred one first, and none that cannot be made. A file is parsed only once. */
export function fixOfferer(context: FixContext): (finding: Finding) => OfferedFix[] {
  const drafts = Drafts.of(
    new Map([...(context.unsaved ?? []), ...(context.registry ? textsOf(context.registry) : [])]),
  );
  return (finding) => {
    const fix = attempt(() => fixOf(finding));
    const { title = "", edits, choices = [] } = fix instanceof Refusal ? {} : fix;
    const remedies = [...(edits ? [{ title, edits }] : []), ...choices].map((remedy) => ({
      title: remedy.title,
      isPreferred: remedy.edits === edits,
      make: () => applyRemedy(drafts, remedy, finding, context),
    }));
    return [...remedies, ...respelling(drafts, finding)].flatMap(({ make, ...offer }) => {
      const made = attempt(() => make().edits());
      return made instanceof Refusal || made.length === 0 ? [] : [{ ...offer, edits: made }];
    });
  };
}
