import fc from "fast-check";
import { micromark } from "micromark";
import { expect, test } from "vitest";
import { blockMarkdown, codeSpan, inlineMarkdown } from "../../src/generate/escape/markdown.ts";
import { openTarget } from "../../src/generate/open-target.ts";
import { planSnippets } from "../../src/generate/snippets/update.ts";
import { documentV1, documentV2 } from "../../src/index.js";
import { attribute, metric, registryGroup, resolved } from "../support/registry.js";
import { workspace } from "../support/workspace.js";
import { HOSTILE_FILES } from "./hostile.js";
import { generated, LEGACY, LIBRARY } from "./support.js";

const html = (markdown) => micromark(markdown, { allowDangerousHtml: true, allowDangerousProtocol: true });
const ACTIVE = /<script|<img src=x|<b>|href="javascript/;

async function snippet(files, marker, document = documentV1, options = {}) {
  const page = `<!-- ${marker} -->\n<!-- end${marker.split(" ")[0]} -->\n`;
  const { registry } = await resolved(files);
  const plan = await planSnippets(
    await openTarget("markdown"),
    document(registry),
    workspace({ "a.md": page }),
    options,
  );
  expect(plan.errors).toEqual([]);
  return plan.changes[0].after;
}

test("a namespace has a page, with its brief, attributes, values, notes and signals", async () => {
  const pages = await generated("markdown", LIBRARY);
  expect(Object.keys(pages).sort()).toEqual(["README.md", "branch.md", "loan.md", "metrics.md"]);
  expect(pages["README.md"]).toContain("| [`loan`](loan.md) | Books that are out. | 8 | 1 | 4 | 1 |  |");
  expect(pages["metrics.md"]).toContain("| [`loan.open`](loan.md#metric-loan.open) | UpDownCounter | `{loan}` |");
  expect(pages["branch.md"]).toContain("**Identifying.**");
  for (const part of [
    "# `loan`\n\nBooks that are out.\n",
    "`loan.label.<key>` | string | A label. | `red` | Stable |",
    "| The loan. \\[1\\] |",
    "**\\[1\\] `loan.id`**\n\nPrinted on the slip.\n",
    "| `drone` | By air. | Development |",
    "| [`loan.desk`](loan.md#attribute-loan.desk) | string enum | Required |",
  ]) {
    expect(pages["loan.md"]).toContain(part);
  }
});

