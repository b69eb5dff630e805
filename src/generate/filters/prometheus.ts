import { asFlag, asString, filter, optional } from "../jinja/builtins/arguments.js";
import { fail } from "../jinja/fault.js";
import type { Filter } from "../jinja/scope.js";
import { getItem, textOf, type Value } from "../jinja/values.js";

const table = (pairs: string) => new Map(pairs.split(/\s+/).map((pair) => pair.split("=") as [string, string]));

const TIME_UNITS = table("d=days h=hours min=minutes s=seconds ms=milliseconds us=microseconds ns=nanoseconds");
const MEASURES = table(`By=bytes KiBy=kibibytes MiBy=mebibytes GiBy=gibibytes TiBy=tibibytes
  KBy=kilobytes MBy=megabytes GBy=gigabytes TBy=terabytes B=bytes KB=kilobytes MB=megabytes GB=gigabytes TB=terabytes
  m=meters V=volts A=amperes J=joules W=watts g=grams Cel=celsius Hz=hertz %=percent`);
const UNITS = new Map([...TIME_UNITS, ...MEASURES, ["1", "ratio"]]);
const PERIODS = table("s=second m=minute h=hour d=day w=week mo=month y=year");
const SERIES = new Map(Object.entries({ histogram: ["_bucket", "_count", "_sum"], summary: ["_count", "_sum"] }));

const STRATEGIES = new Map([
  ["NoTranslation", { escapes: false, suffixes: false }],
  ["UnderscoreEscapingWithoutSuffixes", { escapes: true, suffixes: false }],
  ["NoUTF8EscapingWithSuffixes", { escapes: false, suffixes: true }],
  ["UnderscoreEscapingWithSuffixes", { escapes: true, suffixes: true }],
]);

const field = (metric: Value, name: string) => textOf(getItem(metric, name)) ?? fail(`the metric has no \`${name}\``);

function unitWords(unit: string): (string | undefined)[] {
  const [, amount = "", per = ""] = /^([^/]*)\/(.*)$/.exec(unit) ?? [];
  return PERIODS.has(per) ? [MEASURES.get(amount), "per", PERIODS.get(per)] : [UNITS.get(unit)];
}

/** Letters of any script pass until the first character that needs escaping; after it, only ASCII. */
const escapeName = (name: string) =>
  name.replace(/(?:^\d|[^\p{Alphabetic}\p{N}_:]).*/su, (rest) => rest.replace(/[^\w:]/gu, "_")).replace(/^\d/, "_$&");

function translate(metric: Value, strategy: string): string {
  const { escapes, suffixes } =
    STRATEGIES.get(strategy) ?? fail(`\`${strategy}\` is not one of ${[...STRATEGIES.keys()].join(", ")}`);
  const name = textOf(getItem(metric, "metric_name")) ?? field(metric, "name");
  const total = field(metric, "instrument") === "counter" ? "total" : undefined;
  const endings = suffixes ? [...unitWords(field(metric, "unit")), total] : [];
  return [escapes ? escapeName(name) : name, ...endings].filter((word) => word !== undefined).join("_");
}

function allNames(metric: Value, strategy: Value, expand: Value): Value {
  const strategies = optional(strategy, (one) => [asString(one)]) ?? [...STRATEGIES.keys()];
  const series = (asFlag(expand) && SERIES.get(field(metric, "instrument"))) || [];
  const names = new Set(strategies.map((each) => translate(metric, each)));
  return [...names].flatMap((name) => [name, ...series.map((ending) => name + ending)]);
}

export const PROMETHEUS_FILTERS: Readonly<Record<string, Filter>> = {
  prometheus_metric_name: filter("translation_strategy= **", (metric, strategy) =>
    translate(metric, asString(strategy ?? fail("needs `translation_strategy=`"))),
  ),
  prometheus_metric_names: filter("translation_strategy= expand_summary_and_histogram= **", allNames),
  prometheus_unit_name: filter("", (metric) => UNITS.get(field(metric, "unit")) ?? field(metric, "unit")),
};
