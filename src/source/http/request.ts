import http from "node:http";
import { sha256 } from "../../files/cache.js";
import { packageVersion } from "../../files/package-files.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { tokenFor, withoutUser } from "../authorization.js";
import type { SourceOptions } from "../checkout.js";
import { Transient, withRetries } from "../network.js";
import { ACCEPTED_CODINGS, readBody } from "./body.js";
import { send } from "./send.js";

const MAX_REDIRECTS = 10;

/** An ETag tells apart the versions of one resource only. That is named by a digest, since its URL may be signed. */
export type Validator = { readonly etag: string; readonly resource: string };

export type Request = {
  readonly url: URL;
  /** Names the download in messages, in place of URLs that may be signed. */
  readonly label: string;
  /** Sent only to the origin of `url`. */
  readonly authorization?: string;
  readonly accept?: string;
  readonly validator?: Validator;
};

/** There is no body when the server says that the validator still holds. */
export type Reply = { readonly body?: Buffer; readonly validator?: Validator };

function refusal({ statusCode = 0, headers }: http.IncomingMessage, label: string, wasAuthorized: boolean): Error {
  const answer = `the server answered ${statusCode} ${http.STATUS_CODES[statusCode] ?? ""}`.trim();
  if (statusCode >= 500 || statusCode === 408 || statusCode === 429) {
    const seconds = headers["retry-after"] ?? "";
    return new Transient(answer, /^\d+$/.test(seconds) ? Number(seconds) * 1000 : undefined);
  }
  if (statusCode === 407) {
    return new SemgateError(`Cannot fetch ${label}: the proxy wants a user and a password.`, {
      help: "Write them in its address, as `http://user:password@host:port`.",
    });
  }
  const advice = wasAuthorized
    ? "Check the URL, and that the token may read it."
    : "Check the URL. If it is private, add an `[[auth]]` entry whose `url_prefix` covers it.";
  const help = [401, 403, 404].includes(statusCode) ? advice : undefined;
  return new SemgateError(`Cannot fetch ${label}: ${answer}.`, { help });
}

function redirectTarget(from: URL, location: string, label: string): URL {
  const target = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (target && (target.protocol === "https:" || target.protocol === from.protocol)) return target;
  throw new SemgateError(`Cannot fetch ${label}: it redirects to an address that is not https.`);
}

async function follow(request: Request, options: SourceOptions): Promise<Reply> {
  let { url } = request;
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const inherited = url.origin === request.url.origin ? request.authorization : undefined;
    const token = inherited || hops === 0 ? undefined : await tokenFor(url, options);
    const authorization = token ? `Bearer ${token}` : inherited;
    const resource = sha256(withoutUser(url).href);
    const known = request.validator?.resource === resource ? request.validator : undefined;
    const response = await send(url, {
      "user-agent": `semgate/${packageVersion()}`,
      accept: request.accept ?? "*/*",
      "accept-encoding": ACCEPTED_CODINGS,
      "if-none-match": known?.etag,
      authorization,
    });
    try {
      const { statusCode = 0, headers } = response;
      if (statusCode === 304 && known) return { validator: known };
      if (statusCode === 200) {
        const validator = headers.etag ? { etag: headers.etag, resource } : undefined;
        return { body: await readBody(response, request, options), validator };
      }
      const isRedirect = statusCode >= 300 && statusCode < 400;
      if (!isRedirect || !headers.location) throw refusal(response, request.label, authorization !== undefined);
      url = redirectTarget(url, headers.location, request.label);
    } finally {
      response.destroy();
    }
  }
  throw new SemgateError(`Cannot fetch ${request.label}: it redirects more than ${MAX_REDIRECTS} times.`);
}

export function get(request: Request, options: SourceOptions): Promise<Reply> {
  return withRetries(request.label, options, () =>
    follow(request, options).catch((error) => {
      if (error instanceof SemgateError || error instanceof Transient) throw error;
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (/CERT|SELF_SIGNED|UNABLE_TO_VERIFY/.test(code)) {
        throw new SemgateError(`Cannot fetch ${request.label}: ${causeOf(error)}.`, {
          help: "If your organisation signs its own certificates, name their file in NODE_EXTRA_CA_CERTS.",
        });
      }
      throw new Transient(message === "aborted" ? "the connection broke off" : message.trim() || code);
    }),
  );
}
