// The files that the benchmark works on, all inside its scratch folder.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const PACKAGES_COMMIT = "adf1c2e1a8998d11ff737d1e9f8dbf16f2f888d8";

/** Copies OpenTelemetry's releases and policy packages out of clones at `pattern`, in which {name} is a repository. */
export function checkOutUpstream(pattern, scratch) {
  const copy = (name, ref, folder, paths) => {
    fs.mkdirSync(path.join(scratch, folder));
    const tar = execFileSync("git", ["-C", pattern.replace("{name}", name), "archive", ref, ...paths], {
      maxBuffer: 1 << 29,
    });
    execFileSync("tar", ["-x", "-C", path.join(scratch, folder)], { input: tar });
  };
  copy("opentelemetry-weaver-packages", PACKAGES_COMMIT, "packages", ["policies"]);
  copy("semantic-conventions", "v1.44.0", "v1.44.0", ["model", "templates", "docs"]);
  copy("semantic-conventions", "v1.37.0", "v1.37.0", ["model", "policies"]);
  for (const tag of ["v1.43.0", "v1.36.0"]) copy("semantic-conventions", tag, tag, ["model"]);
}

let edits = 0;

/** Adds an attribute that no run has seen to a file, or with `prose` only rewords a brief. Gives the way back. */
export function edit(file, prose = false) {
  const before = fs.readFileSync(file, "utf8");
  const name = `edit${++edits}`;
  const attribute = `{ id: bench.${name}, type: int, stability: development, brief: An edit. }`;
  const group = `  - { id: registry.bench.${name}, type: attribute_group, brief: An edit., attributes: [${attribute}] }`;
  fs.writeFileSync(file, prose ? before.replace(/brief: >\n +/, `$&${name} `) : `${before}\n${group}\n`);
  return () => fs.writeFileSync(file, before);
}

const AUTHOR = ["-c", "user.name=bench", "-c", "user.email=bench@example.com"];
// The user's own hooks and signing stay out of it.
const gitEnvironment = { ...process.env, GIT_CONFIG_GLOBAL: os.devNull };

/** Commits what is in `repository`, which may be new, and names the commit. */
export function commit(repository, tag) {
  const git = (...words) => execFileSync("git", [...AUTHOR, ...words], { cwd: repository, env: gitEnvironment });
  if (!fs.existsSync(path.join(repository, ".git"))) git("init", "--quiet", "--initial-branch=work");
  git("add", ".");
  git("-c", "gc.auto=0", "commit", "--quiet", "--message", tag);
  git("tag", tag);
  // As in a fresh clone.
  git("repack", "--quiet", "-ad");
}

/** A repository in which `base` is 1.44.0, and one more commit adds an attribute. */
export function writePullRequest(scratch) {
  const repository = path.join(scratch, "pull-request");
  fs.cpSync(path.join(scratch, "v1.44.0/model"), path.join(repository, "model"), { recursive: true });
  commit(repository, "base");
  edit(path.join(repository, "model/http/registry.yaml"));
  commit(repository, "proposed");
}

const HTTP_ATTRIBUTES = (n) => ({
  "http.request.method": ["GET", "POST", "PUT", "PURGE"][n % 4],
  "http.response.status_code": 200 + (n % 300),
  "http.route": `/orders/${n % 97}/:id`,
  "url.path": `/orders/${n}`,
  "url.scheme": n % 5 ? "https" : "http",
  "server.port": n % 50 ? 1024 + n : String(n),
  "client.address": `10.${n % 250}.${n % 199}.${n % 241}`,
  "http.method": "GET",
  [`http.request.header.x_${n % 20}`]: [`value ${n}`],
  [`shop.custom_${n % 100}`]: n + 0.5,
});

/** Spans of ten attributes with varying values: mostly sound, some deprecated, mistyped or unknown. */
export function spans(count, attributesOf = HTTP_ATTRIBUTES) {
  return Array.from({ length: count }, (_, n) => ({
    name: `GET /orders/${n % 97}`,
    attributes: Object.entries(attributesOf(n)),
  }));
}

export function writeSamples(file, all) {
  const samples = all.map(({ name, attributes }) => ({
    span: { name, kind: "server", attributes: attributes.map(([key, value]) => ({ name: key, value })) },
  }));
  fs.writeFileSync(file, JSON.stringify(samples));
}
