//! What another crate does beside calling a curve: parameters as data, and models that it reads at run time.

use relform::model::Verdict;
use relform::{Block, Model, Parallel, Repairable, Series};

use crate::support::{Folder, assert_close};

const TEXT: &str = r#"block warm(lambda: rate, b: fraction) = (1 + b - exp(-b*lambda*t))*exp(-lambda*t)/b
claim "right" (l: rate) where l > 0: mttf(warm(l, 1)) == 1.5/l
claim "wrong" (l: rate) where l > 0: mttf(warm(l, 1)) == 2/l"#;

relform::formulas!(
    "block warm(lambda: rate, b: fraction) = (1 + b - exp(-b*lambda*t))*exp(-lambda*t)/b
    block vote(k: count, lambda: rate, others: [rate]) =
        series(k_out_of_n(k, 3, lambda), exponential(sum(others)))
    block own(lambda: rate) = exponential(lambda)
    block own_parameters = exponential(1/h)"
);

/// A name that was free for the user before a generated item had it.
struct WarmSweep;

#[test]
fn parameters_are_data() {
    let set = WarmParameters {
        lambda: 1e-6,
        b: 0.1,
    };
    let pair = Warm::from_parameters(set).unwrap();
    assert_eq!(
        (pair, pair.parameters()),
        (Warm::new(1e-6, 0.1).unwrap(), set)
    );
    assert_eq!(
        (WarmParameters::NAMES, set.to_array()),
        (["lambda", "b"], [1e-6, 0.1])
    );
    let by = pair.gradient().mttf();
    assert_eq!(by.to_array(), [by.lambda, by.b]);
    let text = serde_json::to_string(&set).unwrap();
    assert_eq!(serde_json::from_str::<WarmParameters>(&text).unwrap(), set);

    let vote = Vote::new(2, 1e-3, &[1e-4])
        .unwrap()
        .parameters()
        .with_array([2e-3]);
    assert_eq!(
        serde_json::to_string(&vote).unwrap(),
        r#"{"k":2,"lambda":0.002,"others":[0.0001]}"#
    );
    assert_eq!(OwnParameters::new().unwrap().mttf(), 1.0);
    assert_eq!(OwnParameters_::NAMES, ["lambda"]);
    assert_eq!(size_of::<WarmSweep>(), size_of_val(&WarmSweep));

    let mut out = [0.0; 2];
    Warm::sweep(&[set, set.with_array([1e-6, 2.0])]).unreliability_into(8760.0, &mut out);
    assert_close(&out[0].into(), pair.unreliability(8760.0), 1e-14);
    assert!(out[1].is_nan());
}

#[test]
fn blocks_of_any_origin_go_into_one_structure() {
    let model = Model::parse(TEXT).unwrap();
    let read = model.block("warm(1e-9/h, 0.1)").unwrap();
    drop(model);
    let members: Vec<Box<dyn Block>> =
        vec![Box::new(read), Box::new(Warm::new(1e-9, 1.0).unwrap())];
    // The leading terms are 0.55 and 1 times (lambda*t)^2.
    assert_close(
        &members[0].aged(0.0).unreliability(1.0).into(),
        0.55e-18,
        1e-8,
    );
    assert_close(
        &Parallel::new(&members).unreliability(1.0).into(),
        0.55e-36,
        1e-8,
    );
    assert_close(
        &Series::new(members).unreliability(1.0).into(),
        1.55e-18,
        1e-8,
    );
}

#[test]
fn a_model_evaluates_and_audits_on_any_thread() {
    let model = Model::parse(TEXT).unwrap();
    let (findings, crews) = std::thread::scope(|scope| {
        let audit = scope.spawn(|| model.audit().unwrap());
        let crews = scope.spawn(|| model.block("crews(3, 5, 2, 1e-3/h, 0.1/h)").unwrap());
        (audit.join().unwrap(), crews.join().unwrap())
    });
    let found: Vec<_> = findings
        .iter()
        .map(|one| (&*one.id, one.place.line, one.verdict))
        .collect();
    assert_eq!(
        found,
        [
            ("right", 2, Verdict::Proved),
            ("wrong", 3, Verdict::Refuted)
        ]
    );
    assert!(findings[1].correction.is_some());
    assert_close(&crews.mean_down_time().into(), 5.05025, 1e-13);
    assert!(crews.reliability(-1.0).is_nan());
    let life = model
        .evaluate("mttf(exponential(1e-3/h .. 4e-3/h))")
        .unwrap();
    for (found, expected) in [
        (life.value, 400.0),
        (life.deviation, 240.0),
        (life.lower, 250.0),
        (life.upper, 1e3),
    ] {
        assert_close(&found.into(), expected, 1e-13);
    }
}

#[test]
fn a_model_keeps_its_files_and_gives_errors_as_values() {
    let folder = Folder::with(&[
        ("a.rel", "use \"b.rel\"\nlet twice = 2*one"),
        ("b.rel", "let one = 1"),
    ]);
    let model = Model::load(folder.path().join("a.rel")).unwrap();
    std::fs::write(folder.path().join("b.rel"), "let one = 5").unwrap();
    assert_eq!(model.evaluate("twice").unwrap().value, 2.0);

    let error = Model::parse("\nblock a = exponential(1e-6)").unwrap_err();
    assert_eq!(
        error.place().map(|place| (place.line, place.column)),
        Some((2, 23))
    );
    assert!(
        Model::parse("use \"Cargo.toml\"")
            .unwrap_err()
            .message()
            .contains("cannot use a file")
    );
    assert!(Model::parse(&format!("let a = {}1", "(".repeat(100_000))).is_err());
    assert!(Model::load("no such file.rel").is_err());
    for text in ["", "twice", "hot_pair", "hot_pair(-1/h)", "nothing"] {
        assert!(model.block(text).is_err(), "{text}");
    }
    for text in ["hot_pair(1/h)", "t", "1/0"] {
        assert!(model.evaluate(text).is_err(), "{text}");
    }
}
