import { beforeEach, expect, test } from "vitest";
import { proxyFor } from "../../src/source/http/proxy.js";
import { openLocation } from "../../src/source/open-location.js";
import { emptyCache, failure, read, serve, setEnv } from "./fixtures.js";

const proxyOf = (url, environment) => proxyFor(new URL(url), environment)?.href;

beforeEach(() => {
  emptyCache();
});

test.each([
  [{ HTTPS_PROXY: "proxy:3128" }, "http://proxy:3128/"],
  [{ HTTPS_PROXY: "proxy" }, "http://proxy:1080/"],
  [{ HTTPS_PROXY: "http://me:1@proxy" }, "http://me:1@proxy:1080/"],
  [{ HTTPS_PROXY: "http://proxy:80/" }, "http://proxy/"],
  [{ HTTPS_PROXY: "https://proxy" }, "https://proxy/"],
  [{ https_proxy: "lower:1", HTTPS_PROXY: "upper:1" }, "http://lower:1/"],
  [{ https_proxy: "", ALL_PROXY: "all:1" }, "http://all:1/"],
  [{ http_proxy: "plain:1" }, undefined],
])("an https URL under %j goes through %s", (environment, expected) => {
  expect(proxyOf("https://example.com/a", environment)).toBe(expected);
});

test.each([
  ["git.example.com", "example.com", true],
  ["example.com", ".example.com", true],
  ["git.example.com.", "a.test, EXAMPLE.com.", true],
  ["git.example.com", "a.test *.example.com", true],
  ["example.com", "*", true],
  ["example.com", "example.com:443", true],
  ["example.com", "example.com:8443", false],
  ["notexample.com", "example.com", false],
  ["192.0.2.7", "192.0.2.0/24", true],
  ["192.0.2.7", "192.0.2.128/25", false],
  ["192.0.2.7", "2.7,192.0.2.7/99,192.0.2.7/", false],
  ["[2001:db8::1]", "2001:db8::/32", true],
  ["[2001:db8::1]", "2001:db8:0::1", true],
  ["127.0.0.1", "", true],
])("%s with NO_PROXY=%s is reached directly: %s", (host, NO_PROXY, isDirect) => {
  expect(proxyOf(`https://${host}/`, { HTTPS_PROXY: "proxy:1", NO_PROXY }) === undefined).toBe(isDirect);
});

test("a proxy that cannot be used is an error that hides its password", () => {
  expect(() => proxyOf("https://example.com", { ALL_PROXY: "socks5://me:secret@proxy" })).toThrow(
    /^ALL_PROXY is not the address of an http or https proxy\.$/,
  );
});

test("an http URL is handed to the proxy whole, and an https URL is tunnelled", async () => {
  const proxy = await serve((_, response) => response.end("proxied"));
  const tunnels = [];
  proxy.server.on("connect", (request, socket) => {
    tunnels.push([request.url, request.headers["proxy-authorization"]]);
    socket.end("HTTP/1.1 407 Proxy Authentication Required\r\ncontent-length: 0\r\n\r\n");
  });
  const address = proxy.url.replace("//", "//me:p%40ss@");
  const authorization = `Basic ${btoa("me:p@ss")}`;
  setEnv({ http_proxy: address, https_proxy: address, no_proxy: "", NO_PROXY: "" });

  expect(read(await openLocation("http://registry.localhost:9/a.yaml"))).toBe("proxied");
  expect(proxy.requests).toMatchObject([
    { url: "http://registry.localhost:9/a.yaml", host: "registry.localhost:9", "proxy-authorization": authorization },
  ]);
  expect((await failure(openLocation("https://registry.localhost:9/a.yaml"))).message).toContain("the proxy wants");
  expect(tunnels).toEqual([["registry.localhost:9", authorization]]);
});
