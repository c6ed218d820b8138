//! The exact forms of structures, against textbook formulas, mpmath and the matrix exponential.

use std::path::Path;

use relform_algebra::{Conditional, Expr, Function, prove_zero, value_of};
use relform_model::{Model, Value, forms};

use crate::graphs::{copied, graph};

const GRAPHS: &str = "
block load(half: rate, full: rate) {
    states { up both, one  down none  both -> one: 2*half  one -> none: full }
}
block two(a: rate, b: rate) {
    states { up both, x, y  down none  both -> x: a  both -> y: b  x -> none: b  y -> none: a }
}
block mended(l: rate, m: rate) {
    states { up both, one  down none  both -> one: 2*l  one -> both: m  one -> none: l }
}
block mended3(l: rate, m: rate) {
    states { up s3, s2, s1  down s0  s3 -> s2: 3*l  s2 -> s1: 2*l  s1 -> s0: l  s1 -> s2: m  s2 -> s3: m }
}
block stuck(l: rate) {
    states { up new, safe  down failed  new -> safe: l  new -> failed: 3*l }
}
";

fn model(text: &str) -> Model<'static> {
    let text = format!("{}{text}", GRAPHS.replace("  ", "\n"));
    crate::context()
        .load_text("test.rel", &text, Path::new("."))
        .unwrap_or_else(|failure| panic!("{failure:?}"))
}

/// The expression `text`, in which the rates `a`, `b`, `c` and the counts `k`, `n` are symbols.
fn form(text: &str) -> Expr<'static> {
    let model = model(&format!(
        "claim \"it\" (a: rate, b: rate, c: rate, k: count, n: count) where k <= n: {text} == 0"
    ));
    copied(model.claims().unwrap().remove(0).claim.unwrap().left.0)
}

#[track_caller]
fn same(left: &str, right: &str) {
    let (left, right) = (form(left), form(right));
    assert_eq!(
        prove_zero(left - right, &graph().large_budget()),
        Ok(true),
        "{left}\nis not\n{right}"
    );
}

/// The value at 1500 h, with `a`, `b`, `c` at 1, 2, 5 per 1000 h, `k` = 2 and `n` = 5.
fn value(text: &str) -> f64 {
    let form = form(text);
    let given = |symbol: Expr<'static>| match &*symbol.to_string() {
        "a" => graph().ratio(1, 1000),
        "b" => graph().ratio(2, 1000),
        "c" => graph().ratio(5, 1000),
        "k" => graph().integer(2),
        "n" => graph().integer(5),
        _ => graph().integer(1500),
    };
    let values: Vec<_> = form
        .symbols()
        .into_iter()
        .map(|symbol| (symbol, given(symbol).as_number().unwrap().clone()))
        .collect();
    value_of(form, &values, &graph().large_budget())
        .unwrap_or_else(|cause| panic!("{form}: {cause}"))
}

#[track_caller]
fn close(text: &str, expected: f64) {
    let found = value(text);
    assert!(
        (found / expected - 1.0).abs() < 1e-13,
        "{text} is {found}, not {expected}"
    );
}

#[test]
fn forms_come_out_as_they_are_taught() {
    for (found, taught) in [
        (
            "hazard(series(exponential(a), repeat(n, exponential(b))))",
            "a + n*b",
        ),
        (
            "unreliability(parallel(exponential(a), exponential(b)))",
            "(1 - exp(-a*t))*(1 - exp(-b*t))",
        ),
        (
            "reliability(standby(repeat(3, exponential(a))))",
            "(1 + a*t + a^2*t^2/2)*exp(-a*t)",
        ),
        (
            "reliability(standby(exponential(a), exponential(b)))",
            "b/(b - a)*exp(-a*t) + a/(a - b)*exp(-b*t)",
        ),
        (
            "reliability(standby(repeat(n, exponential(a))))",
            "gamma_q(n, a*t)",
        ),
        (
            "reliability(two(a, b))",
            "exp(-a*t) + exp(-b*t) - exp(-(a + b)*t)",
        ),
        (
            "mttf(standby(repeat(n, exponential(a)), exponential(b)))",
            "n/a + 1/b",
        ),
    ] {
        let (found, taught) = (form(found), form(taught));
        assert!(
            found.written_size() <= taught.written_size(),
            "{found} is longer than {taught}"
        );
        assert_eq!(
            prove_zero(found - taught, &graph().large_budget()),
            Ok(true),
            "{found}"
        );
    }
}

