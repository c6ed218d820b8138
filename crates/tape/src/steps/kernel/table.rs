//! The table of kernels. The tests hold each entry's error and range against mpmath.

use std::f64::consts::{FRAC_2_SQRT_PI, SQRT_2};

use relform_runtime::kernel;
use relform_runtime::lanes::slices;

use super::Vector::{Binary, Unary};
use super::{Entry, Error, Gain, Range, derivative, inherited};
use crate::number::Interval;

macro_rules! kernels {
    ($($variant:ident $name:literal $entry:expr,)*) => {
        /// A scalar kernel of the runtime. All arguments are floats on the tape; the last of
        /// `ln_remainder` and the first of `polygamma` are constant whole numbers, the last of the
        /// beta functions is 1 minus the one before, and `exp_divided` takes all of its arguments
        /// as one array.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Kernel {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Kernel {
            /// Every kernel.
            pub const ALL: &[Kernel] = &[$(Kernel::$variant,)*];

            /// Its name in the runtime's module `kernel`.
            pub fn name(self) -> &'static str {
                match self { $(Kernel::$variant => $name,)* }
            }

            pub(crate) fn entry(self) -> &'static Entry {
                match self { $(Kernel::$variant => &const { $entry },)* }
            }
        }
    };
}

const NONNEGATIVE: Interval = Interval::NONNEGATIVE;
const FROM_MINUS_ONE: Interval = Interval::new(-1.0, f64::INFINITY);

const fn roundings(result: f64) -> Error {
    Error {
        result,
        argument: None,
    }
}

const fn roundings_beside(result: f64, position: usize, moved: f64) -> Error {
    Error {
        result,
        argument: Some((position, moved)),
    }
}

/// For `ln_1p` and its remainders, which have a pole at -1.
fn gain_above_minus_one(arguments: &[Interval], _: usize) -> Gain {
    Gain::Bounded(1.0 / (1.0 + arguments[0].lower).clamp(0.0, 1.0))
}

/// What an entry has unless it says otherwise. With no rule, its range is all of its image, its
/// derivative is NaN, and no bound is proved through it.
const PLAIN: Entry = Entry {
    arity: Some(1),
    cost: 1,
    value: |_| f64::NAN,
    vector: None,
    error: roundings(0.0),
    domain: &[],
    image: Interval::REAL,
    range: Range::Rule(kernel::RULE_NONE),
    gain: |_, _| Gain::Unbounded,
    derivative: |tape, _| tape.constant(f64::NAN),
    majorant: None,
    inherited: None,
};

/// What the functions of the gamma law have in common.
const GAMMA_LAW: Entry = Entry {
    arity: Some(2),
    cost: 400,
    error: roundings_beside(32.0, 1, 4.0),
    domain: &[NONNEGATIVE; 2],
    image: NONNEGATIVE,
    range: Range::Monotone,
    gain: |_, _| Gain::Growing(3.0),
    derivative: derivative::gamma_law,
    majorant: Some(derivative::gamma_law_majorant),
    ..PLAIN
};

const NORMAL_LAW: Entry = Entry {
    gain: |_, _| Gain::Growing(3.0),
    cost: 80,
    error: roundings(12.0),
    range: Range::Rising,
    ..PLAIN
};

/// A divided difference of `exp` is an average of exponentials, so it rises with each node, and no
/// node moves it by more than its own size.
const DIVIDED: Entry = Entry {
    image: NONNEGATIVE,
    range: Range::Rising,
    derivative: |tape, call| {
        tape.divided_from_zero(&[call.arguments, &[call.arguments[call.by]]].concat())
    },
    gain: |_, _| Gain::Exponent,
    majorant: Some(|_, call| call.id),
    inherited: Some(|nodes, value, how| inherited::divided(0.0, nodes, value, how)),
    ..PLAIN
};

