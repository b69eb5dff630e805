import { asText, type Builtins } from "./operands.js";

type Range = readonly [from: number, to: number];

/** One character out of some ranges, taken once or any number of times. */
type Step = { readonly ranges: readonly Range[]; readonly repeats: boolean };

const ATOM = /(?:(\.)|\[((?:\\.|[^\\\]])*)\]|(\\.|[^\\[\]+*]))([+*]?)/suy;
const SET_ITEM = /(\\.|.)(?:-(\\.|.))?/gsu;

const codeOf = (written: string): number => written.replace(/^\\/, "").codePointAt(0) ?? 0;

function stepsOf(glob: string): Step[] {
  const steps: Step[] = [];
  for (ATOM.lastIndex = 0; ATOM.lastIndex < glob.length; ) {
    const match = ATOM.exec(glob);
    if (!match) throw new Error(`${JSON.stringify(glob)} is not made of characters, \`.\`, \`[...]\`, \`+\` and \`*\``);
    const [, any, set, single, flag] = match;
    const items = [...(set ?? single ?? "").matchAll(SET_ITEM)];
    const ranges = any
      ? [[0, Infinity] as const]
      : items.map(([, from = "", to]): Range => [codeOf(from), codeOf(to ?? from)]);
    if (ranges.some(([from, to]) => from > to)) throw new Error(`a range in ${JSON.stringify(glob)} runs backwards`);
    if (flag !== "*") steps.push({ ranges, repeats: false });
    if (flag) steps.push({ ranges, repeats: true });
  }
  return steps;
}

const shareCharacter = (a: Step, b: Step): boolean =>
  a.ranges.some(([from, to]) => b.ranges.some((other) => from <= other[1] && other[0] <= to));

/** Walks both patterns at once, looking for a text that both match. */
function overlap(left: readonly Step[], right: readonly Step[]): boolean {
  const width = right.length + 1;
  const reached = new Set([0]);
  for (const state of reached) {
    const [a, b] = [left[Math.floor(state / width)], right[state % width]];
    if (!a && !b) return true;
    if (a?.repeats) reached.add(state + width);
    if (b?.repeats) reached.add(state + 1);
    if (a && b && shareCharacter(a, b)) reached.add(state + (a.repeats ? 0 : width) + (b.repeats ? 0 : 1));
  }
  return false;
}

export const builtins: Builtins = {
  "regex.globs_match": (a, b) => overlap(stepsOf(asText(a)), stepsOf(asText(b))),
};
