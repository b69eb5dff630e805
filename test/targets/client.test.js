import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { asFiles } from "../support/registry.js";
import { projectRoot, semgate, workspace, writeFiles } from "../support/workspace.js";
import { assertDeskTelemetry, DESK, LIVE_CHECK } from "./desk.js";
import { generated, LEGACY, LIBRARY } from "./support.js";

const PROGRAM = `
import { context, trace } from "@opentelemetry/api";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { OTLPMetricExporter } from "@opentelemetry/exporter-metrics-otlp-http";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { MeterProvider, PeriodicExportingMetricReader } from "@opentelemetry/sdk-metrics";
import { BasicTracerProvider, BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import * as library from "./library/index.js";

const resource = resourceFromAttributes(library.resourceAttributes({ "branch.id": "north" }));
const tracers = new BasicTracerProvider({ resource, spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())] });
const reader = new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() });
const meters = new MeterProvider({ resource, readers: [reader] });
const loggers = new LoggerProvider({ resource, processors: [new BatchLogRecordProcessor(new OTLPLogExporter())] });
const scope = library.scope();
const [tracer, meter] = [scope.tracer(tracers), scope.meter(meters)];

const span = library.startLoanIssueSpan(tracer, "issue", { "loan.id": "L-1", "loan.label.a": "b" });
const inside = trace.setSpan(context.active(), span);
span.setAttribute("loan.days", 14).setAttributes({ "loan.fine": 2.5 }).end();
library.createLoanIssued(meter).add(1, { "loan.desk": "front" }, inside);
library.createLoanSize(meter, { advice: { explicitBucketBoundaries: [1, 5] } }).record(3);
library.createLoanLongest(meter).record(30);
library.observeLoanOpen(meter, (observer) => observer.observe(4, { "loan.desk": "front" }));
library.emitLoanReturned(scope.logger(loggers), { "loan.id": "L-1" }, { severityNumber: 9, context: inside });

const reminder = library.startReminderSendSpan(tracer, { "reminder.way": "post", "reader.age": 9, "reader.alias.club": ["b"] });
reminder.setStatus({ code: 1 }).setAttribute("reader.email", "é@example.com");
reminder.setAttributes({ "loan.days": 3 }).end();
for (const way of ["post", "_OTHER"]) library.startReminderSendSpan(tracer, { "reminder.way": way }).end();
library.createReminderSent(meter).add(1, { "reader.email": "é@example.com" });
for (const provider of [tracers, meters, loggers]) await provider.shutdown();
`;

// tsc fails on a line that was expected to be an error and is not.
const refused = (line) => `// @ts-expect-error\n${line}`;
const MISTAKES = [
  'import type * as api from "@opentelemetry/api";',
  'import * as library from "./library/index.js";',
  'import * as incubating from "./library/incubating.js";',
  'import * as closed from "./closed/index.js";',
  'import * as legacy from "./legacy/incubating.js";',
  "declare const [tracer, meter, logger]: [api.Tracer, api.Meter, { emit(record: {}): void }];",
  refused('library.startLoanIssueSpan(tracer, "a");'),
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.days": 1 });'),
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.id": undefined });'),
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.id": 1 });'),
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.id": "a", "loan.mood": "calm" });'),
  'incubating.startLoanIssueSpan(tracer, "a", { "loan.id": "a", "loan.mood": "calm" });',
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.id": "a", "loan.label.a": 1 });'),
  refused('library.startLoanIssueSpan(tracer, "a", { "loan.id": "a" }).setAttribute("loan.dais", 1);'),
  refused("library.createLoanIssued(meter).add(1);"),
  refused('library.createLoanLongest(meter).record(1, { "loan.id": "a" });'),
  refused("library.observeLoanOpen(meter, (observer) => observer.observe(1, {}));"),
  refused("library.emitLoanReturned(logger, {});"),
  refused("library.describeBranch({});"),
  refused("library.resourceAttributes({});"),
  refused('library.resourceAttributes({ "branch.id": "a", "service.name": "b" });'),
  refused('library.startReminderSendSpan(tracer, "a", { "reminder.way": "post" });'),
  'library.createLoanIssued(meter).add(1, { "loan.desk": "roof" });',
  refused('closed.createLoanIssued(meter).add(1, { "loan.desk": "roof" });'),
  'legacy.startPeerSpan(tracer, "a", { "peer.ip": "::1", "peer.port": 1 });',
  refused('legacy.startPeerSpan(tracer, "a", { "peer.ip": "::1" });'),
].join("\n");

async function project() {
  const folder = workspace({ "program.ts": PROGRAM, "package.json": '{ "type": "module" }' });
  fs.symlinkSync(path.join(projectRoot, "node_modules"), path.join(folder, "node_modules"));
  writeFiles(path.join(folder, "library"), await generated("typescript-client", DESK, { personal_data: "hash" }));
  return folder;
}

