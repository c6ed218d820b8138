//! Quantiles, ages and structures, on blocks that a user might write by hand.

use std::cell::Cell;

use relform_runtime::{Aged, AtLeast, Block, Parallel, Series};

use crate::{assert_close, error};

/// A Weibull law that counts its evaluations.
#[derive(Default)]
struct Weibull {
    shape: f64,
    scale: f64,
    calls: Cell<u32>,
}

fn weibull(shape: f64, scale: f64) -> Weibull {
    Weibull {
        shape,
        scale,
        ..Weibull::default()
    }
}

impl Weibull {
    fn wear(&self, t: f64) -> f64 {
        self.calls.set(self.calls.get() + 1);
        if t >= 0.0 {
            (t / self.scale).powf(self.shape)
        } else {
            f64::NAN
        }
    }
}

impl Block for Weibull {
    fn reliability(&self, t: f64) -> f64 {
        (-self.wear(t)).exp()
    }
    fn unreliability(&self, t: f64) -> f64 {
        -(-self.wear(t)).exp_m1()
    }
    fn density(&self, t: f64) -> f64 {
        self.hazard(t) * self.reliability(t)
    }
    fn hazard(&self, t: f64) -> f64 {
        self.shape / self.scale * (t / self.scale).powf(self.shape - 1.0)
    }
    fn mttf(&self) -> f64 {
        f64::NAN
    }
}

/// What a user may have written before.
impl Block for Box<Steps> {
    fn reliability(&self, t: f64) -> f64 {
        self.0[usize::from(t >= 5.0)]
    }
    fn unreliability(&self, t: f64) -> f64 {
        1.0 - self.reliability(t)
    }
    fn density(&self, _: f64) -> f64 {
        0.0
    }
    fn hazard(&self, _: f64) -> f64 {
        0.0
    }
    fn mttf(&self) -> f64 {
        f64::NAN
    }
}

/// The reliability before 5 h, and from then on.
struct Steps([f64; 2]);

/// Counts the calls of a whole structure.
struct Counted<'a>(&'a dyn Block, Cell<u32>);

impl Counted<'_> {
    fn inner(&self) -> &dyn Block {
        self.1.set(self.1.get() + 1);
        self.0
    }
}

impl Block for Counted<'_> {
    fn reliability(&self, t: f64) -> f64 {
        self.inner().reliability(t)
    }
    fn unreliability(&self, t: f64) -> f64 {
        self.inner().unreliability(t)
    }
    fn density(&self, t: f64) -> f64 {
        self.inner().density(t)
    }
    fn hazard(&self, t: f64) -> f64 {
        self.inner().hazard(t)
    }
    fn mttf(&self) -> f64 {
        self.inner().mttf()
    }
}

/// Numbers from 0 to 1, by a linear congruence.
fn draws(mut state: u64) -> impl FnMut() -> f64 {
    move || {
        state = state
            .wrapping_mul(6364136223846793005)
            .wrapping_add(1442695040888963407);
        (state >> 11) as f64 / (1u64 << 53) as f64
    }
}

const SHARES: [f64; 8] = [1e-15, 1e-9, 1e-3, 0.1, 0.5, 0.9, 0.999999, 1.0 - 1e-15];

#[test]
fn quantiles_of_a_law_are_its_closed_form() {
    for (shape, scale) in [
        (0.3, 1e9),
        (1.0, 1e-6),
        (1.0, 1e12),
        (4.0, 10.0),
        (30.0, 1e5),
    ] {
        for share in SHARES {
            let expected = scale * (-(-share).ln_1p()).powf(1.0 / shape);
            assert_close(weibull(shape, scale).quantile(share), expected, 2e-14);
        }
    }
}

#[test]
fn quantiles_of_structures_take_few_evaluations() {
    let (mut draw, mut counts) = (draws(1), Vec::new());
    for _ in 0..300 {
        let size = 1 + (6.0 * draw()) as usize;
        let scale = 10f64.powf(1.0 + 7.0 * draw());
        let members: Vec<_> = (0..size)
            .map(|_| weibull(0.5 + 3.5 * draw(), scale * 30f64.powf(draw())))
            .collect();
        let vote = AtLeast::new(1 + (size as f64 * draw()) as usize, &members[..]);
        for share in SHARES {
            let counted = Counted(&vote, Cell::new(0));
            let t = counted.quantile(share);
            assert_close(vote.cumulative_hazard(t), -(-share).ln_1p(), 1e-13);
            counts.push(counted.1.get());
        }
    }
    let mean = f64::from(counts.iter().sum::<u32>()) / counts.len() as f64;
    let most = counts.into_iter().max().unwrap();
    assert!(
        most <= 15 && mean < 8.0,
        "at most {most}, and {mean} on average"
    );
}

