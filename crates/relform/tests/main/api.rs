//! Each call that generated code offers, against closed forms.

use relform::{Block, DomainError, library};

use crate::close;

relform::include_formulas!("tests/formulas/kinds.rel");
relform::formulas!("block twin(lambda: rate) = parallel(repeat(2, exponential(lambda)))");

type Outcome = Result<(), DomainError>;

#[test]
fn a_block_has_five_quantities() -> Outcome {
    let (twin, q) = (Twin::new(1e-3)?, 1.0 - (-0.7_f64).exp());
    let density = 2e-3 * q * (1.0 - q);
    close(twin.reliability(700.0), 1.0 - q * q);
    close(twin.unreliability(700.0), q * q);
    close(twin.density(700.0), density);
    close(twin.hazard(700.0), density / (1.0 - q * q));
    close((&twin as &dyn Block).mttf(), 1500.0);
    Ok(())
}

#[test]
fn the_library_and_the_macro_keep_small_numbers_and_edges() -> Outcome {
    close(Warm::new(1e-9, 0.1)?.unreliability(1.0), 5.49999999615e-19);
    close(
        library::WarmPair::new(1e-9, 0.1)?.unreliability(1.0),
        5.49999999615e-19,
    );
    close(
        Warm::new(1e-3, 0.0)?.reliability(1000.0),
        2.0 * (-1.0_f64).exp(),
    );
    close(Warm::new(1e-3, 0.1)?.hazard(1e8), 1e-3);
    Ok(())
}

#[test]
fn linearized_forms_are_the_leading_order() -> Outcome {
    let forms = Warm::new(1e-6, 0.1)?.linearized();
    close(forms.unreliability(1000.0), 0.55e-6);
    close(forms.reliability(1000.0), 1.0 - 0.55e-6);
    close(forms.hazard(1000.0), 1.1e-9);
    close(forms.density(1000.0), 1.1e-9);
    Ok(())
}

#[test]
fn the_gradient_has_a_field_for_each_continuous_parameter() -> Outcome {
    let (pair, e) = (Warm::new(1e-3, 0.5)?, |x: f64| (-x).exp());
    let (value, slopes) = pair.gradient().reliability_with_value(1000.0);
    close(slopes.lambda, -3000.0 * (e(1.0) - e(1.5)));
    close(slopes.b, 6.0 * e(1.5) - 4.0 * e(1.0));
    assert_eq!(
        (value, slopes),
        (
            pair.reliability(1000.0),
            pair.gradient().reliability(1000.0)
        )
    );
    close(pair.gradient().mttf().b, -1000.0 / 2.25);

    let VoterSlopes { lambda } = Voter::new(2, 3, 1e-3)?.gradient().reliability(1000.0);
    close(lambda, 6000.0 * (e(3.0) - e(2.0)));
    Ok(())
}

type Forms<B> = [(fn(&B, f64) -> f64, fn(&B, &[f64], &mut [f64])); 4];

pub(crate) fn slices_match_points<B: Block>(block: &B) {
    let forms: Forms<B> = [
        (B::reliability, B::reliability_into),
        (B::unreliability, B::unreliability_into),
        (B::density, B::density_into),
        (B::hazard, B::hazard_into),
    ];
    let mut times = vec![0.0, -0.0, -1.0, f64::NAN, 1e12, f64::INFINITY];
    times.extend((-12..9).map(|k| 10.0_f64.powf(0.5 * f64::from(k))));
    for (point, slice) in forms {
        for length in [0, 1, 7, 8, 9, times.len()] {
            let mut out = vec![-1.0; length];
            slice(block, &times[..length], &mut out);
            for (&t, found) in times.iter().zip(out) {
                match point(block, t) {
                    expected if expected.is_nan() => assert!(found.is_nan(), "{found} at {t}"),
                    expected => close(found, expected),
                }
            }
        }
    }
}

#[test]
fn slices_give_what_single_calls_give() -> Outcome {
    slices_match_points(&Warm::new(1e-3, 0.1)?);
    slices_match_points(&Plant::new()?);
    slices_match_points(&DoubledBearing::new(0.7, 900.0)?);
    slices_match_points(&Bridge::new(1e-3)?);
    slices_match_points(&Spares::new(&[1e-3, 2e-3])?);
    slices_match_points(&library::Fixed::new(0.9)?);
    Ok(())
}

