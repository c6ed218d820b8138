//! `average` and `long_run`: means of a function of the time.

use relform_algebra::{Expr, Obligations, Range};
use relform_syntax::{Span, tree};

use super::Elaborator;
use super::fault::Outcome;
use super::scope::Scope;
use super::term::Number;
use crate::{Block, NoForm, ParameterType, Reading, forms};

/// The readings of blocks within a `long_run`. A symbol stands for each, since what a chain comes to is known
/// even where its form in time is not.
#[derive(Default)]
pub(super) struct Late<'g> {
    pub stand_ins: Vec<(Expr<'g>, Block<'g>, Reading)>,
    /// Whether something has looked at other times or values, which a symbol cannot answer for.
    pub is_spoiled: bool,
}

impl<'g> Late<'g> {
    pub fn stand_in(&mut self, block: Block<'g>, reading: Reading) -> Expr<'g> {
        let range = if reading == Reading::Failures {
            Range::NONNEGATIVE
        } else {
            Range::UNIT
        };
        let symbol = block.graph().fresh("reading", range);
        self.stand_ins.push((symbol, block, reading));
        symbol
    }
}

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn average(
        &mut self,
        expr: &tree::Expr,
        end: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let found = (self.number(end, scope)?, end.span);
        let end = self
            .typed(
                found,
                ParameterType::Time,
                &|| "`T` of `average`".to_owned(),
                scope,
            )?
            .value;
        if end.is_infinity() {
            return self.long_run(expr, span, scope);
        }
        let number = self.at_all_times(expr, scope)?;
        if end.is_zero() {
            return self.number_at(number, &[(self.graph.time(), end)], span);
        }
        let obligations = Obligations::default();
        let mean = forms::average(number.value, end, &obligations, &self.graph.large_budget());
        self.grant_limit(&[number.value, end], obligations.into_factors(), span);
        Ok(number.map(|_| mean))
    }

    pub(super) fn long_run(
        &mut self,
        expr: &tree::Expr,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Number<'g>> {
        let (budget, obligations) = (self.graph.large_budget(), Obligations::default());
        let (number, mean) = match self.with_stand_ins(expr, scope) {
            Some((number, late)) => {
                let mean = || {
                    let (mut pairs, mut schedules) = (Vec::new(), Vec::new());
                    for (symbol, block, reading) in &late.stand_ins {
                        pairs.push((
                            *symbol,
                            forms::late(block, *reading, &budget)?.assumed(&obligations),
                        ));
                        schedules.extend(forms::schedules(block));
                    }
                    // A quotient whose divisor dies out may still have a limit, which these forms do not show.
                    let cycle =
                        Some(number.value.substitute(&pairs)).filter(|cycle| !cycle.is_undefined());
                    cycle
                        .map(|cycle| {
                            forms::over_period(cycle, &schedules, true, &obligations, &budget)
                        })
                        .transpose()
                };
                (Some(number), mean())
            }
            None => (None, Ok(None)),
        };
        let (number, mean) = match (number, mean) {
            (Some(number), Ok(Some(mean))) => (number, Ok(mean)),
            (Some(number), Err(why)) => (number, Err::<_, NoForm>(why)),
            _ => {
                let number = self.at_all_times(expr, scope)?;
                (
                    number,
                    forms::long_run_of(number.value, &obligations, &budget),
                )
            }
        };
        let mean = mean.map_err(|why| self.hard("this long run", why, span))?;
        let factors = obligations.into_factors();
        self.grant_long_run(mean, factors, span)?;
        Ok(number.map(|_| mean))
    }

    /// The value of `expr` with a symbol for each reading of a block, if the time enters by those alone.
    fn with_stand_ins(
        &mut self,
        expr: &tree::Expr,
        scope: Scope<'_, 'g>,
    ) -> Option<(Number<'g>, Late<'g>)> {
        let (outer, mark) = (self.late.replace(Late::default()), self.needs.len());
        let number = self.afresh(scope, |this, scope| this.number(expr, scope));
        let late = std::mem::replace(&mut self.late, outer).unwrap_or_default();
        let is_about_readings =
            |node: Expr<'g>| late.stand_ins.iter().any(|one| node.depends_on(one.0));
        // A jump in a reading does not pass to the limit.
        let is_sound = |number: &Number<'g>| {
            let has_jump = (number.value.nodes().into_iter())
                .any(|node| node.is_switch() && is_about_readings(node));
            !late.is_spoiled && !has_jump && !number.value.depends_on(self.graph.time())
        };
        let number = number.ok().filter(is_sound);
        let is_void =
            |need: &mut super::Need<'g>| number.is_none() || is_about_readings(need.gap());
        self.needs.extract_if(mark.., is_void).for_each(drop);
        self.note_limit();
        Some((number?, late))
    }

    /// The value of an expression whose time is not the one around it.
    fn at_all_times(&mut self, expr: &tree::Expr, scope: Scope<'_, 'g>) -> Outcome<Number<'g>> {
        let mark = self.needs.len();
        let number = self.number(expr, scope)?;
        self.defined(number.value)?;
        self.timeless_needs(mark);
        self.grant_at_all_times(mark);
        self.note_limit();
        Ok(number)
    }
}
