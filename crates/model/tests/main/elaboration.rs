//! What the texts of the language mean.

use std::path::Path;
use std::sync::Arc;

use relform_algebra::{Expr, prove_zero, value_of};
use relform_model::{Block, Claim, Item, Member, Model, Relation, Shape, Value};

use crate::graphs::{copied, graph};

pub fn model(text: &str) -> Model<'static> {
    crate::context()
        .load_text("test.rel", text, Path::new("."))
        .unwrap()
}

fn number(item: &Item<'static>) -> Expr<'static> {
    match item.value {
        Value::Number(value, _) => copied(value),
        Value::Block(_) => panic!("{} is a block", item.name),
    }
}

fn block<'a>(item: &'a Item<'static>) -> &'a Block<'static> {
    match &item.value {
        Value::Block(block) => block,
        Value::Number(..) => panic!("{} is a number", item.name),
    }
}

/// Asserts that each expression has the value of the one beside it, with these definitions.
#[track_caller]
pub fn assert_values(definitions: &str, pairs: &[(&str, f64)]) {
    let model = model(definitions);
    for &(text, expected) in pairs {
        let expr = number(&model.evaluate(text).unwrap());
        let found = value_of(expr, &[], &graph().large_budget());
        let is_close = |found: f64| (found - expected).abs() <= 1e-14 * expected.abs();
        assert!(
            found.is_ok_and(is_close),
            "{text} is {found:?}, not {expected}"
        );
    }
}

fn conditions<'a>(item: &'a Item) -> Vec<&'a str> {
    item.conditions.iter().map(|one| &*one.text).collect()
}

fn claim(text: &str) -> Claim<'static> {
    model(text).claims().unwrap().remove(0).claim.unwrap()
}

#[test]
fn numbers_are_exact_and_in_hours() {
    assert_values(
        "",
        &[
            ("0.1 + 0.2 - 0.3", 0.0),
            ("1yr + 2 day + 30 min + 1800 s", 8809.0),
            ("50 FIT * 1e6 h", 0.05),
            ("-2^2 + 2^3^2", 508.0),
            ("min(3 min, 1 h)", 0.05),
            ("sqrt(4 h^2)/h", 2.0),
            (
                "factorial(5) + binomial(5,2) + ceil(2.1) + floor(-2.1) + abs(-1)",
                131.0,
            ),
            ("5%", 0.05),
            ("at(𝜆·𝑥·µ/ℎ, λ = 2 h, x = 3, μ = 5)", 30.0),
        ],
    );
}

#[test]
fn a_users_name_hides_the_librarys_but_not_inside_it() {
    assert_values(
        "block exponential(p: probability) = fixed(p)
         formula twice(h: real) = 2*h*(3 h)*(1e0/h)
         formula mean(h: rate) = 1/h
         formula life(h: real) = h*mttf(hot_pair(3/h))
         formula f(gamma: positive) = gamma(gamma)
         let s = 7",
        &[
            ("reliability(exponential(0.5))", 0.5),
            ("mttf(hot_pair(1/h))", 1.5),
            ("twice(5)", 30.0),
            ("mean(4/h)", 0.25),
            ("life(2)", 1.0),
            ("14/s + 49/s^2", 3.0),
            ("f(4)", 6.0),
            ("s*(3600 s)", 7.0),
        ],
    );
}

#[test]
fn names_come_in_any_order() {
    assert_values(
        "formula f { let a = b + 1; let b = later; a*b }
         let later = 3",
        &[("f", 12.0), ("mttf(weibull(scale = 7 h, shape = 1))", 7.0)],
    );
}

