#!/bin/sh
# usage: slurm.sh SHARDS FOLDER COMMAND ARGUMENT...
# The same as parallel.sh, as a Slurm job array. FOLDER and the inputs are on a shared file system.
# Choose a partition, a time limit and so on with sbatch's variables, such as SBATCH_PARTITION.
set -eu
shards=$1
folder=$2
shift 2
mkdir -p "$folder"
sbatch --quiet --wait --job-name sinebar --array "1-$shards" --output "$folder/shard-%a.log" \
    "$(dirname "$0")/shard.sh" slurm "$shards" "$folder" "$@" --jobs 1 ||
    echo "slurm.sh: a shard did not finish; see $folder/shard-*.log, and run this again" >&2
exec sinebar merge "$folder"/shard-*.json --out "$folder/report"
