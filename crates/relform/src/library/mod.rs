// Written by `cargo xtask regen`. Do not edit.

//! The standard library of blocks and formulas, ready made.

#![allow(
    dead_code, non_camel_case_types, non_snake_case, unreachable_pub, unused, clippy::all,
    clippy::nursery, clippy::pedantic, clippy::restriction, rustdoc::bare_urls
)]

mod laws;
pub use laws::{
    Exponential, ExponentialLinearized, ExponentialGradient, ExponentialSlopes, Weibull,
    WeibullLinearized, WeibullGradient, WeibullSlopes, WeibullPower, WeibullPowerLinearized,
    WeibullPowerGradient, WeibullPowerSlopes, AdverseConditions, AdverseConditionsLinearized,
    AdverseConditionsGradient, AdverseConditionsSlopes, Erlang, ErlangLinearized, ErlangGradient,
    ErlangSlopes, GammaLaw, GammaLawLinearized, GammaLawGradient, GammaLawSlopes, Lognormal,
    LognormalLinearized, LognormalGradient, LognormalSlopes, Normal, NormalLinearized,
    NormalGradient, NormalSlopes, InverseGaussian, InverseGaussianLinearized,
    InverseGaussianGradient, InverseGaussianSlopes, GompertzMakeham, GompertzMakehamLinearized,
    GompertzMakehamGradient, GompertzMakehamSlopes, Fixed, FixedLinearized, FixedGradient,
    FixedSlopes
};

mod modes;
pub use modes::{
    duty_factor, DutyFactorSlopes, duty_factor_gradient, SimpleOperating, SimpleOperatingLinearized,
    SimpleOperatingGradient, SimpleOperatingSlopes, SimpleStored, SimpleStoredLinearized,
    SimpleStoredGradient, SimpleStoredSlopes, SimpleMixed, SimpleMixedLinearized,
    SimpleMixedGradient, SimpleMixedSlopes, HotOperating, HotOperatingLinearized,
    HotOperatingGradient, HotOperatingSlopes, HotStored, HotStoredLinearized, HotStoredGradient,
    HotStoredSlopes, HotPhased, HotPhasedLinearized, HotPhasedGradient, HotPhasedSlopes, HotCycled,
    HotCycledLinearized, HotCycledGradient, HotCycledSlopes, ColdOperating, ColdOperatingLinearized,
    ColdOperatingGradient, ColdOperatingSlopes, ColdStored, ColdStoredLinearized,
    ColdStoredGradient, ColdStoredSlopes, ColdPhased, ColdPhasedLinearized, ColdPhasedGradient,
    ColdPhasedSlopes, ColdCycled, ColdCycledLinearized, ColdCycledGradient, ColdCycledSlopes
};

mod prediction;
pub use prediction::{
    average_parts_rate, AveragePartsRateSlopes, average_parts_rate_gradient, AverageParts,
    AveragePartsLinearized, AveragePartsGradient, AveragePartsSlopes, parts_count_rate, PartsCount,
    PartsCountLinearized
};

mod redundancy;
pub use redundancy::{
    HotPair, HotPairLinearized, HotPairGradient, HotPairSlopes, WarmPair, WarmPairLinearized,
    WarmPairGradient, WarmPairSlopes, ColdPair, ColdPairLinearized, ColdPairGradient,
    ColdPairSlopes, KOutOfN, KOutOfNLinearized, KOutOfNGradient, KOutOfNSlopes, ColdStandby,
    ColdStandbyLinearized, WarmSpares, WarmSparesLinearized, WarmSparesGradient, WarmSparesSlopes,
    ImperfectSwitch, ImperfectSwitchLinearized, ImperfectSwitchGradient, ImperfectSwitchSlopes,
    LoadSharing, LoadSharingLinearized, LoadSharingGradient, LoadSharingSlopes, BetaFactor,
    BetaFactorLinearized, BetaFactorGradient, BetaFactorSlopes, RepairedPair,
    RepairedPairLinearized, RepairedPairGradient, RepairedPairSlopes
};

mod repair;
pub use repair::{
    Repairable, RepairableLinearized, RepairableGradient, RepairableSlopes, Crews, CrewsLinearized,
    CrewsGradient, CrewsSlopes, RepairedSpares, RepairedSparesLinearized, RepairedSparesGradient,
    RepairedSparesSlopes, Raid, RaidLinearized, RaidGradient, RaidSlopes
};

mod safety;
pub use safety::{
    TestedVote, TestedVoteLinearized, TestedVoteGradient, TestedVoteSlopes, pfd_koon, PfdKoonSlopes,
    pfd_koon_gradient, pfd_1oo1, Pfd1oo1Slopes, pfd_1oo1_gradient, pfd_1oo2, Pfd1oo2Slopes,
    pfd_1oo2_gradient, pfd_2oo2, Pfd2oo2Slopes, pfd_2oo2_gradient, pfd_2oo3, Pfd2oo3Slopes,
    pfd_2oo3_gradient, pfd_1oo3, Pfd1oo3Slopes, pfd_1oo3_gradient, StaggeredPair,
    StaggeredPairLinearized, StaggeredPairGradient, StaggeredPairSlopes, pfd_1oo2_staggered,
    Pfd1oo2StaggeredSlopes, pfd_1oo2_staggered_gradient, DiagnosedChannel,
    DiagnosedChannelLinearized, DiagnosedChannelGradient, DiagnosedChannelSlopes
};

mod schemes;
pub use schemes::{
    TmrSimplex, TmrSimplexLinearized, TmrSimplexGradient, TmrSimplexSlopes, HybridVoting,
    HybridVotingLinearized, HybridVotingGradient, HybridVotingSlopes, SlidingSpares,
    SlidingSparesLinearized, SlidingSparesGradient, SlidingSparesSlopes, spares_needed,
    SparesNeededSlopes, spares_needed_gradient, SharedLoad, SharedLoadLinearized,
    SharedLoadGradient, SharedLoadSlopes
};

mod trials;
pub use trials::{
    trial_density, TrialDensitySlopes, trial_density_gradient, trial_mean, trial_variance,
    trial_assurance, TrialAssuranceSlopes, trial_assurance_gradient, trial_lower_bound,
    TrialLowerBoundSlopes, trial_lower_bound_gradient, acceptance_chance, AcceptanceChanceSlopes,
    acceptance_chance_gradient, classical_confidence, ClassicalConfidenceSlopes,
    classical_confidence_gradient, classical_lower_bound, ClassicalLowerBoundSlopes,
    classical_lower_bound_gradient, equivalent_tests, EquivalentTestsSlopes,
    equivalent_tests_gradient, tests_needed, TestsNeededSlopes, tests_needed_gradient,
    weighted_share, WeightedShareSlopes, weighted_share_gradient, equal_share, EqualShareSlopes,
    equal_share_gradient, series_mean, series_variance, series_variance_linearized, credited_mean,
    CreditedMeanSlopes, credited_mean_gradient, credited_variance, CreditedVarianceSlopes,
    credited_variance_gradient, assembly_credit, AssemblyCreditSlopes, assembly_credit_gradient
};
