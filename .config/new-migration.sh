#!/usr/bin/env bash
# Adds a migration for the current model to both engines: .config/new-migration.sh NAME
# "Initial" replaces all migrations instead, which is safe only while none has been released.
# ReleasedTests then writes its database anew on its next run: commit that too.
set -euo pipefail
cd "$(dirname "$0")/.."
name=${1:?Give the migration a name}
[ "$name" = Initial ] && rm -rf src/Web/Data/Migrations tests/Web.Tests/Storage/Released/*
dotnet tool restore >/dev/null
dotnet build RouteViewer.csproj --verbosity quiet

add() {
  local folder=src/Web/Data/Migrations/$1
  dotnet ef migrations add "$name" --no-build --project RouteViewer.csproj --context "$2" --output-dir "$folder" \
    --namespace "RouteViewer.Web.Data.Migrations.$1" -- "--RouteViewer:PostgresConnection=$3"
  # With a namespace of its own, the tool puts a first snapshot in a folder named after it.
  if [ -d RouteViewer ]; then
    mv "RouteViewer/Web/Data/Migrations/$1"/* "$folder/"
    rm -r RouteViewer
  fi
}

add Sqlite AppDb ""
add Postgres PostgresDb Host=localhost
