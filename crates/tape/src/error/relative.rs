//! A cruder bound than that of [`Errors`](super::Errors), which takes far fewer steps. It counts relative errors where
//! it can, so that products, quotients and sums of one sign cost nothing when the code runs. It holds only while
//! no step is near underflow, and its check says so.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::interval::Interval;
use crate::steps::kernel::{Call, Gain};
use crate::{Id, Kernel, Op, Tape, is_short};

/// A step below this may have lost digits to underflow, or be what an overflow has left.
const LEAST: f64 = 1e-290;

/// This share of a step is added to a count of roundings, so that an overflow of it shows there.
const OVERFLOW_SHARE: f64 = 1e-100;

/// A step is off by `count + relative` roundings of itself, and by `absolute` roundings of 1.
#[derive(Clone, Copy)]
struct Bound {
    count: f64,
    relative: Id,
    absolute: Id,
    /// 1 if it is never negative, -1 if it is never positive, and else 0.
    sign: i8,
}

struct Analysis<'a> {
    tape: &'a mut Tape,
    known: FxHashMap<Id, Bound>,
    given: FxHashSet<Id>,
}

impl Tape {
    /// Steps `[a, b]` such that `id` is finite and within so many `roundings` of itself, or an underflow, if `a < b`. `given` are
    /// the steps that count as exact, each with whether it is never negative. `None` if `id` needs a loop or a routine.
    pub fn quick_check(&mut self, id: Id, given: &[(Id, bool)], roundings: f64) -> Option<[Id; 2]> {
        let mut analysis = Analysis {
            tape: self,
            known: FxHashMap::default(),
            given: given.iter().map(|one| one.0).collect(),
        };
        for &(step, is_nonnegative) in given {
            let bound = analysis.counted(0.0, is_nonnegative.into());
            analysis.known.insert(step, bound);
        }
        for step in (analysis.tape).reach(&[id], &|step| analysis.given.contains(&step)) {
            let bound = analysis.of_step(step)?;
            analysis.known.insert(step, bound);
        }
        let (own, size, least) = (
            analysis.known[&id],
            analysis.size(id),
            analysis.least(id, false),
        );
        let overflow = self.scaled(OVERFLOW_SHARE, size);
        let (spent, left) = (
            self.add(own.relative, overflow),
            self.constant(roundings - own.count),
        );
        let [error, allowed] = match self.is(own.absolute, 0.0) {
            true => [spent, left],
            false => {
                let left = self.sub(left, spent);
                [own.absolute, self.mul(left, size)]
            }
        };
        let (limit, zero) = (self.constant(LEAST), self.zero());
        Some([error, self.select(limit, least, allowed, zero)])
    }
}

