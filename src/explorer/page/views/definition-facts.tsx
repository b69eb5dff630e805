// The cards beside the page of a definition.
import type { ComponentChildren } from "preact";
import {
  type Constant,
  type Definition,
  type Entry,
  LANGUAGE_IDS,
  LANGUAGES,
  type Language,
  type Place,
} from "../../site/model.js";
import { useCatalogue, useDetail } from "../hooks.js";
import { Copy, Section } from "../parts/controls.js";
import { Reference } from "../parts/labels.js";
import { Markdown } from "../parts/markdown.js";
import { FileLine } from "../parts/remarks.js";
import { browseLink } from "../route.js";

type ConstantProps = {
  language: Language;
  choose: (language: Language) => void;
  value?: Constant | null;
  failure?: string;
};

export function ConstantCard({ language, choose, value, failure }: ConstantProps) {
  const line = (text: string, what: string) => (
    <div class="line">
      <code>{text}</code>
      <Copy text={text} what={what} />
    </div>
  );
  return (
    <Section title="Constant">
      <div class="card constant">
        <div class="tabs">
          {LANGUAGE_IDS.map((id) => (
            <button key={id} type="button" aria-pressed={id === language} onClick={() => choose(id)}>
              {LANGUAGES[id]}
            </button>
          ))}
        </div>
        {value && line(value.name, "the constant")}
        {value && line(value.origin, "the import")}
        {!value && (
          <p class="muted">
            {failure ?? (value === null ? "This registry generates no constant for it." : "Working it out…")}
          </p>
        )}
      </div>
    </Section>
  );
}

const Fact = ({ label, children }: { label: string; children: ComponentChildren }) =>
  children ? (
    <>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </>
  ) : null;

export function Facts({ entry, definition }: { entry: Entry; definition: Definition }) {
  const { facts, examples = [], annotations, refines } = definition;
  const { value: location } = useDetail<Place>("places", entry);
  const source = useCatalogue().sourceOf(entry);
  return (
    <Section title="Facts">
      <dl class="card">
        {facts.map(([label, text]) => (
          <Fact key={label} label={label}>
            <Markdown text={text} />
          </Fact>
        ))}
        <Fact label="Builds on">{refines && <Reference {...refines} />}</Fact>
        <Fact label="Examples">
          {examples.length > 0 && (
            <div class="examples">
              {examples.map((example) => (
                <code key={example}>{example}</code>
              ))}
            </div>
          )}
        </Fact>
        <Fact label="Registry">
          <a href={browseLink({ source: source?.name })}>{source?.name}</a> <span class="muted">{source?.version}</span>
        </Fact>
        <Fact label="Written in">{location && <FileLine location={location} shows={false} />}</Fact>
        <Fact label="Annotations">{annotations && <pre>{annotations}</pre>}</Fact>
      </dl>
    </Section>
  );
}
