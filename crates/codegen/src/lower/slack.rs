//! How far the curves of a law may be off where they only serve a mean life. Far in a tail they need
//! not have their own digits, and so need no arbitrary precision.
//!
//! Let `m` be at most the area under a unit's reliability before its last hundredth. Its importance
//! after that is at most the reliability of the structure in which it never fails, and the mean life is
//! at least `m` times that. So an error of `m/t` roundings at each later time `t` costs the mean one
//! rounding for each factor of `e` in time.

use relform_algebra::Expr;
use relform_model::{Block, Member, Shape};
use relform_tape::rounding::ROUNDING;
use relform_tape::{Fold, Id, Kernel, Loop};

use super::Lowering;
use crate::Unsupported;
use crate::stable::Template;

/// The errors of the units add up, so only a structure of at most so many gives them any slack.
const MOST_UNITS: i64 = 100;

/// The powers of ten, in hours, at which a unit is tried for `m`.
const DECADES: [f64; 2] = [-8.0, 16.0];

/// The roundings beside 1 that an unreliability, or a derivative of it, may have early in life.
pub(super) const EARLY_SLACK: f64 = 36.0;

/// Quadrature looks at this share of `m`, or at less, only for the reliability at the start.
const NEGLIGIBLE_SHARE: f64 = 1e-100;

/// Whether the laws in a block may have slack in its mean life.
pub(super) fn allows_slack(block: &Block) -> bool {
    units(block).is_some()
}

/// How many units a block has, if they are few, and only their probabilities count.
fn units(block: &Block) -> Option<i64> {
    let inner = |block| relform_syntax::with_stack(|| units(block));
    let of_member = |member| match member {
        &Member::Each { .. } => None,
        _ => Some(member.count().as_integer()?.min(MOST_UNITS + 1) * inner(member.block())?),
    };
    let count: Option<i64> = match block.shape() {
        Shape::Law(..) | Shape::States(_) => Some(1),
        Shape::Series(members) | Shape::Parallel(members) | Shape::AtLeast(_, members) => {
            members.iter().map(of_member).sum()
        }
        Shape::Diagram(_, parts) => parts.iter().map(inner).sum(),
        _ => None,
    };
    count.filter(|&count| count <= MOST_UNITS)
}

impl<'g> Lowering<'g> {
    /// The roundings by which `p`, the reliability of a law's template, may be off at the present time;
    /// and a time before which nothing counts.
    pub(super) fn late_slack(
        &mut self,
        template: &Template,
        complements: &[(Expr<'g>, Id)],
        p: Id,
    ) -> Result<[Id; 2], Unsupported> {
        let [first, last] = DECADES.map(|power| self.tape.constant(power));
        let (zero, time) = (self.tape.zero(), self.scope.time);
        let (each, body) = self.looped(first, last, |lowering, power| {
            let ten = lowering.tape.constant(10.0);
            let then = lowering.tape.call(Kernel::Pow, &[ten, power]);
            lowering.scope.time = then;
            let results = lowering.copy(template, complements);
            let error = results.map(|results| (results[0], lowering.error_of(results[0], &[])));
            lowering.scope.time = time;
            let ((p, error), tape) = (error?, &mut lowering.tape);
            let (error, share) = (tape.scaled(ROUNDING, error), tape.constant(0.01));
            let (least, area) = (tape.sub(p, error), tape.scaled(0.009, then));
            Ok(tape.select(share, least, area, zero))
        })?;
        let tape = &mut self.tape;
        let (area, most) = (tape.fold(Fold::Sum, Loop { body, ..each }), tape.one());
        let slack = tape.div(area, time);
        let slack = tape.select(slack, most, slack, most);
        Ok([
            tape.below(p, 0.001, slack, zero),
            tape.scaled(NEGLIGIBLE_SHARE, area),
        ])
    }
}
