#!/usr/bin/env bash
# Installs what is missing, builds Gantry and opens its window. Arguments go to the window: packaging/run.sh [FILE]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/packaging/packages.sh"

install_missing "${build_packages[@]}"
(cd "$root" && cmake --preset release && cmake --build --preset release --target gantry gantry-cli)
exec "$root/build/release/bin/gantry" "$@"
