import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { KINDS, keyOf } from "../site/model.js";
import { namespacesOf } from "./filtering.js";
import { CatalogueContext, type Following, useCatalogue, useFollowing, useLanguage } from "./hooks.js";
import { hasServer, loadPart } from "./load.js";
import { Header } from "./parts/header.js";
import { Sentence } from "./parts/markdown.js";
import { FileLine } from "./parts/remarks.js";
import { Sidebar } from "./parts/sidebar.js";
import { browseLink, restoreScroll, useRoute } from "./route.js";
import { Browse } from "./views/browse.js";
import { CoverageView } from "./views/coverage.js";
import { DefinitionView, Missing } from "./views/definition.js";
import { Dependencies } from "./views/dependencies.js";
import { Changes, Findings } from "./views/review.js";

function Trouble({ trouble = [], failure }: Following) {
  if (!failure && trouble.length === 0) return null;
  return (
    <div class="remark bad trouble" role="alert">
      <b>{failure ?? "The last edit cannot be read, so this is the registry as it was before."}</b>
      {trouble.slice(0, 5).map(({ message, help, location }) => (
        <div key={message}>
          <p>
            <Sentence text={`${message} ${help ?? ""}`} />
          </p>
          {location && <FileLine location={location} />}
        </div>
      ))}
    </div>
  );
}

function Layout(following: Following) {
  const catalogue = useCatalogue();
  const { view, name, filters } = useRoute();
  const [isDrawerOpen, setDrawerOpen] = useState(false);
  const main = useRef<HTMLElement>(null);
  const { index, review } = catalogue;
  const query = filters.q?.trim();
  const found = useMemo(() => (query ? catalogue.search(query) : index.entries), [catalogue, query]);
  const entry = catalogue.find({ kind: view, name });
  const isDefinition = KINDS.some((kind) => kind === view);
  const overview =
    (view === "findings" && <Findings />) ||
    (view === "changes" && review.diff && <Changes diff={review.diff} />) ||
    (view === "coverage" && review.coverage && <CoverageView coverage={review.coverage} />) ||
    (view === "dependencies" && <Dependencies namespace={name} />);
  const isBrowsing = !isDefinition && !overview;

  // The first search builds an index, which is better done before the first keystroke.
  useEffect(() => void setTimeout(() => catalogue.search(""), 200), [catalogue]);
  // A server takes a while over the first constants, so it starts before a definition is opened.
  const [language] = useLanguage();
  useEffect(() => void (hasServer && loadPart(`constants-${language}-0`).catch(() => {})), []);
  useLayoutEffect(() => {
    const subject = isBrowsing ? (filters.q ?? filters.namespace) : isDefinition ? name : view;
    document.title = [subject, index.sources[0]?.name].filter(Boolean).join(" · ");
    setDrawerOpen(false);
    restoreScroll();
    // The link that had the focus is gone, and a keyboard would start again from the top.
    if (
      !document.activeElement?.closest("header, aside, main") ||
      (isDefinition && document.activeElement.id === "search")
    ) {
      main.current?.focus({ preventScroll: true });
    }
  }, [view, isDefinition && name, browseLink({ q: filters.q, namespace: filters.namespace })]);

  return (
    <div class={`layout ${overview ? "overview" : isDrawerOpen ? "open" : ""}`}>
      <button type="button" class="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Header
        view={overview ? view : ""}
        filters={filters}
        isBrowsing={isBrowsing}
        isOpen={isDrawerOpen}
        onToggle={() => setDrawerOpen(!isDrawerOpen)}
      />
      <Sidebar filters={filters} found={found} current={entry ? namespacesOf(entry).at(-1) : filters.namespace} />
      <main ref={main} tabIndex={-1}>
        <Trouble {...following} />
        {isBrowsing && <Browse filters={filters} found={found} />}
        {isDefinition &&
          (entry ? <DefinitionView key={keyOf(entry)} entry={entry} /> : <Missing kind={view} name={name} />)}
        {overview}
      </main>
    </div>
  );
}

export function App() {
  const following = useFollowing();
  if (!following.catalogue) return <p class="waiting">{following.failure ?? "Loading the registry…"}</p>;
  return (
    <CatalogueContext.Provider value={following.catalogue}>
      <Layout {...following} />
    </CatalogueContext.Provider>
  );
}
