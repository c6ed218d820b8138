//! The partial derivatives of kernels in terms of kernels, for the entries of their table.

use super::Call;
use crate::{Id, Integrand, Kernel, Loop, Op, Tape};

pub(super) fn sqrt(tape: &mut Tape, call: Call<'_>) -> Id {
    let half = tape.constant(0.5);
    tape.div(half, call.id)
}

pub(super) fn abs(tape: &mut Tape, call: Call<'_>) -> Id {
    let (down, up) = (tape.constant(-1.0), tape.one());
    tape.below(call.arguments[0], 0.0, down, up)
}

/// `height*exp(-share*x^2)`
pub(super) fn bell(tape: &mut Tape, call: Call<'_>, height: f64, share: f64) -> Id {
    let (height, share) = (tape.constant(height), tape.constant(-share));
    let square = tape.mul(call.arguments[0], call.arguments[0]);
    let exponent = tape.mul(share, square);
    let fall = tape.exp(exponent);
    tape.mul(height, fall)
}

pub(super) fn erfc_scaled(tape: &mut Tape, call: Call<'_>) -> Id {
    let product = tape.mul(call.arguments[0], call.id);
    let twice = tape.scaled(2.0, product);
    tape.offset(twice, -std::f64::consts::FRAC_2_SQRT_PI)
}

/// From 0 on, the relative derivative is at most `1/(x + 0.5)`.
pub(super) fn erfc_scaled_majorant(tape: &mut Tape, call: Call<'_>) -> Id {
    let (x, exact) = (call.arguments[0], erfc_scaled(tape, call));
    let place = tape.offset(x, 0.5);
    let bound = tape.div(call.id, place);
    tape.below(x, 0.0, exact, bound)
}

/// The normal density is at most the lesser tail times `|x| + 0.8`, which takes no exponential.
pub(super) fn normal_majorant(tape: &mut Tape, call: Call<'_>) -> Id {
    let (rest, size) = (
        tape.complement(call.id),
        tape.call(Kernel::Abs, call.arguments),
    );
    let (tail, hazard) = (tape.sorted(call.id, rest).0, tape.offset(size, 0.8));
    tape.mul(tail, hazard)
}

/// By `x`, it is another part of such a series. Its other arguments are counts, or have a rule.
pub(super) fn binomial_series(tape: &mut Tape, call: Call<'_>) -> Id {
    let (&[first, step, from, to, x], 4) = (call.arguments, call.by) else {
        return tape.constant(f64::NAN);
    };
    let ([from, to], zero) = ([from, to].map(|end| tape.offset(end, -1.0)), tape.zero());
    let (next, from) = (tape.add(first, step), tape.select(from, zero, zero, from));
    let rest = tape.call(call.kernel, &[next, step, from, to, x]);
    tape.mul(first, rest)
}

/// For `min` and `max`: 1 for the argument that is taken.
pub(super) fn choice(tape: &mut Tape, call: Call<'_>) -> Id {
    let ([a, b], zero, one) = (call.comparison(), tape.zero(), tape.one());
    match call.by {
        0 => tape.select(a, b, one, zero),
        _ => tape.select(a, b, zero, one),
    }
}

pub(super) fn pow(tape: &mut Tape, call: Call<'_>) -> Id {
    let (x, y) = (call.arguments[0], call.arguments[1]);
    if call.by == 1 {
        let log = tape.ln(x);
        return tape.mul0(call.id, log);
    }
    let lower = tape.offset(y, -1.0);
    let power = tape.call(Kernel::Pow, &[x, lower]);
    tape.mul0(y, power)
}

/// The same with no second power, but 0 where the base is.
pub(super) fn pow_by_ratio(tape: &mut Tape, call: Call<'_>) -> Id {
    if call.by == 1 {
        return pow(tape, call);
    }
    let relative = tape.div(call.arguments[1], call.arguments[0]);
    tape.mul0(call.id, relative)
}

pub(super) fn ln_remainder(tape: &mut Tape, call: Call<'_>) -> Id {
    let (&[x, order], 0) = (call.arguments, call.by) else {
        return tape.zero();
    };
    let is_even = tape.value(order).is_some_and(|k| k % 2.0 == 0.0);
    let (inverse, next) = (tape.inverse_of_next(x), tape.offset(order, 1.0));
    let next = tape.call(call.kernel, &[x, next]);
    let first = if is_even { inverse } else { tape.neg(inverse) };
    let second = tape.mul(order, next);
    tape.sub(first, second)
}

pub(super) fn polygamma(tape: &mut Tape, call: Call<'_>) -> Id {
    let (&[order, x], 1) = (call.arguments, call.by) else {
        return tape.zero();
    };
    let next = tape.offset(order, 1.0);
    tape.call(call.kernel, &[next, x])
}

