import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";

const ICONS = {
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14Zm9 16-4-4",
  copy: "M9 9h11v11H9Zm-1 6H4V4h11v4",
  check: "m5 13 4 4L19 7",
  link: "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1",
  theme: "M20 14A8 8 0 1 1 10 4a6.5 6.5 0 0 0 10 10Z",
  filter: "M4 6h16M7 12h10m-7 6h4",
  chevron: "m9 6 6 6-6 6",
  close: "m6 6 12 12M18 6 6 18",
  gate: "M6 20v-9a6 6 0 0 1 12 0v9m-6-5v.1",
};

export const Icon = ({ name }: { name: keyof typeof ICONS }) => (
  <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d={ICONS[name]} />
  </svg>
);

export const number = (value: number): string => value.toLocaleString("en");

/** A page that is served over plain HTTP from another machine has no `navigator.clipboard`. */
async function copy(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill, { once: true });
  document.execCommand("copy");
}

export function Copy({ text, what, icon = "copy" }: { text: string; what: string; icon?: "copy" | "link" }) {
  const [isDone, setDone] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDone(false), 1400);
    return () => clearTimeout(timer);
  }, [isDone]);
  const onClick = () =>
    copy(text)
      .then(
        () => true,
        () => false,
      )
      .then(setDone);
  return (
    <button
      type="button"
      class={`tool ${isDone ? "done" : ""}`}
      title={`Copy ${what}`}
      aria-label={`Copy ${what}`}
      onClick={onClick}
    >
      <Icon name={isDone ? "check" : icon} />
      <span class="unseen" role="status">
        {isDone && "Copied"}
      </span>
    </button>
  );
}

type PagedProps<Item> = {
  items: readonly Item[];
  step?: number;
  class?: string;
  children: (item: Item) => ComponentChildren;
};

/** A list that shows its first items, and more on request. Each child is an `li`. */
export function Paged<Item>({ items, step = 50, class: name, children }: PagedProps<Item>) {
  const [count, setCount] = useState(step);
  const rest = items.length - count;
  const showMore = ({ currentTarget }: MouseEvent): void => {
    const list = (currentTarget as HTMLElement).previousElementSibling;
    setCount(count + step * 4);
    setTimeout(() => list?.children[count]?.querySelector("a")?.focus({ preventScroll: true }));
  };
  return (
    <>
      <ul class={name}>{items.slice(0, count).map(children)}</ul>
      {rest > 0 && (
        <button type="button" class="more" onClick={showMore}>
          Show {rest > step * 4 ? `${step * 4} more of ${number(rest)}` : `the other ${rest}`}
        </button>
      )}
    </>
  );
}

type SectionProps = { title: string; count?: number; children: ComponentChildren };

/** Nothing when it has nothing to count. */
export function Section({ title, count, children }: SectionProps) {
  if (count === 0) return null;
  return (
    <section aria-label={title}>
      <h2>
        {title} {count !== undefined && <span class="count">{number(count)}</span>}
      </h2>
      {children}
    </section>
  );
}

export const Empty = ({ children }: { children: ComponentChildren }) => <div class="empty">{children}</div>;

export const Bar = ({ part, whole }: { part: number; whole: number }) => (
  <span class="bar" aria-hidden="true">
    <span style={{ width: `${(100 * part) / (whole || 1)}%` }} />
  </span>
);
