import fs from "node:fs";
import path from "node:path";
import zlib from "node:zlib";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { sha256 } from "../../src/files/cache.js";
import { tokenFor } from "../../src/source/authorization.js";
import { viaReleaseApi } from "../../src/source/http/github-release.js";
import { get } from "../../src/source/http/request.js";
import { progressReporter } from "../../src/source/network.js";
import { openLocation } from "../../src/source/open-location.js";
import { workspace } from "../support/workspace.js";
import { emptyCache, failure, listening, read, serve, setEnv, zip } from "./fixtures.js";

const archive = (text) => zip({ "r/model/a.yaml": text });
const credential = (urlPrefix, token) => ({ urlPrefix, token: async () => token });
const content = async (...args) => read(await openLocation(...args), "a.yaml");

let cache;
beforeEach(() => {
  cache = emptyCache();
});

test("a download is revalidated on each run, and works offline afterwards", async () => {
  let version = "one";
  const server = await serve((request, response) => {
    if (request.headers["if-none-match"] === version) response.writeHead(304).end();
    else response.writeHead(200, { etag: version }).end(archive(version));
  });
  const location = `${server.url}/r.zip[model]`;
  expect((await failure(openLocation(location, { offline: true }))).message).toContain("not in the cache");
  expect([await content(location), await content(location)]).toEqual(["one", "one"]);
  version = "two";
  expect(await content(location, { offline: true })).toBe("one");
  expect(await content(location)).toBe("two");
  expect(server.requests.map((request) => request["if-none-match"])).toEqual([undefined, "one", "one"]);
});

test("a pin opens the pinned content without the server, and refuses any other", async () => {
  let bytes = archive("one");
  const server = await serve((_, response) => response.end(bytes));
  const location = `${server.url}/r.zip[model]`;
  const { digest: pin, url } = await openLocation(location);
  const pins = new Map([[url, pin]]);
  bytes = archive("two");
  expect([url, await content(location, { pins }), server.requests.length]).toEqual([location, "one", 1]);
  emptyCache();
  expect((await failure(openLocation(location, { pins }))).message).toContain(`has changed: it is pinned to ${pin}`);
});

test("a published manifest's relative file comes from the same server", async () => {
  const server = await serve((request, response) => response.end(request.url));
  const manifest = await openLocation(`${server.url}/schemas/1.0.0/manifest.yaml`);
  const resolved = await openLocation("resolved.yaml", { relativeTo: manifest });
  expect(read(resolved)).toBe("/schemas/1.0.0/resolved.yaml");
  expect(resolved.label("")).toBe(`${server.url}/schemas/1.0.0/resolved.yaml`);
});

test("a busy server and a broken connection are tried again", async () => {
  const server = await serve((_, response, count) => {
    if (count === 1) response.writeHead(200, { "content-length": 999 }).write("PK", () => response.destroy());
    else if (count === 2) response.writeHead(503, { "retry-after": "0" }).end();
    else response.end(archive("whole"));
  });
  const options = listening();
  expect(await content(`${server.url}/r.zip[model]`, options)).toBe("whole");
  expect(options.notices).toEqual([
    `Fetching ${server.url}/r.zip`,
    `Trying ${server.url}/r.zip again: the connection broke off.`,
    `Trying ${server.url}/r.zip again: the server answered 503 Service Unavailable.`,
  ]);
});

test.each([
  [404, {}, 1, "404 Not Found"],
  [429, { "retry-after": "0" }, 3, "after 3 tries"],
  [302, { location: "/again" }, 11, "more than 10 times"],
  [302, { location: "data:,text" }, 1, "not https"],
  [407, {}, 1, "the proxy wants a user"],
  [200, { "content-encoding": "compress" }, 1, "unknown encoding `compress`"],
  [200, { "content-encoding": "gzip" }, 1, "says that it is gzip"],
  [200, { "content-length": 2 ** 30 }, 1, "limit of 128 MiB"],
])("the answer %i %j is a clear error", async (status, headers, requests, message) => {
  const server = await serve((_, response) => response.writeHead(status, headers).end());
  expect((await failure(openLocation(`${server.url}/r.zip`))).message).toContain(message);
  expect(server.requests).toHaveLength(requests);
});

test("a token follows a redirect on its own host, and never to another", async () => {
  const other = await serve((_, response) => response.end(archive("moved")));
  const own = await serve((request, response) => {
    response.writeHead(302, { location: request.url === "/next" ? `${other.url}/r.zip` : "/next" }).end();
  });
  const credentials = [credential(own.url, "short"), credential(`${own.url}/team/`, "s3cret")];
  const options = listening({ credentials });
  expect(await content(`${own.url}/team/r.zip[model]`, options)).toBe("moved");
  expect(own.requests.map(({ authorization }) => authorization)).toEqual(["Bearer s3cret", "Bearer s3cret"]);
  expect(other.requests[0].authorization).toBeUndefined();
  const cached = fs.readdirSync(cache, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const stored = cached.map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), "latin1"));
  expect([...options.notices, ...stored].join()).not.toContain("s3cret");
});