#[test]
fn a_part_is_one_unit_and_a_block_a_new_one_each_time() {
    assert_values(
        "let half = fixed(0.5)
         block twin(B: block) = parallel(B, B)
         block same { part a = half; twin(a) }
         block alias { part a = half; part b = a; series(a, b) }
         block fed { part power = half; parallel(repeat(2, series(power, half))) }
         block handed { part power = half; twin(series(power, half)) }
         block three(units: [block]) where len(units) > 2 = at_least(3, units)
         formula odds(B: block) = at(reliability(B)/unreliability(B), t = 0)
         block last(units: [block]) = series(units[len(units)], units[len(units)])",
        &[
            ("reliability(twin(half))", 0.75),
            ("reliability(twin(twin(half)))", 0.9375),
            ("reliability(same)", 0.5),
            ("reliability(three(repeat(3, half)))", 0.125),
            ("odds(fixed(0.75))", 3.0),
            ("reliability(alias)", 0.5),
            ("reliability(fed)", 0.375),
            ("reliability(handed)", 0.375),
            ("reliability(series(fed, fed))", 0.140625),
            ("reliability(twin(same))", 0.75),
            ("reliability(last([fixed(0.1), same]))", 0.25),
            ("reliability(at_least(2, each(i, 1, 3, fixed(i/4))))", 0.5),
        ],
    );
}

#[test]
fn networks_and_state_graphs() {
    assert_values(
        "block bridge {
             part a, b, c, d, e = fixed(0.9)
             network { junction m, n; in -- a -- m -- c -- out; in -- b -- n -- d -- out; m -- e -- n }
         }
         block two_causes = states { up ok; down bad; ok -> bad: 1/h; ok -> bad: 3/h }",
        &[("reliability(bridge)", 0.97848), ("mttf(two_causes)", 0.25)],
    );
}

#[test]
fn lists_sums_and_products() {
    assert_values(
        "formula total(n: [count], rates: [rate]) where len(n) == len(rates) =
             sum(i, 1, len(n), n[i]*rates[i])
         formula poisson(k: count, lambda: rate, T: time) = lambda^k*T^k/factorial(k)
         let xs = [1, repeat(2, 5), each(i, 1, 2, i^2)]",
        &[
            ("total([2, 3], [1/h, 10/h])", 32.0),
            ("sum(xs) + product(xs) + max(xs) + len(xs) + xs[5]", 130.0),
            ("sum(i, 1, 0, i) + product(i, 1, 0, i)", 1.0),
            ("sum(i, 1, 3, sum(j, 1, i, j))", 10.0),
            ("sum(i, 1, 3000, i)", 4_501_500.0),
            ("poisson(2, 2/h, 3 h)", 18.0),
        ],
    );
}

#[test]
fn any_name_can_be_varied() {
    assert_values(
        "let rate = 2/h
         block unit = exponential(rate)
         formula slope(a: real, b: real) = diff(a^2*b, a)
         formula by(lambda: rate, t: time) = unreliability(exponential(lambda))
         formula inner(x: real) { let y = x^2; diff(y, x) + at(y, x = 10) }",
        &[
            ("slope(3, 3)", 18.0),
            ("diff(mttf(unit), rate)", -0.25),
            ("at(mttf(unit), rate = 4/h) + mttf(unit)", 0.75),
            ("at(diff(x^3, x), x = 2)", 12.0),
            ("at(x - y, x = 5, y = 3)", 2.0),
            ("at(diff(reliability(unit), t), t = 0)", -2.0),
            ("by(1/h, ln(2)*h)", 0.5),
            ("at(by(1/t, 2*t), t = 5 h)", 1.0 - (-2.0f64).exp()),
            ("inner(3)", 106.0),
            ("integral(t, 0, infinity, reliability(unit))", 0.5),
            ("integral(u, 0, infinity, at(density(unit), t = u))", 1.0),
            (
                "root(t, 0, 10 h, reliability(unit) - 0.5)",
                2.0f64.ln() / 2.0,
            ),
        ],
    );
}

