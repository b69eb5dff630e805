import desk.*;
import io.opentelemetry.api.logs.Severity;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.exporter.otlp.http.logs.OtlpHttpLogRecordExporter;
import io.opentelemetry.exporter.otlp.http.metrics.OtlpHttpMetricExporter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.OpenTelemetrySdk;
import io.opentelemetry.sdk.logs.SdkLoggerProvider;
import io.opentelemetry.sdk.logs.export.BatchLogRecordProcessor;
import io.opentelemetry.sdk.metrics.SdkMeterProvider;
import io.opentelemetry.sdk.metrics.export.PeriodicMetricReader;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import java.util.List;

final class Program {
  private static OpenTelemetrySdk sdk(Resource resource, String endpoint) {
    var spans = BatchSpanProcessor.builder(OtlpHttpSpanExporter.builder().setEndpoint(endpoint + "/v1/traces").build()).build();
    var metrics = PeriodicMetricReader.create(OtlpHttpMetricExporter.builder().setEndpoint(endpoint + "/v1/metrics").build());
    var logs = BatchLogRecordProcessor.builder(OtlpHttpLogRecordExporter.builder().setEndpoint(endpoint + "/v1/logs").build()).build();
    return OpenTelemetrySdk.builder()
        .setTracerProvider(SdkTracerProvider.builder().setResource(resource).addSpanProcessor(spans).build())
        .setMeterProvider(SdkMeterProvider.builder().setResource(resource).registerMetricReader(metrics).build())
        .setLoggerProvider(SdkLoggerProvider.builder().setResource(resource).addLogRecordProcessor(logs).build())
        .build();
  }

  public static void main(String[] arguments) {
    var resource = Resource.create(ComponentResource.builder("north").build());
    try (var sdk = sdk(resource, System.getenv("OTEL_EXPORTER_OTLP_ENDPOINT"))) {
      var scope = ComponentScope.of(sdk);
      var tracer = scope.tracer();
      var meter = scope.meter();

      try (var span = LoanIssueSpan.builder("L-1").setLoanLabel("a", "b").startCurrent(tracer, "issue")) {
        assert Span.current() == span.span();
        span.setLoanDays(14).setLoanFine(2.5);
        LoanIssuedMetric.create(meter).add(1, LoanIssuedMetric.attributes(LoanDesk.FRONT));
        LoanReturnedEvent.builder("L-1").emit(scope.logger().logRecordBuilder().setSeverity(Severity.INFO));
      }

      var reminder = ReminderSendSpan.builder(ReminderWay.POST).setReaderAge(9).setReaderAlias("club", List.of("b"));
      reminder.start(tracer).setLoanDays(3).setReaderEmail("\u00e9@example.com").close();
      ReminderSendSpan.builder(ReminderWay.POST).start(tracer).close();
      ReminderSendSpan.builder(ReminderWay.OTHER).start(tracer).close();

      ReminderSentMetric.create(meter).add(1, ReminderSentMetric.attributes().setReaderEmail("\u00e9@example.com"));
      LoanSizeMetric.create(meter, List.of(1.0, 5.0)).record(3);
      LoanLongestMetric.create(meter).set(30);
      LoanOpenMetric.observe(meter, observer -> observer.observe(4, LoanOpenMetric.attributes(LoanDesk.FRONT)));
    }
  }
}
