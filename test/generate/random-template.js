// Templates made at random from few names, so that scopes, macros and includes keep meeting each other.
import fc from "fast-check";

const pick = (words) => fc.constantFrom(...words.split(" "));

/** Fills each gap of the text with a value of its arbitrary. */
const form = (texts, ...gaps) =>
  fc.tuple(...gaps).map((values) => texts.map((text, index) => text + (values[index] ?? "")).join(""));

const NAME = pick("a b c");
const MACRO = pick("m n");
const FILTER = pick(
  `upper title trim string list first last length bool tojson sort sort(reverse=true) unique|list join join("-") min max
  default("d") default(value=[]) default(1,true) d(default_value=2) join(d=",") replace("a","b") indent(2,true) int
  batch(2,fill_with=0) select("odd") map("string") dictsort items|list pprint e sum attr("k")
  map(attribute="k",default=0) unique(true) sort(false) tojson(indent=1) slice(2) groupby("k") reject lines`.replace(
    /\s+/g,
    " ",
  ),
);
const TEST = pick("defined undefined none string number sequence mapping iterable odd eq(1) in([1,2]) eq(other=1)");

const { expression } = fc.letrec((tie) => {
  const inner = tie("expression");
  const literal = pick(`0 1 2 7 "a" "B" "<x>" "" none true false [] [2,1] ["b","A"] {"k":1} rows missing`);
  return {
    expression: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.oneof(NAME, NAME, literal), weight: 8 },
      form`(${inner} ${pick("~ ~ == != < or in +")} ${inner})`,
      form`(${NAME} and ${inner})`,
      form`(${inner} if ${inner} else ${inner})`,
      form`(${inner}|${FILTER})`,
      form`(${inner}|${FILTER})`,
      form`(${inner} is ${TEST})`,
      form`[${inner}, ${inner}]`,
      form`(${NAME}${pick(".k [0] [-1] [1:] [:1]")})`,
      form`${MACRO}(${fc.oneof(fc.constant(""), inner, form`b=${inner}`)})`,
    ),
  };
});

/** `extras` gives further tags, from the arbitraries of a body and of an expression. */
function bodies(extras) {
  return fc.letrec((tie) => {
    const body = tie("body");
    const items = fc.oneof(pick("[1,2] rows range(3) [] 'ab'"), expression);
    const loopMember = pick("index first last length depth previtem revindex0");
    return {
      body: fc.array(tie("tag"), { minLength: 1, maxLength: 3 }).map((tags) => tags.join("")),
      tag: fc.oneof(
        { maxDepth: 2 },
        { arbitrary: form`{{ ${expression} }}`, weight: 5 },
        { arbitrary: form`{% set ${NAME} = ${expression} %}`, weight: 3 },
        fc.constantFrom(".", " \n", "\n  ", "{# note #}", "{#- note -#}", "{% raw %} {{ {% endraw %}"),
        form`{%${pick(" - +")} if ${expression} ${pick(" - +")}%}${body}{% else %}${body}{% endif %}`,
        form`{% for ${NAME} in ${items} %}{{ loop.${loopMember} }}${body}{% else %}${body}{% endfor %}`,
        form`{% for ${NAME} in ${items} if ${expression} %}${body}{% endfor %}`,
        form`{% with ${NAME} = ${expression} %}${body}{% endwith %}`,
        form`{% set ${NAME} %}${body}{% endset %}`,
        form`{% filter ${FILTER} %}${body}{% endfilter %}`,
        form`{% autoescape true %}${body}{% endautoescape %}`,
        form`{% macro n(${pick("a a,b=a b=c")}) %}${body}{% endmacro %}`,
        form`{% call ${pick("wrap() wrap() m()")} %}${body}{% endcall %}`,
        ...extras(body, expression),
      ),
    };
  }).body;
}

const PRELUDE = "{% macro m(a, b=5) %}m{{ a }}{{ b }}{{ c }}{% endmacro %}{% macro n(b) %}n{{ a }}{% endmacro %}";
const WRAP = "{% macro wrap() %}({{ caller() }}){% endmacro %}";

const imports = () => [
  fc.constantFrom('{% include "part" %}', '{% from "part" import n, a as b %}', '{% import "part" as p %}{{ p.a }}'),
];

export const CONTEXT = { b: "given", rows: [{ k: 2 }, { k: 1 }, { j: "x" }] };

/** A template, the `part` that it may include, and settings for white space. */
export const randomTemplate = (extras = () => []) =>
  fc.record({
    template: bodies((...parts) => [...imports(), ...extras(...parts)]).map(
      (body) => `${PRELUDE}${WRAP}${body}{{ [a, b, c] }}{{ n() }}`,
    ),
    part: bodies(() => []),
    syntax: fc.record({ trim_blocks: fc.boolean(), lstrip_blocks: fc.boolean() }),
  });