test("the pages show a component, and the members that a signal adds", async () => {
  const type = (id) => ({ members: [{ id, value: id, stability: "stable", brief: "One." }] });
  const groups = [
    registryGroup("a", [attribute("a.mode", { type: type("web"), examples: undefined })]),
    metric("a.sales", [{ ref: "a.mode", type: type("kiosk") }]),
  ];
  const component = { name: "till", resource: { attributes: [{ ref: "a.mode", value: "web" }] } };
  const pages = await generated("markdown", { "a.yaml": { groups, component } });
  expect(pages["a.md"]).toMatch(
    /`a.mode` also has these known values here.\n\n.*\n.*\n\| `kiosk` \| One. \| Stable \|\n$/,
  );
  expect(pages["README.md"]).toMatch(/## The component `till`\n\n### Resource\n.*Always `web`.*### Scope `till`/s);
  expect(pages["README.md"]).toContain("| [`a.sales`](a.md#metric-a.sales) | metric |");
});

test.each([
  ["hostile", HOSTILE_FILES, {}],
  ["partly excluded", LIBRARY, { excluded_namespaces: ["branch"] }],
])("the pages of a %s registry have whole tables, sound links and no HTML of its own", async (_, files, params) => {
  const pages = await generated("markdown", files, params);
  for (const [name, page] of Object.entries(pages)) {
    expect(name).toMatch(/^\w[\w.-]*$/);
    for (const [table] of page.matchAll(/^\| .*\n\| --- .*(?:\n.+)*/gm)) {
      expect(new Set(table.split("\n").map((row) => row.split("|").length)).size, table).toBe(1);
    }
    for (const [, file, id] of page.matchAll(/\]\(([\w.-]+\.md)?#(\w+-(?!groups\))[^)]+)\)/g)) {
      expect(pages[file ?? name].includes(`<a id="${id}">`), `${name}: ${id}`).toBe(true);
    }
    const outsideTables = page.replace(/^\| .*/gm, (row) => row.split("|").join("\n\n"));
    expect(html(outsideTables)).not.toMatch(ACTIVE);
  }
});

test("a snippet shows constraints and conditions, and takes a tag", async () => {
  const whole = await snippet(LEGACY, "semconv peer");
  expect(whole).toContain("| `peer.port` | int | Conditionally required: If not 80. |");
  expect(whole).toContain("At least one of these is required:\n\n- `peer.host`\n- `peer.ip` and `peer.port`\n");
  expect(await snippet(LEGACY, "semconv peer(omit_requirement_level)")).not.toContain("If not 80.");
  expect(await snippet(LEGACY, "semconv peer(tag=where)")).not.toContain("The port.");
});

test("a metric's snippet is the same from both documents, and links to the pages", async () => {
  const options = { attributeRegistryBaseUrl: "../registry/" };
  const body = (text) => text.slice(text.indexOf("\n"));
  const first = await snippet(LIBRARY, "semconv metric.loan.open", documentV1, options);
  expect(first).toContain("| `loan.open` | UpDownCounter |");
  expect(first).toContain("(../registry/loan.md#attribute-loan.desk)");
  expect(first).toContain("| `front` | At the door. | Stable |");
  expect(body(await snippet(LIBRARY, "semconv registry.metrics.loan.open", documentV2, options))).toBe(body(first));
  expect(await snippet(LIBRARY, "semconv metric.loan.open(metric_table)")).not.toContain("loan.desk");
});

test("a query gives an index of metrics, a table of attributes, or one signal", async () => {
  const index = await snippet(LIBRARY, "weaver {metrics: .registry.metrics}", documentV2);
  expect(index).toMatch(/\(#metric-loan.open\).*<a id="metric-loan.open">.*`loan.desk`/s);
  expect(await snippet(LIBRARY, "weaver {attributes: .registry.attributes}", documentV2)).toContain(
    "`loan.label.<key>`",
  );
  expect(await snippet(LIBRARY, "weaver .registry.entities[0]", documentV2)).toContain("| `branch.id` |");
  expect(await snippet(LIBRARY, "weaver .registry.attributes[0]", documentV2)).toContain("| `branch.id` |");
});

const PIECES = [
  "`",
  "``",
  "```",
  "~~~",
  "\n",
  "\n\n",
  "    ",
  " ",
  "- ",
  "> ",
  "|",
  "\\",
  "<b>",
  "<",
  "[a]",
  "(",
  ")",
  ":",
  "javascript:x",
  "a",
  '"',
  "# ",
  "<!-- x -->",
  "1. ",
  "\t",
  "---",
];
const markdown = fc.array(fc.constantFrom(...PIECES), { maxLength: 16, size: "max" }).map((parts) => parts.join(""));

test("no text becomes HTML, runs as a doc test, or reaches past its place", () => {
  const holds = (text) => {
    const block = blockMarkdown(text);
    expect(html(`${block}\n\nAfter.`)).toMatch(/<p>After.<\/p>$/);
    expect(block).not.toMatch(/^<!--/m);
    for (const written of [block, inlineMarkdown(text), codeSpan(text)]) expect(html(written)).not.toMatch(ACTIVE);
    expect(inlineMarkdown(text) + codeSpan(text)).not.toMatch(/[|\n]/);
    expect(html(blockMarkdown(text, true))).not.toMatch(/<pre><code(?! class="language-text")/);
  };
  fc.assert(fc.property(markdown, holds), { seed: 7, numRuns: Number(process.env.RUNS ?? 400) });
});

test("ordinary Markdown stays as it is", () => {
  const note = 'See [this](https://example.com/a?b) and `c`.\n\n- one\n  - two\n\n```json\n{ "a": "<b>" }\n```';
  expect(blockMarkdown(note)).toBe(note);
});
