import { asText, asTexts, type Builtins } from "./operands.js";

function anyPair(texts: string[], parts: string[], matches: (text: string, part: string) => boolean): boolean {
  return parts.some((part) => texts.some((text) => matches(text, part)));
}

export const builtins: Builtins = {
  indexof_n(haystack, needle) {
    const [characters, wanted] = [[...asText(haystack)], [...asText(needle)]];
    if (wanted.length === 0) throw new Error("it cannot look for the empty string");
    return characters.flatMap((_, at) =>
      wanted.every((item, offset) => characters[at + offset] === item) ? [at] : [],
    );
  },
  "strings.count": (text, part) =>
    part === "" ? [...asText(text)].length + 1 : asText(text).split(asText(part)).length - 1,
  "strings.any_prefix_match": (texts, prefixes) =>
    anyPair(asTexts(texts), asTexts(prefixes), (text, prefix) => text.startsWith(prefix)),
  "strings.any_suffix_match": (texts, suffixes) =>
    anyPair(asTexts(texts), asTexts(suffixes), (text, suffix) => text.endsWith(suffix)),
  "glob.quote_meta": (pattern) => asText(pattern).replace(/[*?\\[\]{}]/g, "\\$&"),
  trace: (note) => typeof asText(note) === "string",
};
