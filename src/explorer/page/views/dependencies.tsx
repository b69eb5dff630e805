import { counted } from "../../../findings/wording.js";
import type { Index, Link } from "../../site/model.js";
import { grouped } from "../catalogue.js";
import { useCatalogue } from "../hooks.js";
import { Section } from "../parts/controls.js";
import { Graph, type GraphNode } from "../parts/graph.js";
import { browseLink, go, linkTo } from "../route.js";

const MOST_NEIGHBOURS = 12;

/** Each registry stands one column to the right of the farthest that uses it. */
function registryColumns({ sources, dependencies, entries }: Index): GraphNode[][] {
  const depths: number[] = sources.map((_, place) => (place === 0 ? 0 : 1));
  for (const _ of sources) {
    for (const { from, to } of dependencies) depths[to] = Math.max(depths[to] ?? 0, (depths[from] ?? 0) + 1);
  }
  const bySource = grouped(entries, ({ source }) => source ?? sources[0]?.url ?? "");
  const nodes = sources.map(({ name, version, url }, place): GraphNode => {
    const detail = [version, counted(bySource.get(url)?.length ?? 0, "definition")].filter(Boolean).join(" · ");
    return { id: String(place), title: name, detail, link: browseLink({ source: name }), isMain: place === 0 };
  });
  return [...new Set(depths)].sort((a, b) => a - b).map((depth) => nodes.filter((_, place) => depths[place] === depth));
}

function Neighbours({ chosen }: { chosen: string }) {
  const { borrowings } = useCatalogue().index;
  const touching = grouped(
    borrowings.flatMap(({ from, to }) => [from, to]),
    (name) => name,
  );
  const names = [...touching.keys()].sort();
  const balance = (name: string) =>
    Math.min(...(["from", "to"] as const).map((end) => borrowings.filter((link) => link[end] === name).length));
  const busiest = [...touching]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 20)
    .map(([name]) => name);
  const name = touching.has(chosen) ? chosen : (busiest.sort((a, b) => balance(b) - balance(a))[0] ?? "");
  const side = (near: "from" | "to") =>
    borrowings.filter((link) => link[near] === name).sort((a, b) => b.count - a.count);
  const [users, used] = [side("to"), side("from")];
  const link = (namespace: string) => linkTo({ kind: "dependencies", name: namespace });
  const node = (id: string, title: string, detail: string): GraphNode => ({ id, title, detail, link: link(title) });
  const edges: Link<string>[] = [
    ...users.map(({ from, count }) => ({ from: `user ${from}`, to: "main", count })),
    ...used.map(({ to, count }) => ({ from: "main", to: `used ${to}`, count })),
  ];
  const columns = [
    users
      .slice(0, MOST_NEIGHBOURS)
      .map(({ from, count }) => node(`user ${from}`, from, `uses ${counted(count, "attribute")}`)),
    [
      {
        id: "main",
        title: name,
        detail: `lends to ${users.length}, takes from ${used.length}`,
        link: browseLink({ namespace: name }),
        isMain: true,
      },
    ],
    used
      .slice(0, MOST_NEIGHBOURS)
      .map(({ to, count }) => node(`used ${to}`, to, `lends ${counted(count, "attribute")}`)),
  ];
  return (
    <Section title="Between namespaces">
      <p class="line">
        <label>
          Around{" "}
          <select
            aria-label="Namespace"
            value={name}
            onChange={({ currentTarget }) => go(link(currentTarget.value), { replace: true })}
          >
            {names.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <span class="muted">An arrow counts the attributes that the signals of one namespace take from another.</span>
        {Math.max(users.length, used.length) > MOST_NEIGHBOURS && (
          <span class="muted">The first {MOST_NEIGHBOURS} on each side are drawn.</span>
        )}
      </p>
      <Graph label={`The neighbours of ${name}`} columns={columns.filter(({ length }) => length > 0)} edges={edges} />
    </Section>
  );
}

export function Dependencies({ namespace }: { namespace: string }) {
  const { index } = useCatalogue();
  const edges = index.dependencies.map(({ from, to, count }) => ({ from: String(from), to: String(to), count }));
  return (
    <>
      <h1>Dependencies</h1>
      <Section title="Between registries">
        <p>
          {edges.length > 0
            ? "An arrow counts the definitions that one registry takes from another."
            : "This registry depends on no other."}
        </p>
        {edges.length > 0 && <Graph label="The registries" columns={registryColumns(index)} edges={edges} />}
      </Section>
      {index.borrowings.length > 0 && <Neighbours chosen={namespace} />}
    </>
  );
}
