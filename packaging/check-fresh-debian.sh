#!/usr/bin/env bash
# Follows the README in a fresh Debian 12, as a user with sudo, and tries the .deb in a second one.
# Usage, as root: packaging/check-fresh-debian.sh [--mirror URL] [STAGE]...    (all stages but clean, unless given)
#
#   bootstrap  makes the first system, which has git and sudo only, and downloads what the build will install
#   clone      clones this repository's HEAD there, or updates the clone and keeps its build
#   run        packaging/run.sh must open the window
#   test       packaging/test.sh must pass
#   package    packaging/deb.sh makes the packages there, which are copied to out
#   lint       packaging/check-deb.sh must pass the packages in out
#   install    makes the second system afresh, and installs out's gantry without what it only recommends
#   use        both programs must solve an example there, and export a PDF
#   clean      deletes the systems and the downloads
#
# FRESH_DIR      holds the systems and, in out, the packages, screenshots and PDFs (build/fresh)
# DEBIAN_MIRROR  where Debian comes from, without --mirror (where this machine's apt gets it)
set -euo pipefail
cd "$(dirname "$0")/.."
source packaging/packages.sh

work=$(realpath --canonicalize-missing "${FRESH_DIR:-build/fresh}")
out=$work/out
downloads=$work/downloads
mirror=${DEBIAN_MIRROR:-}

fail() {
    echo "$0: $1" >&2
    exit 1
}

# enter SYSTEM USER COMMAND. Its mounts and processes are in namespaces of their own, and so end with it.
enter() {
    [ -d "$work/$1" ] || fail "there is no $work/$1; an earlier stage makes it"
    # shellcheck disable=SC2016 # The inner shell expands them.
    exec unshare --mount --propagation private --pid --kill-child sh -ec '
        mount -t proc proc "$1/proc"
        mount --rbind /dev "$1/dev"
        mount --bind "$4" "$1/var/cache/apt/archives"
        exec chroot "$1" env -i /sbin/runuser --login "$2" --command "set -e; $3"' \
        enter "$work/$1" "$2" "export LANG=C.UTF-8; $3" "$downloads"
}

inside() { (enter "$@"); }

remove_system() {
    if grep -qF " $work/$1/" /proc/mounts; then fail "something is mounted in $work/$1"; fi
    rm -rf --one-file-system "${work:?}/$1"
}

# install_in SYSTEM ARGUMENTS
install_in() {
    inside "$1" root "apt-get update -qq
        DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $2"
}

make_base() {
    local system=$work/partial
    # shellcheck disable=SC2016 # The field is apt's.
    [ -n "$mirror" ] || mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [ -n "$mirror" ] || fail "this machine's apt knows no Debian mirror; give one with --mirror"
    remove_system partial
    unshare --mount --propagation private --pid --kill-child --mount-proc \
        debootstrap --variant=minbase --cache-dir="$downloads" bookworm "$system" "$mirror"
    echo force-unsafe-io >"$system/etc/dpkg/dpkg.cfg.d/unsafe-io"
    # It reaches the mirror as this machine does.
    cp /etc/hosts "$system/etc/hosts"
    apt-config dump | sed -nE '/^Acquire::(https?::Proxy|Check-)/p' >"$system/etc/apt/apt.conf.d/90host"
    inside partial root "useradd --create-home --shell /bin/bash planner"
    mv "$system" "$work/base"
}

make_system() {
    [ -d "$work/base" ] || make_base
    remove_system "$1"
    cp -a "$work/base" "$work/$1"
}

# open_window SYSTEM COMMAND. The screen is outside the system, where its packages cannot make up for a missing one.
open_window() {
    local number window
    read -r number < <(exec Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp -noreset)
    screen=$!
    export DISPLAY=:$number
    openbox >/dev/null 2>&1 & # It gives dialogs the keys, and ends with the screen.
    enter "$1" planner "export DISPLAY=$DISPLAY; $2" </dev/null &
    program=$!
    until window=$(xdotool search --onlyvisible --limit 1 --name Gantry); do
        kill -0 "$program" 2>/dev/null || fail "no window opened for: $2"
        sleep 2
    done
    xdotool sleep 3 windowactivate "$window" sleep 1
}

close_window() {
    if [ -n "${program:-}" ]; then
        disown "$program" 2>/dev/null || true
        kill -KILL "$program" 2>/dev/null || true
        sleep 1 # Or it complains of losing its screen.
    fi
    [ -z "${screen:-}" ] || kill "$screen" || true
    program='' screen=''
}

