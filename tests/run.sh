#!/usr/bin/env bash
# Builds everything and runs every test, installing browsers, GPSBabel, osmium, Valhalla and PostgreSQL where they are missing.
# Given a published folder of this source, the tests run its assemblies, which are compiled ahead of time and so much quicker.
set -euo pipefail
cd "$(dirname "$0")/.."
. tests/dotnet-settings.sh

has() { command -v "$1" >/dev/null; }
has_browser() { [ -n "${CHROMIUM:-}" ] || has chromium-headless-shell || has chromium || has chromium-browser || has google-chrome || has google-chrome-stable; }

dotnet build RouteViewer.sln --configuration Release &
build=$!
tests/prerequisites.sh
wait $build
# The symbols must be those of the same build, for stack traces and for the tests that read an assembly.
for assembly in ${1:+artifacts/bin/RouteViewer/release/*.dll artifacts/bin/RouteViewer/release/*.pdb}; do
  for copy in artifacts/bin/*.Tests/release/"${assembly##*/}"; do
    if cmp -s "$assembly" "$copy" && [ -f "$1/${assembly##*/}" ]; then cp "$1/${assembly##*/}" "$copy"; fi
  done
done

has_browser || node artifacts/bin/Browser.Tests/release/.playwright/package/cli.js install chromium

results=$PWD/artifacts/test-results
rm -rf "$results"
mkdir -p "$results"

# run NAME COMMAND...: many tests make the site log an error, so the log is shown only if the run fails.
run() {
  "${@:2}" -noLogo -noColor -result-trx "$results/$1.trx" 2>"$results/$1.log" && return
  echo "The run \"$1\" failed. $results/$1.log ends with:"
  tail -n 30 "$results/$1.log"
  return 1
}
tests_of() { echo "artifacts/bin/$1.Tests/release/$1.Tests.dll"; }
status=0

# Core's tests wait for nothing, so they get only the moments that the others leave.
run core nice -n 19 dotnet "$(tests_of Core)" &
of_core=$!

# The run on SQLite is the longer one, so it gets more threads than that on PostgreSQL.
run sqlite dotnet "$(tests_of Web)" -trait- Engine=Postgres -maxThreads 1.5x &
on_sqlite=$!
run postgres tests/postgres.sh dotnet "$(tests_of Web)" -trait- Engine=Sqlite -trait- Engine=Any || status=1
wait $on_sqlite || status=1

# A page must answer in time, so the browser does not run beside those.
run browser dotnet "$(tests_of Browser)" -maxThreads 1.5x || status=1
wait $of_core || status=1

count() { cat "$results"/*.trx | { grep -oE "<UnitTestResult [^>]* outcome=\"($1)\"" || true; } | wc -l; }
echo "$(count Passed) passed, $(count 'Failed|Error|Timeout|Aborted') failed, $(count NotExecuted) skipped"
exit $status
