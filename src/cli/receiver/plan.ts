import type { ReceiverConfig } from "../../config/weaver-config.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { readCertificates, readIdentity } from "../../otlp/certificates.js";
import { DEFAULT_MAX_REQUEST_BYTES, MIB } from "../../otlp/limits.js";
import { LOOPBACK } from "../../otlp/receiver.js";
import type { ServerTls } from "../../otlp/tls-layer.js";
import type { ReceiverFlags } from "./flags.js";

const GRPC_PORT = 4317;
const HTTP_PORT = 4318;
/** A JSON request has to fit in one JavaScript string. */
const LARGEST_REQUEST_MIB = 500;

export type ReceiverPlan = {
  readonly address: string;
  readonly port: number;
  readonly secondPort?: { readonly port: number; readonly isRequired: boolean };
  readonly adminPort?: number;
  /** Zero is never. */
  readonly inactivitySeconds: number;
  readonly maxRequestBytes: number;
  readonly tls?: ServerTls & { readonly certFile: string };
  readonly corsOrigins?: readonly string[];
};

function checkPorts(ports: readonly (number | undefined)[]): void {
  const wrong = ports.find((port = 0) => !Number.isInteger(port) || port > 65535);
  if (wrong !== undefined) throw new SemgateError(`${wrong} is not a port: ports are whole numbers up to 65535.`);
}

function maxRequestBytes(mebibytes = DEFAULT_MAX_REQUEST_BYTES / MIB): number {
  if (mebibytes > 0 && mebibytes <= LARGEST_REQUEST_MIB) return Math.ceil(mebibytes * MIB);
  throw new SemgateError(`--max-request-size is in MiB, above 0 and up to ${LARGEST_REQUEST_MIB}; not ${mebibytes}.`);
}

function planTls(flags: ReceiverFlags, config: ReceiverConfig): ReceiverPlan["tls"] {
  const certFile = flags["otlp-tls-cert"] ?? config.tls_cert;
  const keyFile = flags["otlp-tls-key"] ?? config.tls_key;
  const caFile = flags["otlp-tls-client-ca"] ?? config.tls_client_ca;
  if ((certFile ?? keyFile ?? caFile) === undefined) return undefined;
  if (!certFile || !keyFile || caFile === "") {
    const missing = !certFile ? "certificate" : !keyFile ? "private key" : "authority for client certificates";
    throw new SemgateError(`TLS is asked for, but no file is named for the receiver's ${missing}.`, {
      help: "Give both --otlp-tls-cert and --otlp-tls-key, or `tls_cert` and `tls_key` in the configuration.",
    });
  }
  return { ...readIdentity(certFile, keyFile), certFile, clientCa: caFile && readCertificates(caFile) };
}

/** Unless flags say otherwise, a command gets a free port on loopback without TLS, and as much time as it takes. */
export function planReceiver(flags: ReceiverFlags, config: ReceiverConfig, hasCommand: boolean): ReceiverPlan {
  const fallback: ReceiverConfig = hasCommand ? { grpc_port: 0, inactivity_timeout: 0 } : config;
  const port = flags["otlp-grpc-port"] ?? fallback.grpc_port ?? GRPC_PORT;
  const adminPort = flags["admin-port"] ?? fallback.admin_port ?? (hasCommand ? undefined : 4320);
  // Whoever moves the first port usually has a Collector on the usual two.
  const second = flags["otlp-http-port"] ?? (port === GRPC_PORT && adminPort !== HTTP_PORT ? HTTP_PORT : undefined);
  const hasSecond = second !== undefined && (second !== port || second === 0);
  checkPorts([port, second, adminPort]);
  return {
    address: (flags["otlp-grpc-address"] ?? fallback.grpc_address) || LOOPBACK,
    port,
    secondPort: hasSecond ? { port: second, isRequired: flags["otlp-http-port"] !== undefined } : undefined,
    adminPort,
    inactivitySeconds: flags["inactivity-timeout"] ?? fallback.inactivity_timeout ?? 10,
    maxRequestBytes: maxRequestBytes(flags["max-request-size"]),
    tls: planTls(flags, fallback),
    corsOrigins: flags["otlp-cors-origin"] ?? config.cors_origins,
  };
}
