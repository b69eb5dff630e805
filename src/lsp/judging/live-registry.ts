// One registry that is being edited, and the latest that the gate has said about it.
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { GateInputs, type GatePlaces, isUnavailable, type PreparedGate } from "../../config/gate-inputs.js";
import { pathOf } from "../../edit/file-edit.js";
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import type { Registry } from "../../resolve/model.js";
import { hasSlowPolicies, shownAhead } from "./ahead-of-policies.js";
import { type Shown, shownFailure, shownFindings } from "./diagnostics.js";
import { type Judgement, judgeTexts } from "./judgement.js";
import type { OpenTexts } from "./open-texts.js";

export type LiveOptions = GatePlaces & {
  readonly open: OpenTexts;
  prepare(): Promise<PreparedGate>;
  /** The file that stands for the registry while nothing better is known. */
  readonly home: string;
  onJudged(): void;
  /** Receives what changed on the disk. */
  onChanged(files: readonly string[]): void;
};

/** How long the typing must rest before slow policies run. */
const PAUSE_MILLISECONDS = 200;
const BUG = "This is a bug in semgate. Run `semgate validate --debug` and report what it prints.";

export class LiveRegistry {
  judgement: Judgement = { findings: [] };
  shown: readonly Shown[] = [];
  /** Of the open files, as they were judged. */
  versions: ReadonlyMap<string, number> = new Map();
  readonly inputs: GateInputs<PreparedGate>;
  #running?: Promise<void>;
  #isStale = false;
  #isClosed = false;

  constructor(private readonly options: LiveOptions) {
    this.inputs = new GateInputs(options.prepare, options);
    void this.#follow();
    this.#judgeSoon();
  }

  /** The definitions to complete and to look up: the latest that resolved. */
  get registry(): Registry | undefined {
    return this.judgement.sound?.registry ?? this.judgement.draft;
  }

  /** The gate for the editor's texts. No address is contacted that is only half typed into a manifest. */
  async gate(): Promise<PreparedGate> {
    const [{ project, options }, { open }] = [await this.inputs.next(), this.options];
    const source = open.hasUnsavedManifest() ? { ...options.source, offline: true } : options.source;
    return { project, options: { ...options, source, unsaved: open.texts() } };
  }

  edited(file: string): void {
    this.inputs.edited(file);
    this.#judgeSoon();
  }

  /** Tries again what could not be opened, which may have failed for a reason that no file shows. */
  saved(): void {
    if (!this.judgement.failure && !this.judgement.findings.some(isUnavailable)) return;
    this.inputs.reset();
    this.#judgeSoon();
  }

  /** Resolves once every edit so far is judged. */
  async settled(): Promise<void> {
    await this.#running;
  }

  close(): void {
    this.#isClosed = true;
    void this.settled().then(() => this.inputs.close());
  }

  async #follow(): Promise<void> {
    while (!this.#isClosed) {
      const files = await this.inputs.changed();
      this.#judgeSoon();
      this.options.onChanged(files);
    }
  }

  #judgeSoon(): void {
    this.#isStale = true;
    this.#running ??= this.#judgeUntilCurrent();
  }

  /** Edits that arrive during a run are judged together in the next, and no outdated result is shown. */
  async #judgeUntilCurrent(): Promise<void> {
    await nextTurn();
    while (this.#isStale && !this.#isClosed) {
      this.#isStale = false;
      await this.#judge();
      await nextTurn();
    }
    this.#running = undefined;
    if (!this.#isClosed) this.options.onJudged();
  }

  async #judge(): Promise<void> {
    const { open } = this.options;
    const versions = new Map([...open].map(([file, { version }]) => [file, version]));
    const textOf = open.snapshot();
    try {
      const [gate, { sound }] = [await this.gate(), this.judgement];
      if (sound && hasSlowPolicies(gate, sound)) {
        this.shown = await shownAhead(gate, sound, { textOf, home: this.#home() });
        this.versions = versions;
        this.options.onJudged();
        await sleep(PAUSE_MILLISECONDS);
        if (this.#isStale) return;
      }
      this.judgement = await judgeTexts(gate, sound);
      this.shown = await shownFindings(this.judgement, { textOf, home: this.#home() });
    } catch (error) {
      const failure = error instanceof SemgateError ? error : new SemgateError(causeOf(error), { help: BUG });
      this.judgement = { ...this.judgement, findings: [], earlier: undefined, failure };
      this.shown = [];
    }
    this.versions = versions;
    const { failure } = this.judgement;
    if (failure) this.shown = [shownFailure(failure, { textOf, home: this.#home() }), ...this.shown];
  }

  #home(): string {
    const first = this.registry?.manifest?.file ?? this.registry?.files[0];
    return first ? pathOf(first) : this.options.home;
  }
}
