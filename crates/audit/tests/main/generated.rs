//! Seeded claims over the whole language, each true by construction and paired with a false mutant.
//!
//! `RELFORM_CLAIMS=N` draws `N` of each kind, and `RELFORM_SEED` chooses another seed.

use std::fmt::Write;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_audit::{Finding, Verdict};

use crate::{exceptions, findings, model};

const GIVEN: &str =
    "given x: positive, y: real, p: probability, n: count, l: rate, r: [positive]\n";

/// The kinds. `A` and `B` are whole numbers from 2 to 9, `C` is one from 11 to 999, and `F` is a
/// positive function of `x`. In `{a|b}` the truth has `a` and the mutant `b`.
const KINDS: [(&str, &str); 16] = [
    ("powers", ": (F)^A*(F)^(-B) == (F)^(A - B{| + 1})"),
    (
        "signed powers",
        ": abs((y - C)^(2*A{| + 1})) == (y - C)^(2*A{| + 1})",
    ),
    ("roots", ": sqrt(({x|y} + C)*(F))^2 == ({x|y} + C)*(F)"),
    ("poles", ": 1/(A*C - A*n) >= -1/{A|(A + 1)}"),
    (
        "floors",
        ": floor((n + A*C)/A) == floor(n/A) + C{| + floor(1/(1 + abs(n - C)))}",
    ),
    (
        "divisors",
        ": max(abs(x - C) - {0|1/A}, 0)/max(abs(x - C) - {0|1/A}, 0) == 1",
    ),
    (
        "empty sums",
        ": sum(i, A, n, F) == {max(n - A + 1, 0)|(n - A + 1)}*(F)",
    ),
    (
        "lists",
        ": sum(i, 1, len(r), A*r[i] + B) >= A*sum(r) + B{*len(r)|}",
    ),
    ("strict", ": (x - C/A)^2*(F){ + 1/B|} > 0"),
    (
        "logarithms",
        ": (ln(x) + A)/(ln(x) + A + B) ~ 1 - {B|(B + 1)}/ln(x) as x -> infinity",
    ),
    (
        "tied",
        "(q: probability) where p + q == 1: 1 - p^A ~ {A|(A - 1)}*q as q -> 0",
    ),
    (
        "vanishing terms",
        ": (y - C)*p + exp(A*p^2) ~ 1 + (y - C)*p + {A|(A + 1)}*p^2 as p -> 0",
    ),
    (
        "orders",
        ": (1 + p)^A ~ 1 + A*p + A*(A {-|+} 1)*p^2/2 as p -> 0 to order 2",
    ),
    (
        "votes",
        "where n >= 1: reliability(k_out_of_n(n, n + 1, A*l)) == (n + 1)*exp(-n*A*l*t) - {n|1}*exp(-(n + 1)*A*l*t)",
    ),
    (
        "standby",
        "where l > 0: mttf(standby(erlang(n + A, l), hot_pair(B*l))) == (n + A)/l + {3/2|2}/(B*l)",
    ),
    (
        "breakpoints",
        ": diff(max(A*y, C) + min(A*y, C){| + max(y - C, 0)}, y) == A",
    ),
];

/// The truth and the mutant of one kind.
fn draw(template: &str, random: &mut ChaCha8Rng) -> [String; 2] {
    let functions = ["B + x", "exp(-A*x)", "x^(1/B)", "ln(A + x)", "1/(1 + x^A)"];
    let mut text = template.replace('F', functions[random.random_range(0..functions.len())]);
    for (letter, range) in [('A', 2..10), ('B', 2..10), ('C', 11..1000)] {
        text = text.replace(letter, &random.random_range(range).to_string());
    }
    [0, 1].map(|side| {
        let pieces = text.split(['{', '}']).enumerate();
        pieces
            .filter_map(|(place, piece)| piece.split('|').nth(place % 2 * side))
            .collect()
    })
}

#[test]
fn no_truth_is_refuted_and_no_mutant_is_proved() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let mut random = ChaCha8Rng::seed_from_u64(setting("RELFORM_SEED", 0));
    let (count, mut wrong) = (setting("RELFORM_CLAIMS", 1), String::new());
    for (kind, template) in KINDS {
        let mut text = GIVEN.to_owned();
        for _ in 0..count {
            let [truth, mutant] = draw(template, &mut random);
            writeln!(text, "claim \"true\" {truth}\nclaim \"false\" {mutant}").unwrap();
        }
        let model = model(&text);
        let found = findings(&model);
        let all = |verdict| found.iter().filter(|one| one.verdict() == verdict).count();
        println!(
            "{kind}: {} proved and {} refuted, of {count} each",
            all(Verdict::Proved),
            all(Verdict::Refuted)
        );
        let is_right = |finding: &Finding| match &*finding.stated.id {
            "true" => finding.verdict() != Verdict::Refuted,
            _ => finding.verdict() != Verdict::Proved,
        };
        wrong += &exceptions(&model, &found, is_right);
    }
    assert!(wrong.is_empty(), "{wrong}");
}
