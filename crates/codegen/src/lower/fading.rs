//! Lifetimes that are not known past the underflow of their reliability. Their hazard, or that of a
//! structure that weighs them against others, is then NaN and never a guess.

use relform_tape::{Id, Tape};
use rustc_hash::FxHashSet;

use super::Lowering;
use super::lifetime::Lifetime;
use crate::stable::UNDERFLOWING;

/// Below this a reliability has too few digits left to divide by.
const SMALLEST_DIVISOR: f64 = 1e-305;

/// The steps that underflow ends.
#[derive(Default)]
pub(super) struct Fading {
    /// Logarithms that turn to minus infinity.
    logs: FxHashSet<Id>,
    /// Hazards that turn to NaN.
    hazards: FxHashSet<Id>,
}

impl Fading {
    /// Whether underflow may make a hazard NaN.
    pub(super) fn may_end(&self, tape: &Tape, hazard: Id) -> bool {
        needs_any(tape, hazard, &self.hazards)
    }
}

fn needs_any(tape: &Tape, id: Id, steps: &FxHashSet<Id>) -> bool {
    let first = steps.iter().min();
    first.is_some_and(|&first| {
        let needed = tape.reach(&[id], &|step| step < first);
        needed.iter().any(|step| steps.contains(step))
    })
}

impl Lowering<'_> {
    /// A lifetime whose hazard is NaN once its reliability has underflowed.
    pub(super) fn unscaled(&mut self, [p, q, f]: [Id; 3]) -> Lifetime {
        let (ratio, unknown) = (self.tape.div(f, p), self.tape.constant(f64::NAN));
        let h = self.tape.below(p, SMALLEST_DIVISOR, unknown, ratio);
        self.fading.hazards.extend((h != ratio).then_some(h));
        let log = self.fading_log(p);
        self.scaled([p, q, f, h, log])
    }

    /// The logarithm of a reliability, from that alone.
    pub(super) fn fading_log(&mut self, p: Id) -> Id {
        let (known, lost) = (self.tape.ln(p), self.tape.constant(f64::NEG_INFINITY));
        let log = self.tape.below(p, SMALLEST_DIVISOR, lost, known);
        if self.tape.value(p).is_none() {
            self.fading.logs.insert(log);
        }
        log
    }

    /// `life`, whose hazard weighs those of `members` by their logarithms. Once all of them have underflowed,
    /// one whose logarithm is lost may be the one that counts.
    pub(super) fn unless_faded(&mut self, life: Lifetime, members: &[Lifetime]) -> Lifetime {
        let mut logs: Vec<Id> = members.iter().map(|member| member.log).collect();
        logs.retain(|&log| needs_any(&self.tape, log, &self.fading.logs));
        if logs.is_empty() {
            return life;
        }
        let total = self.tape.sum(&logs);
        let [h, log] = [(life.h, f64::NAN), (life.log, f64::NEG_INFINITY)].map(|(known, lost)| {
            let lost = self.tape.constant(lost);
            let late = self.tape.below(total, f64::MIN, lost, known);
            let either = self.tape.below(life.p, UNDERFLOWING, late, known);
            self.onsets
                .extend((either != known).then_some((either, known)));
            either
        });
        self.fading.hazards.insert(h);
        Lifetime { h, log, ..life }
    }
}
