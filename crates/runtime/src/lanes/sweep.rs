//! One form for many sets of parameters, several sets at a time.

use core::marker::PhantomData;

use super::{Instructions, Lanewise, Real};
use crate::DomainError;
use crate::block::check_lengths;
use crate::support::time;

/// How many sets are laid out in columns at once.
const BATCH: usize = 32;

/// A set of `K` parameters, and a form of them. `KEY` tells the forms of one type apart.
pub trait Swept<const KEY: usize, const K: usize>: Copy {
    /// The form, for parameters in the domain and a time that is not negative. Mark it `#[inline(always)]`.
    fn at<R: Real>(t: R, parameters: [R; K]) -> R;
}

struct AtTime<P, const KEY: usize>(f64, PhantomData<P>);

impl<P: Swept<KEY, K>, const KEY: usize, const K: usize> Lanewise<K, 1> for AtTime<P, KEY> {
    #[inline(always)]
    fn apply<R: Real>(&self, parameters: [R; K]) -> [R; 1] {
        [P::at(R::splat(self.0), parameters)]
    }
}

/// Writes the form at `t` for each set to `out`, and NaN for a set that `checked` refuses.
///
/// # Panics
/// If the slices differ in length.
#[inline]
#[track_caller]
pub fn sweep_lanes<const KEY: usize, const K: usize, P: Swept<KEY, K>>(
    sets: &[P],
    t: f64,
    out: &mut [f64],
    checked: impl Fn(P) -> Result<[f64; K], DomainError>,
) {
    check_lengths(sets.len(), out.len());
    let Some(t) = time(t) else {
        return out.fill(f64::NAN);
    };
    let (instructions, form) = (Instructions::best(), AtTime::<P, KEY>(t, PhantomData));
    let (mut columns, mut places, mut values) = ([[0.0; BATCH]; K], [0; BATCH], [0.0; BATCH]);
    for (sets, out) in sets.chunks(BATCH).zip(out.chunks_mut(BATCH)) {
        let mut count = 0;
        for (place, &set) in sets.iter().enumerate() {
            let Ok(numbers) = checked(set) else {
                out[place] = f64::NAN;
                continue;
            };
            for (column, number) in columns.iter_mut().zip(numbers) {
                column[count] = number;
            }
            places[count] = place;
            count += 1;
        }
        let inputs = columns.each_ref().map(|column| &column[..count]);
        instructions.run(&form, inputs, [&mut values[..count]]);
        for (&place, &value) in places[..count].iter().zip(&values) {
            out[place] = value;
        }
    }
}
