//! Four blocks in series, each with a rate that is known only between two bounds: their errors after a year.

use relform::{DomainError, Estimate};

relform::include_formulas!("object.rel");

const YEAR: f64 = 8760.0;

fn row<const N: usize>(name: &str, hazard: Estimate<N>, reliability: Estimate<N>) -> String {
    let relative = reliability.deviation / reliability.value;
    format!(
        "{name:<6}{:>16.9e}{:>16.9e}{:>14.10}{relative:>16.9e}\n",
        hazard.value, hazard.deviation, reliability.value
    )
}

fn table() -> Result<String, DomainError> {
    let mut text = format!(
        "{:<6}{:>16}{:>16}{:>14}{:>16}\n",
        "block", "L", "dL", "P", "dP/P"
    );
    macro_rules! rows {
        ($($name:literal $block:ident)*) => {$(
            let errors = $block::new()?.errors();
            text += &row($name, errors.hazard(YEAR), errors.reliability(YEAR));
        )*};
    }
    rows!("1" First "2" Second "3" Third "4" Fourth "all" FourBlocks);

    let errors = FourBlocks::new()?.errors();
    let (hazard, reliability) = (errors.hazard(YEAR), errors.reliability(YEAR));
    text += &format!(
        "\nL lies from {:.9e} to {:.9e}\n",
        hazard.lower, hazard.upper
    );
    text += &format!(
        "P lies from {:.10} to {:.10}\n",
        reliability.lower, reliability.upper
    );
    text += &format!("the blocks' shares of dP: {:.4?}\n", reliability.shares);
    Ok(text)
}

fn main() -> Result<(), DomainError> {
    print!("{}", table()?);
    Ok(())
}

#[test]
fn the_table_has_the_numbers_of_the_closed_forms() {
    let closed = |[a, b, c, d]: [f64; 4]| {
        let (hot, cold) = ((-0.8 * b * YEAR).exp(), d * YEAR);
        (-(2.1 * a + 2.4 * c) * YEAR).exp() * hot * (2.0 - hot) * (1.0 + cold) * (-cold).exp()
    };
    let found = FourBlocks::new().unwrap().errors().reliability(YEAR);
    for (found, rates) in [
        (found.value, [1.1e-6, 2.25e-6, 2.8e-6, 1.15e-6]),
        (found.lower, [1.2e-6, 2.5e-6, 3.1e-6, 1.3e-6]),
        (found.upper, [1.0e-6, 2.0e-6, 2.5e-6, 1.0e-6]),
    ] {
        assert!((found - closed(rates)).abs() < 1e-15);
    }
    insta::assert_snapshot!(table().unwrap());
}
