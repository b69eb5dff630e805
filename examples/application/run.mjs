// From the schema to a generated client, a compiled service and a live check of what it sends.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PROGRAMS = { semgate: "../../dist/cli.js", tsc: "../../node_modules/typescript/bin/tsc" };
const STEPS = [
  "semgate registry generate -r app typescript-client service/telemetry -D personal_data=hash --quiet",
  "tsc -p service",
  "semgate live-check -r app -- node service/build/main.js",
];

const cwd = fileURLToPath(new URL(".", import.meta.url));
for (const step of STEPS) {
  console.log(`$ ${step}`);
  const [program, ...words] = step.split(" ");
  const { status } = spawnSync(process.execPath, [PROGRAMS[program], ...words], { cwd, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
