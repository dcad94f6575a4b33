#!/usr/bin/env bash
# Installs what is missing, builds Gantry and opens its window. Arguments go to the window: packaging/run.sh [FILE]
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
source "$root/packaging/packages.sh"

install_missing "${build_packages[@]}"
(cd "$root" && build_programs)
echo "The programs gantry and gantry-cli are in $root/build/release/bin." >&2
exec "$root/build/release/bin/gantry" "$@"
