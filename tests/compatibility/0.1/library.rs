//! A program on `relform::library`. The digits are from mpmath.

use relform::library::*;
use relform::{Block, DomainError};

use super::close;

/// Checks a block's reliability at 1000 h, and names the types that go with it.
macro_rules! block {
    ($made:expr, $expected:expr, $linearized:ty $(, $gradient:ty, $slopes:ident $fields:tt)?) => {
        let block = $made?;
        close(plain(block).reliability(1000.0), $expected);
        let _: $linearized = plain(block.linearized());
        $(
            let gradient: $gradient = plain(block.gradient());
            let $slopes $fields = gradient.mttf();
        )?
    };
}

fn plain<T: Copy + Send + Sync + std::fmt::Debug>(value: T) -> T {
    value
}

#[test]
#[rustfmt::skip]
fn each_block_is_there() -> Result<(), DomainError> {
    block!(Exponential::new(1e-3), 0.367879441171,
        ExponentialLinearized, ExponentialGradient, ExponentialSlopes { lambda: _ });
    block!(Weibull::new(1.5, 2000.0), 0.702188501327,
        WeibullLinearized, WeibullGradient, WeibullSlopes { shape: _, scale: _ });
    block!(WeibullPower::new(1.5, 5e4), 0.531285609133,
        WeibullPowerLinearized, WeibullPowerGradient, WeibullPowerSlopes { shape: _, divisor: _ });
    block!(AdverseConditions::new(1.5, 5e4, 1e-3), 0.195449052990,
        AdverseConditionsLinearized, AdverseConditionsGradient, AdverseConditionsSlopes { shape: _, divisor: _, external: _ });
    block!(Erlang::new(2, 1e-3), 0.735758882343,
        ErlangLinearized, ErlangGradient, ErlangSlopes { lambda: _ });
    block!(Fixed::new(0.9), 0.900000000000,
        FixedLinearized, FixedGradient, FixedSlopes { p: _ });
    block!(SimpleOperating::new(2, 1e-3), 0.135335283237,
        SimpleOperatingLinearized, SimpleOperatingGradient, SimpleOperatingSlopes { lambda: _ });
    block!(SimpleStored::new(2, 1e-3, 0.25), 0.606530659713,
        SimpleStoredLinearized, SimpleStoredGradient, SimpleStoredSlopes { lambda: _, b: _ });
    block!(SimpleMixed::new(2, 1e-3, 0.25, 0.4), 0.332871083698,
        SimpleMixedLinearized, SimpleMixedGradient, SimpleMixedSlopes { lambda: _, b: _, k: _ });
    block!(HotOperating::new(2, 1e-3), 0.252354927584,
        HotOperatingLinearized, HotOperatingGradient, HotOperatingSlopes { lambda: _ });
    block!(HotStored::new(2, 1e-3, 0.25), 0.845181878254,
        HotStoredLinearized, HotStoredGradient, HotStoredSlopes { lambda: _, b: _ });
    block!(HotPhased::new(2, 1e-3, 0.25, 0.4), 0.649956326826,
        HotPhasedLinearized, HotPhasedGradient, HotPhasedSlopes { lambda: _, b: _, k: _ });
    block!(HotCycled::new(2, 1e-3, 0.25, 0.4), 0.554939009034,
        HotCycledLinearized, HotCycledGradient, HotCycledSlopes { lambda: _, b: _, k: _ });
    block!(ColdOperating::new(2, 1e-3, 0.25), 0.348336421687,
        ColdOperatingLinearized, ColdOperatingGradient, ColdOperatingSlopes { lambda: _, b: _ });
    block!(ColdStored::new(2, 1e-3, 0.25), 0.845181878254,
        ColdStoredLinearized, ColdStoredGradient, ColdStoredSlopes { lambda: _, b: _ });
    block!(ColdPhased::new(2, 1e-3, 0.25, 0.4), 0.723057744979,
        ColdPhasedLinearized, ColdPhasedGradient, ColdPhasedSlopes { lambda: _, b: _, k: _ });
    block!(ColdCycled::new(2, 1e-3, 0.25, 0.4), 0.621015128246,
        ColdCycledLinearized, ColdCycledGradient, ColdCycledSlopes { lambda: _, b: _, k: _ });
    block!(AverageParts::new(2, 1e-3, 4.0), 0.606530659713,
        AveragePartsLinearized, AveragePartsGradient, AveragePartsSlopes { average: _, r: _ });
    block!(PartsCount::new(&[2, 1], &[1e-3, 3e-3]), 6.73794699909e-3,
        PartsCountLinearized);
    block!(HotPair::new(1e-3), 0.600423599106,
        HotPairLinearized, HotPairGradient, HotPairSlopes { lambda: _ });
    block!(WarmPair::new(1e-3, 0.25), 0.693378018416,
        WarmPairLinearized, WarmPairGradient, WarmPairSlopes { lambda: _, b: _ });
    block!(ColdPair::new(1e-3), 0.735758882343,
        ColdPairLinearized, ColdPairGradient, ColdPairSlopes { lambda: _ });
    block!(KOutOfN::new(2, 4, 1e-3), 0.468662069143,
        KOutOfNLinearized, KOutOfNGradient, KOutOfNSlopes { lambda: _ });
    block!(ColdStandby::new(&[1e-3, 3e-3]), 0.526925627573,
        ColdStandbyLinearized);
    block!(WarmSpares::new(2, 1e-3, 0.25), 0.873378094411,
        WarmSparesLinearized, WarmSparesGradient, WarmSparesSlopes { lambda: _, b: _ });
    block!(ImperfectSwitch::new(1e-3, 0.9), 0.698970938226,
        ImperfectSwitchLinearized, ImperfectSwitchGradient, ImperfectSwitchSlopes { lambda: _, p: _ });
    block!(LoadSharing::new(1e-3, 3e-3), 0.306431712974,
        LoadSharingLinearized, LoadSharingGradient, LoadSharingSlopes { shared: _, alone: _ });
    block!(BetaFactor::new(2, 4, 1e-3, 0.25), 0.502286295207,
        BetaFactorLinearized, BetaFactorGradient, BetaFactorSlopes { lambda: _, beta: _ });
    block!(RepairedPair::new(1e-3, 1e-2), 0.866308506474,
        RepairedPairLinearized, RepairedPairGradient, RepairedPairSlopes { lambda: _, mu: _ });
    Ok(())
}

