// Random comprehensions over pairs of rows. Each piece of Rego is a pair: as Weaver takes it, and as OPA needs it
// spelt to give the same meaning.
import fc from "fast-check";

const both = (text) => [text, text];
const oneOf = (...pieces) => fc.constantFrom(...pieces.map((piece) => (Array.isArray(piece) ? piece : both(piece))));
const negated = (test) => [`not ${test}`, `[1 | ${test}] == []`];
const SOURCES = ["input.rows", "input.by_name", "rows", "data.lib.rows"];

const loop = (row) =>
  oneOf(
    ...SOURCES.flatMap((source) => [`some ${row} in ${source}`, `${row} := ${source}[_]`]),
    `some ${row}_key, ${row} in input.by_name`,
    `input.rows[${row}_index] = ${row}`,
    `${row} := input.nested[_][_]`,
    `some ${row} in input.rows with input.rows as input.nested[0]`,
    `walk(input.nested, [[_, _], ${row}])`,
    [`some ${row} in rows; {"kind": _} = ${row}`, `some ${row} in rows; _ = ${row}.kind`],
  );

const about = (row) => [
  `${row}.kind`,
  `not ${row}.kind`,
  `is_string(${row}.name)`,
  `count(${row}.tags) > 0`,
  `${row}.name in {"a", "a.b", "A"}`,
  negated(`excused[${row}.name]`),
  `is_short(${row})`,
  `[tag | some tag in ${row}.tags] != ["z"]`,
  `every tag in ${row}.tags { tag != "b" }`,
  `${row}.tags[_] != "a"`,
  negated(`startswith(${row}.name, "a.")`),
  [`not ${row}.tags[_] == "a"`, `${row}.tags[_] != "a"`],
];

const ACROSS = [
  "a != b",
  "a.name != b.name",
  "a.kind <= b.kind",
  "lower(a.kind) != upper(b.name)",
  'concat("", [a.name, b.name]) != "aa"',
  "{tag | some tag in a.tags} | {tag | some tag in b.tags} != set()",
  negated("endswith(b.name, a.name)"),
];

const JOINS = [
  "a.name == b.name",
  "b.kind = a.kind",
  "b.tags == a.tags",
  "lower(b.name) == a.name",
  "upper(a.name) == upper(b.name)",
  'replace(b.name, b.kind, "") == a.name',
  'split(b.name, ".")[0] == a.name',
  "startswith(b.name, a.name)",
  'startswith(lower(b.name), concat("", [a.name, "."]))',
  "[b.name, 1] == [a.name, 1]",
  'b.name == input.wanted[a.name] with input.wanted as {"a": "A"}',
];

const some = (pieces, maxLength) => fc.array(oneOf(...pieces), { maxLength });
const opening = fc.tuple(loop("a"), some(about("a"), 1)).map(([first, rest]) => [first, ...rest]);
const inner = fc
  .tuple(
    loop("b"),
    some([...about("b"), ...about("a"), ...ACROSS, ...ACROSS], 2),
    oneOf(...JOINS),
    some([...JOINS, ...ACROSS], 1),
  )
  .map(([first, guards, join, rest]) => [first, ...guards, join, ...rest]);

const SHAPES = [
  (outer, body) => `[[a.name, b] | ${outer}; ${body}]`,
  (outer, body) => `[[a, b.tags[_]] | ${outer}; ${body}]`,
  (outer, body) => `{[a, b] | ${outer}; ${body}}`,
  (outer, body) => `[[a, [b.name | ${body}]] | ${outer}]`,
  (outer, body) => `[found | ${outer}; found := [b | ${body}] with input.rows as [a]]`,
  (outer, body) => `[a | ${outer}; every _ in [1] { ${body} }]`,
];

export const expressions = fc
  .tuple(fc.constantFrom(...SHAPES), opening, inner)
  .map(([shape, ...parts]) =>
    [0, 1].map((side) => shape(...parts.map((body) => body.map((piece) => piece[side]).join("; ")))),
  );

export const HELPERS = `rows contains row if some row in input.rows
excused := {"A"}
is_short(row) if count(row.name) < 3`;

export const LIBRARY = "package lib\nrows := {row | some row in input.by_name}\n";

function inputsOf(odd) {
  const row = fc.record(
    {
      name: fc.constantFrom("a", "A", "a.b", "a.b.c", "é.a", "b", "", ...odd),
      kind: fc.constantFrom("a", ".", "", ...odd),
      tags: fc.constantFrom([], ["a"], ["b", "a"], ["c"], ...odd),
    },
    { requiredKeys: odd.length > 0 ? [] : ["name"] },
  );
  return fc.array(row, { minLength: 2, maxLength: 6, size: "max" }).map((rows) => ({
    rows,
    by_name: Object.fromEntries(rows.map((item, index) => [`${(index * 7) % 10}`, item])),
    nested: [rows.slice(0, 2), rows.slice(2)],
  }));
}

/** Rows on which no built-in fails, and rows with values of the wrong type. */
export const [soundInputs, oddInputs] = [inputsOf([]), inputsOf([null, 1, false])];