#[test]
fn votes_with_symbolic_counts_agree_with_written_ones() {
    for quantity in ["reliability", "hazard", "mttf"] {
        for symbolic in [
            "at_least(K, repeat(N, exponential(a)))",
            "at_least(2, repeat(N, exponential(a)))",
            "at_least(N - 1, repeat(N, exponential(a)))",
        ] {
            let [general, written] = [["k", "n"], ["2", "5"]]
                .map(|[k, n]| format!("{quantity}({})", symbolic.replace('K', k).replace('N', n)));
            close(&general, value(&written));
        }
    }
    let mixed = |k: &str, n: &str| {
        format!(
            "reliability(at_least({k}, repeat({n}, exponential(a)), exponential(b), repeat({k}, exponential(c))))"
        )
    };
    close(&mixed("k", "n"), value(&mixed("2", "5")));
    close(
        "reliability(at_least(k - 2, repeat(n, exponential(a))))",
        1.0,
    );
}

#[test]
fn equal_rates_give_powers_of_time() {
    same("reliability(load(a, 2*a))", "(1 + 2*a*t)*exp(-2*a*t)");
    same(
        "reliability(standby(exponential(2*(a + b)), exponential(2*a + 2*b)))",
        "(1 + 2*(a + b)*t)*exp(-2*(a + b)*t)",
    );
    same(
        "at(reliability(standby(exponential(a), exponential(b))), b = a)",
        "(1 + a*t)*exp(-a*t)",
    );
}

#[test]
fn mixture_weights_are_the_partial_fractions() {
    let weight = |group: usize, order: usize| {
        format!("mixture_weight([a, b, c], [3, 2, 1], {group}, {order})")
    };
    let terms = [(1, "a", 3), (2, "b", 2), (3, "c", 1)]
        .into_iter()
        .flat_map(|(group, rate, units)| {
            (1..=units)
                .map(move |order| format!("{}/(1 + 1/({rate}*t))^{order}", weight(group, order)))
        });
    same(
        &terms.collect::<Vec<_>>().join(" + "),
        "1/((1 + 1/(a*t))^3*(1 + 1/(b*t))^2*(1 + 1/(c*t)))",
    );
    let Value::Block(block) = model("")
        .evaluate("standby(exponential(1/h), exponential(2/h), exponential(1/h))")
        .unwrap()
        .value
    else {
        panic!("it is no block");
    };
    let mixture = forms::mixture(&block, &block.graph().large_budget())
        .unwrap()
        .unwrap();
    let found: Vec<_> = mixture
        .iter()
        .map(|term| (term.group, term.order, term.weight.as_integer()))
        .collect();
    assert_eq!(found, [(1, 1, Some(-2)), (1, 2, Some(2)), (2, 1, Some(1))]);
}

#[test]
fn close_rates_keep_their_digits() {
    close(
        "at(unreliability(standby(exponential(1e-3/h), exponential(1.000001e-3/h), exponential(1.000002e-3/h))), t = 1000 h)",
        0.08030158101113011,
    );
}

