#!/bin/sh
# usage: shard.sh K|slurm SHARDS FOLDER COMMAND ARGUMENT...
# One shard, unless it is done. A check that fails is a result like any other, and is left to merge.
set -eu
index=$1
[ "$index" != slurm ] || index=$SLURM_ARRAY_TASK_ID
shards=$2
result=$3/shard-$index.json
shift 3
[ ! -e "$result" ] || exit 0
status=0
sinebar "$@" --shard "$index/$shards" --format json >"$result.part" || status=$?
[ "$status" -le 3 ] && [ -s "$result.part" ] && mv "$result.part" "$result"
