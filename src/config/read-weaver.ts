import type { MatcherConfig } from "../live/match/match.js";
import { validate } from "../schema/generated/weaver-config.js";
import { describeProblem, type Problem, problemsIn, refuse } from "./problems.js";
import type { TomlDocument } from "./toml.js";
import type { WeaverConfig } from "./weaver-config.js";

const SHARED_SECTIONS = new Set<unknown>([
  "registry",
  "policy",
  "diagnostics",
  "template",
  "auth",
  "resolve",
  "resolution",
]);

const isStrayKey = ({ kind, path }: Problem): boolean => kind === "unknown_key" && path[0] !== "auth";

/** Live check refuses a matcher only once it knows the registry, and then says where the matcher is written. */
export function locatedMatchers(document: TomlDocument, section: string, matchers?: readonly MatcherConfig[]) {
  return matchers?.map((each, index) => ({ ...each, location: document.locate([section, "matchers", index, "id"]) }));
}

/**
 * Refuses what Weaver refuses. Weaver passes over an unknown key, and over the whole of a command's section that holds
 * a wrong value; so does this, with a notice.
 */
export function readWeaver(document: TomlDocument, file: string, notify: (message: string) => void): WeaverConfig {
  const problems = problemsIn(document, validate);
  refuse(problems.filter((problem) => !isStrayKey(problem) && SHARED_SECTIONS.has(problem.path[0])));
  // Without its matchers, a live check would pass spans that it never judged.
  refuse(problems.filter(({ path }) => path[0] === "live-check" && path[1] === "matchers"));
  const sections = { ...document.value };
  for (const problem of problems) {
    const [section = ""] = problem.path;
    notify(`${describeProblem(problem)} ${isStrayKey(problem) ? "The key" : `All of \`[${section}]\``} is ignored.`);
    if (!isStrayKey(problem) || problem.path.length === 1) delete sections[section];
  }
  const config = { ...(sections as WeaverConfig), file };
  const live = config["live-check"];
  if (!live?.matchers) return config;
  return { ...config, "live-check": { ...live, matchers: locatedMatchers(document, "live-check", live.matchers) } };
}
