//! Links whose right side is a number: the values that go in, the digits that are printed, and their rounding.

use relform_syntax::latex::{Build, Sign};
use relform_syntax::tree::{Expr, ExprKind, Number, Unit};

use super::Judge;
use super::link::Link;
use super::reading::{Reading, Relation};
use super::reason::Reason;
use super::trial::{Sample, Spread};
use crate::paper::meaning::{Value, free_names, is_written_out, moved};

/// The most numbers of one link that are taken to be rounded.
const MAX_ROUNDED: usize = 24;

fn numbers(expr: &Expr) -> impl Iterator<Item = &Number> {
    expr.nodes().filter_map(|node| match &node.kind {
        ExprKind::Number(number) | ExprKind::Percent(number) => Some(number),
        _ => None,
    })
}

fn size(number: &Number) -> f64 {
    number.to_string().parse().unwrap_or(f64::NAN)
}

/// The same numbers with no units, as if all were in one that is not said.
fn without_units(expr: &Expr) -> Expr {
    expr.replaced(&mut |node| {
        let ExprKind::Product(factors) = &node.kind else {
            return None;
        };
        let is_unit = |one: &Expr| {
            matches!(
                one.children().first().unwrap_or(&one).kind,
                ExprKind::Unit(_)
            ) && !matches!(one.kind, ExprKind::Product(_))
        };
        let kept = factors
            .iter()
            .enumerate()
            .filter(|(place, one)| *place == 0 || !is_unit(&one.value));
        Some(
            Build(node.span).product(kept.map(|(_, one)| (one.inverse, without_units(&one.value)))),
        )
    })
}

