#!/usr/bin/env bash
# Runs the conformance suites in two halves at once. Cases that need OpenTelemetry's own repositories are skipped,
# unless UPSTREAM says where their clones are, with {name} for a repository's name.
set -euo pipefail
cd "$(dirname "$0")/.."

runner=../shared/conformance/run.mjs
if [ ! -f "$runner" ]; then
  echo "The conformance suites are not at $runner." >&2
  exit 1
fi

suites() {
  node "$runner" --bin "node dist/cli.js" --corrections .ci/corrections.cjs ${UPSTREAM:+--upstream "$UPSTREAM"} "$@"
}

suites resolve gate policies diff &
first=$!
status=0
suites check live multi generate || status=1
wait "$first" || status=1
exit "$status"
