#!/bin/sh
# Makes the pictures in docs/images afresh, by following docs/guide.md and then working through the machine shop example,
# with keys and the mouse. It takes about two minutes.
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
export XDG_CONFIG_HOME="$home" XDG_RUNTIME_DIR="$home" QT_QPA_PLATFORM=xcb LC_ALL=C.UTF-8 TZ=UTC
unset LANGUAGE QT_SCALE_FACTOR
openbox >/dev/null 2>&1 &
manager=$!
gantry=
trap 'kill ${gantry:+"$gantry"} "$manager"; wait; rm -rf "$home"' EXIT

# Waits for the window with that title, in which the steps that follow take place.
enter() {
    window=$(timeout 30 xdotool search --sync --onlyvisible --limit 1 --name "$1") ||
        { echo "$0: no window \"$1\" appeared" >&2; exit 1; }
    xdotool windowactivate --sync "$window" sleep 1
}
start() {
    [ -z "$gantry" ] || { kill "$gantry" && wait "$gantry"; } 2>/dev/null || true
    XDG_DATA_HOME=$(mktemp -d "$home/drafts.XXXXXX") "$program" "$@" &
    gantry=$!
    enter 'Gantry$'
}
press() { xdotool key --delay 200 "$@" sleep 1; }
# Types a text, and then presses a key.
fill() { xdotool type --delay 40 "$1" && press "$2"; }
point() { xdotool mousemove --window "$window" "$1" "$2" sleep 0.3; }
click() { point "$1" "$2" && xdotool click 1 sleep 1; }
wait_for_run() { sleep 12; }
# Options for ImageMagick may follow the name. The pictures are built into the program, so they have few colours.
shoot() {
    name=$1
    shift
    import -window "$window" png:- | convert - "$@" +repage +dither -colors 255 -strip "png8:$root/docs/images/$name.png"
}

import_the_sample() {
    press alt+f i s
    enter '^Import'
    shoot import
    click 300 560
    fill 7 Return
    fill 2027-03-23 Return
    fill Mill Return
    click 300 577
    fill Mill Return
    press alt+n
    click 200 233
    press ctrl+a
    fill '2027-03-22 06:00' Return
    press alt+u
    shoot import-check
    press alt+i
    enter 'week-12.*Gantry$'
}

add_shifts_and_optimise() {
    click 345 93
    click 220 163
    fill Day Return
    click 840 163
    fill 6 Tab
    fill 18 Return
    shoot shifts -crop 1208x190+158+52
    press ctrl+r
    wait_for_run
    shoot week
    click 346 620
    click 300 662
    shoot route
}

replan() {
    # From Lathe 1 to Lathe 2, on Tuesday.
    point 490 302
    xdotool mousedown 1
    point 495 330
    point 500 364
    sleep 1
    shoot drag
    xdotool mouseup 1 sleep 1
    press shift+l b
    enter Breakdown
    press m Tab
    fill '2027-03-23 06:00' Tab
    fill '2027-03-23 12:00' End
    shoot breakdown
    press Return
    enter 'week-12.*Gantry$'
    press ctrl+shift+r
    wait_for_run
}

compare_and_print() {
    press ctrl+4
    shoot compare
    press ctrl+p
    enter '^Print'
    sleep 1
    shoot printing
}

show_the_machine_shop() {
    shoot editing
    press ctrl+r
    wait_for_run
    press ctrl+equal ctrl+equal ctrl+equal
    shoot schedule
    press ctrl+3
    click 1100 515
    wait_for_run
    shoot trade-offs
}

mkdir -p "$root/docs/images"
start
import_the_sample
add_shifts_and_optimise
replan
compare_and_print
start "$root/resources/examples/shop-40.gantry"
show_the_machine_shop