test("right calls compile, and a missing, unknown or mistyped attribute does not", async () => {
  const folder = await project();
  writeFiles(path.join(folder, "closed"), await generated("typescript-client", LIBRARY, { closed_enums: true }));
  writeFiles(path.join(folder, "legacy"), await generated("typescript-client", LEGACY));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", types: ["node"] };
  writeFiles(folder, { "mistakes.ts": MISTAKES, "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const tsc = path.join(projectRoot, "node_modules/typescript/bin/tsc");
  expect(spawnSync(process.execPath, [tsc], { cwd: folder, encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });
});

test("what the SDK sends through the client passes a live check", async () => {
  const cwd = await project();
  writeFiles(path.join(cwd, "model"), asFiles(DESK));
  const output = { outfile: "program.js", bundle: true, packages: "external", format: "esm" };
  buildSync({ absWorkingDir: cwd, entryPoints: ["program.ts"], ...output });
  const { exit, stdout, stderr } = await semgate([...LIVE_CHECK, process.execPath, "program.js"], { cwd });
  expect(exit, stdout + stderr).toBe(0);
  assertDeskTelemetry(JSON.parse(stdout));
});

/** The client as a module, and a tracer, a meter and a logger that note the attributes which they get. */
async function loaded(files, params) {
  const cwd = workspace({ ...(await generated("typescript-client", files, params)) });
  const output = { bundle: true, platform: "node", nodePaths: [path.join(projectRoot, "node_modules")] };
  buildSync({ absWorkingDir: cwd, entryPoints: ["index.ts"], outfile: "client.cjs", ...output });
  const sent = [];
  const note = (_value, attributes) => sent.push(attributes);
  return {
    client: createRequire(import.meta.url)(path.join(cwd, "client.cjs")),
    sent,
    tracer: { startSpan: (name, { attributes }) => sent.push([name, attributes]) && {} },
    meter: { createObservableCounter: () => ({ addCallback: (callback) => callback({ observe: note }) }) },
    logger: { emit: ({ attributes }) => sent.push(attributes) },
  };
}

test("personal data that is dropped reaches no signal, and no span's name", async () => {
  const params = { personal_data: "drop", personal_attributes: ["loan.days", "loan.id", "branch.id"] };
  const { client, sent, tracer, meter, logger } = await loaded(DESK, params);
  client.startReminderSendSpan(tracer, { "reminder.way": "post", "loan.days": 3, "reader.alias.a": ["b"] });
  client.observeReminderSent(meter, (observer) => observer.observe(1, { "reader.email": "a" }));
  client.emitLoanReturned(logger, { "loan.id": "L-1" });
  expect(sent).toEqual([["remind by post", { "reminder.way": "post" }], {}, {}]);
  expect(client.resourceAttributes({ "branch.id": "north" })).toEqual({ "service.name": "desk" });
});

test("the hash can be replaced, and the scope has the registry's version", async () => {
  const { client } = await loaded(DESK, { personal_data: "hash", personal_attributes: "branch.id" });
  client.hashPersonalDataWith((text) => `keyed ${text}`);
  expect(client.describeBranch({ "branch.id": "north" })).toEqual({ "branch.id": "keyed north" });
  expect(client.scope().logger({ getLogger: (...given) => given })).toEqual([
    "com.example.desk",
    "2.0.0",
    { schemaUrl: "https://example.com/library/2.0.0" },
  ]);
});

test.each([
  [{ personal_data: "hide" }, "`personal_data` must be keep, drop or hash"],
  [{ personal_data: "drop", personal_attributes: ["reader.mail"] }, "`personal_attributes` names `reader.mail`"],
  [{ personal_attributes: ["loan.id"] }, "also set `personal_data`"],
])("%j is refused, so that no personal data is sent by mistake", async (params, message) => {
  await expect(generated("python-client", DESK, params)).rejects.toThrow(message);
});

test("a member that a signal adds to an enum can be given to that signal", async () => {
  const model = LIBRARY["model.yaml"];
  const members = [{ id: "van", value: "van", stability: "stable", brief: "On wheels." }];
  const events = [{ ...model.events[0], attributes: [{ ref: "loan.desk", type: { members } }] }];
  const files = { ...LIBRARY, "model.yaml": { ...model, events } };
  const { "index.ts": code } = await generated("typescript-client", files, { closed_enums: true });
  expect(code).toContain('"loan.desk": "front";');
  expect(code).toContain('"loan.desk"?: "front" | "van" | undefined;');
  expect((await generated("go-client", files))["attributes.go"]).toContain('LoanDeskVan LoanDesk = "van"');
});

test.each(["python-client", "go-client", "java-client"])("%s says which attributes `any_of` needs", async (target) => {
  const text = Object.values(await generated(target, LEGACY)).join("\n");
  expect(text).toMatch(/Needs at least one of: .*peer\.host.*; .*peer\.ip.* with .*peer\.port/s);
});
