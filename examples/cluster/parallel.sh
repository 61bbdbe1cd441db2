#!/bin/sh
# usage: parallel.sh SHARDS FOLDER COMMAND ARGUMENT...
# Run `sinebar COMMAND ARGUMENT...` in shards under GNU parallel, and merge them into FOLDER/report.
# Run it again after an interruption: a shard that has its results is not repeated. For other
# computers that share this folder, set PARALLEL='--sshloginfile hosts --workdir .'
set -eu
shards=$1
folder=$2
shift 2
mkdir -p "$folder"
seq "$shards" | parallel --quote "$(dirname "$0")/shard.sh" {} "$shards" "$folder" "$@" --jobs 1
exec sinebar merge "$folder"/shard-*.json --out "$folder/report"
