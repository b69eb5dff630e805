import { once } from "node:events";
import type { ProjectConfig } from "../../config/project-config.js";
import { SemgateError } from "../../findings/semgate-error.js";
import type { LiveCheckOptions } from "../../live/live-check.js";
import { defineCommand } from "../command.js";
import { prepareGate, SERVED_GATE_FLAGS } from "../explorer/served-gate.js";
import { liveHouseRules } from "../house-options.js";
import { LIVE_FLAGS } from "../live/flags.js";
import { advicePolicies } from "../live/run.js";
import { OPA_FLAG } from "../policy-flags.js";
import { loadSettings } from "../settings.js";
import { notifier } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { runSession, type Session } from "../weaver/session.js";

/** What `live-check` takes from semgate.toml to decide on its advice. */
function projectAdvice({ rules, live_check: config = {} }: ProjectConfig): LiveCheckOptions {
  return {
    levels: rules,
    filters: config.finding_filters,
    overrides: config.finding_level_overrides,
    matchers: config.matchers,
    searchAllAttributes: config.search_all_attributes,
  };
}

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    "namespace-separator": { type: "string", describe: "What parts the segments of a name; a dot if not given" },
    "advice-policies": LIVE_FLAGS["advice-policies"],
    "advice-preprocessor": LIVE_FLAGS["advice-preprocessor"],
    "advice-data": LIVE_FLAGS["advice-data"],
    ...SERVED_GATE_FLAGS,
    policy: POLICY_FLAGS.policy,
    ...OPA_FLAG,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [["semgate registry mcp -r model --baseline main", "Let a coding agent look up names and check its edits"]],
  repeats: true,
  run({ flags }) {
    const work = async (session: Session) => {
      const { weaver, source } = session.settings;
      const config = weaver.mcp ?? {};
      const separator = flags["namespace-separator"] ?? config.namespace_separator ?? ".";
      if (separator === "") throw new SemgateError("The namespace separator is empty.");
      const data = flags["advice-data"] ?? config.advice_data;
      const { registry } = await session.load();
      session.stopOnErrors();
      const { mcpServer, stdioTransport } = await import("../../mcp/server.js");
      const server = mcpServer({
        registry,
        separator,
        gate: async () => prepareGate(session.location, flags, await loadSettings(flags)),
        advice: async (asWeaver) => ({
          ...(asWeaver ? {} : projectAdvice((await loadSettings(flags)).project)),
          preprocessor: flags["advice-preprocessor"] ?? config.advice_preprocessor,
          data: data === undefined ? [] : [data],
          ...(await advicePolicies(flags, config, source, asWeaver)),
          house: asWeaver
            ? undefined
            : await liveHouseRules(flags, (await loadSettings(flags)).project, { registry: registry.checkout, source }),
        }),
      });
      // Calls that are under way when the input ends are still answered, since they keep the process alive.
      const ended = once(process.stdin, "end");
      await server.connect(stdioTransport(process.stdin, process.stdout));
      notifier(flags)(`Serving ${registry.checkout.location} over MCP until standard input ends.`);
      await ended;
    };
    // Standard output belongs to the protocol.
    return runSession({ ...flags, "diagnostic-stdout": false }, work, { warnings: false });
  },
});
