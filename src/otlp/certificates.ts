// The PEM files of TLS, read and checked before the first connection, when a mistake can still be named.
import { createPrivateKey, X509Certificate } from "node:crypto";
import { displayPath, readText } from "../files/read.js";
import { SemgateError } from "../findings/semgate-error.js";

/** A certificate with its chain, and its private key, in PEM. */
export type Identity = { readonly cert: string; readonly key: string };

export function certificatesIn(pem: string): X509Certificate[] {
  const blocks = pem.match(/-----BEGIN CERTIFICATE-----[^-]*(-----END CERTIFICATE-----)?/g) ?? [];
  return blocks.map((block) => new X509Certificate(block));
}

function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

export function readCertificates(file: string): string {
  const pem = readText(file);
  if (attempt(() => certificatesIn(pem))?.length) return pem;
  throw new SemgateError(`${displayPath(file)} is not a file of certificates in PEM format.`, {
    help: "Each certificate stands whole between `-----BEGIN CERTIFICATE-----` and `-----END CERTIFICATE-----`.",
  });
}

export function readIdentity(certFile: string, keyFile: string): Identity {
  const [cert, key] = [readCertificates(certFile), readText(keyFile)];
  const privateKey = attempt(() => createPrivateKey({ key, passphrase: "" }));
  if (!privateKey) {
    const problem = key.includes("ENCRYPTED") ? "is protected by a passphrase" : "holds no private key in PEM format";
    throw new SemgateError(`${displayPath(keyFile)} ${problem}.`, { help: "Give an unencrypted key in PEM format." });
  }
  if (certificatesIn(cert)[0]?.checkPrivateKey(privateKey)) return { cert, key };
  throw new SemgateError(
    `${displayPath(keyFile)} is not the key of the first certificate in ${displayPath(certFile)}.`,
  );
}
