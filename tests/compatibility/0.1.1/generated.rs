// The calls that the macro's code and standalone code share.

fn use_generated_code() -> Result<(), DomainError> {
    let low = WarmParameters { lambda: 1e-3, b: 1.0 };
    let high = low.with_array([2e-3, 1.0]);
    let pair = Warm::from_parameters(low)?;
    assert!(pair == Warm::new(1e-3, 1.0)? && pair.parameters() == low);
    assert_eq!((WarmParameters::NAMES, high.to_array()), (["lambda", "b"], [2e-3, 1.0]));
    close(pair.gradient().mttf().to_array()[0], -1.5e6);

    let hot = |x: f64| 1.0 - (1.0 - (-x).exp()).powi(2);
    close(pair.quantile(0.25), 1e3 * 2f64.ln());
    close(pair.cumulative_hazard(1e3), -hot(1.0).ln());
    close(pair.aged(1e3).reliability(1e3), hot(2.0) / hot(1.0));

    let mut out = [0.0; 2];
    Warm::sweep(&[low, high]).reliability_into(1e3, &mut out);
    close(out[1], hot(2.0));
    Warm::sweep(&[low, high]).mttf_into(&mut out);
    close(out[0], 1500.0);

    let errors: WarmErrors = Warm::between(low, high)?;
    let life: Estimate<2> = errors.mttf();
    close(life.value, 1000.0);
    close(life.deviation, 1000.0 / 3.0);
    close(life.lower, 750.0);
    close(life.upper, 1500.0);
    assert!(life.is_tight && life.shares == [1.0, 0.0] && WarmErrors::NAMES == ["lambda", "b"]);
    close(errors.reliability(1e3).lower, hot(2.0));
    close(Supplied::new()?.errors().hazard(1.0).upper, 5.1e-3);
    close(hump_errors([0.2, 0.9], 4)?.upper, 1.0);

    let pump = Pump::new(1e-3, 0.099)?;
    let down = 0.01 * (1.0 - (-1f64).exp());
    close(pump.unavailability(10.0), down);
    close(pump.availability(10.0), 1.0 - down);
    close(pump.failure_frequency(10.0), 1e-3 * (1.0 - down));
    close(pump.long_run_availability(), 0.99);
    close(pump.long_run_unavailability(), 0.01);
    close(pump.long_run_failure_frequency(), 0.99e-3);
    close(pump.mean_up_time(), 1000.0);
    close(pump.mean_down_time(), 1.0 / 0.099);
    close(pump.gradient().long_run_unavailability().lambda, 9.9);
    pump.unavailability_into(&[0.0, 10.0], &mut out);
    close(out[1], down);
    Ok(())
}
