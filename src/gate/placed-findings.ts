// From what a rule reports to a finding: its level, its line, its cause and the names that it had before.
import { locationOf } from "../definition/problems.js";
import { locate, locateWritten } from "../document/locate.js";
import { locateChange } from "../document/locate-change.js";
import { locatePart } from "../document/locate-part.js";
import { normalizedDocument } from "../document/normalized.js";
import type { Kind, NormalizedDocument } from "../document/normalized-types.js";
import type { Anchor } from "../document/written-document.js";
import {
  describeLocation,
  type Finding,
  type FormerFinding,
  type Location,
  type Subject,
} from "../findings/finding.js";
import { getOwn } from "../json/value.js";
import type { Registry } from "../resolve/model.js";
import { findRule } from "../verdict/rules.js";
import type { StructuralChange } from "./changes.js";
import { type ClassedChanges, leanChange } from "./classed-changes.js";
import type { RuleFinding } from "./judge.js";

/** Earlier releases named a signal as Weaver's version 2 document does. */
function formerSubjects({ kind, name }: Subject, documents: readonly NormalizedDocument[]): FormerFinding[] {
  const names = documents.flatMap(({ provenance }) => getOwn(provenance[kind as Kind] ?? {}, name)?.v2_name ?? []);
  return [...new Set(names)].map((former) => ({ subject: { kind, name: former } }));
}

function findingOf(found: RuleFinding, location: Location | undefined, former: readonly FormerFinding[]): Finding {
  const { id, message, help, context = {}, subject, formerly = [], ...rest } = found;
  const { place: _place, change: _change, class: _class, excepted: _excepted, ...passed } = rest;
  const level = findRule(id)?.level ?? "violation";
  const all = [...formerly, ...former];
  return {
    id,
    level,
    message,
    help,
    context,
    subject,
    location,
    ...passed,
    formerly: all.length > 0 ? all : undefined,
  };
}

function locatePlace({ subject, place = {} }: RuleFinding, registry: Registry, anchors: readonly Anchor[]) {
  const { field, member, attribute, part, within = subject, at = -1, path = [], version } = place;
  if (version) return registry.manifest && locationOf(registry.manifest.versionOrigin);
  if (anchors[at]) return locateWritten(anchors[at].origin, path);
  if (!part) return locate(registry, within, { field, member, attribute });
  return locatePart(
    registry,
    [within.kind as Kind, within.name, ...part, ...(member ? ["members", member] : [])],
    field,
  );
}

export function placedFinding(found: RuleFinding, registry: Registry, anchors: readonly Anchor[] = []): Finding {
  const former = formerSubjects(found.subject, [normalizedDocument(registry)]);
  return findingOf(found, locatePlace(found, registry, anchors), former);
}

/** One edit to a shared group reaches many signals, whose findings then have one line. */
function causeOf({ action, path, attribute, field }: StructuralChange, location?: Location): string {
  const isShared = attribute !== undefined && location;
  return [...(isShared ? [describeLocation(location), ...path.slice(2)] : path), field ?? action].join(" ");
}

export function changeFindings(
  { findings, changes, baseline: before, registry: after }: ClassedChanges,
  registry: Registry,
  loadBaseline: () => Promise<Registry>,
): Promise<Finding[]> {
  const placed = async (found: RuleFinding): Promise<Finding> => {
    const change = changes[found.change ?? -1];
    if (!change) return placedFinding(found, registry);
    const leader = changes[change.follows ?? -1] ?? change;
    const location = await locateChange(leader, registry, loadBaseline);
    const { action, path, field, before: was, after: is } = leanChange(change);
    // A waiver for a signal holds for what its refinements inherit, which earlier releases did not judge apart.
    const isRefinement = path[0] === "span" || after.definitions[path[0]][path[1]]?.refines;
    const inherited = leader !== change && isRefinement ? [{ subject: leader.subject }] : [];
    // A house rule's class holds at any level, so what weighs the finding must know it.
    const demand = found.level ? { class: found.class } : {};
    return {
      cause: causeOf(leader, location),
      consequence: leader === change ? undefined : true,
      ...findingOf(found, location, [...formerSubjects(found.subject, [before, after]), ...inherited]),
      change: { action, part: path.length > 2 ? path.slice(2) : undefined, field, before: was, after: is, ...demand },
    };
  };
  return Promise.all(findings.filter(({ excepted }) => !excepted).map(placed));
}