#[test]
fn a_gradient_fills_the_slices_that_are_not_empty() -> Outcome {
    let times: Vec<f64> = (0..19).map(|i| 100.0 * f64::from(i)).collect();
    let [mut values, mut first, mut second] = [[0.0; 19]; 3];
    let pair = Warm::new(1e-3, 0.1)?.gradient();
    pair.hazard_into(
        &times,
        &mut values,
        WarmSlopes {
            lambda: &mut first,
            b: &mut [],
        },
    );
    pair.hazard_into(
        &times,
        &mut [],
        WarmSlopes {
            b: &mut second,
            ..Default::default()
        },
    );
    for (i, &t) in times.iter().enumerate() {
        let (value, slopes) = pair.hazard_with_value(t);
        close(values[i], value);
        close(first[i], slopes.lambda);
        close(second[i], slopes.b);
    }

    let graph = Repaired::new(1e-3, 0.1)?.gradient();
    graph.density_into(
        &times,
        &mut values,
        RepairedSlopes {
            lambda: &mut [],
            mu: &mut first,
        },
    );
    let (value, slopes) = graph.density_with_value(times[18]);
    assert_eq!((values[18], first[18]), (value, slopes.mu));
    Ok(())
}

#[test]
#[should_panic(expected = "room for 2")]
fn slices_of_unequal_length_are_refused() {
    Twin::new(1e-3)
        .unwrap()
        .reliability_into(&[1.0; 3], &mut [0.0; 2]);
}

#[test]
fn formulas_are_functions() -> Outcome {
    close(trials(0.95, 1)?, 38.0);
    close(trials_gradient(0.5, 1)?.1.p, 8.0);
    close(failures_by(1e-20, 3, 2.0)?, 6e-20);
    close(weighted(&[1e-6, 2e-6], &[3, 4])?, 11e-6);
    close(median(2.0)?, 2.0_f64.ln().sqrt());
    Ok(())
}

#[test]
fn structures_have_their_closed_forms() -> Outcome {
    let q = -(-1.1e-6 * 8760.0_f64).exp_m1();
    close(
        Plant::new()?.reliability(8760.0),
        (-5e-8 * 8760.0_f64).exp() * (1.0 - q * q),
    );
    let p = (-1.0_f64).exp();
    close(
        DoubledBearing::new(2.0, 500.0)?.reliability(500.0),
        p * (2.0 - p),
    );
    let bridge = p * p * (2.0 + 2.0 * p - 5.0 * p * p + 2.0 * p * p * p);
    close(Bridge::new(1e-3)?.reliability(1000.0), bridge);
    close(Bridge::new(1e-3)?.mttf(), 49e3 / 60.0);
    close(Repaired::new(1e-3, 0.1)?.mttf(), 0.103 / 2e-6);
    close(Repaired::new(1e-3, 0.1)?.gradient().mttf().mu, 1.0 / 2e-6);
    let spares = Spares::new(&[1e-3, 1.000001e-3, 1.000002e-3])?;
    close(spares.unreliability(1000.0), 0.08030158101113011);
    close(Spares::new(&[1e-3; 200])?.mttf(), 2e5);
    Ok(())
}

#[test]
fn a_value_outside_the_domain_is_named() {
    let error = Warm::new(1e-6, 80085.0).unwrap_err();
    assert_eq!((error.parameter(), error.value()), ("b", 80085.0));
    for lambda in [-1e-9, f64::NAN, f64::INFINITY] {
        assert_eq!(Warm::new(lambda, 0.1).unwrap_err().parameter(), "lambda");
    }
    let text = trials(1.0, 0).unwrap_err().to_string();
    assert_eq!(text, "p = 1.0 is outside the domain, which needs p < 1");
    assert_eq!(Voter::new(4, 3, 1e-3).unwrap_err().parameter(), "k");
    assert_eq!(Spares::new(&[1e-3, -1.0]).unwrap_err().value(), -1.0);
    assert_eq!(Spares::new(&[]).unwrap_err().parameter(), "rates");
    assert_eq!(Spares::new(&[1e-3; 5000]).unwrap_err().parameter(), "rates");
    assert!(weighted(&[1e-6], &[]).is_err());
    assert_eq!(failures_by(1e-6, 1, -1.0).unwrap_err().parameter(), "t");
}

#[test]
fn a_time_outside_the_domain_gives_nan() -> Outcome {
    let unit = library::Fixed::new(0.9)?;
    for t in [-1e-300, f64::NAN] {
        assert!(unit.reliability(t).is_nan() && unit.linearized().hazard(t).is_nan());
        assert!(unit.gradient().reliability(t).p.is_nan());
    }
    Ok(())
}
