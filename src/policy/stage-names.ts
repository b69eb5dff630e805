export const REGISTRY_STAGES = ["before_resolution", "after_resolution", "comparison_after_resolution"] as const;
export const STAGES = [...REGISTRY_STAGES, "live_check_advice"] as const;

export type RegistryStage = (typeof REGISTRY_STAGES)[number];

/** A point at which policies run, and the package that holds their `deny` rules. */
export type Stage = (typeof STAGES)[number];

export type DocumentVersion = "v1" | "v2";
