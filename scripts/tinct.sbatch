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

# Names are resolved here, because many a host takes its own name for a loopback address.
address() { getent ahostsv4 "$1" | awk -v port="$port" 'NR == 1 { print $1 ":" port }'; }

# One step for each worker, so that the death of one ends no other. Discovery needs only a few addresses.
contacts=$(for host in $(echo "$hosts" | head -n 4); do address "$host"; done | paste -s -d , -)
for host in $hosts; do
    srun --nodes=1 --ntasks=1 --nodelist="$host" --cpu-bind=none \
        "$tinct" worker --listen "$(address "$host")" --join "$contacts" --key "$secrets/key.p12" --quiet &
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
