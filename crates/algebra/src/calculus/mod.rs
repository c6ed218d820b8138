//! Derivatives, signs, sums, integrals, series and limits, on top of the normal form. They call one
//! another, as a limit needs a series and a series the sign of its first term.

mod diff;
mod edges;
mod exponentials;
mod integrate;
mod jumps;
mod limit;
mod matrix;
mod parity;
mod rewrite;
mod series;
mod sign;
mod sums;
mod telescope;
mod tidy;
mod value;

pub use edges::{by_continuity, substitute_with_limits};
pub use exponentials::{ExpTerm, ExponentialSum, ExponentialTerms};
pub use integrate::{integrate, integrate_for_proof};
pub use jumps::{constant_derivative, jump_of, only_zero};
pub use limit::limit;
pub use parity::by_parity;
pub use rewrite::{
    canonical, expand, factor, fraction, neat, normal_form, prove_zero, prove_zero_if,
};
pub use series::{Layers, Series, layered_series, series};
pub use sign::{is_entire, is_seldom_zero, jump_at_zero, may_jump, sign, sign_inside};
pub use sums::{closed_product, closed_sum, closed_sums};
pub use telescope::{Telescoping, cancelling, quotient, telescope};
pub use tidy::tidy;
pub use value::value_of;
