// Lines of a text, by offset. A line ends in LF or CRLF.

export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

export const nextLineStart = (text: string, at: number): number => text.indexOf("\n", at) + 1 || text.length;

/** The offset before the line's break. */
export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : text[end - 1] === "\r" ? end - 1 : end;
}

export const columnOf = (text: string, at: number): number => at - lineStart(text, at);

export const startsLine = (text: string, at: number): boolean => text.slice(lineStart(text, at), at).trim() === "";

export const spaces = (count: number): string => " ".repeat(count);

/** The break of the line at `at`, or of the one before it when that line has none. */
export function lineBreakAt(text: string, at: number): string {
  const end = text.indexOf("\n", at);
  return text[(end < 0 ? text.lastIndexOf("\n") : end) - 1] === "\r" ? "\r\n" : "\n";
}

export const withLineBreaks = (text: string, lineBreak: string): string => text.replace(/(?<!\r)\n/g, lineBreak);

/** Moves every line that is not empty to the right, or for a negative `by` as far left as its indentation allows. */
export function shifted(text: string, by: number): string {
  return text.replace(/(^|\n)(?!\r?\n|$)( *)/g, (_, start, indent) => start + spaces(Math.max(0, indent.length + by)));
}

/** Indents all lines but the first, which continues a line that is already there. */
export function hanging(text: string, column: number): string {
  const rest = text.indexOf("\n") + 1 || text.length;
  return text.slice(0, rest) + shifted(text.slice(rest), column);
}
