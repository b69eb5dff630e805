// Each expected value is what Weaver 0.25.1 gives, and what OPA's compiled code alone does not.
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluator, policiesOf } from "./support.js";

test("array comprehensions and `concat` visit sets and objects in order", async () => {
  const result = await evaluator(`names := {name | some name in input.names}
    lengths := {name: count(name) | some name in names}
    result := [[name | some name in names], [name | names[name]], [lengths[_] | true; lengths[""]], [n | n := lengths[_]],
      concat(" ", names), [name | some name in input.names], [[a, b] | some a in {2, 1}; some b in {"y", "x"}]]`);
  const names = ["pear", "fig", "banana", "kiwi", "apple", "lime", "date", "elderberry", "cherry"];
  const sorted = names.toSorted();
  const pairs = [
    [1, "x"],
    [1, "y"],
    [2, "x"],
    [2, "y"],
  ];
  expect(result({ names })).toEqual([
    sorted,
    sorted,
    [],
    sorted.map((name) => name.length),
    sorted.join(" "),
    names,
    pairs,
  ]);
});

test("`not` holds when an operand is undefined, and a loop inside it is tried for each value", async () => {
  const result = await evaluator(`result contains "call" if not startswith(input.absent, "a")
    result contains "member" if not input.absent in {1}
    result contains "some other" if not input.values[_] == 1
    result contains "never" if not input.ones[_] == 1
    result contains index if not input.values[index] == 1`);
  expect(result({ values: [1, 2], ones: [1, 1] })).toEqual([1, "call", "member", "some other"]);
});

test("what only OPA's compiler objects to is accepted", async () => {
  const result = await evaluator(`limits := {"a": 1}
    sum := sum([1, 2])
    unused if never_defined(1)
    result contains "missing key" if not limits.b
    result contains "other type" if lower("A") != 1
    result contains "unused variable" if { some index; sum == 3 }
    result contains object.get(data, "absent", "all of data")`);
  expect(result()).toEqual(["all of data", "missing key", "other type", "unused variable"]);
});

test("files of Rego v0 and v1 work together", async () => {
  const policies = await policiesOf({
    "old.rego": `package after_resolution
      import data.shared as lib
      deny[lib.finding(id)] { re_match("^o", "old"); id = "old" } { id := size(0) }
      size(n) = "large" { n > 9 } else = "small"`,
    "new.rego": "package after_resolution\nimport rego.v1\ndeny contains data.shared.finding(size(10))\n".replaceAll(
      "\n",
      "\r\n",
    ),
    "lib/shared.rego": '\uFEFFpackage shared\nfinding(id) := {"id": id, "level": "violation", "message": id}',
    ".hidden/broken.rego": "not rego",
  });
  expect(policies.evaluateEach("after_resolution", [{}])[0].map(({ id }) => id)).toEqual(["large", "old", "small"]);
});

test("a loop over pairs finds the same with an index as without", async () => {
  const rego = `rows := {row | some row in input.rows}
    result.equal := {[i, j] | some i, a in input.rows; some j, b in input.rows; i != j; a.kind == b.kind; b.name == a.name}
    result.prefix := {[a.name, other] | some a in rows; start := concat("", [a.name, "."]); some b in rows; not b.kind == 1; other := b.name; startswith(other, start)}
    result.constant := {[a.name, found] | some a in input.rows; key := replace(a.name, ".", "_"); found := [b.name | b := rows[_]; replace(b.name, ".", "_") == key]}
    result.nested := [[a.name, kind] | a := input.rows[_]; some b in input.rows; some kind in b.kinds; kind = a.kind]`;
  const [indexed, plain] = [await evaluator(rego), await evaluator(rego, { unindexed: true })];
  const name = fc
    .array(fc.constantFrom("a", ".", "_", "é", "shop.cart"), { maxLength: 4 })
    .map((parts) => parts.join(""));
  const kind = fc.constantFrom(1, "1", null, false, [1], { a: 1 });
  const row = fc.record({ name, kind, kinds: fc.array(kind, { maxLength: 2 }) }, { requiredKeys: ["name"] });
  const agree = fc.property(fc.array(row, { maxLength: 14, size: "max" }), (rows) => {
    expect(indexed({ rows })).toEqual(plain({ rows }));
  });
  fc.assert(agree, { seed: 3, numRuns: 150 });
  expect(indexed({ rows: [{ name: "a" }, { name: "a.b" }] }).prefix).toEqual([["a", "a.b"]]);
});

test("an index keeps a search for collisions within a memory that pairs would overrun", async () => {
  const rego = "result := count({a | some a in input.names; some b in input.names; a != b; lower(b) == a})";
  const result = await evaluator(rego, { limits: { memoryMib: 32 } });
  expect(result({ names: [...Array.from({ length: 5000 }, (_, index) => `n${index}`), "N7"] })).toBe(1);
});
