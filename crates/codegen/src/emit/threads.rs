//! Independent work on a few threads. A macro runs unoptimised, and a pool from a crate would add to
//! every user's build.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{Builder, available_parallelism, scope};

/// More threads would mostly wait for the table of expressions, and each may hold a large tape.
const MAX_THREADS: usize = 4;

const STACK_BYTES: usize = 8 << 20;

/// The outcome of `work` on each job, in order, up to at least the first that fails.
pub(super) fn until_failure<J: Sync, T: Send, E: Send>(
    jobs: &[J],
    work: impl Fn(&J) -> Result<T, E> + Sync,
) -> Vec<Result<T, E>> {
    let next = AtomicUsize::new(0);
    let take_jobs = || {
        let mut done = Vec::new();
        loop {
            let position = next.fetch_add(1, Ordering::Relaxed);
            let Some(outcome) = jobs.get(position).map(&work) else {
                return done;
            };
            if outcome.is_err() {
                next.fetch_max(jobs.len(), Ordering::Relaxed);
            }
            done.push((position, outcome));
        }
    };
    let threads = available_parallelism().map_or(1, usize::from);
    let mut done = scope(|scope| {
        let start = |_| {
            Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, take_jobs)
                .ok()
        };
        let others: Vec<_> = (1..threads.min(MAX_THREADS).min(jobs.len()))
            .filter_map(start)
            .collect();
        let mut done = take_jobs();
        for other in others {
            done.extend(
                other
                    .join()
                    .unwrap_or_else(|cause| std::panic::resume_unwind(cause)),
            );
        }
        done
    });
    done.sort_by_key(|&(position, _)| position);
    done.into_iter().map(|(_, outcome)| outcome).collect()
}
