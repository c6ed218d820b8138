//! Which steps a result needs, and in which loop each belongs.

use rustc_hash::FxHashSet;

use crate::{Id, Tape};

/// A step to carry out.
#[derive(Clone, Debug)]
pub struct Step {
    /// Its place on the tape.
    pub id: Id,
    /// For each of its [loops](crate::Op::loops), the steps of one pass, [`Op::Running`](crate::Op::Running)
    /// among them. Whatever does not depend on the loop's variable has been done before.
    pub bodies: Vec<Vec<Step>>,
}

impl Tape {
    /// The steps that `results` need, in order. Those for which `is_known` holds are left out, with
    /// all that only they need.
    pub fn schedule(&self, results: &[Id], is_known: &dyn Fn(Id) -> bool) -> Vec<Step> {
        self.scope(results, None, is_known)
    }

    fn scope(
        &self,
        results: &[Id],
        level: Option<u32>,
        is_known: &dyn Fn(Id) -> bool,
    ) -> Vec<Step> {
        let mut ids = self.reach(results, &|id| is_known(id) || self.level(id) < level);
        ids.retain(|&id| self.level(id) == level);
        let body = |each: crate::Loop| self.scope(&[each.body], Some(each.level), is_known);
        ids.into_iter()
            .map(|id| Step {
                id,
                bodies: self.op(id).loops().into_iter().map(body).collect(),
            })
            .collect()
    }

    /// Every step that `results` need, in or out of loops, in order, up to those at which to `stop`.
    pub fn reach(&self, results: &[Id], stop: &dyn Fn(Id) -> bool) -> Vec<Id> {
        let (mut seen, mut stack) = (FxHashSet::default(), results.to_vec());
        while let Some(id) = stack.pop() {
            if !stop(id) && seen.insert(id) {
                self.op(id)
                    .for_each_operand(|operand, _| stack.push(operand));
            }
        }
        let mut ids: Vec<Id> = seen.into_iter().collect();
        ids.sort_unstable();
        ids
    }
}
