#!/usr/bin/env bash
# Checks the Debian packages without installing them: lintian, the desktop files, and a PDF from the packed program.
# Usage: packaging/check-deb.sh [FOLDER]    (build/packages unless given)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/packaging/packages.sh"
packages=${1:-$root/build/packages}

install_missing lintian appstream desktop-file-utils
lintian --fail-on error "$packages"/*.deb

unpacked=$(mktemp -d)
trap 'rm -rf "$unpacked"' EXIT
dpkg-deb --extract "$packages"/gantry_*.deb "$unpacked"
cd "$unpacked/usr"
desktop-file-validate share/applications/gantry.desktop
appstreamcli validate --no-net share/metainfo/*.xml
bin/gantry-cli solve share/gantry/examples/shop-40.gantry --algorithm edd --output week.json >/dev/null
bin/gantry-cli export share/gantry/examples/shop-40.gantry week.json week.pdf