# await WHAT COMMAND...
await() {
    local deadline=$((SECONDS + 120))
    until "${@:2}"; do
        if [ "$SECONDS" -ge "$deadline" ]; then
            import -window root "$out/failed.png"
            fail "waited in vain for $1; see $out/failed.png"
        fi
        sleep 2
    done
}

saves_a_run() {
    xdotool key ctrl+s sleep 1
    grep -q '"runs"' "$1"
}

is_active_other_than() {
    local active
    active=$(xdotool getactivewindow 2>/dev/null) && [ "$active" != "$1" ]
}

open_dialog() {
    local before
    before=$(xdotool getactivewindow)
    xdotool key "$1"
    await "the dialog of $1" is_active_other_than "$before"
    sleep 2
}

stage_bootstrap() {
    make_system builder
    install_in builder "git sudo"
    echo 'planner ALL=(ALL) NOPASSWD: ALL' >"$work/builder/etc/sudoers.d/planner"
    install_in builder "--download-only ${build_packages[*]} ${deb_packages[*]}"
}

stage_clone() {
    local origin=$work/builder/srv/gantry.git
    inside builder root "rm -rf /srv/gantry.git"
    git init --quiet --bare --initial-branch=main "$origin"
    git push --quiet "$origin" HEAD:refs/heads/main
    inside builder root "chown -R planner /srv/gantry.git"
    inside builder planner "[ -d gantry ] || git clone file:///srv/gantry.git
        cd gantry; git fetch --quiet; git reset --hard origin/main"
}

stage_run() {
    open_window builder "cd gantry; packaging/run.sh"
    import -window root "$out/built.png"
    close_window
}

stage_test() {
    inside builder planner "cd gantry; packaging/test.sh"
}

stage_package() {
    inside builder planner "cd gantry; packaging/deb.sh"
    rm -f "$out"/*.deb
    cp "$work"/builder/home/planner/gantry/build/packages/*.deb "$out"
}

stage_lint() {
    packaging/check-deb.sh "$out"
}

stage_install() {
    compgen -G "$out/gantry_*.deb" >/dev/null || fail "there is no package in $out"
    make_system user
    cp "$out"/gantry_*.deb "$work/user/tmp"
    install_in user "/tmp/gantry_*.deb"
    if inside user root "dpkg-query -W -f='\${Package}\n'" | grep -E '^(g\+\+|cmake)$|-dev$'; then
        fail "the package brought in those packages of the build"
    fi
}

stage_use() {
    local home=$work/user/home/planner pdf
    inside user planner "rm -rf week.* window.* .config .local
        cp /usr/share/gantry/examples/shop-40.gantry week.gantry
        gantry-cli solve week.gantry --time 2 --output week.json
        gantry-cli export week.gantry week.json week.pdf"

    open_window user "gantry week.gantry"
    xdotool key ctrl+r sleep 12
    await "the window to optimise and save" saves_a_run "$home/week.gantry"
    import -window root "$out/installed.png"
    open_dialog ctrl+p
    open_dialog alt+s
    xdotool type /home/planner/window.pdf
    xdotool key Return
    await "the window's PDF" test -s "$home/window.pdf"
    close_window

    for pdf in week.pdf window.pdf; do
        cp "$home/$pdf" "$out"
        [[ $(pdftotext "$out/$pdf" -) == *WO-1007* ]] || fail "$pdf lacks the example's orders"
    done
}

stage_clean() {
    local folder
    for folder in partial base builder user downloads; do remove_system "$folder"; done
}

if [ "${1:-}" = --mirror ]; then
    mirror=${2:?--mirror needs a URL}
    shift 2
fi
[ $# -gt 0 ] || set -- bootstrap clone run test package lint install use
for stage in "$@"; do
    declare -F "stage_$stage" >/dev/null || fail "there is no stage $stage; the top of this file lists them"
done
[ "$(id -u)" -eq 0 ] || fail "debootstrap and chroot need root; run this through sudo"
install_missing debootstrap git imagemagick openbox poppler-utils xdotool xvfb
# Root must not become the owner of the folder in which the user builds.
[ -d build ] || { mkdir build && chown --reference=. build; }
mkdir -p "$out" "$downloads/partial"
trap close_window EXIT
for stage in "$@"; do
    step "$stage"
    "stage_$stage"
done
step "Passed; see $out"
