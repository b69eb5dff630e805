import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { textEdits } from "../../src/edit/file-edit.js";
import { applyEdits } from "../../src/edit/text-edit.js";
import { Draft } from "../../src/edit/yaml/draft.js";
import { valueAfter } from "../../src/edit/yaml/operation.js";

const edited = (text, ...operations) => Draft.of(text).apply(operations).text;
const set = (path, value, after) => ({ op: "set", path, value, after });
const remove = (...path) => ({ op: "remove", path });
const period = { op: "append", path: ["a"], text: "." };
const nest = { op: "nest", path: ["a"], under: "note", beside: { reason: "x" } };
const wrap = { op: "nest", path: ["a"] };

describe("an edit looks as if it was made by hand", () => {
  test.each([
    ["a: 'x' # why\n", set(["a"], "it's"), "a: 'it''s' # why\n"],
    ["a: x\n", set(["a"], "1.0"), 'a: "1.0"\n'],
    ["a: x # why\nb: 1\n", set(["a"], { c: 1 }), "a: # why\n  c: 1\nb: 1\n"],
    ["a: 1\nb:\n    - x\n", set(["c", "d"], 2), "a: 1\nc:\n    d: 2\nb:\n    - x\n"],
    ["a: x # why\n", set(["b"], "one\ntwo"), "a: x # why\nb: |-\n  one\n  two\n"],
    ["a: 1\n", { op: "add", path: ["b"], value: "x", written: "- 'x'" }, "a: 1\nb:\n  - 'x'\n"],
    ["a: |\n  Text", set(["b"], 1), "a: |\n  Text\nb: 1"],
    ["a: 1\nb: 2", set(["c"], 3, "a"), "a: 1\nc: 3\nb: 2"],
    ["a: 1\r\nb: 2", set(["c"], 3), "a: 1\r\nb: 2\r\nc: 3"],
    ["a: {b: 1}\n", set(["a", "c"], "x, y"), 'a: {b: 1, c: "x, y"}\n'],
    ['{\n  "a": 1\n}\n', set(["b"], "x"), '{\n  "a": 1,\n  "b": "x"\n}\n'],
    ["x: &x {a: 1}\ny:\n  <<: *x\n", set(["y", "a"], 2), "x: &x {a: 1}\ny:\n  <<: *x\n  a: 2\n"],
    ["a: Text # why\n", period, "a: Text. # why\n"],
    ['a: "Text \\n"\n', period, 'a: "Text. \\n"\n'],
    ["a: >\n  Long\n  text\n\nb: 1\n", period, "a: >\n  Long\n  text.\n\nb: 1\n"],
    ["a: Text # why\n", nest, "a:\n  reason: x\n  note: Text # why\n"],
    ["a: >\n  Long\n\n  text\n", nest, "a:\n  reason: x\n  note: >\n    Long\n\n    text\n"],
    ["{a: 'Text'}", nest, "{a: { reason: x, note: 'Text' }}"],
    ["a: ['x', y]\n", wrap, "a: [['x', y]]\n"],
    ["a:\n  - x\n  - y\n", wrap, "a:\n  - - x\n    - y\n"],
    ["- a: 1\n  b: 2\n", remove(0, "a"), "- b: 2\n"],
    ["a: 1 # why\nb: 2\n", remove("a"), "# why\nb: 2\n"],
    ["a: 1\nb: 2", remove("b"), "a: 1"],
    ["a: [x, y, z]\n", remove("a", 2), "a: [x, y]\n"],
    ["a:\n  - x\n", remove("a", 0), "a: []\n"],
    ["'a': 1\n", { op: "rename", path: ["a"], to: "b" }, "'b': 1\n"],
    ["a:\n- x\n\n- y\n", { op: "add", path: ["a"], value: "z" }, "a:\n- x\n\n- y\n\n- z\n"],
    ["a:\n  # of x\n  - x\n", { op: "add", path: ["a"], index: 0, value: "w" }, "a:\n  - w\n  # of x\n  - x\n"],
    ["a: []\n", { op: "add", path: ["a"], value: { b: 1 }, written: "- b: 1 # why" }, "a:\n  - b: 1 # why\n"],
  ])("%j, %j", (before, operation, after) => expect(edited(before, operation)).toBe(after));
});

