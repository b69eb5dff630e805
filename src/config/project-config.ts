import type { Location } from "../findings/finding.js";
import type { ParameterLocations } from "../policy/house/parameters.js";
import type { DocumentShape } from "../resolve/model.js";
import type { FailOn } from "../verdict/report.js";
import type { RuleLevels, RuleParameters, RuleSet } from "../verdict/rules.js";
import type { Waiver } from "../verdict/waivers.js";
import type { AuthEntry } from "./credentials.js";
import type { AdviceConfig } from "./weaver-config.js";

export const PROJECT_FILE = "semgate.toml";

export const PROJECT_FORMAT_VERSION = 1;

export type ProjectLiveCheckConfig = AdviceConfig & {
  readonly waivers?: readonly Waiver[];
  /** The file of accepted problems. */
  readonly accepted?: string;
  readonly expect?: readonly string[];
  readonly min_coverage?: number;
};

/**
 * `semgate.toml` without defaults, its paths rewritten to hold from the working directory. What it leaves open of the
 * registry, the policies and live check is filled from `.weaver.toml`.
 */
export type ProjectConfig = {
  /** The absolute path of the file, when there is one. */
  readonly file?: string;
  readonly registry?: string;
  readonly baseline?: string;
  readonly follow_symlinks?: boolean;
  readonly include_unreferenced?: boolean;
  readonly policies?: readonly string[];
  readonly preprocessor?: string;
  readonly data?: readonly string[];
  readonly v2?: boolean;
  readonly document_shape?: DocumentShape;
  readonly resolve?: { readonly schema_url_overrides?: Readonly<Record<string, string>> };
  readonly fail_on?: FailOn;
  readonly rule_sets?: readonly RuleSet[];
  readonly rules?: RuleLevels;
  /** Where each key of `rules` is written. */
  readonly ruleLocations?: ReadonlyMap<string, Location>;
  readonly parameters?: RuleParameters;
  readonly parameterLocations?: ParameterLocations;
  readonly waivers?: readonly Waiver[];
  /** The file of accepted findings. */
  readonly accepted?: string;
  readonly auth?: readonly AuthEntry[];
  readonly live_check?: ProjectLiveCheckConfig;
};
