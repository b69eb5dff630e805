import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { cliPath, projectRoot, semgate, workspace } from "../support/workspace.js";
import { collectingReceiver, grpcFrame, postGrpc, postHttp, spanBytes, spanNames } from "./senders.js";

const PROGRAM = path.join(projectRoot, "test/otlp/instrumented-program.js");
const REGISTRY = {
  "model/shop.yaml": `
file_format: definition/2
attributes:
  - { key: shop.id, type: int, brief: The order., stability: stable }
events:
  - { name: shop.sold, brief: A sale., stability: stable, attributes: [ref: shop.id] }
`,
};

/** Resolves once the receiver has said how to stop it. */
async function start(flags, command = []) {
  const words = `registry live-check -r model --format json --no-stream --otlp-grpc-port 0 --admin-port 0 ${flags}`;
  const child = spawn(process.execPath, [cliPath, ...words.split(" "), ...command], { cwd: workspace(REGISTRY) });
  onTestFinished(() => child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  const ended = once(child, "close").then(([code, signal]) => ({ exit: code ?? signal, ...output }));
  await new Promise((resolve, reject) => {
    ended.then(({ stderr }) => reject(new Error(stderr)));
    for (const stream of ["stdout", "stderr"]) {
      child[stream].on("data", (text) => {
        output[stream] += text;
        if (output.stderr.includes("/stop")) resolve();
      });
    }
  });
  const [url, admin] = output.stderr.match(/http:\/\/127\.0\.0\.1:\d+/g);
  return { child, url, admin, ended };
}

describe("stopping", () => {
  test.each(["SIGINT", "SIGHUP", "SIGTERM"])("on %s amid traffic reports what was acknowledged", async (signal) => {
    const { child, url, ended } = await start("--inactivity-timeout 0");
    const acknowledged = [];
    const senders = [
      async (bytes) => (await postHttp(url, bytes)).ok,
      async (bytes) => (await postGrpc(url, grpcFrame(bytes)))["grpc-status"] === "0",
    ];
    const flood = async (send, sender) => {
      for (let n = 0; await send(spanBytes(`${sender}-${n}`)).catch(() => false); n++) {
        if (acknowledged.push(`${sender}-${n}`) === 20) child.kill(signal);
      }
    };
    await Promise.all([...senders, ...senders].map(flood));
    const { exit, stdout, stderr } = await ended;
    expect(exit, stderr).toBe(0);
    expect(spanNames(JSON.parse(stdout).samples).sort()).toEqual(acknowledged.sort());
  });

  test("/stop answers with the report under --output http", async () => {
    const { url, admin, ended } = await start("--inactivity-timeout 0 --output http");
    expect(await (await fetch(`${admin}/health`)).json()).toEqual({ status: "ready" });
    expect((await fetch(`${admin}/stop`)).status).toBe(405);
    await postHttp(url, "junk");
    await postHttp(url, spanBytes("kept", [{ key: "shop.id", value: { intValue: "9007199254740993" } }]));
    const report = await (await fetch(`${admin}/stop`, { method: "POST" })).text();
    expect(spanNames(JSON.parse(report).samples)).toEqual(["kept"]);
    expect(report).toContain("9007199254740993");
    expect(await ended).toMatchObject({
      exit: 1,
      stdout: "",
      stderr: expect.stringContaining("1 request was refused"),
    });
  });

  test("an export to the admin port is lost, and a look at it is not", async () => {
    const { url, admin, ended } = await start("--inactivity-timeout 0");
    expect((await postHttp(admin, spanBytes("astray"))).status).toBe(404);
    await fetch(`${admin}/favicon.ico`);
    await fetch(`${admin}/stop`, { method: "POST" });
    const { exit, stderr } = await ended;
    expect(stderr).toContain(`1 request was refused, and not checked. This is the admin port. OTLP goes to ${url}.`);
    expect(exit).toBe(1);
  });

  test("silence stops it, and the report is printed when nobody asked for it", async () => {
    const { exit, stdout, stderr } = await (await start("--inactivity-timeout 0.1 --output http")).ended;
    expect([exit, JSON.parse(stdout).samples]).toEqual([0, []]);
    expect(stderr).toContain("0.1 s without a request");
  });
});

describe("around a command", () => {
  const check = (cwd, ...command) =>
    semgate(["live-check", "-r", "model", "--format", "json", "--", ...command], { cwd });
  const node = (script) => [process.execPath, "-e", script];
  const post = (body) =>
    `fetch(process.env.OTEL_EXPORTER_OTLP_ENDPOINT + "/v1/logs",
      { method: "POST", headers: { "content-type": "application/json" }, body: '${body}' })`;
  const sale = '{"resourceLogs":[{"scopeLogs":[{"logRecords":[{"eventName":"shop.sold"}]}]}]}';

  test("the SDK's telemetry fails one registry, and passes the one inferred from it", async () => {
    const cwd = workspace(REGISTRY);
    const failed = await check(cwd, process.execPath, PROGRAM, "proto");
    expect([failed.exit, failed.stdout]).toEqual([1, expect.stringContaining("shop.total")]);
    fs.rmSync(path.join(cwd, "model/shop.yaml"));
    const inferred = await semgate(["registry", "infer", "-o", "model", "--", process.execPath, PROGRAM, "grpc"], {
      cwd,
    });
    expect(inferred.stderr).toContain("attributes 7, spans 1, metrics 4, events 2");
    expect((await check(cwd, process.execPath, PROGRAM, "http")).exit).toBe(0);
  });

  test.each([
    ["fails", `console.log("noise"); ${post(sale)}.then(() => process.exit(3))`, "failed with exit code 3"],
    ["sends nothing", "", "sent no telemetry"],
    ["exports to a wrong path", `${post(sale)}; ${post(sale).replace("/v1/logs", "/")}`, "Nothing is served at /."],
    ["has a request refused", `${post(sale)}; ${post("[")}`, "1 request was refused"],
  ])("the run fails if the command %s", async (_, script, message) => {
    const { exit, stdout, stderr } = await check(workspace(REGISTRY), ...node(script));
    expect([exit, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(JSON.parse(stdout).passed).toBe(false);
  });

  test("a stop signal reaches the command, whose last telemetry is taken though the signal is repeated", async () => {
    const script = `process.on("SIGTERM", () => {
        process.kill(process.ppid, "SIGTERM"); ${post(sale)}.then(() => process.exit()) });
      process.kill(process.ppid, "SIGTERM"); setInterval(() => {}, 1000)`;
    const { exit, stdout, stderr } = await check(workspace(REGISTRY), ...node(script));
    expect([exit, stderr]).toEqual([1, expect.stringContaining("stopped before it had finished")]);
    expect(stdout).toContain("shop.sold");
  });

  test("a command that does not exist cannot run", async () => {
    const { exit, stderr } = await check(workspace(REGISTRY), "./missing");
    expect([exit, stderr]).toEqual([2, expect.stringContaining("Cannot run `./missing`: there is no such program.")]);
  });
});

test("registry emit's signals reach an endpoint, or a file that live-check reads", async () => {
  const cwd = workspace(REGISTRY);
  const { url, samples } = await collectingReceiver();
  expect((await semgate(`registry emit -r model --endpoint ${url}`, { cwd })).exit).toBe(0);
  expect(samples.at(-1).log).toMatchObject({ event_name: "shop.sold", attributes: [{ name: "shop.id", value: 42 }] });
  const { stdout: stdin } = await semgate("registry emit -r model --stdout", { cwd });
  const checked = await semgate("registry live-check -r model --input-source stdin --format jsonl", { cwd, stdin });
  expect([checked.exit, checked.stdout]).toEqual([0, expect.stringContaining('"event_name":"shop.sold"')]);
});
