//! Why there is no exact form.

use relform_algebra::{TooHard, reasons};
use relform_logic::Refusal;

reasons! {
    /// Why a block or a call has no exact form.
    pub enum NoForm wrapping Algebra(TooHard), Logic(Refusal) {
        SymbolicCounts: "its counts must be numbers",
        ListOfBlocks: "a claim is not judged over all lists of blocks",
        BlockAtTwoTimes: "it asks what a block does at more than one time",
        NoSuchWeight: "groups and orders are counted from 1, and there is no such one",
        EqualGroups: "two groups have the same rate; make one group of them",
        UncountedVote: "a vote among unlike members has a formula only for a known number of them",
        FirstTermsCancel: "its first terms cancel",
        UncountedSpares: "a standby of an unknown number of spares has a formula only if their rate is constant",
        UncountedList: "a standby over a list of unknown length has a formula only if the rates are constant",
        TooManyConvolutions: "the formula of this standby would need more than six nested integrals",
        TwoSteppedMembers: "two members of this standby have a reliability that falls in steps",
        NoSeriesInTime: "a member of a standby has no series in powers of the time",
        GroupedMembers: "its members are not given one by one",
        SymbolicLength: "the length of the list must be known",
        SymbolicPosition: "the position must be a number",
        SymbolicCopies: "the count must be a number, since the copies share a part or are a list",
        SymbolicLimits: "the count must be a number, since the items share a part or are lists",
        SharedSpare: "a part is in a member of `standby` and is named outside that member too; a spare starts to age only when it is switched in, so put the shared part in series with the `standby`, or draw the system as `states`",
        SymbolicStates: "its size must be a number, unless it is a chain of one index that moves by one step, from an end",
        NoChain: "a member is repaired while the others carry on, and that takes one state graph of them all; but one of them is a law whose rate is not constant. Ask for the availability, or give that law as `states`",
        LargeJointChain: "a member is repaired while the others carry on, and the state graph of them all would have more than 50000 states. Ask for the availability, or write like members with `repeat`",
        TestsApart: "its members are not all made new by the same proof tests, so one may be mended while another has failed. Ask for the availability",
        RepairedSpares: "a `standby` of members that are repaired or tested must be of like units with one up and one down state; for others, say by `states` which is in use after a repair",
        ManyStatesAfterTest: "its proof test leaves more than 6 states possible",
        FailsAtTests: "it may fail at the very moment of a test, and so has no failure frequency",
        NoCommonInterval: "the ratio of its test intervals must be a number, with a common multiple of at most 1000 tests",
        NeverSoOld: "it cannot last so long",
        NoLongRun: "it has no mean in the long run",
        NoRepair: "nothing in it is repaired or tested, so it has no cycle of up and down times",
        IncoherentLife: "it holds a `not`, an `xor` or a `basic_event` whose probability may fall, so it is not coherent and has no lifetime. Ask for the unavailability",
        IncoherentFrequency: "it holds a `not`, an `xor` or a `basic_event` whose probability may fall, so it is not coherent, and how often it fails does not follow from how often its units do",
        IncoherentLongRun: "it is not coherent and has tests, and no long run was found for one of its units; take the `average` over a cycle",
        IncoherentCutSets: "it holds a `not` or an `xor`, so it is not coherent: a further failure may mend it, and no set of failures is sure to fail it",
        UncountedVoters: "`at_least` has members that share parts, so its number of members cannot be a parameter",
    }
}