#[test]
fn a_formula_takes_its_limit_at_an_edge() {
    assert_values(
        "formula f(b: fraction) = (1 - exp(-3*b))/b
         formula gap(a: rate, b: rate) = (a^2 - b^2)/(a - b)
         block unit(b: fraction) = exponential((1 - exp(-2*b))/b/h)",
        &[
            ("f(0)", 3.0),
            ("gap(2/h, 2/h)", 4.0),
            ("mttf(unit(0))", 0.5),
            ("at((exp(x) - 1)/x, x = 0)", 1.0),
            ("limit(hazard(hot_pair(3/h)), t = infinity)", 3.0),
            (
                "at(reliability(warm_pair(1/h, 0)), t = 1 h)",
                2.0 / 1.0f64.exp(),
            ),
        ],
    );
}

#[test]
fn each_uncertain_input_written_is_one_source() {
    let model = model(
        "let pump_rate = 1e-6/h .. 1.2e-6/h
         block valve = exponential(50 FIT +- 10%)
         block plant {
             part left, right = exponential(pump_rate)
             part fan = weibull(1.5 +- 0.1, 1 yr .. 2 yr)
             series(left, right, fan, valve, valve)
         }",
    );
    let inputs = model.item("plant").unwrap().inputs;
    let shown = |input: &relform_model::Input<'static>| {
        format!("{} {} {}", input.name, input.lower, input.upper)
    };
    assert_eq!(
        inputs.iter().map(shown).collect::<Vec<_>>(),
        [
            "pump_rate 1e-6 1.2e-6",
            "valve.lambda 4.5e-8 5.5e-8",
            "fan.shape 1.4 1.6",
            "fan.scale 8760 17520"
        ]
    );
    assert_values(
        "let x = 1 .. 3
         formula rough(y: real) = y +- 10%",
        &[
            ("deviation(x - x)", 0.0),
            ("deviation((1 .. 3) - (1 .. 3))", 2.0),
            ("nominal(x^2) + deviation(x^2)", 8.0),
            ("deviation(rough(-20))", 2.0),
        ],
    );
}

#[test]
fn what_callees_need_becomes_a_condition() {
    let model = model(
        "formula trials(p: probability, m: count) where p < 1 = (2*p - 1 + m)/(1 - p)
         formula outer(x: real) = trials(x, 1)
         formula safe(x: fraction) = trials(x/2, 1)
         block vote(k: count, n: count, lambda: rate) = at_least(k, repeat(n, exponential(lambda)))
         block spread(a: rate, b: rate) = exponential(a +- b)
         block all(rates: [rate]) = series(each(i, 1, len(rates), exponential(rates[i])))",
    );
    let of = |name| model.item(name).unwrap();
    assert_eq!(conditions(&of("trials")), ["p < 1"]);
    assert_eq!(conditions(&of("outer")), ["x >= 0", "x <= 1", "x < 1"]);
    assert_eq!(conditions(&of("safe")), [""; 0]);
    assert_eq!(conditions(&of("vote")), ["k <= n"]);
    assert_eq!(conditions(&of("spread")), ["a - b >= 0"]);
    assert_eq!(conditions(&of("all")), [""; 0]);
    assert!(
        !of("trials").parameters[0]
            .symbol
            .range()
            .contains(graph().one().range())
    );
}

#[test]
fn calls_of_one_block_share_its_law() {
    let item = model("")
        .evaluate("series(warm_pair(1/h, 0), warm_pair(2/h, 0.5))")
        .unwrap();
    let law = |member: &Member<'static>| match member.block().shape() {
        Shape::Law(law, arguments) => (law.clone(), arguments.clone()),
        other => panic!("{other:?} is no law"),
    };
    let laws: Vec<_> = block(&item).shape().members().iter().map(law).collect();
    assert!(Arc::ptr_eq(&laws[0].0, &laws[1].0));
    assert_eq!(
        laws[1].1,
        [item.graph().integer(2), item.graph().ratio(1, 2)]
    );
}

