import fs from "node:fs";
import path from "node:path";

/** Both are absolute paths. */
export type LinkToWrite = { readonly file: string; readonly target: string };

/** Windows lets few users make symbolic links, but anyone a junction to a folder. Broken links are left out. */
function writeStandIns(links: readonly LinkToWrite[]): void {
  const ready = links.filter(({ target }) => fs.existsSync(target));
  for (const { file, target } of ready) {
    if (fs.statSync(target).isDirectory()) fs.symlinkSync(target, file, "junction");
    else fs.copyFileSync(target, file, fs.constants.COPYFILE_EXCL);
  }
  // A link to a link has its target now.
  if (ready.length > 0) writeStandIns(links.filter((link) => !ready.includes(link)));
}

export function writeLinks(links: readonly LinkToWrite[], platform = process.platform): void {
  if (platform === "win32") writeStandIns(links);
  else for (const { file, target } of links) fs.symlinkSync(path.relative(path.dirname(file), target) || ".", file);
}
