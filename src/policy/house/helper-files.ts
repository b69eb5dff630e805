// The packages under `data.semgate` that the built-in rules share, and that users' rules may import too.
import fs from "node:fs";
import { packageFile } from "../../files/package-files.js";
import type { Location } from "../../findings/finding.js";
import { builtInRules } from "../built-in.js";
import { libraryFile, type RegoFile } from "../rego/files.js";

const FOLDERS = ["shared", "gate", "core", "naming", "stability", "compatibility", "otel", "advice"];
const TEST_INPUTS = "policies/gate/fixtures_test.rego";

const packageOf = ({ text }: RegoFile): string => /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? "";
const mentionsIn = ({ text }: RegoFile): string[] => text.match(/(?<=\bdata\.)semgate\b(?:\.\w+)*/g) ?? [];

let shipped: readonly RegoFile[] | undefined;

function allHelpers(): readonly RegoFile[] {
  if (shipped) return shipped;
  const rules = new Set((["core", "gate", "advice"] as const).flatMap(builtInRules).map(({ file }) => file));
  const isShared = (file: string): boolean =>
    file === TEST_INPUTS || !(rules.has(file) || /(_test|\/main)\.rego$/.test(file));
  shipped = FOLDERS.flatMap((folder) =>
    fs.readdirSync(packageFile("policies", folder)).map((name) => `policies/${folder}/${name}`),
  )
    .filter((file) => file.endsWith(".rego") && isShared(file))
    .sort()
    .map(libraryFile);
  return shipped;
}

export const helperPackages = (): string[] => allHelpers().map(packageOf);

/** The helpers that the files name, and those that these name. A user's copy of one takes the place of ours. */
export function helpersFor(files: readonly RegoFile[]): RegoFile[] {
  const mentions = new Set(files.flatMap(mentionsIn));
  const copied = new Set(files.map(packageOf));
  const used = new Set<RegoFile>();
  for (const mention of mentions) {
    for (const helper of allHelpers()) {
      const name = packageOf(helper);
      const isNamed = `${mention}.`.startsWith(`${name}.`) || name.startsWith(`${mention}.`);
      if (!isNamed || copied.has(name)) continue;
      used.add(helper);
      for (const next of mentionsIn(helper)) mentions.add(next);
    }
  }
  return [...used];
}

export const isHelper = (place: Location): boolean => allHelpers().some(({ file }) => file === place.file);