pub(super) fn binomial(tape: &mut Tape, call: Call<'_>) -> Id {
    let (n, k) = (call.arguments[0], call.arguments[1]);
    let rest = tape.sub(n, k);
    let pair = if call.by == 0 { [n, rest] } else { [rest, k] };
    let [a, b] = pair.map(|x| {
        let next = tape.offset(x, 1.0);
        tape.psi(next)
    });
    let relative = tape.sub(a, b);
    tape.mul(call.id, relative)
}

pub(super) fn gamma_law(tape: &mut Tape, call: Call<'_>) -> Id {
    let (a, x) = (call.arguments[0], call.arguments[1]);
    match call.by {
        0 => tape.gamma_by_shape(call.id, call.kernel, a, x),
        _ => tape.gamma_by_place(call.id, call.kernel, a, x),
    }
}

/// A bound on a derivative of the gamma law that takes no quadrature.
pub(super) fn gamma_law_majorant(tape: &mut Tape, call: Call<'_>) -> Id {
    let (Call { id, kernel, .. }, a, x) = (call, call.arguments[0], call.arguments[1]);
    let is_tail = matches!(kernel, Kernel::GammaP | Kernel::GammaQ);
    if call.by == 1 && kernel == Kernel::GammaQScaled {
        // The hazard is within `|a - 1|/x` of 1.
        let power = tape.offset(a, -1.0);
        let relative = tape.div(power, x);
        return tape.mul0(id, relative);
    }
    if call.by == 1 {
        // In the middle of a normal law the derivative is infinite, but the value is exact.
        let (derivative, zero) = (gamma_law(tape, call), tape.zero());
        return match is_tail && tape.is(a, 0.5) {
            true => tape.select(zero, x, derivative, zero),
            false => derivative,
        };
    }
    // Over the lesser tail, the score `ln(u) - psi(a)` has a mean that is within two standard
    // deviations of its value at `x`.
    let (mut ratio, one) = (tape.div(x, a), tape.one());
    if kernel == Kernel::GammaQScaled {
        ratio = tape.call(Kernel::Max, &[ratio, one]);
    }
    let (log, inverse) = (tape.ln(ratio), tape.inverse(a));
    let root = tape.call(Kernel::Sqrt, &[inverse]);
    let parts = [
        tape.call(Kernel::Abs, &[log]),
        tape.scaled(3.0, inverse),
        tape.scaled(2.0, root),
    ];
    let (relative, rest) = (tape.sum(&parts), tape.complement(id));
    let size = if is_tail {
        tape.call(Kernel::Min, &[id, rest])
    } else {
        id
    };
    tape.mul0(size, relative)
}

/// The last argument of a beta function is 1 minus the one before, which answers for both.
pub(super) fn beta_i(tape: &mut Tape, call: Call<'_>) -> Id {
    match (call.arguments, call.by) {
        (&[a, b, x, y], 0 | 1) => tape.beta_by_shape([a, b, x, y], call.by),
        (_, 2) => tape.call(Kernel::BetaDensity, call.arguments),
        _ => tape.zero(),
    }
}

pub(super) fn beta_density(tape: &mut Tape, call: Call<'_>) -> Id {
    match (call.arguments, call.by) {
        (&[a, b, x, y], 0 | 1) => {
            let relative = tape.beta_score([a, b, x, y], call.by);
            tape.mul0(call.id, relative)
        }
        (&[a, b, x, y], 2) => {
            let rising = tape.beta_rise([a, b, x, y], call.id);
            let falling = tape.beta_rise([b, a, y, x], call.id);
            tape.sub(rising, falling)
        }
        _ => tape.zero(),
    }
}

impl Call<'_> {
    /// For `min` and `max`, the two steps of which the first is the lesser where the first argument is taken.
    pub(crate) fn comparison(self) -> [Id; 2] {
        match self.kernel {
            Kernel::Min => [self.arguments[0], self.arguments[1]],
            _ => [self.arguments[1], self.arguments[0]],
        }
    }
}

impl Tape {
    /// The derivative of the call `id` by its argument at `position`.
    pub fn partial(&mut self, id: Id, kernel: Kernel, arguments: &[Id], position: usize) -> Id {
        (kernel.entry().derivative)(
            self,
            Call {
                id,
                kernel,
                arguments,
                by: position,
            },
        )
    }

    pub(super) fn inverse(&mut self, x: Id) -> Id {
        let one = self.one();
        self.div(one, x)
    }

    pub(super) fn inverse_of_next(&mut self, x: Id) -> Id {
        let next = self.offset(x, 1.0);
        self.inverse(next)
    }

