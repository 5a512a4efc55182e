#!/usr/bin/env bash
# Installs RouteViewer outside the checkout, as a .NET tool and as a self-contained folder, and uses each as a new host would.
# The folder is left in artifacts/installed.
set -euo pipefail
cd "$(dirname "$0")/.."
. tests/dotnet-settings.sh

work=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null || true; wait; rm -rf "$work"' EXIT

fail() { echo "Install test: $*" >&2; exit 1; }
get() { curl --silent --show-error --fail --noproxy '*' "$@"; }

make_up_ride() {
  echo '<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1"><trk><name>Installed ride 峠</name><trkseg>'
  for minute in $(seq 10 59); do
    echo "<trkpt lat=\"47.0$minute\" lon=\"8.0$minute\"><ele>4$minute</ele><time>2024-06-01T08:$minute:00Z</time></trkpt>"
  done
  echo '</trkseg></trk></gpx>'
}

# use NAME COMMAND...: starts the command in an empty folder with its own settings for memory, shares a ride, and stops it.
use() {
  local name=$1 folder=$work/$1 url='' ride leaflet
  shift
  mkdir "$folder"
  : >"$folder.log"
  (cd "$folder" && unset "${!DOTNET_GC@}" DOTNET_gcConcurrent && exec "$@" --urls http://127.0.0.1:0) >>"$folder.log" 2>&1 &
  server=$!
  for _ in $(seq 600); do
    url=$(sed -n 's/.*Now listening on: //p' "$folder.log")
    [ -z "$url" ] && kill -0 "$server" 2>/dev/null || break
    sleep 0.2
  done
  [ -n "$url" ] || fail "the $name did not start: $(cat "$folder.log")"

  ride=$(get --form "file=@$work/ride.gpx" "$url/api/v1/activities" | grep -oE "$url/a/[A-Za-z0-9]+")
  get "$ride" --output "$folder.html"
  grep -q 'Installed ride' "$folder.html" || fail "the page of the $name does not show the ride"
  leaflet=$(grep -m1 -oE '/lib/leaflet/leaflet[^"]*\.js' "$folder.html" | head -1)
  get --compressed "$url$leaflet" | cmp - node_modules/leaflet/dist/leaflet.js || fail "the $name does not serve Leaflet"
  get --compressed "$url/lib/maplibre/worker.js" | cmp - node_modules/maplibre-gl/dist/maplibre-gl-worker.mjs ||
    fail "the $name does not serve MapLibre's worker"
  get "$url/map/overview/6/30/25.png" --output "$folder.tile.png" || fail "the $name does not draw the overview"
  get --header 'Accept-Language: de' "$ride" --output "$folder.de.html"
  grep -q 'Samstag, 1. Juni 2024' "$folder.de.html" || fail "the $name does not write German dates"
  get "$ride/elevation.svg" --output "$folder.svg"
  get "$ride/preview.png" --output "$folder.png"
  grep -q '<text' "$folder.svg" || fail "the chart of the $name has no labels"
  [ "$(head -c 4 "$folder.png" | tail -c 3)" = PNG ] || fail "the preview of the $name is no picture"

  kill "$server"
  wait "$server" || fail "the $name did not stop cleanly: $(cat "$folder.log")"
  server=
  [ -s "$folder/data/routeviewer.db" ] || fail "the $name kept no database in its working directory"
  echo "The $name works."
}

make_up_ride >"$work/ride.gpx"

# Compiling ahead of time takes a minute, and the folder below shows that it works.
dotnet pack RouteViewer.csproj --use-current-runtime --output "$work/package" --verbosity quiet -property:PublishReadyToRun=false

# ArtifactsPivots makes it build in the same folders as "dotnet pack" above, so that the source is not compiled again.
runtime=$(dotnet msbuild RouteViewer.csproj -getProperty:NETCoreSdkPortableRuntimeIdentifier)
dotnet publish RouteViewer.csproj --runtime "$runtime" --output "$work/app" --verbosity quiet -property:ArtifactsPivots=release &
publish=$!

dotnet tool install RouteViewer --tool-path "$work/bin" --source "$work/package" >/dev/null
use tool "$work/bin/routeviewer"

wait $publish
grep -q includedFrameworks "$work/app/RouteViewer.runtimeconfig.json" || fail "the published folder is not self-contained"

# The folder runs with an empty /usr/share/fonts of its own, and must draw exactly what the tool drew.
without_fonts=(unshare --map-root-user --mount sh -c 'mount -t tmpfs none /usr/share/fonts && exec "$@"' -)
if ! "${without_fonts[@]}" true 2>/dev/null; then
  echo "The system's fonts cannot be hidden here, so drawing without them is not checked."
  without_fonts=(env)
fi
use folder "${without_fonts[@]}" "$work/app/RouteViewer"
rm -rf artifacts/installed
mv "$work/app" artifacts/installed
cmp "$work/tool.svg" "$work/folder.svg" && cmp "$work/tool.png" "$work/folder.png" || fail "charts or pictures depend on the system's fonts"
