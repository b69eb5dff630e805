import { catalogDocument } from "../../src/document/catalog.ts";
import { openTarget } from "../../src/generate/open-target.ts";
import { renderFiles } from "../../src/generate/render-files.ts";
import { resolved } from "../support/registry.js";

export const CODE_TARGETS = ["typescript", "python", "go", "java", "rust"];

/** What a target writes for a registry of these files, by file name. */
export async function generated(target, files, params = {}, options = {}) {
  const { registry } = await resolved(files, options);
  const written = await renderFiles(await openTarget(target), catalogDocument(registry), params);
  if (new Set(written.map(({ name }) => name.toLowerCase())).size < written.length) throw new Error("Names repeat.");
  return Object.fromEntries(written.map(({ name, content }) => [name, content]));
}

export { LEGACY, LIBRARY } from "./library.js";