#[test]
#[rustfmt::skip]
fn each_formula_is_there() -> Result<(), DomainError> {
    close(duty_factor(0.25, 0.4)?, 0.550000000000);
    let (_, DutyFactorSlopes { b: _, k: _ }) = duty_factor_gradient(0.25, 0.4)?;
    close(average_parts_rate(2, 1e-3, 4.0)?, 5.00000000000e-4);
    let (_, AveragePartsRateSlopes { average: _, r: _ }) = average_parts_rate_gradient(2, 1e-3, 4.0)?;
    close(parts_count_rate(&[2, 1], &[1e-3, 3e-3])?, 5.00000000000e-3);
    close(trial_density(10, 1, 0.9)?, 4.26162537900);
    let (_, TrialDensitySlopes { p: _ }) = trial_density_gradient(10, 1, 0.9)?;
    close(trial_mean(10, 1)?, 0.833333333333);
    close(trial_variance(10, 1)?, 0.0106837606838);
    close(trial_assurance(10, 1, 0.9)?, 0.302643119800);
    let (_, TrialAssuranceSlopes { p: _ }) = trial_assurance_gradient(10, 1, 0.9)?;
    close(trial_lower_bound(10, 1, 0.9)?, 0.689756552187);
    let (_, TrialLowerBoundSlopes { confidence: _ }) = trial_lower_bound_gradient(10, 1, 0.9)?;
    close(acceptance_chance(10, 1, 0.9)?, 0.736098929100);
    let (_, AcceptanceChanceSlopes { p: _ }) = acceptance_chance_gradient(10, 1, 0.9)?;
    close(classical_confidence(10, 1, 0.9)?, 0.263901070900);
    let (_, ClassicalConfidenceSlopes { p: _ }) = classical_confidence_gradient(10, 1, 0.9)?;
    close(classical_lower_bound(10, 1, 0.9)?, 0.663152276693);
    let (_, ClassicalLowerBoundSlopes { confidence: _ }) = classical_lower_bound_gradient(10, 1, 0.9)?;
    close(equivalent_tests(0.93, 1)?, 26.5714285714);
    let (_, EquivalentTestsSlopes { p: _ }) = equivalent_tests_gradient(0.93, 1)?;
    close(tests_needed(0.93, 1)?, 27.0000000000);
    let (_, TestsNeededSlopes { p: _ }) = tests_needed_gradient(0.93, 1)?;
    close(weighted_share(0.9, 0.25)?, 0.974003746425);
    let (_, WeightedShareSlopes { p: _, share: _ }) = weighted_share_gradient(0.9, 0.25)?;
    close(equal_share(0.9, 3)?, 0.965489384606);
    let (_, EqualShareSlopes { p: _ }) = equal_share_gradient(0.9, 3)?;
    close(series_mean(&[0.9, 0.8])?, 0.720000000000);
    close(series_variance(&[0.9, 0.8], &[0.01, 0.02])?, 0.0228000000000);
    close(series_variance_linearized(&[0.9, 0.8], &[0.01, 0.02])?, 0.0226000000000);
    close(credited_mean(0.9, 0.25)?, 0.925000000000);
    let (_, CreditedMeanSlopes { mean: _, credit: _ }) = credited_mean_gradient(0.9, 0.25)?;
    close(credited_variance(0.01, 0.25)?, 5.62500000000e-3);
    let (_, CreditedVarianceSlopes { variance: _, credit: _ }) = credited_variance_gradient(0.01, 0.25)?;
    close(assembly_credit(&[0.9, 0.8], 0.85)?, 0.482120021884);
    let (_, AssemblyCreditSlopes { assembly: _ }) = assembly_credit_gradient(&[0.9, 0.8], 0.85)?;
    Ok(())
}
