import type { Signal } from "../../otlp/descriptors.js";
import { destinationOf, type Wishes } from "../../otlp/destination.js";
import { type Exporter, openExporter } from "../../otlp/exporter.js";

/** Gives a way to open each signal's exporter under this process's variables. No warning is given twice. */
export function exporterOpener(wishes: Wishes, notify: (message: string) => void): (signal: Signal) => Exporter {
  const told = new Set<string>();
  const warn = (message: string) => {
    if (!told.has(message)) notify(`warning: ${message}`);
    told.add(message);
  };
  return (signal) => openExporter(destinationOf(signal, wishes, process.env, warn), warn);
}
