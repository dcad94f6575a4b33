#!/bin/sh
# Makes docs/images/schedule.png afresh: the machine shop example, optimised, zoomed to its first days.
# Usage: packaging/screenshots.sh [PROGRAM]    (build/release/bin/gantry unless given)
# Needs the packages xvfb, xauth, openbox, xdotool and imagemagick.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
program=${1:-$root/build/release/bin/gantry}

if [ -z "${GANTRY_ON_VIRTUAL_SCREEN:-}" ]; then
    for tool in "$program" xvfb-run openbox xdotool import; do
        command -v "$tool" >/dev/null || { echo "$0: $tool is missing" >&2; exit 1; }
    done
    GANTRY_ON_VIRTUAL_SCREEN=1 exec xvfb-run --auto-servernum --server-args='-screen 0 1600x900x24 -dpi 96' "$0" "$program"
fi

# Fresh settings, so that the user's own neither show nor change.
XDG_CONFIG_HOME=$(mktemp -d)
export XDG_CONFIG_HOME QT_QPA_PLATFORM=xcb LC_ALL=C.UTF-8
openbox >/dev/null 2>&1 &
manager=$!
"$program" "$root/resources/examples/shop-40.gantry" &
gantry=$!
trap 'kill "$gantry" "$manager"; rm -rf "$XDG_CONFIG_HOME"' EXIT

window=$(timeout 30 xdotool search --sync --onlyvisible --name '40 orders')
xdotool windowactivate --sync "$window" sleep 1 key ctrl+r sleep 12
xdotool key --delay 200 alt+v d ctrl+equal ctrl+equal ctrl+equal sleep 1
mkdir -p "$root/docs/images"
import -window "$window" -strip "$root/docs/images/schedule.png"
