import { HTTPException } from "hono/http-exception";

const refuse = (message: string): never => {
  throw new HTTPException(400, { message });
};

/** The parameters of a request. A wrong one is answered with status 400, and an unknown one is ignored. */
export class Parameters {
  readonly #url: URL;

  constructor(url: string) {
    this.#url = new URL(url);
  }

  /** The last segment of the path. */
  get name(): string {
    try {
      return decodeURIComponent(this.#url.pathname.split("/").at(-1) ?? "").replace(/^\/+/, "");
    } catch {
      return refuse("The name in the path is not percent-encoded UTF-8.");
    }
  }

  text(name: string): string | undefined {
    const [value, ...more] = this.#url.searchParams.getAll(name);
    return more.length === 0 ? value : refuse(`The parameter \`${name}\` is given more than once.`);
  }

  choice<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const chosen = choices.find((choice) => choice === value);
    return chosen ?? refuse(`The parameter \`${name}\` takes ${choices.join(", ")}; not \`${value}\`.`);
  }

  count(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (/^\+?\d+$/.test(value) && BigInt(value) < 2n ** 64n) return Number(value);
    return refuse(`The parameter \`${name}\` takes a whole number from 0; not \`${value}\`.`);
  }
}
