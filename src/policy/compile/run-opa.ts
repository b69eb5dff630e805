import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { SemgateError } from "../../findings/semgate-error.js";
import type { Lowered } from "../lower/lower.js";
import { COMPILED_POSITION, compiledFileName } from "../program.js";
import { type CompilerOptions, findOpa } from "./find-opa.js";
import { HOW_TO_GET_OPA } from "./opa-release.js";

const COMPILE_SECONDS = 120;

/** The module, or what the compiler has against the Rego. */
export type Compilation = { readonly wasm: Buffer } | { readonly complaint: string };

function complaintOf(opa: string, args: readonly string[], cwd: string): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    // The compiler is short-lived, and spends a quarter of its time collecting garbage unless told otherwise.
    const env = { GOGC: "800", ...process.env };
    execFile(opa, args, { cwd, env, timeout: COMPILE_SECONDS * 1000, windowsHide: true }, (error, stdout, stderr) => {
      const output = `${stdout}${stderr}`.trim();
      if (!error) return resolve(undefined);
      if (COMPILED_POSITION.test(output)) return resolve(output);
      const cause = error.killed
        ? `it took longer than ${COMPILE_SECONDS} s`
        : error.code === "ENOENT"
          ? "it was not found"
          : output.split("\n")[0] || `it ended with ${error.code ?? error.signal}`;
      reject(
        new SemgateError(`Cannot compile the custom policies with \`${opa}\`: ${cause}.`, { help: HOW_TO_GET_OPA }),
      );
    });
  });
}

export async function runOpa(
  { texts, entrypoints }: Lowered,
  options: CompilerOptions,
  onStarted?: () => void,
): Promise<Compilation> {
  const opa = await findOpa(options);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-compile-"));
  const remove = (): void => fs.rmSync(folder, { recursive: true, force: true });
  // The run may end, over another error, while the compiler is still at work.
  process.once("exit", remove);
  try {
    for (const [index, text] of texts.entries()) fs.writeFileSync(path.join(folder, compiledFileName(index)), text);
    const args = ["build", "--target=wasm", "--v0-compatible", "--output=bundle.tar.gz"];
    args.push(
      ...entrypoints.map((name) => `--entrypoint=${name}`),
      ...texts.map((_, index) => compiledFileName(index)),
    );
    const compiling = complaintOf(opa, args, folder);
    onStarted?.();
    const [complaint, { readArchive }] = await Promise.all([compiling, import("../bundle/archive.js")]);
    if (complaint !== undefined) return { complaint };
    const archive = path.join(folder, "bundle.tar.gz");
    const wasm = fs.existsSync(archive) ? readArchive(archive, archive).get("policy.wasm") : undefined;
    if (wasm) return { wasm };
    throw new SemgateError(`\`${opa}\` wrote no WebAssembly module.`, { help: HOW_TO_GET_OPA });
  } finally {
    process.off("exit", remove);
    remove();
  }
}
