#!/usr/bin/env bash
# Runs a command with ROUTEVIEWER_POSTGRES naming a PostgreSQL server on loopback, which lives in a temporary folder for that long.
set -euo pipefail

bin=$(dirname "$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)")
folder=$(mktemp -d)
port=$(node -e 'const s = require("net").createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')

# PostgreSQL refuses to run as root.
as_server=()
if [ "$(id -u)" = 0 ]; then
  chown nobody "$folder"
  as_server=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)
fi
server() { (cd "$folder" && "${as_server[@]}" "$bin/$1" --pgdata="$folder/data" "${@:2}" >/dev/null); }
trap 'server pg_ctl stop --mode=immediate || true; rm -rf "$folder"' EXIT

# Its databases last for a few seconds, and need not survive a crash.
short_lived=(-c fsync=off -c full_page_writes=off -c wal_level=minimal -c max_wal_senders=0 -c autovacuum=off)

server initdb --username=test --auth=trust --encoding=UTF8 --locale=C --no-sync
server pg_ctl start --log="$folder/log" \
  --options="-c listen_addresses=127.0.0.1 -c port=$port -c unix_socket_directories= -c max_connections=300 ${short_lived[*]}"

ROUTEVIEWER_POSTGRES="Host=127.0.0.1;Port=$port;Username=test" "$@"
