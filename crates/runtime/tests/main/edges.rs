//! Zero, infinity, NaN and underflow.

use relform_runtime::kernel::*;

use crate::assert_close;

const INF: f64 = f64::INFINITY;

#[test]
fn removable_singularities_take_their_limits() {
    assert_eq!([exprel(0.0), exprel(-INF), exprel(INF)], [1.0, 0.0, INF]);
    assert_eq!(exp_divided2(0.0, 0.0), 0.5);
    assert_eq!(
        [exp_divided2(-INF, -INF), exp_divided2(-INF, 3.0)],
        [0.0; 2]
    );
    assert_eq!(exp_divided(&mut [0.0, -INF, -INF, -1.0]), 0.0);
    assert_eq!([product0(0.0, INF), product0(f64::NAN, 0.0)], [0.0; 2]);
    assert_eq!(
        [ln_remainder(0.0, 2.0), ln_remainder(-1.0, 2.0)],
        [-0.5, -INF]
    );
    assert_eq!(
        [0.5, 1.0, 2.0].map(|a| gamma_hazard(a, 0.0)),
        [INF, 1.0, 0.0]
    );
    assert_eq!(
        [gamma_p(3.0, INF), gamma_q(3.0, INF), gamma_hazard(3.0, INF)],
        [1.0, 0.0, 1.0]
    );
    assert_close(beta_density(1.0, 4.0, 0.0, 1.0), 4.0, 1e-15);
    assert_close(beta_density(4.0, 1.0, 1.0, 0.0), 4.0, 1e-15);
    assert_eq!(
        [beta_i(0.0, 4.0, 0.0, 1.0), beta_i(4.0, 0.0, 1.0, 0.0)],
        [1.0, 0.0]
    );
}

#[test]
fn whole_results_are_exact() {
    assert_eq!(
        [1.0, 2.0, 5.0, 19.0].map(gamma),
        [1.0, 1.0, 24.0, 6402373705728000.0]
    );
    let mut row = vec![1.0];
    for n in 1..=56 {
        row = (0..=n)
            .map(|k| if k % n == 0 { 1.0 } else { row[k - 1] + row[k] })
            .collect();
        for (k, &expected) in row.iter().enumerate() {
            assert_eq!(binomial(n as f64, k as f64), expected, "{n} choose {k}");
        }
    }
    assert_eq!(
        [
            binomial(3.0, 4.0),
            binomial(3.0, -1.0),
            binomial(1e15, 5e14)
        ],
        [0.0, 0.0, INF]
    );
}

#[test]
fn chains_and_graphs_at_the_ends_of_time() {
    let scratch = &mut [0.0; markov_scratch(2)];
    let graph = [0.0, 3.0, 0.0, 0.0, 0.0, 2.0];
    assert_eq!(chain(&[3.0, 2.0], 0.0), [1.0, 0.0, 0.0, 0.0]);
    assert_eq!(markov(2, &graph, 0.0, scratch), [1.0, 0.0, 0.0, 0.0]);
    for t in [1e5, 1e300, INF] {
        for [p, q, f, h] in [chain(&[3.0, 2.0], t), markov(2, &graph, t, scratch)] {
            assert_eq!([p, q, f], [0.0, 1.0, 0.0]);
            assert_close(h, 2.0, 1e-15);
        }
        assert_eq!(
            chain_derivative(&[3.0, 2.0], &[5.0, 7.0], t),
            [0.0, 0.0, 7.0]
        );
        assert_eq!(chain(&[3.0, 0.0], t), [1.0, 0.0, 0.0, 0.0]);
    }
    // A quarter of the time it reaches a state that it never leaves.
    let trap = [0.0, 1.0, 3.0, 0.0, 0.0, 0.0];
    assert_close(markov(2, &trap, INF, scratch)[0], 0.25, 1e-15);
    assert_eq!(markov_mttf(2, &trap, scratch), INF);
    assert_eq!(markov(2, &[0.0; 6], INF, scratch), [1.0, 0.0, 0.0, 0.0]);
    assert_close(chain(&[INF, 2.0], 1.0)[0], (-2.0f64).exp(), 1e-15);
    let [_, _, density, _] = chain(&[1.0; MAX_CHAIN], 1000.0);
    assert_close(density, gamma_density(MAX_CHAIN as f64, 1000.0), 2e-13);
    assert!(chain(&[1.0; MAX_CHAIN + 1], 1.0)[0].is_nan());
}

/// No argument makes a kernel hang or panic, NaN gives NaN, and a probability stays one.
#[test]
fn odd_arguments_are_survived() {
    let odd = [
        f64::NAN,
        -INF,
        -1e300,
        -2.0,
        -0.5,
        0.0,
        5e-324,
        1e-300,
        0.5,
        1.0,
        30.0,
        1e300,
        INF,
    ];
    let scratch = &mut [0.0; markov_scratch(2)];
    for a in odd {
        for b in odd {
            let tails = [
                gamma_p(a, b),
                gamma_q(a, b),
                beta_i(a, b, 0.25, 0.75),
                chain(&[a, 1.0], b)[0],
                chain(&[a, b], 1.0)[1],
                markov(2, &[0.0, a, 0.0, 1.0, 0.0, 1.0], b, scratch)[0],
            ];
            for (i, tail) in tails.iter().enumerate() {
                assert!(
                    tail.is_nan() || (0.0..=1.0).contains(tail),
                    "{i} at {a:e}, {b:e}: {tail}"
                );
            }
            let others = [
                exp_divided2(a, b),
                exp_divided(&mut [0.0, a, b, b, -40.0]),
                ln_remainder(a, b.min(40.0)) + b,
                gamma(a) + ln_gamma(b),
                polygamma(a, b),
                binomial(a, b),
                gamma_hazard(a, b),
                beta_density(a, b, 0.25, 0.75),
                chain_derivative(&[a, 1.0], &[1.0, 1.0], b)[2],
                min(a, b),
                max(a, b),
            ];
            if a.is_nan() || b.is_nan() {
                assert!(
                    tails.iter().chain(&others).all(|x| x.is_nan()),
                    "{a}, {b}: {others:?}"
                );
            }
        }
    }
}
