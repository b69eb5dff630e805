import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { opaPath } from "../../scripts/opa.mjs";
import { sha256 } from "../../src/files/cache.js";
import { downloadOpa, releaseUrl } from "../../src/policy/compile/download-opa.js";
import { findOpa } from "../../src/policy/compile/find-opa.js";
import { isRelease, LINUX_X64, OPA_RELEASES } from "../../src/policy/compile/opa-release.js";
import { workspace } from "../support/workspace.js";
import { evaluator, failureOf } from "./support.js";

vi.mock("../../src/policy/compile/bundled-opa.js", () => ({ bundledOpa: () => undefined }));

const SMALL = { file: "opa_small", sha256: sha256("program") };

/** A machine without OPA and with an empty cache, whose mirror gives `answer`. */
async function machine(answer = (response) => response.end("program")) {
  const requests = [];
  const server = http.createServer((request, response) => {
    requests.push(request);
    answer(response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const [cache, mirror] = [workspace(), `http://127.0.0.1:${server.address().port}/opa/`];
  const environment = { SEMGATE_OPA_MIRROR: mirror, SEMGATE_CACHE_DIR: cache, SEMGATE_OPA: "", PATH: "" };
  for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
  return { requests, mirror, cache, file: path.join(cache, "compilers", "opa") };
}

function pretend(platform, arch) {
  vi.spyOn(process, "platform", "get").mockReturnValue(platform);
  vi.spyOn(process, "arch", "get").mockReturnValue(arch);
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test.runIf(isRelease(opaPath, LINUX_X64))("the first policy downloads OPA, and later ones work offline", async () => {
  const { requests, cache } = await machine((response) => fs.createReadStream(opaPath).pipe(response));
  const notify = vi.fn();
  expect((await evaluator("result := 1", { source: { notify } }))()).toBe(1);
  expect(notify.mock.calls[0][0]).toContain("Downloading OPA 1.19.0");
  fs.chmodSync(path.join(cache, "compilers/v1.19.0/opa_linux_amd64_static"), 0o644);
  expect((await evaluator("result := 2", { source: { offline: true } }))()).toBe(2);
  expect(requests.map(({ url }) => url)).toEqual(["/opa/v1.19.0/opa_linux_amd64_static"]);
});

test.each([
  ["linux", "arm64", "opa_linux_arm64_static"],
  ["darwin", "x64", "opa_darwin_amd64"],
  ["darwin", "arm64", "opa_darwin_arm64_static"],
  ["win32", "x64", "opa_windows_amd64.exe"],
  ["win32", "arm64", "opa_windows_amd64.exe"],
])("%s on %s asks for %s, and keeps nothing with another digest", async (platform, arch, file) => {
  const { requests, cache } = await machine();
  pretend(platform, arch);
  const { text } = await failureOf(() => findOpa({}));
  expect(text).toContain(`not ${OPA_RELEASES[`${platform} ${arch}`].sha256}. It was neither kept nor run.`);
  expect(requests.map(({ url }) => url)).toEqual([`/opa/v1.19.0/${file}`]);
  expect(fs.readdirSync(cache)).toEqual([]);
});

test("without a mirror, the address is that of the official release", () => {
  expect(releaseUrl(LINUX_X64, "").href).toBe(
    "https://github.com/open-policy-agent/opa/releases/download/v1.19.0/opa_linux_amd64_static",
  );
});

test("an OPA on PATH saves the download, but not one in a relative folder or one that cannot run", async () => {
  const { requests } = await machine();
  const root = workspace({ "near/opa": "", "text/opa": "", "folder/opa/a": "", "bin/opa": "", "bin/opa.exe": "" });
  for (const name of ["near/opa", "bin/opa", "bin/opa.exe"]) fs.chmodSync(path.join(root, name), 0o755);
  const folders = [path.relative(".", `${root}/near`), `${root}/text`, `${root}/folder`, `"${root}/bin"`];
  vi.stubEnv("PATH", folders.join(path.delimiter));
  expect(await findOpa({})).toBe(path.join(root, "bin/opa"));
  pretend("win32", "x64");
  expect(await findOpa({})).toBe(path.join(root, "bin/opa.exe"));
  expect(requests).toEqual([]);
});

test("--offline, a failed download, a bad mirror and an unknown machine say what to do", async () => {
  const { requests, mirror } = await machine((response) => response.writeHead(404).end());
  const advice = async (options = {}) => (await failureOf(() => findOpa(options))).text;
  expect(await advice({ source: { offline: true } })).toMatch(/Run once without --offline.*SEMGATE_OPA/);
  expect(requests).toEqual([]);
  vi.stubEnv("SEMGATE_OPA_MIRROR", mirror.replace("//", "//ci:secret@"));
  const refused = await advice();
  expect(refused).toMatch(/need OPA.*404.*SEMGATE_OPA_MIRROR.*on PATH/);
  expect(refused).not.toContain("secret");
  expect(requests[0].headers.authorization).toBe(`Basic ${btoa("ci:secret")}`);
  vi.stubEnv("SEMGATE_OPA_MIRROR", "mirror/opa");
  expect(await advice()).toContain("not an http or https URL");
  pretend("aix", "ppc64");
  expect(await advice()).toMatch(/no download for aix ppc64.*on PATH/);
});

test("calls that start together share one download, and a damaged copy is replaced", async () => {
  const { requests, file } = await machine();
  expect(await Promise.all([1, 2, 3].map(() => downloadOpa(SMALL, file, {})))).toEqual([file, file, file]);
  expect(requests).toHaveLength(1);
  fs.writeFileSync(file, "damaged");
  expect(isRelease(file, SMALL)).toBe(false);
  expect(fs.readFileSync(await downloadOpa(SMALL, file, {}), "utf8")).toBe("program");
  expect(fs.readdirSync(path.dirname(file))).toEqual(["opa"]);
});

test("a copy that another run finished meanwhile is left in place", async () => {
  let inode;
  const { file } = await machine((response) => {
    fs.mkdirSync(path.dirname(file));
    fs.writeFileSync(file, "program");
    inode = fs.statSync(file).ino;
    response.end("program");
  });
  expect(fs.statSync(await downloadOpa(SMALL, file, {})).ino).toBe(inode);
});

test("where the cache cannot be written, the download serves this run", async () => {
  const { file } = await machine();
  fs.writeFileSync(path.dirname(file), "not a folder");
  const notify = vi.fn();
  expect(fs.readFileSync(await downloadOpa(SMALL, file, { notify }), "utf8")).toBe("program");
  expect(notify).toHaveBeenLastCalledWith(expect.stringContaining("this run only"));
});
