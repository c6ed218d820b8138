//! One context owns all state: results depend on nothing else, and dropping it frees everything.

use std::path::Path;

use relform_codegen::emit::{Rust, exports};
use relform_model::{Context, FileSource, Limits, Model};
use relform_syntax::Diagnostic;

/// The same names with other ranges, and inputs of the same names, to tempt a shared table.
const EARLIER: &str = "
let pump = 2e-4/h +- 5%
block unit(l: rate, b: positive) where l > 0 = series(exponential(l*b), exponential(pump))
claim \"a\" (l: rate, b: positive, n: count) where l > 0, n >= 3: sum(i, 2, n, l*b) ~ l as l -> 0
";

const MODEL: &str = "
block unit(l: rate, b: fraction) = series(exponential(l +- 10%), warm_pair(l, b), exponential(1e-5/h +- 20%))
block other(l: rate, b: fraction) = parallel(unit(2*l, b), unit(l, b))
block spare(l: rate, b: fraction) = (1 + b - exp(-b*l*t))*exp(-l*t)/b
formula stock(n: count, x: positive) = sum(i, 0, n, x^i*exp(-x)/factorial(i))

claim \"a\" (l: rate, b: fraction): reliability(spare(l, b)) ~ 1 - (l*t)^2 as l -> 0
claim \"b\" (l: rate, b: fraction): reliability(other(l, b)) <= reliability(unit(l, b))
claim \"c\" (l: rate, b: fraction): reliability(unit(3*l, b)) == exp(-6*l*t)
claim \"d\" (n: count, x: positive): stock(n, x) <= 1
claim \"e\" (l: rate) where l > 0: mttf(hot_pair(l)) == 2/l
";

fn with_threads<'g>(threads: usize) -> Context<'g> {
    Context::default().with_limits(Limits {
        threads,
        ..Limits::default()
    })
}

fn load<'g>(context: &'g Context<'g>, text: &str) -> Model<'g> {
    context
        .load_text("model.rel", text, Path::new("."))
        .unwrap()
}

/// The audit as JSON, and the generated Rust.
fn results(model: &Model) -> (String, String) {
    let findings = relform_audit::audit(model).unwrap();
    let audit = relform_report::audit::json(&findings, &[], model.sources());
    let rust = Rust::new(&exports(model).unwrap().0);
    (audit.to_string(), format!("{rust:?}"))
}

#[test]
fn results_depend_neither_on_threads_nor_on_what_came_before() {
    let context = with_threads(1);
    let alone = results(&load(&context, MODEL));
    assert!(alone.0.contains("refuted") && alone.1.contains("Other"));
    for threads in [2, 5] {
        let context = with_threads(threads);
        results(&load(&context, EARLIER));
        assert_eq!(results(&load(&context, MODEL)), alone, "{threads} threads");
    }
}

#[test]
fn a_claim_is_judged_alike_alone_and_after_others() {
    let context = with_threads(1);
    let model = load(&context, MODEL);
    let json = |claims: &[_]| {
        let findings = relform_audit::examine(&model, claims).unwrap();
        relform_report::audit::json(&findings[findings.len() - 1..], &[], model.sources())
    };
    let claims = model.claims().unwrap();
    for last in 1..claims.len() {
        assert_eq!(json(&claims[..=last]), json(&claims[last..=last]));
    }
}

#[test]
fn the_caller_says_where_files_come_from() {
    struct Rates;
    impl FileSource for Rates {
        fn read(&self, path: &Path) -> Result<String, Diagnostic> {
            match path.ends_with("rates.rel") {
                true => Ok("let pump = 2e-4/h".to_owned()),
                false => Err(Diagnostic::error("there is no such file")),
            }
        }
    }
    let context = Context::default().with_source(Rates);
    let model = load(
        &context,
        "use \"rates.rel\"\nblock plant = exponential(pump)",
    );
    assert!(model.item("plant").is_ok());
    assert!(context.load(&["Cargo.toml".into()]).is_err());
}
