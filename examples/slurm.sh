#!/bin/sh
# Runs the suite as a Slurm job array, and merges it in a job that waits for the array:
#   slurm.sh SHARDS [OPTION OF zconform run...]
# The present directory must be shared with the nodes. It gets zconform.tap and zconform.results.
set -eu
count=$1
shift
export ZCONFORM="${ZCONFORM:-zconform}"
mkdir shards

cat > shards/run <<'END'
#!/bin/sh
exec "$ZCONFORM" run --jobs "${SLURM_CPUS_PER_TASK:-1}" "$@" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --results "shards/$SLURM_ARRAY_TASK_ID.results"
END
cat > shards/merge <<'END'
#!/bin/sh
exec "$ZCONFORM" merge --results zconform.results shards/*.results > zconform.tap
END

# Two cores, so that the cases for two CPUs can collide.
array=$(sbatch --parsable --array="1-$count" --cpus-per-task=2 --output=shards/%a.tap shards/run "$@")
sbatch --dependency="afterany:${array%%;*}" --output=shards/merge.log shards/merge