impl<'a> Judge<'a, '_> {
    fn value_of(&self, value: &Value) -> Option<&'a Expr> {
        self.binder.document.statements[value.statement].member(value.member)
    }

    /// The reading with the paper's values for the symbols that its right side lacks.
    pub(super) fn with_values(&self, link: &Link<'_>, reading: Reading) -> Reading {
        let definitions = self.binder.definitions;
        let place = |name: &String| definitions.value(name, link.statement, self.binder.document);
        let places: Vec<usize> = reading.one_sided()[0].iter().filter_map(place).collect();
        let is_constant = || self.trial(&reading).is_ok_and(|trial| trial.is_constant());
        match places.is_empty() || is_constant() {
            true => reading,
            false => self.at_values(reading, places),
        }
    }

    /// The reading with these of the paper's values in its left side, in place of any that it had.
    pub(super) fn at_values(&self, mut reading: Reading, places: Vec<usize>) -> Reading {
        if !reading.values.is_empty() {
            reading.left = reading.left.children()[0].clone();
        }
        let build = Build(reading.left.span);
        let assignment = |&place: &usize| {
            let value = &self.binder.definitions.values[place];
            Some((value.symbol.clone(), moved(self.value_of(value)?, build.0)))
        };
        let values: Vec<(String, Expr)> = places.iter().filter_map(assignment).collect();
        reading
            .conditions
            .retain(|one| values.iter().all(|(name, _)| !one.mentions(name)));
        reading.left = build.assigning("at", reading.left, values);
        reading.values = places;
        reading
    }

    /// The ways in which a number may be meant to follow from the left side.
    pub(super) fn arithmetic(
        &self,
        link: &Link<'_>,
        reading: &Reading,
    ) -> Result<Vec<Reading>, Reason> {
        let trial = self.trial(reading)?;
        let symbols = free_names(&reading.left);
        if !symbols.is_empty() && !trial.is_constant() {
            // Only an identity, such as `R + Q = 1`, or a limit, such as `e^{-\lambda t} \approx 1`, is left.
            let is_whole = reading.right.as_count().is_some_and(|count| count <= 1);
            let mut forms = if link.sign == Sign::About && is_whole {
                self.approximations(link, reading)
            } else {
                Vec::new()
            };
            forms.insert(0, reading.clone());
            let found = forms
                .into_iter()
                .find(|form| self.holds(form) == Some(true));
            let reason = if link.is_lone || is_whole {
                Reason::Equation
            } else {
                Reason::NoValues(symbols)
            };
            return found.map(|form| vec![form]).ok_or(reason);
        }
        let value = trial.samples(1, Spread::Near).pop();
        if !is_written_out(&reading.right) {
            let is_exact = link.sign == Sign::Equal && !link.is_cut_short()
                || self.holds(reading) == Some(true);
            return if is_exact {
                Ok(vec![reading.clone()])
            } else {
                Err(Reason::Estimate)
            };
        }
        let is_whole = |sample: &Sample| {
            sample
                .left
                .ends()
                .is_some_and(|(low, high)| low == high && low.is_int())
        };
        let is_exact = link.sign == Sign::Equal
            && reading.right.as_count().is_some()
            && value.as_ref().is_none_or(is_whole);
        let mut forms = vec![reading.relating(if is_exact {
            Relation::Equal
        } else {
            Relation::Prints
        })];
        let bare = Reading {
            left: without_units(&reading.left),
            right: without_units(&reading.right),
            ..forms[0].clone()
        };
        let miss = |sample: Sample| {
            (sample.left.midpoint() / sample.right.midpoint())
                .abs()
                .ln()
                .abs()
        };
        if bare.right.plain().text != reading.right.plain().text
            || bare.left.plain().text != reading.left.plain().text
        {
            let other = self
                .trial(&bare)
                .ok()
                .and_then(|trial| trial.samples(1, Spread::Near).pop());
            let is_nearer = other
                .zip(value)
                .is_some_and(|(other, value)| miss(other) < miss(value));
            forms.insert(
                usize::from(!is_nearer),
                bare.noting("The numbers are taken without their units.".to_owned()),
            );
        }
        let restyled = |change: &dyn Fn(&Expr) -> Option<ExprKind>| {
            let mut is_changed = false;
            let right = forms[0].right.replaced(&mut |node| {
                change(node)
                    .map(|kind| Build(node.span).node(kind))
                    .inspect(|_| is_changed = true)
            });
            is_changed.then(|| Reading {
                right,
                relation: Relation::Prints,
                ..forms[0].clone()
            })
        };
        let rounded = restyled(&|node| {
            let digits = node
                .as_count()
                .filter(|count| *count >= 100 && count % 10 == 0)?
                .to_string();
            let kept = digits
                .trim_end_matches('0')
                .len()
                .max(if link.sign == Sign::About { 1 } else { 2 });
            Some(ExprKind::Number(Number {
                digits: digits[..kept].to_owned(),
                exponent: (digits.len() - kept) as i32,
            }))
        });
        let in_percent = restyled(&|node| match &node.kind {
            ExprKind::Percent(number) => Some(ExprKind::Number(number.clone())),
            _ => None,
        });
        forms.extend(
            rounded.map(|form| form.noting("The last zeros are not taken for digits.".to_owned())),
        );
        forms.extend(
            in_percent.map(|form| form.noting("The left side is in percent already.".to_owned())),
        );
        Ok(forms)
    }

    /// Whether a number on the left of a link has been worked out, and so may be rounded.
    fn is_worked_out(&self, link: &Link<'_>, number: &Number) -> bool {
        let is_same = |other: &Number| size(other) == size(number);
        let values = self
            .binder
            .definitions
            .values
            .iter()
            .filter(|value| value.statement <= link.statement);
        let mut givers = values.filter(|value| {
            self.value_of(value)
                .is_some_and(|expr| numbers(expr).any(is_same))
        });
        if let Some(value) = givers.rfind(|value| value.statement < link.statement) {
            return value.is_result;
        }
        let earlier = self.binder.document.statements[..link.statement]
            .iter()
            .rev()
            .take(50);
        let mut results = earlier
            .filter(|one| one.chain.signs.len() > 1)
            .filter_map(|one| one.member(one.chain.signs.len()));

        let digits = number.digits.trim_matches('0');
        results.any(|result| is_written_out(result) && numbers(result).any(is_same))
            || digits.trim_start_matches('9').len() >= 3
    }

    /// The reading as an approximation, if its sides differ by no more than their rounded numbers allow.
    pub(super) fn within_rounding(
        &self,
        link: &Link<'_>,
        reading: &Reading,
    ) -> Result<Option<Reading>, Reason> {
        let (given, mut count): (Vec<f64>, usize) = (numbers(&reading.left).map(size).collect(), 0);
        let mut blurred = |side: &Expr, is_left: bool| {
            side.replaced(&mut |node| {
                let build = Build(node.span);
                let (value, half_width) = match &node.kind {
                    // A year may have 365.25 days.
                    ExprKind::Unit(Unit::Year) => {
                        (node.clone(), build.over(node.clone(), build.integer(1400)))
                    }
                    ExprKind::Number(number) | ExprKind::Percent(number) => {
                        let is_measured =
                            number.exponent < 0 || number.digits.len() > 2 || is_written_out(side);
                        let is_rounded = match is_left {
                            true => {
                                number.digits.trim_start_matches('0').len() > 1
                                    && self.is_worked_out(link, number)
                            }
                            false => {
                                is_written_out(side)
                                    || !given.contains(&size(number))
                                        && number.digits.trim_start_matches('0').len() > 1
                            }
                        };
                        (is_measured && is_rounded && size(number) != 0.0).then_some(())?;
                        let (digits, exponent) = if is_left {
                            ("5", number.exponent - 1)
                        } else {
                            ("1", number.exponent)
                        };
                        let step = Number {
                            digits: digits.to_owned(),
                            exponent,
                        };
                        let is_percent = matches!(node.kind, ExprKind::Percent(_));
                        (
                            node.clone(),
                            build.node(if is_percent {
                                ExprKind::Percent(step)
                            } else {
                                ExprKind::Number(step)
                            }),
                        )
                    }
                    _ => return None,
                };
                count += 1;
                Some(build.node(ExprKind::Tolerance(Box::new([value, half_width]))))
            })
        };
        let rough = Reading {
            left: blurred(&reading.left, true),
            right: blurred(&reading.right, false),
            ..reading.relating(Relation::Equal)
        };
        if !(1..=MAX_ROUNDED).contains(&count) {
            return Ok(None);
        }
        let samples = self
            .trial(&rough)
            .map(|trial| trial.samples(12, Spread::Wide))
            .unwrap_or_default();
        if samples.is_empty() || !samples.iter().all(|one| one.left.overlaps(&one.right)) {
            return Ok(None);
        }
        let share = |one: &Sample| {
            50.0 * (one.left.upper() - one.left.lower() + one.right.upper() - one.right.lower())
                / one.left.midpoint().abs()
        };
        let share = samples.iter().map(share).fold(0.0, f64::max);
        let step = 10_f64.powf(share.log10().floor());
        let share: f64 = format!("{:.0e}", (share / step).ceil() * step)
            .parse()
            .unwrap_or(f64::NAN);
        let within = reading.relating(Relation::Within(share.to_string()));
        match share < 50.0 && self.holds(&within) == Some(true) {
            true => Ok(Some(within.noting(
                "The share is what the rounding of the printed numbers allows.".to_owned(),
            ))),
            false => Err(Reason::Rounded),
        }
    }
}
