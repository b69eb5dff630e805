// A port that speaks HTTP/1 and HTTP/2 alike, so that one endpoint suits whichever exporter a program has.
import { once } from "node:events";
import type { Http2Session } from "node:http2";
import net from "node:net";
import { causeOf, SemgateError } from "../findings/semgate-error.js";
import { http1Server, http2Server, SILENCE_TIMEOUT_MS } from "./http-servers.js";
import { Refusal } from "./refusal.js";
import { brokenOff, type Request, type Response } from "./request-body.js";
import { distrust, type ServerTls, tlsLayer } from "./tls-layer.js";

const HTTP2_PREFACE = Buffer.from("PRI ");
const TLS_GREETING = Buffer.from([0x16, 0x03]);
/** How long closing waits for a peer to read its answer. */
const CLOSE_GRACE_MS = 1000;

const LISTEN_PROBLEMS = new Map<string | undefined, string>([
  ["EADDRINUSE", "the port is in use"],
  ["EADDRNOTAVAIL", "this machine does not have that address"],
  ["EACCES", "this user may not open that port"],
]);

export type Port = { readonly port: number; readonly url: string; close(graceMs?: number): Promise<void> };

export type PortOptions = {
  readonly tls?: ServerTls;
  /** Called for a connection that failed before it could deliver a request. */
  readonly onFault?: (refusal: Refusal) => void;
};

/** `distrusted` is given when the request has come without the TLS or the certificate that the port asks for. */
export type Handler = (request: Request, response: Response, distrusted?: Refusal) => void;

function peek(socket: net.Socket, then: (start: Buffer) => void): void {
  const giveUp = () => socket.destroy();
  const look = () => {
    const start: Buffer | null = socket.read(HTTP2_PREFACE.length);
    if (!start) return;
    socket.off("readable", look).off("timeout", giveUp).setTimeout(0);
    // Fewer bytes come only from a connection that has ended.
    if (start.length < HTTP2_PREFACE.length) return giveUp();
    socket.unshift(start);
    return then(start);
  };
  socket.on("readable", look).on("timeout", giveUp).setTimeout(SILENCE_TIMEOUT_MS);
}

/** Hands each connection to the server for its protocol. `goodbyes` gets the polite way to end each. */
function dispatcher(handle: Handler, { tls, onFault = () => {} }: PortOptions, goodbyes: Map<net.Socket, () => void>) {
  // By socket, or by session for HTTP/2, which hides its socket.
  const verdicts = new WeakMap<object, Refusal | undefined>();
  const withVerdict: Handler = (request, response) => {
    const connection = "stream" in request ? request.stream.session : request.socket;
    handle(request, response, connection ? verdicts.get(connection) : brokenOff());
  };
  const [oldServer, newServer] = [http1Server(withVerdict, onFault), http2Server(withVerdict, onFault)];

  function serve(socket: net.Socket, start: Buffer): void {
    const verdict = tls && distrust(socket, tls);
    if (!start.equals(HTTP2_PREFACE)) {
      verdicts.set(socket, verdict);
      oldServer.emit("connection", socket);
      return;
    }
    const onSession = (session: Http2Session) => {
      verdicts.set(session, verdict);
      goodbyes.set(socket, () => session.close());
    };
    newServer.on("session", onSession).emit("connection", socket);
    newServer.off("session", onSession);
  }

  function accept(socket: net.Socket, then: (start: Buffer) => void): void {
    goodbyes.set(socket, () => socket.destroySoon());
    socket.on("error", () => socket.destroy()).on("close", () => goodbyes.delete(socket));
    peek(socket, then);
  }

  const startTls = tls && tlsLayer(tls, (socket) => accept(socket, (start) => serve(socket, start)), onFault);
  return (socket: net.Socket) =>
    accept(socket, (start) => {
      if (!start.subarray(0, TLS_GREETING.length).equals(TLS_GREETING)) serve(socket, start);
      else if (startTls) {
        // The goodbye is said inside TLS.
        goodbyes.set(socket, () => {});
        startTls(socket);
      } else {
        onFault(new Refusal("untrusted", "A sender began TLS on a port that takes plain text. Use http://."));
        // An answer in plain text makes it fail at once, where a closed connection would make it retry.
        socket.resume().end("HTTP/1.1 400 Bad Request\r\nconnection: close\r\n\r\n");
      }
    });
}

export async function openPort(address: string, wanted: number, handle: Handler, options: PortOptions): Promise<Port> {
  const goodbyes = new Map<net.Socket, () => void>();
  const server = net.createServer({ noDelay: true }, dispatcher(handle, options, goodbyes));
  const host = address.replace(/^\[(.*)\]$/, "$1");
  const authority = (port: number) => `${net.isIPv6(host) ? `[${host}]` : host}:${port}`;
  try {
    await once(server.listen(wanted, host), "listening");
  } catch (error) {
    const cause = LISTEN_PROBLEMS.get((error as NodeJS.ErrnoException).code) ?? causeOf(error);
    throw new SemgateError(`Cannot listen on ${authority(wanted)}: ${cause}.`);
  }
  const { port } = server.address() as net.AddressInfo;
  return {
    port,
    url: `${options.tls ? "https" : "http"}://${authority(port)}`,
    async close(graceMs = CLOSE_GRACE_MS) {
      const timer = setTimeout(() => {
        for (const socket of goodbyes.keys()) socket.destroy();
      }, graceMs);
      const closed = new Promise((resolve) => server.close(resolve));
      for (const sayGoodbye of goodbyes.values()) sayGoodbye();
      await closed;
      clearTimeout(timer);
    },
  };
}
