import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { asFiles, attribute, manifest, metric, registryGroup, urlOf } from "../support/registry.js";
import { semgate, workspace, writeFiles } from "../support/workspace.js";

const library = (version, attributes = [attribute("lib.id")]) =>
  asFiles({
    "lib/manifest.yaml": { ...manifest("lib", [], version), name: "lib" },
    "lib/a.yaml": { groups: [registryGroup("lib", attributes)] },
  });
const using = { groups: [metric("app.runs", [{ ref: "lib.id" }])] };
const read = (...parts) => fs.readFileSync(path.join(...parts), "utf8");
const on = (name, location) => ({ dependencies: [{ schema_url: urlOf(name), registry_path: location }] });
const withCaches = (cwd) => (line, cache) => semgate(line, { cwd, env: { SEMGATE_CACHE_DIR: path.join(cwd, cache) } });

async function publish(cwd, files, flags = "") {
  writeFiles(cwd, files);
  return semgate(`registry publish site -r lib ${flags}`, { cwd });
}

async function serve(folder) {
  const server = http.createServer((request, response) => {
    const file = path.join(folder, path.basename(request.url));
    if (fs.existsSync(file)) response.end(fs.readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("publish keeps a latest, never overwrites, and gates against the version before", async () => {
  const cwd = workspace();
  expect((await publish(cwd, library("1.1.0"))).exit).toBe(0);
  expect(await publish(cwd, library("1.1.0"))).toMatchObject({
    exit: 2,
    stderr: expect.stringContaining("never overwritten"),
  });
  expect((await publish(cwd, library("1.0.1"))).exit).toBe(0);
  const breaking = await publish(cwd, library("1.2.0", [attribute("lib.other")]));
  expect(breaking).toMatchObject({ exit: 1, stdout: expect.stringContaining("compatibility_removed_attribute") });
  expect(fs.readdirSync(path.join(cwd, "site"))).toEqual(["lib-1.0.1.tar.gz", "lib-1.1.0.tar.gz", "lib-latest.tar.gz"]);
  expect(read(cwd, "site/lib-latest.tar.gz")).toBe(read(cwd, "site/lib-1.1.0.tar.gz"));
});

test("to make something private is to remove it from the public edition", async () => {
  const cwd = workspace();
  await publish(cwd, library("1.0.0"), "--public");
  const run = await publish(
    cwd,
    library("1.1.0", [attribute("lib.id", { annotations: { visibility: "private" } })]),
    "--public --format short",
  );
  expect(run).toMatchObject({
    exit: 1,
    stdout: expect.stringMatching(/lib\/a.yaml:6:13.*compatibility_removed_attribute/),
  });
});

test("a served dependency is locked, updated when nothing breaks, and refused once it is swapped", async () => {
  const cwd = workspace();
  await publish(cwd, library("1.0.0"));
  const repository = await serve(path.join(cwd, "site"));
  const written = (version) =>
    `name: app\nschema_url: ${urlOf("app")}\ndependencies:\n  - name: lib # ours\n    version: "${version}"\n    repository: ${repository}\n`;
  writeFiles(cwd, asFiles({ "app/weaver_registry.yaml": written("1.0.0"), "app/a.yaml": using }));
  const env = { SEMGATE_CACHE_DIR: path.join(cwd, "cache") };
  const run = (line) => semgate(line, { cwd, env });

  expect((await run("registry lock -r app")).stdout).toMatch(/lib-1\.0\.0\.tar\.gz {2}sha256:/);
  await publish(cwd, library("1.1.0", [attribute("lib.id"), attribute("lib.more")]));
  expect(await run("registry update -r app --write")).toMatchObject({
    exit: 0,
    stdout: "lib 1.0.0 -> 1.1.0: nothing would break.\n",
  });
  expect(read(cwd, "app/weaver_registry.yaml")).toBe(written("1.1.0"));
  expect(read(cwd, "app/semgate.lock")).toContain("lib-1.1.0.tar.gz");

  await publish(cwd, library("2.0.0", [attribute("lib.id", { type: "int", examples: [1] })]), "--no-baseline");
  const breaking = await run("registry update -r app --write --format json");
  expect(breaking.exit).toBe(1);
  expect(JSON.parse(breaking.stdout).dependencies[0].findings).toMatchObject([
    { id: "compatibility_stable_attribute_changed_type", location: { file: "app/weaver_registry.yaml", line: 5 } },
  ]);
  expect(read(cwd, "app/weaver_registry.yaml")).toBe(written("1.1.0"));

  fs.copyFileSync(path.join(cwd, "site/lib-2.0.0.tar.gz"), path.join(cwd, "site/lib-1.1.0.tar.gz"));
  fs.rmSync(env.SEMGATE_CACHE_DIR, { recursive: true });
  expect(await run("validate app")).toMatchObject({
    exit: 1,
    stdout: expect.stringContaining("semgate registry lock"),
  });
});

test("a lock file pins a package's second download", async () => {
  const cwd = workspace(library("1.0.0"));
  await semgate("registry package -r lib --v2 -o site", { cwd });
  const site = await serve(path.join(cwd, "site"));
  writeFiles(
    cwd,
    asFiles({
      "app/manifest.yaml": { ...manifest("app"), ...on("lib", `${site}/manifest.yaml`) },
      "app/a.yaml": using,
    }),
  );
  const run = withCaches(cwd);
  expect((await run("registry lock -r app", "warm")).stdout).toContain(`${site}/resolved.yaml  sha256:`);

  writeFiles(cwd, { "site/resolved.yaml": read(cwd, "site/resolved.yaml").replace("The lib.id.", "Swapped.") });
  const [warm, cold] = await Promise.all([
    run("registry resolve -r app", "warm"),
    run("registry resolve -r app", "cold"),
  ]);
  expect(warm).toMatchObject({ exit: 0, stdout: expect.stringContaining("The lib.id.") });
  expect(cold).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/dependency_lock_mismatch\s+\S+resolved.yaml has changed/),
  });
});

test("a lock file pins what a served manifest names by a relative path", async () => {
  const cwd = workspace();
  await publish(cwd, library("1.0.0"));
  const site = await serve(path.join(cwd, "site"));
  writeFiles(
    cwd,
    asFiles({
      "site/manifest.yaml": { ...manifest("vendor"), ...on("lib", "lib-latest.tar.gz") },
      "app/manifest.yaml": { ...manifest("app"), ...on("vendor", `${site}/manifest.yaml`) },
      "app/a.yaml": { groups: [metric("app.runs", [])] },
    }),
  );
  const run = withCaches(cwd);
  expect((await run("registry lock -r app", "warm")).stdout).toContain(`${site}/lib-latest.tar.gz  sha256:`);

  await publish(cwd, library("1.0.1"));
  expect((await run("registry check -r app", "warm")).exit).toBe(0);
  expect(await run("registry check -r app", "cold")).toMatchObject({
    exit: 1,
    stderr: expect.stringMatching(/dependency_lock_mismatch\s+\S+lib-latest.tar.gz has changed/),
  });
});

test.each(["../lib", "../lib/.git"])("update follows the release tags of the git dependency %s", async (folder) => {
  const cwd = workspace();
  const git = (line) =>
    execFileSync("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...line.split(" ")], {
      cwd: path.join(cwd, "lib"),
      stdio: "pipe",
    });
  for (const version of ["1.0.0", "1.10.0", "1.9.0"]) {
    writeFiles(cwd, library(version));
    for (const line of ["init", "add .", "commit -m release", `tag v${version}`]) git(line);
  }
  const written = (version) =>
    asFiles({
      "app/manifest.yaml": {
        ...manifest("app"),
        dependencies: [{ schema_url: urlOf("lib", version), registry_path: `${folder}@v${version}` }],
      },
    });
  writeFiles(cwd, { ...written("1.0.0"), ...asFiles({ "app/a.yaml": using }) });
  expect(await semgate("registry update -r app --write", { cwd })).toMatchObject({
    exit: 0,
    stdout: expect.stringContaining("1.0.0 -> 1.10.0"),
  });
  expect(read(cwd, "app/manifest.yaml")).toBe(written("1.10.0")["app/manifest.yaml"]);
});

test("a weaver_registry.yaml is not packaged with a dependency that it does not use", async () => {
  const app = {
    name: "app",
    schema_url: urlOf("app"),
    dependencies: [{ name: "lib", version: "1.0.0", registry_path: "../lib" }],
  };
  const cwd = workspace({
    ...library("1.0.0"),
    ...asFiles({ "app/weaver_registry.yaml": app, "app/a.yaml": { groups: [metric("app.runs", [])] } }),
  });
  expect(await semgate("registry package -r app --v2", { cwd })).toMatchObject({
    exit: 1,
    stderr: expect.stringContaining("dependency_unused"),
  });
  expect(fs.existsSync(path.join(cwd, "output"))).toBe(false);
});
