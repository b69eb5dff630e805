// The HTTP/1 and HTTP/2 servers behind a port. Each says when it drops what never became a request.
import http from "node:http";
import http2 from "node:http2";
import type { Duplex } from "node:stream";
import { MIB } from "./limits.js";
import { Refusal } from "./refusal.js";
import type { Request, Response } from "./request-body.js";

export const SILENCE_TIMEOUT_MS = 120_000;

type Handler = (request: Request, response: Response) => void;
type OnFault = (refusal: Refusal) => void;
type ParseError = NodeJS.ErrnoException & { reason?: string; rawPacket?: Buffer };

export function http1Server(handle: Handler, onFault: OnFault): http.Server {
  const latest = new WeakMap<Duplex, http.IncomingMessage>();
  // Senders reuse a connection long after their last request, and some do not retry when it has just been closed.
  const options = { keepAliveTimeout: SILENCE_TIMEOUT_MS, requireHostHeader: false };
  const server = http.createServer(options, (request, response) => {
    latest.set(request.socket, request);
    handle(request, response);
  });
  return server.on("clientError", ({ code, reason, rawPacket }: ParseError, socket) => {
    // A request that breaks off in its body is its handler's to report.
    const isUnreadable = code?.startsWith("HPE_") && latest.get(socket)?.complete !== false;
    if (isUnreadable && !socket.destroyed) {
      const isProbe = /^(GET|HEAD) /.test(rawPacket?.toString("latin1", 0, 5) ?? "");
      if (!isProbe) onFault(new Refusal("malformed", `This cannot be read as HTTP: ${reason ?? code}.`));
      if (socket.writable) socket.write("HTTP/1.1 400 Bad Request\r\nconnection: close\r\n\r\n");
    }
    socket.destroy();
  });
}

export function http2Server(handle: Handler, onFault: OnFault): http2.Http2Server {
  const unreadable = (cause: string) => onFault(new Refusal("malformed", `This cannot be read as HTTP/2: ${cause}.`));
  return http2
    .createServer({ settings: { initialWindowSize: MIB, maxConcurrentStreams: 256 } }, handle)
    .on("session", (session) => session.setLocalWindowSize(4 * MIB))
    .on("sessionError", ({ code, message }: NodeJS.ErrnoException) => {
      if (code === "ERR_HTTP2_ERROR") unreadable(message);
    })
    .on("unknownProtocol", (socket: Duplex) => {
      socket.destroy();
      unreadable("the TLS handshake did not ask for it");
    });
}
