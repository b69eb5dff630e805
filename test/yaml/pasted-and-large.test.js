import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { SourceText } from "../../src/yaml/source-text.js";
import { offsetsAt, readSpans } from "../../src/yaml/spans.js";
import { load } from "../support/registry.js";

const FILE = `groups:
  - id: registry.a
    type: attribute_group
    brief: A thing.
    attributes:
      - id: a.b
        type: string
        stability: stable
        brief: "Prose may hold\u00a0one."
        examples: [x]
  - id: a
    type: attribute_group
    brief: A group.
    attributes:
      - ref: a.b
`;

test.each([
  ["groups:", "groups:\u00a0", "1:8 The key `groups` is followed by a no-break space (U+00A0)."],
  ["type: string", "type:\u00a0string", "7:14 The key `type` is followed by a no-break space (U+00A0)."],
  ["id: a.b", "id:\u202fa.b", "6:12 The key `id` is followed by a narrow no-break space (U+202F)."],
  ["groups:", "groups\u00a0:", /1:1 Unknown key .* This holds a no-break space/],
  ["stability:", "stability\u200b:", /8:9 Unknown key .* This holds a zero-width space/],
  ["ref: a.b", "ref:\u00a0a.b", /15:9 .* This holds a no-break space/],
  ["stable", "stable\u00a0", /8:20 .* This holds a no-break space/],
  ["    brief: A thing", "\u00a0   brief: A thing", "4:1 This line is indented with a no-break space"],
  [FILE, `\`\`\`yaml\n${FILE}\`\`\`\n`, "1:1 The file holds a Markdown code fence"],
  [FILE, `Here it is:\n\n~~~\n${FILE}~~~\n`, "3:1 The file holds a Markdown code fence"],
  ["[x]", "[x", "Invalid YAML"],
])("pasting mistake %# is named at its place", async (before, after, expected) => {
  const { problems, registry } = await load({ "a.yaml": FILE.replace(before, after) });
  expect(registry).toBeUndefined();
  expect(problems.join("\n")).toMatch(expected);
});

const pathsIn = (value) =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, child]) => {
        const step = Array.isArray(value) ? Number(key) : key;
        return [[step], [step, "missing"], ...pathsIn(child).map((path) => [step, ...path])];
      })
    : [];

test("the positions in a large file are those that the parser of record gives", () => {
  const word = fc.constantFrom("a", "b c", "d: e", "two\nlines\n", "# x");
  const { mapping } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, word, fc.nat(9), fc.array(tie("value"), { maxLength: 3 }), tie("mapping")),
    mapping: fc.dictionary(fc.constantFrom("id", "note", "x y"), tie("value"), { minKeys: 1 }),
  }));
  const style = fc.record({ collectionStyle: fc.constantFrom("any", "flow"), indentSeq: fc.boolean() });
  fc.assert(
    fc.property(mapping, style, fc.constantFrom("key", "value"), (value, style, part) => {
      const text = `# A comment.\n${stringify(value, { ...style, aliasDuplicateObjects: false })}`;
      const [source, root] = [new SourceText(text, "a.yaml"), readSpans(text)];
      for (const path of pathsIn(value)) {
        const { line, column } = source.locate(path, part);
        expect(source.locateOffset(...offsetsAt(text, root, path, part === "key"))).toMatchObject({ line, column });
      }
    }),
    { seed: 4, numRuns: 200 },
  );
});

test("a file past the limit of the parser of record is located", () => {
  const source = new SourceText(`list:\n${"  - [a, b, c, d]\n".repeat(70_000)}  - unit: ms\n`, "a.yaml");
  expect(source.composed.passed).toBe("size");
  expect(source.locate(["list", 70_000, "unit"])).toMatchObject({ line: 70_002, column: 11, end_column: 13 });
});
