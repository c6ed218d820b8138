//! The limits on a model, all far above real use. Those on its text are in [`relform_syntax::limits`].

/// What a [`Context`](crate::Context) allows. The constants below guard the stack and the arithmetic, and
/// so are the same for all.
#[derive(Clone, Debug)]
pub struct Limits {
    /// The threads that may share the claims or the definitions of a model.
    pub threads: usize,
    /// The files of one model.
    pub files: usize,
    /// The size of all the files of one model, in bytes.
    pub bytes: usize,
    /// The names, numbers and signs in all the files of one model.
    pub tokens: usize,
    /// The operations that writing out one definition, expression or claim may take, besides one for
    /// each byte of the model's files.
    pub elaboration_steps: usize,
    /// The steps of algebra for one verdict.
    pub verdict_steps: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            threads: 1,
            files: 1_000,
            bytes: 32 << 20,
            tokens: 4_000_000,
            elaboration_steps: 2_000_000,
            verdict_steps: 6_000_000,
        }
    }
}

/// The errors reported at once.
pub const MAX_ERRORS: usize = 20;

/// How many operations may be waiting for one another, through all the definitions that they use.
pub const MAX_WAITING: usize = 50_000;

/// How deeply a structure or a formula may nest, once its definitions are written out.
pub const MAX_DEPTH: u32 = 1_000;

/// The copies of one `repeat`, the items of one list, and the terms of one sum or product with those
/// inside it.
pub const MAX_COPIES: i64 = 1_000_000;

/// The sums, products, integrals and roots that may lie inside one another without being written out.
pub const MAX_NESTED_SUMS: u32 = 8;

/// The units and structures that one definition or expression may build.
pub const MAX_UNITS: usize = 1_000_000;

/// The decimal digits of an exact number, above or below the line.
pub const MAX_NUMBER_DIGITS: usize = 100_000;

/// The size of a constant exponent.
pub const MAX_POWER: f64 = 1e18;

/// The states of one state graph.
pub const MAX_STATES: usize = 1_000_000;

/// The passes of the loops of one state graph.
pub const MAX_GRAPH_PASSES: usize = 10_000_000;

/// The loops of one line of a state graph, and the indices of one state.
pub const MAX_INDICES: usize = 6;
