// What the parts of one run share: the scratch folder, the two programs and the choice of rows.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { measure } from "./measure.mjs";

export const projectRoot = fileURLToPath(new URL("..", import.meta.url));

const remove = (folder) => fs.rmSync(folder, { recursive: true, force: true });

export class Session {
  weaver = process.env.WEAVER?.includes(path.sep) ? path.resolve(process.env.WEAVER) : process.env.WEAVER;

  constructor(scratch, { rounds, only }) {
    Object.assign(this, { scratch, cache: path.join(scratch, "cache"), rounds, only });
  }

  chosen(rows) {
    return rows.filter(({ name }) => this.only.test(name));
  }

  semgate(line) {
    return [process.execPath, path.join(projectRoot, "dist/cli.js"), ...line.split(" ")];
  }

  measure(words, options) {
    return measure(words, { cwd: this.scratch, scratch: this.scratch, cache: this.cache, ...options });
  }

  /** Removes what an earlier run in `cwd` wrote. */
  clean(cwd = this.scratch) {
    remove(this.cache);
    remove(path.join(cwd, "out"));
  }

  cold(line, options) {
    this.clean(options?.cwd);
    return this.measure(this.semgate(line), options);
  }

  /** A contender for `interleave`, or nothing without Weaver. */
  peer(line, options) {
    if (!this.weaver) return undefined;
    return () => {
      remove(path.join(this.scratch, "out"));
      return this.measure([this.weaver, ...line.split(" ")], options);
    };
  }
}
