/** Why a set of edits is not acceptable. */
export type Fault<Item> = {
  readonly message: string;
  /** What speaks against this item in particular, if the fault may be down to it. */
  against?(item: Item): string | undefined;
};

export type Admission<Item> = { readonly admitted: readonly Item[]; readonly rejected: ReadonlyMap<Item, string> };

/** Enough to single out a few items among thousands. It is a count, so that the result is the same on any machine. */
export const PATIENCE = 32;

/**
 * Finds the items that pass `trial` together. A trial loads a registry, so all are tried at once, and only a set
 * that fails is split: first into the suspects and the rest, then in halves. An item is rejected only for a trial
 * that fails with it and passes without it.
 *
 * After `patience` trials, a set that fails is no longer halved: its suspects are rejected as one, or all of it if
 * it has none. After twice as many, the search ends. What is admitted has always passed together.
 */
export async function admit<Item>(
  items: readonly Item[],
  trial: (items: readonly Item[]) => Promise<Fault<Item> | undefined>,
  patience = Number.POSITIVE_INFINITY,
): Promise<Admission<Item>> {
  const admitted: Item[] = [];
  const rejected = new Map<Item, string>();
  let stale: Item[] = [];
  let trials = 0;
  const rejectTogether = (batch: readonly Item[], fault?: Fault<Item>): void => {
    const shared = `Too many edits failed to try each alone. ${fault?.message ?? ""}`.trim();
    for (const item of batch) if (!rejected.has(item)) rejected.set(item, fault?.against?.(item) ?? shared);
  };
  const offer = async (batch: readonly Item[]): Promise<void> => {
    if (batch.length === 0 || trials >= 2 * patience) return rejectTogether(batch);
    trials++;
    const fault = await trial([...admitted, ...batch]);
    if (!fault) {
      admitted.push(...batch);
      for (const item of batch) rejected.delete(item);
      stale = [...rejected.keys()];
    } else if (batch.length > 1) {
      const cleared = batch.filter((item) => fault.against?.(item) === undefined);
      const half = batch.slice(0, trials < patience ? batch.length >> 1 : 0);
      const first = new Set(cleared.length % batch.length > 0 ? cleared : half);
      await offer([...first]);
      const rest = batch.filter((item) => !first.has(item));
      const isHopeless = first.size === 0 || (trials >= patience && rest.every((item) => fault.against?.(item)));
      if (isHopeless) rejectTogether(rest, fault);
      else await offer(rest);
    } else for (const item of batch) rejected.set(item, fault.message);
  };
  await offer(items);
  // What was rejected may have needed something that was admitted after it.
  while (stale.length > 0) await offer(stale.splice(0));
  return { admitted, rejected };
}
