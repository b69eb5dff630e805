// The HTML that the page starts from, and the files that the build made for it.
import { packageFile } from "../../files/package-files.js";
import { readText } from "../../files/read.js";
import { markup } from "../../report/markup.js";

export const ASSETS = {
  "explorer.js": "text/javascript; charset=utf-8",
  "explorer.css": "text/css; charset=utf-8",
  "icon.svg": "image/svg+xml",
} as const;

/** Whatever a registry's text holds, the browser runs no other script and loads nothing from elsewhere. */
export const CONTENT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'";

/** Tells an export's index.html from a file of the user's. */
export const STAMP = '<meta name="generator" content="semgate">';

export const readAsset = (name: string): string => readText(packageFile("dist/explorer", name));

/** An export's `version` changes with its content, so that no browser mixes the files of two. */
export function shell(title: string, mode: "server" | "export", version = ""): string {
  const asset = (name: keyof typeof ASSETS): string => (mode === "server" ? `/${name}` : `${name}?${version}`);
  return `<!doctype html>
<html lang="en" data-mode="${mode}" data-version="${version}">
<head>
<meta charset="utf-8">
${STAMP}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="content-security-policy" content="${CONTENT_POLICY}">
<title>${markup`${title}`.text}</title>
<link rel="icon" href="${asset("icon.svg")}">
<link rel="stylesheet" href="${asset("explorer.css")}">
<script defer src="${asset("explorer.js")}"></script>
</head>
<body><noscript>This catalogue of semantic conventions needs JavaScript.</noscript></body>
</html>
`;
}
