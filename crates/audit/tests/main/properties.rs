//! Seeded random claims whose truth the test knows by construction.

use std::collections::BTreeMap;
use std::fmt::Write;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_audit::{Finding, Verdict};

use crate::assert_all;

/// The coefficient of `b^i * (l*t)^j * exp(-(k*l + n*m)*t)` for each `[i, j, k, n]`.
#[derive(Clone, Default)]
struct Terms(BTreeMap<[i64; 4], i64>);

impl Terms {
    fn random(random: &mut ChaCha8Rng) -> Terms {
        let mut term = |_| {
            (
                [2, 2, 3, 2].map(|most| random.random_range(0..most)),
                [-3, -1, 1, 2, 5][random.random_range(0..5)],
            )
        };
        Terms((0..3).map(&mut term).collect())
    }

    fn times(&self, other: &Terms) -> Terms {
        let mut product = Terms::default();
        for (a, x) in &self.0 {
            for (b, y) in &other.0 {
                *product
                    .0
                    .entry([0, 1, 2, 3].map(|i| a[i] + b[i]))
                    .or_default() += x * y;
            }
        }
        product
    }

    fn text(&self) -> String {
        let term = |([i, j, k, n], c): (&[i64; 4], &i64)| {
            format!("({c})*b^{i}*(l*t)^{j}*exp(-({k}*l + {n}*m)*t)")
        };
        format!(
            "({})",
            self.0.iter().map(term).collect::<Vec<_>>().join(" + ")
        )
    }
}

/// Claims that `p*q/r` is `pq*s/rs`, multiplied out here, with `change` added to the numerator.
fn identities(seed: u64, change: impl Fn(&mut ChaCha8Rng) -> &'static str) -> String {
    let (mut random, mut text) = (ChaCha8Rng::seed_from_u64(seed), String::new());
    for id in 0..40 {
        let [p, q, r, s] = [0; 4].map(|_| Terms::random(&mut random));
        let [p, q, r, above, below] =
            [&p, &q, &r, &p.times(&q).times(&s), &r.times(&s)].map(Terms::text);
        let change = change(&mut random);
        writeln!(text, "claim \"{id}\" (l: rate, m: rate, b: fraction): {p}*{q}/{r} == ({above}{change})/{below}").unwrap();
    }
    text
}

fn is_refuted(finding: &Finding) -> bool {
    finding.verdict() == Verdict::Refuted
}

#[test]
fn true_identities_are_proved() {
    assert_all(&identities(1, |_| ""), |finding| {
        finding.verdict() == Verdict::Proved
    });
}

#[test]
fn their_mutants_are_refuted() {
    let changes = [
        " + 1e-30",
        " - 1e-60*b*exp(-l*t)",
        " + (l*t)^9*exp(-40*m*t)",
        " + b*(b - 0.1)*(b - 0.5)*(b - 0.9)",
        " + max(0, 1e-9 - b)",
    ];
    let model = crate::model(&identities(2, |random| {
        changes[random.random_range(0..changes.len())]
    }));
    for stated in model.claims().ok().unwrap() {
        assert_eq!(
            relform_audit::judge(&stated.claim.unwrap()).verdict(),
            Verdict::Refuted,
            "{}",
            stated.id
        );
    }
}

/// Claims about `(f(x) - f(c))^2*weight`, which touches 0 at `c` alone, less `dent`.
fn touching(seed: u64, dent: &str) -> String {
    let (mut random, mut text) = (ChaCha8Rng::seed_from_u64(seed), String::new());
    let functions = [
        "exp(-#)",
        "#^3",
        "ln(1 + #)",
        "1/(1 + #)",
        "sqrt(#)",
        "(# + exp(#))",
    ];
    for id in 0..12 {
        let (f, c) = (
            functions[id % functions.len()],
            f64::from(random.random_range(1..1000)) / 1000.0,
        );
        let (at_x, at_c) = (f.replace('#', "x"), f.replace('#', &c.to_string()));
        let kind = ["positive", "fraction"][random.random_range(0..2)];
        writeln!(
            text,
            "claim \"{id}\" (x: {kind}): ({at_x})^2 + ({at_c})^2 >= 2*({at_x})*({at_c}) + {dent}"
        )
        .unwrap();
    }
    text
}

#[test]
fn tight_inequalities_hold_and_fail_by_a_hair() {
    assert_all(&touching(3, "0"), |finding| finding.verdict().holds());
    assert_all(&touching(3, "1e-30"), is_refuted);
}

/// Claims that `n` spares in cold standby fail as `(l*t)^n/n!` does, with that divisor times `error`.
fn approximations(error: &str) -> String {
    let claim = |n: u64| {
        let units: Vec<String> = (1..=n)
            .map(|i| format!("exponential({i}*l + b*l)"))
            .collect();
        let factors: Vec<String> = (1..=n).map(|i| format!("({i} + b)*l*t/{i}")).collect();
        let (units, factors) = (units.join(", "), factors.join("*"));
        format!(
            "claim \"{n}\" (l: rate, b: fraction): reliability(standby({units})) ~ 1 - {factors}*{error} as l -> 0\n"
        )
    };
    (2..=5).map(claim).collect()
}

#[test]
fn leading_terms_are_exact() {
    assert_all(&approximations("1"), |finding| {
        finding.verdict() == Verdict::Proved
    });
    assert_all(&approximations("(1 + 1e-30*b)"), is_refuted);
}
