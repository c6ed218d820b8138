//! Each entry of the table of kernels against the values in `kernels.txt`, which come from mpmath.

use std::collections::BTreeMap;

use relform_tape::interpret::{Interpreter, Machine, Number};
use relform_tape::interval::Interval;
use relform_tape::rounding::{ROUNDING, Rounded};
use relform_tape::{Derivatives, Errors, Id, Kernel, Op, Tape};

/// A kernel's arguments, and its true value as the sum of two floats.
struct Case {
    kernel: Kernel,
    arguments: Vec<f64>,
    truth: [f64; 2],
}

impl Case {
    fn error(&self, value: f64) -> f64 {
        ((value - self.truth[0]) - self.truth[1]).abs()
    }

    fn is_in(&self, range: Interval) -> bool {
        let [nearest, rest] = self.truth;
        range.lower - nearest <= rest && rest <= range.upper - nearest
    }

    /// The position of the argument that must be a constant.
    fn order(&self) -> Option<usize> {
        match self.kernel {
            Kernel::Polygamma => Some(0),
            Kernel::LnRemainder => Some(1),
            _ => None,
        }
    }

    /// A tape that calls the kernel, with the call and its arguments.
    fn tape(&self) -> (Tape, Id, Vec<Id>) {
        let mut tape = Tape::default();
        let step = |(position, &value)| match self.order() == Some(position) {
            true => tape.constant(value),
            false => tape.push(Op::Parameter(position)),
        };
        let arguments: Vec<Id> = self.arguments.iter().enumerate().map(step).collect();
        let call = tape.push(Op::Call(self.kernel, arguments.clone()));
        (tape, call, arguments)
    }
}

/// `RELFORM_KERNELS` may name a longer file from the same script.
fn cases() -> Vec<Case> {
    let text = match std::env::var("RELFORM_KERNELS") {
        Ok(path) => std::fs::read_to_string(path).unwrap(),
        Err(_) => include_str!("kernels.txt").to_owned(),
    };
    let case = |line: &str| {
        let mut words = line.split(' ');
        let name = words.next().unwrap();
        let mut arguments: Vec<f64> = words.filter_map(|word| word.parse().ok()).collect();
        let truth = arguments.split_off(arguments.len() - 2);
        Case {
            kernel: *Kernel::ALL.iter().find(|one| one.name() == name).unwrap(),
            arguments,
            truth: [truth[0], truth[1]],
        }
    };
    text.lines().skip(1).map(case).collect()
}

fn run(tape: &Tape, id: Id, arguments: &[f64]) -> f64 {
    let mut machine = Machine::new(tape, arguments.to_vec());
    machine.run(&tape.schedule(&[id], &|_| false));
    machine.value(id)
}

#[test]
fn every_kernel_has_references() {
    let cases = cases();
    for &kernel in Kernel::ALL {
        let own = cases.iter().filter(|case| case.kernel == kernel);
        let fits = |case: &&Case| kernel.arity().is_none_or(|n| n == case.arguments.len());
        assert!(own.filter(fits).count() >= 10, "{}", kernel.name());
    }
}

/// With `--nocapture` it prints the greatest share of each bound that an error takes.
#[test]
fn errors_are_within_their_bounds() {
    let mut worst = BTreeMap::new();
    for case in cases() {
        let exact: Vec<Rounded> = case.arguments.iter().map(|&x| Rounded::exact(x)).collect();
        let estimated = Rounded::call(case.kernel, &exact);
        let (mut tape, call, arguments) = case.tape();
        let given: Vec<(Id, bool)> = arguments.iter().map(|&id| (id, false)).collect();
        let bound = Errors::new(&mut tape, &given).of(call);
        let bound = estimated
            .error
            .min(ROUNDING * run(&tape, bound, &case.arguments));

        // With time for its first argument, the call goes to the vector kernel.
        let mut arguments = arguments;
        arguments[0] = tape.push(Op::Time);
        let timed = tape.push(Op::Call(case.kernel, arguments));
        let blocks = Interpreter::new(&tape, &[timed], &case.arguments);
        let in_block = blocks.run(&[case.arguments[0]; 16])[0];

        let error = case.error(estimated.value).max(case.error(in_block));
        let share = if error == 0.0 { 0.0 } else { error / bound };
        let known = worst.entry(case.kernel).or_insert((-1.0, Vec::new()));
        if share > known.0 || share.is_nan() {
            *known = (share, case.arguments);
        }
    }
    for (kernel, (share, point)) in &worst {
        println!("{} {share:.2} at {point:?}", kernel.name());
    }
    worst.retain(|_, (share, _)| *share > 1.0 || share.is_nan());
    assert!(worst.is_empty(), "{worst:?}");
}

