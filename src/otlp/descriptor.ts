// How a message is described, once, for the decoders and encoders of both encodings.

/** Protobuf's scalar types, and `id`: bytes that OTLP/JSON writes in hexadecimal rather than base64. */
export type Scalar =
  | "string"
  | "bytes"
  | "id"
  | "bool"
  | "double"
  | "int32"
  | "uint32"
  | "sint32"
  | "int64"
  | "uint64"
  | "fixed64"
  | "sfixed64";

export type Field = {
  readonly number: number;
  readonly name: string;
  readonly type: Scalar | Descriptor;
  readonly wireType: number;
  readonly repeated: boolean;
  /** No message here has more than one `oneof`, so a mark is enough. */
  readonly oneOf: boolean;
  /** For an enum, the names of its numbers, which some senders write in JSON. */
  readonly names?: readonly string[];
};

type Options = Partial<Pick<Field, "repeated" | "oneOf" | "names">>;
type Row = readonly [number: number, name: string, type: Scalar | Descriptor, options?: Options];

export const LENGTH_DELIMITED = 2;

function wireTypeOf(type: Scalar | Descriptor): number {
  if (typeof type !== "string" || type === "string" || type === "bytes" || type === "id") return LENGTH_DELIMITED;
  return type === "double" || type.endsWith("fixed64") ? 1 : 0;
}

// The type parameter only ties a descriptor to what it decodes to.
export class Descriptor<Message = unknown> {
  declare readonly message?: Message;
  readonly fields: Field[] = [];
  readonly byNumber: (Field | undefined)[] = [];
  /** Under the JSON name and the snake-case one. */
  readonly byName = new Map<string, Field>();

  constructor(...rows: readonly Row[]) {
    this.add(...rows);
  }

  add(...rows: readonly Row[]): void {
    for (const [number, name, type, { repeated = false, oneOf = false, names } = {}] of rows) {
      const field = { number, name, type, wireType: wireTypeOf(type), repeated, oneOf, names };
      const snakeCase = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      this.fields.push(field);
      this.byNumber[number] = field;
      this.byName.set(name, field).set(snakeCase, field);
    }
  }

  alias(name: string, others: readonly string[]): void {
    const field = this.byName.get(name);
    if (field) for (const other of others) this.byName.set(other, field);
  }
}
