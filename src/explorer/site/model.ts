// What the page reads. It comes in parts, so that a large registry shows before all of it has arrived.
import type { Deprecated, Stability } from "../../definition/model.js";
import type { Comparison } from "../../diff/change.js";
import type { Finding, Location, Subject } from "../../findings/finding.js";
import type { UnmatchedSpans } from "../../live/coverage/coverage.js";
import type { ShownFinding } from "../../report/shown-finding.js";
import type { SearchEntry } from "../../search/entries.js";
import type { Report } from "../../verdict/report.js";

export const KINDS = ["attribute", "span", "metric", "event", "entity", "attribute_group"] as const;
export type Kind = (typeof KINDS)[number];

export const LANGUAGES = { typescript: "TypeScript", python: "Python", go: "Go", java: "Java", rust: "Rust" } as const;
export type Language = keyof typeof LANGUAGES;
export const LANGUAGE_IDS = Object.keys(LANGUAGES) as Language[];

/** How many definitions, in the order of the index, share a part. */
export const PART_SIZE = 200;

export const keyOf = ({ kind, name }: { readonly kind: string; readonly name: string }): string => `${kind} ${name}`;

/** All that a search or a list needs of a definition. */
export type Entry = SearchEntry & {
  readonly kind: Kind;
  /** Where it stands in the tree, if its name does not tell. */
  readonly namespace?: string;
};

export type Source = {
  readonly name: string;
  readonly version?: string;
  readonly url: string;
  readonly description?: string;
};

/** `from` takes `count` definitions of `to`. */
export type Link<End> = { readonly from: End; readonly to: End; readonly count: number };

/** The part `index`. */
export type Index = {
  /** The first is the registry that is served. */
  readonly sources: readonly Source[];
  readonly dependencies: readonly Link<number>[];
  /** Between top-level namespaces: the signals of one use the attributes of another. */
  readonly borrowings: readonly Link<string>[];
  readonly namespaces: readonly { readonly name: string; readonly brief?: string; readonly note?: string }[];
  readonly entries: readonly Entry[];
};

export type Described = {
  readonly brief?: string;
  readonly note?: string;
  readonly stability?: Stability;
  readonly deprecated?: Deprecated;
};

/** Values are JSON text, since the page's numbers would lose `1.0` and 64-bit integers. */
export type Member = Described & { readonly id: string; readonly value: string };

export type Requirement = { readonly level: string; readonly condition?: string };

/** An attribute as a signal has it, or a field of an event's body. A brief or note is given only if it is its own. */
export type Use = Described &
  Requirement & {
    readonly name: string;
    readonly type: string;
    readonly tags: readonly string[];
  };

/** A signal that lists an attribute, with its requirement level, or that is associated with an entity. */
export type User = Subject & { readonly level?: string };

/** The parts `definitions-<n>` are lists of these. */
export type Definition = Described & {
  readonly facts: readonly (readonly [label: string, markdown: string])[];
  readonly examples?: readonly string[];
  readonly annotations?: string;
  readonly members?: readonly Member[];
  readonly attributes?: readonly Use[];
  readonly body?: readonly Use[];
  readonly refines?: Subject;
  readonly refinements?: readonly Subject[];
  readonly entities?: readonly Subject[];
  readonly usedBy?: readonly User[];
  /** The names that were renamed to it, a list for each step back. */
  readonly formerNames?: readonly (readonly string[])[];
  /** What it was renamed to, and that in turn. */
  readonly laterNames?: readonly string[];
};

/** The parts `places-<n>` are lists of these. They stand apart because finding a line takes a second reading of its file. */
export type Place = Location | null;

/** The parts `constants-<language>-<n>` are lists of these, and of null where a target writes nothing. */
export type Constant = {
  /** The line that imports it. */
  readonly origin: string;
  readonly name: string;
  /** By the id of each member. */
  readonly members?: readonly (readonly [id: string, name: string])[];
};

export type Coverage = {
  readonly file: string;
  /** The kinds that the report counts. */
  readonly kinds: readonly Kind[];
  /** How often each definition came, by its key. */
  readonly seen: Readonly<Record<string, number>>;
  /** By the key of a signal, how often each of its attributes came with it. */
  readonly seenWith: Readonly<Record<string, Readonly<Record<string, number>>>>;
  readonly unknown: readonly (Subject & { readonly count: number })[];
  readonly unmatchedSpans: readonly UnmatchedSpans[];
  readonly findings: readonly (ShownFinding & { readonly count?: number })[];
};

/** The part `review`. */
export type Review = { readonly report: Report; readonly diff?: Comparison; readonly coverage?: Coverage };

export type Trouble = readonly Pick<Finding, "message" | "help" | "location">[];

/** Only a server has one. The revision changes whenever the parts do. */
export type Status = { readonly revision: string; readonly trouble?: Trouble };
