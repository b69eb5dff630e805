// gRPC sends a message after five bytes: whether it is compressed, and its length.

export const GRPC_TYPE = "application/grpc";
export const FRAME_HEADER_BYTES = 5;

export function frame(message: Buffer, compressed = false): Buffer {
  const header = Buffer.alloc(FRAME_HEADER_BYTES);
  header[0] = Number(compressed);
  header.writeUInt32BE(message.length, 1);
  return Buffer.concat([header, message]);
}

export function announcedLength(start: Buffer): number | undefined {
  return start.length < FRAME_HEADER_BYTES ? undefined : start.readUInt32BE(1);
}

/** Undefined unless the bytes are exactly one message. */
export function unframe(bytes: Buffer): { compressed: boolean; message: Buffer } | undefined {
  const message = bytes.subarray(FRAME_HEADER_BYTES);
  const isWhole = announcedLength(bytes) === message.length && (bytes[0] === 0 || bytes[0] === 1);
  return isWhole ? { compressed: bytes[0] === 1, message } : undefined;
}
