import type { Sample, SampleAttribute, SampleMetric, SampleSpan, SpanKind } from "../../otlp/sample.js";
import { ObservedAttribute } from "./observed-attribute.js";

/** Span names that hold ids or queries would otherwise give a definition for every request. */
export const MAX_SPANS = 1000;

const INSTRUMENTS = ["counter", "updowncounter", "gauge", "histogram"];

export type ObservedSpan = { readonly name: string; readonly kind: SpanKind; readonly keys: Set<string> };
export type ObservedMetric = { readonly instrument: string; readonly unit: string; readonly keys: Set<string> };

function entry<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  if (!map.has(key)) map.set(key, create());
  return map.get(key) as Value;
}

/** What some telemetry was seen to hold: enough to define it. */
export class Observations {
  readonly attributes = new Map<string, ObservedAttribute>();
  readonly spans = new Map<string, ObservedSpan>();
  readonly metrics = new Map<string, ObservedMetric>();
  readonly events = new Map<string, Set<string>>();
  /** What no registry can describe as it was sent. */
  readonly warnings = new Set<string>();

  get isEmpty(): boolean {
    return [this.attributes, this.spans, this.metrics, this.events].every(({ size }) => size === 0);
  }

  add(sample: Sample): void {
    if ("span" in sample) this.addSpan(sample.span);
    else if ("metric" in sample) this.addMetric(sample.metric);
    else if ("log" in sample) this.addEvent(sample.log.event_name, sample.log.attributes);
    else if ("span_event" in sample) this.addEvent(sample.span_event.name, sample.span_event.attributes);
    else if ("profile" in sample) this.addAttributes(sample.profile.attributes);
    else if ("attribute" in sample) this.addAttributes([sample.attribute]);
    else if ("instrumentation_scope" in sample) this.addAttributes(sample.instrumentation_scope.attributes);
    else this.addAttributes(("resource" in sample ? sample.resource : sample.span_link).attributes);
  }

  /** `keys` are those of the signal that carries them. */
  private addAttributes(attributes: readonly SampleAttribute[], keys?: Set<string>): void {
    for (const attribute of attributes) {
      if (attribute.name.trim() === "") {
        this.warnings.add("An attribute without a name was left out.");
        continue;
      }
      entry(this.attributes, attribute.name, () => new ObservedAttribute()).add(attribute);
      keys?.add(attribute.name);
    }
  }

  private addEvent(name: string, attributes: readonly SampleAttribute[]): void {
    this.addAttributes(attributes, name.trim() === "" ? undefined : entry(this.events, name, () => new Set()));
  }

  private addSpan({ name, kind, attributes, span_events, span_links }: SampleSpan): void {
    const id = `${name} ${kind}`;
    if (this.spans.size < MAX_SPANS || this.spans.has(id)) {
      this.addAttributes(attributes, entry(this.spans, id, () => ({ name, kind, keys: new Set<string>() })).keys);
    } else {
      this.warnings.add(`Only the first ${MAX_SPANS} span names were defined. Do the names hold ids or queries?`);
      this.addAttributes(attributes);
    }
    for (const event of span_events) this.addEvent(event.name, event.attributes);
    for (const link of span_links) this.addAttributes(link.attributes);
  }

  private addMetric(sample: SampleMetric): void {
    const keys = this.metricFor(sample)?.keys;
    for (const { attributes, exemplars } of sample.data_points ?? []) {
      this.addAttributes(attributes, keys);
      for (const exemplar of exemplars) this.addAttributes(exemplar.filtered_attributes);
    }
  }

  private metricFor({ name, instrument, unit }: SampleMetric): ObservedMetric | undefined {
    if (name.trim() === "" || !INSTRUMENTS.includes(instrument)) {
      this.warnings.add(`The ${instrument} metric \`${name}\` was left out: a registry cannot define it.`);
      return undefined;
    }
    const metric = entry(this.metrics, name, () => ({ instrument, unit, keys: new Set<string>() }));
    if (metric.instrument !== instrument || metric.unit !== unit) {
      const first = `${metric.instrument} in \`${metric.unit}\``;
      this.warnings.add(
        `Metric \`${name}\` is defined as a ${first}, but also came as a ${instrument} in \`${unit}\`.`,
      );
    }
    return metric;
  }
}
