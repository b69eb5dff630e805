import { type Coverage, type Entry, KINDS, keyOf } from "../../site/model.js";
import { grouped } from "../catalogue.js";
import { useCatalogue } from "../hooks.js";
import { Bar, number, Paged, Section } from "../parts/controls.js";
import { inWords, KIND_NAMES, Name } from "../parts/labels.js";
import { FindingCard } from "../parts/remarks.js";
import { browseLink } from "../route.js";

export function CoverageView({ coverage }: { coverage: Coverage }) {
  const catalogue = useCatalogue();
  // Nobody has to send what is deprecated, or all that a dependency offers.
  const expected = catalogue.index.entries.filter(
    (entry) =>
      coverage.kinds.includes(entry.kind) &&
      entry.deprecated === undefined &&
      (!entry.source || catalogue.timesSeen(entry)),
  );
  const tally = (entries: readonly Entry[] = []) => ({
    part: entries.filter((entry) => catalogue.timesSeen(entry)).length,
    whole: entries.length,
  });
  const byKind = grouped(expected, ({ kind }) => kind);
  const namespaces = Array.from(
    grouped(expected, ({ name, namespace = name }) => namespace.split(".")[0] ?? ""),
    ([namespace, entries]) => ({ namespace, ...tally(entries) }),
  ).sort((a, b) => b.part - a.part);
  const unknown = coverage.unknown.filter((named) => !catalogue.find(named)).sort((a, b) => b.count - a.count);
  return (
    <>
      <h1>Coverage</h1>
      <p class="lead">
        What came in the live check <code>{coverage.file}</code>, out of the definitions that are not deprecated.
      </p>
      <div class="tiles">
        {KINDS.filter((kind) => byKind.has(kind)).map((kind) => {
          const { part, whole } = tally(byKind.get(kind));
          return (
            <a key={kind} class={`card ${kind}`} href={browseLink({ kind, review: "seen" })}>
              <span class="muted">{KIND_NAMES[kind][1]}</span>
              <span>
                <b>{number(part)}</b> of {number(whole)}
              </span>
              <Bar part={part} whole={whole} />
            </a>
          );
        })}
      </div>
      <Section title="By namespace">
        <Paged class="shares card" items={namespaces} step={24}>
          {({ namespace, part, whole }) => (
            <li key={namespace}>
              <a href={browseLink({ namespace })}>
                <Name name={namespace} />
                <Bar part={part} whole={whole} />
                <span class="count">{`${part} / ${whole}`}</span>
              </a>
            </li>
          )}
        </Paged>
      </Section>
      <Section title="Sent, but not in the registry" count={unknown.length}>
        <Paged class="rows card" items={unknown} step={10}>
          {({ kind, name, count }) => (
            <li key={keyOf({ kind, name })} class="line">
              <a href={browseLink({ q: name })} title="Search for similar names">
                <Name name={name} />
              </a>
              <span class="muted">{inWords(kind)}</span>
              <span class="badges count">{number(count)}×</span>
            </li>
          )}
        </Paged>
      </Section>
      <Section title="Spans that follow no single definition" count={coverage.unmatchedSpans.length}>
        <Paged class="rows card" items={coverage.unmatchedSpans} step={10}>
          {({ name, kind, scope, count }) => (
            <li key={`${scope} ${kind} ${name}`} class="line">
              <Name name={name} />
              <span class="muted">{scope ? `${kind}, from ${scope}` : kind}</span>
              <span class="badges count">{number(count)}×</span>
            </li>
          )}
        </Paged>
      </Section>
      <Section title="Problems" count={coverage.findings.length}>
        <Paged items={coverage.findings} step={20}>
          {(finding) => <FindingCard finding={finding} names />}
        </Paged>
      </Section>
    </>
  );
}
