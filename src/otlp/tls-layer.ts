// TLS on a port of the receiver. A client without a trusted certificate may finish the handshake and has each request
// refused instead: so it learns the cause, and a health probe can be told from an export.
import { constants } from "node:crypto";
import type { Socket } from "node:net";
import tls, { TLSSocket } from "node:tls";
import { causeOf } from "../findings/semgate-error.js";
import type { Identity } from "./certificates.js";
import { Refusal } from "./refusal.js";

/** With `clientCa`, a client needs a certificate that one of its certificates has signed. */
export type ServerTls = Identity & { readonly clientCa?: string };

const ADVICE = "The sender must trust the receiver's certificate, and use a host name that it lists.";
/** A connection that stays unused for longer was a spare one. */
const REJECTION_MS = 2000;

export function failedHandshake(cause: string): Refusal {
  return new Refusal("untrusted", `A TLS handshake failed: ${cause}. ${ADVICE}`);
}

/** gRPC clients, and Node on TLS 1.2, check the certificate after the handshake and leave without a word. */
function watchForRejection(socket: TLSSocket, onFault: (refusal: Refusal) => void): void {
  if (socket.alpnProtocol !== "h2" && socket.getProtocol() === "TLSv1.3") return;
  const start = performance.now();
  socket.once("close", () => {
    if (socket.bytesRead > 0 || performance.now() - start > REJECTION_MS) return;
    onFault(failedHandshake("the sender hung up as soon as it had seen the certificate"));
  });
}

/** Gives a function that takes a connection whose first bytes are a TLS greeting. */
export function tlsLayer(
  { cert, key, clientCa }: ServerTls,
  onSecure: (socket: TLSSocket) => void,
  onFault: (refusal: Refusal) => void,
): (socket: Socket) => void {
  const server = tls.createServer({
    cert,
    key,
    ca: clientCa,
    requestCert: clientCa !== undefined,
    rejectUnauthorized: false,
    ALPNProtocols: ["h2", "http/1.1"],
    // Node calls a resumed session authorized even when it began without a certificate.
    secureOptions: constants.SSL_OP_NO_TICKET,
  });
  server.on("secureConnection", (socket) => {
    watchForRejection(socket, onFault);
    onSecure(socket);
  });
  server.on("tlsClientError", (error: Error & { reason?: string }, socket) => {
    socket.destroy();
    onFault(failedHandshake(error.reason ?? causeOf(error)));
  });
  return (socket) => server.emit("connection", socket);
}

/** Why a port with TLS takes no request on this connection, if it does not. */
export function distrust(socket: Socket, { clientCa }: ServerTls): Refusal | undefined {
  if (!(socket instanceof TLSSocket)) {
    return new Refusal("untrusted", "This port takes TLS, and the request came in plain text. Use https://.");
  }
  if (clientCa === undefined) return undefined;
  if (!socket.getPeerX509Certificate()) {
    return new Refusal("untrusted", "This port asks for a client certificate, and the sender showed none.");
  }
  if (socket.authorized) return undefined;
  return new Refusal("untrusted", `The client certificate is not trusted (${socket.authorizationError}).`);
}
