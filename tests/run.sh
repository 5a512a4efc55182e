#!/usr/bin/env bash
# Builds everything and runs every test, installing browsers, GPSBabel, osmium, Valhalla and PostgreSQL where they are missing.
# Given a published folder of this source, the tests run its assemblies, which are compiled ahead of time and so much quicker.
set -euo pipefail
cd "$(dirname "$0")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1

# The tests keep every core busy, so the runtime should spend no time on profiling, on frequent collections or on spinning for work.
export DOTNET_TieredPGO=0 DOTNET_EnableWriteXorExecute=0 DOTNET_GCgen0size=4000000 DOTNET_gcConcurrent=0
export DOTNET_GCRetainVM=1 DOTNET_ThreadPool_UnfairSemaphoreSpinLimit=0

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

results=artifacts/test-results
rm -rf "$results"
status=0
options=(--configuration Release --no-build --logger trx --results-directory "$results")

# The tests run long enough to gain from optimising hot code at once.
export DOTNET_TC_CallCountingDelayMs=0 DOTNET_TC_CallCountThreshold=100

# The run on SQLite is the longer one, so it gets more threads than that on PostgreSQL.
dotnet test tests/Web.Tests "${options[@]}" --filter 'Engine!=Postgres' -- xUnit.MaxParallelThreads=1.5x &
on_sqlite=$!
# "Any" marks tests that one engine is enough for. It cannot be "None": to a filter, that means a test with no such trait.
tests/postgres.sh dotnet test tests/Web.Tests "${options[@]}" --filter 'Engine!=Sqlite&Engine!=Any' || status=$?
wait $on_sqlite || status=$?

# A page must answer in time, so Core gets only the moments that the browser leaves.
nice -n 19 dotnet test tests/Core.Tests "${options[@]}" &
of_core=$!
dotnet test tests/Browser.Tests "${options[@]}" || status=$?
wait $of_core || status=$?

count() { cat "$results"/*.trx | grep -cE "<UnitTestResult .* outcome=\"($1)\"" || true; }
echo "$(count Passed) passed, $(count 'Failed|Error|Timeout|Aborted') failed, $(count NotExecuted) skipped"
exit $status
