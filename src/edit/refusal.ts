import { SemgateError } from "../findings/semgate-error.js";

/** An edit that cannot be made safely. `fix` and `convert` report the reason and go on with the others. */
export class Refusal extends SemgateError {}

/** The result of `work`, or the refusal that it threw. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
