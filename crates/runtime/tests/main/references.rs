//! Every kernel against the values in `references.txt`. With `--nocapture` it prints each worst point.

use std::collections::BTreeMap;

use relform_runtime::kernel::*;

use crate::error;

fn call(name: &str, lists: &[Vec<f64>]) -> Vec<f64> {
    let (a, t) = (&lists[0], lists[lists.len() - 1][0]);
    let n = a[0] as usize;
    // Stale scratch must do no harm.
    let scratch = &mut [f64::NAN; markov_scratch(4)];
    let one = match name {
        "exp" => exp(a[0]),
        "exp_m1" => exp_m1(a[0]),
        "exprel" => exprel(a[0]),
        "ln" => ln(a[0]),
        "ln_1p" => ln_1p(a[0]),
        "pow" => pow(a[0], a[1]),
        "exp_divided2" => exp_divided2(a[0], a[1]),
        "exp_divided" => exp_divided(&mut a.clone()),
        "ln_remainder" => ln_remainder(a[0], a[1]),
        "gamma" => gamma(a[0]),
        "ln_gamma" => ln_gamma(a[0]),
        "polygamma" => polygamma(a[0], a[1]),
        "binomial" => binomial(a[0], a[1]),
        "gamma_density" => gamma_density(a[0], a[1]),
        "gamma_p" => gamma_p(a[0], a[1]),
        "gamma_q" => gamma_q(a[0], a[1]),
        "gamma_hazard" => gamma_hazard(a[0], a[1]),
        "beta_density" => beta_density(a[0], a[1], a[2], a[3]),
        "beta_i" => beta_i(a[0], a[1], a[2], a[3]),
        "markov_mttf" => markov_mttf(n, &lists[1], scratch),
        "markov_mttf_derivative" => markov_mttf_derivative(n, &lists[1], &lists[2], scratch),
        "chain" => return chain(a, t).to_vec(),
        "chain_derivative" => return chain_derivative(a, &lists[1], t).to_vec(),
        "markov" => return markov(n, &lists[1], t, scratch).to_vec(),
        "markov_derivative" => {
            return markov_derivative(n, &lists[1], &lists[2], t, scratch).to_vec();
        }
        _ => panic!("no kernel {name}"),
    };
    vec![one]
}

/// What the derivative of a density or hazard is judged by near its zeros: a hundredth of the value over
/// the rate that moves.
fn scale(name: &str, lists: &[Vec<f64>], result: usize) -> f64 {
    let (Some(curve @ ("chain" | "markov")), 1..) = (name.strip_suffix("_derivative"), result)
    else {
        return 0.0;
    };
    let [.., rates, directions, _] = lists else {
        unreachable!()
    };
    let moved = directions.iter().position(|&pull| pull != 0.0).unwrap();
    0.01 * call(curve, lists)[result + 1] / rates[moved].max(1e-300)
}

fn tolerance(name: &str) -> f64 {
    match name {
        "exp" | "exp_m1" | "exprel" | "ln" | "ln_1p" | "pow" => 5e-16,
        "chain" | "markov" => 4e-14,
        "chain_derivative" | "markov_derivative" => 1e-13,
        "exp_divided" | "beta_i" => 1e-14,
        _ => 4e-15,
    }
}

/// Each line's kernel, lists of arguments and results.
pub fn cases() -> impl Iterator<Item = (&'static str, Vec<Vec<f64>>, Vec<f64>)> {
    let numbers = |text: &str| {
        text.split_whitespace()
            .map(|x| x.parse().unwrap())
            .collect()
    };
    include_str!("references.txt")
        .lines()
        .skip(1)
        .map(move |line| {
            let (name, rest) = line.split_once(' ').unwrap();
            let (arguments, results) = rest.split_once('=').unwrap();
            (
                name,
                arguments.split('|').map(numbers).collect(),
                numbers(results),
            )
        })
}

#[test]
fn kernels_agree_with_mpmath() {
    let mut worst = BTreeMap::new();
    let mut faults = Vec::new();
    for (name, lists, expected) in cases() {
        let found = call(name, &lists);
        assert_eq!(found.len(), expected.len());
        for (i, (&found, &expected)) in found.iter().zip(&expected).enumerate() {
            let error =
                error(found, expected).min((found - expected).abs() / scale(name, &lists, i));
            let shown: Vec<_> = lists
                .iter()
                .map(|list| &list[..list.len().min(12)])
                .collect();
            let text = format!("{name}{shown:?}[{i}] = {found:e}, not {expected:e}: {error:.1e}");
            if error > tolerance(name) {
                faults.push(text.clone());
            }
            let known = worst.entry(name).or_insert((-1.0, String::new()));
            if error > known.0 {
                *known = (error, text);
            }
        }
    }
    worst.values().for_each(|(_, text)| println!("{text}"));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
