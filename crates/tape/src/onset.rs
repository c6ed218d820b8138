//! The value of a step at time 0, as a limit.
//!
//! A Weibull unit with a shape below 1 has an infinite density at 0, and its partner in parallel an
//! unreliability of 0. Their product is settled by following the leading term `c*t^a` of each step.
//! That is sound because a stable tape does not cancel.

use rustc_hash::FxHashMap;

use crate::{Id, Kernel, Op, Tape};

/// The exponent that stands for `-ln(t)`, which grows, but more slowly than any power.
const LOGARITHM: f64 = -1.0 / (1u64 << 40) as f64;

/// An exponent closer to 0 than this is 0 but for rounding.
const LEAST_EXPONENT: f64 = 1.0 / (1u64 << 48) as f64;

/// `coefficient * t^exponent`
#[derive(Clone, Copy)]
struct Lead {
    coefficient: Id,
    exponent: Id,
}

impl Tape {
    /// `id`, with its limit at time 0; or as it is, if it holds a step whose leading term is not known.
    /// `equals` gives, for some steps, another of the same value to follow in their place.
    pub fn with_onset(&mut self, id: Id, equals: &FxHashMap<Id, Id>) -> Id {
        let mut leads = FxHashMap::default();
        let Some(lead) = self
            .follow(id, &mut equals.clone(), &mut leads)
            .filter(|_| self.needs_time(id))
        else {
            return id;
        };
        let (limit, time) = (self.at_zero(lead), self.push(Op::Time));
        self.below(time, f64::from_bits(1), limit, id)
    }

    /// The leading term of `id`. `leads` gathers those of all the steps on the way.
    fn follow(
        &mut self,
        id: Id,
        equals: &mut FxHashMap<Id, Id>,
        leads: &mut FxHashMap<Id, Lead>,
    ) -> Option<Lead> {
        let zero = self.zero();
        let of = |leads: &FxHashMap<Id, Lead>, step: Id| {
            leads.get(&step).copied().unwrap_or(Lead {
                coefficient: step,
                exponent: zero,
            })
        };
        let is_done = |step| !self.needs_time(step) || leads.contains_key(&step);
        let steps = self.reach(&[id], &|step| is_done(step) || equals.contains_key(&step));
        let mut replaced = vec![id];
        steps.iter().for_each(|&step| {
            self.op(step)
                .for_each_operand(|operand, _| replaced.push(operand))
        });
        for step in replaced {
            // What stands for a step may hold that step, which there stands for itself.
            if !leads.contains_key(&step)
                && let Some(equal) = equals.remove(&step)
            {
                let lead = self.follow(equal, equals, leads)?;
                leads.insert(step, lead);
            }
        }
        for step in steps {
            let lead = self.lead(self.op(step).clone(), &|operand| of(leads, operand))?;
            leads.insert(step, lead);
        }
        Some(of(leads, id))
    }

    fn at_zero(
        &mut self,
        Lead {
            coefficient,
            exponent,
        }: Lead,
    ) -> Id {
        let (zero, infinity) = (self.zero(), self.constant(f64::INFINITY));
        let least = self.constant(LEAST_EXPONENT);
        let (pole, finite) = (
            self.mul0(coefficient, infinity),
            self.select(least, exponent, zero, coefficient),
        );
        self.below(exponent, -LEAST_EXPONENT, pole, finite)
    }

    fn lead(&mut self, op: Op, of: &dyn Fn(Id) -> Lead) -> Option<Lead> {
        let one = self.one();
        let negated = |tape: &mut Tape, lead: Lead| Lead {
            coefficient: tape.neg(lead.coefficient),
            ..lead
        };
        Some(match op {
            Op::Time => Lead {
                coefficient: one,
                exponent: one,
            },
            Op::Neg(a) => negated(self, of(a)),
            Op::Add(a, b) => self.lead_of_sum(of(a), of(b)),
            Op::Sub(a, b) => {
                let b = negated(self, of(b));
                self.lead_of_sum(of(a), b)
            }
            Op::Mul(a, b) => self.lead_of_product(of(a), of(b)),
            Op::Div(a, b) => Lead {
                coefficient: self.div(of(a).coefficient, of(b).coefficient),
                exponent: self.sub(of(a).exponent, of(b).exponent),
            },
            Op::Select([a, b, x, y]) => {
                let (a, b) = (self.at_zero(of(a)), self.at_zero(of(b)));
                self.lead_of_either(a, b, of(x), of(y))
            }
            Op::Call(Kernel::Product0, arguments) => {
                self.lead_of_product(of(arguments[0]), of(arguments[1]))
            }
            Op::Call(kernel, arguments) => {
                return self.lead_of_call(
                    kernel,
                    &arguments.into_iter().map(of).collect::<Vec<Lead>>(),
                );
            }
            _ => return None,
        })
    }

