// Which proxy a URL goes through, read from the environment as curl, and therefore git, reads it.
import net from "node:net";
import { SemgateError } from "../../findings/semgate-error.js";

type Environment = Readonly<Record<string, string | undefined>>;

const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
const DEFAULT_PROXY_PORT = "1080";

const bareHost = (host: string): string => host.replace(/^\[|\]$|\.$/g, "").toLowerCase();

function isInRange(address: string, range: string): boolean {
  const [base = "", bits] = range.split("/");
  const version = net.isIP(address);
  const width = version === 4 ? 32 : 128;
  const prefix = bits === undefined ? width : Number.parseInt(bits, 10);
  if (net.isIP(bareHost(base)) !== version || !(prefix >= 0 && prefix <= width)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const subnet = new net.BlockList();
  subnet.addSubnet(bareHost(base), prefix, family);
  return subnet.check(address, family);
}

/** Beyond curl's forms, `*.domain` and `host:port` are understood, since many other programs take them. */
function exempts(entry: string, url: URL): boolean {
  if (entry === "*") return true;
  const [, name = entry, port] = /^([^:]+|\[.+\]):(\d+)$/.exec(entry) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  const host = bareHost(url.hostname);
  if (net.isIP(host)) return isInRange(host, name);
  const domain = bareHost(name).replace(/^\*?\./, "");
  return host === domain || host.endsWith(`.${domain}`);
}

function parseProxy(variable: string, written: string): URL {
  const text = written.includes("://") ? written : `http://${written}`;
  const proxy = URL.canParse(text) ? new URL(text) : undefined;
  if (!proxy || !["http:", "https:"].includes(proxy.protocol)) {
    // The value may hold a password, so it is not shown.
    throw new SemgateError(`${variable} is not the address of an http or https proxy.`, {
      help: "Write it as `http://host:port`, or list the server in NO_PROXY.",
    });
  }
  const namesPort = /:\d+(?:\/.*)?$/.test(text);
  if (!namesPort && proxy.protocol === "http:") proxy.port = DEFAULT_PROXY_PORT;
  return proxy;
}

export function proxyFor(url: URL, environment: Environment = process.env): URL | undefined {
  const firstSet = (...names: string[]) =>
    names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]?.trim());
  const variable = firstSet(`${url.protocol.slice(0, -1)}_proxy`, "all_proxy");
  if (!variable || LOOPBACK.test(url.hostname)) return undefined;
  const exemptions = environment[firstSet("no_proxy") ?? ""]?.match(/[^\s,]+/g) ?? [];
  if (exemptions.some((entry) => exempts(entry, url))) return undefined;
  return parseProxy(variable, environment[variable]?.trim() ?? "");
}
