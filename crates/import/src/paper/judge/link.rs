//! One link of a chain: its first reading, and what becomes of it.

use relform_audit::Verdict;
use relform_syntax::latex::{Build, Sign};
use relform_syntax::tree::{Expr, ExprKind};

use super::Judge;
use super::reading::{Reading, Relation, Written, comparison};
use super::reason::Reason;
use super::trial::Spread;
use crate::paper::meaning::{
    Bound, Choice, Gap, Opening, Statement, free_names, has_decimals, is_numeric,
};

/// What becomes of a link.
#[derive(Debug)]
pub enum Outcome {
    /// A claim between the members at these places, the first on its left.
    Claim(Box<Written>, [usize; 2]),
    /// No claim; a link that is in doubt comes with its first reading.
    Comment(Reason, Option<Box<Written>>),
}

/// Two members of a chain, and the sign between them.
#[derive(Clone, Copy)]
pub struct Link<'a> {
    pub statement: usize,
    pub written: &'a Statement,
    /// The places of the members. Any that lie between cannot be used.
    pub places: [usize; 2],
    pub sign: Sign,
    /// Whether it opens its chain with something other than a symbol, and so may be an equation.
    pub is_lone: bool,
}

impl<'a> Link<'a> {
    pub fn side(&self, side: usize) -> Option<&'a Expr> {
        self.written.member(self.places[side])
    }

    /// Whether its right side has no symbol.
    pub fn is_arithmetic(&self) -> bool {
        self.side(1).is_some_and(is_numeric)
    }

    /// Whether a side is a series that is cut short.
    pub fn is_cut_short(&self) -> bool {
        self.places
            .iter()
            .any(|&at| self.written.chain.members[at].remainder.is_some())
    }
}

