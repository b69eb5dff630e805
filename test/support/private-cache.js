import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { isBundled, opaPath } from "../../scripts/opa.mjs";

// Tests neither read nor fill the user's own cache.
export default function setup() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "semgate-test-cache-"));
  process.env.SEMGATE_CACHE_DIR = path.join(folder, "cache");
  // A compiler that is named is never downloaded.
  if (!isBundled) process.env.SEMGATE_OPA = opaPath;
  // A test's process ends without the exit handlers that remove its temporary folders.
  process.env.TMPDIR = folder;
  return () => fs.rmSync(folder, { recursive: true, force: true });
}
