//! What keeps a false link from being called false.

use relform_audit::Judgement;
use relform_syntax::latex::{Build, Sign};
use relform_syntax::tree::{Expr, ExprKind};

use super::Judge;
use super::link::Link;
use super::reading::{Reading, Relation};
use super::reason::Reason;
use super::trial::{Sample, Spread, Trial};
use crate::paper::meaning::{
    Cue, Definition, Type, Value, calls, free_names, has_decimals, is_numeric, is_written_out,
    letter_of,
};

/// Whether it is something to be worked out: a derivative, an integral, a sum or a limit.
fn is_operation(expr: &Expr) -> bool {
    expr.nodes().any(|node| {
        matches!(
            node.as_call(),
            Some(("diff" | "integral" | "sum" | "product" | "limit" | "at", _))
        )
    })
}

/// Whether a number is such as a target is, and a result seldom: 0.9, 0.995, 0.5 or 1e-3.
fn is_round(expr: &Expr) -> bool {
    expr.nodes().any(|node| match &node.kind {
        ExprKind::Number(number) | ExprKind::Percent(number) => {
            is_written_out(expr)
                && number
                    .digits
                    .trim_matches('0')
                    .trim_start_matches('9')
                    .len()
                    <= 1
                && (number.exponent >= 0 || !number.digits.ends_with('0'))
        }
        _ => false,
    })
}

/// Whether it has a function that no series in a small symbol has, as Poisson's and Stirling's approximations do.
fn is_transcendental(expr: &Expr) -> bool {
    expr.nodes().any(|node| match &node.kind {
        ExprKind::Call(call) => ["exp", "ln", "sqrt", "gamma"].contains(&call.name.text.as_str()),
        _ => false,
    })
}

/// Whether the sides may be about events or indicators, for which `A + AB = A` and `x^2 = x`.
fn may_be_boolean(reading: &Reading) -> bool {
    let nodes = || reading.left.nodes().chain(reading.right.nodes());
    let is_built = |has_minus: bool| {
        nodes().all(|node| match &node.kind {
            ExprKind::Sum(parts) => has_minus || parts.iter().all(|one| !one.inverse),
            ExprKind::Product(parts) => parts.iter().all(|one| !one.inverse),
            ExprKind::Number(_) | ExprKind::Power(_) => has_minus,
            kind => matches!(kind, ExprKind::Name(_)),
        })
    };
    let letters =
        |test: &dyn Fn(&str) -> bool| reading.symbols().iter().all(|name| test(letter_of(name)));
    let has_power = reading
        .right
        .nodes()
        .any(|node| matches!(node.kind, ExprKind::Power(_)));
    reading.symbols().len() > 1
        && is_built(true)
        && !has_power
        && reading.symbols().iter().all(|name| name.contains('_'))
        && letters(&|letter| ["x", "X", "y", "z"].contains(&letter))
        || is_built(false)
            && letters(&|letter| {
                letter.len() == 1
                    && (letter == "x"
                        || letter.starts_with(char::is_uppercase) && !"PQRT".contains(letter))
                    && reading.symbols().len() > 1
            })
}

impl Judge<'_, '_> {
    /// Refuses what is no claim, whether or not it holds.
    pub(super) fn refuse_early(&self, link: &Link<'_>, reading: &Reading) -> Result<(), Reason> {
        let one_sided = reading.one_sided().concat();
        let has_number = (0..2)
            .filter(|&side| link.side(side).is_some_and(is_numeric))
            .count()
            == 1;
        let is_symbol = |side: &Expr| side.as_name().is_some();
        let is_differential = |node: &Expr| matches!(&node.kind, ExprKind::Product(factors) if factors[..factors.len() - 1].iter().any(|one| one.value.as_name() == Some("d")));
        match reading.relation {
            _ if reading.left.nodes().any(is_differential)
                && reading.right.nodes().any(is_differential) =>
            {
                Err(Reason::Differentials)
            }
            Relation::Order(_)
                if has_number || is_symbol(&reading.left) && is_symbol(&reading.right) =>
            {
                Err(Reason::Requirement)
            }
            _ if link.written.chain.is_aside && link.is_lone => Err(Reason::Requirement),
            _ if one_sided
                .iter()
                .any(|name| reading.uses.unknowns.contains(name))
                && link.is_lone =>
            {
                Err(Reason::Equation)
            }
            _ => Ok(()),
        }
    }

