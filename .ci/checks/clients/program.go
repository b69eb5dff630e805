package main

import (
	"context"

	"example.com/generated/desk"
	"go.opentelemetry.io/otel/log"
	sdklog "go.opentelemetry.io/otel/sdk/log"
	sdkmetric "go.opentelemetry.io/otel/sdk/metric"
	"go.opentelemetry.io/otel/sdk/resource"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	ctx := context.Background()
	spans, metrics, logs := exporters(ctx)
	branch := resource.NewSchemaless(desk.ResourceAttributes("north")...)
	tracers := sdktrace.NewTracerProvider(sdktrace.WithResource(branch), sdktrace.WithBatcher(spans))
	defer tracers.Shutdown(ctx)
	reader := sdkmetric.NewPeriodicReader(metrics)
	meters := sdkmetric.NewMeterProvider(sdkmetric.WithResource(branch), sdkmetric.WithReader(reader))
	defer meters.Shutdown(ctx)
	processor := sdklog.NewBatchProcessor(logs)
	loggers := sdklog.NewLoggerProvider(sdklog.WithResource(branch), sdklog.WithProcessor(processor))
	defer loggers.Shutdown(ctx)
	scope := desk.Scope()
	tracer, meter, logger := scope.Tracer(tracers), scope.Meter(meters), scope.Logger(loggers)

	inside, span := desk.StartLoanIssueSpan(ctx, tracer, "issue", "L-1", desk.LoanLabel{"a": "b"})
	span.Set(desk.LoanDays(14), desk.LoanFine(2.5))
	must(desk.NewLoanIssued(meter)).Add(inside, 1, desk.LoanDeskFront)
	desk.EmitLoanReturned(inside, logger, "L-1", desk.Severity(log.SeverityInfo))
	span.End()

	_, reminder := desk.StartReminderSendSpan(ctx, tracer, desk.ReminderWayPost, desk.ReaderAge(9), desk.ReaderAlias{"club": {"b"}})
	reminder.Set(desk.LoanDays(3), desk.ReaderEmail("é@example.com"))
	reminder.End()
	for _, way := range []desk.ReminderWay{desk.ReminderWayPost, desk.ReminderWayOther} {
		_, plain := desk.StartReminderSendSpan(ctx, tracer, way)
		plain.End()
	}

	must(desk.NewReminderSent(meter)).Add(ctx, 1, desk.ReaderEmail("é@example.com"))
	must(desk.NewLoanSize(meter)).Record(ctx, 3)
	must(desk.NewLoanLongest(meter)).Record(ctx, 30)
	must(desk.ObserveLoanOpen(meter, func(_ context.Context, observer desk.LoanOpenObserver) error {
		observer.Observe(4, desk.LoanDeskFront)
		return nil
	}))
}
