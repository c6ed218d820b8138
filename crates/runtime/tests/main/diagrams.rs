//! Decision diagrams against formulas that were differentiated by hand.

use relform_runtime::kernel::{diagram, diagram_derivative, diagram_scratch};

use crate::assert_close;

/// Parts 0, 1 and 2 in parallel, then part 3 in series.
const NODES: [[u32; 3]; 6] = [[0; 3], [0; 3], [3, 0, 1], [2, 0, 2], [1, 3, 2], [0, 4, 2]];

#[test]
fn importances_keep_their_digits_in_both_tails() {
    let pairs = [(1.0 - 1e-9, 1e-9), (0.999, 0.001), (0.4, 0.6), (1e-30, 1.0)];
    let scratch = &mut [f64::NAN; diagram_scratch(NODES.len())];
    for case in 0..256 {
        let chosen = [0, 2, 4, 6].map(|shift| pairs[case >> shift & 3]);
        let (p, q) = (chosen.map(|pair| pair.0), chosen.map(|pair| pair.1));
        let any = p[0] + q[0] * (p[1] + q[1] * p[2]);
        let expected = [
            any * p[3],
            q[3] + p[3] * q[0] * q[1] * q[2],
            q[1] * q[2] * p[3],
            q[0] * q[2] * p[3],
            q[0] * q[1] * p[3],
            any,
        ];
        for length in [2, 6] {
            let mut out = vec![f64::NAN; length];
            diagram(&NODES, &p, &q, scratch, &mut out);
            for (found, expected) in out.into_iter().zip(expected) {
                assert_close(found, expected, 1e-13);
            }
        }
        let mut out = [f64::NAN; 4];
        diagram_derivative(&NODES, &p, &q, &[0.0, 2.0, 0.0, 0.0], scratch, &mut out);
        let expected = [-q[2] * p[3], 0.0, -q[0] * p[3], q[0] * q[2]];
        for (found, expected) in out.into_iter().zip(expected) {
            assert!((found - 2.0 * expected).abs() <= 1e-13 * expected.abs() + 1e-15 * q[0]);
        }
    }
}

#[test]
fn a_diagram_may_be_one_terminal() {
    for (count, expected) in [(1, [0.0, 1.0, 0.0]), (2, [1.0, 0.0, 0.0])] {
        for length in [2, 3] {
            let mut out = vec![f64::NAN; length];
            let scratch = &mut vec![0.0; diagram_scratch(count)];
            diagram(&NODES[..count], &[0.5], &[0.5], scratch, &mut out);
            assert_eq!(out, expected[..length]);
        }
    }
}
