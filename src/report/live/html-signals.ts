import type { Coverage, SignalCoverage, UnmatchedSpans } from "../../live/coverage/coverage.js";
import { filteredSection, type Tone } from "../html/filters.js";
import { message } from "../html/page.js";
import { type Content, type Markup, markup } from "../markup.js";
import { countOf, withCommas } from "./numbers.js";
import { attributeShare, cameAmong, describeCandidates } from "./signal-coverage.js";

const STATE_TONES: Readonly<Record<string, Tone>> = { missing: "bad", came: "good", unseen: "quiet" };

/** Most of a large registry is of no concern to one service, so beyond this only expected signals are listed unseen. */
const MAX_UNSEEN = 40;

export const SIGNAL_STYLE = `
.signal > summary { grid-template-columns: 1em minmax(8rem, 26rem) 1fr 5rem 8.5rem }
.unmatched :is(th, td):nth-child(n+2) { text-align: left; white-space: normal }
.unmatched :is(th, td):first-child { width: 4rem; text-align: right }
@media (max-width: 640px) { .signal > summary { grid-template-columns: 1em 1fr 2rem 3rem 5rem }
  .signal > summary > :last-child { white-space: normal } }
`;

const stateOf = ({ count, expected }: SignalCoverage): string => (count > 0 ? "came" : expected ? "missing" : "unseen");

function attributeLists({ attributes = {}, count: all }: SignalCoverage): Content {
  return ["required", "conditionally_required", "recommended", "opt_in"].map((level) => {
    const items = Object.entries(attributes)
      .filter(([, attribute]) => attribute.level === level)
      .map(([name, { count }]) =>
        count > 0
          ? markup`<li class="good"><code>${name}</code> <small>${withCommas(count)} of ${withCommas(all)}</small></li>`
          : markup`<li title="Not seen"><code>${name}</code></li>`,
      );
    return items.length > 0 && markup`<span class="muted">${level.replace("_", " ")}</span><ul>${items}</ul>`;
  });
}

function signalRow(signal: SignalCoverage): Markup {
  const { kind, name, count } = signal;
  const state = stateOf(signal);
  const { seen, all } = attributeShare(signal);
  const share = count === 0 ? 0 : Math.round((100 * (all === 0 ? 1 : seen)) / (all || 1));
  const remark = count > 0 ? `${seen} of ${countOf(all, "attribute")}` : "never came";
  return markup`<details class="namespace signal ${STATE_TONES[state]}" data-item data-state="${state}" data-kind="${kind}"><summary>
<span><code>${name}</code> <span class="muted">${kind}</span></span><span class="bar"><span style="width:${share}%"></span></span>
<b>${withCommas(count)}&times;</b><span class="muted">${remark}</span></summary><div>${attributeLists(signal)}</div></details>\n`;
}

export function signalsSection({ signals }: Coverage): Content {
  const unseen = signals.length - cameAmong(signals).length;
  const states = Object.keys(STATE_TONES).filter((state) => state !== "unseen" || unseen <= MAX_UNSEEN);
  const shown = states.flatMap((state) => signals.filter((signal) => stateOf(signal) === state));
  if (shown.length === 0) return undefined;
  const facets = [
    { name: "state", label: "State", values: shown.map(stateOf), tones: STATE_TONES },
    { name: "kind", label: "All kinds", values: shown.map(({ kind }) => kind) },
  ];
  const rest = signals.length - shown.length;
  const more =
    rest > 0 && markup`<p class="muted">${countOf(rest, "other signal")} did not come and were not expected.</p>`;
  return filteredSection("signals", "Coverage by signal", facets, [shown.map(signalRow), more]);
}

function unmatchedRow(spans: UnmatchedSpans): Markup {
  const { count, name, kind, scope } = spans;
  const candidates = describeCandidates(spans);
  return markup`<tr><td>${withCommas(count)}&times;</td><td><code>${name}</code> ${candidates && markup`<span class="muted">${message(candidates)}</span>`}</td>
<td>${kind}</td><td>${scope && markup`<code>${scope}</code>`}</td></tr>`;
}

export function unmatchedSection({ unmatched_spans, unlisted_spans }: Coverage): Content {
  if (unmatched_spans.length === 0) return undefined;
  const more =
    unlisted_spans > 0 &&
    markup`<p class="muted">The names of ${countOf(unlisted_spans, "more span")} are beyond the report's limit.</p>`;
  return markup`<section id="unmatched"><h2>Spans without a definition</h2>
<p class="muted">The attributes that they carry were checked. A matcher tells semgate which definition such a span follows.</p>
<table class="overview unmatched"><thead><tr><th>count</th><th>name</th><th>kind</th><th>scope</th></tr></thead>
<tbody>${unmatched_spans.map(unmatchedRow)}</tbody></table>${more}</section>`;
}