#[test]
fn a_standby_takes_any_members() {
    // The numbers are mpmath's quadratures of the convolutions.
    close(
        "reliability(standby(weibull(2, 1000 h), exponential(a)))",
        0.569258077647903,
    );
    close(
        "reliability(standby(repeat(2, weibull(2, 1000 h))))",
        0.6341866627161476,
    );
    close(
        "reliability(standby(repeat(2, hot_pair(a))))",
        0.8445568672397712,
    );
    same(
        "reliability(standby(hot_pair(a), exponential(b)))",
        "reliability(standby(exponential(2*a), exponential(a), exponential(b)))",
    );
    same(
        "reliability(standby(series(fixed(0.9), exponential(a)), exponential(a)))",
        "(1 + 0.9*a*t)*exp(-a*t)",
    );
    same("reliability(standby(fixed(0.9), fixed(0.8)))", "0.98");
    close(
        "reliability(standby(repeat(n, exponential(a)), exponential(b)))",
        value("reliability(standby(repeat(5, exponential(a)), exponential(b)))"),
    );
    close(
        "reliability(standby(each(i, 1, n, exponential(a + i*b))))",
        value("reliability(standby(each(i, 1, 5, exponential(a + i*b))))"),
    );
}

#[test]
fn repair_has_an_exact_mean_and_curve() {
    same("mttf(mended(a, b))", "(3*a + b)/(2*a^2)");
    same("mttf(mended3(a, b))", "(11*a^2 + 4*a*b + b^2)/(6*a^3)");
    same("mttf(two(a, b))", "1/a + 1/b - 1/(a + b)");
    // The numbers are mpmath's matrix exponentials.
    close("reliability(mended(a, 100*a))", 0.9714717411575807);
    close("reliability(mended3(a, 100*a))", 0.99914728727719);
}

#[test]
fn a_state_that_never_fails_makes_the_mean_infinite() {
    same("reliability(stuck(a))", "1/4 + 3/4*exp(-4*a*t)");
    assert_eq!(value("mttf(stuck(1/h))"), f64::INFINITY);
    assert_eq!(value("mttf(load(1/h, 0))"), f64::INFINITY);
}

#[test]
fn graphs_without_cycles_agree_with_the_matrix_exponential() {
    const SIZE: usize = 6;
    for seed in 0..40u64 {
        // Few distinct rates, so that many states are left at the same one.
        let rate = |from: usize, to: usize| match to - from {
            1 => 1 + (seed >> from & 1) as i64,
            _ => ((seed + 1) * (7 * from + 13 * to) as u64 % 11 % 3 / 2) as i64,
        };
        let (mut text, mut entries) = (String::new(), vec![graph().zero(); SIZE * SIZE]);
        for (from, to) in (0..SIZE).flat_map(|from| (from + 1..SIZE).map(move |to| (from, to))) {
            text += &format!("s{from} -> s{to}: {}/h\n", rate(from, to));
            entries[from * SIZE + to] = graph().integer(rate(from, to));
            entries[from * SIZE + from] = entries[from * SIZE + from] - rate(from, to);
        }
        let model = model(&format!(
            "block it {{ states {{ up s0, s1, s2, s3, s4\ndown s5\n{text} }} }}"
        ));
        let Value::Block(block) = model.evaluate("it").unwrap().value else {
            panic!("it is no block");
        };
        let (budget, own) = (graph().large_budget(), block.graph().large_budget());
        let closed = copied(forms::unreliability(&block, &own).unwrap());
        assert!(
            closed
                .nodes()
                .iter()
                .all(|node| node.arguments_of(Function::MatrixExp).is_none())
        );
        let by_matrix = Expr::apply(
            Function::MatrixExp,
            [vec![graph().zero(), graph().time()], entries].concat(),
        );
        let [closed_value, expected] =
            [closed, by_matrix].map(|form| value_of(form, &[(graph().time(), 2.into())], &budget));
        assert_eq!(closed_value, expected, "seed {seed}");
        let area = relform_algebra::integrate(
            1 - closed,
            graph().time(),
            graph().zero(),
            graph().infinity(),
            &budget,
        )
        .map(Conditional::in_general);
        assert_eq!(
            forms::mttf(&block, &own).map(|mean| copied(mean.in_general())),
            Ok(area.unwrap()),
            "seed {seed}"
        );
    }
}
