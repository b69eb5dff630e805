import { once } from "node:events";
import https from "node:https";
import path from "node:path";
import tls from "node:tls";
import { generate } from "selfsigned";
import { expect, onTestFinished, test, vi } from "vitest";
import { openAdmin } from "../../src/cli/receiver/admin.ts";
import { planReceiver } from "../../src/cli/receiver/plan.ts";
import { loadConfig } from "../../src/config/load-config.ts";
import { PROTOCOLS } from "../../src/otlp/destination.ts";
import { cliPath, semgate, workspace } from "../support/workspace.js";
import { collectingReceiver, exportWith, idleReceiver, postHttp, spanNames } from "./senders.js";

async function identity(name, extension, ca) {
  const options = { keyType: "ec", algorithm: "sha256", extensions: [extension], ca };
  const { cert, private: key } = await generate([{ name: "commonName", value: name }], options);
  return { cert, key };
}

const authority = await identity("authority", { name: "basicConstraints", cA: true });
const server = await identity(
  "receiver",
  { name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] },
  authority,
);
const client = await identity("client", { name: "extKeyUsage", clientAuth: true }, authority);
const stranger = await identity("stranger", { name: "extKeyUsage", clientAuth: true });
const MUTUAL = { ...server, clientCa: authority.cert };

function pemFiles(others = {}) {
  const pems = Object.entries({ server, client, stranger }).flatMap(([name, { cert, key }]) => [
    [`${name}.pem`, cert],
    [`${name}.key`, key],
  ]);
  const root = workspace({ ...Object.fromEntries(pems), "ca.pem": authority.cert, ...others });
  return (name = "") => path.join(root, name);
}

const showing = (file, name) => ({ CLIENT_CERTIFICATE: file(`${name}.pem`), CLIENT_KEY: file(`${name}.key`) });

async function statusOf(url, options) {
  const [response] = await once(https.request(url, { ca: authority.cert, agent: false, ...options }).end(), "response");
  await once(response.resume(), "end");
  return response.statusCode;
}

test.each(PROTOCOLS)("%s is sent and received with client certificates", async (PROTOCOL) => {
  const file = pemFiles();
  const { url, samples, lost } = await collectingReceiver({ tls: MUTUAL });
  await exportWith({ ENDPOINT: url, PROTOCOL, TRACES_CERTIFICATE: file("ca.pem"), ...showing(file, "client") });
  expect([spanNames(samples), lost().count]).toEqual([["sent"], 0]);
});

test.each(
  ["grpc", "http/protobuf"].flatMap((protocol) => [
    [protocol, "no certificate", () => ({}), "showed none", "showed none"],
    [protocol, "a stranger's certificate", (file) => showing(file, "stranger"), "not trusted", "not trusted"],
    [protocol, "no trust in the receiver", () => ({ CERTIFICATE: "" }), "TLS failed", "handshake failed"],
    [protocol, "plain text", (_, url) => ({ ENDPOINT: url.replace("https", "http") }), "takes TLS", "plain text"],
  ]),
)("over %s, an export with %s is lost, and both sides know why", async (PROTOCOL, _, settings, told, cause) => {
  const file = pemFiles();
  const { url, samples, lost } = await collectingReceiver({ tls: MUTUAL });
  const sending = exportWith({ ENDPOINT: url, PROTOCOL, CERTIFICATE: file("ca.pem"), ...settings(file, url) });
  await expect(sending).rejects.toThrow(told);
  await vi.waitFor(() => expect(lost()).toEqual({ count: 1, cause: expect.stringContaining(cause) }));
  expect(samples).toEqual([]);
});

test("a sender that turns the certificate down after the handshake has lost its export", async () => {
  const { url, lost } = await collectingReceiver({ tls: server });
  await expect(statusOf(url, { method: "POST", maxVersion: "TLSv1.2", servername: "other.test" })).rejects.toThrow(
    "other.test",
  );
  await vi.waitFor(() => expect(lost().count).toBe(1));
});

test("a second connection does not inherit trust that the first never had", async () => {
  const { url } = await collectingReceiver({ tls: MUTUAL });
  const options = { agent: new https.Agent(), method: "POST", headers: { "content-type": "application/json" } };
  expect([await statusOf(`${url}/v1/logs`, options), await statusOf(`${url}/v1/logs`, options)]).toEqual([403, 403]);
});

test("probes need no certificate and lose nothing, but /stop needs one", async () => {
  const receiver = await idleReceiver({ tls: MUTUAL });
  const control = { receiver, isStopping: () => false, stop: vi.fn() };
  const admin = await openAdmin({ address: "127.0.0.1", tls: MUTUAL }, 0, control);
  onTestFinished(admin.close);
  const socket = tls.connect({ host: "127.0.0.1", port: new URL(receiver.url).port, ca: authority.cert });
  await once(socket.on("secureConnect", () => socket.end()).resume(), "close");
  await statusOf(receiver.url);
  await fetch(receiver.url.replace("https", "http"));
  expect((await fetch(`${admin.url.replace("https", "http")}/health`)).status).toBe(200);
  expect((await postHttp(admin.url.replace("https", "http"), "", { path: "/stop" })).status).toBe(403);
  expect(await statusOf(`${admin.url}/stop`, { method: "POST" })).toBe(403);
  expect([receiver.lost().count, control.stop.mock.calls]).toEqual([0, []]);
  expect(await statusOf(`${admin.url}/stop`, { method: "POST", ...client })).toBe(200);
});

test.each([
  [["server.pem"], "no file is named for the receiver's private key"],
  [[undefined, undefined, "ca.pem"], "no file is named for the receiver's certificate"],
  [["server.key", "server.key"], "server.key is not a file of certificates"],
  [["server.pem", "server.pem"], "server.pem holds no private key"],
  [["server.pem", "client.key"], "client.key is not the key of the first certificate"],
  [["server.pem", "server.key", "cut.pem"], "cut.pem is not a file of certificates"],
])("the files %j are refused", (names, message) => {
  const file = pemFiles({ "cut.pem": `${authority.cert}\n${client.cert.slice(0, 200)}` });
  const [tls_cert, tls_key, tls_client_ca] = names.map((name) => name && file(name));
  expect(() => planReceiver({}, { tls_cert, tls_key, tls_client_ca }, false)).toThrow(message);
});

test("configured files are found from the configuration's folder", async () => {
  const file = pemFiles({
    "semgate.toml":
      '[live_check.otlp]\ntls_cert = "server.pem"\ntls_key = "server.key"\ntls_client_ca = "ca.pem"\ncors_origins = ["*"]\n',
  });
  const { project } = await loadConfig({ file: file("semgate.toml") });
  expect(planReceiver({}, project.live_check.otlp, false)).toMatchObject({ tls: MUTUAL, corsOrigins: ["*"] });
});

test("a command is pointed at a receiver with TLS", async () => {
  const model = "file_format: definition/2\nevents:\n  - { name: shop.sold, brief: A sale., stability: stable }\n";
  const file = pemFiles({ "model/shop.yaml": model, "chain.pem": `${server.cert}\n${authority.cert}` });
  const check = "live-check -r model --otlp-tls-cert chain.pem --otlp-tls-key server.key --".split(" ");
  const emit = [process.execPath, cliPath, "registry", "emit", "-r", "model"];
  const { exit, stderr } = await semgate([...check, ...emit], { cwd: file() });
  expect([exit, stderr]).toEqual([0, expect.stringContaining("Sent to https://127.0.0.1:")]);
});
