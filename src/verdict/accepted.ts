// Which findings the entries of a file of accepted findings excuse.
import { displayPath } from "../files/read.js";
import type { Finding } from "../findings/finding.js";
import { inKeyOrder } from "../json/key-order.js";
import { stringifyJson } from "../json/stringify.js";
import { getOwn, type Json } from "../json/value.js";
import { type AcceptedFinding, readAccepted, storedSubject } from "./accepted-file.js";
import { type Identity, withFormerIdentities } from "./identity.js";
import type { Excuse, ReportFinding } from "./report.js";
import { findRule } from "./rules.js";

export type AcceptedOptions = {
  /** Whether an entry still applies. All do, if this is not given. */
  readonly isCurrent?: (entry: AcceptedFinding) => boolean;
  /** Set it where a custom rule's message differs between repeats of one problem. */
  readonly ignoreMessages?: boolean;
};

type Candidate = Identity & Pick<Finding, "message">;

const EARLIER = "The same change was accepted against another baseline, which does not excuse it here.";

const textOf = (value: Json | undefined): string => stringifyJson(inKeyOrder(value ?? null));

export class AcceptedFindings {
  readonly #entries: readonly AcceptedFinding[];
  readonly #bySubject = new Map<string, AcceptedFinding[]>();
  readonly #used = new Set<AcceptedFinding>();
  readonly #excuse: Excuse;

  /** The file need not exist. */
  constructor(
    private readonly file: string,
    private readonly options: AcceptedOptions = {},
  ) {
    this.#entries = readAccepted(file);
    this.#excuse = { kind: "accepted", reason: `Listed in ${displayPath(file)}.` };
    for (const entry of this.#entries) {
      const key = this.#keyOf(entry);
      const alike = this.#bySubject.get(key);
      if (alike) alike.push(entry);
      else this.#bySubject.set(key, [entry]);
    }
  }

  /** Marks the findings that are listed and that no waiver covers. Each entry excuses one edit. */
  apply<F extends ReportFinding>(findings: readonly F[]): F[] {
    const listed = new Set<F>();
    const causes = new Map<AcceptedFinding, string | undefined>();
    // Earlier releases had one finding where a refinement, or a second rule, now reports the same edit again.
    const isFree = (entry: AcceptedFinding, finding: F): boolean =>
      !this.#used.has(entry) ||
      (finding.cause !== undefined &&
        causes.get(entry) === finding.cause &&
        !this.#exactEntries(finding).includes(entry));
    // An entry goes to the finding that it names exactly, before any that it fits only as an older entry.
    for (const entriesFor of [this.#exactEntries, this.#olderEntries]) {
      for (const finding of findings.filter((each) => !listed.has(each))) {
        const entry = entriesFor.call(this, finding).find((each) => isFree(each, finding) && this.#isCurrent(each));
        if (!entry) continue;
        this.#used.add(entry);
        causes.set(entry, finding.cause);
        listed.add(finding);
      }
    }
    return findings.map((finding) => {
      if (finding.waiver) return finding;
      if (listed.has(finding)) return { ...finding, waiver: this.#excuse };
      const isRepeated = this.#exactEntries(finding).some((entry) => !this.#isCurrent(entry));
      return isRepeated ? { ...finding, help: [finding.help, EARLIER].filter(Boolean).join(" ") } : finding;
    });
  }

  /** For findings that come one by one and repeat: an entry excuses every repeat. */
  excuseOf(finding: Candidate): Excuse | undefined {
    const entries = [...this.#exactEntries(finding), ...this.#olderEntries(finding)];
    const current = entries.filter((entry) => this.#isCurrent(entry));
    for (const entry of current) this.#used.add(entry);
    return current.length > 0 ? this.#excuse : undefined;
  }

  /** A finding about the entries that excused nothing, if there are any. `command` is what rewrites the file. */
  notices(command: string, wasJudged: (id: string) => boolean = () => true): Finding[] {
    const count = this.#entries.filter((entry) => !this.#used.has(entry) && wasJudged(entry.id)).length;
    if (count === 0) return [];
    const file = displayPath(this.file);
    return [
      {
        id: "accepted_finding_fixed",
        level: "information",
        message: count === 1 ? "One accepted finding is gone." : `${count} accepted findings are gone.`,
        help: `Run \`${command}\` to bring the file up to date.`,
        context: { count },
        subject: { kind: "file", name: file },
        location: { file, line: 1, column: 1 },
      },
    ];
  }

  #isCurrent(entry: AcceptedFinding): boolean {
    return this.options.isCurrent?.(entry) ?? true;
  }

  /** It has no wording of our own, which a release may change. A custom policy may say all in its message. */
  #keyOf({ id, subject, message }: Candidate): string {
    return stringifyJson([id, subject.kind, subject.name, this.options.ignoreMessages || findRule(id) ? "" : message]);
  }

  #entriesAbout(finding: Candidate): readonly AcceptedFinding[] {
    return this.#bySubject.get(this.#keyOf({ ...finding, subject: storedSubject(finding.subject, this.file) })) ?? [];
  }

  #exactEntries(finding: Candidate): AcceptedFinding[] {
    return this.#entriesAbout(finding).filter(
      ({ context, change }) => textOf(context) === textOf(finding.context) && textOf(change) === textOf(finding.change),
    );
  }

  /** An entry from before changes were recorded may have an earlier name, and less context than a change has today. */
  #olderEntries(finding: Candidate): AcceptedFinding[] {
    return withFormerIdentities(finding).flatMap((identity) =>
      this.#entriesAbout(identity).filter(({ id, context, change, baseline }) => {
        if (change || baseline) return false;
        if (!finding.change || !findRule(id)) return textOf(context) === textOf(identity.context);
        return Object.entries(context).every(([key, value]) => textOf(value) === textOf(getOwn(identity.context, key)));
      }),
    );
  }
}
