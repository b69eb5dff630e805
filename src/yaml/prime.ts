import { parseFast } from "./parse-fast.js";

export const everySyntax = (word: string): string => `a:
  - b: "c\\n d
      e"
    f: 'g''h
      i'
    j: [1, 1.5, "k", [l], {m: n}]
    o: >
      p ${word}

      q
        r
    s: |-
      t
    # u

    v: w
      x:y z#a # b
    c:
    - &d e
    - *d
    h:
    g: true
`;

let isPrimed = false;

/**
 * Shows the first pass all common syntax before it reads much. V8 optimises it for what it has seen, and would start
 * over at the first quote, the first alias and the first character beyond Latin-1.
 */
export function primeParser(): void {
  if (isPrimed) return;
  isPrimed = true;
  for (const word of ["once", "twice", "\u2019"]) parseFast(everySyntax(word));
}
