import desk
from opentelemetry.exporter.otlp.proto.http.log_exporter import OTLPLogExporter
from opentelemetry.exporter.otlp.proto.http.metric_exporter import OTLPMetricExporter
from opentelemetry.exporter.otlp.proto.http.trace_exporter import OTLPSpanExporter
from opentelemetry.logs import SeverityNumber
from opentelemetry.sdk.logs import LoggerProvider
from opentelemetry.sdk.logs.export import BatchLogRecordProcessor
from opentelemetry.sdk.metrics import MeterProvider
from opentelemetry.sdk.metrics.export import PeriodicExportingMetricReader
from opentelemetry.sdk.resources import Resource
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import BatchSpanProcessor
from opentelemetry.trace import get_current_span

resource = Resource(desk.resource_attributes(branch_id="north"))
tracers = TracerProvider(resource=resource)
tracers.add_span_processor(BatchSpanProcessor(OTLPSpanExporter()))
meters = MeterProvider([PeriodicExportingMetricReader(OTLPMetricExporter())], resource)
loggers = LoggerProvider(resource=resource)
loggers.add_log_record_processor(BatchLogRecordProcessor(OTLPLogExporter()))
scope = desk.scope()
tracer, meter, logger = scope.tracer(tracers), scope.meter(meters), scope.logger(loggers)

with desk.start_loan_issue_span(tracer, "issue", loan_id="L-1", loan_label={"a": "b"}) as span:
    assert get_current_span() is span.span
    span.set(loan_days=14, loan_fine=2.5)
    desk.create_loan_issued(meter).add(1, loan_desk="front")
    desk.emit_loan_returned(logger, loan_id="L-1", severity_number=SeverityNumber.INFO)

with desk.start_reminder_send_span(tracer, reminder_way="post", reader_age=9, reader_alias={"club": ["b"]}) as reminder:
    reminder.set(loan_days=3, reader_email="é@example.com")
desk.start_reminder_send_span(tracer, reminder_way="post").end()
desk.start_reminder_send_span(tracer, reminder_way="_OTHER").end()

desk.create_reminder_sent(meter).add(1, reader_email="é@example.com")
desk.create_loan_size(meter, boundaries=[1, 5]).record(3)
desk.create_loan_longest(meter).set(30)
desk.observe_loan_open(meter, lambda observer: observer.observe(4, loan_desk="front"))

tracers.shutdown()
meters.shutdown()
loggers.shutdown()
