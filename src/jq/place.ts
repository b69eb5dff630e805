/** Where a mistake is in a filter's own text. Both count from 1. It is the `cause` of the filter's error. */
export class FilterPlace {
  constructor(
    readonly line: number,
    readonly column: number,
  ) {}
}

/**
 * The place of jq's first complaint. `whole` is what jq compiled, in which `program` is the last part that has lines of
 * its own. A program that ends too early is blamed at its end.
 */
export function placeIn(stderr: string, program: string, whole: string): FilterPlace | undefined {
  const [, line, column] = / at <top-level>, line (\d+), column (\d+):$/m.exec(stderr) ?? [];
  const lines = program.split("\n");
  const index = Number(line) - (whole.split("\n").length - lines.length);
  if (!(index >= 0)) return undefined;
  // jq counts bytes.
  const text = lines[index];
  const before = text === undefined ? (lines.at(-1) ?? "") : String(Buffer.from(text).subarray(0, Number(column) - 1));
  return new FilterPlace(Math.min(index + 1, lines.length), [...before].length + 1);
}