#[test]
fn free_names_are_typed_by_their_places() {
    let model = model("");
    for (text, expected) in [
        (
            "parallel(exponential(a), exponential(b))",
            "a: rate, b: rate",
        ),
        (
            "at_least(k, repeat(n, warm_pair(l, s)))",
            "k: count, n: count, l: rate, s: fraction",
        ),
        ("exp(-a*t)", "a: rate"),
        (
            "series(exponential(c*l), hot_pair(l), weibull(2, 3*T))",
            "c: positive, l: rate, T: time",
        ),
        ("weibull", "shape: positive, scale: time"),
    ] {
        let parameters = model.evaluate_free(text).unwrap().parameters;
        let shown = parameters
            .iter()
            .map(|one| format!("{}: {}", one.name, one.kind.name()));
        assert_eq!(shown.collect::<Vec<_>>().join(", "), expected);
    }
    assert!(model.evaluate("exponential(a)").is_err());
    assert!(model.evaluate_free("series(pump, pump)").is_err());
}

#[test]
fn a_claim_records_a_clash_of_dimensions() {
    let found = claim(r#"claim "x" (l: rate): exp(-l*t) == exp(-2*l)"#);
    assert_eq!(
        found
            .faults
            .iter()
            .map(|fault| fault.in_left)
            .collect::<Vec<_>>(),
        [false]
    );
    let found = claim(r#"claim "x" (l: rate, t: time) where t > 0: l - l == 0"#);
    assert_eq!((found.faults.len(), found.parameters.len()), (0, 1));
    assert_eq!(found.left.1, found.right.1);
}

#[test]
fn the_last_printed_digit_is_in_hours() {
    for (printed, digit) in [
        ("0.9790", "1e-4"),
        ("2.310e-6/h", "1e-9"),
        ("-1.5 yr", "876"),
        ("4.5*10^3 h", "100"),
        ("97.5%", "0.001"),
    ] {
        let Relation::Prints { last_digit } =
            claim(&format!("claim \"x\": 1 prints {printed}")).relation
        else {
            panic!("{printed} is not printed");
        };
        assert_eq!(
            graph().number(last_digit),
            number(&model("").evaluate(digit).unwrap())
        );
    }
}

#[test]
fn a_hard_claim_does_not_stop_the_others() {
    let model = model(
        r#"claim "all blocks" (B: [block]): reliability(at_least(2, B)) <= 1
           claim "easy" (x: real): x + x == x"#,
    );
    let claims = model.claims().unwrap();
    assert!(claims[0].claim.is_err());
    let mended = model.restate(&claims[1], "2*x").unwrap();
    assert_eq!(mended.left.0, mended.right.0);
}

#[test]
fn use_is_relative_to_the_file_and_the_nearest_name_wins() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("parts")).unwrap();
    for (name, text) in [
        (
            "main.rel",
            "use \"parts\\a.rel\"\nuse \"parts/b.rel\"\nlet x = 1\nlet all = x + y + z",
        ),
        ("parts/a.rel", "use \"b.rel\"\nlet x = 10\nlet y = x"),
        ("parts/b.rel", "let z = 100"),
    ] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let model = crate::context()
        .load(&[folder.path().join("main.rel")])
        .unwrap();
    assert_eq!(
        number(&model.evaluate("all + z").unwrap()),
        graph().integer(211)
    );
    assert_eq!(model.files_read().len(), 3);
    let named = model.definitions().into_iter().filter(|one| one.is_named);
    assert_eq!(named.map(|one| one.name).collect::<Vec<_>>(), ["x", "all"]);
}

#[test]
fn a_limit_uses_the_order_that_its_claim_assumes() {
    let found = claim(
        r#"claim "x" (a: rate, b: rate, c: rate) where 0 < a < b < c:
           limit(hazard(cold_standby([b, c, a])), t = infinity) == a"#,
    );
    assert_eq!(
        prove_zero(found.left.0 - found.right.0, &found.graph().large_budget()),
        Ok(true)
    );
}
