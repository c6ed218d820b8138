//! Large structures, from their text to their reliability.

use std::fmt::Write;
use std::path::Path;

use divan::Bencher;
use relform_analysis::{Query, evaluate};
use relform_model::{Context, Quantity};

fn main() {
    divan::main();
}

/// Reads `text`, and works out the reliability of its block `system` at so many times.
fn solve(bencher: Bencher, text: &str, times: usize) {
    let times = (1..=times).map(|step| step as f64).collect();
    let query = Query {
        times,
        quantities: vec![Quantity::Reliability],
        ..Query::default()
    };
    bencher.bench(|| {
        let context = Context::default();
        let model = context
            .load_text("bench.rel", text, Path::new("."))
            .unwrap();
        evaluate(&model.evaluate("system").unwrap(), &query).unwrap()
    });
}

fn list(count: usize, item: impl FnMut(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(", ")
}

/// Parts `p0`, `p1` and so on, each with a rate of its own.
fn parts(count: usize) -> String {
    (0..count)
        .map(|i| format!("part p{i} = exponential({}e-6/h)\n", 100 + i))
        .collect()
}

/// A square grid of junctions, from corner to corner.
#[divan::bench(args = [8, 10, 11], sample_count = 5)]
fn grid(bencher: Bencher, side: usize) {
    let last = side * side - 1;
    let name = |place: usize| match place {
        0 => "in".to_owned(),
        _ if place == last => "out".to_owned(),
        _ => format!("j{place}"),
    };
    let across = (0..last)
        .filter(|place| place % side + 1 < side)
        .map(|place| (place, place + 1));
    let down = (0..side * (side - 1)).map(|place| (place, place + side));
    let mut links = String::new();
    for (edge, (a, b)) in across.chain(down).enumerate() {
        writeln!(links, "{} -- e{edge} -- {}", name(a), name(b)).unwrap();
    }
    let (edges, junctions) = (
        list(2 * side * (side - 1), |i| format!("e{i}")),
        list(last - 1, |i| name(i + 1)),
    );
    solve(
        bencher,
        &format!(
            "block system {{\npart {edges} = fixed(0.9)\nnetwork {{\njunction {junctions}\n{links}}}\n}}"
        ),
        1,
    );
}

#[divan::bench(args = [500, 5000], sample_count = 10)]
fn hot_pairs_in_series(bencher: Bencher, pairs: usize) {
    let members = list(pairs, |i| format!("hot_pair({}e-8/h)", 1000 + i));
    solve(bencher, &format!("block system = series({members})"), 1000);
}

#[divan::bench(sample_count = 10)]
fn vote_100_of_200(bencher: Bencher) {
    let members = list(200, |i| format!("p{i}"));
    solve(
        bencher,
        &format!(
            "block system {{\n{}at_least(100, {members})\n}}",
            parts(200)
        ),
        1000,
    );
}

/// Votes of votes over channels, each of which shares parts with its neighbours and one of four
/// supplies with a quarter of all.
#[divan::bench(args = [500, 5000], sample_count = 5)]
fn nested_votes_with_shared_parts(bencher: Bencher, count: usize) {
    let own = |i: usize| 4 + i % (count - 4);
    let channel = |i: usize| {
        format!(
            "series(p{}, p{}, parallel(p{}, p{}))",
            i % 4,
            own(2 * i),
            own(2 * i + 1),
            own(2 * i + 4)
        )
    };
    let vote = |i: usize| format!("at_least(3, {})", list(5, |j| channel(5 * i + j)));
    let votes = list(count / 50, |i| {
        format!("at_least(4, {})", list(5, |j| vote(5 * i + j)))
    });
    solve(
        bencher,
        &format!(
            "block system {{\n{}at_least({}, {votes})\n}}",
            parts(count),
            count / 50 - 2
        ),
        10,
    );
}
