// The ways in which a registry could be compared with itself, with another one, or with nothing.
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { formerRegistryOf } from "../../src/config/former-registry.js";
import { loadConfig } from "../../src/config/load-config.js";
import { openBaseline } from "../../src/source/open-baseline.js";
import { openLocation } from "../../src/source/open-location.js";
import { writeLinks } from "../../src/source/write-links.js";
import { workspace, writeFiles } from "../support/workspace.js";
import {
  commit,
  definition,
  emptyCache,
  enter,
  failure,
  git,
  gitHandler,
  listening,
  read,
  repository,
  serve,
} from "./fixtures.js";

const [OLD, NEW] = [definition("old"), definition("new")];

const baseline = async (ref, folder, options) => openBaseline(ref, await openLocation(folder), options);
const content = async (...args) => read(await baseline(...args), "a.yaml");

function link(target, file) {
  if (fs.lstatSync(file, { throwIfNoEntry: false })) fs.rmSync(file, { recursive: true });
  fs.symlinkSync(target, file);
}

describe("a submodule", () => {
  function bumped() {
    enter(repository({ README: "" }));
    git(".", "submodule", "add", "-q", repository({ "model/a.yaml": OLD }, "v1.0.0"), "conv");
    commit(".");
    git(".", "switch", "-qc", "topic");
    commit("conv", { "model/a.yaml": NEW });
    commit(".");
  }

  test("is read as the repository above it had it, unless the command runs inside or names its tag", async () => {
    bumped();
    expect([await content("main", "conv/model"), await content("main...", "conv/model")]).toEqual([OLD, OLD]);
    expect(await content("v1.0.0", "conv/model")).toBe(OLD);
    expect((await failure(baseline("origin/main", "conv/model"))).message).toContain("nor a branch");
    process.chdir("conv");
    const options = listening();
    expect(await content("main", "model", options)).toBe(NEW);
    expect(options.notices[0]).toContain("is read in the submodule conv");
  });

  test("that was replaced by a folder is read from what git kept, or there is no verdict", async () => {
    bumped();
    git(".", "rm", "-qf", "conv");
    commit(".", { "conv/model/a.yaml": NEW });
    expect(await content("main", "conv/model")).toBe(OLD);
    fs.rmSync(".git/modules", { recursive: true });
    expect((await failure(baseline("main", "conv"))).message).toContain("The submodule conv has changed");
  });

  test("that is not checked out counts as empty only while it is unchanged", async () => {
    bumped();
    commit(".", { "a.yaml": NEW });
    git(".", "submodule", "deinit", "-f", "conv");
    fs.rmSync(".git/modules", { recursive: true });
    expect(await content("HEAD", ".")).toBe(NEW);
    expect((await failure(baseline("main", "."))).help).toContain("git submodule update --init");
  });
});

describe("a link", () => {
  test("on the way to the registry is followed as it was at the ref", async () => {
    enter(repository({ "v1/model/a.yaml": OLD, "v2/model/a.yaml": NEW }));
    link("v1", "current");
    expect(await content("main", "current/model")).toBe(OLD);
    commit(".");
    link("v2", "current");
    expect(await content("main", "current/model")).toBe(OLD);
    link(repository({ "model/a.yaml": NEW }), "current");
    expect(await content("main", "current/model")).toBe(OLD);
  });

  test("that took a folder's place, or gave it up, hides nothing", async () => {
    enter(repository({ "model/a.yaml": OLD, "v2/a.yaml": NEW }));
    link("v2", "model");
    expect(await content("main", "model")).toBe(OLD);
    link(workspace(), "model");
    commit(".");
    fs.rmSync("model");
    writeFiles(".", { "model/a.yaml": OLD });
    expect((await failure(baseline("main", "model"))).message).toContain("outside the repository");
  });

  test("is a junction or a copy on Windows, in any order", () => {
    const root = workspace({ "real/a.yaml": OLD });
    const links = { "b.yaml": "folder/a.yaml", folder: "real", broken: "missing" };
    writeLinks(
      Object.entries(links).map(([file, target]) => ({ file: path.join(root, file), target: path.join(root, target) })),
      "win32",
    );
    expect([read({ path: root }, "b.yaml"), ...fs.readdirSync(root).sort()]).toEqual([OLD, "b.yaml", "folder", "real"]);
  });
});