#[test]
fn steps_and_ends_have_their_quantiles() {
    let steps = Box::new(Steps([0.9, 0.4]));
    assert_eq!(
        [0.0, 0.05, 0.7, 1.0].map(|share| steps.quantile(share)),
        [0.0, 0.0, f64::INFINITY, f64::INFINITY]
    );
    assert_close(steps.quantile(0.3), 5.0, 1e-15);
    assert!(
        [-0.1, 1.1, f64::NAN]
            .iter()
            .all(|&share| steps.quantile(share).is_nan())
    );
    assert_close(steps.aged(4.0).reliability(2.0), 4.0 / 9.0, 1e-15);
    assert_close(
        Box::new(Steps([0.5, 0.4999])).aged(4.0).unreliability(2.0),
        2e-4,
        1e-11,
    );
    let sudden = Box::new(Steps([1.0, 0.0]));
    assert_eq!(sudden.cumulative_hazard(6.0), f64::INFINITY);
    assert!(
        sudden.aged(6.0).reliability(0.0).is_nan()
            && sudden.aged(-1.0).reliability(f64::NAN).is_nan()
    );
}

#[test]
fn an_age_keeps_its_digits_early_and_past_underflow() {
    let law = weibull(2.0, 100.0);
    for age in [0.0, 1e-3, 50.0, 1e4, 1e7] {
        assert_close(law.cumulative_hazard(age), age * age / 1e4, 1e-13);
        for t in [1e-12, 1e-3, 24.0, 300.0] {
            let wear: f64 = t * (2.0 * age + t) / 1e4;
            assert_close(law.aged(age).unreliability(t), -(-wear).exp_m1(), 1e-13);
            assert_close(
                Aged::new(&law as &dyn Block, age).cumulative_hazard(t),
                wear,
                1e-12,
            );
        }
    }
    // From mpmath: 100*sqrt(pi)/2*exp(1e4)*erfc(100).
    assert_close(law.aged(1e4).mttf(), 0.4999750037490628, 1e-12);
    assert_close(law.aged(1e4).quantile(1e-15), 5e-16, 1e-12);
}

#[test]
fn votes_are_the_sums_over_all_states() {
    let mut draw = draws(2);
    for size in 0..7usize {
        let members: Vec<_> = (0..size)
            .map(|_| weibull(0.5 + 2.0 * draw(), 1.0 + draw()))
            .collect();
        for (k, t) in (0..size + 2).flat_map(|k| [1e-9, 0.7, 4.0].map(|t| (k, t))) {
            let mut sums = [0.0; 3];
            for state in 0..1u32 << size {
                let (mut chance, mut hazards) = (1.0, 0.0);
                for (place, member) in members.iter().enumerate() {
                    let works = state >> place & 1 == 1;
                    chance *= if works {
                        member.reliability(t)
                    } else {
                        member.unreliability(t)
                    };
                    hazards += if works { member.hazard(t) } else { 0.0 };
                }
                let working = state.count_ones() as usize;
                sums[usize::from(working < k)] += chance;
                sums[2] += if working == k { chance * hazards } else { 0.0 };
            }
            let vote = AtLeast::new(k, &members[..]);
            let found = [vote.reliability(t), vote.unreliability(t), vote.density(t)];
            assert!(
                (0..3).all(|i| error(found[i], sums[i]) < 1e-14),
                "{k} of {size}: {found:?} {sums:?}"
            );
        }
    }
}

#[test]
fn structures_nest_borrow_and_survive_underflow() {
    let (a, b) = (weibull(1.0, 1e3), weibull(1.0, 500.0));
    let (series, pair) = (Series::new([&a, &b]), Parallel::new([&a as &dyn Block, &b]));
    assert_close(series.unreliability(1e-15), 3e-18, 1e-15);
    assert_close(series.mttf(), 1e3 / 3.0, 1e-13);
    assert_close(pair.mttf(), 1500.0 - 1e3 / 3.0, 1e-13);
    let whole = Series::new([&series as &dyn Block, &pair]);
    assert_close(whole.hazard(1e7), 4e-3, 1e-13);
    assert_close(whole.cumulative_hazard(1e7), 4e4, 1e-13);
    assert_close(
        Parallel::new([&a, &a]).cumulative_hazard(1e6),
        1e3 - 2f64.ln(),
        1e-13,
    );
    assert!(whole.reliability(-1.0).is_nan());
    assert_eq!(AtLeast::new(0, [&a]).mttf(), f64::INFINITY);
    assert_eq!(AtLeast::new(2, [&a]).mttf(), 0.0);
    // By symmetry, half of the time more than half of an odd number work.
    #[cfg(feature = "std")]
    assert_close(
        AtLeast::new(501, vec![&a; 1001]).reliability(1e3 * 2f64.ln()),
        0.5,
        1e-13,
    );
}
