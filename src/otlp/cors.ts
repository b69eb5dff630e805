// Which web pages may export to the receiver, and the headers that tell their browser so.
import type { ServerResponse } from "node:http";
import { SemgateError } from "../findings/semgate-error.js";
import { Refusal } from "./refusal.js";
import type { Request, Response } from "./request-body.js";

const LOOPBACK_ORIGIN = /^https?:\/\/(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
const PREFLIGHT_SECONDS = 600;

/** A browser sends no path, and leaves out the scheme's own port. */
function originPattern(written: string): RegExp {
  if (written === "*") return /^/;
  const origin = written.replace(/\/$/, "").replace(/^(http:.*):80$|^(https:.*):443$/i, "$1$2");
  if (origin !== "null" && !/^[a-z][\w+.-]*:\/\/[^/\s?#@,]+$/i.test(origin)) {
    throw new SemgateError(`\`${written}\` is not the origin of a web page.`, {
      help: "Write a scheme and a host without a path, such as https://shop.example or https://*.shop.example.",
    });
  }
  return new RegExp(`^${origin.replace(/[^\w*]/g, "\\$&").replace(/\*+/g, "[\\w.-]+")}$`, "i");
}

export function isPreflight({ method, headers }: Request): boolean {
  return method === "OPTIONS" && headers.origin !== undefined && "access-control-request-method" in headers;
}

/** Gives a check that marks an answer as readable by the page that asked, or throws a Refusal. */
export function originCheck(origins: readonly string[] = []): (request: Request, response: Response) => void {
  const allowed = [LOOPBACK_ORIGIN, ...origins.map(originPattern)];
  return ({ headers: { origin } }, response) => {
    if (origin === undefined) return;
    response.setHeader("vary", "origin");
    if (!allowed.some((pattern) => pattern.test(origin))) {
      throw new Refusal(
        "forbiddenOrigin",
        `Pages from ${origin} may not send here. Allow them with --otlp-cors-origin.`,
      );
    }
    response.setHeader("access-control-allow-origin", origin);
    // `sendBeacon` always sends with credentials.
    response.setHeader("access-control-allow-credentials", "true");
    response.setHeader("access-control-expose-headers", "retry-after");
  };
}

/** Any path and method is let through, so that the export itself comes and is refused with its real cause. */
export function answerPreflight({ headers }: Request, response: Response): void {
  (response as ServerResponse).writeHead(204, {
    "access-control-allow-methods": headers["access-control-request-method"],
    "access-control-allow-headers": headers["access-control-request-headers"] ?? "content-type",
    "access-control-max-age": String(PREFLIGHT_SECONDS),
    ...("access-control-request-private-network" in headers && { "access-control-allow-private-network": "true" }),
  });
  response.end();
}
