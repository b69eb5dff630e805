import { DEFAULT_BIND, parseBind, parseOrigins } from "../../explorer/address.js";
import { Explorer } from "../../explorer/explorer.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { counted } from "../../findings/wording.js";
import { runGate } from "../../gate/validate.js";
import { defineCommand } from "../command.js";
import { prepareGate, SERVED_GATE_FLAGS } from "../explorer/served-gate.js";
import { notifier } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { runSession, type Session } from "../weaver/session.js";

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    bind: { type: "string", describe: `The address and port to listen on; ${DEFAULT_BIND} if not given` },
    "cors-origins": { type: "string", describe: "The origins whose pages may read the API, with commas; or *" },
    "allow-host": { type: "strings", describe: "A name that the Host header may hold, besides those of loopback" },
    "live-report": { type: "string", describe: "A JSON report of live check, to show as coverage" },
    export: { type: "string", describe: "Write the page to this folder as a static site, and end" },
    ...SERVED_GATE_FLAGS,
    ...POLICY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
  },
  examples: [
    ["semgate serve -r model --baseline main", "Browse a registry, with its findings and what a branch changes"],
    ["semgate serve -r model --export site", "Write the catalogue as files that need no server"],
  ],
  repeats: true,
  run({ flags }) {
    const address = flags.bind === undefined ? undefined : parseBind(flags.bind, "--bind");
    const origins =
      flags["cors-origins"] === undefined ? undefined : parseOrigins(flags["cors-origins"], "--cors-origins");
    if (flags.export === "") throw new SemgateError("--export is empty.", { help: "Name a folder." });
    const explorer = new Explorer();
    const liveReport = flags["live-report"];

    const exportTo = async (folder: string, session: Session) => {
      const { options, project } = prepareGate(session.location, flags, session.settings);
      const run = await runGate(options, project);
      if (!run.registry) return session.report(run.report.findings);
      await explorer.show(run, liveReport);
      const { site } = explorer.shown;
      await (await import("../../explorer/site/export.js")).exportSite(site, folder);
      notifier(flags)(`Wrote ${counted(site.items.length, "definition")} to ${folder}. Open index.html there.`);
    };

    const serve = async (session: Session) => {
      const { bind = DEFAULT_BIND, cors_origins } = session.settings.weaver.serve ?? {};
      const { serveAndWatch } = await import("../explorer/serve-and-watch.js");
      await serveAndWatch(explorer, session, flags, {
        address: address ?? parseBind(bind, "`bind` under [serve]"),
        origins: origins ?? (cors_origins ? parseOrigins(cors_origins, "`cors_origins` under [serve]") : undefined),
        allowedHosts: flags["allow-host"],
        liveReport,
      });
    };
    const work = (session: Session) => (flags.export ? exportTo(flags.export, session) : serve(session));
    return runSession(flags, work).finally(() => explorer.close());
  },
});
