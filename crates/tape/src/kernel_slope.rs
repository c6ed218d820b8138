//! The derivative of each kernel, in terms of kernels.

use crate::slope::Slopes;
use crate::{Fold, Id, Kernel, Loop, Op, Tape};

impl Slopes<'_> {
    /// The derivative of `id`, which calls `kernel`.
    pub(crate) fn of_kernel(&mut self, id: Id, kernel: Kernel, arguments: &[Id]) -> Id {
        match (kernel, arguments) {
            (Kernel::Product0, &[a, b]) => {
                let (of_a, of_b) = (self.of(a), self.of(b));
                let (first, second) = (self.tape.mul0(of_a, b), self.tape.mul0(a, of_b));
                self.tape.add(first, second)
            }
            (Kernel::Min | Kernel::Max, &[a, b]) => {
                let (x, y) = (self.of(a), self.of(b));
                let (a, b) = if kernel == Kernel::Min {
                    (a, b)
                } else {
                    (b, a)
                };
                self.tape.select(a, b, x, y)
            }
            // The last argument is 1 minus the one before.
            (Kernel::BetaI | Kernel::BetaDensity, _) => self.by_each(id, kernel, arguments, 3),
            _ => self.by_each(id, kernel, arguments, arguments.len()),
        }
    }

    fn by_each(&mut self, id: Id, kernel: Kernel, arguments: &[Id], count: usize) -> Id {
        let term =
            |i: usize| self.chain(arguments[i], |tape| tape.partial(id, kernel, arguments, i));
        let terms: Vec<Id> = (0..count).map(term).collect();
        self.tape.sum(&terms)
    }
}

impl Tape {
    /// The derivative of the call `id` by its argument at `position`.
    pub(crate) fn partial(
        &mut self,
        id: Id,
        kernel: Kernel,
        arguments: &[Id],
        position: usize,
    ) -> Id {
        let (zero, one) = (self.zero(), self.one());
        match (kernel, arguments, position) {
            (Kernel::Exp, ..) => id,
            (Kernel::ExpM1, &[x], _) => self.exp(x),
            (Kernel::Ln, &[x], _) => self.div(one, x),
            (Kernel::Ln1p, &[x], _) => self.inverse_of_next(x),
            (Kernel::Sqrt, ..) => {
                let half = self.constant(0.5);
                self.div(half, id)
            }
            (Kernel::Abs, &[x], _) => {
                let down = self.neg(one);
                self.select(x, zero, down, one)
            }
            (Kernel::Pow, &[x, y], 0) => {
                let lower = self.offset(y, -1.0);
                let power = self.call(Kernel::Pow, &[x, lower]);
                self.mul0(y, power)
            }
            (Kernel::Pow, &[x, _], _) => {
                let log = self.ln(x);
                self.mul0(id, log)
            }
            (Kernel::Exprel | Kernel::ExpDivided2, ..) => {
                self.divided_from_zero(&[arguments, &[arguments[position]]].concat())
            }
            (Kernel::ExpDivided, ..) => {
                self.call(kernel, &[arguments, &[arguments[position]]].concat())
            }
            (Kernel::LnRemainder, &[x, order], 0) => {
                let sign = if self.value(order).is_some_and(|k| k % 2.0 == 0.0) {
                    1.0
                } else {
                    -1.0
                };
                let (inverse, next) = (self.inverse_of_next(x), self.offset(order, 1.0));
                let next = self.call(kernel, &[x, next]);
                let (first, second) = (self.scaled(sign, inverse), self.mul(order, next));
                self.sub(first, second)
            }
            (Kernel::Gamma, &[x], _) => {
                let psi = self.psi(x);
                self.mul(id, psi)
            }
            (Kernel::LnGamma, &[x], _) => self.psi(x),
            (Kernel::Polygamma, &[order, x], 1) => {
                let next = self.offset(order, 1.0);
                self.call(kernel, &[next, x])
            }
            (Kernel::Binomial, &[n, k], _) => {
                let rest = self.sub(n, k);
                let pair = if position == 0 { [n, rest] } else { [rest, k] };
                let [a, b] = pair.map(|x| {
                    let next = self.offset(x, 1.0);
                    self.psi(next)
                });
                let relative = self.sub(a, b);
                self.mul(id, relative)
            }
            (
                Kernel::GammaP | Kernel::GammaQ | Kernel::GammaDensity | Kernel::GammaHazard,
                &[a, x],
                _,
            ) => match position {
                0 => self.gamma_by_shape(id, kernel, a, x),
                _ => self.gamma_by_place(id, kernel, a, x),
            },
            (Kernel::BetaI, _, 2) => self.call(Kernel::BetaDensity, arguments),
            (Kernel::BetaI, &[a, b, x, y], _) => self.beta_by_shape([a, b, x, y], position),
            (Kernel::BetaDensity, &[a, b, x, y], 2) => {
                let (rising, falling) = (
                    self.beta_rise([a, b, x, y], id),
                    self.beta_rise([b, a, y, x], id),
                );
                self.sub(rising, falling)
            }
            (Kernel::BetaDensity, &[a, b, x, y], _) => {
                let relative = self.beta_score([a, b, x, y], position);
                self.mul0(id, relative)
            }
            _ => zero,
        }
    }

