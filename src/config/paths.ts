import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { isInstalled, isUrl, looksLikePath } from "../source/location.js";
import { GIT_REF_PREFIX, namesLocation } from "../source/open-baseline.js";
import type { ReceiverConfig } from "./weaver-config.js";

/** Rewrites a location that is relative to `folder` so that it holds from the working directory. */
export function locationFrom(folder: string, location: string): string {
  return isUrl(location) || isInstalled(location) || path.isAbsolute(location)
    ? location
    : displayPath(path.join(folder, location));
}

/** The same for a baseline, which must stay a folder or a git ref wherever the command is run. */
export function baselineFrom(folder: string, baseline: string): string {
  if (!namesLocation(baseline, (file) => fs.existsSync(path.resolve(folder, file)))) {
    return namesLocation(baseline) ? GIT_REF_PREFIX + baseline : baseline;
  }
  const location = locationFrom(folder, baseline);
  return looksLikePath(baseline) && !looksLikePath(location) && !isUrl(location) ? `./${location}` : location;
}

/** The receiver's settings with each of their files passed through `locate`. */
export function withReceiverFiles(config: ReceiverConfig | undefined, locate: (file?: string) => string | undefined) {
  if (!config) return undefined;
  const { tls_cert, tls_key, tls_client_ca } = config;
  return { ...config, tls_cert: locate(tls_cert), tls_key: locate(tls_key), tls_client_ca: locate(tls_client_ca) };
}
