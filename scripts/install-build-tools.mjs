// Installs what building needs into a checkout that has nothing installed, and leaves out the tools that lint and test.
// `npm install --global <git URL>`, which pre-commit runs too, prepares the package in such a checkout.
// With --without-types, the tools that write the library's type declarations are left out as well.
import { execSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const BUILD_TOOLS = process.argv.includes("--without-types") ? /^esbuild$/ : /^(esbuild|typescript|@types\/.*)$/;
const FLAGS = "--global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
if (!fs.existsSync("node_modules/esbuild")) {
  const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
  const tools = Object.entries(manifest.devDependencies).filter(([name]) => BUILD_TOOLS.test(name));
  // npm cannot install a part of the development dependencies, but takes from the lock file only what a manifest names.
  const staging = fs.mkdtempSync(path.resolve(".install-"));
  try {
    const smaller = { ...manifest, devDependencies: Object.fromEntries(tools) };
    fs.writeFileSync(path.join(staging, "package.json"), JSON.stringify(smaller));
    fs.copyFileSync("package-lock.json", path.join(staging, "package-lock.json"));
    execSync(`npm ci ${FLAGS}`, { cwd: staging, stdio: "inherit" });
    fs.rmSync("node_modules", { recursive: true, force: true });
    fs.renameSync(path.join(staging, "node_modules"), "node_modules");
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
