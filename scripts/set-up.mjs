// Lets `npm run demo` and `npm test` work in a fresh clone: installs what is missing, and builds.
import { execSync } from "node:child_process";
import fs from "node:fs";

// Installing builds too.
if (fs.existsSync("node_modules/vitest")) await import("./build.mjs");
else execSync("npm ci --include=dev --no-audit --no-fund", { stdio: "inherit" });
