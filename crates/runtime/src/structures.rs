//! Series, parallel and voting structures of blocks that are known only at run time.

use core::marker::PhantomData;

use crate::Block;
use crate::block::{FAINT_RELIABILITY, area_under};
use crate::kernel::{INTEGRAL_FALLING, exp, exp_m1, ln, ln_1p, max};
use crate::members::{Member, Members, Own};

/// So many counts are kept on the stack.
const COUNTS_ON_STACK: usize = 130;

/// The members, of which `needed` must work.
struct Vote<'a, T, K> {
    members: &'a [T],
    needed: usize,
    kind: PhantomData<K>,
}

/// The probability of an event, and that weighted by the summed hazards of the members that work in it.
trait Weight: Copy {
    const NEVER: Self;
    const ALWAYS: Self;

    /// Of two independent events.
    fn and(self, other: Self) -> Self;

    /// Of two exclusive events.
    fn or(self, other: Self) -> Self;
}

#[derive(Clone, Copy)]
struct Plain {
    chance: f64,
    density: f64,
}

impl Weight for Plain {
    const NEVER: Self = Plain {
        chance: 0.0,
        density: 0.0,
    };
    const ALWAYS: Self = Plain {
        chance: 1.0,
        density: 0.0,
    };

    fn and(self, other: Self) -> Self {
        Plain {
            chance: self.chance * other.chance,
            density: self.density * other.chance + self.chance * other.density,
        }
    }

    fn or(self, other: Self) -> Self {
        Plain {
            chance: self.chance + other.chance,
            density: self.density + other.density,
        }
    }
}

/// The same past underflow, as the logarithm of the probability and the mean of the summed hazards.
#[derive(Clone, Copy)]
struct Faint {
    log: f64,
    hazard: f64,
}

impl Weight for Faint {
    const NEVER: Self = Faint {
        log: f64::NEG_INFINITY,
        hazard: 0.0,
    };
    const ALWAYS: Self = Faint {
        log: 0.0,
        hazard: 0.0,
    };

    fn and(self, other: Self) -> Self {
        Faint {
            log: self.log + other.log,
            hazard: self.hazard + other.hazard,
        }
    }

    fn or(self, other: Self) -> Self {
        let (more, less) = if self.log < other.log {
            (other, self)
        } else {
            (self, other)
        };
        if less.log == f64::NEG_INFINITY {
            return more;
        }
        let ratio = exp(less.log - more.log);
        Faint {
            log: more.log + ln_1p(ratio),
            hazard: (more.hazard + ratio * less.hazard) / (1.0 + ratio),
        }
    }
}

/// That too few members work, that just enough do, and that more do.
struct Outcomes<W> {
    fewer: W,
    enough: W,
    more: W,
}

