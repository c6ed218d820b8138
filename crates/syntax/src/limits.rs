//! The limits on `.rel` text, all far above real use.

/// The size of one file, in bytes.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// How deep brackets, signs and powers may lie inside one another.
pub const MAX_NESTING: usize = 256;

/// The size of the exponent of a number such as `1e-9`.
pub const MAX_EXPONENT: u32 = 1000;

/// The digits of one number.
pub const MAX_DIGITS: usize = 1000;

/// The syntax errors reported for one file.
pub const MAX_SYNTAX_ERRORS: usize = 20;

/// The size of one formula in LaTeX, in bytes.
pub const MAX_LATEX_BYTES: usize = 64 << 10;

/// How deep the groups and brackets of LaTeX may lie inside one another.
pub const MAX_LATEX_NESTING: usize = 64;

/// pest's frames for one level of brackets, in a debug build, with room to spare.
pub(crate) const STACK_PER_LEVEL: usize = 64 << 10;