describe("a changed configuration", () => {
  async function configured(files) {
    writeFiles(".", files);
    const { project, weaver } = await loadConfig();
    return baseline("main", project.registry, { formerRegistry: formerRegistryOf(project, weaver) });
  }

  test.each([
    ["semgate.toml", 'registry = "v1"\nfail_on = 3'],
    [".weaver.toml", '[registry]\npath = "./v1"'],
  ])("is compared with the folder that %s named", async (name, text) => {
    enter(repository({ [`app/${name}`]: text, "app/v1/a.yaml": OLD, "app/v2/a.yaml": NEW }));
    process.chdir("app");
    fs.rmSync(name);
    for (const folder of ["v2", "v3"]) {
      const files = { "semgate.toml": `registry = "${folder}"`, "v3/a.yaml": NEW };
      expect(read(await configured(files), "a.yaml")).toBe(OLD);
    }
  });

  test("that named a URL gives no verdict", async () => {
    enter(repository({ "semgate.toml": 'registry = "https://user:secret@example.com/a.git@v1"' }));
    const { message } = await failure(configured({ "semgate.toml": 'registry = "model"', "model/a.yaml": NEW }));
    expect(message).toContain("the registry was https://example.com/a.git@v1");
  });
});

test("a copy of a registry is not taken for a new one, nor a stranger for a moved one", async () => {
  enter(repository({ "v1/a.yaml": OLD }));
  writeFiles(".", { "v2/b.yaml": OLD, "other/a.yaml": NEW });
  expect((await failure(baseline("main", "v2"))).help).toContain("'main[v1]'");
  fs.rmSync("v1", { recursive: true });
  expect((await failure(baseline("main", "other"))).message).toContain("v1/a.yaml have gone");
});

test("a registry that the baseline has gained since the branch began is no earlier form of a new one", async () => {
  enter(repository({ README: "" }));
  git(".", "branch", "topic");
  commit(".", { "theirs/a.yaml": OLD });
  git(".", "switch", "-q", "topic");
  commit(".", { "ours/a.yaml": NEW });
  expect(await baseline("main", "ours")).toBeUndefined();
});

test("what a sparse checkout leaves out has not moved, and may not be part of the registry", async () => {
  enter(repository({ "theirs/a.yaml": OLD, "ours/in/a.yaml": NEW, "ours/out/b.yaml": NEW }));
  git(".", "sparse-checkout", "set", "ours/in", "new");
  writeFiles(".", { "new/a.yaml": definition("fresh") });
  expect(await baseline("main", "new")).toBeUndefined();
  const { help } = await failure(baseline("main", "ours"));
  git(".", .../`git (.*)`/.exec(help)[1].split(" "));
  expect(read(await baseline("main", "ours"), "out/b.yaml")).toBe(NEW);
});

test("a tag cannot stand in for a branch, and a baseline that is the registry is pointed out", async () => {
  enter(repository({ "model/a.yaml": OLD }));
  git(".", "switch", "-qc", "topic");
  commit(".", { "model/a.yaml": NEW }, "main");
  expect((await failure(baseline("main", "model"))).message).toBe("`main` is both a tag and a branch.");
  expect(await content("refs/heads/main", "model")).toBe(OLD);
  const options = listening();
  await baseline("./model", "model", options);
  expect(options.notices[0]).toContain("is the registry itself");
});

test("a release is a version tag or its commit, and never a branch", async () => {
  enter(repository({ "model/a.yaml": OLD }, "v1.0.0"));
  commit(".", {}, "nightly");
  commit(".", {}, "model/v1.1.0-rc.1");
  const releases = ["v1.0.0", "latest", "HEAD~2", "model/v1.1.0-rc.1", "./model", ".@v1.0.0[model]"];
  const others = ["main", "HEAD", "main...", "HEAD~1", "nightly", ".@main[model]"];
  const opened = await Promise.all([...releases, ...others].map((ref) => baseline(ref, "model")));
  expect(opened.filter(({ unreleased }) => unreleased).map(({ location }) => location)).toEqual(others);
});

test("a repository that hashes with SHA-256 is read, here and behind a URL", async () => {
  enter(workspace());
  git(".", "init", "-qb", "main", "--template=", "--object-format=sha256");
  const id = commit(".", { "model/a.yaml": OLD }, "v1.0.0");
  commit(".", { "model/a.yaml": NEW });
  expect(await content(id, "model")).toBe(OLD);
  const { url } = await serve(gitHandler(process.cwd()));
  for (const ref of ["v1.0.0", id, id.slice(0, 10)]) {
    emptyCache();
    const checkout = await openLocation(`${url}/repo.git@${ref}[model]`);
    expect([read(checkout, "a.yaml"), checkout.digest, checkout.unreleased]).toEqual([
      OLD,
      `git:${id}`,
      ref !== "v1.0.0",
    ]);
  }
});
