#!/usr/bin/env bash
# Installs the programs that the tests need, where they are missing: browsers, GPSBabel, osmium, Valhalla and PostgreSQL.
set -euo pipefail
cd "$(dirname "$0")/.."

has() { command -v "$1" >/dev/null; }

apt_install() {
  has apt-get || return 1
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  [ -n "${has_lists:-}" ] || "${as_root[@]}" apt-get update -qq || return 1
  has_lists=yes
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" >/dev/null
}

# The headless shell runs the browser tests in little more than half the time of a whole Chromium.
[ -n "${CHROMIUM:-}" ] || has chromium-headless-shell || apt_install chromium-headless-shell || true
[ -n "${FIREFOX:-}" ] || has firefox-esr || has firefox || apt_install firefox-esr \
  || echo "Firefox could not be installed: its test will be skipped."
has gpsbabel || apt_install gpsbabel || echo "GPSBabel could not be installed: the tests that need it will be skipped."
has osmium || apt_install osmium-tool || { echo "osmium-tool could not be installed. The tests of routing need it." >&2; exit 1; }
has python3 || apt_install python3 || { echo "Python 3 could not be installed. Valhalla needs it." >&2; exit 1; }
npm install --prefix src/Valhalla --silent --no-audit --no-fund
has initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || apt_install postgresql \
  || { echo "PostgreSQL could not be installed. Install it, so that initdb is on the path." >&2; exit 1; }
