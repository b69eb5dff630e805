import { SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { declaredRules } from "../house/declarations.js";
import { helpersFor } from "../house/helper-files.js";
import type { HouseRule } from "../house/house-rule.js";
import { type Module, type Rule, TRUE } from "../rego/ast.js";
import { LIBRARY_FILES, libraryFile, type RegoFile } from "../rego/files.js";
import { parseModule } from "../rego/parse-module.js";
import { type DocumentVersion, STAGES } from "../stage-names.js";
import { resolveNames } from "./resolve-names.js";
import { RuleGraph } from "./rule-graph.js";
import { isGenerated } from "./runtime.js";

/** The users' rules and semgate's own library, with every name resolved. */
export type RuleSet = {
  readonly own: readonly Rule[];
  readonly library: readonly Rule[];
  readonly graph: RuleGraph;
  readonly house: readonly HouseRule[];
  /** The files that name a document version. */
  readonly pins: ReadonlyMap<string, DocumentVersion>;
};

function pinOf({ file, text }: RegoFile): [string, DocumentVersion][] {
  const match = /^#\s*semgate:\s*(.*)/m.exec(text);
  if (!match) return [];
  const version = /^document\s+(v[12])\s*$/.exec(match[1] ?? "")?.[1];
  if (version) return [[file, version as DocumentVersion]];
  throw new SemgateError("This comment is addressed to semgate, which does not know it.", {
    location: { file, line: text.slice(0, match.index).split("\n").length, column: 1, snippet: match[0] },
    help: "Write `# semgate:document v1` or `# semgate:document v2`.",
  });
}

/** A misspelt helper would be undefined, and its rule would pass. */
export function refuseUnknownHelpers(rules: Iterable<Rule>, graph: RuleGraph): void {
  const helpers = graph.rulesAt(["data", "semconv"]).map(({ name }) => name);
  for (const rule of rules) {
    const unknown = graph
      .pathsOf(rule)
      .find(
        ([root, name, helper]) => root === "data" && name === "semconv" && helper && !helpers.includes(helper),
      )?.[2];
    if (unknown === undefined) continue;
    throw new SemgateError(`This rule reads \`data.semconv.${unknown}\`, which does not exist.`, {
      location: rule.at,
      help: didYouMean(unknown, helpers) ?? "docs/policies.md lists the helpers.",
    });
  }
}

/** A package without rules is still an empty object. A function keeps it so, and adds no key. */
function withAnyRule(module: Module): Module {
  const { at, rules, package: home } = module;
  if (rules.length > 0 || STAGES.some((stage) => stage === home.join("."))) return module;
  const branches = [{ value: TRUE, body: [], at }];
  return {
    ...module,
    rules: [{ kind: "value", package: home, name: "semgate_empty", keys: [], parameters: [TRUE], branches, at }],
  };
}

export function readRules(files: readonly RegoFile[]): RuleSet {
  const parse = ({ text, file }: RegoFile) => parseModule(text, file);
  const parsed = files.map((source) => ({ source, module: parse(source) }));
  const house = declaredRules(parsed);
  const own = resolveNames(parsed.map(({ module }) => withAnyRule(module)));
  const intruder = own.find(isGenerated);
  if (intruder)
    throw new SemgateError("Packages that start with `semgate_` are semgate's own.", { location: intruder.at });
  // A copy of the helpers among the users' files takes the place of ours.
  const isRedefined = ({ name, package: [home] }: Rule): boolean =>
    own.some((rule) => rule.name === name && rule.package.join() === home);
  const shipped = [...LIBRARY_FILES.map(libraryFile), ...helpersFor(files)];
  const library = resolveNames(shipped.map(parse)).filter((rule) => !isRedefined(rule));
  return { own, library, house, graph: new RuleGraph([...own, ...library]), pins: new Map(files.flatMap(pinOf)) };
}
