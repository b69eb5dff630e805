import type { Location } from "../../findings/finding.js";
import type { Rule } from "../../verdict/rules.js";
import { beneathTitle, ungrouped } from "../causes.js";
import { excerptOf } from "../code-frame.js";
import { type Content, type Markup, markup } from "../markup.js";
import type { ShownFinding } from "../outcome.js";
import { placeOf } from "../shown-finding.js";
import { describeExcuse, groupByRule, type Standing, standingOf } from "../verdict.js";
import { filteredSection, type Tone } from "./filters.js";
import { badge, message } from "./page.js";

export const STANDING_TONES: Readonly<Record<Standing, Tone>> = {
  violation: "bad",
  improvement: "warn",
  information: "info",
  waived: "quiet",
};

function frame(location: Location | undefined): Content {
  const excerpt = location && excerptOf(location);
  if (!excerpt) return undefined;
  const { before, marked, after } = excerpt;
  return markup`<pre><span class="number">${location.line}</span>${before}<mark>${marked}</mark>${after}</pre>`;
}

const OPEN_UP_TO = 5;

const ruleLink = (id: string, explained: ReadonlySet<string>): Markup =>
  explained.has(id) ? markup`<a href="#rule-${id}"><code>${id}</code></a>` : markup`<code>${id}</code>`;

function beneathList(finding: ShownFinding, explained: ReadonlySet<string>): Content {
  const rows = finding.beneath?.map(
    (each) =>
      markup`<li>${message(each.message)} <span class="muted">${ruleLink(each.id, explained)} <code>${placeOf(each)}</code></span></li>`,
  );
  if (!rows) return undefined;
  return markup`<details${rows.length <= OPEN_UP_TO && " open"}><summary>${beneathTitle(finding)}</summary><ul>${rows}</ul></details>`;
}

function findingCard(finding: ShownFinding, explained: ReadonlySet<string>): Markup {
  const { id, help, location, subject, waiver } = finding;
  const standing = standingOf(finding);
  const tone = STANDING_TONES[standing];
  return markup`<article class="card ${tone}" data-item data-level="${standing}" data-rule="${id}" data-kind="${subject.kind}">
<header>${badge(standing, tone)} ${ruleLink(id, explained)} <code class="place">${placeOf(finding)}</code></header>
<p>${message(finding.message)}</p>${frame(location)}${help && markup`<p><b>Help:</b> ${message(help)}</p>`}
${waiver && markup`<p class="muted">${finding.level}, ${message(describeExcuse(waiver))}</p>`}${beneathList(finding, explained)}</article>\n`;
}

/** The findings, the most severe first. The id of each of `rules` links to `rulesSection`. */
export function findingsSection(findings: readonly ShownFinding[], rules: readonly Rule[]): Content {
  if (findings.length === 0) return undefined;
  const explained = new Set(rules.map(({ id }) => id));
  const facets = [
    { name: "level", label: "Level", values: findings.map(standingOf), tones: STANDING_TONES },
    { name: "rule", label: "All rules", values: findings.map(({ id }) => id) },
    { name: "kind", label: "All kinds", values: findings.map(({ subject }) => subject.kind) },
  ];
  const cards = groupByRule(findings).map((group) => group.findings.map((finding) => findingCard(finding, explained)));
  return filteredSection("findings", "Findings", facets, cards);
}

function ruleCard({ id, title, description, avoid, prefer }: Rule): Markup {
  const example = (name: string, tone: Tone, yaml?: string): Content =>
    yaml && markup`<div>${badge(name, tone)}<pre>${yaml.trimEnd()}</pre></div>`;
  const paragraphs = description.split(/\n\s*\n/).map((paragraph) => markup`<p>${message(paragraph)}</p>`);
  return markup`<article class="card" id="rule-${id}"><h3><code>${id}</code></h3><p><b>${message(title)}</b></p>${paragraphs}
<div class="pair">${example("Avoid", "bad", avoid)}${example("Prefer", "good", prefer)}</div></article>\n`;
}

/** Why each rule that found something exists. */
export function rulesSection(findings: readonly ShownFinding[], rules: readonly Rule[]): Content {
  const ids = new Set(ungrouped(findings).map(({ id }) => id));
  const cards = rules.filter(({ id }) => ids.has(id)).map(ruleCard);
  return cards.length > 0 && markup`<section id="rules"><h2>Rules</h2>\n${cards}</section>`;
}
