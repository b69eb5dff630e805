import path from "node:path";
import { expect, test } from "vitest";
import { commandEnvironment } from "../../src/otlp/command-environment.ts";
import { workspace } from "../support/workspace.js";
import { prefixed } from "./senders.js";

const PLAIN = { url: "http://127.0.0.1:9" };

test("every signal goes to the receiver, without what was meant for a backend", () => {
  const backend = { TRACES_ENDPOINT: "https://a.test", HEADERS: "key=secret", LOGS_CLIENT_CERTIFICATE: "c.pem" };
  const inherited = {
    http_proxy: "http://proxy.test",
    NO_PROXY: "shop.test",
    ...prefixed({ ...backend, PROTOCOL: "grpc" }),
  };
  expect(commandEnvironment(["app"], PLAIN, inherited)).toEqual({
    http_proxy: "http://proxy.test",
    no_proxy: "shop.test,127.0.0.1",
    NO_PROXY: "shop.test,127.0.0.1",
    ...prefixed({ ENDPOINT: PLAIN.url, PROTOCOL: "grpc", INSECURE: "true" }),
  });
});

test("with TLS, the command keeps its certificates and is told whom to trust", () => {
  const own = { CLIENT_CERTIFICATE: "c.pem", CLIENT_KEY: "k.pem" };
  expect(commandEnvironment(["app"], { url: "https://localhost:9", trust: "ca.pem" }, prefixed(own))).toEqual(
    prefixed({ ...own, CERTIFICATE: "ca.pem", ENDPOINT: "https://localhost:9", INSECURE: "false" }),
  );
});

test.each([
  [["grpc"], undefined],
  [["grpc", "http"], undefined],
  [["http"], "http/protobuf"],
])("a Python with the exporters %j gets the protocol %s, however it is found", (exporters, protocol) => {
  const installed = (venv, name) => [
    `${venv}/lib/python3.12/site-packages/opentelemetry/exporter/otlp/proto/${name}/x.py`,
    "",
  ];
  const files = [...exporters.map((name) => installed("own", name)), installed("other", protocol ? "grpc" : "http")];
  const root = workspace({ ...Object.fromEntries(files), "own/bin/pytest": "" });
  const [own, other] = ["own", "other"].map((venv) => path.join(root, venv, "bin"));
  const ways = [
    [["pytest"], { PATH: [other, own].join(path.delimiter) }],
    [[path.join(own, "pytest")], { PATH: other }],
    [["sh", "-c", `cd app && ${path.join(own, "pytest")} -q`], { PATH: other }],
    [["make", "test"], { PATH: other, VIRTUAL_ENV: path.dirname(own) }],
  ];
  const chosen = ways.map(
    ([words, inherited]) => commandEnvironment(words, PLAIN, inherited).OTEL_EXPORTER_OTLP_PROTOCOL,
  );
  expect(chosen).toEqual(ways.map(() => protocol));
});
