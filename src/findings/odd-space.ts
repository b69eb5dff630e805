// Characters that look like a space, or like nothing, and that YAML reads as letters.
export const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u205f\u2060\u3000]/;

export const RETYPE_SPACE =
  "It looks like a plain space or like nothing, and often comes with pasted text. Delete it and retype.";

const NAMES: Readonly<Record<string, string>> = {
  "00A0": "a no-break space",
  "202F": "a narrow no-break space",
  "200B": "a zero-width space",
  "2060": "a zero-width no-break space",
};

/** The first such character of a text in words, such as "a no-break space (U+00A0)". */
export function nameOddSpace(text: string): string | undefined {
  const code = ODD_SPACE.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  return code && `${NAMES[code] ?? "a typographic space"} (U+${code})`;
}

/** Help for a key or a value that was refused, when such a character may be the reason. */
export function oddSpaceHelp(text: string): string | undefined {
  const name = nameOddSpace(text);
  return name && `This holds ${name}. ${RETYPE_SPACE}`;
}
