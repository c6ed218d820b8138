//! The time to read and elaborate large files, at a usual size and at ten times it.

use divan::Bencher;
use relform_model::Model;

fn main() {
    divan::main();
}

fn joined(count: usize, between: &str, piece: impl Fn(usize) -> String) -> String {
    (1..=count).map(piece).collect::<Vec<_>>().join(between)
}

fn load(text: &str) -> Model {
    Model::from_text("large.rel", text, ".".as_ref()).expect("the text has no errors")
}

#[divan::bench(args = [1_000, 10_000], sample_count = 3)]
fn blocks(bencher: Bencher<'_, '_>, count: usize) {
    let blocks = joined(count, "\n", |i| format!("block b{i} = hot_pair({i} FIT)"));
    let names = joined(count, ", ", |i| format!("b{i}"));
    let text = format!("{blocks}\nblock all = series({names})");
    bencher.bench(|| load(&text).item("all").expect("it is defined"));
}

#[divan::bench(args = [1_000, 10_000], sample_count = 3)]
fn claims(bencher: Bencher<'_, '_>, count: usize) {
    let text = joined(count, "\n", |i| {
        format!("claim \"{i}\" (l: rate): reliability(hot_pair({i}*l)) >= exp(-{i}*l*t)")
    });
    bencher.bench(|| load(&text).claims().expect("they have no errors"));
}

#[divan::bench(args = [10_000, 100_000], sample_count = 3)]
fn parts(bencher: Bencher<'_, '_>, count: usize) {
    let parts = joined(count, "\n", |i| format!("part p{i} = exponential({i} FIT)"));
    let names = joined(count, ", ", |i| format!("p{i}"));
    let text = format!("block all {{\n{parts}\nseries({names})\n}}");
    bencher.bench(|| load(&text).item("all").expect("it is defined"));
}