kernels! {
    Exp "exp" Entry {
        cost: 15,
        value: |a| kernel::exp(a[0]),
        vector: Some(Unary(slices::exp)),
        error: roundings(kernel::ELEMENTARY_ROUNDINGS),
        range: Range::Rule(kernel::RULE_EXP),
        gain: |_, _| Gain::Exponent,
        derivative: |_, call| call.id,
        inherited: Some(inherited::exp),
        ..PLAIN
    },
    ExpM1 "exp_m1" Entry {
        cost: 18,
        value: |a| kernel::exp_m1(a[0]),
        vector: Some(Unary(slices::exp_m1)),
        error: roundings(4.0),
        image: FROM_MINUS_ONE,
        range: Range::Rising,
        gain: |a, _| if a[0].upper <= 0.0 { Gain::Bounded(1.0) } else { Gain::Growing(2.0) },
        derivative: |tape, call| tape.exp(call.arguments[0]),
        majorant: Some(|tape, call| tape.offset(call.id, 1.0)),
        inherited: Some(inherited::exp_m1),
        ..PLAIN
    },
    Ln "ln" Entry {
        cost: 18,
        value: |a| kernel::ln(a[0]),
        vector: Some(Unary(slices::ln)),
        error: roundings(kernel::ELEMENTARY_ROUNDINGS),
        domain: &[NONNEGATIVE],
        range: Range::Rising,
        gain: |a, _| match Kernel::Ln.enclose(a).abs().lower {
            least @ 0.01.. => Gain::Bounded(1.0 / least),
            _ => Gain::Logarithm,
        },
        derivative: |tape, call| tape.inverse(call.arguments[0]),
        inherited: Some(|a, _, _| a[0].error / a[0].value.abs()),
        ..PLAIN
    },
    Ln1p "ln_1p" Entry {
        cost: 20,
        value: |a| kernel::ln_1p(a[0]),
        vector: Some(Unary(slices::ln_1p)),
        error: roundings(2.0),
        domain: &[FROM_MINUS_ONE],
        range: Range::Rising,
        gain: gain_above_minus_one,
        derivative: |tape, call| tape.inverse_of_next(call.arguments[0]),
        inherited: Some(|a, _, _| a[0].error / (1.0 + a[0].value)),
        ..PLAIN
    },
    Sqrt "sqrt" Entry {
        cost: 5,
        value: |a| kernel::sqrt(a[0]),
        vector: Some(Unary(slices::sqrt)),
        error: roundings(1.0),
        domain: &[NONNEGATIVE],
        range: Range::Rising,
        gain: |_, _| Gain::Bounded(0.5),
        derivative: derivative::sqrt,
        inherited: Some(|a, root, _| (0.5 * a[0].error / root).min(a[0].error.sqrt())),
        ..PLAIN
    },
    Pow "pow" Entry {
        arity: Some(2),
        cost: 45,
        value: |a| kernel::pow(a[0], a[1]),
        vector: Some(Binary(slices::pow)),
        error: roundings(kernel::ELEMENTARY_ROUNDINGS),
        range: Range::Rule(kernel::RULE_POW),
        gain: |a, position| match (position, a[1].magnitude()) {
            (0, most @ ..=16.0) => Gain::Bounded(most),
            (0, _) => Gain::Growing(1.0),
            _ => Gain::Exponent,
        },
        derivative: derivative::pow,
        majorant: Some(derivative::pow_by_ratio),
        inherited: Some(inherited::pow),
        ..PLAIN
    },
    Floor "floor" Entry {
        value: |a| kernel::floor(a[0]),
        range: Range::Sampled(kernel::RULE_STAIRS),
        derivative: |tape, _| tape.zero(),
        inherited: Some(|a, _, _| inherited::whole(kernel::floor, a[0])),
        ..PLAIN
    },
    Ceil "ceil" Entry {
        value: |a| kernel::ceil(a[0]),
        range: Range::Sampled(kernel::RULE_STAIRS),
        derivative: |tape, _| tape.zero(),
        inherited: Some(|a, _, _| inherited::whole(kernel::ceil, a[0])),
        ..PLAIN
    },
    Abs "abs" Entry {
        value: |a| kernel::abs(a[0]),
        range: Range::Rule(kernel::RULE_ABS),
        derivative: derivative::abs,
        inherited: Some(|a, _, _| a[0].error),
        ..PLAIN
    },
    Min "min" Entry {
        arity: Some(2),
        value: |a| kernel::min(a[0], a[1]),
        range: Range::Rising,
        derivative: derivative::choice,
        inherited: Some(inherited::choice),
        ..PLAIN
    },
    Max "max" Entry {
        arity: Some(2),
        value: |a| kernel::max(a[0], a[1]),
        range: Range::Rising,
        derivative: derivative::choice,
        inherited: Some(inherited::choice),
        ..PLAIN
    },
    Product0 "product0" Entry {
        arity: Some(2),
        cost: 2,
        value: |a| kernel::product0(a[0], a[1]),
        error: roundings(1.0),
        range: Range::Rule(kernel::RULE_PRODUCT),
        derivative: |_, call| call.arguments[1 - call.by],
        ..PLAIN
    },
    Exprel "exprel" Entry {
        cost: 20,
        value: |a| kernel::exprel(a[0]),
        vector: Some(Unary(slices::exprel)),
        error: roundings(5.0),
        ..DIVIDED
    },
    ExpDivided2 "exp_divided2" Entry {
        arity: Some(2),
        cost: 60,
        value: |a| kernel::exp_divided2(a[0], a[1]),
        vector: Some(Binary(slices::exp_divided2)),
        error: roundings(16.0),
        ..DIVIDED
    },
    ExpDivided "exp_divided" Entry {
        arity: None,
        cost: 300,
        value: |a| kernel::exp_divided(&mut a.to_vec()),
        error: roundings(48.0),
        derivative: |tape, call| {
            tape.call(call.kernel, &[call.arguments, &[call.arguments[call.by]]].concat())
        },
        inherited: Some(|nodes, value, how| inherited::divided(f64::MIN, nodes, value, how)),
        ..DIVIDED
    },
    LnRemainder "ln_remainder" Entry {
        arity: Some(2),
        cost: 80,
        value: |a| kernel::ln_remainder(a[0], a[1]),
        error: roundings(16.0),
        domain: &[FROM_MINUS_ONE],
        range: Range::Monotone,
        gain: gain_above_minus_one,
        derivative: derivative::ln_remainder,
        inherited: Some(inherited::ln_remainder),
        ..PLAIN
    },
    Gamma "gamma" Entry {
        cost: 100,
        value: |a| kernel::gamma(a[0]),
        error: roundings(kernel::GAMMA_ROUNDINGS),
        range: Range::Rule(kernel::RULE_GAMMA),
        gain: |a, _| if a[0].lower >= 0.0 { Gain::Growing(2.0) } else { Gain::Unbounded },
        derivative: |tape, call| {
            let psi = tape.psi(call.arguments[0]);
            tape.mul(call.id, psi)
        },
        ..PLAIN
    },
    LnGamma "ln_gamma" Entry {
        cost: 100,
        value: |a| kernel::ln_gamma(a[0]),
        error: roundings_beside(kernel::GAMMA_ROUNDINGS, 0, kernel::LN_GAMMA_MOVES),
        range: Range::Rule(kernel::RULE_LN_GAMMA),
        derivative: |tape, call| tape.psi(call.arguments[0]),
        ..PLAIN
    },
    Polygamma "polygamma" Entry {
        arity: Some(2),
        cost: 150,
        value: |a| kernel::polygamma(a[0], a[1]),
        error: roundings_beside(16.0, 1, 12.0),
        range: Range::Sampled(kernel::RULE_POLYGAMMA),
        gain: |a, _| match a[0].lower >= 1.0 && a[1].lower >= 0.0 {
            true => Gain::Bounded(a[0].upper + 1.0),
            false => Gain::Unbounded,
        },
        derivative: derivative::polygamma,
        ..PLAIN
    },
    Binomial "binomial" Entry {
        arity: Some(2),
        cost: 100,
        value: |a| kernel::binomial(a[0], a[1]),
        error: roundings_beside(24.0, 0, 4.0),
        range: Range::Sampled(kernel::RULE_BINOMIAL),
        derivative: derivative::binomial,
        ..PLAIN
    },
    GammaP "gamma_p" Entry {
        value: |a| kernel::gamma_p(a[0], a[1]),
        image: Interval::UNIT,
        ..GAMMA_LAW
    },
    GammaQ "gamma_q" Entry {
        value: |a| kernel::gamma_q(a[0], a[1]),
        image: Interval::UNIT,
        ..GAMMA_LAW
    },
    GammaQScaled "gamma_q_scaled" Entry {
        value: |a| kernel::gamma_q_scaled(a[0], a[1]),
        gain: |a, position| match (position, (a[0] - Interval::ONE).magnitude()) {
            (1, most @ ..=16.0) => Gain::Bounded(most),
            _ => Gain::Growing(3.0),
        },
        ..GAMMA_LAW
    },
    Erf "erf" Entry {
        value: |a| kernel::erf(a[0]),
        gain: |_, _| Gain::Bounded(1.0),
        image: Interval::new(-1.0, 1.0),
        derivative: |tape, call| derivative::bell(tape, call, FRAC_2_SQRT_PI, 1.0),
        ..NORMAL_LAW
    },
    Erfc "erfc" Entry {
        value: |a| kernel::erfc(a[0]),
        image: Interval::new(0.0, 2.0),
        range: Range::Falling,
        derivative: |tape, call| derivative::bell(tape, call, -FRAC_2_SQRT_PI, 1.0),
        ..NORMAL_LAW
    },
    ErfcScaled "erfc_scaled" Entry {
        cost: 40,
        value: |a| kernel::erfc_scaled(a[0]),
        error: roundings(8.0),
        image: NONNEGATIVE,
        range: Range::Falling,
        gain: |a, _| if a[0].lower >= 0.0 { Gain::Bounded(1.0) } else { Gain::Growing(3.0) },
        derivative: derivative::erfc_scaled,
        majorant: Some(derivative::erfc_scaled_majorant),
        ..NORMAL_LAW
    },
    NormalCdf "normal_cdf" Entry {
        value: |a| kernel::normal_cdf(a[0]),
        image: Interval::UNIT,
        derivative: |tape, call| derivative::bell(tape, call, FRAC_2_SQRT_PI / 2.0 / SQRT_2, 0.5),
        majorant: Some(derivative::normal_majorant),
        ..NORMAL_LAW
    },
    GammaDensity "gamma_density" Entry {
        cost: 150,
        value: |a| kernel::gamma_density(a[0], a[1]),
        range: Range::Rule(kernel::RULE_GAMMA_DENSITY),
        ..GAMMA_LAW
    },
    GammaHazard "gamma_hazard" Entry {
        value: |a| kernel::gamma_hazard(a[0], a[1]),
        ..GAMMA_LAW
    },
    BinomialSeries "binomial_series" Entry {
        arity: Some(5),
        cost: 40,
        value: |a| kernel::binomial_series(a[0], a[1], a[2], a[3], a[4]),
        error: roundings_beside(16.0, 4, 3.0),
        image: NONNEGATIVE,
        gain: |_, _| Gain::Growing(1.0),
        derivative: derivative::binomial_series,
        ..PLAIN
    },
    BinomialSeriesDerivative "binomial_series_derivative" Entry {
        arity: Some(5),
        cost: 60,
        value: |a| kernel::binomial_series_derivative(a[0], a[1], a[2], a[3], a[4]),
        error: roundings_beside(32.0, 3, 6.0),
        ..PLAIN
    },
    BetaI "beta_i" Entry {
        arity: Some(4),
        cost: 600,
        value: |a| kernel::beta_i(a[0], a[1], a[2], a[3]),
        error: roundings(90.0),
        domain: &[NONNEGATIVE, NONNEGATIVE, Interval::UNIT, Interval::UNIT],
        image: Interval::UNIT,
        range: Range::Sampled(kernel::RULE_BETA_I),
        gain: |_, _| Gain::Growing(3.0),
        derivative: derivative::beta_i,
        ..PLAIN
    },
    BetaDensity "beta_density" Entry {
        arity: Some(4),
        cost: 250,
        value: |a| kernel::beta_density(a[0], a[1], a[2], a[3]),
        error: roundings(90.0),
        range: Range::Rule(kernel::RULE_BETA_DENSITY),
        gain: |_, _| Gain::Growing(3.0),
        derivative: derivative::beta_density,
        ..PLAIN
    },
}
