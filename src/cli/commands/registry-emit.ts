import { exampleRequests } from "../../live/emit/example-requests.js";
import { LOGS, METRICS, TRACES } from "../../otlp/descriptors.js";
import { PROTOCOLS } from "../../otlp/destination.js";
import { resourceAttributesFrom } from "../../otlp/environment.js";
import { defineCommand } from "../command.js";
import { exporterOpener } from "../receiver/open-exporter.js";
import { STDOUT_EXPORTER } from "../receiver/stdout-exporter.js";
import { notifier } from "../terminal.js";
import { DIAGNOSTIC_FLAGS, POLICY_FLAGS, REGISTRY_FLAGS } from "../weaver/flags.js";
import { runSession } from "../weaver/session.js";

const COUNTED_AS = new Map([
  [TRACES, "spans"],
  [METRICS, "metrics"],
  [LOGS, "events"],
]);

export const command = defineCommand({
  flags: {
    ...REGISTRY_FLAGS,
    ...POLICY_FLAGS,
    ...DIAGNOSTIC_FLAGS,
    endpoint: {
      type: "string",
      describe: "Where to send (default OTEL_EXPORTER_OTLP_ENDPOINT, or http://localhost:4317)",
    },
    protocol: { type: "string", choices: PROTOCOLS, describe: "How to send (default grpc)" },
    stdout: { type: "boolean", describe: "Print OTLP/JSON lines instead of sending" },
  },
  examples: [["semgate registry emit -r model --endpoint http://localhost:4317", "Fill a backend with every signal"]],
  run: ({ flags }) =>
    runSession(flags, async (session) => {
      const config = session.settings.weaver.emit ?? {};
      const notify = notifier(flags);
      const wishes = { endpoint: flags.endpoint ?? config.endpoint, protocol: flags.protocol };
      const open = (flags.stdout ?? config.stdout) ? () => STDOUT_EXPORTER : exporterOpener(wishes, notify);
      const routes = [...COUNTED_AS].map(([signal, noun]) => ({ signal, noun, exporter: open(signal) }));
      const { registry } = await session.load();
      const resourceAttributes = resourceAttributesFrom(process.env);
      const examples = exampleRequests(registry, { v2: session.v2, resourceAttributes });
      const sent = new Map<string, string[]>();
      for (const { signal, noun, exporter } of routes) {
        const own = examples.filter((example) => example.signal === signal);
        try {
          for (const { request } of own) await exporter.send(signal, request);
        } finally {
          exporter.close();
        }
        const total = own.reduce((sum, { count }) => sum + count, 0);
        sent.set(exporter.label, [...(sent.get(exporter.label) ?? []), `${noun} ${total}`]);
      }
      for (const [label, counts] of sent) notify(`Sent to ${label}: ${counts.join(", ")}.`);
    }),
});
