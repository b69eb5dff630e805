import { type Constant, type Definition, type Entry, keyOf } from "../../site/model.js";
import { namespacesOf } from "../filtering.js";
import { useCatalogue, useDetail, useLanguage } from "../hooks.js";
import { Copy, Empty, Paged, Section } from "../parts/controls.js";
import { Badge, KIND_NAMES, KindMark, Marks, Maturity, Name } from "../parts/labels.js";
import { Markdown } from "../parts/markdown.js";
import { ChangeCard, FindingCard } from "../parts/remarks.js";
import { browseLink } from "../route.js";
import { Row } from "./browse.js";
import { ConstantCard, Facts } from "./definition-facts.js";
import { Members, Renames, Signals, Uses } from "./definition-lists.js";

/** What the gate, the diff and the live check say. A definition that was removed has nothing else. */
function Remarks({ named }: { named: { kind: string; name: string } }) {
  const catalogue = useCatalogue();
  const [findings, changes, advice] = [
    catalogue.findingsOn(named),
    catalogue.changesOf(named),
    catalogue.adviceOn(named),
  ];
  return (
    <>
      <Section title="Findings" count={findings.length}>
        <Paged items={findings} step={5}>
          {(finding) => <FindingCard finding={finding} />}
        </Paged>
      </Section>
      <Section
        title={`Changes since ${catalogue.review.diff?.baseline.version ?? catalogue.review.diff?.baseline.location}`}
        count={changes.length}
      >
        <Paged items={changes} step={4}>
          {(change) => <ChangeCard change={change} />}
        </Paged>
      </Section>
      <Section title="Live check" count={advice.length}>
        <Paged items={advice} step={3}>
          {(finding) => <FindingCard finding={finding} />}
        </Paged>
      </Section>
    </>
  );
}

function Details({ entry, definition }: { entry: Entry; definition: Definition }) {
  const [language, choose] = useLanguage();
  const constant = useDetail<Constant | null>(`constants-${language}`, entry);
  return (
    <div class="columns">
      <div class="facts">
        {["attribute", "metric", "event"].includes(entry.kind) && (
          <ConstantCard language={language} choose={choose} {...constant} />
        )}
        <Facts entry={entry} definition={definition} />
        <Signals title="Entities" signals={definition.entities} />
        <Signals title="Refined by" signals={definition.refinements} />
        <Signals title="Used by" signals={definition.usedBy} />
        {entry.kind === "attribute" && !definition.usedBy && (
          <Section title="Used by">
            <p class="muted">No signal lists this attribute.</p>
          </Section>
        )}
      </div>
      <div class="story">
        <Renames entry={entry} definition={definition} />
        <Remarks named={entry} />
        {definition.note && (
          <Section title="Notes">
            <Markdown text={definition.note} />
          </Section>
        )}
        <Members definition={definition} constant={constant.value} />
        <Uses title="Attributes" uses={definition.attributes} signal={entry} />
        <Uses title="Body" uses={definition.body} />
      </div>
    </div>
  );
}

export function DefinitionView({ entry }: { entry: Entry }) {
  const { value: definition, failure } = useDetail<Definition>("definitions", entry);
  const isUnseen = useCatalogue().timesSeen(entry) === 0 && entry.deprecated === undefined;
  return (
    <>
      <nav class="crumbs" aria-label="Namespace">
        <KindMark kind={entry.kind} />
        <a href={browseLink({ kind: entry.kind })}>{KIND_NAMES[entry.kind][1]}</a>
        {namespacesOf(entry).map((namespace) => (
          <a key={namespace} href={browseLink({ namespace })}>
            {namespace.split(".").at(-1)}
          </a>
        ))}
      </nav>
      <div class="line headline">
        <h1>
          <Name name={entry.name} />
        </h1>
        <span class="badges">
          <Copy text={entry.name} what="the name" />
          <Copy text={location.href} what="the link" icon="link" />
          <Maturity {...entry} />
          <Marks entry={entry} />
          {isUnseen && <Badge>not seen</Badge>}
        </span>
      </div>
      <Markdown class="lead" text={definition?.brief ?? entry.brief} />
      {entry.deprecated && (
        <Markdown class="remark warn" text={`**Deprecated.** ${definition?.deprecated?.note ?? entry.deprecated}`} />
      )}
      {failure && <Empty>{failure}</Empty>}
      {definition && <Details entry={entry} definition={definition} />}
    </>
  );
}

export function Missing({ kind, name }: { kind: string; name: string }) {
  const similar = useCatalogue().search(name).slice(0, 8);
  return (
    <>
      <h1>
        <Name name={name} />
      </h1>
      <p class="lead">The registry has no {kind.replace("_", " ")} of this name.</p>
      <Remarks named={{ kind, name }} />
      <Section title="Similar names" count={similar.length}>
        <ul class="results card">
          {similar.map((entry) => (
            <Row key={keyOf(entry)} entry={entry} />
          ))}
        </ul>
      </Section>
    </>
  );
}
