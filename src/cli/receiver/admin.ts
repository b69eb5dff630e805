// The admin port: GET /health and POST /stop.
import type { ServerResponse } from "node:http";
import { mayBeExport } from "../../otlp/losses.js";
import { type Handler, openPort } from "../../otlp/port.js";
import type { Receiver } from "../../otlp/receiver.js";
import { Refusal } from "../../otlp/refusal.js";
import type { ReceiverPlan } from "./plan.js";

/** How long a slow reader has to take the report. */
const DELIVERY_GRACE_MS = 60_000;
const METHODS = new Map([
  ["/health", ["GET", "HEAD"]],
  ["/stop", ["POST"]],
]);

export type Admin = {
  readonly url: string;
  /** Whether the sender of a /stop is still waiting for the report. */
  wantsReport(): boolean;
  sendReport(contentType: string, text: string): void;
  close(): Promise<void>;
};

type Control = {
  readonly receiver: Receiver;
  readonly answersWithReport: boolean;
  isStopping(): boolean;
  stop(): void;
};

function answer(response: ServerResponse, status: number, body: object, headers = {}): void {
  response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
}

/** It has the receiver's TLS, since /stop gives out the report. Anyone may ask for /health, as probes have no keys. */
export async function openAdmin({ address, tls }: ReceiverPlan, wanted: number, control: Control): Promise<Admin> {
  const waiting = new Set<ServerResponse>();
  let isDelivering = false;
  const handle: Handler = (request, anyResponse, distrusted) => {
    const response = anyResponse as ServerResponse;
    const path = (request.url ?? "").replace(/\?.*/, "");
    const methods = METHODS.get(path);
    request.resume();
    if (!methods && mayBeExport(request)) {
      const message = `This is the admin port. OTLP goes to ${control.receiver.url}.`;
      control.receiver.refuse(request, response, new Refusal("unknownPath", message));
    } else if (!methods) answer(response, 404, { error: "This port serves GET /health and POST /stop." });
    else if (!methods.includes(request.method ?? "")) {
      answer(response, 405, { error: `Use ${methods[0]} for ${path}.` }, { allow: methods.join(", ") });
    } else if (path === "/health") {
      answer(response, control.isStopping() ? 503 : 200, { status: control.isStopping() ? "stopping" : "ready" });
    } else if (distrusted) answer(response, 403, { error: distrusted.message });
    else {
      if (control.answersWithReport) waiting.add(response.on("close", () => waiting.delete(response)));
      else response.end();
      control.stop();
    }
  };
  const port = await openPort(address, wanted, handle, { tls });
  return {
    url: port.url,
    wantsReport: () => waiting.size > 0,
    sendReport(contentType, text) {
      for (const response of waiting) {
        isDelivering = true;
        response.writeHead(200, { "content-type": contentType, "content-length": Buffer.byteLength(text) }).end(text);
      }
      waiting.clear();
    },
    async close() {
      for (const response of waiting) answer(response, 500, { error: "The run ended without a report." });
      await port.close(isDelivering ? DELIVERY_GRACE_MS : undefined);
    },
  };
}
