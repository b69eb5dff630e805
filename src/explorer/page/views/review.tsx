// The whole of the gate's report, and the whole of the diff.
import { useState } from "preact/hooks";
import { ACTIONS, type Change, type Comparison } from "../../../diff/change.js";
import { LEVELS } from "../../../findings/finding.js";
import { groupByCause } from "../../../report/causes.js";
import type { ShownFinding } from "../../../report/shown-finding.js";
import { grouped } from "../catalogue.js";
import { useCatalogue } from "../hooks.js";
import { Empty, number, Paged } from "../parts/controls.js";
import { ChangeCard, FindingCard } from "../parts/remarks.js";

/** Buttons that choose one group of a list. Gives them, and the items that they leave. */
function useGroups<Item>(items: readonly Item[], groupOf: (item: Item) => string) {
  const [chosen, choose] = useState("");
  const groups = new Map([["", items], ...grouped(items, groupOf)]);
  const buttons = (
    <div class="chips">
      {Array.from(groups, ([name, members]) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === (groups.has(chosen) ? chosen : "")}
          onClick={() => choose(name)}
        >
          {name || "All"} <span class="count">{number(members.length)}</span>
        </button>
      ))}
    </div>
  );
  return { buttons: items.length > 0 && buttons, shown: groups.get(chosen) ?? items, chosen };
}

export function Findings() {
  const { passed, findings, summary } = useCatalogue().review.report;
  const weight = ({ level, waiver }: ShownFinding): number => (waiver ? -1 : LEVELS.indexOf(level));
  const gravestFirst = groupByCause(findings).sort((a, b) => weight(b) - weight(a));
  const { buttons, shown, chosen } = useGroups(gravestFirst, ({ id, waiver }) => (waiver ? "waived" : id));
  const bump = summary.version?.needed_bump;
  return (
    <>
      <h1>
        The gate <span class={passed ? "good" : "bad"}>{passed ? "passes" : "fails"}</span>
      </h1>
      <p class="lead">
        {summary.baseline
          ? `The registry is compared with ${summary.baseline}.`
          : "There is no baseline, so changes are not judged."}{" "}
        {bump && bump !== "none" && `Its changes need a ${bump} version bump.`}
      </p>
      {buttons || <Empty>There are no findings.</Empty>}
      <Paged key={chosen} items={shown}>
        {(finding) => <FindingCard finding={finding} names />}
      </Paged>
    </>
  );
}

export function Changes({ diff: { baseline, changes, summary } }: { diff: Comparison }) {
  const weight = ({ breaking, action }: Change): number => (breaking ? 1 : -ACTIONS.indexOf(action));
  const gravestFirst = [...changes].sort((a, b) => weight(b) - weight(a));
  const { buttons, shown, chosen } = useGroups(gravestFirst, ({ breaking, action }) =>
    breaking ? "breaking" : action,
  );
  return (
    <>
      <h1>Changes since {baseline.version ?? baseline.location}</h1>
      <p class="lead">
        The baseline is {baseline.location}.{" "}
        {summary.breaking > 0 ? `Breaking changes: ${number(summary.breaking)}.` : "Nothing breaks."}
      </p>
      {buttons || <Empty>Nothing has changed.</Empty>}
      <Paged key={chosen} items={shown}>
        {(change) => <ChangeCard change={change} names />}
      </Paged>
    </>
  );
}