test.each([
  ["https://example.com", "https://example.com.example.net/a"],
  ["https://example.com", "https://example.com@example.net/a"],
  ["https://example.com", "https://example.com:8443/a"],
  ["https://example.com", "http://example.com/a"],
  ["https://example.com/team/", "https://example.com/team/../other/a"],
  ["https://", "https://example.com/a"],
])("the prefix %s does not cover %s", async (prefix, url) => {
  expect(await tokenFor(new URL(url), { credentials: [credential(prefix, "t")] })).toBeUndefined();
});

test("a password in the URL is sent, and never shown", async () => {
  const server = await serve((_, response) => response.end(archive("private")));
  const options = listening();
  const checkout = await openLocation(`${server.url.replace("//", "//me:p%40ss@")}/r.zip?sig=abc[model]`, options);
  expect(server.requests[0]).toMatchObject({ url: "/r.zip?sig=abc", authorization: `Basic ${btoa("me:p@ss")}` });
  expect(checkout.location).toBe(`${server.url}/r.zip?sig=***[model]`);
  expect(options.notices.join() + checkout.label("a.yaml")).not.toMatch(/p%40ss|abc/);
});

test("a private release's file is asked for through GitHub's API", async () => {
  const request = { url: new URL("https://github.com/acme/model/releases/download/v1/m.yaml"), label: "m.yaml" };
  const get = vi.fn(async () => ({ body: JSON.stringify({ assets: [{ name: "m.yaml", id: 7 }] }) }));
  expect(await viaReleaseApi(request, get)).toBe(request);
  const asset = await viaReleaseApi({ ...request, authorization: "Bearer t" }, get);
  expect(get.mock.calls.map(([{ url }]) => url.pathname)).toEqual(["/repos/acme/model/releases/tags/v1"]);
  expect(asset.url.href).toBe("https://api.github.com/repos/acme/model/releases/assets/7");
});

test("an ETag is sent only to the resource that gave it", async () => {
  let latest = "/one.zip";
  const server = await serve(({ url, headers }, response) => {
    if (url === "/latest.zip") response.writeHead(302, { location: latest }).end();
    else if (headers["if-none-match"] === "same") response.writeHead(304).end();
    else response.writeHead(200, { etag: "same" }).end(archive(url));
  });
  const location = `${server.url}/latest.zip[model]`;
  expect([await content(location), await content(location)]).toEqual(["/one.zip", "/one.zip"]);
  latest = "/two.zip";
  expect(await content(location)).toBe("/two.zip");
  expect(server.requests.filter((request) => request["if-none-match"]).map(({ url }) => url)).toEqual(["/one.zip"]);
});

test.each([
  ["gzip", zlib.gzipSync],
  ["X-Gzip", zlib.gzipSync],
  ["br", zlib.brotliCompressSync],
  ["deflate", zlib.deflateSync],
  ["deflate", zlib.deflateRawSync],
  ["gzip, br", (text) => zlib.brotliCompressSync(zlib.gzipSync(text))],
])("the content coding %s is undone, and the digest is the file's", async (coding, encode) => {
  const server = await serve((_, response) =>
    response.writeHead(200, { "content-encoding": coding }).end(encode("groups: []")),
  );
  const checkout = await openLocation(`${server.url}/a.yaml`);
  expect([read(checkout), checkout.digest]).toEqual(["groups: []", `sha256:${sha256("groups: []")}`]);
});

test.each([
  ["as its own compression", (bytes) => bytes],
  ["on top of it", zlib.gzipSync],
])("a .tar.gz that is announced as gzip %s keeps its bytes", async (_, encode) => {
  const bytes = zlib.gzipSync("an archive");
  const server = await serve((_, response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(encode(bytes)),
  );
  expect((await get({ url: new URL(`${server.url}/r.tar.gz`), label: "r" }, {})).body).toEqual(bytes);
});

test("a cache that is damaged, unwritable or shared changes no result", async () => {
  const server = await serve((_, response) => response.writeHead(200, { etag: "e" }).end(archive("true")));
  const location = `${server.url}/r.zip[model]`;
  expect(await Promise.all([content(location), content(location)])).toEqual(["true", "true"]);
  for (const name of fs.readdirSync(path.join(cache, "downloads"))) {
    fs.appendFileSync(path.join(cache, "downloads", name), "damage");
  }
  expect((await failure(openLocation(location, { offline: true }))).message).toContain("not in the cache");
  expect(await content(location)).toBe("true");
  expect(server.requests.at(-1)["if-none-match"]).toBeUndefined();
  setEnv({ SEMGATE_CACHE_DIR: path.join(workspace({ file: "" }), "file") });
  expect(await content(location)).toBe("true");
});

test("progress is shown only now and then", () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const options = listening();
  const report = progressReporter(options);
  for (let second = 1; second <= 5; second++) {
    vi.advanceTimersByTime(1000);
    report(`${second} MiB`);
  }
  expect(options.notices).toEqual(["  2 MiB", "  4 MiB"]);
});
