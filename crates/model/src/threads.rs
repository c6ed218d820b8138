//! Independent work on one model, shared among the threads that the caller allows. A pool from a crate
//! would add to the build of everyone who uses the macro.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{Builder, scope};

use crate::Model;

/// The algebra recurses as deep as an expression nests. Only the pages that it touches are ever used.
pub const STACK_BYTES: usize = 256 << 20;

impl<'g> Model<'g> {
    /// The result of `work` on each job, in order.
    ///
    /// `work` gets a model of the same files in another graph, and must use no expression but that
    /// model's. What it gives then depends neither on the number of threads nor on the other jobs.
    pub fn each<J: Sync, T: Send>(
        &self,
        jobs: &[J],
        work: impl Fn(&Model<'g>, &J) -> T + Sync,
    ) -> Vec<T> {
        self.each_while(jobs, work, |_| true)
    }

    /// Like [`Model::each`], but no job is begun once `goes_on` has refused a result.
    pub fn each_while<J: Sync, T: Send>(
        &self,
        jobs: &[J],
        work: impl Fn(&Model<'g>, &J) -> T + Sync,
        goes_on: impl Fn(&T) -> bool + Sync,
    ) -> Vec<T> {
        let next = AtomicUsize::new(0);
        let take_jobs = || {
            let (model, mut done) = (self.in_new_graph(), Vec::new());
            loop {
                let position = next.fetch_add(1, Ordering::Relaxed);
                let Some(job) = jobs.get(position) else {
                    return done;
                };
                model.forget_inputs();
                let result = work(&model, job);
                if !goes_on(&result) {
                    next.fetch_max(jobs.len(), Ordering::Relaxed);
                }
                done.push((position, result));
            }
        };
        let mut done = scope(|scope| {
            let start = |_| {
                let thread = Builder::new().stack_size(STACK_BYTES);
                thread.spawn_scoped(scope, take_jobs).ok()
            };
            let count = self.limits().threads.min(jobs.len());
            let others: Vec<_> = (1..count).filter_map(start).collect();
            let mut done = take_jobs();
            for other in others {
                let theirs = other.join();
                done.extend(theirs.unwrap_or_else(|cause| std::panic::resume_unwind(cause)));
            }
            done
        });
        done.sort_by_key(|&(position, _)| position);
        done.into_iter().map(|(_, result)| result).collect()
    }
}
