#!/usr/bin/env bash
# Adds a migration for the current model: .config/new-migration.sh NAME
# "Initial" replaces all migrations instead, which is safe only while none has been released.
set -euo pipefail
cd "$(dirname "$0")/.."
name=${1:?Give the migration a name}
folder=src/Web/Data/Migrations
[ "$name" = Initial ] && rm -rf "$folder"
dotnet tool restore >/dev/null
dotnet ef migrations add "$name" --project RouteViewer.csproj --output-dir "$folder" --namespace RouteViewer.Web.Data.Migrations
# With a namespace of its own, the tool puts a first snapshot in a folder named after it.
if [ -d RouteViewer ]; then
  mv RouteViewer/Web/Data/Migrations/* "$folder/"
  rm -r RouteViewer
fi
