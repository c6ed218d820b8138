//! The vector kernels, the same on every processor. Lanes with rare arguments (infinite, NaN, near
//! overflow) are handed to the scalar kernels, so the edges are decided in one place.

use core::f64::consts::{LOG2_E, SQRT_2};

use super::Vector;
use crate::kernel::{self, EXPREL, LN2_HIGH, LN2_LOW, SCALED_ERFC_SERIES};

/// Below this, `exp` is 0.
const UNDERFLOW: f64 = -746.0;

/// Above this, `exp` is infinite.
const OVERFLOW: f64 = 710.0;

/// `fast` in the lanes where `size < limit`, and `scalar` of the arguments in the others.
#[inline(always)]
fn mend<V: Vector, const K: usize>(
    fast: V,
    size: V,
    limit: f64,
    arguments: [V; K],
    scalar: impl FnMut([f64; K]) -> f64,
) -> V {
    let limit = V::splat(limit);
    match V::all_less(size, limit) {
        true => fast,
        false => V::select_less(size, limit, fast, V::map(arguments, scalar)),
    }
}

/// `x`, or `floor` if it is less. NaN stays.
#[inline(always)]
fn at_least<V: Vector>(x: V, floor: f64) -> V {
    x.at_least(V::splat(floor))
}

#[inline(always)]
pub(super) fn min<V: Vector>(a: V, b: V) -> V {
    V::select_equal(a, a, V::select_less(a, b, a, b), a)
}

#[inline(always)]
pub(super) fn max<V: Vector>(a: V, b: V) -> V {
    V::select_equal(a, a, V::select_less(b, a, a, b), a)
}

#[inline(always)]
pub(super) fn product0<V: Vector>(a: V, b: V) -> V {
    let zero = V::splat(0.0);
    let product = if V::IS_RICH {
        a * b
    } else {
        a.mul_add(b, zero)
    };
    if !V::IS_RICH && V::all_less(product, V::splat(f64::INFINITY)) {
        return product;
    }
    V::select_equal(a, zero, zero, V::select_equal(b, zero, zero, product))
}

/// `2^(j/16)`, rounded, and the relative amount that the rounding took.
#[allow(clippy::approx_constant)]
const SIXTEENTHS: [[f64; 16]; 2] = [
    [
        1.0,
        1.0442737824274138,
        1.0905077326652577,
        1.1387886347566916,
        1.189207115002721,
        1.241857812073484,
        1.2968395546510096,
        1.3542555469368927,
        1.4142135623730951,
        1.4768261459394993,
        1.5422108254079407,
        1.6104903319492543,
        1.681792830507429,
        1.7562521603732995,
        1.8340080864093424,
        1.9152065613971474,
    ],
    [
        0.0,
        8.189317638195515e-17,
        -2.7939114859515733e-17,
        7.826573258636076e-17,
        3.3484623336251524e-17,
        3.750854201303127e-17,
        1.9572585293112036e-17,
        5.68648095791174e-17,
        -6.835808657661922e-17,
        -2.3591094770850053e-17,
        5.1548301170786783e-17,
        1.5341410053603723e-17,
        4.875160526227062e-17,
        1.685487290628973e-17,
        1.790126907604513e-17,
        -5.545065618639427e-17,
    ],
];

/// `1.5 * 2^48`: added to a number, it leaves that number's sixteenths in the low bits.
const ROUNDER: f64 = 422212465065984.0;

/// `(exprel(x) - 1)/x` for `|x| <= ln(2)/2`, from a Chebyshev fit. It leaves 4e-17 in `exprel`.
const NEAR_ZERO: [f64; 10] = [
    0.5000000000000001,
    0.16666666666666669,
    0.04166666666662416,
    0.008333333333330063,
    0.0013888888917199863,
    0.00019841269863042963,
    2.4801521317484083e-05,
    2.7557268476553695e-06,
    2.7620078203806394e-07,
    2.5100377619606372e-08,
];

#[inline(always)]
fn exprel_near_zero<V: Vector>(x: V) -> V {
    // Powers in groups: several short chains of dependent steps for one long one.
    let mut lines = [x; 5];
    for (k, line) in lines.iter_mut().enumerate() {
        *line = x.mul_add(V::splat(NEAR_ZERO[2 * k + 1]), V::splat(NEAR_ZERO[2 * k]));
    }
    let square = x * x;
    let (low, middle) = (
        lines[1].mul_add(square, lines[0]),
        lines[3].mul_add(square, lines[2]),
    );
    let fourth = square * square;
    let tail = lines[4].mul_add(fourth, middle).mul_add(fourth, low);
    tail.mul_add(x, V::splat(1.0))
}

/// `e^x = 2^floor(twos) * root * (1 + excess)`, with `x = twos*ln(2) + rest`, and `exprel(rest)`.
///
/// Where a table can be looked up in registers, `twos` comes in sixteenths, which halves the
/// polynomial. Elsewhere it is whole, and `root` is 1.
#[derive(Clone, Copy)]
struct Reduced<V> {
    twos: V,
    root: V,
    excess: V,
    exprel: V,
}

