import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { Target } from "../../src/generate/target.ts";
import { EMPTY_CONFIG } from "../../src/generate/target-config.ts";
import { failureOf, render } from "./target.js";

const folder = new URL("cases/", import.meta.url);

for (const file of fs.readdirSync(folder)) {
  const { cases, ...setup } = parse(fs.readFileSync(new URL(file, folder), "utf8"));
  describe(file, () => {
    test.each(cases)("$name", async ({ template, output }) => expect(await render(template, setup)).toBe(output));
  });
}

test.each([
  [{ format: "html", header: "/**", footer: "*/" }, "a */ b", "/**\n<p>a *&#47; b</p>\n*/"],
  [{ format: "markdown", header: "/*", footer: "*/" }, "`*/*`", "/*\n`*\\/*`\n*/"],
  [{ format: "markdown", header: '"""', footer: '"""' }, 'a """ b', '"""\na \\"\\"\\" b\n"""'],
])("a text cannot close its own comment: %j", async (format, text, comment) => {
  const config = { comment_formats: { default: format } };
  expect(await render(`{{ ${JSON.stringify(text)} | comment }}`, { config })).toBe(comment);
});

test.each([
  ["\n {{ ctx.a.b }}", "2:11", "`ctx.a` is undefined, so it has no `b`"],
  ["{{ 1 | uper }}", "1:8", "there is no filter `uper`", "Did you mean `upper`?"],
  ["{{ [] | sort(revers=true) }}", "1:9", "filter `sort`: has no argument `revers`", "Did you mean `reverse`?"],
  ["{{ 1 + 'a' }}", "1:6", "`+` does not work on number and string"],
  ["{{ 'a' | comment }}", "1:10", "there is no comment format `default`"],
  ["{{ 'a' | regex_replace('(', '') }}", "1:10", "filter `regex_replace`"],
  ["a\n{% if 1 %}\nb", "2:4", "this `if` has no `endif`"],
  ["{% for a in b %}{% endif %}", "1:20", "unexpected tag `endif`", "The open tag ends with `endfor`."],
  ["{{ f(1 }}", "1:8", "expected `,` or `)`"],
  ["{{ 'a }}", "1:4", "this string is never closed"],
  ["{% break %}", "1:4", "`break` must stand inside a loop"],
  ["{{ [1] | join(d=',') }}", "1:10", "takes its arguments by position, so it has no argument `d`"],
  ["{{ [] | sort(true) }}", "1:9", "takes 0 arguments by position", "Give it by name, as in `reverse=...`."],
  ["{{ [] | sort(reverse=1) }}", "1:9", "expected true or false, not number"],
  ["{{ 'a' | indent(2, width=2) }}", "1:10", "is given `width` twice"],
  ["{{ 'a' | split | length }}", "1:18", "this iterator has no length", "Make it a list first, with `| list`."],
  ["{{ {'items': 1}.items() }}", "1:17", "is number, which cannot be called"],
  ["{% macro m() %}{% endmacro %}{% call m() %}a{% endcall %}", "1:38", "`m` never calls `caller()`"],
  ["{% macro m(a=1, b) %}{% endmacro %}", "1:18", "`b` needs a default value"],
  ["{% macro m() %}{% block a %}{% endblock %}{% endmacro %}", "1:19", "a macro cannot hold a `block`"],
  ["{% block a required %}x{% endblock %}", "1:23", "a required block can hold only white space"],
  ["{% for a in [1] %}{% with %}{% break %}{% endwith %}{% endfor %}", "1:22", "`break` cannot leave this tag"],
  ["{% for a.b in [] %}{% endfor %}", "1:9", "expected `in`"],
  ["{% if a if b else c %}{% endif %}", "1:9", "expected the end of the tag, but found `if`"],
  ["{{ 1_ }}", "1:4", "a number cannot end with `_`"],
  ["{{ '\\uZ' }}", "1:4", "`\\uZ` is not an escape"],
  ["{{ '{} {0}'.format(1) }}", "1:13", "mixes `{}` with numbered fields"],
  ["{{ '{:,x}'.format(1) }}", "1:12", "`x` takes `_` between groups"],
  ["{% include '../site/../../outside' %}", "1:4", "there is no template"],
])("%j is refused at its place", async (template, place, message, help) => {
  const error = await failureOf(render(template));
  expect(`${error.location.line}:${error.location.column}`).toBe(place);
  expect(error.message).toContain(message);
  if (help) expect(error.help).toBe(help);
});

