//! Formulas whose parts leave the range of floats while the whole does not. Each value is a closed
//! form, or comes from mpmath.

use relform_model::Quantity::Mttf;
use relform_tape::interpret::Machine;
use relform_tape::{Op, Routine};

use crate::{assert_close, model, value, whole, with_derivatives};

const LAWS: &str = "
formula tail(z: real) = if_less(z, 0, 1 - gamma_q(1/2, z^2/2)/2, gamma_q(1/2, z^2/2)/2)
block wald(m: time, k: positive) where m > 0 =
    tail(sqrt(k*m/t)*(t/m - 1)) - exp(2*k)*tail(sqrt(k*m/t)*(t/m + 1))
formula residual(k: positive, x: positive) = gamma(1 + 1/k)*gamma_q(1/k, x^k)*exp(x^k)
block inverse_gaussian(m: time, k: positive) where m > 0 =
    normal_cdf(sqrt(k*m/t)*(1 - t/m)) - exp(2*k)*normal_cdf(-sqrt(k*m/t)*(t/m + 1))
block fatigue(a: positive, b: time) where b > 0 = tail((sqrt(t/b) - sqrt(b/t))/a)
block by_erf(m: time, s: positive) where m > 0 = (1 - erf(ln(t/m)/(s*sqrt(2))))/2
block truncated(m: time, s: positive) where m > 0 = normal_cdf((1 - t/m)/s)/normal_cdf(1/s)
block wald_power(m: time, k: positive, a: positive) where m > 0 = 1 - (1 - reliability(wald(m, k)))^a
block mixed_tails(m: time, k: positive) where m > 0 = (reliability(wald(m, k)) + reliability(fatigue(k, m)))/2
formula surprise(z: positive) = -ln(normal_cdf(-z))
formula mills(x: positive, c: positive) = c*exp(x^2)*erfc(x)
formula outlasts(z: positive, w: positive) = tail(z + w)/tail(z)
formula between(a: positive, x: positive, w: positive) = exp(x)*(gamma_q(a, x) - gamma_q(a, x + w))
";

/// The first form of a definition as generated code has it, and whether floats were enough for it.
fn by_floats(name: &str, arguments: &[f64], t: f64) -> (f64, bool) {
    output_by_floats(name, 0, arguments, t)
}

fn output_by_floats(name: &str, output: usize, arguments: &[f64], t: f64) -> (f64, bool) {
    let program = whole(&model(LAWS).item(name).unwrap());
    let (tape, value) = (&program.tape, program.outputs[output].value);
    let mut machine = Machine::new(tape, arguments.to_vec());
    machine.time = t;
    machine.run(&tape.schedule(&[value], &|_| false));
    let is_kept = |id| match tape.op(id) {
        Op::Run(Routine::Refine(_), operands) => {
            machine.value(operands[2]) < relform_tape::TOLERANCE * machine.value(operands[1]).abs()
        }
        _ => true,
    };
    (
        machine.value(value),
        tape.reach(&[value], &|_| false).into_iter().all(is_kept),
    )
}

#[test]
fn a_far_tail_among_other_terms_is_found_without_a_difference() {
    // The chance of failure is below exp(-1e9).
    let found =
        crate::with_derivatives(&model(LAWS), "wald_power", 0, &[1e6, 0.431, 0.431], 9.37e-5);
    assert_eq!(found, [1.0, 0.0, 0.0, 0.0]);
}

#[test]
fn a_density_keeps_each_exponential_whole() {
    // The second law's exponent is -2e21, and its terms are as great.
    let (found, _) = output_by_floats("mixed_tails", 2, &[1.0, 1.29e-9], 5667.0);
    assert_close(found, 1.6793588970815276e-11, 1e-14);
}

#[test]
fn the_logarithm_of_a_tail_out_of_range_is_not_infinite() {
    // It is z^2/2 + ln(z*sqrt(2*pi)) + 1/z^2, to 3/z^4.
    assert_close(
        by_floats("surprise", &[1e5], 0.0).0,
        5_000_000_012.431_864,
        1e-15,
    );
    assert!(by_floats("surprise", &[1e7], 0.0).0.is_nan());
}

#[test]
fn each_spelling_of_a_normal_tail_needs_only_floats() {
    for (name, output, arguments, t, truth) in [
        ("truncated", 1, [1000.0, 0.3], 1e-6, 5.143136732157717e-12),
        ("by_erf", 1, [1000.0, 0.5], 50.0, 1.0397983214543159e-09),
        ("fatigue", 2, [2.5, 1000.0], 1000.0, 0.00015957691216057307),
        ("wald", 0, [1000.0, 1.0], 50000.0, 7.97609727551158e-14),
        ("wald", 2, [1000.0, 400.0], 1100.0, 0.001122599134402822),
    ] {
        let (found, is_quick) = output_by_floats(name, output, &arguments, t);
        assert_close(found, truth, 1e-13);
        assert!(is_quick, "{name}");
    }
}

#[test]
fn a_tail_beside_an_exponential_needs_only_floats() {
    for (name, arguments, t, truth) in [
        ("residual", [2.0, 100.0], 0.0, 0.004_999_750_037_490_63),
        ("mills", [40.0, 1.0], 0.0, 0.014100335983377814),
        (
            "inverse_gaussian",
            [1000.0, 1000.0],
            1000.0,
            0.493_693_744_471_533,
        ),
        ("wald", [1000.0, 1000.0], 1000.0, 0.493_693_744_471_533),
    ] {
        let (found, is_quick) = by_floats(name, &arguments, t);
        assert_close(found, truth, 1e-14);
        assert!(is_quick, "{name}");
    }
    assert_close(
        by_floats("outlasts", &[50.0, 0.25], 0.0).0,
        3.5940402185686948e-06,
        1e-12,
    );
}

#[test]
fn such_products_can_be_integrated() {
    let model = model(LAWS);
    assert_close(
        value(&model, "mttf(wald(1000 h, 400))", Mttf, 0.0),
        1000.0,
        1e-12,
    );
    let area = value(
        &model,
        "integral(x, 800, 801, exp(x)*gamma_q(1/2, x))",
        Mttf,
        0.0,
    );
    assert_close(area, 0.019_928_452_435_639_2, 1e-13);
}

#[test]
fn arbitrary_precision_has_both_tails_of_the_gamma_law() {
    let model = model(LAWS);
    for (arguments, truth) in [
        ([0.5, 100000.0, 1e-09], 1.7841241152607046e-12),
        ([2.5, 30.0, 1e-20], 1.2360774464742065e-18),
        ([3.0, 40.0, 1e-09], 7.9999999962e-07),
        ([0.001, 0.5, 1e-30], 1.9997665064663157e-33),
        ([300.5, 301.0, 1e-12], 1.2122828739829488e+117),
        ([300.5, 100.0, 1e-12], 5.6615916168721854e-27),
        ([7.25, 0.001, 1e-12], 1.5391281267136204e-34),
    ] {
        assert_close(
            with_derivatives(&model, "between", 0, &arguments, 0.0)[0],
            truth,
            1e-15,
        );
    }
}
