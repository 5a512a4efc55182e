#!/usr/bin/env bash
# Adds a migration for the current model to both engines: .config/new-migration.sh NAME
set -euo pipefail
cd "$(dirname "$0")/.."
name=${1:?Give the migration a name}
dotnet tool restore >/dev/null
dotnet build RouteViewer.csproj --verbosity quiet

add() {
  local folder=src/Web/Storage/Migrations/$1
  dotnet ef migrations add "$name" --no-build --project RouteViewer.csproj --context "$2" --output-dir "$folder" \
    --namespace "RouteViewer.Web.Storage.Migrations.$1" -- "--RouteViewer:PostgresConnection=$3"
}

add Sqlite AppDb ""
add Postgres PostgresDb Host=localhost
