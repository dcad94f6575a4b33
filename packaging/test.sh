#!/usr/bin/env bash
# Installs what is missing, builds Gantry and runs every test, with no display. Arguments go to CMake.
set -euo pipefail
cd "$(dirname "$0")/.."
source packaging/packages.sh

install_missing "${build_packages[@]}"
cmake --preset release "$@"
cmake --build --preset release
ctest --preset release --parallel "$(nproc)"
