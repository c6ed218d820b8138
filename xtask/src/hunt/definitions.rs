//! Seeded laws, structures and formulas, and seeded points for them.

use std::ops::Range;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

pub(super) const PRELUDE: &str =
    "formula tail(z: real) = if_less(z, 0, 1 - gamma_q(1/2, z^2/2)/2, gamma_q(1/2, z^2/2)/2)";

/// Reliabilities in a scaled time `U`, a positive `k` and a probability `p`.
const LAWS: &[&str] = &[
    "exp(-U)",
    "exp(-U^k)",
    "exp(k*(1 - exp(U)))",
    "exp(-p*U - U^2/2)",
    "exp(1 - (1 + U)^k)",
    "exp(1 - sqrt(1 + U))",
    "exp(-ln(1 + U)^k)",
    "(1 + U)*exp(-U)",
    "(1 + U)^(-k)",
    "1/(1 + U^k)",
    "1 - exp(-U^(-k))",
    "(1 - exp(-U))/U",
    "(k*exp(-U) - exp(-k*U))/(k - 1)",
    "gamma_q(k, U)",
    "gamma_q(1/k, U^k)",
    "normal_cdf(-ln(U)/k)",
    "tail((sqrt(U) - 1/sqrt(U))/k)",
    "erfc(U - k)/erfc(-k)",
    "(1 - erf(k*ln(U)))/2",
    "normal_cdf(k*(1 - U))/normal_cdf(k)",
    "1/(1 + exp(k*(U - 1)))",
    "exp(-max(0, U - p)^k)",
    "tail(sqrt(k/U)*(U - 1)) - exp(2*k)*tail(sqrt(k/U)*(U + 1))",
];

/// Reliabilities from those of two laws, `A` and `B`.
const MIXTURES: &[&str] = &[
    "A",
    "A*B",
    "A^k",
    "p*A + (1 - p)*B",
    "A + B - A*B",
    "1 - (1 - A)^k",
    "k*A/(1 - (1 - k)*A)",
    "(exp(k*A) - 1)/(exp(k) - 1)",
];

/// Structures of two blocks.
const STRUCTURES: &[&str] = &[
    "series(A, B)",
    "parallel(A, B)",
    "parallel(repeat(3, series(A, fixed(p))))",
    "at_least(2, A, B, warm_pair(l, p))",
    "at_least(3, repeat(5, A))",
    "series(parallel(A, weibull(k, 1/l)), erlang(3, l))",
    "at_least(n, repeat(n + 3, A))",
    "series(A, at_least(2, repeat(n + 2, exponential(k*l))))",
    "parallel(A, warm_spares(n, l, p))",
    "series(A, erlang(n + 1, k*l))",
    "series(A, standby(exponential(l), exponential(k*l), exponential(p*l), exponential(3*l)))",
    "parallel(A, standby(imperfect_switch(l, p), exponential(k*l)))",
    "series(load_sharing(l, k*l), repaired_pair(p*l, l), A)",
    "parallel(standby(exponential(l), exponential(k*l), exponential(p*l), exponential(3*l)), A)",
    "parallel(warm_spares(2, k*l, p), repaired_pair(l, p*l))",
    "at_least(2, A, B, series(A, fixed(p)), weibull(k, 1/l))",
    "at_least(n, A, B, A, exponential(l), B)",
    "at_least(120, repeat(n + 170, A))",
    "series(A, states { up x, y; down z; x -> y: p*l; x -> z: (1 - p)*l; y -> z: k*l })",
    "states { up x, y, w; down z; x -> y: p*l; x -> w: l; y -> w: k*l; w -> z: 2*l; y -> z: l }",
    "parallel(A, raid(6, 2, p*l, k*l))",
    "series(A, states { up x, y; down z; x -> y: 2*p*l; x -> z: 2*(1 - p)*l; y -> x: k*l; y -> z: l })",
    "states { up x, y, w; down z; x -> y: p*l; y -> w: l; y -> x: k*l; w -> x: k*l; w -> z: p*l }",
    "standby(hot_pair(l), series(fixed(p), exponential(k*l)))",
    "standby(A, B)",
    "standby(repeat(3, A))",
    "{ part u, v = A; part w = B; at_least(2, u, series(v, w), parallel(series(u, v), w)) }",
];

/// Numbers from a law `A`, the same law a little later, `L`, and another law `B`.
const FORMULAS: &[&str] = &[
    "L/A",
    "A - L",
    "1 - A",
    "-ln(A)",
    "exp(U)*A",
    "A/B",
    "A - B",
    "(1 - A)/U",
];

/// The values of the parameters `l`, `k`, `p` and `n`, and a time.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) arguments: [f64; 4],
    pub(super) t: f64,
}

/// The text of a definition of this name, with any that it needs.
pub(super) fn definition(name: &str, random: &mut ChaCha8Rng) -> String {
    const PARAMETERS: &str = "(l: rate, k: positive, p: probability, n: count) where l > 0";
    let mut any = |list: &[&'static str]| *list.choose(random).unwrap_or(&"");
    let [a, b] = [(); 2].map(|()| format!("({})", any(LAWS)));
    let with_laws = |form: &str| form.replace('A', &a).replace('B', &b);
    let text = match any(&["law", "law", "structure", "structure", "formula"]) {
        "law" => format!("block {name}{PARAMETERS} = {}", with_laws(any(MIXTURES))),
        "structure" => {
            let structure = any(STRUCTURES)
                .replace('A', &format!("{name}_a(l, k, p, n)"))
                .replace('B', &format!("{name}_b(l, k, p, n)"));
            let is = if structure.starts_with('{') { "" } else { "= " };
            format!(
                "block {name}_a{PARAMETERS} = {a}\nblock {name}_b{PARAMETERS} = {b}\nblock {name}{PARAMETERS} {is}{structure}"
            )
        }
        _ => {
            let formula = with_laws(any(FORMULAS)).replace('L', &a.replace('U', "(U + p)"));
            format!("formula {name}{PARAMETERS} = {formula}")
        }
    };
    text.replace('U', "(l*t)")
}

/// Numbers of three digits, over many decades.
pub(super) fn place(random: &mut ChaCha8Rng) -> Place {
    let mut among = |ranges: &[Range<f64>]| {
        let decades = ranges[random.random_range(0..ranges.len())].clone();
        10f64.powf(random.random_range(decades))
    };
    let (rate, shape) = (
        among(&[-6.0..-3.0, -3.0..1.0]),
        among(&[-1.0..1.3, -1.0..1.3, -0.1..0.1, -9.0..-1.0]),
    );
    let (share, exposure) = (
        among(&[-12.0..-1.0, -1.0..0.0]),
        among(&[-12.0..-1.0, -1.0..1.0, 1.0..2.2, 2.2..4.0]),
    );
    let count = among(&[0.0..0.7, 0.7..1.2]).round();
    let short = |x: f64| format!("{x:.2e}").parse().unwrap_or(x);
    Place {
        arguments: [rate, shape, share, count].map(short),
        t: short(exposure / rate),
    }
}