describe("in strict mode", () => {
  const config = { strict: true, params: { title: "T" } };

  test.each([
    ["{% for g in groups %}{% endfor %}", "`groups` is undefined", "The variables here are ctx, params"],
    ["{{ params.titel }}", "`params.titel` is undefined", "Did you mean `title`?"],
    ["{{ ctx.note | upper }}", "`ctx.note` is undefined", "`default(...)`"],
    ["{{ 'a' ~ ctx['note'] }}", "`ctx[...]` is undefined", "`is defined`"],
    ["{% if ctx.kind == 'a' %}{% endif %}", "`ctx.kind` is undefined", "`is defined`"],
    ["{{ ctx.a or ctx.b }}", "`ctx.b` is undefined", "`is defined`"],
    ["{{ [] | first }}", "| first` is undefined", "`is defined`"],
    ["{% macro m(a) %}{{ a }}{% endmacro %}{{ m(ctx.a) }}", "`a` is undefined", "`is defined`"],
  ])("%s is refused", async (template, message, help) => {
    expect(await failureOf(render(template, { config }))).toMatchObject({
      message: expect.stringContaining(message),
      help: expect.stringContaining(help),
      location: { line: 1 },
    });
  });

  test("an undefined value may be tested, replaced and passed on", async () => {
    const template = "{% set a = b %}{{ 1 if a }}{{ not a }} {{ a is defined }} {{ a | default(2) }} {{ a or none }}";
    expect(await render(template, { config })).toBe("true false 2 none");
  });
});

test("a mistake in an imported macro is placed in its own file", async () => {
  const files = { "parts.j2": "{% macro row(a) %}\n{{ a.b }}{% endmacro %}" };
  const { location } = await failureOf(render("{% import 'parts.j2' as parts %}{{ parts.row() }}", { files }));
  expect(location).toMatchObject({ file: expect.stringMatching(/site\/parts\.j2$/), line: 2 });
});

function renderWithin(limits, text) {
  const config = { ...EMPTY_CONFIG, comment_formats: { default: { format: "markdown" } } };
  const target = new Target({ path: "nowhere", label: String }, config, { seconds: 20, mebibytes: 512, ...limits });
  return target.render({ label: "text", text }, [["a", [1, { b: "c" }]]], "text");
}

const growing = (step) => `{% set n = namespace(a=[]) %}{% for i in range(99) %}{% set n.a = ${step} %}{% endfor %}`;

test.each([
  [{ seconds: 0.05 }, "{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}", "0.05 s"],
  [{ seconds: 0.05 }, `${growing("[n.a, n.a]")}{{ n.a }}`, "0.05 s"],
  [{ seconds: 0.05 }, "{{ ('[a](' * 30000) | comment }}", "0.05 s"],
  [{ mebibytes: 16 }, growing("[n.a, ('x' * 4000000 ~ i) | upper]"), "16 MiB"],
  [{}, "{{ 'x' * 99999999999 }}", "64 MiB"],
  [{}, "{{ [1] * 99999999 }}", "4000000 items"],
  [{}, "{% macro again() %}{{ again() }}{% endmacro %}{{ again() }}", "limit of 200"],
  [{}, `{{ ${"(".repeat(5000)} }}`, "limit of 150"],
  [{}, "{{ ('>' * 9999) | comment }}", "limit of 100"],
])("a runaway template is stopped: %j %#", async (limits, text, limit) => {
  expect((await failureOf(renderWithin(limits, text))).message).toContain(limit);
});

test("any template renders, or is refused with a place", async () => {
  const words =
    `{{ }} {% %} {# #} - + * // ** ( ) [ ] { } , : . | = ~ ' " 0 1.5 0x a b in is not if else endif for endfor
    set macro endmacro call endcall raw endraw block endblock loop none sort join format tojson batch`.split(/\s+/);
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 8 }).map((picked) => picked.join(" "));
  const tags = fc.array(
    fc.oneof(soup, ...["{{ a @ }}", "{% @ %}"].map((form) => soup.map((text) => form.replace("@", text)))),
    { maxLength: 3 },
  );
  const property = fc.asyncProperty(tags, async (parts) => {
    const result = await renderWithin({}, parts.join("")).catch((error) => error);
    if (typeof result !== "string") expect(result).toMatchObject({ name: "SemgateError", location: { file: "text" } });
  });
  await fc.assert(property, { seed: 7, numRuns: 1000 });
});
