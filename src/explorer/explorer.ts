import { randomUUID } from "node:crypto";
import { compareRegistries } from "../diff/compare-registries.js";
import type { Finding } from "../findings/finding.js";
import { SemgateError } from "../findings/semgate-error.js";
import type { GateRun } from "../gate/validate.js";
import { Namer } from "./site/constants.js";
import { readCoverage } from "./site/coverage.js";
import type { Status } from "./site/model.js";
import { Site } from "./site/site.js";
import { Snapshot } from "./snapshot.js";

/** What is served: the last state of the registry that could be resolved, and what is wrong with a later one. */
export class Explorer {
  status: Status = { revision: "" };
  readonly #namer = new Namer();
  #shown?: { readonly snapshot: Snapshot; readonly site: Site };

  get shown(): { readonly snapshot: Snapshot; readonly site: Site } {
    if (!this.#shown) throw new SemgateError("The registry cannot be resolved.");
    return this.#shown;
  }

  /** Takes the outcome of a run of the gate. `liveReport` names a JSON report of live check. */
  async show({ report, registry, baseline, house }: GateRun, liveReport?: string): Promise<void> {
    if (!registry) return this.complain(report.findings.filter(({ level }) => level === "violation"));
    const previous = await baseline();
    const review = {
      report,
      coverage: liveReport === undefined ? undefined : readCoverage(liveReport),
      diff: previous && (await compareRegistries(registry, previous, { house })),
    };
    this.#shown = { snapshot: new Snapshot(registry), site: new Site(registry, review, this.#namer) };
    this.status = { revision: randomUUID() };
  }

  /** Tells the page why it still shows an earlier state. */
  complain(causes: readonly Pick<Finding, "message" | "help" | "location">[]): void {
    const trouble = causes.map(({ message, help, location }) => ({ message, help, location }));
    this.status = { ...this.status, trouble };
  }

  close(): Promise<void> {
    return this.#namer.close();
  }
}