test.each([
  ["a: &x Text\nb: *x\n", period, "`a` is repeated elsewhere through the anchor `&x`."],
  ["b: &x Text\na: *x\n", period, "`a` comes from the alias `*x`."],
  ["b: &x {a: 1}\nc: *x\n", set(["c", "a"], 2), "`a` comes from the alias `*x`."],
  ["<<: {a: Text}\n", period, "`a` comes from a merge key (`<<`)."],
  ["a: [x, # why\n  y]\n", remove("a", 0), "The edit would drop a comment."],
  ["a: x\rb: y\r", period, "The file's lines end in CR alone"],
  ["a: 1\n", period, "`a` is not a text."],
  ["b: 1\n", remove("a"), "`a` is not written here."],
])("%j is refused with a reason", (text, operation, reason) => expect(() => edited(text, operation)).toThrow(reason));

test("a path follows its item when others come and go", () => {
  const draft = Draft.of("a: [x, y, z]\n").apply([remove("a", 0), { op: "add", path: ["a"], index: 1, value: "w" }]);
  expect([0, 1, 2].map((index) => draft.follow(["a", index]))).toEqual([undefined, ["a", 0], ["a", 2]]);
});

const word = fc.constantFrom("a", "b", "c", "d", "two words");
const prose = fc.constantFrom(
  "x",
  "it's",
  "a: b",
  "1",
  "",
  "one\ntwo\n",
  "one\n\n two",
  "é😀",
  "a, b",
  "long ".repeat(9).trim(),
);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.oneof(prose, fc.nat(9)), fc.array(tie("value"), { maxLength: 3 }), tie("map")),
  map: fc.dictionary(word, tie("value"), { maxKeys: 3, noNullPrototype: true }),
}));
const layout = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  lineWidth: fc.constantFrom(30, 80),
  collectionStyle: fc.constantFrom("any", "any", "any", "flow"),
  defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_FOLDED"),
  defaultKeyType: fc.constant("PLAIN"),
});
const pathsIn = (node, path) => [
  [path, node],
  ...Object.entries(typeof node === "object" ? node : {}).flatMap(([key, item]) =>
    pathsIn(item, [...path, Array.isArray(node) ? Number(key) : key]),
  ),
];

function operationOn(root, [where, which, fresh]) {
  const paths = pathsIn(root.body, ["body"]);
  const [path, node] = paths[where % paths.length];
  const isMap = typeof node === "object" && !Array.isArray(node);
  const possible = [
    set(path, fresh),
    { op: "nest", path },
    { ...nest, path },
    path.length > 1 && remove(...path),
    path.length > 1 && typeof path.at(-1) === "string" && { op: "rename", path, to: `${path.at(-1)}${where}` },
    typeof node === "string" && { ...period, path },
    Array.isArray(node) && { op: "add", path, value: fresh, index: where % (node.length + 1) },
    isMap && set([...path, "new"], fresh),
  ].filter(Boolean);
  return possible[which % possible.length];
}

test("any run of edits gives the value asked for, and keeps the other lines and the line ends", () => {
  const picks = fc.array(fc.tuple(fc.nat(999), fc.nat(999), value), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(value, layout, fc.constantFrom("\n", "\r\n"), picks, (body, options, lineBreak, chosen) => {
      const [head, tail] = ["# head\nfirst:   'kept' # as it is\n", "# tail\nlast: [1,2]\n"].map((text) =>
        text.replaceAll("\n", lineBreak),
      );
      const middle =
        options.collectionStyle === "flow"
          ? `body:\n${stringify(body, options).replace(/^(?=.)/gm, "  ")}`
          : stringify({ body }, options);
      const before = head + middle.replaceAll("\n", lineBreak) + tail;
      let [draft, expected] = [Draft.of(before), parse(before)];
      for (const pick of chosen) {
        const operation = operationOn(expected, pick);
        [draft, expected] = [draft.apply([operation]), valueAfter(expected, operation)];
      }
      const after = draft.text;
      expect(parse(after)).toEqual(expected);
      expect(after.startsWith(head) && after.endsWith(tail)).toBe(true);
      expect(new Set(after.match(/\r?\n/g))).toEqual(new Set([lineBreak]));
      expect(applyEdits(before, textEdits({ before, after }))).toBe(after);
    }),
    { seed: 15, numRuns: 120 },
  );
});
