import type { DocumentV1 } from "../../document/v1.js";
import type { DocumentV2 } from "../../document/v2.js";
import type { Registry } from "../../resolve/model.js";

export type Loaded = {
  readonly registry: Registry;
  /** A package has only the version 2 document, whatever the flag says. */
  readonly v2: boolean;
  document(): DocumentV1 | DocumentV2;
};