#[test]
fn ranges_hold_the_true_values() {
    let (cases, mut faults) = (cases(), Vec::new());
    for (case, next) in cases.iter().zip(cases.iter().cycle().skip(1)) {
        let is_like = next.kernel == case.kernel
            && next.arguments.len() == case.arguments.len()
            && (case.order()).is_none_or(|i| case.arguments[i] == next.arguments[i]);
        for other in [Some(case), is_like.then_some(next)].into_iter().flatten() {
            let pairs = case.arguments.iter().zip(&other.arguments);
            let mut sides: Vec<Interval> = pairs
                .map(|(&a, &b)| Interval::new(a.min(b), a.max(b)))
                .collect();
            if matches!(case.kernel, Kernel::BetaI | Kernel::BetaDensity) {
                // The greater of `x` and `1 - x` is rounded.
                for side in sides[2..].iter_mut().filter(|side| side.upper > 0.5) {
                    *side = Interval::new(side.lower.next_down(), side.upper.next_up());
                }
            }
            let range = case.kernel.enclose(&sides);
            if !case.is_in(range) || !other.is_in(range) {
                faults.push(format!(
                    "{:?} {:?} to {:?}: {range:?}",
                    case.kernel, case.arguments, other.arguments
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn derivatives_agree_with_differences() {
    let mut compared = BTreeMap::new();
    for case in cases() {
        let (mut tape, call, arguments) = case.tape();
        let is_beta = matches!(case.kernel, Kernel::BetaI | Kernel::BetaDensity);
        let count = if is_beta { 3 } else { arguments.len() };
        // The short forms that use these series have rules for every other derivative.
        let has_one = |by| match case.kernel {
            Kernel::BinomialSeries => by == 4,
            kernel => kernel != Kernel::BinomialSeriesDerivative && case.order() != Some(by),
        };
        for by in (0..count).filter(|&by| has_one(by)) {
            let difference = |share: f64| {
                let step = share * case.arguments[by].abs();
                let [above, below] = [step, -step].map(|step| {
                    let mut moved = case.arguments.clone();
                    moved[by] += step;
                    if is_beta && by == 2 {
                        moved[3] -= step;
                    }
                    case.kernel.call(&moved)
                });
                let is_resolved = above == below || (above - below).abs() > 1e-9 * above.abs();
                is_resolved.then_some((above - below) / (2.0 * step))
            };
            // Where two steps disagree, the difference is no reference.
            let (Some(wide), Some(narrow)) = (difference(1e-5), difference(3e-6)) else {
                continue;
            };
            if (wide - narrow).abs() <= 1e-5 * wide.abs() {
                let id = Derivatives::new(&mut tape, &Default::default()).by(arguments[by], call);
                let found = run(&tape, id, &case.arguments);
                let noise = 1e-10 * (case.truth[0] / case.arguments[by]).abs();
                assert!(
                    (found - narrow).abs() <= 1e-4 * narrow.abs() + noise,
                    "{:?} by {by} at {:?}: {found:e}, not {narrow:e}",
                    case.kernel,
                    case.arguments
                );
                // The bound that generated code works out must cover a rounding of this argument.
                let (mut rounded, one) = (arguments.clone(), tape.constant(1.0));
                rounded[by] = tape.push(Op::Mul(one, arguments[by]));
                let call = tape.push(Op::Call(case.kernel, rounded));
                let given: Vec<(Id, bool)> = arguments.iter().map(|&id| (id, false)).collect();
                let bound = Errors::new(&mut tape, &given).of(call);
                let bound = run(&tape, bound, &case.arguments);
                assert!(
                    bound >= 0.99 * (narrow * case.arguments[by]).abs(),
                    "{:?} by {by} at {:?}: {bound:e}",
                    case.kernel,
                    case.arguments
                );
                *compared.entry(case.kernel).or_insert(0) += 1;
            }
        }
    }
    assert_eq!(compared.len(), Kernel::ALL.len() - 1);
}

#[test]
fn a_range_holds_beside_a_zero() {
    // `polygamma(0, x)` is 0 between these two.
    let [lower, upper] = [200_885_192_365.0, 200_885_192_366.0].map(|x| x / 2f64.powi(37));
    let range = Kernel::Polygamma.enclose(&[Interval::ZERO, Interval::new(lower, upper)]);
    assert!(range.upper * (-1f64).exp() >= 1.330_529_34e-12 && range.width() < 1e-11);
}