impl<V: Vector> Reduced<V> {
    /// Of `x + extra`, for `x < 1000` and an `extra` that is far smaller.
    #[inline(always)]
    fn new(x: V, extra: Option<V>) -> Self {
        let (x, one) = (at_least(x, UNDERFLOW), V::splat(1.0));
        let place = x.mul_add(V::splat(LOG2_E), V::splat(ROUNDER));
        let table = (place.look_up(&SIXTEENTHS[0]), place.look_up(&SIXTEENTHS[1]));
        let twos = match table {
            (Some(_), _) => place - V::splat(ROUNDER),
            (None, _) => {
                x.mul_add(V::splat(LOG2_E), V::splat(16.0 * ROUNDER)) - V::splat(16.0 * ROUNDER)
            }
        };
        let mut rest = twos.mul_add(V::splat(-LN2_LOW), twos.mul_add(V::splat(-LN2_HIGH), x));
        if let Some(extra) = extra {
            rest = rest + extra;
        }
        if let (Some(root), Some(lost)) = table {
            let square = rest * rest;
            let low = rest.mul_add(V::splat(EXPREL[2]), V::splat(EXPREL[1]));
            let middle = rest.mul_add(V::splat(EXPREL[4]), V::splat(EXPREL[3]));
            let high = rest.mul_add(V::splat(EXPREL[6]), V::splat(EXPREL[5]));
            let tail = high.mul_add(square, middle).mul_add(square, low);
            let (excess, exprel) = (tail.mul_add(square, rest + lost), tail.mul_add(rest, one));
            return Reduced {
                twos,
                root,
                excess,
                exprel,
            };
        }
        let exprel = exprel_near_zero(rest);
        Reduced {
            twos,
            root: one,
            excess: rest * exprel,
            exprel,
        }
    }

    #[inline(always)]
    fn exp(self) -> V {
        if !V::IS_RICH && V::all_less(self.twos.abs(), V::splat(1000.0)) {
            let scale = self.twos.two_to();
            return self.excess.mul_add(scale, scale);
        }
        self.root
            .mul_add(self.excess, self.root)
            .times_two_to(self.twos)
    }

    /// For `x < 700`.
    #[inline(always)]
    fn exp_m1(self) -> V {
        let scale = match V::IS_RICH {
            true => self.root.times_two_to(self.twos),
            false => at_least(self.twos, -1000.0).two_to(),
        };
        self.excess.mul_add(scale, scale - V::splat(1.0))
    }

    /// For `x < 700`.
    #[inline(always)]
    fn exprel(self, x: V) -> V {
        V::select_equal(self.twos, V::splat(0.0), self.exprel, self.exp_m1() / x)
    }
}

#[inline(always)]
pub(super) fn exp<V: Vector>(x: V) -> V {
    Reduced::new(x.at_most(V::splat(OVERFLOW)), None).exp()
}

#[inline(always)]
pub(super) fn exp_m1<V: Vector>(x: V) -> V {
    let fast = Reduced::new(x, None).exp_m1();
    mend(fast, x, 700.0, [x], |[x]| kernel::exp_m1(x))
}

#[inline(always)]
pub(super) fn exprel<V: Vector>(x: V) -> V {
    if !V::IS_RICH && V::all_less(x.abs(), V::splat(0.34)) {
        return exprel_near_zero(x);
    }
    let fast = Reduced::new(x, None).exprel(x);
    mend(fast, x, 700.0, [x], |[x]| kernel::exprel(x))
}

/// The divided difference of `exprel` at two places from -1 to 0. Its even and odd powers make two
/// short chains of steps, each Horner's rule for a divided difference at the squares.
#[inline(always)]
fn exprel_divided<V: Vector>(a: V, b: V) -> V {
    let squares = [a * a, b * b];
    let mut values = [V::splat(EXPREL[18]), V::splat(EXPREL[17])];
    let mut differences = values;
    for k in (1..9).rev() {
        values[0] = values[0].mul_add(squares[0], V::splat(EXPREL[2 * k]));
        differences[0] = differences[0].mul_add(squares[1], values[0]);
        values[1] = values[1].mul_add(squares[0], V::splat(EXPREL[2 * k - 1]));
        if k > 1 {
            differences[1] = differences[1].mul_add(squares[1], values[1]);
        }
    }
    b.mul_add(differences[1], differences[0])
        .mul_add(a + b, values[1])
}

#[inline(always)]
pub(super) fn exp_divided2<V: Vector>(a: V, b: V) -> V {
    let (zero, edge) = (V::splat(0.0), V::splat(-1.0));
    let (lesser, greater) = (V::select_less(a, b, a, b), V::select_less(a, b, b, a));
    let top = at_least(greater, 0.0);
    let low = V::select_less(lesser, zero, lesser, zero) - top;
    let middle = V::select_less(greater, zero, greater, at_least(lesser, 0.0) - top);
    let close = edge.count_less(low);
    let mut result = zero;
    if close > 0 {
        result = exprel_divided(low, middle);
    }
    if close < V::LANES {
        let (near, gap) = (Reduced::new(middle, None), low - middle);
        let lower = Reduced::new(gap, None).exprel(gap);
        let apart = near.exp().mul_add(lower, -near.exprel(middle)) / low;
        result = V::select_less(edge, low, result, apart);
    }
    if zero.count_less(top) > 0 {
        result = result * top.exp();
    }
    // The product with 0 is NaN just where an argument is not finite.
    let size = (a + b).mul_add(zero, top);
    mend(result, size, 700.0, [a, b], |[a, b]| {
        kernel::exp_divided2(a, b)
    })
}

