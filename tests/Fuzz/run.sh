#!/usr/bin/env bash
# Fuzzes what reads outside input, with SharpFuzz and AFL++ (Debian: apt install afl++).
#   tests/Fuzz/run.sh fit|text|geojson|archive|tracker|photo [SECONDS]
# Fails if an input crashes or hangs. To see why: dotnet run --project tests/Fuzz -- replay TARGET FILE
set -euo pipefail
cd "$(dirname "$0")/../.."

target=${1:-}
seconds=${2:-600}
options=()

# An assembly, and the namespaces or types in it whose coverage guides the fuzzer.
watched=(RouteViewer.Core.dll RouteViewer.Core.Reading RouteViewer.Core.Cleaning)
case $target in
  fit | geojson | archive) ;;
  text) options=(-x tests/Fuzz/xml.dict) ;;
  tracker) watched=(RouteViewer.dll RouteViewer.Web.Features.Tracking.PhoneMessage) ;;
  photo) watched=(RouteViewer.dll RouteViewer.Web.Features.Photos.Exif RouteViewer.Web.Features.Photos.PhotoFormats) ;;
  *) echo "Usage: $0 fit|text|geojson|archive|tracker|photo [SECONDS]" >&2; exit 2 ;;
esac

tools=artifacts/fuzz/tools
work=artifacts/fuzz/$target
[ -x $tools/sharpfuzz ] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path $tools
rm -rf "$work"
mkdir -p "$work"
dotnet build tests/Fuzz --configuration Release
cp -r artifacts/bin/Fuzz/release "$work/bin"
dotnet "$work/bin/Fuzz.dll" seeds "$target" "$work/seeds"
export DOTNET_ROLL_FORWARD=Major
$tools/sharpfuzz "$work/bin/${watched[0]}" "${watched[@]:1}"
[ "$target" != photo ] || $tools/sharpfuzz "$work/bin/MetadataExtractor.dll"

AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 \
  afl-fuzz -i "$work/seeds" -o "$work/findings" -t 5000 -V "$seconds" "${options[@]}" -- dotnet "$work/bin/Fuzz.dll" fuzz "$target" > "$work/log"
grep -E '^(execs_done|corpus_count|saved_crashes|saved_hangs) ' "$work/findings/default/fuzzer_stats"
! find "$work/findings/default/crashes" "$work/findings/default/hangs" -name 'id*' | grep .
