import { useMemo } from "preact/hooks";
import type { Entry } from "../../site/model.js";
import { filtered } from "../filtering.js";
import { useCatalogue } from "../hooks.js";
import { browseLink, type Filters, go } from "../route.js";
import { inWords } from "./labels.js";
import { Tree } from "./tree.js";

type Options = readonly (readonly [value: string, label: string])[];

const STABILITIES = ["stable", "release_candidate", "beta", "alpha", "development"];

type SidebarProps = { filters: Filters; found: readonly Entry[]; current?: string };

export function Sidebar({ filters, found, current }: SidebarProps) {
  const catalogue = useCatalogue();
  const { index, review } = catalogue;
  const everywhere = { ...filters, namespace: undefined };
  const entries = useMemo(() => filtered(catalogue, found, everywhere), [found, browseLink(everywhere)]);
  const stabilities = useMemo(
    () => STABILITIES.filter((each) => index.entries.some(({ stability }) => stability === each)),
    [index],
  );
  const sources = [...new Set(index.sources.map(({ name }) => name))];
  const marks: Options = [
    ["findings", "Has findings"],
    ...(review.diff ? ([["changed", "Changed"]] as const) : []),
    ...(review.coverage
      ? ([
          ["seen", "Seen live"],
          ["unseen", "Not seen live"],
        ] as const)
      : []),
  ];

  const select = (name: keyof Filters, label: string, options: Options) => (
    <label>
      <span>{label}</span>
      <select
        class={filters[name] && "chosen"}
        value={filters[name] ?? ""}
        onChange={({ currentTarget }) => go(browseLink({ ...filters, [name]: currentTarget.value }))}
      >
        <option value="">Any</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );

  return (
    <aside id="sidebar" aria-label="Filters and namespaces">
      <div class="selects">
        {select(
          "stability",
          "Stability",
          stabilities.map((each) => [each, inWords(each).replace(/^./, (first) => first.toUpperCase())]),
        )}
        {select("deprecated", "Deprecation", [
          ["hide", "Current"],
          ["only", "Deprecated"],
        ])}
        {sources.length > 1 &&
          select(
            "source",
            "Registry",
            sources.map((name) => [name, name]),
          )}
        {select("review", "Review", marks)}
      </div>
      <h2>Namespaces</h2>
      <Tree entries={entries} current={current} linkFor={(namespace) => browseLink({ ...filters, namespace })} />
    </aside>
  );
}
