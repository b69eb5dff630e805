import type { FilterPlace } from "../../jq/place.js";
import type { JsonObject } from "../../json/value.js";

/** A jq filter to run over JSON text. */
export type Job = { readonly program: string; readonly input: string; readonly variables?: JsonObject };

/** The output as JSON text, or why there is none. */
export type Reply = { readonly output: string } | { readonly error: string; readonly place?: FilterPlace };
