import type { Level } from "../findings/finding.js";
import type { MatcherConfig } from "../live/match/match.js";
import type { FailOn } from "../verdict/report.js";
import type { AuthEntry } from "./credentials.js";

export const WEAVER_FILE = ".weaver.toml";

export const WEAVER_DEFAULT_REGISTRY = "https://github.com/open-telemetry/semantic-conventions.git[model]";

export type FindingFilter = {
  readonly exclude?: readonly string[];
  readonly min_level?: Level;
  readonly signal_type?: string;
  readonly exclude_samples?: readonly string[];
  readonly sample_names?: readonly string[];
};

export type FindingLevelOverride = {
  readonly ids?: readonly string[];
  readonly level: Level;
  readonly signal_type?: string;
  readonly sample_names?: readonly string[];
};

export type ReceiverConfig = {
  readonly grpc_address?: string;
  readonly grpc_port?: number;
  readonly admin_port?: number;
  readonly inactivity_timeout?: number;
  readonly tls_cert?: string;
  readonly tls_key?: string;
  readonly tls_client_ca?: string;
  readonly cors_origins?: readonly string[];
};

/** The settings of live check that both configuration files have. */
export type AdviceConfig = {
  readonly fail_on?: FailOn;
  readonly advice_policies?: string;
  readonly advice_data?: string;
  readonly advice_preprocessor?: string;
  readonly finding_filters?: readonly FindingFilter[];
  readonly finding_level_overrides?: readonly FindingLevelOverride[];
  readonly matchers?: readonly MatcherConfig[];
  readonly search_all_attributes?: boolean;
  readonly otlp?: ReceiverConfig;
  readonly emit?: {
    readonly otlp_logs?: boolean;
    readonly otlp_logs_endpoint?: string;
    readonly otlp_logs_stdout?: boolean;
  };
};

/** The three keys mean the same. */
type ResolveConfig = {
  readonly [Key in "schema_url_overrides" | "overrides" | "dependency_overrides"]?: Readonly<Record<string, string>>;
};

type OutputConfig = { readonly format?: string; readonly templates?: string; readonly output?: string };

export type WeaverLiveCheckConfig = AdviceConfig &
  OutputConfig & {
    readonly input_source?: string;
    readonly input_format?: string;
    readonly no_stream?: boolean;
    readonly no_stats?: boolean;
  };

/** `.weaver.toml` as written, without defaults. As in Weaver, its paths are relative to the working directory. */
export type WeaverConfig = {
  /** The absolute path of the file, when there is one. */
  readonly file?: string;
  readonly registry?: {
    readonly path?: string;
    readonly follow_symlinks?: boolean;
    readonly include_unreferenced?: boolean;
    readonly v2?: boolean;
  };
  readonly policy?: {
    readonly paths?: readonly string[];
    readonly skip?: boolean;
    readonly display_policy_coverage?: boolean;
  };
  readonly diagnostics?: { readonly format?: string; readonly template?: string; readonly stdout?: boolean };
  readonly template?: {
    readonly acronyms?: readonly string[];
    readonly text_maps?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  };
  readonly resolve?: ResolveConfig;
  readonly resolution?: ResolveConfig;
  readonly auth?: readonly AuthEntry[];
  readonly diff?: OutputConfig;
  readonly stats?: OutputConfig;
  readonly emit?: { readonly stdout?: boolean; readonly endpoint?: string };
  readonly generate?: { readonly target?: string; readonly output?: string; readonly templates?: string };
  readonly infer?: ReceiverConfig & { readonly output?: string };
  readonly package?: { readonly output?: string; readonly resolved_registry_uri?: string };
  readonly serve?: { readonly bind?: string; readonly cors_origins?: string };
  readonly mcp?: Pick<AdviceConfig, "advice_policies" | "advice_data" | "advice_preprocessor"> & {
    readonly namespace_separator?: string;
  };
  readonly "live-check"?: WeaverLiveCheckConfig;
  readonly "update-markdown"?: {
    readonly markdown_dir?: string;
    readonly dry_run?: boolean;
    readonly attribute_registry_base_url?: string;
    readonly templates?: string;
    readonly target?: string;
  };
};
