// Which packages are house rules.
import { describeLocation } from "../../findings/finding.js";
import { SemgateError } from "../../findings/semgate-error.js";
import { closest, didYouMean } from "../../findings/suggest.js";
import type { Module, Rule } from "../rego/ast.js";
import type { RegoFile } from "../rego/files.js";
import { type HouseRule, type HouseSet, JUDGED_BY_SET } from "./house-rule.js";
import { metadataBlock, readMetadata } from "./metadata.js";

export type ParsedFile = { readonly source: RegoFile; readonly module: Module };

const SETS = Object.keys(JUDGED_BY_SET) as HouseSet[];

const PACKAGES =
  "A rule's package is `semgate.house.<id>` for definitions, `semgate.compatibility.<id>` for changes, or `semgate.advice.<id>` for live samples.";
export const METADATA = "Put `# METADATA` above the package, with `title`, `description` and `custom.level`.";

export const isFindings = ({ name, parameters }: Rule): boolean => name === "findings" && !parameters;

export function setOf([owner, set, id, ...deeper]: readonly string[]): HouseSet | undefined {
  return owner === "semgate" && id && deeper.length === 0 ? SETS.find((known) => known === set) : undefined;
}

export function neverRuns({ package: path, at }: Pick<Module, "package" | "at">): SemgateError {
  const set = path.length === 3 ? (SETS.find((known) => known === path[1]) ?? closest(path[1] ?? "", SETS)) : undefined;
  return new SemgateError(`No set runs the package \`${path.join(".")}\`, so this rule would never be checked.`, {
    location: at,
    help: set ? `Did you mean \`semgate.${set}.${path[2]}\`?` : PACKAGES,
  });
}

function declaredIn({ source, module }: ParsedFile, neighbours: readonly Rule[]): HouseRule[] {
  const { package: path, at } = module;
  const [set, id = ""] = [setOf(path), path[2]];
  const block = metadataBlock(source, at.line);
  const hasLevel = block !== undefined && /\blevel\s*:/.test(block);
  const hasFindings = neighbours.some(isFindings);
  if (!set && hasLevel && path[0] === "semgate") throw neverRuns(module);
  if (!set || block === undefined || !(hasLevel || module.rules.some(isFindings))) return [];
  if (!/^[a-z][a-z\d_]*$/.test(id)) {
    const help = "Use lower-case letters, digits and `_`.";
    throw new SemgateError(`\`${id}\` cannot be the id of a rule.`, { location: at, help });
  }
  const metadata = readMetadata(block, source);
  if (hasFindings) return [{ id, set, ...metadata, at }];
  const meant = neighbours.find(({ name }) => name === "deny" || didYouMean(name, ["findings"]));
  throw new SemgateError(`The rule \`${id}\` has no \`findings\`, so it would never report anything.`, {
    location: meant?.at ?? at,
    help: "A rule reports through `findings contains { ... } if { ... }`.",
  });
}

export function refuseRepeatedIds(rules: readonly HouseRule[]): void {
  for (const rule of rules) {
    const first = rules.find(({ id }) => id === rule.id) ?? rule;
    if (first === rule) continue;
    throw new SemgateError(`Two rules have the id \`${rule.id}\`.`, {
      location: rule.at,
      help: `The other is at ${describeLocation(first.at)}. Give one of them another id, in its \`package\` line.`,
    });
  }
}

export function declaredRules(files: readonly ParsedFile[]): HouseRule[] {
  const nameOf = ({ module }: ParsedFile): string => module.package.join(".");
  const neighboursOf = (file: ParsedFile): Rule[] =>
    files.flatMap((other) => (nameOf(other) === nameOf(file) ? other.module.rules : []));
  const rules = files.flatMap((file) => declaredIn(file, neighboursOf(file)));
  refuseRepeatedIds(rules);
  const bare = files.find(
    ({ module: { package: path, rules: own } }) =>
      setOf(path) && own.some(isFindings) && !rules.some(({ id, set }) => set === path[1] && id === path[2]),
  );
  if (!bare) return rules;
  throw new SemgateError(`The rule \`${bare.module.package[2]}\` has no metadata.`, {
    location: bare.module.at,
    help: METADATA,
  });
}
