/* Shares a plan out among threads, each with a target of its own. */
#ifndef WORKERS_H
#define WORKERS_H

#include "formats/baseline.h"
#include "run/verdict.h"
#include "suite/shard.h"
#include "targets/probe.h"

typedef struct {
    const Plan *plan;
    const TargetOptions *options;
    Abilities abilities;
    const Baseline *baseline; /* may be null */
    const char *command;      /* that repeats the run */
    unsigned jobs;
    unsigned most_restarts; /* in one point, before the rest of it is skipped; 0 for no limit */
    uint64_t rounds;        /* of each case for two CPUs; 0 for its own */
    Shard shard;
    Verdict *verdicts; /* one for each point */
} Run;

typedef struct Workers Workers;

/* Takes over a target that is open already. */
Workers *workers_start(Run *run, Target *opened);

/* Waits a moment for the verdict on a point, and returns whether it is there. */
bool workers_await(Workers *workers, size_t point);
size_t workers_cases_done(Workers *workers);

void workers_finish(Workers *workers);

#endif
