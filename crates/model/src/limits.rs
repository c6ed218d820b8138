//! The limits on a model, all far above real use. Those on its text are in [`relform_syntax::limits`].

/// The files of one model.
pub const MAX_FILES: usize = 1_000;

/// The errors reported at once.
pub const MAX_ERRORS: usize = 20;

/// How many definitions may be waiting for one another.
pub const MAX_CALL_DEPTH: usize = 20_000;

/// How deeply a structure or a formula may nest, once its definitions are written out.
pub const MAX_DEPTH: u32 = 1_000;

/// The copies of one `repeat`, the items of one list, and the terms of one sum or product.
pub const MAX_COPIES: i64 = 1_000_000;

/// The units and structures that one definition or expression may build.
pub const MAX_UNITS: usize = 1_000_000;

/// The operations that writing out one definition, expression or claim may take.
pub const MAX_STEPS: usize = 5_000_000;

/// The decimal digits of an exact number, above or below the line.
pub const MAX_NUMBER_DIGITS: usize = 100_000;

/// The size of a constant exponent.
pub const MAX_POWER: f64 = 1e18;

/// The states of one state graph.
pub const MAX_STATES: usize = 10_000;
