import { beforeResolutionInputs } from "../document/before-resolution.js";
import { shapedDocument } from "../document/shaped.js";
import { displayPath, readText } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import { isJsonObject, type JsonObject } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import { mergeData } from "./merge-data.js";
import type { DocumentVersion, RegistryStage } from "./stage-names.js";

export type StageOptions = {
  readonly registry: Registry;
  readonly baseline?: Registry;
  /** Version 2 of the resolved document, rather than version 1. */
  readonly v2?: boolean;
  /** JSON and YAML files, folders or globs, for `data`. */
  readonly data?: readonly string[];
  /** A jq file that turns the resolved document, and `$baseline`, into more `data`. */
  readonly preprocessor?: string;
};

/** What a stage's rules see. They are evaluated once for each input. */
export type StageView = {
  readonly data: JsonObject;
  /** `provenance` is the file or the registry that the input was made from. */
  readonly inputs: readonly { readonly provenance: string; readonly input: JsonObject }[];
};

/** Builds each document and each part of `data` once, and only if a stage asks for it. */
export class StageInputs {
  readonly version: DocumentVersion;
  private readonly documents = new Map<string, JsonObject>();
  private usersData: Promise<JsonObject> | undefined;

  constructor(private readonly options: StageOptions) {
    this.version = options.v2 ? "v2" : "v1";
  }

  async view(stage: RegistryStage, version = this.version): Promise<StageView> {
    const { registry } = this.options;
    this.usersData ??= this.readUsersData();
    const data = await this.usersData;
    if (stage === "before_resolution") {
      return { data, inputs: beforeResolutionInputs(registry).map(({ file, input }) => ({ provenance: file, input })) };
    }
    const inputs = [{ provenance: registry.checkout.location, input: this.document("registry", version) }];
    if (stage === "after_resolution") return { data, inputs };
    return { data: mergeData(data, this.document("baseline", version), "The baseline"), inputs };
  }

  private document(which: "registry" | "baseline", version: DocumentVersion): JsonObject {
    const registry = this.options[which];
    if (!registry) throw new SemgateError("The stage comparison_after_resolution needs a baseline.");
    const key = `${which} ${version}`;
    const document = this.documents.get(key) ?? shapedDocument(registry, version === "v2");
    this.documents.set(key, document);
    return document;
  }

  private async readUsersData(): Promise<JsonObject> {
    const { data: patterns = [], preprocessor, baseline } = this.options;
    const data = patterns.length > 0 ? (await import("./data-files.js")).loadData(patterns) : {};
    if (preprocessor === undefined) return data;
    const label = displayPath(preprocessor);
    const program = readText(preprocessor, label);
    const variables = {
      baseline: baseline && program.includes("$baseline") ? this.document("baseline", this.version) : null,
    };
    const { runUserFilter } = await import("../jq/user-filter.js");
    const output = await runUserFilter(program, this.document("registry", this.version), { label, variables });
    if (isJsonObject(output)) return mergeData(data, output, label);
    throw new SemgateError(`${label} must give one object, whose keys become those of \`data\`.`, {
      help: "Wrap its result, as in `{owners: [...]}`, and read it as `data.owners`.",
    });
  }
}
