//! Typeset text that is valid arithmetic once it is pasted, but means something else.

use crate::reader::Reader;
use crate::tree::{Expr, ExprKind};
use crate::{Diagnostic, Span};

const TYPESET_DASHES: [char; 4] = ['−', '–', '‐', '‑'];

impl Reader<'_> {
    /// A paste from a PDF turns `2·10⁻⁶` into `2·10−6` or `2·10 −6`, which as arithmetic is 14.
    /// `times` is the sign before the factor, if there is one.
    pub(crate) fn refuse_fallen_exponent(
        &self,
        times: Option<&str>,
        factor: &Expr,
    ) -> Result<(), Diagnostic> {
        if &self.text[factor.span.range()] != "10" {
            return Ok(());
        }
        let rest = self.text[factor.span.end as usize..].trim_start_matches([' ', '\u{A0}']);
        let after_typeset_times = times.is_some_and(|times| times != "*");
        let power = rest.strip_prefix(TYPESET_DASHES);
        let Some(power) = power.or(rest.strip_prefix('-').filter(|_| after_typeset_times)) else {
            return Ok(());
        };
        let after = power.trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = &power[..power.len() - after.len()];
        if digits.is_empty() {
            return Ok(());
        }
        let end = self.text.len() - after.len();
        Err(
            Diagnostic::error("this may be a power of ten whose exponent is no longer raised")
                .at(Span::new(self.file, factor.span.start as usize..end))
                .help(format!(
                    "write `10^-{digits}`, or for a difference `10 - {digits}`"
                )),
        )
    }

    /// Print has `1.2–1.5` for a range, where a difference would have the greater number first.
    pub(crate) fn refuse_dashed_range(&self, left: &Expr, right: &Expr) -> Result<(), Diagnostic> {
        if &self.text[left.span.end as usize..right.span.start as usize] != "–" {
            return Ok(());
        }
        let value = |expr: &Expr| match &expr.kind {
            ExprKind::Number(number) => {
                let written = format!("{}e{}", number.digits, number.exponent);
                written.parse::<f64>().ok()
            }
            _ => None,
        };
        if !(value(left).zip(value(right))).is_some_and(|(low, high)| low < high) {
            return Ok(());
        }
        let [low, high] = [left, right].map(|side| &self.text[side.span.range()]);
        Err(Diagnostic::error("this dash may mark a range")
            .at(left.span.to(right.span))
            .help(format!(
                "write `{low} .. {high}`, or for a difference `{low} - {high}`"
            )))
    }
}
