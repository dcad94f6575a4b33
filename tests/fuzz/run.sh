#!/bin/bash
# Fuzzes readers, one after the other, each until it has had SECONDS of processor time or has found a fault.
# Usage: tests/fuzz/run.sh SECONDS [plan|result|benchmark|csv|xlsx]...
# Build first with: cmake --preset fuzz && cmake --build --preset fuzz
set -euo pipefail

here=$(dirname "$(realpath "$0")")
build=${GANTRY_FUZZ_BUILD:-$here/../../build/fuzz}
seconds=${1:?give the seconds of processor time for each reader}
shift
[ $# -gt 0 ] || set -- plan result benchmark csv xlsx

declare -A most_bytes=([plan]=4000 [result]=2500 [benchmark]=300 [csv]=700 [xlsx]=24000)
declare -A words=([plan]="json numbers" [result]="json numbers" [benchmark]="numbers"
                  [csv]="cells numbers" [xlsx]="xml cells numbers")
# Deep stacks for every allocation would take much of the time.
export ASAN_OPTIONS=${ASAN_OPTIONS:-malloc_context_size=2:quarantine_size_mb=32}
export UBSAN_OPTIONS=${UBSAN_OPTIONS:-print_stacktrace=1}
TIMEFORMAT='wall %0R s, user %0U s, system %0S s'

# The soft limit on processor time sends SIGXCPU, which libFuzzer does not know. So its clock is watched from here.
stop_after() {
    while used=$(ps -o times= -p "$2") && [ "$used" -lt "$1" ]; do sleep 2; done
    kill -USR1 "$2" 2>/dev/null || true
}

fuzz() {
    local reader=$1 folder=$build/$1
    mkdir -p "$folder/corpus"
    for list in ${words[$reader]}; do cat "$here/dictionaries/$list.dict"; done >"$folder/dictionary"
    "$build/bin/gantry-fuzz" --reader="$reader" --seed-into="$folder/corpus" -dict="$folder/dictionary" \
        -max_len="${most_bytes[$reader]}" -timeout=30 -malloc_limit_mb=500 -entropic=0 \
        -print_final_stats=1 -artifact_prefix="$folder/" "$folder/corpus" 2>"$folder/log" &
    local fuzzer=$!
    stop_after "$seconds" "$fuzzer" &
    wait "$fuzzer"
}

status=0
for reader in "$@"; do
    echo "$reader:"
    time fuzz "$reader" || status=1
    grep 'cov:' "$build/$reader/log" | tail -n 1 || true
    grep -E 'number_of_executed|peak_rss|SUMMARY|broken promise|Test unit written' "$build/$reader/log" || true
done
exit "$status"
