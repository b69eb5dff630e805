// Builds dist/explorer/: the page of `semgate serve`, and the thread on which it runs jq. No other command reads them.
import { build } from "esbuild";

/** `scripts` are the options that the command line is built with. */
export function buildExplorer(scripts) {
  const outdir = "dist/explorer";
  const page = "src/explorer/page";
  return Promise.all([
    build({ ...scripts, entryPoints: { worker: "src/explorer/worker/main.ts" }, outdir }),
    build({
      entryPoints: [
        { in: `${page}/main.tsx`, out: "explorer" },
        { in: `${page}/style/all.css`, out: "explorer" },
        { in: `${page}/icon.svg`, out: "icon" },
      ],
      outdir,
      bundle: true,
      minify: true,
      target: ["chrome111", "firefox115", "safari16.4"],
      loader: { ".svg": "copy" },
      logLevel: "warning",
    }),
  ]);
}
