//! Code that checks its own rounding. Each value is a closed form, or comes from mpmath at 700 digits.

use relform::Block;

use crate::close;

relform::include_formulas!("tests/formulas/hard.rel");

type Outcome = Result<(), relform::DomainError>;

#[test]
fn parts_may_overflow() -> Outcome {
    close(erlang_b(400.0, 380)?, 0.074_636_412_652_841_85);
    close(erlang_b(1e-3, 2)?, 4.995_002_499_998_752e-7);
    Ok(())
}

#[test]
fn a_pole_inside_the_domain_is_removed() -> Outcome {
    close(queue_full(1.0, 10)?, 1.0 / 11.0);
    close(
        queue_full(1.0 + 0.5f64.powi(30), 10)?,
        0.090_909_091_332_419_35,
    );
    close(queue_full_gradient(1.0, 10)?.1.load, 5.0 / 11.0);
    Ok(())
}

#[test]
fn special_functions_may_cancel() -> Outcome {
    let (value, slopes) = gamma_excess_gradient(1e-12)?;
    close(value, -5.772_156_649_005_438e-13);
    close(slopes.x, -0.577_215_664_899_554_8);
    close(weibull_variation(1000.0)?, 0.001_281_614_249_265_912);
    Ok(())
}

#[test]
fn loops_may_cancel() -> Outcome {
    let pool = AlternatingPool::new(40, 1e-3)?;
    close(pool.unreliability(1.0), 9.802_003_069_725_594e-121);
    close(pool.hazard(1e7), 1e-3);
    close(pool.mttf(), (1..=40).map(|i| 1e3 / f64::from(i)).sum());
    let listed = ListedPool::new(&[1e-9, 2e-9])?;
    close(listed.unreliability(1.0), 1.999_999_997e-18);
    close(listed.reliability(1e11), f64::exp(-100.0));
    Ok(())
}

#[test]
fn a_list_too_long_for_long_numbers_keeps_a_good_value() -> Outcome {
    let found = relform::library::series_mean(&[0.999; 3000])?;
    assert!((found / 0.999f64.powi(3000) - 1.0).abs() < 1e-12);
    Ok(())
}

#[test]
fn each_lane_of_a_slice_is_checked() -> Outcome {
    let unit = BurntIn::new(1e-15, 2.5, 1e6)?;
    close(unit.unreliability(1.0), 2.499_996_875_002_604e-6);
    crate::api::slices_match_points(&unit);
    crate::api::slices_match_points(&BurntIn::new(1e-3, 0.4, 2.0)?);
    Ok(())
}

#[test]
fn the_last_piece_of_a_convolution_is_found() -> Outcome {
    let left = 0.125;
    close(
        BoundedSpares::new()?.reliability(30.0 - left),
        left * left / 400.0,
    );
    Ok(())
}

#[test]
fn a_slice_of_a_tabled_standby_has_the_values_of_its_points() -> Outcome {
    let (times, mut out) = ([2.0, -1.0, 9.0], [0.0; 3]);
    WornSpares::new(1.0)?.reliability_into(&times, &mut out);
    // Their sum has the gamma law of shape 9/2.
    close(out[0], 0.9114125268316792);
    assert!(out[1].is_nan());
    close(out[2], 0.035173539466984795);
    Ok(())
}
