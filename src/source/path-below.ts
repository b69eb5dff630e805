import path from "node:path";

/** The way from `folder` down to `file`, with forward slashes. Undefined when it lies outside, or on another drive. */
export function pathBelow(folder: string, file: string, paths = path): string | undefined {
  const relative = paths.relative(folder, file);
  const names = relative.split(paths.sep);
  return names[0] === ".." || paths.isAbsolute(relative) ? undefined : names.join("/");
}
