#!/bin/sh
#SBATCH --job-name=tinct
#SBATCH --nodes=4
#SBATCH --ntasks-per-node=1
#SBATCH --exclusive
#SBATCH --mem=0
#SBATCH --time=12:00:00
#SBATCH --signal=B:TERM@120
#
# Solves one graph on all nodes of a Slurm allocation:
#   sbatch --nodes=8 scripts/tinct.sbatch GRAPH [OPTIONS OF SOLVE]
# The first node coordinates and solves; each other node runs a worker. Submit from a folder that all nodes share.
# Two minutes before the allocation ends the search is saved, and the same command resumes it.
#   TINCT        the launcher (default: tinct on the PATH); its folder also holds tinct-cluster-key
#   TINCT_PORT   the workers' port (default: 47500)
set -eu

if [ $# = 0 ] || [ -z "${SLURM_JOB_NODELIST-}" ]; then
    echo "usage: sbatch tinct.sbatch GRAPH [OPTIONS OF SOLVE]" >&2
    exit 2
fi
if ! tinct=$(command -v "${TINCT:-tinct}"); then
    echo "tinct.sbatch: found no ${TINCT:-tinct}; set TINCT to the launcher" >&2
    exit 2
fi
port=${TINCT_PORT:-47500}
checkpoint=$(basename "$1").checkpoint
hosts=$(scontrol show hostnames "$SLURM_JOB_NODELIST" | tail -n +2)
[ -n "$hosts" ] || exec "$tinct" solve --checkpoint "$checkpoint" "$@"

# A key for this allocation alone.
secrets=$(mktemp -d "$PWD/.tinct-key.XXXXXX")
workers=
trap 'kill $workers 2>/dev/null || true; rm -rf "$secrets"' EXIT
"$(dirname "$(readlink -f "$tinct")")/tinct-cluster-key" "$secrets/key.p12" >/dev/null

# A node's name need not be a host's: Slurm knows its address as NodeAddr. That is resolved here, because many a host
# takes its own name for a loopback address.
address() {
    known=$(scontrol show node "$1" | sed -n 's/.*NodeAddr=\([^ ]*\).*/\1/p')
    number=$(getent ahostsv4 "${known:-$1}" | awk 'NR == 1 { print $1 }')
    if [ -z "$number" ]; then
        echo "tinct.sbatch: found no IPv4 address for node $1 (NodeAddr=$known)" >&2
        exit 2
    fi
    echo "$number:$port"
}

# Every member is told of all workers, so that they find each other whichever are late, dead or cut off.
contacts=
for host in $hosts; do
    contacts=${contacts:+$contacts,}$(address "$host")
done

# One step for each worker, so that the death of one ends no other.
for host in $hosts; do
    listen=$(address "$host")
    srun --nodes=1 --ntasks=1 --nodelist="$host" --cpu-bind=none \
        "$tinct" worker --listen "$listen" --join "$contacts" --key "$secrets/key.p12" --quiet &
    workers="$workers $!"
done

"$tinct" solve --cluster "$contacts" --key "$secrets/key.p12" --checkpoint "$checkpoint" "$@" &
solver=$!
trap 'kill "$solver"' TERM
# A signal ends the first wait; the next one lets the solver save.
while :; do
    code=0
    wait "$solver" || code=$?
    kill -0 "$solver" 2>/dev/null || exit "$code"
done
