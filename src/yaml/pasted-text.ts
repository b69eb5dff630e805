// Mistakes that come with text pasted from a web page, a chat or a merge, and that a parser's own message would hide.
import { nameOddSpace, ODD_SPACE, RETYPE_SPACE } from "../findings/odd-space.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { SourceText } from "./source-text.js";

const ODD = ODD_SPACE.source;
const SPACE_IN_SYNTAX = new RegExp(`^[ -]*(?:[\\w.]+(?: *(?=${ODD}+ *:)|:))?(?=${ODD})`, "gm");

function mark(source: SourceText, pattern: RegExp, message: string, help?: string): SemgateError | undefined {
  const found = pattern.exec(source.text);
  if (!found) return undefined;
  return new SemgateError(message, { location: source.locateOffset(found.index, found.index + found[0].length), help });
}

/** Prose may hold such a space, so only one that lies next to the parser's complaint is blamed. */
function oddSpace(source: SourceText, [start, end]: readonly [number, number]): SemgateError | undefined {
  const [firstLine, lastLine] = [source.locateOffset(start).line - 1, source.locateOffset(end).line];
  for (const found of source.text.matchAll(SPACE_IN_SYNTAX)) {
    const offset = found.index + found[0].length;
    const location = source.locateOffset(offset, offset + 1);
    if (location.line < firstLine || location.line > lastLine) continue;
    const key = /[\w.]+/.exec(found[0])?.[0];
    const name = nameOddSpace(source.text.charAt(offset));
    const message = key ? `The key \`${key}\` is followed by ${name}.` : `This line is indented with ${name}.`;
    return new SemgateError(message, { location, help: RETYPE_SPACE });
  }
  return undefined;
}

/** The likely cause of a syntax error that the parser reports between two offsets. */
export function pastingMistake(source: SourceText, range: readonly [number, number]): SemgateError | undefined {
  const unfence = "Remove this line and the one that closes the fence, with any text outside them.";
  return (
    mark(source, /^(?:<{7}|={7}|>{7})(?= |$)/m, "The file holds an unresolved merge conflict.") ??
    mark(source, /^(?:```|~~~).*/m, "The file holds a Markdown code fence, which is not YAML.", unfence) ??
    oddSpace(source, range)
  );
}
