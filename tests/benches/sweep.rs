//! A million sets of the spacecraft's parameters beside the formula that one would type, and the cost of its errors.
//!
//! `cargo bench -p relform-tests --bench sweep`

use std::hint::black_box;
use std::time::Instant;

use relform::Block;

mod craft {
    relform::include_formulas!("benches/spacecraft.rel");
}
use craft::{Spacecraft, SpacecraftParameters};

const SETS: usize = 1_000_000;
const MISSION: f64 = 131_400.0;

const USUAL: SpacecraftParameters = SpacecraftParameters {
    l_array: 2e-7,
    k_cell: 2.5,
    eta_cell: 4e5,
    l_cell: 1e-7,
    l_power: 1e-6,
    l_computer: 2e-6,
    b: 0.1,
    k_wheel: 1.8,
    eta_wheel: 6e5,
    l_tracker: 1.5e-6,
    l_gyro: 1e-6,
    beta: 0.05,
    l_radio: 1e-6,
    p_switch: 0.75,
    l_thruster: 2e-7,
    spares: 3,
    l_payload: 4e-6,
    k_drive: 1.5,
    eta_drive: 9e5,
};

fn naive(x: &SpacecraftParameters, t: f64) -> f64 {
    let unit = |rate: f64| (-rate * t).exp();
    let worn = |shape: f64, scale: f64| (-(t / scale).powf(shape)).exp();
    let pair = |p: f64| p * (2.0 - p);
    let all_but_one = |n: i32, p: f64| p.powi(n - 1) * (p + f64::from(n) * (1.0 - p));
    let string = unit(x.l_array);
    let array = all_but_one(20, string) + 190.0 * string.powi(18) * (1.0 - string).powi(2);
    let aged = (1.0 - unit(x.b * x.l_payload)) / x.b;
    let (mut term, mut spares) = (1.0, 1.0);
    for i in 0..x.spares {
        term *= (1.0 + f64::from(i) * x.b) * aged / f64::from(i + 1);
        spares += term;
    }
    array
        * all_but_one(8, worn(x.k_cell, x.eta_cell) * unit(x.l_cell))
        * pair(unit(x.l_power))
        * ((1.0 + x.b - unit(x.b * x.l_computer)) * unit(x.l_computer) / x.b)
        * all_but_one(4, worn(x.k_wheel, x.eta_wheel))
        * all_but_one(3, unit(x.l_tracker))
        * (all_but_one(4, unit((1.0 - x.beta) * x.l_gyro)) * unit(x.beta * x.l_gyro))
        * ((1.0 + x.p_switch * x.l_radio * t) * unit(x.l_radio))
        * pair(unit(4.0 * x.l_thruster))
        * (spares * unit(x.l_payload))
        * pair(worn(x.k_drive, x.eta_drive))
}

/// Prints the least time of seven runs, for each of `items`.
fn report(what: &str, items: usize, mut work: impl FnMut()) {
    let run = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    };
    let least = (0..7).map(run).fold(f64::MAX, f64::min);
    println!("{what:<44}{:>12.1} ns", 1e9 * least / items as f64);
}

fn main() {
    // Each parameter runs evenly over a third of its value, in an order of its own.
    let set = |i: usize| {
        let share = |j: usize| (i as f64 * (j as f64 + 2.5).sqrt()).fract();
        USUAL.with_array(std::array::from_fn(|j| {
            USUAL.to_array()[j] * (1.0 + share(j) / 3.0)
        }))
    };
    let mut sets: Vec<SpacecraftParameters> = (0..SETS).map(set).collect();
    let (mut plain, mut swept) = (vec![0.0; SETS], vec![0.0; SETS]);
    for counts in ["one count", "counts from 1 to 4"] {
        report(&format!("naive loop, {counts}"), SETS, || {
            (plain.iter_mut().zip(black_box(&sets)))
                .for_each(|(out, set)| *out = naive(set, MISSION));
        });
        report(&format!("sweep, {counts}"), SETS, || {
            Spacecraft::sweep(black_box(&sets)).reliability_into(MISSION, &mut swept);
        });
        assert!(
            plain
                .iter()
                .zip(&swept)
                .all(|(a, b)| (a / b - 1.0).abs() < 1e-11)
        );
        sets.iter_mut()
            .for_each(|set| set.spares = 1 + (set.l_payload.to_bits() >> 20) as u32 % 4);
    }

    let high = USUAL.with_array(USUAL.to_array().map(|x| 1.2 * x));
    let rates_only = SpacecraftParameters {
        k_cell: USUAL.k_cell,
        k_wheel: USUAL.k_wheel,
        k_drive: USUAL.k_drive,
        ..high
    };
    let craft = Spacecraft::from_parameters(USUAL).expect("the parameters are in the domain");
    report("one reliability", 1000, || {
        (0..1000).for_each(|_| _ = black_box(black_box(&craft).reliability(MISSION)))
    });
    for (what, high) in [("certain shapes", rates_only), ("all uncertain", high)] {
        let errors = Spacecraft::between(USUAL, high).expect("the ranges are in the domain");
        let forms: [(&str, &dyn Fn() -> relform::Estimate<18>); 3] = [
            ("reliability", &|| errors.reliability(MISSION)),
            ("hazard", &|| errors.hazard(MISSION)),
            ("MTTF", &|| errors.mttf()),
        ];
        for (name, form) in forms {
            let tight = if form().is_tight { "tight" } else { "loose" };
            report(&format!("errors of the {name}, {what}, {tight}"), 1, || {
                _ = black_box(form())
            });
        }
    }
}
