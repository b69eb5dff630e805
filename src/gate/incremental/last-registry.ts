import { normalizedAfter } from "../../document/normalized.js";
import { Earlier } from "../../document/normalized-earlier.js";
import { namesOf } from "../../document/normalized-names.js";
import type { Registry } from "../../resolve/model.js";

/** Builds each registry's normalized document on that of the one before. */
export class LastRegistry {
  #earlier?: Earlier;

  normalize(registry: Registry): void {
    this.#earlier = new Earlier(namesOf(registry), normalizedAfter(registry, this.#earlier));
  }
}
