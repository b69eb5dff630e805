import type { ComponentChildren } from "preact";
import type { Level } from "../../../findings/finding.js";
import { counted } from "../../../findings/wording.js";
import type { Described, Entry, Kind } from "../../site/model.js";
import { useCatalogue } from "../hooks.js";
import { linkTo } from "../route.js";
import { number } from "./controls.js";

export const KIND_NAMES: Readonly<Record<Kind, readonly [one: string, many: string, mark: string]>> = {
  attribute: ["Attribute", "Attributes", "A"],
  span: ["Span", "Spans", "S"],
  metric: ["Metric", "Metrics", "M"],
  event: ["Event", "Events", "Ev"],
  entity: ["Entity", "Entities", "En"],
  attribute_group: ["Attribute group", "Groups", "G"],
};

export type Tone = "bad" | "warn" | "info" | "good" | "quiet";
export const LEVEL_TONES: Readonly<Record<Level, Tone>> = {
  violation: "bad",
  improvement: "warn",
  information: "info",
};

export const inWords = (id: string): string => (id === "opt_in" ? "opt-in" : id.replaceAll("_", " "));

export const Badge = ({ tone = "quiet", children }: { tone?: Tone; children: ComponentChildren }) => (
  <span class={`badge ${tone}`}>{children}</span>
);

export const KindMark = ({ kind }: { kind: Kind }) => (
  <span class={`mark ${kind}`} role="img" aria-label={KIND_NAMES[kind][0]} title={KIND_NAMES[kind][0]}>
    {KIND_NAMES[kind][2]}
  </span>
);

export function Maturity({ stability, deprecated }: Pick<Described, "stability"> & { deprecated?: unknown }) {
  if (deprecated !== undefined || stability === "deprecated") return <Badge tone="warn">deprecated</Badge>;
  if (!stability) return null;
  return (
    <Badge tone={stability === "stable" ? "good" : stability === "development" ? "quiet" : "info"}>
      {inWords(stability)}
    </Badge>
  );
}

/** A long name breaks after its dots. */
export const Name = ({ name }: { name: string }) => (
  <span class="name">{name.split(/(?<=\.)/).flatMap((segment) => [segment, <wbr />])}</span>
);

/** A link if the registry has such a definition. */
export function Reference({ kind, name }: { kind: string; name: string }) {
  const entry = useCatalogue().find({ kind, name });
  if (!entry) return <Name name={name} />;
  return (
    <a href={linkTo(entry)} class={entry.deprecated === undefined ? undefined : "retired"}>
      <Name name={name} />
    </a>
  );
}

/** What the gate, the diff and the live check say of a definition, in a word each. */
export function Marks({ entry }: { entry: Entry }) {
  const catalogue = useCatalogue();
  const findings = catalogue.findingsOn(entry).filter(({ waiver }) => !waiver);
  const level = (["violation", "improvement", "information"] as const).find((each) =>
    findings.some((found) => found.level === each),
  );
  const changes = catalogue.changesOf(entry).filter(({ action }) => action !== "reworded");
  const isNew = changes.some(
    ({ action, attribute, member, field }) => action === "added" && !attribute && !member && !field,
  );
  const seen = catalogue.timesSeen(entry);
  return (
    <>
      {level && <Badge tone={LEVEL_TONES[level]}>{counted(findings.length, "finding")}</Badge>}
      {changes.some(({ breaking }) => breaking) ? (
        <Badge tone="bad">breaking</Badge>
      ) : (
        changes.length > 0 && <Badge tone="info">{isNew ? "new" : "changed"}</Badge>
      )}
      {seen ? <Badge tone="good">seen {number(seen)}×</Badge> : null}
    </>
  );
}
