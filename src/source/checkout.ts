import type { Memory } from "../files/memory.js";

/** A location made readable on this machine. */
export type Checkout = {
  /** The location as the user wrote it, without credentials. */
  readonly location: string;
  /** The absolute path of the folder, or of the single file, that the location names. */
  readonly path: string;
  /** Whether `path` is the user's own, rather than a copy of a git ref, an archive or a download. */
  readonly isLocal: boolean;
  /** Pins the content of a copy: `git:<commit>` or `sha256:<hex>`. */
  readonly digest?: string;
  /** Set when it was fetched from a URL of its own: the name under which a lock file pins it. */
  readonly url?: string;
  /** For a git ref of the user's own repository: where the same folder lies in the work tree. */
  readonly workTreePath?: string;
  /** Set for a branch, or a commit that is no release: its version need not have moved since. */
  readonly unreleased?: boolean;
  /** How to name a file under `path` to the user. */
  label(relativePath: string): string;
  /** For a copy or a baseline: opens a path that one of its files names, from the same commit, archive or server. */
  neighbour?(file: string): Promise<Checkout | undefined>;
  /**
   * For a baseline that is a git ref of the user's own repository, or a folder: a file of the project as it was there.
   * There is no `copy` if the commit lacks the file, and no answer at all if the baseline has no place for it.
   */
  versionOf?(file: string): Promise<{ readonly copy?: Checkout } | undefined>;
};

/** A bearer token for the URLs that start with a prefix. */
export type Credential = { readonly urlPrefix: string; token(): Promise<string | undefined> };

/**
 * Where the configuration had `registry` at an earlier commit, as an absolute path or a URL. Undefined when it does
 * not name this registry, or named none then. `read` gives a file of the work tree as it was at that commit.
 */
export type FormerRegistry = (
  registry: Checkout,
  read: (file: string) => Promise<Checkout | undefined>,
) => Promise<string | undefined>;

export type SourceOptions = {
  readonly credentials?: readonly Credential[];
  readonly allowGitCredentials?: boolean;
  /** Use only what is already in the cache. */
  readonly offline?: boolean;
  /** Receives progress and notices, a line each. */
  readonly notify?: (message: string) => void;
  /** Receives each path on this machine that a location may lead to, before it is read. It need not exist. */
  readonly onPath?: (path: string) => void;
  readonly formerRegistry?: FormerRegistry;
  /** Set by --watch and the language server, whose runs build on each other. */
  readonly memory?: Memory;
};

export type OpenOptions = SourceOptions & {
  /** The registry whose manifest names the location. A relative path is also looked for from there. */
  readonly relativeTo?: Checkout;
  /** By `url`, each `digest` from an earlier run: that content is opened, or nothing is. */
  readonly pins?: ReadonlyMap<string, string>;
};
