// The variables that point the SDK of a command at the receiver.
import type { Environment } from "./environment.js";
import { pythonHasOnlyHttp } from "./python-exporters.js";

const SETTING = /^OTEL_EXPORTER_OTLP_(?:\w+?_)??(ENDPOINT|INSECURE|HEADERS|CERTIFICATE|CLIENT_KEY)$/;

export type CommandTarget = {
  readonly url: string;
  /** A file of certificates with which to trust an https URL, where the environment names none. */
  readonly trust?: string;
};

function withoutProxy(url: string, environment: Environment): Environment {
  const noProxy = [environment.no_proxy ?? environment.NO_PROXY, new URL(url).hostname].filter(Boolean).join(",");
  const usesProxy = Object.keys(environment).some((name) => /^(https?|grpc|all)_proxy$/i.test(name));
  return usesProxy && !noProxy.startsWith("*,") ? { no_proxy: noProxy, NO_PROXY: noProxy } : {};
}

/** The receiver takes every protocol, so the choice is left to the SDK, which may have only one exporter. */
export function commandEnvironment(
  words: readonly string[],
  { url, trust }: CommandTarget,
  environment: Environment,
): Environment {
  const isSecure = url.startsWith("https:");
  const settingOf = (name: string) => SETTING.exec(name)?.[1] ?? "";
  const inherited = Object.entries(environment);
  const hadTls = inherited.some(([name, value]) => settingOf(name) === "ENDPOINT" && value && !/^http:/i.test(value));
  // A signal's own endpoint would outrank ours, certificates would turn TLS on, and headers may hold a backend's key.
  const dropped = ["ENDPOINT", "INSECURE"];
  if (!isSecure) dropped.push("CERTIFICATE", "CLIENT_KEY", ...(hadTls ? ["HEADERS"] : []));
  const needsProtocol = !environment.OTEL_EXPORTER_OTLP_PROTOCOL && pythonHasOnlyHttp(words, environment);
  return {
    ...Object.fromEntries(inherited.filter(([name]) => !dropped.includes(settingOf(name)))),
    ...withoutProxy(url, environment),
    ...(needsProtocol && { OTEL_EXPORTER_OTLP_PROTOCOL: "http/protobuf" }),
    ...(trust && !environment.OTEL_EXPORTER_OTLP_CERTIFICATE && { OTEL_EXPORTER_OTLP_CERTIFICATE: trust }),
    OTEL_EXPORTER_OTLP_ENDPOINT: url,
    OTEL_EXPORTER_OTLP_INSECURE: String(!isSecure),
  };
}
