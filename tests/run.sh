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
echo "Running the tests. Each run is shown when it ends."

# count OUTCOMES FILE...
count() { { grep -sohE "<UnitTestResult [^>]* outcome=\"($1)\"" "${@:2}" || true; } | wc -l; }
failures='Failed|Error|Timeout|Aborted'

# run NAME COMMAND...: a program that ends with no test passed has failed, whatever its exit code.
run() {
  local result=$results/$1 code=0
  "${@:2}" -noLogo -noColor -result-trx "$result.trx" >"$result.txt" 2>"$result.log" || code=$?
  sed "s/^/$1: /" "$result.txt"
  if [ $code = 0 ] && [ "$(count Passed "$result.trx")" -gt 0 ]; then return; fi

  # Many tests make the site log an error, so the log's end is shown only where no test explains the failure.
  echo "The run \"$1\" failed with exit code $code. Its log is $result.log"
  [ "$(count "$failures" "$result.trx")" -gt 0 ] || tail -n 30 "$result.log"
  return 1
}
tests_of() { echo "artifacts/bin/$1.Tests/release/$1.Tests.dll"; }
failed=

# Core's tests wait for nothing, so they get only the moments that the others leave.
run core nice -n 19 dotnet "$(tests_of Core)" &
of_core=$!

# The run on SQLite is the longer one, so it gets more threads than that on PostgreSQL. "Any" marks tests that one engine is enough for.
run sqlite dotnet "$(tests_of Web)" -trait- Engine=Postgres -maxThreads 1.5x &
on_sqlite=$!
run postgres tests/postgres.sh dotnet "$(tests_of Web)" -trait- Engine=Sqlite -trait- Engine=Any || failed+=" postgres"
wait $on_sqlite || failed+=" sqlite"

# A page must answer in time, so the browser does not run beside those.
run browser dotnet "$(tests_of Browser)" -maxThreads 1.5x || failed+=" browser"
wait $of_core || failed+=" core"

# A test that gets 500 is not told why, so list each logged error with its inner exceptions and the first of our methods in its stack.
# An error's first line starts at the margin, and an inner exception's with " ---> ".
for name in $failed; do
  echo "The errors logged in \"$name\", with those that tests provoke:"
  tr -d '\0' <"$results/$name.log" | awk '
    /^[^ -]/ { if (error) print error; error = substr($0, 1, 240); located = 0 }
    /^ ---> / { error = error substr($0, 1, 240) }
    /^ +at RouteViewer\./ && !located++ { sub(/\(.*\)/, ""); sub(/^ +/, " "); error = error $0 }
    END { if (error) print error }' | sort | uniq -c
done

total() { count "$1" "$results"/*.trx; }
echo "$(total Passed) passed, $(total "$failures") failed, $(total NotExecuted) skipped"
[ -z "$failed" ] || { echo "These runs failed:$failed"; exit 1; }
