// `npm:@acme/queue[model]`: a folder of a package that is installed. Nothing is downloaded.
import fs from "node:fs";
import path from "node:path";
import { displayPath } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { OpenOptions } from "./checkout.js";
import { findUpwards } from "./find-upwards.js";
import { cleanFolder, splitFolder } from "./location.js";

const PACKAGE_NAME = /^(?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

/** Where Node would look: from the registry that names the package, behind its links, then from the working directory. */
function starts({ relativeTo }: OpenOptions): string[] {
  const from = relativeTo?.isLocal ? relativeTo.path : relativeTo?.workTreePath;
  return from === undefined ? [process.cwd()] : [fs.existsSync(from) ? fs.realpathSync(from) : from, process.cwd()];
}

/** The absolute path that an `npm:` location names. */
export function installedPath(location: string, options: OpenOptions): string {
  const [address, written] = splitFolder(location);
  const name = address.slice("npm:".length);
  if (!PACKAGE_NAME.test(name)) {
    throw new SemgateError(`\`${name}\` in ${location} is not the name of a package.`, {
      help: "Write `npm:@acme/queue[model]`: the name without a version, then the folder in brackets.",
    });
  }
  const from = starts(options);
  const manifest = from
    .map((start) => findUpwards(path.join("node_modules", name, "package.json"), start))
    .find(Boolean);
  if (!manifest) {
    throw new SemgateError(`The package ${name} is not installed in or above ${displayPath(from[0] ?? ".")}.`, {
      help: `Run \`npm install ${name}\`, or install the project's dependencies.`,
    });
  }
  const folder = cleanFolder(written);
  const found = path.join(path.dirname(manifest), folder);
  if (fs.existsSync(found)) return found;
  throw new SemgateError(`The package at ${displayPath(path.dirname(manifest))} has no \`${folder}\`.`, {
    help: "Check the folder's name. A package ships only what `files` in its package.json lists.",
  });
}
