import { allArguments } from "./builtins/arguments.js";
import { equals } from "./compare.js";
import { fail } from "./fault.js";
import { type Arguments, Callable, Dict, type Value } from "./values.js";

const MEMBERS = "index0 index length revindex revindex0 first last depth depth0 previtem nextitem".split(" ");
const MEMBER_NAMES = new Map<Value, Value>(MEMBERS.map((name) => [name, undefined]));

/** The variable `loop`. */
export class Loop extends Dict {
  index = 0;
  private lastSeen: Value;

  constructor(
    private readonly items: readonly Value[],
    private readonly length: number | undefined,
    private readonly depth: number,
    private readonly again: ((items: Value) => Value) | false,
  ) {
    super(MEMBER_NAMES);
  }

  /** The depth of a loop inside this one. */
  get innerDepth(): number {
    return this.again ? this.depth + 1 : 0;
  }

  recurse(args: Arguments): Value {
    const [items, ...others] = allArguments(args);
    if (args.positional.length === 0 || others.length > 0) fail("`loop(...)` takes one argument");
    return this.again ? this.again(items) : fail("`loop(...)` needs a loop that is marked `recursive`");
  }

  override describe(): string {
    return `<loop ${this.index}/${this.length ?? "?"}>`;
  }

  override get(name: Value): Value {
    const { index, length } = this;
    switch (name) {
      case "index":
        return index + 1;
      case "index0":
        return index;
      case "first":
        return index === 0;
      case "last":
        return index + 1 === length;
      case "length":
        return length;
      case "revindex":
        return length && length - index;
      case "revindex0":
        return length && length - index - 1;
      case "depth":
        return this.depth + 1;
      case "depth0":
        return this.depth;
      case "previtem":
        return this.items[index - 1];
      case "nextitem":
        return this.items[index + 1];
      case "cycle":
        return new Callable("cycle", (args) => {
          const values = allArguments(args);
          return values.length > 0 ? values[index % values.length] : fail("`loop.cycle` needs at least one value");
        });
      case "changed":
        return new Callable("changed", (args) => {
          const earlier = this.lastSeen;
          this.lastSeen = allArguments(args);
          return !equals(this.lastSeen, earlier);
        });
      default:
        return undefined;
    }
  }
}