    pub(super) fn psi(&mut self, x: Id) -> Id {
        let zero = self.zero();
        self.call(Kernel::Polygamma, &[zero, x])
    }

    fn gamma_by_place(&mut self, id: Id, kernel: Kernel, a: Id, x: Id) -> Id {
        if kernel == Kernel::GammaQScaled {
            let hazard = self.call(Kernel::GammaHazard, &[a, x]);
            let relative = self.complement(hazard);
            return self.mul(id, relative);
        }
        let density = self.call(Kernel::GammaDensity, &[a, x]);
        let (lower, one) = (self.offset(a, -1.0), self.one());
        let inverse = self.div(one, x);
        let rise = self.mul0(lower, inverse);
        let relative = self.offset(rise, -1.0);
        // Above a shape of 1 the density may be 0 where its relative derivative is infinite.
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
        let (log, psi) = (self.ln(x), self.psi(a));
        let score = self.sub(log, psi);
        if kernel == Kernel::GammaDensity {
            return self.mul0(id, score);
        }
        // The score has mean zero, so either tail gives the answer; the smaller one does not cancel.
        // With `x*exp(w)` for the place, and over the density at `x`, nothing in it underflows.
        let (zero, one, down) = (self.zero(), self.one(), self.constant(-1.0));
        let below = self.call(Kernel::GammaP, &[a, x]);
        let (level, way) = (self.level_above(&[a, x]), self.below(below, 0.5, down, one));
        let running = self.push(Op::Running(level));
        let w = self.mul(way, running);
        let growth = self.call(Kernel::ExpM1, &[w]);
        let (rise, fall) = (self.mul(a, w), self.mul0(x, growth));
        let exponent = self.sub(rise, fall);
        // In the upper tail, the score at `x` drops out of the hazard's derivative.
        let start = match kernel {
            Kernel::GammaHazard => self.below(below, 0.5, score, zero),
            _ => score,
        };
        let (weight, there) = (self.exp(exponent), self.add(start, w));
        let each = Loop {
            level,
            lower: zero,
            upper: self.constant(f64::INFINITY),
            body: self.mul0(weight, there),
        };
        let front = match kernel {
            Kernel::GammaHazard | Kernel::GammaQScaled => self.call(Kernel::GammaHazard, &[a, x]),
            _ => self.call(Kernel::GammaDensity, &[a, x]),
        };
        let (front, tail) = (
            self.mul0(x, front),
            self.integral(each, Integrand::Any, &[]),
        );
        let tail = self.mul0(front, tail);
        let of_upper = self.mul(way, tail);
        match kernel {
            Kernel::GammaP => self.neg(of_upper),
            Kernel::GammaQScaled => self.mul(id, of_upper),
            Kernel::GammaHazard => {
                let relative = self.sub(start, of_upper);
                self.mul0(id, relative)
            }
            _ => of_upper,
        }
    }

    /// The part of the beta density's derivative that comes from the power of `x`.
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

    /// As for the gamma law, over the tail that does not hold the mean, with `x*exp(-s)` for the place.
    fn beta_by_shape(&mut self, arguments @ [a, b, x, y]: [Id; 4], position: usize) -> Id {
        let (level, zero, one) = (self.level_above(&arguments), self.zero(), self.one());
        let (left, right, down) = (self.mul(x, b), self.mul(y, a), self.neg(one));
        let is_near = if position == 0 {
            (one, zero)
        } else {
            (zero, one)
        };
        let [near_shape, far_shape, near, far, way, is_near] =
            [(a, b), (b, a), (x, y), (y, x), (one, down), is_near]
                .map(|(lower, upper)| self.select(left, right, lower, upper));
        let running = self.push(Op::Running(level));
        let near_log = self.neg(running);
        let (odds, gone) = (self.div(near, far), self.one_minus_exp(near_log));
        let (gain, far_power) = (self.mul(odds, gone), self.offset(far_shape, -1.0));
        let far_log = self.call(Kernel::Ln1p, &[gain]);
        let exponents = [self.mul(near_shape, near_log), self.mul(far_power, far_log)];
        let (exponent, is_far) = (self.sum(&exponents), self.complement(is_near));
        let scores = [
            self.beta_score(arguments, position),
            self.mul(is_near, near_log),
            self.mul(is_far, far_log),
        ];
        let (weight, score) = (self.exp(exponent), self.sum(&scores));
        let each = Loop {
            level,
            lower: zero,
            upper: self.constant(f64::INFINITY),
            body: self.mul0(weight, score),
        };
        let (density, tail) = (
            self.call(Kernel::BetaDensity, &arguments),
            self.integral(each, Integrand::Any, &[]),
        );
        let front = self.mul0(near, density);
        let tail = self.mul0(front, tail);
        self.mul(way, tail)
    }
}
