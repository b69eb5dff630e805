// OpenTelemetry's environment variables, as a sender reads them.
import { unescape as decodePercents } from "node:querystring";
import type { Signal } from "./descriptors.js";

export type Environment = Readonly<Record<string, string | undefined>>;
export type Variable = { readonly name: string; readonly value: string };

export function pairsIn(list = ""): [string, string][] {
  return list.split(",").flatMap((pair) => {
    const [, key, value] = /^\s*([^=\s]+)\s*=(.*)$/.exec(pair) ?? [];
    return key && value !== undefined ? [[key, decodePercents(value.trim())]] : [];
  });
}

export function resourceAttributesFrom(environment: Environment): Map<string, string> {
  const attributes = new Map(pairsIn(environment.OTEL_RESOURCE_ATTRIBUTES));
  if (environment.OTEL_SERVICE_NAME) attributes.set("service.name", environment.OTEL_SERVICE_NAME);
  return attributes;
}

/** The exporter's settings for one signal. An empty variable counts as unset. */
export class ExporterVariables {
  constructor(
    readonly environment: Environment,
    private readonly signal: Signal,
    readonly warn: (message: string) => void,
  ) {}

  private read(name: string): Variable | undefined {
    const value = this.environment[name]?.trim();
    return value ? { name, value } : undefined;
  }

  own(setting: string): Variable | undefined {
    return this.read(`OTEL_EXPORTER_OTLP_${this.signal.name.toUpperCase()}_${setting}`);
  }

  general(setting: string): Variable | undefined {
    return this.read(`OTEL_EXPORTER_OTLP_${setting}`);
  }

  get(setting: string): Variable | undefined {
    return this.own(setting) ?? this.general(setting);
  }

  /** The specification asks that a value which is not understood be ignored with a warning. */
  choice<Choice extends string>(variable: Variable | undefined, choices: readonly Choice[]): Choice | undefined {
    const chosen = choices.find((choice) => choice === variable?.value.toLowerCase());
    if (variable && !chosen) this.ignore(variable, `one of ${choices.join(", ")}`);
    return chosen;
  }

  milliseconds(variable: Variable | undefined): number | undefined {
    if (variable && /^\d+$/.test(variable.value)) return Number(variable.value);
    if (variable) this.ignore(variable, "a whole number of milliseconds");
    return undefined;
  }

  private ignore({ name, value }: Variable, expected: string): void {
    this.warn(`${name} is ignored: \`${value}\` is not ${expected}.`);
  }
}
