#!/bin/sh
# Makes the pictures in docs/images afresh, by working through the machine shop example with keys and the mouse.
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

# Fresh settings and drafts, so that the user's own neither show nor change.
home=$(mktemp -d)
export XDG_CONFIG_HOME="$home" XDG_DATA_HOME="$home" QT_QPA_PLATFORM=xcb LC_ALL=C.UTF-8
openbox >/dev/null 2>&1 &
manager=$!
"$program" "$root/resources/examples/shop-40.gantry" &
gantry=$!
trap 'kill "$gantry" "$manager"; rm -rf "$home"' EXIT

window=$(timeout 30 xdotool search --sync --onlyvisible --name '40 orders')
press() { xdotool key --delay 200 "$@" sleep 1; }
point() { xdotool mousemove --window "$window" "$1" "$2" sleep 0.3; }
click() { point "$1" "$2" && xdotool click 1 sleep 1; }
shoot() { import -window "$(xdotool getactivewindow)" -strip "$root/docs/images/$1.png"; }

mkdir -p "$root/docs/images"
xdotool windowactivate --sync "$window" sleep 1
shoot editing

xdotool key ctrl+r sleep 11
press ctrl+equal ctrl+equal ctrl+equal
shoot schedule

# From the middle lathe to the one below.
point 800 290
xdotool mousedown 1
point 815 305
point 830 318
sleep 1
shoot drag
press Escape
xdotool mouseup 1
click 346 620
shoot route

press ctrl+p
sleep 1
shoot printing
press Escape

click 330 66
click 1100 515
sleep 11
shoot trade-offs

click 410 66
sleep 1
shoot compare
