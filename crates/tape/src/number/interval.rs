//! Intervals of floats, with the runtime's arithmetic, which rounds outwards.

use std::ops::{Add, Div, Mul, Neg, Sub};

use relform_runtime::kernel;

/// All that a step can be over a box of inputs, wherever it is defined. Neither end is NaN.
#[derive(Clone, Copy, Debug)]
pub struct Interval {
    /// The least value.
    pub lower: f64,
    /// The greatest value.
    pub upper: f64,
}

impl Interval {
    /// 0
    pub const ZERO: Interval = Interval::point(0.0);
    /// 1
    pub const ONE: Interval = Interval::point(1.0);
    /// From 0 to 1.
    pub const UNIT: Interval = Interval::new(0.0, 1.0);
    /// From 0 up.
    pub const NONNEGATIVE: Interval = Interval::new(0.0, f64::INFINITY);
    /// All numbers.
    pub const REAL: Interval = Interval::point(f64::NAN);

    /// An end that is NaN is taken as unknown.
    pub const fn new(lower: f64, upper: f64) -> Interval {
        Interval {
            lower: if lower.is_nan() {
                f64::NEG_INFINITY
            } else {
                lower
            },
            upper: if upper.is_nan() { f64::INFINITY } else { upper },
        }
    }

    /// One float.
    pub const fn point(value: f64) -> Interval {
        Interval::new(value, value)
    }

    /// A float that may have been rounded. NaN is a value of which nothing is known.
    pub fn constant(value: f64) -> Interval {
        kernel::interval_constant(value).into()
    }

    /// Whether it is one float.
    pub fn is_point(self) -> bool {
        self.lower == self.upper
    }

    /// The distance between its ends.
    pub fn width(self) -> f64 {
        kernel::interval_width(self.into())
    }

    /// The greatest absolute value in it.
    pub fn magnitude(self) -> f64 {
        kernel::interval_magnitude(self.into())
    }

    pub(crate) fn hull(self, other: Interval) -> Interval {
        kernel::interval_hull(self.into(), other.into()).into()
    }

    /// Its part within `limits`, or the nearer limit if it has none.
    pub(crate) fn within(self, limits: Interval) -> Interval {
        kernel::interval_within(self.into(), limits.into()).into()
    }

    pub(crate) fn abs(self) -> Interval {
        kernel::interval_abs(self.into()).into()
    }

    /// The third where the first is less than the second, and the last elsewhere.
    pub(crate) fn select(operands: [Interval; 4]) -> Interval {
        let [a, b, then, otherwise] = operands.map(Interval::into);
        kernel::interval_select(a, b, then, otherwise).into()
    }
}

impl From<[f64; 3]> for Interval {
    fn from([lower, upper, _]: [f64; 3]) -> Interval {
        Interval { lower, upper }
    }
}

impl From<Interval> for [f64; 3] {
    fn from(x: Interval) -> [f64; 3] {
        [x.lower, x.upper, 0.0]
    }
}

impl Neg for Interval {
    type Output = Interval;

    fn neg(self) -> Interval {
        kernel::interval_neg(self.into()).into()
    }
}

macro_rules! operators {
    ($($operator:ident $method:ident $kernel:ident,)*) => {$(
        impl $operator for Interval {
            type Output = Interval;

            fn $method(self, other: Interval) -> Interval {
                kernel::$kernel(self.into(), other.into()).into()
            }
        }
    )*};
}

operators! {
    Add add interval_add,
    Sub sub interval_sub,
    Mul mul interval_mul,
    Div div interval_div,
}