    /// Why the sides need not be equal for all values of their symbols, if there is a reason.
    pub(super) fn unrelated(&self, link: &Link<'_>, reading: &Reading) -> Option<Reason> {
        let [left_only, mut right_only] = reading.one_sided();
        if left_only.is_empty() && !link.is_lone {
            right_only.retain(|name| name != "t");
        }
        let (definitions, types) = (self.binder.definitions, &self.binder.types);
        let is_hidden = |name: &String| {
            let is_defined = definitions.meant(name, false).any(|one| {
                !definitions.all[one].is_case && definitions.all[one].statement < link.statement
            });
            reading.uses.unknowns.contains(name) || types.is_list(name) || is_defined
        };
        let is_equation = link.sign == Sign::Equal && !link.is_arithmetic();
        let names = match () {
            _ if !right_only.is_empty() => right_only,
            _ if link.is_arithmetic() => return None,
            _ if left_only.iter().any(is_hidden) || is_equation && left_only.len() > 1 => left_only,
            _ if !left_only.is_empty() && has_decimals(&reading.right) => {
                return Some(Reason::NoValues(left_only));
            }
            // A function with no formula here may be related to any other.
            _ if reading.uses.unknowns.len() > usize::from(reading.uses.definitions.is_empty()) => {
                reading.uses.unknowns.iter().cloned().collect()
            }
            _ if matches!(reading.relation, Relation::Order(_)) && !left_only.is_empty() => {
                left_only
            }
            _ => return None,
        };
        let in_paper = |name: &String| {
            self.binder
                .inventions
                .get(name)
                .map_or(name.clone(), |meaning| meaning.plain().text)
        };
        Some(match reading.relation {
            Relation::Order(_) => Reason::Requirement,
            _ if link.is_lone && !link.side(0).is_some_and(is_operation) => Reason::Equation,
            _ => Reason::Unrelated(names.iter().map(in_paper).collect()),
        })
    }

    /// Why a link that is refuted, and that no second reading saves, is still not called false.
    /// `is_open` says that some other limit was too hard to judge.
    pub(super) fn obstacle(
        &self,
        link: &Link<'_>,
        reading: &Reading,
        trial: &Trial<'_>,
        judgement: &Judgement<'_>,
        is_open: bool,
    ) -> Option<Reason> {
        let document = self.binder.document;
        let particular = match &reading.relation {
            Relation::Order(sign) => self
                .is_requirement(reading, *sign)
                .then_some(Reason::Requirement),
            _ if link.is_arithmetic() => self.doubt_of_arithmetic(link, reading),
            Relation::Tends(names, ..) => {
                let others = reading
                    .symbols()
                    .into_iter()
                    .filter(|name| !names.contains(name));
                let (has_count, has_share) = others.fold((false, false), |(count, share), name| {
                    let kind = self.binder.types.of(&name);
                    (
                        count || kind == Type::Count,
                        share || kind.power() == 0.0 || kind == Type::Rate,
                    )
                });
                let has_rate = names
                    .iter()
                    .any(|name| self.binder.types.of(name) == Type::Rate);
                let is_growing = document.announces(link.statement, Cue::Growing);
                let is_vague = self.usual_limit(link, reading).is_none()
                    || !has_rate
                        && (has_count || reading.symbols().iter().all(|name| name != "t"))
                        && is_transcendental(&reading.right)
                    || is_open && is_growing
                    || (has_share || names.len() > 1) && trial.is_scale_free(names)
                    || has_decimals(&reading.right) && !has_decimals(&reading.left) && !has_rate;
                // No limit brings `1.8/\lambda` nearer to `2/\lambda`: it is rounded.
                let is_near = |one: &Sample| {
                    (0.75..1.34).contains(&(one.left.midpoint() / one.right.midpoint()))
                };
                let is_rounded = trial.is_scale_free(names)
                    && trial.samples(1, Spread::Near).iter().any(is_near);
                (is_rounded.then_some(Reason::Estimate)).or(is_vague.then_some(Reason::NoLimit))
            }
            _ if link.sign == Sign::About || link.is_cut_short() => Some(Reason::NoLimit),
            _ => self.doubt_of_identity(link, reading, trial, judgement),
        };
        particular
            .or_else(|| {
                reading
                    .uses
                    .guesses
                    .first()
                    .map(|guess| Reason::Guess(*guess))
            })
            .or_else(|| self.stale(link, reading))
    }