    fn lead_of_call(&mut self, kernel: Kernel, arguments: &[Lead]) -> Option<Lead> {
        let values: Vec<Id> = arguments.iter().map(|&lead| self.at_zero(lead)).collect();
        let zero = self.zero();
        let plain = Lead {
            coefficient: self.call(kernel, &values),
            exponent: zero,
        };
        Some(match kernel {
            Kernel::Pow => self.lead_of_power(arguments[0], values[1]),
            Kernel::Sqrt => {
                let half = self.constant(0.5);
                self.lead_of_power(arguments[0], half)
            }
            Kernel::Ln => {
                let growing = Lead {
                    coefficient: self.neg(arguments[0].exponent),
                    exponent: self.constant(LOGARITHM),
                };
                let falling = self.lead_of_either(arguments[0].exponent, zero, growing, plain);
                self.lead_of_either(zero, arguments[0].exponent, growing, falling)
            }
            Kernel::GammaP | Kernel::GammaDensity | Kernel::GammaHazard => {
                let power =
                    self.offset(values[0], if kernel == Kernel::GammaP { 0.0 } else { -1.0 });
                let (mut small, next) = (
                    self.lead_of_power(arguments[1], power),
                    self.offset(power, 1.0),
                );
                let gamma = self.call(Kernel::Gamma, &[next]);
                small.coefficient = self.div(small.coefficient, gamma);
                self.lead_of_either(zero, arguments[1].exponent, small, plain)
            }
            Kernel::BetaI => {
                let small = self.lead_of_beta(arguments[2], values[0], values[0], values[1]);
                self.lead_of_either(zero, arguments[2].exponent, small, plain)
            }
            Kernel::BetaDensity => {
                let [first, second] = [values[0], values[1]].map(|shape| self.offset(shape, -1.0));
                let mut rising = self.lead_of_beta(arguments[2], first, values[0], values[1]);
                rising.coefficient = self.mul(rising.coefficient, values[0]);
                let falling = self.lead_of_power(arguments[3], second);
                self.lead_of_product(rising, falling)
            }
            Kernel::Abs => Lead {
                coefficient: self.call(kernel, &[arguments[0].coefficient]),
                ..arguments[0]
            },
            Kernel::Min | Kernel::Max => {
                let (a, b) = (arguments[0], arguments[1]);
                let coefficient = self.neg(b.coefficient);
                let gap = self.lead_of_sum(a, Lead { coefficient, ..b }).coefficient;
                match kernel {
                    Kernel::Min => self.lead_of_either(gap, zero, a, b),
                    _ => self.lead_of_either(gap, zero, b, a),
                }
            }
            // What is 0 at 0 starts along its tangent.
            _ if arguments.len() == 1 && kernel.call(&[0.0]) == 0.0 => {
                let tangent = self.partial(zero, kernel, &[zero], 0);
                let small = Lead {
                    coefficient: self.mul(tangent, arguments[0].coefficient),
                    ..arguments[0]
                };
                self.lead_of_either(zero, arguments[0].exponent, small, plain)
            }
            _ => plain,
        })
    }

    /// `x^power/(a*B(a, b))`
    fn lead_of_beta(&mut self, x: Lead, power: Id, a: Id, b: Id) -> Lead {
        let (mut lead, all) = (self.lead_of_power(x, power), self.add(a, b));
        let all = self.offset(all, -1.0);
        let ways = self.call(Kernel::Binomial, &[all, a]);
        lead.coefficient = self.mul0(lead.coefficient, ways);
        lead
    }

    fn lead_of_either(&mut self, a: Id, b: Id, then: Lead, otherwise: Lead) -> Lead {
        Lead {
            coefficient: self.select(a, b, then.coefficient, otherwise.coefficient),
            exponent: self.select(a, b, then.exponent, otherwise.exponent),
        }
    }

    fn lead_of_power(&mut self, base: Lead, exponent: Id) -> Lead {
        Lead {
            coefficient: self.call(Kernel::Pow, &[base.coefficient, exponent]),
            exponent: self.mul(base.exponent, exponent),
        }
    }

    fn lead_of_product(&mut self, a: Lead, b: Lead) -> Lead {
        Lead {
            coefficient: self.mul0(a.coefficient, b.coefficient),
            exponent: self.add(a.exponent, b.exponent),
        }
    }

    fn lead_of_sum(&mut self, a: Lead, b: Lead) -> Lead {
        // A term that is 0 for all time comes after every other.
        let (zero, last) = (self.zero(), self.constant(f64::MAX));
        let [first, second] = [a, b].map(|lead| {
            let size = self.value(lead.coefficient).map(f64::abs);
            let size = match size {
                Some(size) => self.constant(size),
                None => self.call(Kernel::Abs, &[lead.coefficient]),
            };
            self.select(zero, size, lead.exponent, last)
        });
        let both = Lead {
            coefficient: self.add(a.coefficient, b.coefficient),
            ..a
        };
        let later = self.lead_of_either(second, first, b, both);
        self.lead_of_either(first, second, a, later)
    }
}
