#!/usr/bin/env bash
# Installs what is missing, builds Gantry and makes its Debian packages in build/packages.
# Usage: packaging/deb.sh [BUILD_FOLDER]    (with a folder, it packs what has been built there)
set -euo pipefail
build=${1:+$(realpath "$1")}
cd "$(dirname "$0")/.."
source packaging/packages.sh

install_missing "${build_packages[@]}" "${deb_packages[@]}"
[ -n "$build" ] || build_programs
# The folders in a package get their permissions from this.
umask 022
rm -rf build/packages
cpack --config "${build:-$PWD/build/release}/CPackConfig.cmake" -B "$PWD/build/packages"
rm -rf build/packages/_CPack_Packages