impl Analysis<'_> {
    fn counted(&mut self, count: f64, sign: i8) -> Bound {
        let zero = self.tape.zero();
        Bound {
            count,
            relative: zero,
            absolute: zero,
            sign,
        }
    }

    fn size(&mut self, id: Id) -> Id {
        match (self.known[&id].sign, self.tape.op(id)) {
            (1, _) => id,
            (-1, _) => self.tape.neg(id),
            (_, &Op::Neg(inner)) if !self.given.contains(&id) => self.size(inner),
            _ => self.tape.call(Kernel::Abs, &[id]),
        }
    }

    /// All the error of `id`, which has this bound, in roundings of 1.
    fn absolute(&mut self, id: Id, bound: Bound) -> Id {
        let (share, size) = (self.tape.offset(bound.relative, bound.count), self.size(id));
        let own = self.tape.mul(share, size);
        self.tape.add(bound.absolute, own)
    }

    /// All of it but its count, in roundings of itself.
    fn relative(&mut self, id: Id, bound: Bound) -> Id {
        let size = self.size(id);
        let share = self.tape.div(bound.absolute, size);
        self.tape.add(bound.relative, share)
    }

    fn of_step(&mut self, id: Id) -> Option<Bound> {
        Some(match self.tape.op(id).clone() {
            Op::Constant(bits) => {
                let value = f64::from_bits(bits);
                self.counted(
                    f64::from(!is_short(value)),
                    if value < 0.0 { -1 } else { 1 },
                )
            }
            Op::Neg(a) => Bound {
                sign: -self.known[&a].sign,
                ..self.known[&a]
            },
            Op::Add(a, b) => self.of_sum(a, b, 1),
            Op::Sub(a, b) => self.of_sum(a, b, -1),
            Op::Mul(a, b) => self.of_product(a, b, None),
            Op::Div(a, b) => self.of_product(a, b, Some(id)),
            Op::Select(operands) => self.of_choice(operands),
            Op::Call(kernel, arguments) => match (kernel, &arguments[..]) {
                (Kernel::Product0, &[a, b]) => self.of_product(a, b, None),
                (Kernel::Min, &[a, b]) => self.of_choice([a, b, a, b]),
                (Kernel::Max, &[a, b]) => self.of_choice([b, a, a, b]),
                (Kernel::Abs, [a]) => Bound {
                    sign: 1,
                    ..self.known[a]
                },
                _ => self.of_call(id, kernel, &arguments),
            },
            _ => return None,
        })
    }

    /// Of `a + way*b`.
    fn of_sum(&mut self, a: Id, b: Id, way: i8) -> Bound {
        let [x, y] = [self.known[&a], self.known[&b]];
        if x.sign * y.sign * way == 1 {
            return Bound {
                count: x.count.max(y.count) + 1.0,
                relative: self.tape.add(x.relative, y.relative),
                absolute: self.tape.add(x.absolute, y.absolute),
                sign: x.sign,
            };
        }
        let parts = [self.absolute(a, x), self.absolute(b, y)];
        Bound {
            absolute: self.tape.sum(&parts),
            ..self.counted(1.0, 0)
        }
    }

    /// Of `a*b`, or else of their `quotient`.
    fn of_product(&mut self, a: Id, b: Id, quotient: Option<Id>) -> Bound {
        let ([x, y], size) = ([self.known[&a], self.known[&b]], self.size(b));
        let absolute = match quotient {
            Some(quotient) => {
                let quotient = self.tape.call(Kernel::Abs, &[quotient]);
                let moved = self.tape.mul(y.absolute, quotient);
                let above = self.tape.add(x.absolute, moved);
                self.tape.div(above, size)
            }
            None => {
                let other = self.size(a);
                let parts =
                    [(x, size), (y, other)].map(|(own, by)| self.tape.mul(own.absolute, by));
                self.tape.sum(&parts)
            }
        };
        Bound {
            count: x.count + y.count + 1.0,
            relative: self.tape.add(x.relative, y.relative),
            absolute,
            sign: if a == b { 1 } else { x.sign * y.sign },
        }
    }

    fn of_choice(&mut self, [a, b, x, y]: [Id; 4]) -> Bound {
        let [x, y] = [self.known[&x], self.known[&y]];
        Bound {
            count: x.count.max(y.count),
            relative: self.tape.select(a, b, x.relative, y.relative),
            absolute: self.tape.select(a, b, x.absolute, y.absolute),
            sign: if x.sign == y.sign { x.sign } else { 0 },
        }
    }

    fn range(&self, id: Id) -> Interval {
        match (self.tape.value(id), self.known[&id].sign) {
            (Some(value), _) if value.is_finite() => Interval::new(value, value),
            (_, 1) => Interval::NONNEGATIVE,
            (_, -1) => -Interval::NONNEGATIVE,
            _ => Interval::REAL,
        }
    }

    fn of_call(&mut self, id: Id, kernel: Kernel, arguments: &[Id]) -> Bound {
        let (entry, first) = (kernel.entry(), self.known[&arguments[0]].sign);
        let ranges: Vec<Interval> = arguments.iter().map(|&one| self.range(one)).collect();
        let sign = match kernel {
            Kernel::Exp | Kernel::Sqrt => 1,
            Kernel::ExpM1 | Kernel::Ln1p | Kernel::Erf => first,
            Kernel::Pow => first.max(0),
            _ => (entry.image.lower >= 0.0).into(),
        };
        let mut whole = self.counted(entry.error.result, sign);
        for (by, &argument) in arguments.iter().enumerate() {
            let mut own = self.known[&argument];
            own.count += entry.error.of_argument(by);
            let error = self.absolute(argument, own);
            if self.tape.is(error, 0.0) {
                continue;
            }
            let (share, size) = (self.relative(argument, own), self.size(argument));
            let (all, zero) = (self.tape.offset(share, own.count), self.tape.zero());
            // The gain of a power, and the hazard of a normal law, are known only when the code runs.
            let (relative, absolute) = match (kernel, by, (entry.gain)(&ranges, by)) {
                (.., Gain::Bounded(gain)) if gain.is_finite() => {
                    whole.count += gain * own.count;
                    let parts = [(gain, share), (OVERFLOW_SHARE, size)];
                    let parts = parts.map(|(weight, part)| self.tape.scaled(weight, part));
                    (self.tape.sum(&parts), zero)
                }
                (Kernel::Pow, 0, _) => {
                    let power = self.size(arguments[1]);
                    (self.tape.mul(power, all), zero)
                }
                (Kernel::Pow, ..) => {
                    let log = self.tape.ln(arguments[0]);
                    let log = self.tape.call(Kernel::Abs, &[log]);
                    (self.tape.mul(log, error), zero)
                }
                (Kernel::NormalCdf | Kernel::Erfc, ..) => {
                    let (hazard, speed) = (
                        self.tape.offset(size, 0.8),
                        1 + u8::from(kernel == Kernel::Erfc),
                    );
                    let hazard = self.tape.scaled(speed.into(), hazard);
                    (self.tape.mul(hazard, error), zero)
                }
                (.., Gain::Exponent) => (error, zero),
                (.., Gain::Logarithm) => (zero, all),
                _ => {
                    let call = Call {
                        id,
                        kernel,
                        arguments,
                        by,
                    };
                    let derivative = entry.majorant.unwrap_or(entry.derivative)(self.tape, call);
                    let size = self.tape.call(Kernel::Abs, &[derivative]);
                    (zero, self.tape.mul(error, size))
                }
            };
            whole.relative = self.tape.add(whole.relative, relative);
            whole.absolute = self.tape.add(whole.absolute, absolute);
        }
        whole
    }

    /// The least magnitude among the steps of `id` that may be what an overflow has left, or that may underflow and
    /// then be magnified, as `id` itself may be if it `is_magnified`. A choice has that of the side that is taken.
    fn least(&mut self, id: Id, is_magnified: bool) -> Id {
        use Kernel::*;
        let (mut open, mut seen) = (vec![(id, is_magnified)], FxHashSet::default());
        let mut sizes = Vec::new();
        while let Some((id, is_magnified)) = open.pop() {
            if self.given.contains(&id) || !seen.insert((id, is_magnified)) {
                continue;
            }
            let op = self.tape.op(id).clone();
            // Whether its size counts, and whether it may magnify its operands.
            let (counts, magnifies) = match op {
                Op::Select([a, b, x, y]) => {
                    let [x, y] = [x, y].map(|side| self.least(side, is_magnified));
                    sizes.push(self.tape.select(a, b, x, y));
                    continue;
                }
                Op::Div(_, b) => (is_magnified || !self.given.contains(&b), true),
                Op::Mul(..) | Op::Call(Product0, _) => (is_magnified, true),
                Op::Call(Exp | Exprel | ExpDivided2 | ExpDivided | NormalCdf | Erfc, _) => {
                    (is_magnified, false)
                }
                // These are tiny only if they are exact, or if their argument is tiny.
                Op::Call(Ln | Sqrt, _) => (false, true),
                Op::Call(Ln1p | ExpM1 | Abs | Min | Max, _) => (false, is_magnified),
                Op::Call(..) => (true, true),
                _ => (false, is_magnified),
            };
            sizes.extend(counts.then(|| self.size(id)));
            op.for_each_operand(|operand, _| open.push((operand, magnifies)));
        }
        sizes.retain(|&size| !self.tape.is(size, 1.0));
        sizes.sort_by_key(|&size| (!self.tape.is_fixed(size), size));
        sizes.dedup();
        // A choice is the quicker for one number, and the kernel for arrays. Neither lets a NaN hide a 0.
        let least = sizes
            .into_iter()
            .reduce(|least, size| match self.tape.is_fixed(size) {
                true => self.tape.sorted(size, least).0,
                false => self.tape.call(Min, &[least, size]),
            });
        least.unwrap_or(self.tape.one())
    }
}
