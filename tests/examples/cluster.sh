#!/usr/bin/env bash
# The recipes for GNU parallel and Slurm.
# shellcheck source=tests/support/tap.sh
. "$(dirname "$0")/../support/tap.sh"

PATH=$build_dir:$PATH
recipes=$source_dir/examples/cluster

# merged FOLDER COMMAND...
merged() {
    local folder=$1
    shift
    "$@" 3 "$folder" campaign --paths 30 >out 2>err
    status=$?
    cp "$folder/report/results.json" out && gives 0 'f("campaign.cases") == 30'
}

if command -v parallel >/dev/null; then
    HOME=$PWD ok "GNU parallel runs the shards" merged 'my work' "$recipes/parallel.sh"
    rm 'my work/shard-2.json'
    touch -d 2001-01-01 'my work/shard-1.json'
    HOME=$PWD ok "and again after one is lost" merged 'my work' "$recipes/parallel.sh"
    ok "without repeating the others" test 'my work/shard-1.json' -ot "$recipes/shard.sh"
else
    skip "GNU parallel is not installed"
fi

if [ "${SINEBAR_EFFORT:-1}" -gt 1 ] && command -v slurmctld >/dev/null && [ "$(id -u)" -eq 0 ]; then
    ok "Slurm runs them as a job array" merged array "$recipes/one-node.sh" "$recipes/slurm.sh"
else
    skip "Slurm is tried by root, with slurm-wlm installed and SINEBAR_EFFORT=2"
fi

finish
