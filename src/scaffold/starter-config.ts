import { PROJECT_FORMAT_VERSION } from "../config/project-config.js";

export type StarterConfig = {
  /** Left out when `.weaver.toml` names it, so that it is written in one place only. */
  readonly registry?: string;
  readonly policies?: string;
  readonly v2: boolean;
  /** The path of the schema that editors check the file with. */
  readonly schema?: string;
};

/** To break one of these harms no query and no generated code. */
const STYLE_RULES = ["naming_convention_metric_brief_period", "naming_convention_enum_id"];

// A JSON string is a TOML string too.
const quoted = (text: string): string => JSON.stringify(text);

export function starterConfig({ registry, policies, v2, schema }: StarterConfig): string {
  const head = [
    schema && `#:schema ${schema}`,
    "# Paths are relative to this file.",
    `format_version = ${PROJECT_FORMAT_VERSION}`,
    registry === undefined ? "# The registry is the one in .weaver.toml." : `registry = ${quoted(registry)}`,
    policies && `policies = [${quoted(policies)}]`,
    v2 && "v2 = true # Policies read version 2 of the resolved document.",
  ];
  return `${head.filter(Boolean).join("\n")}
fail_on = "violation"

# What to compare with when --baseline is not given: a git ref, or the highest release tag.
# baseline = "latest"

# \`semgate rules\` lists the ids. A level is "violation", "improvement", "information" or "off".
[rules]
# These are matters of style, so they advise and do not fail the gate.
${STYLE_RULES.map((id) => `${id} = "improvement"`).join("\n")}
# waiver_unused = "violation"

# [[waivers]]
# rule = "compatibility_removed_attribute"
# subject = "legacy.*"
# reason = "Never sent by a released version."
# expires = 2030-12-31
`;
}
