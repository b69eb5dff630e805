/** Replaces the characters from `start` up to `end`. Offsets count UTF-16 units, after any byte-order mark. */
export type TextEdit = { readonly start: number; readonly end: number; readonly text: string };

export const insertion = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** The edits do not overlap. Those at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}
