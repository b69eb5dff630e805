import path from "node:path";
import { type FileEdit, textEdits } from "../edit/file-edit.js";
import { type FixContext, fixOfferer } from "../edit/fix/offer.js";
import type { Finding } from "../findings/finding.js";
import { SourceText } from "../yaml/source-text.js";
import { repositoryPlacer } from "./repository-place.js";
import { artifactLocation, type FixesOf, messageText } from "./sarif.js";

/** Each fix is proved by reading its file again, so the fixes stop once this much text has been read. */
const MAX_CHARACTERS = 64_000_000;

function replacements(edit: FileEdit) {
  const source = new SourceText(edit.before ?? "", edit.file);
  return textEdits(edit).map(({ start, end, text }) => {
    const [from, to] = [source.locateOffset(start), source.locateOffset(end)];
    return {
      deletedRegion: { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column },
      insertedContent: text === "" ? undefined : { text },
    };
  });
}

/** A finding's fixes as SARIF has them, the preferred one first. Only files of the repository can be named. */
export function sarifFixes(context: FixContext, registry: string): FixesOf {
  const [offer, place] = [fixOfferer(context), repositoryPlacer(registry)];
  const nameOf = (file: string): string | undefined => {
    const folder = place({ file: path.dirname(file) })?.file;
    return folder && path.posix.join(folder, path.basename(file));
  };
  let read = 0;
  return (finding) => {
    const offers = finding.waiver || read > MAX_CHARACTERS ? [] : offer(finding as Finding);
    const fixes = offers.flatMap(({ title, isPreferred, edits }) => {
      const artifactChanges = edits.flatMap((edit) => {
        read += edit.after.length;
        const name = nameOf(edit.file);
        return name ? { artifactLocation: artifactLocation(name), replacements: replacements(edit) } : [];
      });
      const fix = {
        description: { text: messageText(title) },
        artifactChanges,
        properties: { preferred: isPreferred },
      };
      return artifactChanges.length === edits.length ? [fix] : [];
    });
    return fixes.length > 0 ? fixes : undefined;
  };
}
