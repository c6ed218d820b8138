// The calls that the Rust of `program.rel` offers, from a macro and from `relform gen` alike.

fn use_generated_code() -> Result<(), DomainError> {
    let (slow, fast) = ((-1.0_f64).exp(), (-1.5_f64).exp());
    let (r, f) = (3.0 * slow - 2.0 * fast, 3e-3 * (slow - fast));
    let pair: Pair = Pair::new(1e-3, 0.5)?;
    let (mut out, mut by_rate) = ([0.0], [0.0]);

    close(pair.reliability(1000.0), r);
    close(pair.unreliability(1000.0), 1.0 - r);
    close(pair.density(1000.0), f);
    close(pair.hazard(1000.0), f / r);
    close(pair.mttf(), 5000.0 / 3.0);
    assert!(pair.hazard(-1.0).is_nan());
    let slices = [
        Pair::reliability_into,
        Pair::unreliability_into,
        Pair::density_into,
        Pair::hazard_into,
    ];
    for (slice, expected) in slices.into_iter().zip([r, 1.0 - r, f, f / r]) {
        slice(&pair, &[1000.0], &mut out);
        close(out[0], expected);
    }

    let linearized: PairLinearized = pair.linearized();
    close(linearized.reliability(10.0), 1.0 - 0.75e-4);
    close(linearized.unreliability(10.0), 0.75e-4);
    close(linearized.density(10.0), 1.5e-5);
    close(linearized.hazard(10.0), 1.5e-5);

    let gradient: PairGradient = pair.gradient();
    let PairSlopes { lambda, b } = gradient.reliability(1000.0);
    close(lambda, -1e6 * f);
    close(b, 6.0 * fast - 4.0 * slow);
    close(gradient.mttf().b, -1000.0 / 2.25);
    macro_rules! curve {
        ($plain:ident, $with_value:ident, $into:ident, $expected:expr) => {
            let (value, slopes): (f64, PairSlopes) = gradient.$with_value(1000.0);
            close(value, $expected);
            assert_eq!(slopes, gradient.$plain(1000.0));
            let wanted = PairSlopes { lambda: &mut by_rate[..], ..Default::default() };
            gradient.$into(&[1000.0], &mut out, wanted);
            close(by_rate[0], slopes.lambda);
        };
    }
    curve!(reliability, reliability_with_value, reliability_into, r);
    curve!(unreliability, unreliability_with_value, unreliability_into, 1.0 - r);
    curve!(density, density_with_value, density_into, f);
    curve!(hazard, hazard_with_value, hazard_into, f / r);

    close(Vote::new(2_u32, 3_u32, 1e-3)?.mttf(), 2500.0 / 3.0);
    let stock: Stock<'_> = Stock::new(&[1e-3, 2e-3])?;
    close(stock.mttf(), 1500.0);
    close(WholePlant::new()?.mttf(), 2.0 / 1.6e-4 - 1.0 / 2.7e-4);

    close(needed(0.95, 1)?, 38.0);
    let (value, NeededSlopes { p }) = needed_gradient(0.5, 1)?;
    close(value + p, 10.0);
    close(total(&[3, 4], &[1e-3, 2e-3])?, 11e-3);
    close(failed(1e-3, 1000.0)?, 1.0 - slow);
    close(flat(1e-3, 5.0)? + flat_again(1e-3, 5.0)?, 3e-3);
    close(fixed_time(1e-3)?, 2.0 - 2.0 * slow);
    close(life(1e-3)?, 3000.0);
    close(type_(1.0)? + gamma(1.0)? + range(1.0)? + max(1.0)?, 14.0);
    close(type_gradient(1.0)?.1.self_, 1.0);

    let error: DomainError = Pair::new(1e-3, 2.0).unwrap_err();
    assert_eq!((error.parameter(), error.value()), ("b", 2.0));
    assert_eq!(Pair::new(1e-3, 2.0).err(), Some(error));
    let _: Box<dyn std::error::Error + Send + Sync> = error.into();
    Ok(())
}
