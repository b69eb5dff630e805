import { describeLocation } from "../../findings/finding.js";
import type { Problem } from "../../live/tally/problem.js";
import { filteredSection } from "../html/filters.js";
import { STANDING_TONES } from "../html/findings.js";
import { badge, message } from "../html/page.js";
import { type Content, type Markup, markup } from "../markup.js";
import { describeExcuse, groupByRule, STANDINGS, standingOf } from "../verdict.js";
import { withCommas } from "./numbers.js";
import { describeExample } from "./outcome.js";
import { groupByScope, NO_SCOPE, type ScopeGroup } from "./scopes.js";

export const PROBLEM_STYLE = `
.scope { scroll-margin-top: 3.5rem }
.scope > h3 { margin: 1.4rem 0 .4rem }
.scope > h3 code { font-size: 1em; font-weight: 700 }
.scope:not(:has([data-item]:not([hidden]))) { display: none }
.problem { margin: .3rem 0; padding: .35rem .8rem; contain-intrinsic-size: auto 4rem }
.problem p { margin: .15rem 0 }
.overview { background: var(--card) }
.overview :is(th, td):not(:first-child) { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap }
.overview td.bad { color: var(--tone); font-weight: 600 }
`;

const scopeTitle = ({ scope, version }: ScopeGroup): Markup =>
  scope === undefined ? markup`${NO_SCOPE}` : markup`<code>${scope}</code> <span class="muted">${version}</span>`;

function problemCard(problem: Problem, explained: ReadonlySet<string>): Markup {
  const { id, level, count, help, location, example, scope, subject, waiver } = problem;
  const standing = standingOf(problem);
  const tone = STANDING_TONES[standing];
  const rule = explained.has(id) ? markup`<a href="#rule-${id}"><code>${id}</code></a>` : markup`<code>${id}</code>`;
  const seen = describeExample({ ...problem, example: { ...example, location: undefined } });
  const place = [example && `${withCommas(count)}×`, location && describeLocation(location)]
    .filter(Boolean)
    .join(" · ");
  return markup`<article class="card problem ${tone}" data-item data-level="${standing}" data-rule="${id}" data-kind="${subject.kind}" data-scope="${scope ?? NO_SCOPE}">
<header>${badge(standing, tone)} ${rule} <code class="place">${place}</code></header>
<p>${message(problem.message)}${seen && markup` <span class="muted">Seen: ${message(seen)}</span>`}</p>
${help && markup`<p><b>Help:</b> ${message(help)}</p>`}
${waiver && markup`<p class="muted">${level}, ${message(describeExcuse(waiver))}</p>`}</article>\n`;
}

function overview(groups: readonly ScopeGroup[]): Markup {
  const cell = (count: number, index: number) =>
    markup`<td${index === 0 && count > 0 && markup` class="bad"`}>${count > 0 && withCommas(count)}</td>`;
  const rows = groups.map(
    (group, index) =>
      markup`<tr><td><a href="#scope-${index}">${scopeTitle(group)}</a></td>${group.counts.map(cell)}</tr>`,
  );
  const heads = STANDINGS.map((standing) => markup`<th>${standing}</th>`);
  return markup`<section id="scopes"><h2>Problems by instrumentation scope</h2>
<table class="overview"><thead><tr><th>scope</th>${heads}</tr></thead><tbody>${rows}</tbody></table></section>`;
}

/** By scope, and there the most severe first. The ids in `explained` link to the section of rules. */
export function problemsSection(problems: readonly Problem[], explained: ReadonlySet<string>): Content {
  if (problems.length === 0) return undefined;
  const groups = groupByScope(problems);
  const hasScopes = groups.some(({ scope }) => scope !== undefined);
  const facets = [
    { name: "level", label: "Level", values: problems.map(standingOf), tones: STANDING_TONES },
    { name: "scope", label: "All scopes", values: problems.map(({ scope }) => scope ?? NO_SCOPE) },
    { name: "rule", label: "All rules", values: problems.map(({ id }) => id) },
    { name: "kind", label: "All kinds", values: problems.map(({ subject }) => subject.kind) },
  ];
  const lists = groups.map((group, index) => {
    const cards = groupByRule(group.problems).map(({ findings }) =>
      (findings as Problem[]).map((problem) => problemCard(problem, explained)),
    );
    return markup`<div class="scope" id="scope-${index}">${hasScopes && markup`<h3>${scopeTitle(group)}</h3>`}${cards}</div>`;
  });
  return [hasScopes && overview(groups), filteredSection("findings", "Findings", facets, lists)];
}
