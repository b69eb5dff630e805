// The keys and values of a text with their places. The parser gets past mistakes, so a half-typed text has them too.
import { isMap, isScalar, isSeq } from "yaml";
import type { Json, JsonPath } from "../../json/value.js";
import { SourceText } from "../../yaml/source-text.js";

/** The path of a key is that of its value. The offsets leave out any quotes. */
export type Word = {
  readonly text: string;
  readonly path: JsonPath;
  readonly isKey: boolean;
  readonly start: number;
  readonly end: number;
};

/** Every scalar of `value` is text, and what an alias stands for is left out. */
export type Wording = { readonly words: readonly Word[]; readonly value: Json };

export function wordingOf(text: string): Wording {
  const words: Word[] = [];
  const read = (node: unknown, path: JsonPath, isKey = false): Json => {
    if (isSeq(node)) return node.items.map((item, index) => read(item, [...path, index]));
    if (isMap(node)) {
      const entries = node.items.flatMap(({ key, value }) => {
        if (!isScalar(key)) return [];
        const inner = [...path, String(key.value)];
        return [[read(key, inner, true), read(value, inner)]];
      });
      return Object.fromEntries(entries);
    }
    if (!isScalar(node) || !node.range) return null;
    const quote = node.type?.startsWith("QUOTE") ? 1 : 0;
    const word = { text: String(node.value), path, isKey, start: node.range[0] + quote, end: node.range[1] - quote };
    words.push(word);
    return word.text;
  };
  return { value: read(new SourceText(text, "").document?.contents, []), words };
}

export const wordAt = ({ words }: Wording, offset: number): Word | undefined =>
  words.find(({ start, end }) => start <= offset && offset <= end && start < end);
