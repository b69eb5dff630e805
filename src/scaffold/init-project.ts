import fs from "node:fs";
import path from "node:path";
import { PROJECT_FILE } from "../config/project-config.js";
import { displayPath } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import { SemgateError } from "../findings/semgate-error.js";
import { findUpwards } from "../source/find-upwards.js";
import { ruleFiles } from "./rule-templates.js";
import { starterConfig } from "./starter-config.js";
import { namespaceFrom, starterRegistry } from "./starter-registry.js";
import { starterWorkflow } from "./starter-workflow.js";
import { POLICY_FOLDER, relativePath, type Survey, surveyProject } from "./survey.js";

const INSTALLED_SCHEMA = "./node_modules/semgate/schemas/config.schema.json";
export const WORKFLOW_FILE = ".github/workflows/semgate.yml";

export type InitOptions = {
  /** The registry's folder, relative to the project. It is adopted if it holds definitions. */
  readonly registry?: string;
  /** What the starter registry's names begin with. */
  readonly namespace?: string;
  /** semgate's GitHub Action, as `owner/repository@ref`. */
  readonly action?: string;
  readonly workflow?: boolean;
};

export type InitResult = {
  /** Absolute paths. */
  readonly written: readonly string[];
  readonly kept: readonly string[];
  /** The registry that was already there. */
  readonly adopted?: string;
  /** The top of the repository, when the project is below it. */
  readonly repositoryAbove?: string;
};

function checkOptions(root: string, { namespace, action }: InitOptions): void {
  if (fs.existsSync(root) && !fs.statSync(root).isDirectory())
    throw new SemgateError(`${displayPath(root)} is not a folder.`);
  if (namespace !== undefined && !/^[a-z][a-z\d]*(?:[._][a-z][a-z\d]*)*$/.test(namespace)) {
    throw new SemgateError(`\`${namespace}\` is not a namespace.`, {
      help: `Use lower-case words, as in \`${namespaceFrom(namespace)}\`.`,
    });
  }
  if (action !== undefined && !/^\w[\w.-]*\/[\w./-]+@[\w./-]+$/.test(action)) {
    throw new SemgateError(`\`${action}\` does not name an action.`, { help: "Write it as owner/repository@ref." });
  }
}

/** A link that leads nowhere counts too. */
function isTaken(file: string): boolean {
  try {
    return Boolean(fs.lstatSync(file));
  } catch {
    return false;
  }
}

function repositoryAbove(root: string): string | undefined {
  const git = findUpwards(".git", root, () => true);
  return git === undefined || path.dirname(git) === root ? undefined : path.dirname(git);
}

/** The content of each file by its absolute path. */
function plan(root: string, survey: Survey, options: InitOptions): Map<string, string> {
  const files = new Map<string, string>();
  const add = (folder: string, contents: Readonly<Record<string, string>>): void => {
    for (const [name, content] of Object.entries(contents)) files.set(path.resolve(root, folder, name), content);
  };
  if (!survey.hasRegistry)
    add(survey.registry, starterRegistry(options.namespace ?? namespaceFrom(path.basename(root))));
  if (survey.policies === "none") add(POLICY_FOLDER, ruleFiles("id_on_metric", "definitions"));
  const top = repositoryAbove(root);
  const config = top && relativePath(top, path.join(root, PROJECT_FILE));
  if (options.workflow ?? true) add(".", { [WORKFLOW_FILE]: starterWorkflow({ action: options.action, config }) });
  add(".", {
    [PROJECT_FILE]: starterConfig({
      registry: survey.isRegistryConfigured ? undefined : survey.registry,
      policies: survey.policies === "other" ? undefined : POLICY_FOLDER,
      v2: survey.policies === "unlisted" && survey.readsV2,
      schema: fs.existsSync(path.join(root, INSTALLED_SCHEMA)) ? INSTALLED_SCHEMA : undefined,
    }),
  });
  return files;
}

/** Writes what a project lacks of a registry, a configuration, a policy and a workflow. No file is ever replaced. */
export async function initProject(folder: string, options: InitOptions = {}): Promise<InitResult> {
  const root = path.resolve(folder);
  checkOptions(root, options);
  const survey = await surveyProject(root, options.registry);
  const files = plan(root, survey, options);
  const kept = [...files.keys()].filter(isTaken);
  for (const file of kept) files.delete(file);
  for (const [file, content] of files) writeAtomically(file, content);
  const adopted = survey.hasRegistry ? survey.registry : undefined;
  return { written: [...files.keys()], kept, adopted, repositoryAbove: repositoryAbove(root) };
}
