// `[[live-check.matchers]]`: the user says which signal and attribute groups a sample is compared with.
import { causeOf, SemgateError } from "../../findings/semgate-error.js";
import { didYouMean } from "../../findings/suggest.js";
import { getOwn } from "../../json/value.js";
import type { Definitions } from "../advice/definitions.js";
import type { Piece } from "../pieces.js";
import { clip } from "../tally/capped-table.js";
import { type Condition, compileCondition, variablesOf } from "./condition.js";
import type { MatcherConfig, MatcherCounts, SignalKind } from "./match.js";

const SIGNAL_KINDS: Readonly<Record<string, SignalKind>> = {
  span: "span",
  span_event: "event",
  log: "event",
  metric: "metric",
};

const MAX_ERROR_LENGTH = 300;

type Matcher = { readonly config: MatcherConfig; readonly when?: Condition; readonly counts: MatcherCounts };

function refusal({ id, location }: MatcherConfig, fault: string, help?: string): SemgateError {
  return new SemgateError(`The matcher \`${id}\` ${fault}.`, { location, help });
}

function refuseUnknownNames(config: MatcherConfig, definitions: Definitions): void {
  const { sample_type, signal, attribute_groups = [], strict_attribute_groups = [] } = config;
  const kind = getOwn(SIGNAL_KINDS, sample_type);
  if (signal !== undefined && !kind) {
    const help = "Name an attribute group under `attribute_groups` instead.";
    throw refusal(config, `has a \`signal\`, which a sample of the type \`${sample_type}\` cannot have`, help);
  }
  if (signal !== undefined && kind && !getOwn(definitions[kind], signal)) {
    const help = didYouMean(signal, Object.keys(definitions[kind]));
    throw refusal(config, `names the ${kind} \`${signal}\`, which is not in the registry`, help);
  }
  const group = [...strict_attribute_groups, ...attribute_groups].find(
    (id) => !getOwn(definitions.attribute_group, id),
  );
  if (group === undefined) return;
  const help =
    didYouMean(group, Object.keys(definitions.attribute_group)) ?? "A matcher can name only a public attribute group.";
  throw refusal(config, `names the attribute group \`${group}\`, which is not in the registry`, help);
}

function compile(config: MatcherConfig): Matcher {
  const counts = { id: config.id, matched: 0, errors: 0, first_error: null };
  try {
    return { config, counts, when: config.when === undefined ? undefined : compileCondition(config.when) };
  } catch (error) {
    throw refusal(config, `has a \`when\` that is not CEL: ${causeOf(error)}`);
  }
}

export class Matchers {
  private readonly all: Matcher[] = [];
  private readonly byType = new Map<string, Matcher[]>();

  /** Refuses a matcher that could never work, before any sample is read. */
  constructor(configs: readonly MatcherConfig[], definitions: Definitions) {
    for (const config of configs) {
      if (this.all.some((other) => other.config.id === config.id)) {
        throw refusal(config, "is defined twice", "Give each matcher an `id` of its own.");
      }
      refuseUnknownNames(config, definitions);
      const matcher = compile(config);
      this.all.push(matcher);
      this.byType.set(config.sample_type, [...(this.byType.get(config.sample_type) ?? []), matcher]);
    }
  }

  /** The matchers that apply to a piece, in their order; nothing if there are none for its type. */
  applyTo(piece: Piece): MatcherConfig[] | undefined {
    let variables: ReturnType<typeof variablesOf> | undefined;
    return this.byType.get(piece.type)?.flatMap(({ config, when, counts }) => {
      try {
        if (when) {
          variables ??= variablesOf(piece);
          if (!when(variables)) return [];
        }
      } catch (error) {
        counts.errors++;
        counts.first_error ??= clip(causeOf(error), MAX_ERROR_LENGTH);
        return [];
      }
      counts.matched++;
      return [config];
    });
  }

  counts(): MatcherCounts[] {
    return this.all.map(({ counts }) => ({ ...counts }));
  }
}
