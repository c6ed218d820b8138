//! The analysis of rounding errors: what it proves holds, and it proves nothing of what cancels.

use relform_tape::interpret::Machine;
use relform_tape::interval::Interval;
use relform_tape::rounding::{ROUNDING, Rounded};
use relform_tape::{Accuracy, Id, Kernel, Op, Premises, Tape, Variable};

/// A tape with a parameter that is not negative, a fraction, and time.
fn start() -> (Tape, [Id; 3], Premises) {
    let mut tape = Tape::default();
    let leaves = [Op::Parameter(0), Op::Parameter(1), Op::Time].map(|op| tape.push(op));
    let exact = |range| Variable {
        range,
        is_whole: false,
        roundings: 0.0,
    };
    let premises = Premises {
        variables: vec![exact(Interval::NONNEGATIVE), exact(Interval::UNIT)],
        ..Premises::default()
    };
    (tape, leaves, premises)
}

#[test]
fn a_difference_ends_a_proof_unless_one_side_is_small() {
    let (mut tape, [rate, share, time], premises) = start();
    let exposure = tape.mul(rate, time);
    let exponent = tape.neg(exposure);
    let (p, q) = (tape.exp(exponent), tape.one_minus_exp(exponent));
    let (naive, rest) = (tape.complement(p), tape.complement(share));
    let guarded = tape.below(p, 0.5, naive, q);
    let log = tape.ln(p);
    let proved = |roundings, degree| Accuracy::Proved { roundings, degree };
    assert_eq!(
        tape.accuracy(&[p, q, rest, guarded, naive, log], &premises),
        [
            proved(3.0, 1),
            proved(5.0, 0),
            proved(1.0, 0),
            proved(5.0, 1),
            Accuracy::UNKNOWN,
            Accuracy::UNKNOWN
        ]
    );
}

/// Random steps, at random points. The running error is itself tested against mpmath.
#[test]
fn a_proved_bound_holds_of_the_running_error() {
    let mut state = 1u64;
    let mut share = || {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (state >> 11) as f64 / (1u64 << 53) as f64
    };
    let mut compared = 0;
    for _ in 0..300 {
        let (mut tape, leaves, premises) = start();
        let mut ids = [&leaves[..], &[tape.one(), tape.constant(0.3)]].concat();
        for _ in 0..14 {
            let [a, b, c] = [(); 3].map(|()| ids[(share() * ids.len() as f64) as usize]);
            let unary = [
                Kernel::Exp,
                Kernel::ExpM1,
                Kernel::Ln,
                Kernel::Ln1p,
                Kernel::Sqrt,
                Kernel::Exprel,
            ];
            ids.push(match (share() * 14.0) as usize {
                0 => tape.add(a, b),
                1 => tape.sub(a, b),
                2 | 3 => tape.mul(a, b),
                4 => tape.div(a, b),
                5 => tape.neg(a),
                6 => tape.below(a, 0.5, b, c),
                7 => tape.call(Kernel::Pow, &[a, b]),
                other => tape.call(unary[other - 8], &[a]),
            });
        }
        let (found, steps) = (
            tape.accuracy(&ids, &premises),
            tape.schedule(&ids, &|_| false),
        );
        for _ in 0..20 {
            let [rate, time] = [(); 2].map(|()| 10f64.powf(2.0 - 12.0 * share().powi(3)));
            let variables = [rate, 1.0 - share().powi(9)].map(Rounded::exact);
            let mut machine = Machine::new(&tape, variables.to_vec());
            machine.time = Rounded::exact(time);
            machine.run(&steps);
            for (&id, &accuracy) in ids.iter().zip(&found) {
                let Accuracy::Proved { roundings, degree } = accuracy else {
                    continue;
                };
                let own = tape.reach(&[id], &|_| false);
                let size = |id: Id| machine.value(id).value.abs();
                let is_tie = |id: Id| matches!(tape.op(id), Op::Select([a, ..]) if (size(*a) - 0.5).abs() < 1e-9);
                if own
                    .iter()
                    .any(|&id| !(1e-200..1e200).contains(&size(id)) || is_tie(id))
                {
                    continue;
                }
                let exponent = |&id: &Id| match tape.op(id) {
                    Op::Call(Kernel::Exp | Kernel::ExpM1 | Kernel::Exprel, a) => {
                        terms(&tape, a[0], &size)
                    }
                    Op::Call(Kernel::Pow, a) => {
                        terms(&tape, a[1], &size) * size(a[0]).ln().abs().max(1.0)
                    }
                    _ => 1.0,
                };
                let greatest = own.iter().map(exponent).fold(1.0, f64::max);
                let bound = roundings * greatest.powi(degree as i32) * ROUNDING;
                let error = machine.value(id).relative_error();
                assert!(
                    error <= 1.01 * bound,
                    "{error:e} is beyond {bound:e} at {variables:?}, {time}: {:?}",
                    own.iter().map(|&id| (id, tape.op(id))).collect::<Vec<_>>()
                );
                compared += usize::from(roundings > 1.0);
            }
        }
    }
    assert!(compared > 10_000);
}

/// The sum of the magnitudes of an exponent's terms, where a logarithm counts as 1 at least.
fn terms(tape: &Tape, id: Id, size: &dyn Fn(Id) -> f64) -> f64 {
    let of = |id: &Id| terms(tape, *id, size);
    match tape.op(id) {
        Op::Add(a, b) | Op::Sub(a, b) => of(a) + of(b),
        Op::Mul(a, b) => of(a) * of(b),
        Op::Div(a, b) => of(a) / size(*b),
        Op::Neg(a) => of(a),
        Op::Select([_, _, a, b]) => of(a).max(of(b)),
        Op::Call(Kernel::Ln, _) => size(id).max(1.0),
        _ => size(id),
    }
}
