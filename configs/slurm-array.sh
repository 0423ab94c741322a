#!/bin/sh
# Runs a sweep or a benchmark as a Slurm job array, one shard for each task. From the checkout:
#
#   cargo build --release --package xtask
#   job=$(sbatch --parsable --array=1-64 configs/slurm-array.sh bench configs/bench-no-support-30s.ron)
#   sbatch --dependency=afterok:$job configs/slurm-array.sh bench configs/bench-no-support-30s.ron
#
# Outside an array it merges. A task that is killed or requeued resumes its shard. To run only some
# shards again, name the whole count: SHARDS=64 sbatch --array=7,31 ...
#
#SBATCH --job-name=ihha
#SBATCH --cpus-per-task=1
#SBATCH --time=01:00:00
#SBATCH --requeue
set -eu

xtask=${CARGO_TARGET_DIR:-target}/release/xtask
if [ ! -x "$xtask" ]; then
    echo "there is no $xtask; run 'cargo build --release --package xtask', and submit from the checkout" >&2
    exit 2
fi
if [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    exec "$xtask" "$@" --merge
fi
exec "$xtask" "$@" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}"
