//! The faults that users of other generators report.

use relform::{Block, DomainError};

use crate::close;

relform::include_formulas!("tests/formulas/faults.rel");

type Outcome = Result<(), DomainError>;

#[test]
fn no_bracket_is_lost() -> Outcome {
    close(brackets(8.0, 4.0, 2.0)?, 31.0);
    close(signs(3.0)?, 503.0);
    Ok(())
}

#[test]
fn no_division_is_of_integers() -> Outcome {
    close(half(1)?, 0.75);
    Ok(())
}

#[test]
fn a_rational_may_be_too_long_for_any_integer() -> Outcome {
    close(huge(7.0)?, 1.234567890123457e44);
    close(huge(0.0)?, 1e-30);
    Ok(())
}

#[test]
fn a_negative_base_has_its_whole_powers() -> Outcome {
    close(cube(2.0)?, -35.0);
    close(cube_gradient(2.0)?.1.x, 27.0);
    close(alternating(3)?, -2.0);
    Ok(())
}

#[test]
fn a_power_has_its_derivatives_at_zero() -> Outcome {
    assert_eq!(
        power_gradient(0.0, 2.0)?,
        (0.0, PowerSlopes { x: 0.0, y: 0.0 })
    );
    assert_eq!(
        power_gradient(0.0, 1.0)?,
        (0.0, PowerSlopes { x: 1.0, y: 0.0 })
    );
    let early = relform::library::Weibull::new(0.5, 100.0)?;
    assert_eq!(early.gradient().reliability(0.0), Default::default());
    assert_eq!(early.hazard(0.0), f64::INFINITY);
    Ok(())
}

#[test]
fn the_branch_not_taken_leaves_no_nan() -> Outcome {
    let (value, slopes) = ratio_gradient(0.0)?;
    close(value, 1.0);
    close(slopes.x, 0.5);
    Ok(())
}

#[test]
fn the_stable_form_is_not_simplified_away() -> Outcome {
    close(remainder(1e-20)?, 5e-41);
    close(TwoOfThree::new(1e-20)?.unreliability(1.0), 3e-40);
    Ok(())
}
