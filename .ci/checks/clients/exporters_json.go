// Just enough OTLP/JSON for the quick check: the real exporters take a minute to compile.
package main

import (
	"bytes"
	"context"
	"encoding/json"
	"net/http"
	"os"
	"strings"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/sdk/instrumentation"
	sdklog "go.opentelemetry.io/otel/sdk/log"
	sdkmetric "go.opentelemetry.io/otel/sdk/metric"
	"go.opentelemetry.io/otel/sdk/metric/metricdata"
	"go.opentelemetry.io/otel/sdk/resource"
	sdktrace "go.opentelemetry.io/otel/sdk/trace"
)

type object = map[string]any

func anyValue(value attribute.Value) object {
	if value.Type() != attribute.STRINGSLICE {
		names := map[attribute.Type]string{attribute.STRING: "string", attribute.INT64: "int", attribute.FLOAT64: "double"}
		return object{names[value.Type()] + "Value": value.AsInterface()}
	}
	var values []object
	for _, text := range value.AsStringSlice() {
		values = append(values, anyValue(attribute.StringValue(text)))
	}
	return object{"arrayValue": object{"values": values}}
}

func with(fields object, attributes []attribute.KeyValue) object {
	list := []object{}
	for _, pair := range attributes {
		list = append(list, object{"key": pair.Key, "value": anyValue(pair.Value)})
	}
	fields["attributes"] = list
	return fields
}

func post(route, kind, list string, from *resource.Resource, scope instrumentation.Scope, item object) {
	scoped := object{"scope": object{"name": scope.Name, "version": scope.Version}, "schemaUrl": scope.SchemaURL, list: []object{item}}
	body := object{"resource" + kind: []object{{"resource": with(object{}, from.Attributes()), "scope" + kind: []object{scoped}}}}
	url := strings.TrimSuffix(os.Getenv("OTEL_EXPORTER_OTLP_ENDPOINT"), "/") + "/v1/" + route
	must(http.Post(url, "application/json", bytes.NewReader(must(json.Marshal(body))))).Body.Close()
}

type exporter struct{}

func (exporter) Shutdown(context.Context) error   { return nil }
func (exporter) ForceFlush(context.Context) error { return nil }

func (exporter) ExportSpans(_ context.Context, spans []sdktrace.ReadOnlySpan) error {
	for _, span := range spans {
		item := with(object{"name": span.Name(), "kind": span.SpanKind()}, span.Attributes())
		post("traces", "Spans", "spans", span.Resource(), span.InstrumentationScope(), item)
	}
	return nil
}

type logExporter struct{ exporter }

func (logExporter) Export(_ context.Context, records []sdklog.Record) error {
	for _, record := range records {
		var attributes []attribute.KeyValue
		record.WalkAttributes(func(pair attribute.KeyValue) bool { attributes = append(attributes, pair); return true })
		item := with(object{"eventName": record.EventName()}, attributes)
		post("logs", "Logs", "logRecords", record.Resource(), record.InstrumentationScope(), item)
	}
	return nil
}

type metricExporter struct{ exporter }

func (metricExporter) Temporality(kind sdkmetric.InstrumentKind) metricdata.Temporality {
	return sdkmetric.DefaultTemporalitySelector(kind)
}

func (metricExporter) Aggregation(kind sdkmetric.InstrumentKind) sdkmetric.Aggregation {
	return sdkmetric.DefaultAggregationSelector(kind)
}

func (metricExporter) Export(_ context.Context, all *metricdata.ResourceMetrics) error {
	for _, scoped := range all.ScopeMetrics {
		for _, metric := range scoped.Metrics {
			item := object{"name": metric.Name, "unit": metric.Unit}
			point := func(field string, value any, set attribute.Set) []object {
				return []object{with(object{field: value}, set.ToSlice())}
			}
			switch data := metric.Data.(type) {
			case metricdata.Sum[int64]:
				item["sum"] = object{"isMonotonic": data.IsMonotonic, "dataPoints": point("asInt", data.DataPoints[0].Value, data.DataPoints[0].Attributes)}
			case metricdata.Sum[float64]:
				item["sum"] = object{"isMonotonic": data.IsMonotonic, "dataPoints": point("asDouble", data.DataPoints[0].Value, data.DataPoints[0].Attributes)}
			case metricdata.Gauge[float64]:
				item["gauge"] = object{"dataPoints": point("asDouble", data.DataPoints[0].Value, data.DataPoints[0].Attributes)}
			case metricdata.Histogram[float64]:
				item["histogram"] = object{"dataPoints": point("count", data.DataPoints[0].Count, data.DataPoints[0].Attributes)}
			}
			post("metrics", "Metrics", "metrics", all.Resource, scoped.Scope, item)
		}
	}
	return nil
}

func exporters(context.Context) (sdktrace.SpanExporter, sdkmetric.Exporter, sdklog.Exporter) {
	return exporter{}, metricExporter{}, logExporter{}
}
