#!/usr/bin/env bash
# Fuzzes the readers with SharpFuzz and AFL++ (Debian: apt install afl++).
#   tests/Fuzz/run.sh fit|text|archive [SECONDS]
# Fails if an input crashes or hangs. To see why: dotnet run --project tests/Fuzz -- replay FILE
set -euo pipefail
cd "$(dirname "$0")/../.."

target=${1:-}
seconds=${2:-600}
case $target in
  fit) extensions=(.fit) options=() ;;
  text) extensions=(.gpx .tcx .kml) options=(-x tests/Fuzz/xml.dict) ;;
  archive) extensions=(.zip .gz) options=() ;;
  *) echo "Usage: $0 fit|text|archive [SECONDS]" >&2; exit 2 ;;
esac

tools=artifacts/fuzz/tools
work=artifacts/fuzz/$target
[ -x $tools/sharpfuzz ] || dotnet tool install SharpFuzz.CommandLine --version 2.3.0 --tool-path $tools
rm -rf "$work"
dotnet publish tests/Fuzz --configuration Release --output "$work/bin" -p:IsPublishable=true
dotnet "$work/bin/Fuzz.dll" seeds "$work/seeds" "${extensions[@]}"
DOTNET_ROLL_FORWARD=Major $tools/sharpfuzz "$work/bin/RouteViewer.Core.dll" RouteViewer.Core.Reading RouteViewer.Core.Cleaning

AFL_SKIP_BIN_CHECK=1 AFL_SKIP_CPUFREQ=1 AFL_NO_AFFINITY=1 AFL_NO_UI=1 \
  afl-fuzz -i "$work/seeds" -o "$work/findings" -t 5000 -V "$seconds" "${options[@]}" -- dotnet "$work/bin/Fuzz.dll" fuzz > "$work/log"

grep -E '^(execs_done|corpus_count|saved_crashes|saved_hangs) ' "$work/findings/default/fuzzer_stats"
! find "$work/findings/default/crashes" "$work/findings/default/hangs" -name 'id*' | grep .
