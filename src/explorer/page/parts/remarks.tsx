// One finding or one change, wherever it is listed.
import { diffWordsWithSpace } from "diff";
import type { Change } from "../../../diff/change.js";
import type { Location } from "../../../findings/finding.js";
import { shortened } from "../../../findings/wording.js";
import type { Json } from "../../../json/value.js";
import { beneathTitle } from "../../../report/causes.js";
import type { ShownFinding } from "../../../report/shown-finding.js";
import { Copy, number, Paged } from "./controls.js";
import { Badge, LEVEL_TONES, Reference } from "./labels.js";
import { Sentence } from "./markdown.js";

const MAX_VALUE_CHARACTERS = 8000;
const MAX_EDITS = 200;

export function FileLine({ location: { file, line, snippet }, shows = true }: { location: Location; shows?: boolean }) {
  return (
    <div class="place">
      <div class="line">
        <code>{`${file}:${line}`}</code>
        <Copy text={`${file}:${line}`} what="the file and line" />
      </div>
      {shows && snippet && <pre>{snippet.trim()}</pre>}
    </div>
  );
}

type FindingProps = { finding: ShownFinding & { readonly count?: number }; names?: boolean };

export function FindingCard({ finding, names = false }: FindingProps) {
  const { id, level, message, help, location, waiver, subject, count, beneath } = finding;
  const tone = waiver ? "quiet" : LEVEL_TONES[level];
  return (
    <li class={`remark ${tone}`}>
      <div class="line">
        <Badge tone={tone}>{waiver ? (waiver.kind === "waiver" ? "waived" : "accepted") : level}</Badge>
        {names && subject.kind !== "file" && <Reference {...subject} />}
        {count !== undefined && <span class="muted">{number(count)}×</span>}
        <code class="rule">{id}</code>
      </div>
      <p>
        <Sentence text={message} />
      </p>
      {(waiver || help) && (
        <p class="muted">
          <Sentence text={waiver?.reason ?? help ?? ""} />
        </p>
      )}
      {location && <FileLine location={location} />}
      {beneath && (
        <details>
          <summary>{beneathTitle(finding)}</summary>
          <Paged class="rows" items={beneath} step={25}>
            {(other) => (
              <li>
                <Reference {...other.subject} /> <Sentence text={other.message} />
              </li>
            )}
          </Paged>
        </details>
      )}
    </li>
  );
}

const shown = (value: Json | undefined): string =>
  value === undefined || value === null
    ? "(none)"
    : shortened(typeof value === "string" ? value.trim() : JSON.stringify(value), MAX_VALUE_CHARACTERS);

/** The words that differ are marked. */
function Sides({ before, after }: { before: string; after: string }) {
  const runs = diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return (
    <div class="sides">
      <div class="bad">{runs.map(({ value, added, removed }) => !added && (removed ? <del>{value}</del> : value))}</div>
      <div class="good">
        {runs.map(({ value, added, removed }) => !removed && (added ? <ins>{value}</ins> : value))}
      </div>
    </div>
  );
}

export function ChangeCard({ change, names = false }: { change: Change; names?: boolean }) {
  const { action, breaking, message, subject, field, before, after } = change;
  const isTold = (value?: Json): boolean =>
    value === undefined || value === null || message.includes(`\`${shown(value)}\``);
  const tone = breaking ? "bad" : action === "added" ? "good" : action === "reworded" ? "quiet" : "info";
  return (
    <li class={`remark ${tone}`}>
      <div>
        <Badge tone={tone}>{breaking ? "breaking" : action}</Badge>{" "}
        <Sentence text={message} subject={names ? subject : undefined} />
      </div>
      {field !== undefined && !(isTold(before) && isTold(after)) && (
        <details open={!names && action !== "reworded"}>
          <summary>Before and after</summary>
          <Sides before={shown(before)} after={shown(after)} />
        </details>
      )}
    </li>
  );
}
