//! A program on what this release added to the macros and the crate.

use relform::model::Verdict;
use relform::{Aged, AtLeast, Block, DomainError, Estimate, Model, Parallel, Repairable, Series};

use super::close;

relform::include_formulas!("compatibility/0.1.1/program.rel");

include!("generated.rs");

#[test]
fn the_macro_gives_these_calls() -> Result<(), DomainError> {
    let set: WarmParameters = serde_json::from_str(r#"{"lambda":0.5,"b":1.0}"#).unwrap();
    assert_eq!(
        serde_json::to_string(&set).unwrap(),
        r#"{"lambda":0.5,"b":1.0}"#
    );
    close(
        relform::library::Crews::new(1, 1, 1, 1.0, 3.0)?.long_run_unavailability(),
        0.25,
    );
    use_generated_code()
}

#[test]
fn blocks_are_composed_at_run_time() -> Result<(), DomainError> {
    let unit = relform::library::Exponential::new(1e-3)?;
    let members: Vec<Box<dyn Block>> = vec![Box::new(unit), Box::new(unit)];
    close(Aged::new(&*members[0], 5.0).mttf(), 1000.0);
    close(Parallel::new(&members).mttf(), 1500.0);
    close(Series::new(members).hazard(1.0), 2e-3);
    close(AtLeast::new(2, [&unit, &unit, &unit]).mttf(), 2500.0 / 3.0);
    Ok(())
}

#[test]
fn a_model_is_read_at_run_time() -> Result<(), relform::model::Error> {
    let model = Model::load(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/compatibility/0.1.1/program.rel"
    ))?;
    let pump = model.block("pump(1e-3/h, 0.099/h)")?;
    close(pump.mttf() * pump.long_run_unavailability(), 10.0);
    assert!(model.warnings().is_empty() && pump.warnings().is_empty());
    let figure = model.evaluate("hump(0.2 .. 0.4, 1)")?;
    close(
        figure.value + figure.deviation + figure.lower + figure.upper,
        0.21 + 0.04 + 0.16 + 0.24,
    );

    let finding = &Model::parse("claim \"one\": 1 + 1 == 3")?.audit()?[0];
    assert_eq!(
        (&*finding.id, finding.verdict, finding.place.line),
        ("one", Verdict::Refuted, 1)
    );
    let error = Model::parse("\nlet a = b").unwrap_err();
    assert!(
        !error.message().is_empty()
            && error
                .place()
                .is_some_and(|place| (place.line, place.column) == (2, 9))
    );
    Ok(())
}
