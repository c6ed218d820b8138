//! What generated Rust calls besides the kernels: checks of the domain, lists and loops.

use crate::DomainError;
use crate::block::check_lengths;
use crate::kernel::{MAX_CHAIN, sum_error};

/// A time at which a curve has a value. Infinity is one.
#[inline]
pub fn time(t: f64) -> Option<f64> {
    // Adding 0 turns -0 into 0, whose reciprocal has the right sign.
    if t >= 0.0 { Some(t + 0.0) } else { None }
}

/// `x`, if its bits lie in `bits`, as those of a range of floats that are not negative do.
#[inline]
fn require(
    bits: core::ops::RangeInclusive<u64>,
    name: &'static str,
    x: f64,
    need: &'static str,
) -> Result<f64, DomainError> {
    if bits.contains(&x.to_bits()) {
        return Ok(x);
    }
    // The bits of -0 are not those of 0.
    match x == 0.0 && bits.contains(&0) {
        true => Ok(0.0),
        false => Err(DomainError::new(name, x, need)),
    }
}

/// Checks a `rate` or a `time`.
#[inline]
pub fn nonnegative(name: &'static str, x: f64) -> Result<f64, DomainError> {
    let need = "a finite number, 0 or more";
    require(0..=f64::MAX.to_bits(), name, x, need)
}

/// Checks a `fraction` or a `probability`.
#[inline]
pub fn fraction(name: &'static str, x: f64) -> Result<f64, DomainError> {
    require(0..=1f64.to_bits(), name, x, "a number from 0 to 1")
}

/// Checks a `positive`.
#[inline]
pub fn positive(name: &'static str, x: f64) -> Result<f64, DomainError> {
    require(1..=f64::MAX.to_bits(), name, x, "a finite number above 0")
}

/// Checks a `real`.
#[inline]
pub fn finite(name: &'static str, x: f64) -> Result<f64, DomainError> {
    match x.is_finite() {
        true => Ok(x + 0.0),
        false => Err(DomainError::new(name, x, "a finite number")),
    }
}

/// Checks each item of a list.
#[inline]
pub fn each(
    check: fn(&'static str, f64) -> Result<f64, DomainError>,
    name: &'static str,
    list: &[f64],
) -> Result<(), DomainError> {
    list.iter().try_for_each(|&x| check(name, x).map(drop))
}

/// An item of a list, counted from 1; NaN if there is none.
#[inline]
pub fn item<T: Copy + Into<f64>>(list: &[T], index: f64) -> f64 {
    let place = index as usize;
    match list.get(place.wrapping_sub(1)) {
        Some(&item) if place as f64 == index => item.into() + 0.0,
        _ => f64::NAN,
    }
}

/// The length of a list.
#[inline]
pub fn length<T>(list: &[T]) -> f64 {
    list.len() as f64
}

/// The values from `lower` to `upper` in steps of 1, unless they are more than a count can be.
#[inline]
pub(crate) fn steps(lower: f64, upper: f64) -> Option<impl Iterator<Item = f64>> {
    let count = if upper < lower {
        0.0
    } else {
        upper - lower + 1.0
    };
    (count <= 4294967296.0).then(|| (0..count as u64).map(move |step| lower + step as f64))
}

/// The sum of `term` from `lower` to `upper`. What each addition rounds away is put back.
#[inline]
pub fn sum(lower: f64, upper: f64, mut term: impl FnMut(f64) -> f64) -> f64 {
    let Some(indices) = steps(lower, upper) else {
        return f64::NAN;
    };
    let (mut total, mut lost) = (0.0_f64, 0.0);
    for i in indices {
        let next = term(i);
        lost += sum_error(total, next);
        total += next;
    }
    if total.is_finite() {
        total + lost
    } else {
        total
    }
}

/// The product of `factor` from `lower` to `upper`.
#[inline]
pub fn product(lower: f64, upper: f64, factor: impl FnMut(f64) -> f64) -> f64 {
    steps(lower, upper).map_or(f64::NAN, |indices| indices.map(factor).product())
}

/// A number for each unit of a standby chain. With too many units, it is one NaN.
#[derive(Debug)]
pub struct Units {
    items: [f64; MAX_CHAIN],
    count: usize,
}

impl Default for Units {
    #[inline]
    fn default() -> Units {
        Units {
            items: [0.0; MAX_CHAIN],
            count: 0,
        }
    }
}

impl Units {
    /// Adds one unit.
    #[inline]
    pub fn push(&mut self, x: f64) {
        if let Some(place) = self.items.get_mut(self.count) {
            *place = x;
        }
        self.count += 1;
    }

    /// Adds a unit for each index from `lower` to `upper`.
    #[inline]
    pub fn extend(&mut self, lower: f64, upper: f64, mut unit: impl FnMut(f64) -> f64) {
        match steps(lower, upper) {
            Some(indices) => indices.take(MAX_CHAIN + 1).for_each(|i| self.push(unit(i))),
            None => self.count += MAX_CHAIN + 1,
        }
    }
}

impl core::ops::Deref for Units {
    type Target = [f64];

    #[inline]
    fn deref(&self) -> &[f64] {
        self.items.get(..self.count).unwrap_or(&[f64::NAN])
    }
}

/// Fills `columns` with what `row` gives for each of `times`, but for those that are empty.
#[inline]
#[track_caller]
pub fn rows<const N: usize>(
    times: &[f64],
    mut columns: [&mut [f64]; N],
    row: impl Fn(f64) -> [f64; N],
) {
    for column in columns.iter().filter(|column| !column.is_empty()) {
        check_lengths(times.len(), column.len());
    }
    for (i, &t) in times.iter().enumerate() {
        for (column, value) in columns.iter_mut().zip(row(t)) {
            if let Some(place) = column.get_mut(i) {
                *place = value;
            }
        }
    }
}

/// Writes `quantity` of the block that `make` gives for each set of parameters, or NaN where it gives none.
#[inline(always)]
#[track_caller]
pub fn sweep<P: Copy, B>(
    sets: &[P],
    out: &mut [f64],
    make: impl Fn(P) -> Result<B, DomainError>,
    quantity: impl Fn(&B) -> f64,
) {
    check_lengths(sets.len(), out.len());
    for (out, &set) in out.iter_mut().zip(sets) {
        *out = make(set).map_or(f64::NAN, |block| quantity(&block));
    }
}
