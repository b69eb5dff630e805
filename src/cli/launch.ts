#!/usr/bin/env node
// Compiling a program is most of a short run, so the build records V8's code for it: see scripts/build-programs.mjs.
// Another version of Node rejects that code and compiles as usual.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

/** Put in by the build. */
declare const PROGRAM_OF_COMMAND: readonly (readonly [command: string, program: string])[];

function recordedCode(name: string): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, `${name}.code`));
  } catch {
    return undefined;
  }
}

export function loadProgram(name: string): { script: Script; start(): void } {
  const filename = join(__dirname, `${name}.js`);
  // The build makes it one function, in ASCII, so that it is neither decoded nor copied.
  const source = readFileSync(filename, "latin1");
  const script = new Script(source, { filename, cachedData: recordedCode(name) });
  return { script, start: () => script.runInThisContext()(require, filename) };
}

if (require.main === module) {
  const isCalled = (command: string): boolean => command.split(" ").every((word, at) => word === process.argv[at + 2]);
  const [, name = "program"] = PROGRAM_OF_COMMAND.find(([command]) => isCalled(command)) ?? [];
  loadProgram(name).start();
}
