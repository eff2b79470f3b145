#!/bin/sh
# Runs the suite in shards with GNU parallel, and merges them: parallel.sh SHARDS [OPTION OF zconform run...]
# It leaves zconform.results, prints the TAP, and exits as the whole run would.
# For other machines, put their options in PARALLEL, as in PARALLEL='--sshlogin a,b --return {}.results --cleanup'.
set -eu
count=$1
shift
zconform=${ZCONFORM:-zconform}
results=$PWD/zconform.results
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# A shard that fails is for merge to report, and one that saved nothing for merge to refuse.
seq "$count" | parallel --quote "$zconform" run --jobs 1 "$@" --shard "{}/$count" --results "$work/{}.results" > /dev/null || true
"$zconform" merge --results "$results" "$work"/*.results
