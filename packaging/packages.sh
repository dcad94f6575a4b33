# shellcheck shell=bash disable=SC2034 # The scripts that source this file read its lists.
# What Gantry needs on Debian 12, and how the other scripts get it. Source this file.

build_packages=(g++ cmake ninja-build ccache qt6-base-dev qt6-svg-dev qt6-qpa-plugins libgl-dev libxkbcommon-dev
    qt6-charts-dev libqt6opengl6-dev libqcustomplot-dev libcli11-dev libxlsxwriter-dev libzip-dev libexpat1-dev
    libuchardet-dev zlib1g-dev qt6-l10n-tools qt6-translations-l10n fonts-dejavu-core tzdata)
# What CPack needs to work out a package's dependencies.
deb_packages=(dpkg-dev file)

# Installs those of the given packages that are missing.
install_missing() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian, so nothing is installed. Gantry needs the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    echo "Installing${as_root[*]:+ through sudo}: ${missing[*]}" >&2
    if ! "${as_root[@]}" true; then
        echo "That needs sudo. Without it, run this as root and then try again: apt-get install ${missing[*]}" >&2
        return 1
    fi
    "${as_root[@]}" apt-get update -qq || echo "The package lists could not all be updated; going on." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# A heading in a long script's output.
step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

# Builds both programs into build/release/bin. Call it from the top of the source tree.
build_programs() {
    cmake --preset release &&
        cmake --build --preset release --target gantry gantry-cli
}
