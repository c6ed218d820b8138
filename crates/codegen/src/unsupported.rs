//! Why there is no tape.

use relform_algebra::{TooHard, reasons};
use relform_model::{Irreducible, NoForm};

reasons! {
    /// Why an item cannot be put on a tape.
    pub enum Unsupported wrapping Algebra(TooHard), Form(NoForm) {
        SteppedSpare: "a unit whose reliability falls in steps has no density to convolve in a standby",
        UnknownName: "it holds a name that has no value",
        NestedIntegrals: "its integrals with no closed form nest more than 3 deep, two roots counting as one",
        NestedLoops: "its sums, products and integrals nest more than 24 deep",
        LargeVote: "a vote among so many unequal units needs a table of more than 400,000 cells",
        LongChain: "a standby may hold at most 1024 units of unequal rates",
        TooManySteps: "working it out would take more than 20 million steps",
        CloseKnit: "its state graph is so closely knit that solving it would take more than 2e10 steps or 24 million numbers; lump the states that behave alike",
        DerivativeOfChain: "it holds a derivative of a state graph with repair",
    }
}

impl From<Irreducible> for Unsupported {
    fn from(cause: Irreducible) -> Self {
        NoForm::from(cause).into()
    }
}
