import fs from "node:fs";
import path from "node:path";
import { displayPath, readBytes } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { FileChange } from "./file-changes.js";
import type { GeneratedFile } from "./render-files.js";
import { filesUnder, isFolder, isInside } from "./tree.js";

function refuse({ name, origin }: GeneratedFile, problem: string): never {
  throw new SemgateError(`The file name \`${name}\` of ${origin} ${problem}.`, {
    help: "Check `file_name` in weaver.yaml, or `template.set_file_name`.",
  });
}

function checkPlace(file: string, generated: GeneratedFile, folder: string, all: ReadonlyMap<string, unknown>): void {
  if (/\p{Cc}/u.test(generated.name)) refuse(generated, "holds a control character");
  if (file.split(path.sep).some((part) => Buffer.byteLength(part) > 255)) refuse(generated, "is too long");
  if (!isInside(folder, file)) refuse(generated, `leads out of the output folder ${displayPath(folder)}`);
  if (file === folder || generated.name.endsWith("/") || isFolder(file)) refuse(generated, "names a folder");
  for (
    let parent = path.dirname(file);
    !isFolder(parent) && parent !== path.dirname(parent);
    parent = path.dirname(parent)
  ) {
    if (all.has(parent) || fs.existsSync(parent))
      refuse(generated, `needs ${displayPath(parent)} to be a folder, but it is a file`);
  }
}

const foldedName = (file: string): string => file.normalize().toLowerCase();

const UNFIT_FOR_WINDOWS = /[<>:"|?*\\]|[. ]$|^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** What goes wrong with the name on some systems. `twin` is the first file whose name differs at most in case. */
function portabilityProblem(file: string, folder: string, twin: string) {
  if (twin !== file) {
    const text = `differs only in case from ${displayPath(twin)}, so on macOS and Windows one overwrites the other`;
    return { text, platforms: ["darwin", "win32"] };
  }
  const isUnfit = path
    .relative(folder, file)
    .split(path.sep)
    .some((part) => UNFIT_FOR_WINDOWS.test(part));
  return isUnfit ? { text: "is not allowed on Windows", platforms: ["win32"] } : undefined;
}

/** What must change for `output` to hold `files`. Every name is checked here, before anything is written. */
export function planOutput(
  files: readonly GeneratedFile[],
  output: string,
  notify?: (line: string) => void,
): FileChange[] {
  const folder = path.resolve(output);
  const byPlace = new Map<string, GeneratedFile>();
  const contested = new Set<string>();
  for (const generated of files) {
    const file = path.resolve(folder, generated.name);
    const earlier = byPlace.get(file);
    if (earlier && earlier.content !== generated.content) contested.add(file);
    byPlace.set(file, generated);
  }
  const spellings = new Map([...byPlace.keys()].reverse().map((file) => [foldedName(file), file]));
  return [...byPlace].flatMap(([file, generated]) => {
    checkPlace(file, generated, folder, byPlace);
    const problem = portabilityProblem(file, folder, spellings.get(foldedName(file)) ?? file);
    if (problem?.platforms.includes(process.platform)) refuse(generated, problem.text);
    if (problem) notify?.(`The file name \`${generated.name}\` of ${generated.origin} ${problem.text}.`);
    if (contested.has(file)) notify?.(`${displayPath(file)} is generated more than once; ${generated.origin} is kept.`);
    const before = fs.existsSync(file) ? readBytes(file).toString() : undefined;
    return before === generated.content ? [] : [{ file, before, after: generated.content }];
  });
}

/** The line near the top by which a file says that it is generated. */
const stampOf = (content: string) => /^.*\b(?:auto-?)?generated\b.*$/im.exec(content.slice(0, 500))?.[0].trim();

/** Files in `output` that bear the stamp of `files` but are not among them, as when a namespace has gone. */
export function findLeftovers(files: readonly GeneratedFile[], output: string): string[] {
  const stamps = new Set(files.flatMap(({ content }) => stampOf(content) ?? []));
  if (stamps.size === 0 || !isFolder(output)) return [];
  const current = new Set(files.map(({ name }) => path.resolve(output, name)));
  const extensions = new Set(files.map(({ name }) => path.extname(name)));
  return filesUnder(output)
    .map((name) => path.resolve(output, name))
    .filter((file) => !current.has(file) && extensions.has(path.extname(file)))
    .filter((file) => stamps.has(stampOf(readBytes(file).toString("utf8", 0, 2000)) ?? ""));
}

/** Those of `others` that share a folder with a generated file. A folder below may hold another run's output. */
export function besideOutput(others: readonly string[], files: readonly GeneratedFile[], output: string): string[] {
  const folders = new Set(files.map(({ name }) => path.dirname(path.resolve(output, name))));
  return others.filter((file) => folders.has(path.dirname(file)));
}