impl<T: Member<K>, K> Vote<'_, T, K> {
    /// Counts the members that work or those that have failed, whichever takes the shorter table. It only adds and
    /// multiplies. `of` gives the weights of a member's working and of its failure. `None` if there is no room.
    fn tally<W: Weight>(&self, of: impl Fn(&dyn Block) -> [W; 2]) -> Option<Outcomes<W>> {
        let Some(spare) = self.members.len().checked_sub(self.needed) else {
            return Some(Outcomes {
                fewer: W::ALWAYS,
                enough: W::NEVER,
                more: W::NEVER,
            });
        };
        let (last, counts_failures) = (spare.min(self.needed), spare < self.needed);
        let mut on_stack = [W::NEVER; COUNTS_ON_STACK];
        #[cfg(feature = "std")]
        let mut on_heap =
            std::vec![W::NEVER; if last + 2 > COUNTS_ON_STACK { last + 2 } else { 0 }];
        #[cfg(not(feature = "std"))]
        let mut on_heap = [W::NEVER; 0];
        let counts = on_stack
            .get_mut(..last + 2)
            .or(on_heap.get_mut(..last + 2))?;
        counts[0] = W::ALWAYS;
        for (seen, member) in self.members.iter().enumerate() {
            let weights = of(member.block());
            let (counted, other) = (
                weights[usize::from(counts_failures)],
                weights[usize::from(!counts_failures)],
            );
            // The last place takes all greater counts, whatever the later members do.
            for count in (0..=seen.min(last)).rev() {
                counts[count + 1] = counts[count + 1].or(counts[count].and(counted));
                counts[count] = counts[count].and(other);
            }
        }
        let below = counts[..last]
            .iter()
            .fold(W::NEVER, |sum, &count| sum.or(count));
        let (fewer, more) = if counts_failures {
            (counts[last + 1], below)
        } else {
            (below, counts[last + 1])
        };
        Some(Outcomes {
            fewer,
            enough: counts[last],
            more,
        })
    }

    /// The reliability, the unreliability and, if it is wanted, the density.
    fn curves(&self, t: f64, wants_density: bool) -> [f64; 3] {
        let outcomes = self.tally(|block| {
            let fails = block.unreliability(t);
            let chance = if fails < 0.5 {
                1.0 - fails
            } else {
                block.reliability(t)
            };
            let density = if wants_density { block.density(t) } else { 0.0 };
            [
                Plain { chance, density },
                Plain {
                    chance: fails,
                    density: 0.0,
                },
            ]
        });
        let Some(Outcomes {
            fewer,
            enough,
            more,
        }) = outcomes.filter(|_| t >= 0.0)
        else {
            return [f64::NAN; 3];
        };
        // The smaller of the two has the fewer roundings to its name.
        match enough.chance + more.chance {
            works if works < fewer.chance => [works, 1.0 - works, enough.density],
            _ => [1.0 - fewer.chance, fewer.chance, enough.density],
        }
    }

    /// The cumulative hazard and the hazard.
    fn hazards(&self, t: f64, wants_rate: bool) -> [f64; 2] {
        let [works, fails, density] = self.curves(t, wants_rate);
        if works >= FAINT_RELIABILITY || works.is_nan() {
            return [
                if fails < 0.5 {
                    -ln_1p(-fails)
                } else {
                    -ln(works)
                },
                density / works,
            ];
        }
        let outcomes = self.tally(|block| {
            let log = -block.cumulative_hazard(t);
            let hazard = if wants_rate { block.hazard(t) } else { 0.0 };
            [
                Faint { log, hazard },
                Faint {
                    log: ln(max(-exp_m1(log), 0.0)),
                    hazard: 0.0,
                },
            ]
        });
        outcomes.map_or([f64::NAN; 2], |Outcomes { enough, more, .. }| {
            let log = enough.or(more).log;
            [-log, enough.hazard * exp(enough.log - log)]
        })
    }
}

macro_rules! structure {
    ($(#[$doc:meta])* $name:ident($($argument:ident)?), |$this:ident| $needed:expr) => {
        $(#[$doc])*
        ///
        /// The members are independent. They come as an array, a slice or a `Vec` of blocks, of references to blocks, or of
        /// `dyn Block` behind a reference or a `Box`.
        #[derive(Clone, Copy, Debug)]
        pub struct $name<M, K = Own> {
            $($argument: usize,)?
            members: M,
            kind: PhantomData<K>,
        }

        impl<M: Members<K>, K> $name<M, K> {
            /// The structure of these members.
            pub const fn new($($argument: usize,)? members: M) -> Self {
                $name { $($argument,)? members, kind: PhantomData }
            }

            fn vote(&self) -> Vote<'_, M::Item, K> {
                let $this = self;
                Vote { members: self.members.all(), needed: $needed, kind: PhantomData }
            }
        }

        impl<M: Members<K>, K> Block for $name<M, K> {
            fn reliability(&self, t: f64) -> f64 {
                self.vote().curves(t, false)[0]
            }

            fn unreliability(&self, t: f64) -> f64 {
                self.vote().curves(t, false)[1]
            }

            fn density(&self, t: f64) -> f64 {
                self.vote().curves(t, true)[2]
            }

            fn hazard(&self, t: f64) -> f64 {
                self.vote().hazards(t, true)[1]
            }

            fn cumulative_hazard(&self, t: f64) -> f64 {
                self.vote().hazards(t, false)[0]
            }

            fn mttf(&self) -> f64 {
                area_under(INTEGRAL_FALLING, f64::INFINITY, &|t| self.reliability(t))
            }
        }
    };
}

structure! {
    /// Works while all of its members do.
    Series(), |this| this.members.all().len()
}

structure! {
    /// Works while any of its members does.
    Parallel(), |_this| 1
}

structure! {
    /// Works while `k` of its members do. Without `std`, it gives NaN if both `k` and the number of spares pass 128.
    AtLeast(k), |this| this.k
}
