import type { Explorer } from "../../explorer/explorer.js";
import { type Server, type ServerOptions, startServer } from "../../explorer/server.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { runGate } from "../../gate/validate.js";
import { findingText } from "../../report/text.js";
import { loadSettings } from "../settings.js";
import { notifier, printAside, usesColor } from "../terminal.js";
import { watchGate } from "../watch-gate.js";
import { schemaOf } from "../weaver/schemas.js";
import type { Session } from "../weaver/session.js";
import { prepareGate, type ServedFlags } from "./served-gate.js";

type Options = Omit<ServerOptions, "schemas"> & { readonly liveReport?: string };

/** Runs until it is interrupted. Only the first reading has to succeed; after that, the page shows what went wrong. */
export async function serveAndWatch(explorer: Explorer, session: Session, flags: ServedFlags, options: Options) {
  const { liveReport } = options;
  const schemas = { document: schemaOf("materialized-registry-v2"), definition: schemaOf("semconv-definition-v2") };
  let server: Server | undefined;

  const tellPage = (error: unknown): never => {
    if (error instanceof SemgateError) explorer.complain([error]);
    throw error;
  };
  const prepare = async () =>
    prepareGate(session.location, flags, server ? await loadSettings(flags) : session.settings);
  const judge = async ({ options: gate, project }: Awaited<ReturnType<typeof prepare>>) => {
    const run = await runGate(gate, project);
    if (!run.registry && !server) {
      session.report(run.report.findings);
      session.stopOnErrors();
    }
    await explorer.show(run, liveReport);
    server ??= await startServer(explorer, { ...options, schemas });
    for (const finding of run.registry ? [] : run.report.findings) {
      printAside(`${findingText(finding, { color: usesColor(process.stderr) })}\n\n`);
    }
    notifier(flags)(
      `Serving ${run.registry ? "" : "the last sound state of "}${run.report.summary.registry} at ${server.url}/`,
    );
    return run;
  };
  try {
    await watchGate({
      prepare: () => prepare().catch(tellPage),
      judge: (prepared) => judge(prepared).catch(tellPage),
      inputs: [liveReport, flags.config].filter((file) => file !== undefined),
      outputs: [],
      quiet: flags.quiet,
    });
  } finally {
    await server?.close();
  }
}
