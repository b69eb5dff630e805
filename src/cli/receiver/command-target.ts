import path from "node:path";
import { certificatesIn } from "../../otlp/certificates.js";
import type { CommandTarget } from "../../otlp/command-environment.js";
import type { ReceiverPlan } from "./plan.js";

/** How a command on this machine reaches the receiver: by a name that its certificate lists, if it has one. */
export function commandTarget(listensAt: string, { tls }: ReceiverPlan): CommandTarget {
  const url = listensAt.replace(/\/\/(0\.0\.0\.0|\[::\])/, "//127.0.0.1");
  if (!tls) return { url };
  const chain = certificatesIn(tls.cert);
  const isByName = !chain[0]?.checkIP("127.0.0.1") && chain[0]?.checkHost("localhost");
  // Only a file that holds its own root can stand in for the system's authorities.
  const hasRoot = chain.some((certificate) => certificate.verify(certificate.publicKey));
  return {
    url: isByName ? url.replace("//127.0.0.1", "//localhost") : url,
    trust: hasRoot ? path.resolve(tls.certFile) : undefined,
  };
}