    /// An inequality is false only if the opposite one always holds, even where no share is taken to be below 1.
    fn is_requirement(&self, reading: &Reading, sign: Sign) -> bool {
        let opposite = if matches!(sign, Sign::Less | Sign::AtMost) {
            Sign::AtLeast
        } else {
            Sign::AtMost
        };
        let mut types = self.binder.types.clone();
        for name in reading
            .symbols()
            .iter()
            .filter(|name| self.binder.types.of(name) == Type::Fraction)
        {
            types.set(name, Type::Positive);
        }
        let written = reading
            .relating(Relation::Order(opposite))
            .written(&self.binder, &types);
        reading.symbols().is_empty()
            || !self
                .trial_of(&written, &types)
                .is_ok_and(|trial| trial.holds() == Some(true))
    }

    fn doubt_of_identity(
        &self,
        link: &Link<'_>,
        reading: &Reading,
        trial: &Trial<'_>,
        judgement: &Judgement<'_>,
    ) -> Option<Reason> {
        if may_be_boolean(reading) {
            return Some(Reason::Boolean);
        }
        if self.is_equation(link, reading, trial) {
            return Some(Reason::Equation);
        }
        let is_finite = judgement
            .witness
            .as_ref()
            .is_some_and(|witness| witness.left.is_finite() && witness.right.is_finite());
        let is_partial = |trial: &Trial<'_>| {
            let samples = trial.samples(16, Spread::Near);
            let agreeing = samples.iter().filter(|one| one.gap.contains_zero()).count();
            (
                agreeing > 1,
                agreeing < samples.len() || samples.is_empty() && is_finite,
            )
        };

