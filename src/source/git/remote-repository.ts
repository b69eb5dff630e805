import { SemgateError } from "../../findings/semgate-error.js";
import { basicAuthorization, tokenFor, withoutUser, writtenAuthorization } from "../authorization.js";
import type { SourceOptions } from "../checkout.js";
import { withoutCredentials } from "../location.js";
import { progressReporter, STALL_SECONDS, Transient, withRetries } from "../network.js";
import { scratchFolder } from "../scratch.js";
import { findCommit, type GitContext, type GitResult, git, gitCause, tryGit } from "./run-git.js";

const REFUSED = /could not read (?:Username|Password)|Authentication failed|error: 40[13]|repository .* not found/i;
const PASSING =
  /error: (?:5\d\d|408|429)|resolve host|(?:Failed|unable) to connect|timed out|too slow|reset|early EOF|RPC failed|Empty reply/i;

type ObjectFormat = "sha1" | "sha256";

const SHA256_ID = /^[\da-f]{64}\b/;

/** A repository behind a URL, and the scratch repository that its commits are fetched into. */
export class RemoteRepository {
  readonly label: string;
  /** Without credentials, which git would show in its messages and on its command line. */
  readonly url: string;
  readonly #httpUrl?: URL;
  #authorization?: string;
  #objectFormat: ObjectFormat = "sha1";
  readonly #stores = new Map<ObjectFormat, GitContext>();

  constructor(
    source: string,
    readonly options: SourceOptions,
  ) {
    this.label = withoutCredentials(source);
    this.#httpUrl = /^https?:/i.test(source) ? new URL(source) : undefined;
    this.url = this.#httpUrl ? withoutUser(this.#httpUrl).href : source;
    this.#authorization = this.#httpUrl && writtenAuthorization(this.#httpUrl);
  }

  /** Each ref's commit, by the ref's full name. */
  async refs(): Promise<Map<string, string>> {
    const result = await this.#contact(["ls-remote", "--", this.url, "HEAD", "refs/heads/*", "refs/tags/*"]);
    if (!result.ok) throw this.#failure(result);
    if (SHA256_ID.test(result.stdout.toString("latin1", 0, 65))) this.#objectFormat = "sha256";
    const lines = result.stdout.toString().matchAll(/^([\da-f]+)\t(.+?)(?:\^\{\})?$/gm);
    // An annotated tag is listed twice, the second time with its commit.
    return new Map(Array.from(lines, ([, id = "", name = ""]) => [name, id]));
  }

  /** Fetches a commit or a ref, alone if the server allows that. Undefined when there is no such thing. */
  async fetch(wanted: string): Promise<{ store: GitContext; commit: string } | undefined> {
    this.options.notify?.(`Fetching ${this.label}`);
    if (SHA256_ID.test(wanted)) this.#objectFormat = "sha256";
    const store = await this.#openStore();
    const fetch = ["fetch", "--progress", "--no-tags", "--no-recurse-submodules", "--no-auto-gc"];
    const isCommit = /^[\da-f]{7,64}$/.test(wanted);
    const alone = await this.#contact([...fetch, "--depth=1", "--", this.url, wanted]);
    if (!alone.ok && !isCommit && /couldn't find remote ref/.test(alone.stderr)) return undefined;
    if (!alone.ok) {
      const refspecs = isCommit ? ["+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"] : [wanted];
      const whole = await this.#contact([...fetch, "--", this.url, ...refspecs]);
      if (!whole.ok) throw this.#failure(whole);
    }
    const commit = await findCommit(store, isCommit ? wanted : "FETCH_HEAD");
    return commit === undefined ? undefined : { store, commit };
  }

  /** Git fetches only into a repository that hashes as the remote does, whatever the user's default is. */
  async #openStore(): Promise<GitContext> {
    const known = this.#stores.get(this.#objectFormat);
    if (known) return known;
    const scratch = { folder: scratchFolder(), label: this.label };
    await git({ ...scratch, env: { GIT_DEFAULT_HASH: this.#objectFormat } }, [
      "init",
      "--quiet",
      "--bare",
      "--template=",
    ]);
    const store = { ...scratch, env: { GIT_DIR: scratch.folder } };
    this.#stores.set(this.#objectFormat, store);
    return store;
  }

  async #attempt(args: readonly string[], authorization: string | undefined): Promise<GitResult> {
    const store = await this.#openStore();
    const config: [string, string][] = [
      ["http.lowSpeedLimit", "1"],
      ["http.lowSpeedTime", String(STALL_SECONDS)],
    ];
    const env: NodeJS.ProcessEnv = { ...store.env, GIT_ALLOW_PROTOCOL: "https:http:ssh:git:file" };
    if (!this.options.allowGitCredentials) {
      config.push(["credential.helper", ""]);
      env.GIT_ASKPASS = "";
    }
    if (authorization) {
      // After a redirect, git would send the header to the new host.
      config.push(["http.extraHeader", `Authorization: ${authorization}`], ["http.followRedirects", "false"]);
    }
    const report = progressReporter(this.options);
    const onProgress = (text: string): void => {
      const progress = /(?:Receiving|Unpacking) objects: +\d+%/.exec(text)?.[0];
      if (progress) report(progress);
    };
    const result = await tryGit({ ...store, config, env, onProgress }, args);
    if (!result.ok && PASSING.test(gitCause(result))) throw new Transient(this.#cause(result));
    return result;
  }

  // A token is offered only to a server that asks. Forges take it as a password, other servers as a bearer token.
  #contact(args: readonly string[]): Promise<GitResult> {
    return withRetries(this.label, this.options, async () => {
      let result = await this.#attempt(args, this.#authorization);
      if (result.ok || this.#authorization || !this.#httpUrl || !REFUSED.test(result.stderr)) return result;
      const token = await tokenFor(this.#httpUrl, this.options);
      for (const header of token ? [basicAuthorization("x-access-token", token), `Bearer ${token}`] : []) {
        result = await this.#attempt(args, header);
        if (!result.ok && REFUSED.test(result.stderr)) continue;
        this.#authorization = header;
        break;
      }
      return result;
    });
  }

  #cause(result: GitResult): string {
    return gitCause(result)
      .replace(/^unable to access '.*?': /, "")
      .replace(/\w+:\/\/[^\s']+/g, withoutCredentials);
  }

  #failure(result: GitResult): SemgateError {
    if (/error: 30\d/.test(result.stderr)) {
      return new SemgateError(`Cannot fetch ${this.label}: it redirects, and credentials do not follow a redirect.`, {
        help: "Use the address that it redirects to, which may be the same with `.git` at the end.",
      });
    }
    if (!REFUSED.test(result.stderr)) return new SemgateError(`Cannot fetch ${this.label}: ${this.#cause(result)}.`);
    return new SemgateError(`Cannot fetch ${this.label}: there is no such repository, or access was refused.`, {
      help: "If it is private, add an `[[auth]]` entry with a token that may read it, or pass --allow-git-credentials.",
    });
  }
}
