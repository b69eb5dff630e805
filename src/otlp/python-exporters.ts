// Python's SDK takes gRPC unless it is told otherwise, even where only its HTTP exporter is installed, and has no
// setting for "whichever is there". So the files of the command's Python environment are looked at; nothing is run.
import fs from "node:fs";
import path from "node:path";
import type { Environment } from "./environment.js";

const EXPORTERS = "opentelemetry/exporter/otlp/proto";

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

function packageFolders(prefix: string): string[] {
  const versions = namesIn(path.join(prefix, "lib")).filter((name) => /^(python|pypy)/.test(name));
  const onUnix = versions.flatMap((version) => [`lib/${version}/site-packages`, `lib/${version}/dist-packages`]);
  return [...onUnix, "Lib/site-packages"].map((folder) => path.join(prefix, folder));
}

/** The likeliest first: where the command's words lie, the active and the project's environment, then the PATH. */
function prefixes(words: readonly string[], environment: Environment): string[] {
  const searched = (environment.PATH ?? environment.Path ?? "").split(path.delimiter).filter(Boolean);
  const [program = ""] = words;
  const home = path.basename(program) === program && searched.find((bin) => fs.existsSync(path.join(bin, program)));
  const named = words.flatMap((word) => [word, ...word.split(/\s+/)]).map((word) => path.dirname(word));
  const bins = [...(home ? [home] : []), ...named.filter((folder) => /(^|[\\/])(bin|Scripts)$/.test(folder))];
  const above = (bin: string) => path.dirname(bin);
  return [...bins.map(above), environment.VIRTUAL_ENV || ".venv", ".venv", "venv", ...searched.map(above)];
}

export function pythonHasOnlyHttp(words: readonly string[], environment: Environment): boolean {
  const added = (environment.PYTHONPATH ?? "").split(path.delimiter).filter(Boolean);
  for (const prefix of new Set(prefixes(words, environment))) {
    const installed = [...added, ...packageFolders(prefix)].flatMap((folder) => namesIn(path.join(folder, EXPORTERS)));
    if (installed.includes("grpc")) return false;
    if (installed.includes("http")) return true;
  }
  return false;
}
