import { stringifyJson } from "../../json/stringify.js";
import type { Registry } from "../../resolve/model.js";
import { registriesOf } from "../registries.js";
import { isLanguage, type Namer } from "./constants.js";
import { definer, placeOf } from "./definitions.js";
import { describeSource, indexPart } from "./index-part.js";
import { type Item, itemsOf } from "./items.js";
import { keyOf, LANGUAGE_IDS, PART_SIZE, type Review } from "./model.js";

/** The data of the page for one state of a registry. A part is made when it is first asked for. */
export class Site {
  readonly title: string;
  readonly #registries: readonly Registry[];
  #listed?: readonly Item[];
  #define?: ReturnType<typeof definer>;

  constructor(
    private readonly registry: Registry,
    readonly review: Review,
    private readonly namer: Namer,
  ) {
    this.title = describeSource(registry.schemaUrl, registry).name;
    this.#registries = registriesOf(registry);
  }

  get items(): readonly Item[] {
    this.#listed ??= itemsOf(this.#registries);
    return this.#listed;
  }

  get partNames(): string[] {
    const series = ["definitions", "places", ...LANGUAGE_IDS.map((language) => `constants-${language}`)];
    const length = Math.ceil(this.items.length / PART_SIZE);
    return ["index", "review", ...series.flatMap((name) => Array.from({ length }, (_, place) => `${name}-${place}`))];
  }

  /** As JSON text; undefined when there is no such part. */
  async part(name: string): Promise<string | undefined> {
    if (name === "index") return stringifyJson(indexPart(this.#registries, this.items));
    if (name === "review") return stringifyJson(this.review);
    const [, series, language = "", place] = /^(definitions|places|constants-(\w+))-(\d+)$/.exec(name) ?? [];
    const items = this.items.slice(Number(place) * PART_SIZE, (Number(place) + 1) * PART_SIZE);
    if (items.length === 0) return undefined;
    if (series === "places") return stringifyJson(items.map((item) => placeOf(item, this.#registries)));
    if (series === "definitions") {
      this.#define ??= definer(this.registry, this.items);
      return stringifyJson(items.map(this.#define));
    }
    if (!isLanguage(language)) return undefined;
    const constants = await this.namer.constants(this.registry, language);
    return stringifyJson(items.map((item) => constants.get(keyOf(item)) ?? null));
  }
}