/// `ln(x)` as a sum of two floats, good to 1e-18, and a size that is below 1 where `x` is positive,
/// normal and not near overflow. Elsewhere the logarithm is not valid.
#[inline(always)]
fn ln_parts<V: Vector>(x: V) -> (V, V, V) {
    let (one, two) = (V::splat(1.0), V::splat(2.0));
    let twos = (x * V::splat(SQRT_2)).exponent();
    let excess = x.times_two_to(-twos) - one;
    // ln(1 + excess) = 2*atanh(s), where s = excess/(2 + excess) and |s| < 0.172.
    let inverse = one / (two + excess);
    let s = excess * inverse;
    let s_lost = (-s).mul_add(excess, s.mul_add(-two, excess)) * inverse;
    let square = s * s;
    let mut series = V::splat(2.0 / 23.0);
    for k in (1..11).rev() {
        series = series.mul_add(square, V::splat(2.0 / (2 * k + 1) as f64));
    }
    let whole = twos * V::splat(LN2_HIGH);
    let sum = s.mul_add(two, whole);
    let small = s_lost.mul_add(square.mul_add(two, two), s.mul_add(two, whole - sum));
    let small = (s * square).mul_add(series, twos.mul_add(V::splat(LN2_LOW), small));
    let high = sum + small;
    let size = V::select_less(
        V::splat(f64::MIN_POSITIVE),
        x,
        V::select_less(x, V::splat(1e308), V::splat(0.0), one),
        one,
    );
    (high, small - (high - sum), size)
}

#[inline(always)]
pub(super) fn ln<V: Vector>(x: V) -> V {
    let (fast, _, size) = ln_parts(x);
    mend(fast, size, 1.0, [x], |[x]| kernel::ln(x))
}

#[inline(always)]
pub(super) fn ln_1p<V: Vector>(x: V) -> V {
    let one = V::splat(1.0);
    let sum = one + x;
    let (high, low, size) = ln_parts(sum);
    let fast = high + (low + (x - (sum - one)) / sum);
    mend(fast, size, 1.0, [x], |[x]| kernel::ln_1p(x))
}

#[inline(always)]
pub(super) fn pow<V: Vector>(x: V, y: V) -> V {
    let (high, low, size) = ln_parts(x);
    let exponent = y * high;
    let lost = y.mul_add(low, y.mul_add(high, -exponent));
    let fast = Reduced::new(exponent.at_most(V::splat(OVERFLOW)), Some(lost)).exp();
    // A larger power would magnify the logarithm's error past the last digit.
    let size = V::select_less(y.abs(), V::splat(128.0), size, V::splat(1.0));
    mend(fast, size, 1.0, [x, y], |[x, y]| kernel::pow(x, y))
}

/// `exp(x^2)*erfc(x)` for `x >= 0`, by the series of the scalar kernel.
#[inline(always)]
fn scaled_erfc<V: Vector>(x: V) -> V {
    let y = (x - V::splat(3.75)) / (x + V::splat(3.75));
    let (square, mut sums) = (y * y, [V::splat(0.0); 2]);
    for pair in SCALED_ERFC_SERIES.chunks_exact(2).rev() {
        sums[0] = sums[0].mul_add(square, V::splat(pair[0]));
        sums[1] = sums[1].mul_add(square, V::splat(pair[1]));
    }
    sums[1].mul_add(y, sums[0]) / x.mul_add(V::splat(2.0), V::splat(1.0))
}

#[inline(always)]
pub(super) fn erfc_scaled<V: Vector>(x: V) -> V {
    let size = V::select_less(x, V::splat(0.0), V::splat(1e9), x);
    mend(scaled_erfc(x), size, 1e9, [x], |[x]| kernel::erfc_scaled(x))
}

/// `erfc(x*sqrt(share))`
#[inline(always)]
fn normal_tail<V: Vector>(x: V, share: f64) -> V {
    let (one, two) = (V::splat(1.0), V::splat(2.0));
    let size = x.abs().at_most(V::splat(41.0));
    let scaled = scaled_erfc(size * V::splat(kernel::sqrt(share)));
    let (square, minus) = (size * size, V::splat(-share));
    let lost = size.mul_add(size, -square);
    let tail = scaled * minus.mul_add(lost, one) * exp(minus * square);
    let zero = V::splat(0.0);
    V::select_equal(x, zero, one, V::select_less(x, zero, two - tail, tail))
}

#[inline(always)]
pub(super) fn erfc<V: Vector>(x: V) -> V {
    normal_tail(x, 1.0)
}

#[inline(always)]
pub(super) fn normal_cdf<V: Vector>(x: V) -> V {
    V::splat(0.5) * normal_tail(-x, 0.5)
}
