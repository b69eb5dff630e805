import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { groupByCause } from "../../../report/causes.js";
import { useCatalogue, usePreference } from "../hooks.js";
import { browseLink, type Filters, go } from "../route.js";
import { Icon, number } from "./controls.js";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function ThemeSwitch() {
  const [chosen, choose] = usePreference("theme", ["light", "dark"]);
  const [isDarkOutside, setDarkOutside] = useState(prefersDark.matches);
  const theme = chosen ?? (isDarkOutside ? "dark" : "light");
  const other = theme === "dark" ? "light" : "dark";
  useEffect(() => prefersDark.addEventListener("change", ({ matches }) => setDarkOutside(matches)), []);
  useLayoutEffect(() => document.documentElement.setAttribute("data-theme", theme), [theme]);
  return (
    <button
      type="button"
      class="tool"
      title={`Use the ${other} theme`}
      aria-label={`Use the ${other} theme`}
      onClick={() => choose(other)}
    >
      <Icon name="theme" />
    </button>
  );
}

const firstResult = () => document.querySelector<HTMLElement>(".results a");

function SearchBox({ filters, isBrowsing }: { filters: Filters; isBrowsing: boolean }) {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    addEventListener("keydown", (event) => {
      const isTyping = event.target instanceof HTMLInputElement;
      if (event.ctrlKey || event.metaKey ? event.key !== "k" : event.key !== "/" || isTyping) return;
      event.preventDefault();
      input.current?.focus();
      input.current?.select();
    });
  }, []);
  const searchFor = (q: string): void =>
    go(browseLink(isBrowsing ? { ...filters, q } : { q }), { replace: isBrowsing && Boolean(filters.q) });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "ArrowDown")) return;
    event.preventDefault();
    if (event.key === "Enter" && filters.q && isBrowsing) firstResult()?.click();
    else firstResult()?.focus();
  };
  return (
    <search>
      <Icon name="search" />
      <input
        id="search"
        ref={input}
        type="search"
        aria-label="Search"
        aria-keyshortcuts="/"
        placeholder="Search names, descriptions and values"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        value={isBrowsing ? (filters.q ?? "") : ""}
        onInput={({ currentTarget }) => searchFor(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      <kbd>/</kbd>
    </search>
  );
}

type HeaderProps = { view: string; filters: Filters; isBrowsing: boolean; isOpen: boolean; onToggle: () => void };

export function Header({ view, filters, isBrowsing, isOpen, onToggle }: HeaderProps) {
  const { index, review } = useCatalogue();
  const causes = useMemo(() => groupByCause(review.report.findings).filter(({ waiver }) => !waiver), [review]);
  const tab = (name: string, title: string, count = 0, isGrave = false) => (
    <a href={`#/${name}`} aria-current={view === name ? "page" : undefined}>
      {title} {count > 0 && <span class={`badge ${isGrave ? "bad" : "quiet"}`}>{number(count)}</span>}
    </a>
  );
  return (
    <header>
      <a class="brand" href="#/">
        <Icon name="gate" />
        <b>{index.sources[0]?.name}</b>
        <span class="muted">{index.sources[0]?.version}</span>
      </a>
      <SearchBox filters={filters} isBrowsing={isBrowsing} />
      <button
        type="button"
        class="tool drawer"
        aria-label="Filters and namespaces"
        aria-controls="sidebar"
        aria-expanded={isOpen}
        onClick={onToggle}
      >
        <Icon name={isOpen ? "close" : "filter"} />
      </button>
      <nav aria-label="Views">
        {tab("", "Browse")}
        {tab("findings", "Findings", causes.length, !review.report.passed)}
        {review.diff && tab("changes", "Changes", review.diff.changes.length, review.diff.summary.breaking > 0)}
        {review.coverage && tab("coverage", "Coverage")}
        {tab("dependencies", "Dependencies")}
      </nav>
      <ThemeSwitch />
    </header>
  );
}
