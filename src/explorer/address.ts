import net from "node:net";
import { SemgateError } from "../findings/semgate-error.js";

export type Address = { readonly host: string; readonly port: number };

export const DEFAULT_BIND = "127.0.0.1:8080";

/** Reads `127.0.0.1:8080`, `[::1]:8080` or `localhost:8080`. `origin` names the flag or key in an error. */
export function parseBind(text: string, origin: string): Address {
  const [, v6, v4, port] = /^(?:\[(.+)\]|([^:]+)):(\d{1,5})$/.exec(text) ?? [];
  const host = v4 === "localhost" ? "127.0.0.1" : (v4 ?? v6 ?? "");
  if ((v6 ? net.isIPv6(host) : net.isIPv4(host)) && Number(port) < 2 ** 16) return { host, port: Number(port) };
  throw new SemgateError(`${origin} takes an IP address and a port; not \`${text}\`.`, {
    help: `Write it as ${DEFAULT_BIND} or [::1]:8080. Port 0 takes any free port.`,
  });
}

export const describeAddress = ({ host, port }: Address): string => `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;

const LOOPBACK = new net.BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  const address = host.replace(/^\[(.*)\]$/, "$1");
  if (net.isIP(address)) return LOOPBACK.check(address, net.isIPv6(address) ? "ipv6" : "ipv4");
  return /(^|\.)localhost\.?$/i.test(host);
}

/** Reads `*`, or origins with commas between them. */
export function parseOrigins(text: string, origin: string): "*" | string[] {
  if (text.trim() === "*") return "*";
  return text.split(",").flatMap((part) => {
    const written = part.trim().replace(/\/$/, "");
    if (written === "") return [];
    if (written === "null" || /^[a-z][a-z\d+.-]*:\/\/[^\s/*?#]+$/i.test(written)) return [written.toLowerCase()];
    throw new SemgateError(`${origin} takes origins such as https://docs.example.com, or only *; not \`${written}\`.`);
  });
}
