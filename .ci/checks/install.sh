#!/usr/bin/env bash
# Installs semgate outside the checkout, from a tarball, from a git URL and as the Action does.
# Each then runs the gate with a custom policy.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export npm_config_audit=false npm_config_fund=false npm_config_prefer_offline=true npm_config_loglevel=error

fail() {
  echo "install: $1" >&2
  exit 1
}

commit_all() {
  git init -q
  git add -A
  git -c user.name=ci -c user.email=ci@example.com -c commit.gpgsign=false commit -qm Start
}

# A copy holds the uncommitted work too, and packing it leaves the checkout's dist/ alone.
mkdir "$work/source"
cd "$checkout"
git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "$work/source"
cd "$work/source"
commit_all
ln -s "$checkout/node_modules" node_modules
npm pack --pack-destination "$work" >/dev/null

try_gate() {
  local name=$1 semgate=$2 status=0
  export SEMGATE_CACHE_DIR="$work/$name/cache"
  cd "$work/$name"
  "$semgate" init shop --quiet
  cd shop
  commit_all
  "$semgate" policy test >/dev/null
  "$semgate" validate --baseline HEAD >/dev/null

  # The file ends with the metric's attributes. An id there offends the starter policy, and a rename the built-in rules.
  { sed 's/shop.job.duration/shop.job.time/' model/job.yaml && echo '      - ref: shop.job.id'; } >job.yaml
  mv job.yaml model/job.yaml
  "$semgate" validate --baseline HEAD --format json >../report.json || status=$?
  [ "$status" = 1 ] || fail "$name: a breaking change gave exit code $status"
  grep -q '"id_on_metric"' ../report.json || fail "$name: the custom policy found nothing"
  grep -q '"compatibility_' ../report.json || fail "$name: the built-in rules found nothing"
  echo "install: from $name, the gate runs with a custom policy"
}

mkdir "$work/tarball" "$work/git"
cd "$work/tarball"
echo '{ "private": true }' >package.json
npm install "$work"/semgate-*.tgz >/dev/null
node --input-type=module -e 'import { validate } from "semgate"'
[ -f node_modules/semgate/dist/library/index.d.ts ] || fail "the library's types are missing"
try_gate tarball "$work/tarball/node_modules/.bin/semgate"

# As docs/ci.md and pre-commit install it.
npm install --global --prefix "$work/git" --install-links --allow-git=root "git+file://$work/source" >/dev/null
try_gate git "$work/git/bin/semgate"

git clone -q "$work/source" "$work/action"
node "$work/action/action/build.mjs" >/dev/null
try_gate action "$work/action/dist/cli.js"
