// All that is on show is in the address after `#`, so that any view can be shared and needs no help from a server.
import { useEffect, useState } from "preact/hooks";

export const FILTER_NAMES = ["q", "namespace", "kind", "stability", "deprecated", "source", "review"] as const;
export type Filters = { readonly [Name in (typeof FILTER_NAMES)[number]]?: string };

/** `view` is empty for browsing, a kind for a definition, or the name of an overview. */
export type Route = { readonly view: string; readonly name: string; readonly filters: Filters };

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readRoute(): Route {
  const [, view = "", name = "", query] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(location.hash) ?? [];
  const given = new URLSearchParams(query);
  const filters = Object.fromEntries(FILTER_NAMES.flatMap((key) => (given.get(key) ? [[key, given.get(key)]] : [])));
  return { view, name: decoded(name), filters };
}

export function linkTo({ kind, name }: { readonly kind: string; readonly name: string }): string {
  return `#/${kind}/${encodeURIComponent(name.replace(/\p{Cs}/gu, "\ufffd"))}`;
}

export function browseLink(filters: Filters = {}): string {
  const query = new URLSearchParams(Object.entries(filters).filter(([, value]) => value)).toString();
  return query ? `#/?${query}` : "#/";
}

/** `replace` keeps a keystroke out of the history. */
export function go(link: string, { replace = false } = {}): void {
  if (replace) location.replace(link);
  else location.assign(link);
  // The browser's own event comes late enough for a quick typist to lose a letter.
  dispatchEvent(new Event("hashchange"));
}

/** Takes over a link to Weaver's page, such as /attribute/http.route or /search?q=http. */
export function adoptPath(): void {
  const { pathname, search, hash } = location;
  if (pathname !== "/") history.replaceState(null, "", `/${hash || `#${pathname}${search}`}`);
}

const scrolledTo = new Map<string, number>();

/** Goes to the top of a new view, and back to where the reader was in one that they return to. */
export const restoreScroll = (): void => scrollTo(0, scrolledTo.get(location.hash) ?? 0);

export function useRoute(): Route {
  const [route, setRoute] = useState(readRoute);
  useEffect(() => {
    let known: string | undefined;
    const update = (): void => {
      if (known === location.hash) return;
      if (known !== undefined) scrolledTo.set(known, scrollY);
      setRoute(readRoute());
      known = location.hash;
    };
    history.scrollRestoration = "manual";
    update();
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return route;
}
