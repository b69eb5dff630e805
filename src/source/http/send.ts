// One GET, directly or through a proxy, up to the head of its answer.
import http from "node:http";
import type https from "node:https";
import net from "node:net";
import { withoutUser, writtenAuthorization } from "../authorization.js";
import { STALL_SECONDS } from "../network.js";
import { proxyFor } from "./proxy.js";

type Headers = Record<string, string | undefined>;
type Route = { readonly server: URL; readonly options: https.RequestOptions; readonly headers?: Headers };

/** An http URL is handed to the proxy whole, since most proxies open tunnels only to port 443. */
async function routeTo(url: URL, signal: AbortSignal): Promise<Route> {
  const proxy = proxyFor(url);
  if (!proxy) return { server: url, options: { agent: false } };
  if (url.protocol === "https:") {
    const { HttpsProxyAgent } = await import("https-proxy-agent");
    return { server: url, options: { agent: new HttpsProxyAgent(proxy, { signal }) } };
  }
  // Left alone, TLS to the proxy would ask for the name in the Host header.
  const servername = net.isIP(proxy.hostname) ? "" : proxy.hostname;
  return {
    server: proxy,
    options: { agent: false, path: url.origin + url.pathname + url.search, servername },
    headers: { host: url.host, "proxy-authorization": writtenAuthorization(proxy) },
  };
}

export async function send(url: URL, headers: Headers): Promise<http.IncomingMessage> {
  const stop = new AbortController();
  const route = await routeTo(url, stop.signal);
  const client = route.server.protocol === "https:" ? await import("node:https") : http;
  const given = Object.entries({ ...headers, ...route.headers }).filter(([, value]) => value !== undefined);
  const timeout = STALL_SECONDS * 1000;
  const options = { ...route.options, headers: Object.fromEntries(given), timeout };
  return new Promise((resolve, reject) => {
    const request = client.get(withoutUser(route.server), options, resolve);
    const giveUp = (): void => {
      reject(new Error(`no answer for ${STALL_SECONDS} s`));
      stop.abort();
      request.destroy();
    };
    // A socket's own timeout does not cover the wait for a proxy's tunnel.
    const waiting = setTimeout(giveUp, timeout).unref();
    request.on("error", reject).on("timeout", giveUp);
    for (const event of ["response", "close"]) request.on(event, () => clearTimeout(waiting));
  });
}