    fn inverse_of_next(&mut self, x: Id) -> Id {
        let (one, next) = (self.one(), self.offset(x, 1.0));
        self.div(one, next)
    }

    fn psi(&mut self, x: Id) -> Id {
        let zero = self.zero();
        self.call(Kernel::Polygamma, &[zero, x])
    }

    fn gamma_by_place(&mut self, id: Id, kernel: Kernel, a: Id, x: Id) -> Id {
        let density = self.call(Kernel::GammaDensity, &[a, x]);
        let (lower, one) = (self.offset(a, -1.0), self.one());
        let inverse = self.div(one, x);
        let rise = self.mul0(lower, inverse);
        let relative = self.offset(rise, -1.0);
        // Above a shape of 1 the density may be 0 where its relative slope is infinite.
        let (direct, previous) = (
            self.mul(density, relative),
            self.call(Kernel::GammaDensity, &[lower, x]),
        );
        let by_previous = self.sub(previous, density);
        let of_density = self.select(one, a, by_previous, direct);
        match kernel {
            Kernel::GammaP => density,
            Kernel::GammaQ => self.neg(density),
            Kernel::GammaDensity => of_density,
            _ => {
                let tail = self.call(Kernel::GammaQ, &[a, x]);
                let (square, rest) = (self.mul(id, id), self.div(of_density, tail));
                let (early, sum) = (self.add(square, rest), self.add(id, relative));
                let late = self.mul(id, sum);
                self.select(x, one, early, late)
            }
        }
    }

    fn gamma_by_shape(&mut self, id: Id, kernel: Kernel, a: Id, x: Id) -> Id {
        let score = |tape: &mut Tape, x: Id| {
            let (log, psi) = (tape.ln(x), tape.psi(a));
            tape.sub(log, psi)
        };
        let own = score(self, x);
        if kernel == Kernel::GammaDensity {
            return self.mul0(id, own);
        }
        // The score has mean zero, so either tail gives the answer; the smaller one does not cancel.
        let level = self.level_above(&[a, x]);
        let running = self.push(Op::Running(level));
        let (density, weight) = (
            self.call(Kernel::GammaDensity, &[a, running]),
            score(self, running),
        );
        let (zero, infinity) = (self.zero(), self.constant(f64::INFINITY));
        let below = self.call(Kernel::GammaP, &[a, x]);
        let each = Loop {
            level,
            lower: self.below(below, 0.5, zero, x),
            upper: self.below(below, 0.5, x, infinity),
            body: self.mul0(density, weight),
        };
        let tail = self.fold(Fold::Integral, each);
        let other = self.neg(tail);
        let of_lower = self.below(below, 0.5, tail, other);
        match kernel {
            Kernel::GammaP => of_lower,
            Kernel::GammaQ => self.neg(of_lower),
            _ => {
                let upper = self.call(Kernel::GammaQ, &[a, x]);
                let ratio = self.div(of_lower, upper);
                let relative = self.add(own, ratio);
                self.mul0(id, relative)
            }
        }
    }

    /// The part of the beta density's slope that comes from the power of `x`.
    fn beta_rise(&mut self, [a, b, x, y]: [Id; 4], density: Id) -> Id {
        let (lower, one) = (self.offset(a, -1.0), self.one());
        let (count, previous) = (
            self.add(lower, b),
            self.call(Kernel::BetaDensity, &[lower, b, x, y]),
        );
        let (by_previous, ratio) = (self.mul(count, previous), self.div(density, x));
        let direct = self.mul0(lower, ratio);
        self.select(one, a, by_previous, direct)
    }

    /// The relative derivative of the beta density by the shape at `position`.
    fn beta_score(&mut self, [a, b, x, y]: [Id; 4], position: usize) -> Id {
        let (shape, place) = if position == 0 { (a, x) } else { (b, y) };
        let both = self.add(a, b);
        let (log, of_both, of_shape) = (self.ln(place), self.psi(both), self.psi(shape));
        let gap = self.sub(of_both, of_shape);
        self.add(log, gap)
    }

    fn beta_by_shape(&mut self, [a, b, x, y]: [Id; 4], position: usize) -> Id {
        let level = self.level_above(&[a, b, x, y]);
        let running = self.push(Op::Running(level));
        let (rest, lower) = (self.complement(running), self.zero());
        let (left, right) = (self.mul(x, b), self.mul(y, a));
        // Only the tail that lies beyond the mean is integrated; the other gets an empty range.
        let ends = [
            self.select(left, right, x, lower),
            self.select(left, right, lower, y),
        ];
        let [below, above] = [([a, b], position, ends[0]), ([b, a], 1 - position, ends[1])].map(
            |([a, b], position, upper)| {
                let arguments = [a, b, running, rest];
                let (density, score) = (
                    self.call(Kernel::BetaDensity, &arguments),
                    self.beta_score(arguments, position),
                );
                let body = self.mul0(density, score);
                self.fold(
                    Fold::Integral,
                    Loop {
                        level,
                        lower,
                        upper,
                        body,
                    },
                )
            },
        );
        self.sub(below, above)
    }
}
