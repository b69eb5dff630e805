/** Why a set of edits is not acceptable, and which of them it may be down to. */
export type Fault<Item> = { readonly message: string; isSuspect(item: Item): boolean };

export type Admission<Item> = { readonly admitted: readonly Item[]; readonly rejected: ReadonlyMap<Item, string> };

/**
 * Finds the items that pass `trial` together. A trial loads a registry, so all are tried at once, and only a set
 * that fails is split: first into the suspects and the rest, then in halves. An item is rejected only for a trial
 * that fails with it and passes without it.
 */
export async function admit<Item>(
  items: readonly Item[],
  trial: (items: readonly Item[]) => Promise<Fault<Item> | undefined>,
): Promise<Admission<Item>> {
  const admitted: Item[] = [];
  const rejected = new Map<Item, string>();
  let stale: Item[] = [];
  const offer = async (batch: readonly Item[]): Promise<void> => {
    if (batch.length === 0) return;
    const fault = await trial([...admitted, ...batch]);
    if (!fault) {
      admitted.push(...batch);
      for (const item of batch) rejected.delete(item);
      stale = [...rejected.keys()];
    } else if (batch.length > 1) {
      const cleared = batch.filter((item) => !fault.isSuspect(item));
      const first = new Set(cleared.length % batch.length > 0 ? cleared : batch.slice(0, batch.length >> 1));
      await offer([...first]);
      await offer(batch.filter((item) => !first.has(item)));
    } else for (const item of batch) rejected.set(item, fault.message);
  };
  await offer(items);
  // What was rejected may have needed something that was admitted after it.
  while (stale.length > 0) await offer(stale.splice(0));
  return { admitted, rejected };
}
