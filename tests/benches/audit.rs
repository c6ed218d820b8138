//! Audits, from the text of the claims to the findings.

use std::path::Path;

use divan::Bencher;
use relform_model::Context;

fn main() {
    divan::main();
}

fn audit(bencher: Bencher, text: &str) {
    bencher.bench(|| {
        let context = Context::default().with_processors(usize::MAX);
        let model = context
            .load_text("bench.rel", text, Path::new("."))
            .unwrap();
        relform_audit::audit(&model).unwrap().len()
    });
}

#[divan::bench(sample_count = 5)]
fn kulbak(bencher: Bencher) {
    audit(bencher, include_str!("../../formulas/sources/kulbak.rel"));
}

#[divan::bench(sample_count = 3)]
fn all_sources() -> usize {
    let context = Context::default().with_processors(usize::MAX);
    relform_audit::audit(&context.built_in_sources().unwrap())
        .unwrap()
        .len()
}

/// Each relation in turn, with one claim in five false.
#[divan::bench(args = [1_000, 10_000], sample_count = 1)]
fn many_claims(bencher: Bencher, count: usize) {
    let claim = |n: usize| {
        let pair = format!("reliability(parallel(exponential(l), exponential({n}*l)))");
        let statement = match n % 5 {
            0 => format!("(l: rate): {pair} == exp(-l*t) + exp(-{n}*l*t) - exp(-({n} + 1)*l*t)"),
            1 => format!("(l: rate): {pair} == exp(-l*t) + exp(-{n}*l*t) + exp(-({n} + 1)*l*t)"),
            2 => format!("(l: rate): {pair} ~ 1 - {n}*(l*t)^2 as l -> 0"),
            3 => format!("(l: rate): {pair} >= exp(-l*t)"),
            _ => format!(": mttf(hot_pair(1.5/({n} h))) prints {n}.0 h"),
        };
        format!("claim \"{n}\" {statement}\n")
    };
    audit(bencher, &(1..=count).map(claim).collect::<String>());
}
