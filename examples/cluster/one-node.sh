#!/bin/sh
# usage: one-node.sh COMMAND...
# Start a private one-node Slurm cluster, run a command against it, and stop it. It is for trying
# slurm.sh out. Run it as root, with slurm-wlm and iproute2 installed. The daemons get network and
# process namespaces of their own, so nothing else can reach them and none is left behind.
set -eu
if [ -z "${SINEBAR_CLUSTER:-}" ]; then
    SINEBAR_CLUSTER=$(mktemp -d)
    export SINEBAR_CLUSTER
    trap 'rm -rf "$SINEBAR_CLUSTER"' EXIT
    unshare --net --pid --fork --kill-child --mount-proc "$0" "$@"
    exit
fi
home=$SINEBAR_CLUSTER
chmod 755 "$home"
mkdir "$home/state" "$home/spool"
ip link set lo up
ip address add 127.0.0.2/8 dev lo # Slurm looks names up only if there is an address besides 127.0.0.1

export SLURM_CONF="$home/slurm.conf"
cat >"$SLURM_CONF" <<END
ClusterName=sinebar
SlurmctldHost=$(hostname -s)(127.0.0.1)
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
SlurmctldLogFile=$home/slurmctld.log
SlurmdLogFile=$home/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
MailProg=/bin/true
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=$(nproc)
PartitionName=all Nodes=node Default=YES
END

mungekey --create --keyfile "$home/munge.key"
munged --force --key-file "$home/munge.key" --socket "$home/munge.socket" \
    --pid-file "$home/munged.pid" --log-file "$home/munged.log" --seed-file "$home/munged.seed"
slurmctld
slurmd -N node

tries=0
until [ "$(sinfo --noheader --format %T 2>/dev/null)" = idle ]; do
    tries=$((tries + 1))
    if [ "$tries" -gt 30 ]; then
        echo "one-node.sh: the node did not come up" >&2
        tail "$home"/slurm*.log >&2
        exit 1
    fi
    sleep 1
done
"$@"
