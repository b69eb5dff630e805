// Where and how one signal is sent: the command's own wishes first, then the variables of the OTLP exporter.
import { validateHeaderName, validateHeaderValue } from "node:http";
import { SemgateError } from "../findings/semgate-error.js";
import { type Identity, readCertificates, readIdentity } from "./certificates.js";
import { SIGNALS, type Signal } from "./descriptors.js";
import { type Environment, ExporterVariables, pairsIn, type Variable } from "./environment.js";

export const PROTOCOLS = ["grpc", "http/protobuf", "http/json"] as const;
export type Protocol = (typeof PROTOCOLS)[number];

const GRPC_ENDPOINT = "http://localhost:4317";
const HTTP_ENDPOINT = "http://localhost:4318";
const THIS_MACHINE = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?(\/|$)/i;

/** From flags or configuration. */
export type Wishes = { readonly endpoint?: string; readonly protocol?: Protocol };

export type Destination = {
  /** Whole, with the signal's path. */
  readonly url: URL;
  readonly protocol: Protocol;
  readonly headers: Readonly<Record<string, string>>;
  readonly tls: Partial<Identity> & { readonly ca?: string };
  readonly gzip: boolean;
  /** For one export with its retries. Zero is no limit. */
  readonly timeoutMs?: number;
};

function parseEndpoint(endpoint: string, isInsecure: boolean): URL {
  const target = endpoint.replace(/^dns:\/\/\//, "");
  const text = target.includes("://") ? target : `${isInsecure ? "http" : "https"}://${target}`;
  if (URL.canParse(text) && /^https?:/i.test(text)) return new URL(text);
  const shown = endpoint.replace(/[^/]*@/, "");
  throw new SemgateError(`\`${shown}\` is not an OTLP endpoint.`, { help: `Write it as ${GRPC_ENDPOINT}.` });
}

const hasCertificates = (variables: ExporterVariables): boolean =>
  Boolean(variables.get("CERTIFICATE") ?? variables.get("CLIENT_CERTIFICATE"));

function certificates(variables: ExporterVariables): Destination["tls"] {
  const [ca, cert, key] = ["CERTIFICATE", "CLIENT_CERTIFICATE", "CLIENT_KEY"].map((name) => variables.get(name));
  const alone = cert && key ? undefined : (cert ?? key);
  if (alone) throw new SemgateError(`${alone.name} is set alone: a client certificate and its key go together.`);
  return { ca: ca && readCertificates(ca.value), ...(cert && key && readIdentity(cert.value, key.value)) };
}

/** Headers belong to the endpoint that is set beside them. Without one, any sign of TLS counts. */
function headersAreForTls(variables: ExporterVariables, insecure: string | undefined): boolean {
  const isOwn = variables.own("HEADERS") !== undefined;
  const beside = isOwn ? variables.get("ENDPOINT") : variables.general("ENDPOINT");
  const ofSignals = () =>
    SIGNALS.flatMap((each) => new ExporterVariables(variables.environment, each, variables.warn).own("ENDPOINT") ?? []);
  const endpoints = beside ? [beside] : isOwn ? [] : ofSignals();
  if (endpoints.length === 0) return insecure === "false" || hasCertificates(variables);
  return endpoints.some(({ value }) => /^https:/i.test(value) || (!/^http:/i.test(value) && insecure !== "true"));
}

function parseHeaders({ name: variable, value: list }: Variable): Record<string, string> {
  const headers = pairsIn(list).map(([name, value]) => [name.toLowerCase(), value] as const);
  try {
    if (headers.length < list.split(",").filter((pair) => pair.trim()).length) throw new Error();
    for (const [name, value] of headers) {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    }
  } catch {
    // Any part of it may be a secret, so none is shown.
    throw new SemgateError(`${variable} is not a list of HTTP headers.`, {
      help: "Write it as name=value,name=value, with %2C for a comma in a value and without line breaks.",
    });
  }
  return Object.fromEntries(headers);
}

function headersFor(url: URL, variables: ExporterVariables, insecure: string | undefined): Record<string, string> {
  const list = variables.get("HEADERS");
  if (!list) return {};
  if (url.protocol === "https:" || !headersAreForTls(variables, insecure)) return parseHeaders(list);
  variables.warn(`${list.name} is not sent to ${url.origin}: it is set for TLS, and this endpoint has none.`);
  return {};
}

export function destinationOf(
  signal: Signal,
  wishes: Wishes,
  environment: Environment,
  warn: (message: string) => void,
): Destination {
  const variables = new ExporterVariables(environment, signal, warn);
  const isNamed = wishes.endpoint !== undefined;
  // The general protocol describes the general endpoint, not one that the command names.
  const asked = isNamed ? variables.own("PROTOCOL") : variables.get("PROTOCOL");
  const protocol = wishes.protocol ?? variables.choice(asked, PROTOCOLS) ?? "grpc";
  const usual = protocol === "grpc" ? GRPC_ENDPOINT : HTTP_ENDPOINT;
  const endpoint = wishes.endpoint ?? variables.get("ENDPOINT")?.value ?? usual;

  const insecure = variables.choice(variables.get("INSECURE"), ["true", "false"]);
  // `--endpoint localhost:4317` means a local Collector, as long as nothing speaks of TLS or needs its protection.
  const isCasual = isNamed && THIS_MACHINE.test(endpoint) && !variables.get("HEADERS") && !hasCertificates(variables);
  const url = parseEndpoint(endpoint, insecure ? insecure === "true" : isCasual);
  if (protocol === "grpc") url.pathname = signal.grpcPath;
  else if (isNamed || !variables.own("ENDPOINT")) url.pathname = url.pathname.replace(/\/$/, "") + signal.httpPath;

  return {
    url,
    protocol,
    headers: headersFor(url, variables, insecure),
    tls: url.protocol === "https:" ? certificates(variables) : {},
    gzip: variables.choice(variables.get("COMPRESSION"), ["gzip", "none"]) === "gzip",
    timeoutMs: variables.milliseconds(variables.get("TIMEOUT")),
  };
}