impl<'a> Judge<'a, '_> {
    /// What becomes of the link that ends in the member at `place`.
    pub fn link(&mut self, statement: usize, place: usize) -> Outcome {
        self.decide(statement, place)
            .unwrap_or_else(|reason| Outcome::Comment(reason, None))
    }

    /// The link from the nearest member before `place` that can be used, and its first reading.
    fn first_reading(
        &mut self,
        statement: usize,
        place: usize,
    ) -> Result<(Link<'a>, Reading), Reason> {
        let written = &self.binder.document.statements[statement];
        let first = match self.binder.definitions.openings[statement] {
            Opening::Defines(heads) => heads,
            Opening::Relates => 0,
        };
        let mut sign = written.sign(place);
        if comparison(sign).is_none() && !matches!(sign, Sign::Equal | Sign::About)
            || matches!(sign, Sign::Unequal | Sign::MuchLess | Sign::MuchGreater)
        {
            return Err(Reason::NoComparison);
        }
        let mut nearest = None;
        for left in (first..place).rev().take(6) {
            let link = Link {
                statement,
                written,
                places: [left, place],
                sign,
                is_lone: left == 0,
            };
            let keeps_values = link.is_arithmetic();
            if let Some(reading) = self.with_shared_symbols_kept(&link) {
                return Ok((link, reading));
            }
            for is_late in [false, true] {
                let found = self.reading(
                    &link,
                    &Choice {
                        is_late,
                        keeps_values,
                        ..Choice::default()
                    },
                );
                let is_whole = |reading: &Reading| {
                    !reading
                        .one_sided()
                        .concat()
                        .iter()
                        .any(|name| reading.uses.unknowns.contains(name))
                };
                match found {
                    Ok(reading) if is_whole(&reading) => return Ok((link, reading)),
                    found => drop(nearest.get_or_insert(found.map(|reading| (link, reading)))),
                }
            }
            match (left > 0).then(|| written.sign(left)) {
                Some(Sign::Equal) => {}
                Some(Sign::About) if comparison(sign).is_none() => sign = Sign::About,
                _ => break,
            }
        }
        nearest.unwrap_or(Err(Reason::Gap(Gap::Unread)))
    }

    /// The link with no definition put in for a symbol that both sides have, if it needs none: the `n` of a
    /// binomial law is not the `n` that an earlier formula was solved for.
    fn with_shared_symbols_kept(&mut self, link: &Link<'_>) -> Option<Reading> {
        let (left, right, definitions) = (link.side(0)?, link.side(1)?, self.binder.definitions);
        let varies = |node: &Expr| {
            matches!(
                node.as_call(),
                Some(("diff" | "integral" | "limit" | "at", _))
            )
        };
        let is_number = |name: &str| {
            let mut all = definitions
                .meant(name, false)
                .map(|one| &definitions.all[one])
                .peekable();
            all.peek().is_some() && all.all(|one| one.formals.is_none())
        };
        let mut kept = free_names(left);
        kept.retain(|name| right.mentions(name) && is_number(name));
        if kept.is_empty() || left.nodes().chain(right.nodes()).any(varies) {
            return None;
        }
        let reading = self
            .reading(
                link,
                &Choice {
                    kept,
                    ..Choice::default()
                },
            )
            .ok()?;
        (reading.uses.definitions.is_empty() && reading.one_sided()[1].is_empty())
            .then_some(reading)
    }

    /// The link with these definitions in place, and with the paper's values where it has put them in.
    pub(super) fn reading(&mut self, link: &Link<'_>, choice: &Choice) -> Result<Reading, Reason> {
        let [left, right] = link
            .places
            .map(|place| self.binder.member(link.statement, place, choice));
        let (
            Bound {
                expr: right,
                uses: more,
            },
            Bound {
                expr: left,
                mut uses,
            },
        ) = (right.map_err(Reason::Gap)?, left.map_err(Reason::Gap)?);
        uses.add(&more);
        let relation = if comparison(link.sign).is_some() {
            Relation::Order(link.sign)
        } else {
            Relation::Equal
        };
        let mut reading = Reading {
            left,
            relation,
            right,
            conditions: Vec::new(),
            notes: Vec::new(),
            uses,
            values: Vec::new(),
        };
        reading = self.with_short_names_merged(link, reading);
        reading.conditions = self.implied_conditions(&reading);
        let own = |statement: usize| {
            self.binder.document.statements[statement].formula == link.written.formula
        };
        let stated = self.stated_conditions(link, &reading, own);
        // Any other inequality may be a claim itself, and a false one.
        let bounds_symbol = |condition: &Expr| {
            condition
                .children()
                .iter()
                .any(|side| side.as_name().is_some())
        };
        reading
            .conditions
            .extend(stated.into_iter().filter(bounds_symbol));
        if link.is_arithmetic() || has_decimals(&reading.right) {
            reading = self.with_values(link, reading);
        }
        Ok(self.by_size(reading))
    }

    /// `\Delta\lambda_f` and `\Delta\lambda_{f,mean}` in one member are taken for one symbol.
    fn with_short_names_merged(&self, link: &Link<'_>, mut reading: Reading) -> Reading {
        for side in (0..2).filter_map(|side| link.side(side)) {
            let names = free_names(side);
            for long in &names {
                let is_short = |short: &&String| {
                    let has_subscript = short.trim_start_matches("Delta_").contains('_');
                    has_subscript
                        && long
                            .strip_prefix(short.as_str())
                            .is_some_and(|rest| rest.starts_with('_'))
                };
                if let Some(short) = names
                    .iter()
                    .find(is_short)
                    .filter(|_| reading.one_sided().concat().contains(long))
                    && let Some(merged) = reading.with(long, &Build(side.span).name(short))
                {
                    reading = merged.noting(format!("`{long}` is taken for `{short}`."));
                }
            }
        }
        reading
    }

    /// An error is a size, so `\frac{\partial P}{\partial\lambda}\Delta\lambda` may stand for its negative.
    fn by_size(&self, reading: Reading) -> Reading {
        let has_derivative = |side: &Expr| {
            side.nodes()
                .any(|node| matches!(node.as_call(), Some(("diff", _))))
        };
        let is_error = |name: &String| name.starts_with("Delta_") && name != "Delta_t";
        if !has_derivative(&reading.left)
            || has_derivative(&reading.right)
            || !free_names(&reading.left).iter().any(is_error)
        {
            return reading;
        }
        let samples = self
            .trial(&reading.relating(Relation::Equal))
            .map(|trial| trial.samples(3, Spread::Near));
        if !samples.is_ok_and(|all| {
            !all.is_empty()
                && all
                    .iter()
                    .all(|one| one.left.is_negative() && one.right.is_positive())
        }) {
            return reading;
        }
        let left = Build(reading.left.span).negative(reading.left.clone());
        Reading { left, ..reading }.noting(
            "An error is taken by its size, so the derivative has the other sign.".to_owned(),
        )
    }

    /// What the sums, the binomial coefficients and the lists of a reading take for granted.
    fn implied_conditions(&self, reading: &Reading) -> Vec<Expr> {
        let (symbols, mut found) = (reading.symbols(), Vec::<Expr>::new());
        let bodies = reading
            .uses
            .functions
            .iter()
            .map(|&one| &self.binder.functions[one].body.expr);
        for node in [&reading.left, &reading.right]
            .into_iter()
            .chain(bodies)
            .flat_map(Expr::nodes)
        {
            let build = Build(node.span);
            let at_most = |low: &Expr, high: &Expr| build.call("<=", [low.clone(), high.clone()]);
            let mut conditions = Vec::new();
            match node.as_call() {
                Some(("binomial", parts)) => conditions.push(at_most(parts[1], parts[0])),
                Some(("factorial", parts)) if matches!(parts[0].kind, ExprKind::Sum(_)) => {
                    conditions.push(at_most(&build.integer(0), parts[0]))
                }
                Some(("sum" | "product", parts))
                    if !matches!(parts[2].kind, ExprKind::Infinity) =>
                {
                    if parts[1].as_count().is_none_or(|first| first > 1) {
                        conditions.push(at_most(parts[1], parts[2]));
                    }
                    let lists = free_names(parts[3])
                        .into_iter()
                        .filter(|name| self.binder.types.is_list(name));
                    for length in lists.map(|list| build.call("len", [build.name(&list)])) {
                        let is_known =
                            |known: &Expr| known.children()[0].plain().text == length.plain().text;
                        if !found.iter().any(is_known)
                            && parts[1].as_count() == Some(1)
                            && parts[2].as_name().is_some()
                        {
                            conditions.push(build.call("==", [length, parts[2].clone()]));
                        }
                    }
                }
                _ => {}
            }
            for condition in conditions {
                let (names, text) = (free_names(&condition), condition.plain().text);
                if !names.is_empty()
                    && names.iter().all(|name| symbols.contains(name))
                    && found.iter().all(|known| known.plain().text != text)
                {
                    found.push(condition);
                }
            }
        }
        found
    }

    fn decide(&mut self, statement: usize, place: usize) -> Result<Outcome, Reason> {
        let (link, reading) = self.first_reading(statement, place)?;
        self.refuse_early(&link, &reading)?;
        let mut forms = self.forms(&link, &reading)?.into_iter();
        let first = forms.next().ok_or(Reason::NoComparison)?;
        let trial = self.trial(&first)?;
        let judgement = trial.judgement();
        let claim = |this: &Self, reading: &Reading| {
            Outcome::Claim(
                Box::new(reading.written(&this.binder, &this.binder.types)),
                link.places,
            )
        };
        if judgement.verdict().holds() {
            return Ok(claim(self, &first));
        }
        let mut is_open = false;
        for form in forms {
            match self.holds(&form) {
                Some(true) => return Ok(claim(self, &form)),
                held => is_open |= held.is_none(),
            }
        }
        let unrelated = self.unrelated(&link, &first);
        // The audit would say of an undecided claim that it seems false.
        let seems_false = || {
            first.relation == Relation::Equal
                && trial
                    .samples(8, Spread::Near)
                    .iter()
                    .any(|one| !one.gap.contains_zero())
        };
        if judgement.verdict() == Verdict::Undecided && unrelated.is_none() && !seems_false() {
            return Ok(claim(self, &first));
        }
        let obstacle = match self.excuse(&link, &reading, &trial) {
            Ok(Some(excused)) => return Ok(claim(self, &excused)),
            Ok(None) => {
                unrelated.or_else(|| self.obstacle(&link, &first, &trial, &judgement, is_open))
            }
            Err(reason) => Some(reason),
        };
        let written = first.written(&self.binder, &self.binder.types);
        Ok(match obstacle {
            Some(reason) if reason.is_doubt() => Outcome::Comment(reason, Some(Box::new(written))),
            Some(reason) => Outcome::Comment(reason, None),
            None => self.accusation(&link, written),
        })
    }

    /// The relations that a reading may stand for, the likeliest first.
    pub(super) fn forms(&self, link: &Link<'_>, reading: &Reading) -> Result<Vec<Reading>, Reason> {
        match &reading.relation {
            Relation::Order(_) => Ok(vec![reading.clone()]),
            _ if link.is_arithmetic() => self.arithmetic(link, reading),
            _ if link.sign == Sign::About || link.is_cut_short() => {
                Ok(self.approximations(link, reading))
            }
            _ => Ok(vec![reading.clone()]),
        }
    }

    /// A false claim, with the side that is at fault on the right, where a correction goes.
    fn accusation(&mut self, link: &Link<'_>, mut written: Written) -> Outcome {
        let (mut places, [left, right]) = (link.places, written.clashes);
        let is_equation = written.reading.relation == Relation::Equal;
        if is_equation && right.is_none() && (left.is_some() || self.is_odd_one(link)) {
            let mut exchanged = written.reading.clone();
            std::mem::swap(&mut exchanged.left, &mut exchanged.right);
            let note = "The sides are exchanged, since the fault is in the earlier one.".to_owned();
            written = exchanged
                .noting(note)
                .written(&self.binder, &self.binder.types);
            places.reverse();
        }
        // The values differ whatever the dimensions are, and a clash of those shows best where.
        let is_clean = |function: &usize| self.binder.functions[*function].body.clashes.is_empty();
        let shows_clash = matches!(written.clashes, [None, Some(_)])
            || written.clashes == [None, None] && written.is_converted;
        if shows_clash && written.reading.uses.functions.iter().all(is_clean) {
            let mut bare = written.clone();
            bare.sides[1] = written.reading.right.clone();
            if self
                .trial_of(&bare, &self.binder.types)
                .is_ok_and(|trial| trial.holds() == Some(false))
            {
                written = bare;
            }
        }
        Outcome::Claim(Box::new(written), places)
    }

    /// Whether the member before a link's left side equals its right side.
    fn is_odd_one(&mut self, link: &Link<'_>) -> bool {
        let [left, right] = link.places;
        let first = match self.binder.definitions.openings[link.statement] {
            Opening::Defines(heads) => heads,
            Opening::Relates => 0,
        };
        if left <= first || link.written.sign(left) != Sign::Equal {
            return false;
        }
        let around = Link {
            places: [left - 1, right],
            ..*link
        };
        (self.reading(&around, &Choice::default()))
            .is_ok_and(|reading| self.holds(&reading) == Some(true))
    }
}
