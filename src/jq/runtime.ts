import { randomFillSync } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";

export type JqOutcome = { readonly stdout: string; readonly stderr: string; readonly exitCode: number };

/** One jq process in WebAssembly. It must not be used again after `execute` has thrown. */
export type JqRuntime = {
  execute(program: string, stdin: string, flags: readonly string[]): JqOutcome;
  /** With `--unbuffered`, how many outputs the last program had given when it ended or was stopped. */
  linesWritten(): number;
};

export class JqOutOfMemory extends Error {}

type Transfer = (descriptor: number, vectors: number, count: number, transferred: number) => number;
type HostFunctions = {
  h: Transfer;
  d: Transfer;
  k(bytes: number): boolean;
  E(): never;
  a(): never;
  z(at: number, size: number): number;
};

const STDOUT = 1;
const NEWLINE = 10;
// These two lines load the parts of Node that jq needs. Once V8 is tuned, Node would have to compile them first.
const WASM_FILE = createRequire(import.meta.url).resolve("jq-wasm/jq.wasm");
void fs.promises;
let compiled: WebAssembly.Module | undefined;

class Streams {
  memory: WebAssembly.Memory | undefined;
  input: Uint8Array = new Uint8Array();
  stdout: Uint8Array[] = [];
  stderr: Uint8Array[] = [];
  written = 0;
  lines = 0;

  /** Hands each buffer of a readv or writev call to `move`, which says how many bytes it moved. */
  transfer(vectors: number, count: number, transferred: number, move: (buffer: Uint8Array) => number): number {
    const heap = this.memory?.buffer ?? new ArrayBuffer(0);
    const words = new Uint32Array(heap, vectors >>> 0, count * 2);
    let total = 0;
    for (let index = 0; index < count; index++) {
      total += move(new Uint8Array(heap, words[index * 2], words[index * 2 + 1]));
    }
    new DataView(heap).setUint32(transferred >>> 0, total, true);
    return 0;
  }
}

/**
 * jq-wasm moves input and output a byte at a time and grows without bound, so we replace those host functions.
 * Their one-letter names belong to the exactly pinned build: h is fd_read, d is fd_write, k is
 * emscripten_resize_heap, E is abort, a is assert_fail and z is random_get.
 */
function replaceHostFunctions(host: HostFunctions, streams: Streams, maxBytes: number): void {
  host.h = (_descriptor, vectors, count, transferred) =>
    streams.transfer(vectors, count, transferred, (buffer) => {
      const part = streams.input.subarray(0, buffer.length);
      buffer.set(part);
      streams.input = streams.input.subarray(part.length);
      return part.length;
    });
  host.d = (descriptor, vectors, count, transferred) =>
    streams.transfer(vectors, count, transferred, (buffer) => {
      streams.written += buffer.length;
      if (streams.written > maxBytes / 2) throw new JqOutOfMemory();
      if (descriptor === STDOUT && buffer.at(-1) === NEWLINE) streams.lines++;
      (descriptor === STDOUT ? streams.stdout : streams.stderr).push(buffer.slice());
      return buffer.length;
    });
  // Its own would load WebCrypto for the seed of a hash table.
  host.z = (at, size) => {
    randomFillSync(new Uint8Array(streams.memory?.buffer ?? new ArrayBuffer(0), at >>> 0, size));
    return 0;
  };
  const grow = host.k;
  host.k = (bytes) => {
    if (bytes >>> 0 > maxBytes || !grow(bytes)) throw new JqOutOfMemory();
    return true;
  };
  host.E = host.a = () => {
    const isAllocation = Buffer.concat(streams.stderr).includes("cannot allocate memory");
    throw isAllocation ? new JqOutOfMemory() : new WebAssembly.RuntimeError("jq stopped abnormally");
  };
}

export async function startJqRuntime(maxBytes: number): Promise<JqRuntime> {
  const streams = new Streams();
  const { loadJq } = await import("jq-wasm");
  compiled ??= new WebAssembly.Module(fs.readFileSync(WASM_FILE));
  const module = compiled;
  const jq = await loadJq({
    instantiateWasm(imports, onSuccess) {
      replaceHostFunctions(imports.a as unknown as HostFunctions, streams, maxBytes);
      const instance = new WebAssembly.Instance(module, imports);
      streams.memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
      onSuccess(instance, module);
    },
  });
  return {
    linesWritten: () => streams.lines,
    execute(program, stdin, flags) {
      Object.assign(streams, { input: Buffer.from(stdin), written: 0, lines: 0 });
      const { exitCode } = jq.raw("", program, [...flags, "--"]);
      const drain = (chunks: Uint8Array[]) => Buffer.concat(chunks.splice(0)).toString();
      return { stdout: drain(streams.stdout), stderr: drain(streams.stderr), exitCode };
    },
  };
}
