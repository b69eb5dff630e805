// What `fix`, `rename` and `convert` all promise, on registries in every layout and encoding.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Document, isCollection, isMap, isScalar, visit } from "yaml";
import { convert, fix, rename, validate } from "../../src/index.js";
import { attribute, metric, registryGroup } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { edited, filesIn } from "./support.js";

const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "utf-16le": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "utf-16be": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

const layouts = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  lineBreak: fc.constantFrom("\n", "\r\n"),
  isEnded: fc.boolean(),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  dice: fc.array(fc.nat(11), { minLength: 97, maxLength: 97 }),
});

/** The groups as text, with random quoting, brackets, empty lines and comments. */
function written(groups, { indent, indentSeq, lineBreak, isEnded, dice }) {
  const document = new Document({ groups }, { aliasDuplicateObjects: false });
  let count = 0;
  visit(document, {
    Node(key, node, above) {
      const die = dice[++count % dice.length];
      if (key === "key" || above.some((parent) => parent.flow)) return;
      const isText = isScalar(node) && typeof node.value === "string";
      const isProse = isText && node.value.includes(" ");
      if (isText) node.type = ["QUOTE_SINGLE", "QUOTE_DOUBLE", isProse && "BLOCK_FOLDED"][die % 4] || "PLAIN";
      if (isCollection(node) && above.length > 5 && die === 0) node.flow = true;
      if (isScalar(node) && die > 9) node.comment = ` beside ${count} é`;
      if (isMap(node) && typeof key === "number")
        Object.assign(node, { spaceBefore: die % 2 === 1, commentBefore: die > 6 ? ` above ${count}.` : undefined });
    },
  });
  const text = document.toString({ indent, indentSeq, lineWidth: 60 }).replaceAll("\n", lineBreak);
  return isEnded ? text : text.trimEnd();
}

const member = (id) => ({ id, value: id, stability: "stable", brief: "A way to pay." });
const unstable = { stability: "development" };
const CURRENT = [
  registryGroup("shop", [
    attribute("shop.till"),
    attribute("shop.way", { type: { members: [member("card")] }, examples: undefined }),
  ]),
  registryGroup("common", [{ ref: "shop.way", requirement_level: { conditionally_required: "If it is paid." } }]),
  metric("shop.orders", [{ ref: "shop.till" }], { ...unstable, extends: "registry.common" }),
  {
    id: "span.shop.pay",
    type: "span",
    span_kind: "client",
    brief: "A payment.",
    ...unstable,
    attributes: [attribute("shop.sum", { sampling_relevant: true })],
  },
  {
    id: "entity.till",
    type: "entity",
    name: "till",
    brief: "A till.",
    ...unstable,
    attributes: [{ ref: "shop.way" }, { ref: "shop.till", role: "identifying" }],
  },
];
const LEGACY = [
  registryGroup(
    "old",
    [
      attribute("count", { type: "number", examples: [1], required: "always" }),
      attribute("tags", { type: "string[]", examples: ["a", "b"], deprecated: "Nobody sends it any more." }),
      attribute("way", { type: { allow_custom_values: true, members: [member("cash")] }, examples: undefined }),
    ],
    { prefix: "old" },
  ),
  metric("old.orders", [{ ref: "old.count", required: { conditional: "If it is known." } }], {
    brief: "The orders so far",
  }),
];

/** `touches` matches the lines that the command may change, and `bump` is the most that it may cost. */
const COMMANDS = {
  fix: {
    run: fix,
    groups: [...CURRENT, ...LEGACY],
    touches: /prefix|id:|number|required|conditional|examples|["' ][ab]\b|deprecated|Nobody|allow_custom|so far/,
    bump: "patch",
    check: ({ refused, report }) => expect([refused, report.findings]).toEqual([[], []]),
  },
  rename: {
    run: (options) => rename({ ...options, from: "shop.till", to: "shop.register" }),
    groups: CURRENT,
    touches: /shop\.till|[[{]|examples/,
    bump: "minor",
    check: ({ moved }) => expect(moved).toBe(2),
  },
  convert: {
    run: convert,
    groups: CURRENT,
    bump: "none",
    check: ({ left }) => expect(left).toEqual([]),
  },
};

function isSubsequence(lines, within) {
  let at = 0;
  return lines.every((line) => {
    at = within.indexOf(line, at) + 1;
    return at > 0;
  });
}

test.each(Object.keys(COMMANDS))("%s keeps what it does not change, and a second run changes nothing", async (name) => {
  const { run, groups, touches, bump, check } = COMMANDS[name];
  const property = fc.asyncProperty(layouts, async (layout) => {
    const before = written(groups, layout);
    const files = { "a.yaml": ENCODINGS[layout.encoding](before) };
    const result = await edited(run, files);
    check(result);
    const [{ after }] = result.edits;
    expect(filesIn(result.registry, null)).toEqual({ "a.yaml": ENCODINGS[layout.encoding](after) });
    expect(new Set(after.match(/\r?\n/g))).toEqual(new Set([layout.lineBreak]));
    expect(after.endsWith("\n")).toBe(layout.isEnded);
    expect((before.match(/# .*/g) ?? []).filter((comment) => !after.includes(comment))).toEqual([]);
    const [old, now] = [before, after].map((text) => text.split(layout.lineBreak));
    if (touches)
      expect(
        isSubsequence(
          old.filter((line) => !touches.test(line)),
          now,
        ),
        `${before}\n---\n${after}`,
      ).toBe(true);
    const { summary } = await validate({ registry: result.registry, baseline: workspace(files) });
    expect(summary.version.needed_bump).toBe(bump);
    expect((await result.again()).edits).toEqual([]);
  });
  await fc.assert(property, { seed: 15, numRuns: 5, endOnFailure: true });
});
