import { useMemo } from "preact/hooks";
import { counted } from "../../../findings/wording.js";
import { type Entry, KINDS, keyOf } from "../../site/model.js";
import { grouped } from "../catalogue.js";
import { filtered } from "../filtering.js";
import { useCatalogue } from "../hooks.js";
import { Empty, Icon, number, Paged } from "../parts/controls.js";
import { Badge, inWords, KIND_NAMES, KindMark, Marks, Maturity, Name } from "../parts/labels.js";
import { Markdown, Sentence } from "../parts/markdown.js";
import { browseLink, type Filters, linkTo } from "../route.js";

export function Row({ entry }: { entry: Entry }) {
  const catalogue = useCatalogue();
  return (
    <li>
      <a href={linkTo(entry)} class={entry.deprecated === undefined ? undefined : "retired"}>
        <KindMark kind={entry.kind} />
        <span class="title">
          <Name name={entry.name} /> <span class="muted">{entry.detail}</span>
        </span>
        <span class="badges">
          <Marks entry={entry} />
          {entry.source && <Badge>{catalogue.sourceOf(entry)?.name}</Badge>}
          <Maturity {...entry} />
        </span>
        <span class="brief">
          <Sentence text={entry.deprecated || entry.brief} />
        </span>
      </a>
    </li>
  );
}

/** The arrow keys move through the results, and from the first back to the search. */
function moveFocus(event: KeyboardEvent): void {
  const row = (event.target as Element).closest("li");
  if (!row || (event.key !== "ArrowDown" && event.key !== "ArrowUp")) return;
  event.preventDefault();
  const next = event.key === "ArrowDown" ? row.nextElementSibling : row.previousElementSibling;
  const beyond = document.querySelector<HTMLElement>(event.key === "ArrowDown" ? ".more" : "#search");
  (next?.querySelector("a") ?? beyond)?.focus();
}

function Heading({ filters: { q, namespace } }: { filters: Filters }) {
  const { sources, namespaces } = useCatalogue().index;
  if (q) return <h1>Results for “{q}”</h1>;
  const about = namespaces.find(({ name }) => name === namespace);
  return (
    <>
      <h1>{namespace ? <Name name={namespace} /> : sources[0]?.name}</h1>
      <Markdown class="lead" text={namespace ? about?.brief : sources[0]?.description} />
      <Markdown text={about?.note} />
    </>
  );
}

const FILTER_WORDS: Readonly<Record<string, string>> = {
  hide: "not deprecated",
  only: "deprecated",
  findings: "has findings",
  unseen: "not seen",
};

export function Browse({ filters, found }: { filters: Filters; found: readonly Entry[] }) {
  const catalogue = useCatalogue();
  const link = browseLink(filters);
  const anyKind = useMemo(() => filtered(catalogue, found, { ...filters, kind: undefined }), [found, link]);
  const byKind = useMemo(() => grouped(anyKind, ({ kind }) => kind), [anyKind]);
  const entries = filters.kind ? (byKind.get(filters.kind) ?? []) : anyKind;
  const narrowing = (["namespace", "stability", "deprecated", "source", "review"] as const).flatMap((name) => {
    const value = filters[name];
    if (!value) return [];
    return [
      {
        name,
        text:
          name === "namespace"
            ? `in ${value}`
            : name === "source"
              ? `from ${value}`
              : (FILTER_WORDS[value] ?? inWords(value)),
      },
    ];
  });
  return (
    <>
      <Heading filters={filters} />
      <nav class="chips" aria-label="Kinds">
        <a href={browseLink({ ...filters, kind: undefined })} aria-current={!filters.kind}>
          All <span class="count">{number(anyKind.length)}</span>
        </a>
        {KINDS.filter((kind) => byKind.has(kind) || kind === filters.kind).map((kind) => (
          <a key={kind} href={browseLink({ ...filters, kind })} aria-current={kind === filters.kind}>
            <span class={`dot ${kind}`} />
            {KIND_NAMES[kind][1]} <span class="count">{number(byKind.get(kind)?.length ?? 0)}</span>
          </a>
        ))}
        {narrowing.map(({ name, text }) => (
          <a
            key={name}
            class="narrowing"
            href={browseLink({ ...filters, [name]: undefined })}
            aria-label={`Remove the filter: ${text}`}
          >
            {text} <Icon name="close" />
          </a>
        ))}
      </nav>
      <output class="unseen">{counted(entries.length, "definition")}</output>
      {entries.length === 0 ? (
        <Empty>
          Nothing matches.{" "}
          {found.length > 0 && (
            <a href={browseLink({ q: filters.q })}>Show all {number(found.length)} without the filters.</a>
          )}
        </Empty>
      ) : (
        // biome-ignore lint/a11y/noStaticElementInteractions: the keys come from the links inside.
        <div onKeyDown={moveFocus}>
          <Paged key={link} class="results card" items={entries}>
            {(entry) => <Row key={keyOf(entry)} entry={entry} />}
          </Paged>
        </div>
      )}
    </>
  );
}
