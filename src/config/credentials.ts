import type { Credential } from "../source/checkout.js";

export type AuthEntry = {
  readonly url_prefix: string;
  readonly name?: string;
  readonly token?: string;
  readonly token_env?: string;
  readonly token_command?: readonly string[];
};

const COMMAND_TIMEOUT_MS = 60_000;
// A long run, such as a watch, outlives a short-lived token.
const TOKEN_LIFETIME_MS = 30_000;

type Notify = (message: string) => void;

/** Where an entry is written: a command runs in `folder`. */
export type AuthContext = { readonly folder?: string; readonly notify: Notify };

// Neither the command's arguments nor what it prints is shown, since both may hold the token.
async function runCommand(words: readonly string[], name: string, { folder, notify }: AuthContext) {
  const { endProgram, startProgram } = await import("../files/program.js");
  const child = startProgram(words, { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
  let printed = "";
  child.stdout?.setEncoding("utf8").on("data", (text: string) => {
    if (!printed.includes("\n")) printed += text;
  });
  let waiting: NodeJS.Timeout | undefined;
  const failure = await new Promise<string | undefined>((resolve) => {
    child.on("error", ({ code }: NodeJS.ErrnoException) =>
      resolve(code === "ENOENT" ? "was not found" : `failed (${code})`),
    );
    child.on("close", (code, signal) => resolve(code === 0 ? undefined : `failed (${code ?? signal})`));
    waiting = setTimeout(() => {
      resolve("took too long");
      child.stdout?.destroy();
      endProgram(child, "SIGKILL");
    }, COMMAND_TIMEOUT_MS);
  });
  clearTimeout(waiting);
  const token = failure ? undefined : printed.split("\n")[0]?.trim();
  if (!token) notify(`No token for ${name}: its \`token_command\` ${failure ?? "printed nothing"}.`);
  return token || undefined;
}

async function findToken(entry: AuthEntry, context: AuthContext): Promise<string | undefined> {
  const name = entry.name ?? entry.url_prefix;
  if (entry.token_command?.[0]) return runCommand(entry.token_command, name, context);
  if (entry.token_env === undefined) return entry.token;
  const token = Object.hasOwn(process.env, entry.token_env) ? process.env[entry.token_env] : undefined;
  // What does not look like a variable's name may be the token, written under the wrong key.
  const variable = /^[A-Z_][A-Z\d_]*$/.test(entry.token_env) ? entry.token_env : "the variable in `token_env`";
  if (!token) context.notify(`No token for ${name}: ${variable} is not set.`);
  return token || undefined;
}

/** A token is looked for only when a download needs it. */
export function credentialOf(entry: AuthEntry, context: AuthContext): Credential {
  let found: { token: Promise<string | undefined>; at: number } | undefined;
  return {
    urlPrefix: entry.url_prefix,
    token() {
      if (!found || Date.now() - found.at > TOKEN_LIFETIME_MS)
        found = { token: findToken(entry, context), at: Date.now() };
      return found.token;
    },
  };
}
