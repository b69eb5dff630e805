import { COVERED_KINDS, type Statistics } from "../../live/tally/statistics.js";
import { filteredSection, type Tone } from "../html/filters.js";
import { type Content, type Markup, markup } from "../markup.js";
import { type Coverable, coverageByNamespace, type NamespaceCoverage, percentage, seenAmong } from "./coverage.js";
import { withCommas } from "./numbers.js";

const STATE_TONES: Readonly<Record<string, Tone>> = { complete: "good", partial: "info", unseen: "quiet" };

export const COVERAGE_STYLE = `
.namespace { border-bottom: 1px solid var(--line); background: var(--card) }
.namespace > summary { display: grid; grid-template-columns: 1em minmax(6rem, 16rem) 1fr 3.5rem 6rem; gap: .7rem;
  align-items: center; padding: .4rem .8rem; color: inherit; font-size: inherit; font-variant-numeric: tabular-nums }
.namespace > summary::before { content: "▸"; color: var(--muted) }
.namespace[open] > summary::before { content: "▾" }
.namespace > summary > :nth-child(n+3) { text-align: right; white-space: nowrap }
.bar { height: .6rem; border-radius: 1rem; background: var(--sunken); overflow: hidden }
.bar > span { display: block; height: 100%; background: var(--tone) }
.namespace > div { padding: .2rem .8rem .7rem 2.5rem }
.namespace ul { display: flex; flex-wrap: wrap; gap: .3rem; margin: .2rem 0 .5rem; padding: 0; list-style: none }
.namespace li { padding: .05rem .5rem; border: 1px dashed var(--line); border-radius: 6px; color: var(--muted) }
.namespace li.good { border: 1px solid transparent; background: var(--wash); color: var(--tone) }
.namespace li code { padding: 0; background: none }
@media (max-width: 640px) { .namespace > summary { grid-template-columns: 1em 1fr 3rem 3rem 4.5rem; gap: .4rem } }
`;

function stateOf({ members }: NamespaceCoverage): string {
  const seen = seenAmong(members);
  return seen === 0 ? "unseen" : seen === members.length ? "complete" : "partial";
}

function memberList(kind: Coverable["kind"], members: readonly Coverable[]): Content {
  const items = members
    .filter((member) => member.kind === kind)
    .map(({ name, count }) =>
      count > 0
        ? markup`<li class="good"><code>${name}</code> <small>${withCommas(count)}&times;</small></li>`
        : markup`<li title="Not seen"><code>${name}</code></li>`,
    );
  return items.length > 0 && markup`<span class="muted">${kind}</span><ul>${items}</ul>`;
}

function namespaceRow(group: NamespaceCoverage): Markup {
  const { namespace, members } = group;
  const state = stateOf(group);
  const share = percentage(seenAmong(members), members.length);
  return markup`<details class="namespace ${STATE_TONES[state]}" data-item data-state="${state}"><summary>
<code>${namespace || "(no namespace)"}</code><span class="bar"><span style="width:${share}"></span></span>
<b>${share}</b><span class="muted">${seenAmong(members)} of ${members.length}</span></summary>
<div>${COVERED_KINDS.map((kind) => memberList(kind, members))}</div></details>\n`;
}

/** The namespaces that telemetry touched come first, since most of a large registry is of no concern to one service. */
export function coverageSection(statistics: Statistics): Markup {
  const isUnseen = (group: NamespaceCoverage): number => Number(stateOf(group) === "unseen");
  const groups = coverageByNamespace(statistics).sort((a, b) => isUnseen(a) - isUnseen(b));
  const facet = { name: "state", label: "State", values: groups.map(stateOf), tones: STATE_TONES };
  return filteredSection("coverage", "Coverage by namespace", [facet], groups.map(namespaceRow));
}