        let (agrees, differs) = is_partial(trial);
        if agrees || !differs {
            return Some(Reason::Partly);
        }
        // A letter that was taken for a share may stand for more than 1.
        let (mut types, mut wider, build) = (
            self.binder.types.clone(),
            reading.clone(),
            Build(reading.right.span),
        );
        for name in reading.symbols().iter().filter(|name| {
            self.binder.types.of(name).is_share() && !self.binder.types.is_list(name)
        }) {
            types.set(name, Type::Positive);
            wider
                .conditions
                .push(build.call(">", [build.name(name), build.integer(1)]));
        }
        let is_wider = wider.conditions.len() > reading.conditions.len();
        let other = is_wider
            .then(|| {
                self.trial_of(&wider.written(&self.binder, &types), &types)
                    .ok()
            })
            .flatten();
        other
            .is_some_and(|other| is_partial(&other).0)
            .then_some(Reason::Partly)
    }

    /// Whether a link that is no identity may be meant to hold at some values only.
    fn is_equation(&self, link: &Link<'_>, reading: &Reading, trial: &Trial<'_>) -> bool {
        let (Some(left), Some(right)) = (link.side(0), link.side(1)) else {
            return true;
        };
        let is_last = link.places[1] == link.written.chain.signs.len();
        let is_announced = self.binder.document.announces(link.statement, Cue::Solving)
            || is_last && link.written.chain.is_premise;
        let samples = trial.samples(48, Spread::Wide);
        let never_meet = !samples.is_empty()
            && (samples.iter().all(|one| !one.gap.is_negative())
                || samples.iter().all(|one| !one.gap.is_positive()));
        if !link.is_lone {
            // `P(t^*) = ... = e^{-\lambda t^*}` seeks a point, and so may a chain that ends in another definition.
            let is_marked = |name: &String| name.starts_with("t_") || name.contains("_star");
            let (all, text) = (&self.binder.document.statements, right.plain().text);
            let is_body = |one: &Definition| {
                one.members.iter().any(|member| {
                    all[one.statement]
                        .member(member.0)
                        .is_some_and(|body| body.plain().text == text)
                })
            };
            let mut earlier = self
                .binder
                .definitions
                .all
                .iter()
                .filter(|one| one.statement < link.statement);
            let is_sought = is_announced
                || link.written.member(0).is_some_and(|head| {
                    free_names(head).iter().any(is_marked) && head.as_name().is_none()
                })
                || calls(right).count() == 1 && right.as_call().is_some()
                || right.mentions("t") && earlier.any(is_body);
            return is_last && is_sought && !never_meet && !is_operation(left);
        }
        let definitions = self.binder.definitions;
        let is_redefined = reading.uses.definitions.iter().any(|&used| {
            definitions
                .of_symbol(&definitions.all[used].symbol)
                .iter()
                .any(|&later| later > used && !definitions.all[later].is_approximation)
        });
        let is_differential = is_operation(left)
            && calls(right).any(|name| calls(left).any(|own| own == name))
            || free_names(right).iter().any(|name| {
                is_operation(left)
                    && left.mentions(name)
                    && definitions.meant(name, false).next().is_some()
            });
        let is_physical = reading
            .symbols()
            .iter()
            .any(|name| self.binder.types.of(name) != Type::Positive);
        match () {
            _ if is_differential || is_numeric(left) => true,
            _ if is_operation(left) => {
                is_announced && !never_meet || is_redefined && calls(right).next().is_some()
            }
            _ if !is_last
                && link.written.sign(link.places[1] + 1) == Sign::Equal
                && !is_announced =>
            {
                is_redefined
            }
            _ => {
                is_announced
                    || calls(left).next().and(calls(right).next()).is_some()
                    || !never_meet
                    || !is_physical
                    || is_redefined
                    || !reading.one_sided()[0].is_empty()
            }
        }
    }

    fn doubt_of_arithmetic(&self, link: &Link<'_>, reading: &Reading) -> Option<Reason> {
        let (document, definitions) = (self.binder.document, self.binder.definitions);
        let values = || {
            reading
                .values
                .iter()
                .map(|&place| &definitions.values[place])
        };
        let members = link
            .places
            .map(|place| (link.statement, place))
            .into_iter()
            .chain(values().map(|value| (value.statement, value.member)));
        if members.into_iter().any(|(statement, place)| {
            document.statements[statement].chain.members[place].has_other_unit
        }) {
            // Words after the last number of a chain are the unit of all of it.
            let has_units = |side: &Expr| {
                side.nodes()
                    .any(|node| matches!(node.kind, ExprKind::Unit(_)))
            };
            let is_converted = link.side(0).is_some_and(is_written_out);
            if is_converted
                || has_units(&reading.left)
                || !reading.values.is_empty()
                || self.is_off_by_a_unit(reading)
            {
                return Some(Reason::OtherUnit);
            }
        }
        let latest = values().map(|value| value.statement).max()?;
        let is_function = link
            .written
            .member(0)
            .is_some_and(|head| calls(head).next().is_some() && !is_numeric(head.children()[0]));
        let is_announced =
            document.announces(link.statement, Cue::Solving) || link.written.chain.is_premise;
        if link.is_lone && link.side(0).is_some_and(|left| left.as_call().is_none())
            || is_round(&reading.right)
            || is_function && is_announced && !document.announces(link.statement, Cue::Computing)
        {
            return Some(Reason::Equation);
        }
        let section = |statement: usize| document.formula_of(statement).section;
        let head = |statement: usize| {
            document.statements[statement]
                .member(0)
                .map(|head| head.plain().text)
        };
        let is_repeated = (latest + 1..link.statement).any(|earlier| {
            head(earlier) == head(link.statement)
                && (1..=document.statements[earlier].chain.signs.len()).any(|at| {
                    document.statements[earlier]
                        .member(at)
                        .is_some_and(is_numeric)
                })
        });
        let lead = document.lead(link.written.formula);
        let is_fresh =
            values().all(|value| document.formula_of(value.statement).whole.start >= lead.start);
        let is_changed = is_repeated || !is_fresh && document.has_other_numbers(link.statement);
        let is_alone = |symbol: &str| {
            definitions
                .values
                .iter()
                .filter(|value| value.symbol == symbol)
                .count()
                == 1
        };
        let is_far = |value: &&Value| {
            section(value.statement) != section(link.statement)
                && (!is_alone(&value.symbol) || value.symbol == "t")
        };
        let stale = values()
            .find(is_far)
            .or(values().next().filter(|_| is_changed));
        stale.map(|value| Reason::StaleValue(value.symbol.clone()))
    }

    /// Whether the sides are so far apart that one may be in another unit.
    fn is_off_by_a_unit(&self, reading: &Reading) -> bool {
        let sample = self
            .trial(reading)
            .ok()
            .and_then(|trial| trial.samples(1, Spread::Near).pop());
        sample.is_none_or(|one| !(0.2..5.0).contains(&(one.left.midpoint() / one.right.midpoint())))
    }
}
