import { createContext } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import { type Entry, LANGUAGE_IDS, type Language, type Status } from "../site/model.js";
import { Catalogue } from "./catalogue.js";
import { hasServer, loadPart } from "./load.js";

const POLL_MILLISECONDS = 700;

export const CatalogueContext = createContext<Catalogue>(undefined as never);
export const useCatalogue = (): Catalogue => useContext(CatalogueContext);

export type Following = Pick<Status, "trouble"> & { readonly catalogue?: Catalogue; readonly failure?: string };

/** Loads the catalogue, and loads it again whenever the server has read the registry anew. */
export function useFollowing(): Following {
  const [state, setState] = useState<Following>({});
  useEffect(() => {
    let revision: string | undefined;
    let told = "";
    const follow = async (): Promise<void> => {
      const status = hasServer ? await loadPart<Status>("status") : { revision: "" };
      const fresh = status.revision === revision ? undefined : await Catalogue.load();
      revision = status.revision;
      if (told === JSON.stringify(status)) return;
      told = JSON.stringify(status);
      setState(({ catalogue }) => ({ catalogue: fresh ?? catalogue, trouble: status.trouble }));
    };
    const fail = (error: Error): void => {
      const failure = hasServer ? "The server does not answer. The page goes on when it is back." : error.message;
      if (told !== failure) setState(({ catalogue }) => ({ catalogue, failure }));
      told = failure;
    };
    // A stream of events would take one of the browser's six connections to the server for each open tab.
    const poll = async (): Promise<void> => {
      if (!document.hidden || revision === undefined) await follow().catch(fail);
      if (hasServer) setTimeout(poll, POLL_MILLISECONDS);
    };
    void poll();
  }, []);
  return state;
}

type Loading<Detail> = { readonly value?: Detail; readonly failure?: string };

/** Keeps the last value while a newer state of the same definition loads, so that a reload does not flicker. */
export function useDetail<Detail>(series: string, entry: Entry): Loading<Detail> {
  const catalogue = useCatalogue();
  const [state, setState] = useState<Loading<Detail> & { series?: string }>({});
  useEffect(() => {
    let isWanted = true;
    catalogue.detail<Detail>(series, entry).then(
      (value) => isWanted && setState({ series, value }),
      (error: Error) => isWanted && setState({ series, failure: error.message }),
    );
    return () => {
      isWanted = false;
    };
  }, [catalogue, series, entry]);
  return state.series === series ? state : {};
}

/** A choice that outlasts the visit, where the browser lets it. */
export function usePreference<Choice extends string>(name: string, choices: readonly Choice[]) {
  const key = `semgate.${name}`;
  const [choice, setChoice] = useState(() => {
    const stored = withStorage((storage) => storage.getItem(key));
    return choices.find((each) => each === stored);
  });
  const choose = (next: Choice): void => {
    setChoice(next);
    withStorage((storage) => storage.setItem(key, next));
  };
  return [choice, choose] as const;
}

export function useLanguage(): readonly [Language, (language: Language) => void] {
  const [language = "typescript", choose] = usePreference("language", LANGUAGE_IDS);
  return [language, choose];
}

function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
