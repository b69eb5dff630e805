// The billing service. Every name, type and unit that it sends comes from the generated client.
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { OTLPMetricExporter } from "@opentelemetry/exporter-metrics-otlp-http";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { MeterProvider, PeriodicExportingMetricReader } from "@opentelemetry/sdk-metrics";
import { BasicTracerProvider, BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import * as telemetry from "./telemetry/index.js";

const resource = resourceFromAttributes(
  telemetry.resourceAttributes({ "hosting.cell.id": "cell-7", "hosting.cell.region": "north" }),
);
const tracers = new BasicTracerProvider({
  resource,
  spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter())],
});
const reader = new PeriodicExportingMetricReader({ exporter: new OTLPMetricExporter() });
const meters = new MeterProvider({ resource, readers: [reader] });
const loggers = new LoggerProvider({ resource, processors: [new BatchLogRecordProcessor(new OTLPLogExporter())] });

// In a real service, the queue library would record this with a client of its own.
const waiting = telemetry.createQueueWaitDuration(telemetry.scopeOfQueue().meter(meters));
waiting.record(0.25, { "queue.name": "invoices", "queue.message.priority": 3 });

const scope = telemetry.scope();

// The client names this span "send monthly invoice", from the template in billing.yaml.
const span = telemetry.startBillingInvoiceSendSpan(scope.tracer(tracers), { "billing.plan": "monthly" });
telemetry.emitBillingInvoiceSent(scope.logger(loggers), {
  "billing.plan": "monthly",
  "billing.customer.email": "customer@example.com", // Personal data: only its hash is sent.
  "queue.name": "invoices",
});
span.end();

telemetry.createBillingMargin(scope.meter(meters)).record(0.31, { "billing.plan": "monthly" });

await Promise.all([tracers, meters, loggers].map((provider) => provider.shutdown()));
