import path from "node:path";
import { displayPath } from "../../files/read.js";
import { writeAtomically } from "../../files/write.js";
import { inferenceWarnings, inferredRegistry } from "../../live/infer/inferred-registry.js";
import { Observations } from "../../live/infer/observations.js";
import { defineCommand } from "../command.js";
import { ACCESS_FLAGS, RECEIVER_FLAGS } from "../receiver/flags.js";
import { listen } from "../receiver/listen.js";
import { notifier } from "../terminal.js";
import { DIAGNOSTIC_FLAGS } from "../weaver/flags.js";
import { runSession } from "../weaver/session.js";

function write(seen: Observations, file: string, notify: (message: string) => void): void {
  for (const warning of inferenceWarnings(seen)) notify(`warning: ${warning}`);
  if (seen.isEmpty) {
    notify("There is nothing to define, so no file was written.");
    return;
  }
  writeAtomically(file, inferredRegistry(seen));
  const counts = (["attributes", "spans", "metrics", "events"] as const).map((kind) => `${kind} ${seen[kind].size}`);
  notify(`Wrote ${displayPath(file)}: ${counts.join(", ")}.`);
  notify(
    "Its examples are values that were really sent: read them before you share it. The briefs are yours to write.",
  );
}

export const command = defineCommand({
  flags: {
    ...DIAGNOSTIC_FLAGS,
    output: { type: "string", alias: "o", describe: "The folder for registry.yaml (default inferred-registry)" },
    "grpc-address": RECEIVER_FLAGS["otlp-grpc-address"],
    "grpc-port": RECEIVER_FLAGS["otlp-grpc-port"],
    "http-port": RECEIVER_FLAGS["otlp-http-port"],
    "admin-port": { type: "number", describe: "The port for /health and /stop (default 8080)" },
    "inactivity-timeout": {
      type: "number",
      describe: "Seconds without a request before stopping; 0 is never (default 60)",
    },
    "max-request-size": RECEIVER_FLAGS["max-request-size"],
    ...ACCESS_FLAGS,
  },
  takesTrailing: true,
  examples: [["semgate registry infer -o model -- npm test", "Define what a test suite sends"]],
  run: ({ flags, trailing }) =>
    runSession(flags, async (session) => {
      const config = { admin_port: 8080, inactivity_timeout: 60, ...session.settings.weaver.infer };
      const file = path.join(flags.output ?? config.output ?? "inferred-registry", "registry.yaml");
      const ports = {
        "otlp-grpc-address": flags["grpc-address"],
        "otlp-grpc-port": flags["grpc-port"],
        "otlp-http-port": flags["http-port"],
      };
      const source = await listen({ ...flags, ...ports }, { config, command: trailing });
      try {
        const seen = new Observations();
        for await (const batch of source.batches) for (const sample of batch) seen.add(sample);
        write(seen, file, notifier(flags));
        return source.failure ? 1 : 0;
      } finally {
        await source.close();
      }
    }),
});
