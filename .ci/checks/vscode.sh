#!/bin/sh
# The VS Code extension installs from its lock file and packages, and the package holds its code.
set -e
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")/../../editors/vscode"
cp .npmrc README.md extension.js package.json package-lock.json "$work"
cd "$work"
npm ci --silent --ignore-scripts --no-audit --no-fund --prefer-offline
npm run --silent package
node --check dist/extension.js
grep -aq extension/dist/extension.js semgate-*.vsix
