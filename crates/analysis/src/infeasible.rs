//! Why there is no analysis.

use relform_algebra::{TooHard, reasons};
use relform_codegen::Unsupported;
use relform_model::{Irreducible, NoForm};

reasons! {
    /// Why a block cannot be analysed as asked.
    pub enum Infeasible wrapping Algebra(TooHard), Form(NoForm), Tape(Unsupported) {
        DiagramOverManyTimes: "its decision diagram is too large for so many times; ask for fewer",
        LargeVote: "one of its votes needs a decision diagram of more than 8,000,000 nodes",
        TooManyParts: "it has more than 200,000 parts and groups",
        SymbolicLength: "the length of one of its lists is not a plain number",
        FreeParameters: "its parameters have no values",
        NoBlock: "it is a number, and not a block",
        TooManyRows: "the table would have more than 2,000,000 rows; ask for fewer times",
        LongReduction: "its reduction has too many steps to show; ask for those of one of its blocks",
        TooManyPaths: "one of its state graphs has too many paths to simulate",
        TooManyEvents: "it has more than a million failures, repairs and tests before the last time; ask for an earlier one",
        TooFewSamples: "a standard error needs at least two lifetimes",
        TooManySamples: "that would draw more than 1e10 lifetimes of units; ask for fewer samples",
        ReducedStructure: "it is no longer the structure as written",
        RaggedLaw: "the formula of one of its units is too ragged to draw from",
        NoLifetimeLaw: "one of its units is no lifetime law; `relform check` shows where",
        UndefinedLaw: "the formula of one of its units has no value",
    }
}

impl From<Irreducible> for Infeasible {
    fn from(cause: Irreducible) -> Self {
        NoForm::from(cause).into()
    }
}
