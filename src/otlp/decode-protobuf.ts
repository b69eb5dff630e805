import protobuf, { type Long, type Reader } from "protobufjs/minimal.js";
import { integer } from "../json/value.js";
import { type Descriptor, type Field, LENGTH_DELIMITED, type Scalar } from "./descriptor.js";
import { ANY_VALUE } from "./descriptors.js";
import { MAX_PARTS, MAX_VALUE_DEPTH, tooDeep, tooManyParts } from "./limits.js";
import type { Integer } from "./messages.js";
import { Refusal } from "./refusal.js";
import { textAt } from "./repeated-text.js";

type Fields = Record<string, unknown>;

function exact({ low, high, unsigned }: Long): Integer {
  const top = unsigned ? high >>> 0 : high;
  const near = top * 2 ** 32 + (low >>> 0);
  return Number.isSafeInteger(near) ? near : integer((BigInt(top) << 32n) + BigInt(low >>> 0));
}

class Decoder {
  private readonly reader: Reader;
  private parts = 0;
  private valueDepth = 0;
  /** The fields around a fault, gathered as it is thrown outwards. */
  private readonly trail: string[] = [];

  constructor(private readonly bytes: Buffer) {
    this.reader = protobuf.Reader.create(bytes);
  }

  decode(descriptor: Descriptor): Fields {
    try {
      return this.message(descriptor, {});
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const cause = error instanceof RangeError ? "a field runs past the end of its message" : (error as Error).message;
      const place = this.trail.length > 0 ? `, in ${this.trail.reverse().join(".")}` : "";
      throw new Refusal("malformed", `This is not OTLP protobuf: ${cause} (byte ${this.reader.pos}${place}).`);
    }
  }

  /** Narrows the reader to a length-delimited field, and gives the end to restore. */
  private enter(): number {
    const end = this.endOfField();
    const outer = this.reader.len;
    this.reader.len = end;
    return outer;
  }

  private endOfField(): number {
    const { reader } = this;
    const length = reader.size();
    if (reader.pos + length > reader.len) throw new RangeError();
    return reader.pos + length;
  }

  private message(descriptor: Descriptor, fields: Fields): Fields {
    const { reader } = this;
    let chosen: Field | undefined;
    while (reader.pos < reader.len) {
      const tag = reader.tag();
      const field = descriptor.byNumber[tag >>> 3];
      if (!field) {
        if (tag >>> 3 === 0) throw new Error("a field has the number 0");
        reader.skipType(tag & 7, 0, tag >>> 3);
        continue;
      }
      if (field.oneOf) {
        if (chosen && chosen !== field) delete fields[chosen.name];
        chosen = field;
      }
      try {
        this.field(field, tag & 7, fields);
      } catch (error) {
        this.trail.push(field.name);
        throw error;
      }
    }
    return fields;
  }

  private field(field: Field, wireType: number, fields: Fields): void {
    const isPacked = field.repeated && wireType === LENGTH_DELIMITED && field.wireType !== LENGTH_DELIMITED;
    if (wireType !== field.wireType && !isPacked) throw new Error(`wire type ${wireType} does not fit the field`);
    if (!field.repeated) {
      fields[field.name] = this.value(field, fields[field.name]);
      return;
    }
    fields[field.name] ??= [];
    const list = fields[field.name] as unknown[];
    if (!isPacked) {
      list.push(this.value(field));
      return;
    }
    const outer = this.enter();
    while (this.reader.pos < this.reader.len) list.push(this.value(field));
    this.reader.len = outer;
  }

  /** A message that is sent twice is merged into the `earlier` one. */
  private value({ type }: Field, earlier?: unknown): unknown {
    if (typeof type === "string") return this.scalar(type);
    if (++this.parts > MAX_PARTS) throw tooManyParts();
    if (type === ANY_VALUE && this.valueDepth++ > MAX_VALUE_DEPTH) throw tooDeep();
    const outer = this.enter();
    const fields = this.message(type, (earlier ?? {}) as Fields);
    this.reader.len = outer;
    if (type === ANY_VALUE) this.valueDepth--;
    return fields;
  }

  private text(encoding: "utf8" | "hex"): string {
    const end = this.endOfField();
    const { pos } = this.reader;
    const text = encoding === "hex" ? this.bytes.toString("hex", pos, end) : textAt(this.bytes, pos, end);
    this.reader.pos = end;
    return text;
  }

  private scalar(type: Scalar): unknown {
    switch (type) {
      case "string":
        return this.text("utf8");
      case "id":
        return this.text("hex");
      case "int64":
      case "uint64":
      case "fixed64":
      case "sfixed64":
        return exact(this.reader[type]());
      default:
        return this.reader[type]();
    }
  }
}

/** Throws a Refusal for anything but a whole message. Bytes that are not UTF-8 become U+FFFD, and cost no batch. */
export function decodeProtobuf<Message>(descriptor: Descriptor<Message>, bytes: Buffer): Message {
  return new Decoder(bytes).decode(descriptor) as Message;
}
