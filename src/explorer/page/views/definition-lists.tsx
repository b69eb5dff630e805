// The lists on the page of a definition.
import {
  type Constant,
  type Definition,
  type Entry,
  KINDS,
  keyOf,
  type Requirement,
  type Use,
} from "../../site/model.js";
import { useCatalogue } from "../hooks.js";
import { Copy, number, Paged, Section } from "../parts/controls.js";
import { Badge, inWords, KindMark, Maturity, Name, Reference } from "../parts/labels.js";
import { Markdown } from "../parts/markdown.js";

const LEVELS = ["required", "conditionally_required", "recommended", "opt_in"];
const byLevel = (a: Partial<Requirement>, b: Partial<Requirement>): number =>
  LEVELS.indexOf(a.level ?? "") - LEVELS.indexOf(b.level ?? "");

const Level = ({ level }: Partial<Requirement>) =>
  level ? <span class={`level ${level}`}>{inWords(level)}</span> : null;

const Note = ({ text }: { text?: string }) =>
  text ? (
    <details>
      <summary>Note</summary>
      <Markdown text={text} />
    </details>
  ) : null;

export function Members({ definition, constant }: { definition: Definition; constant?: Constant | null }) {
  const { members = [], stability } = definition;
  const names = new Map(constant?.members);
  return (
    <Section title="Members" count={members.length}>
      <Paged class="rows card" items={members} step={100}>
        {({ id, value, brief, note, ...maturity }) => {
          const name = names.get(id);
          return (
            <li key={id}>
              <div class="line">
                <code class="value">{value}</code>
                <span class="muted">{JSON.stringify(id) !== value && id}</span>
                <span class="badges">
                  {name && <code class="muted spare">{name}</code>}
                  {name && <Copy text={name} what={name} />}
                  {(maturity.deprecated || maturity.stability !== stability) && <Maturity {...maturity} />}
                </span>
              </div>
              <Markdown text={maturity.deprecated?.note || brief} />
              <Note text={note} />
            </li>
          );
        }}
      </Paged>
    </Section>
  );
}

/** The attributes of a signal, or with no `signal` the fields of a body. */
export function Uses({ title, uses = [], signal }: { title: string; uses?: readonly Use[]; signal?: Entry }) {
  const catalogue = useCatalogue();
  const seen = signal && catalogue.timesSeen(signal) ? catalogue.review.coverage?.seenWith[keyOf(signal)] : undefined;
  return (
    <Section title={title} count={uses.length}>
      <Paged class="rows card" items={signal ? [...uses].sort(byLevel) : uses} step={100}>
        {({ name, type, tags, level, condition, brief, note, ...maturity }) => {
          const times = seen && Object.hasOwn(seen, name) ? seen[name] : 0;
          return (
            <li key={name}>
              <div class="line">
                {signal ? <Reference kind="attribute" name={name} /> : <Name name={name} />}
                <span class="muted">{type}</span>
                <span class="badges">
                  {seen &&
                    (times ? (
                      <Badge tone="good">seen {number(times)}×</Badge>
                    ) : (
                      <Badge tone={level === "required" ? "bad" : "quiet"}>not seen</Badge>
                    ))}
                  {tags.map((tag) => (
                    <Badge key={tag} tone="info">
                      {tag}
                    </Badge>
                  ))}
                  {(maturity.deprecated || maturity.stability !== signal?.stability) && <Maturity {...maturity} />}
                  <Level level={level} />
                </span>
              </div>
              <Markdown text={brief ?? (signal && catalogue.find({ kind: "attribute", name })?.brief)} />
              <Markdown class="condition" text={condition} />
              <Note text={note} />
            </li>
          );
        }}
      </Paged>
    </Section>
  );
}

export function Signals({ title, signals = [] }: { title: string; signals?: Definition["usedBy"] }) {
  const catalogue = useCatalogue();
  const order = (kind: string): number => (KINDS as readonly string[]).indexOf(kind);
  return (
    <Section title={title} count={signals.length}>
      <Paged class="rows card" items={[...signals].sort((a, b) => order(a.kind) - order(b.kind))} step={8}>
        {({ kind, name, level }) => {
          const entry = catalogue.find({ kind, name });
          return (
            <li key={keyOf({ kind, name })} class="signal">
              {entry && <KindMark kind={entry.kind} />}
              <Reference kind={kind} name={name} />
              <Level level={level} />
            </li>
          );
        }}
      </Paged>
    </Section>
  );
}

export function Renames({ entry: { kind, name }, definition }: { entry: Entry; definition: Definition }) {
  const { formerNames = [], laterNames = [] } = definition;
  const steps = [...[...formerNames].reverse(), [name], ...laterNames.map((later) => [later])];
  if (steps.length === 1) return null;
  return (
    <Section title="Renames">
      <ol class="chain">
        {steps.map((names) => (
          <li key={names.join()} aria-current={names[0] === name}>
            <div>
              {names.map((each) =>
                each === name ? <Name key={each} name={name} /> : <Reference key={each} kind={kind} name={each} />,
              )}
            </div>
          </li>
        ))}
      </ol>
    </Section>
  );
}
