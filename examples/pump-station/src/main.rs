//! How likely is a pump station to fail, which rate matters most, and how many seals does it need?

use relform::{Block, DomainError};

relform::include_formulas!("formulas/station.rel");
include!(concat!(env!("OUT_DIR"), "/stock.rs"));

const YEAR: f64 = 8760.0;

fn report() -> Result<String, DomainError> {
    let (supply, pump) = (5e-7, 2e-5);
    let station = Station::new(supply, pump, 0.1)?;

    let times = [YEAR, 2.0 * YEAR, 5.0 * YEAR];
    let mut failed = [0.0; 3];
    station.unreliability_into(&times, &mut failed);

    let (q, slopes) = station.gradient().unreliability_with_value(YEAR);
    let (by_supply, by_pump) = (slopes.supply * supply / q, slopes.pump * pump / q);

    let mut seals = 0;
    while stock_suffices(seals, 3e-4, YEAR)? < 0.99 {
        seals += 1;
    }
    Ok(format!(
        "failed after 1, 2 and 5 years: {failed:.4?}\n\
         mean time to failure: {:.0} h\n\
         1% more rate gives {by_supply:.2}% (supply) or {by_pump:.2}% (pump) more failures\n\
         seals for a year, at 99%: {seals}",
        station.mttf()
    ))
}

fn main() -> Result<(), DomainError> {
    println!("{}", report()?);
    Ok(())
}

#[test]
fn the_report_has_the_numbers_of_the_closed_forms() {
    let expected = "\
failed after 1, 2 and 5 years: [0.0193, 0.0613, 0.2509]
mean time to failure: 92141 h
1% more rate gives 0.22% (supply) or 1.45% (pump) more failures
seals for a year, at 99%: 7";
    assert_eq!(report().unwrap(), expected);
}
