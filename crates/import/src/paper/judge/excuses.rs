//! The second readings of a link that is false at first sight.

use relform_syntax::latex::{Build, Sign};
use relform_syntax::tree::{Expr, ExprKind};

use super::Judge;
use super::link::Link;
use super::reading::{Reading, Relation, comparison};
use super::reason::Reason;
use super::trial::{Spread, Trial};
use crate::paper::meaning::{Choice, Cue, Type, free_names, is_numeric, letter_of};

/// The most second readings of each kind.
const MAX_OF_A_KIND: usize = 12;

/// The most relations that are tried for each of them.
const MAX_FORMS: usize = 3;

/// The statements before and after a link that may set its conditions.
const NEARBY: [usize; 2] = [40, 6];

/// The letters of a probability and of its complement.
const COMPLEMENTS: [[&str; 2]; 8] = [
    ["p", "q"],
    ["P", "Q"],
    ["R", "Q"],
    ["R", "F"],
    ["A", "U"],
    ["r", "q"],
    ["R", "q"],
    ["P", "q"],
];

impl Judge<'_, '_> {
    /// The statements of a link's section that stand near it.
    pub(super) fn nearby(&self, link: &Link<'_>) -> impl DoubleEndedIterator<Item = usize> {
        let (document, own) = (self.binder.document, link.statement);
        let all = own.saturating_sub(NEARBY[0])..document.statements.len().min(own + NEARBY[1]);
        all.filter(move |&place| {
            place != own && document.formula_of(place).section == document.formula_of(own).section
        })
    }

    /// The inequalities among a reading's symbols that some of the nearby statements set.
    pub(super) fn stated_conditions(
        &self,
        link: &Link<'_>,
        reading: &Reading,
        counts: impl Fn(usize) -> bool,
    ) -> Vec<Expr> {
        let (symbols, mut found) = (reading.symbols(), Vec::new());
        for place in self.nearby(link).filter(|&place| counts(place)) {
            let statement = &self.binder.document.statements[place];
            for (at, (sign, span)) in statement.chain.signs.iter().enumerate() {
                let (Some(sign), Some(left), Some(right)) = (
                    comparison(*sign),
                    statement.member(at),
                    statement.member(at + 1),
                ) else {
                    continue;
                };
                let is_plain = |side: &Expr| {
                    side.nodes().all(|node| {
                        node.as_call().is_none_or(|call| call.0 == "ln")
                            && !matches!(
                                node.kind,
                                ExprKind::Index(_) | ExprKind::Infinity | ExprKind::Tolerance(_)
                            )
                    })
                };
                let condition = Build(*span).call(sign, [left.clone(), right.clone()]);
                let names = free_names(&condition);
                // The types already keep every symbol above 0, and nothing is gained by a condition against them.
                let is_trivial =
                    [left, right].iter().any(|side| side.as_count() == Some(0)) && names.len() == 1;
                if is_plain(left)
                    && is_plain(right)
                    && !is_trivial
                    && !names.is_empty()
                    && names.iter().all(|name| symbols.contains(name))
                {
                    found.push(condition);
                }
            }
        }
        found
    }

    fn form_that_holds(&self, link: &Link<'_>, reading: &Reading) -> Option<Reading> {
        let forms = self.forms(link, reading).ok()?;
        let first = forms.first().cloned().filter(|_| link.is_arithmetic());
        let found = forms
            .into_iter()
            .take(MAX_FORMS)
            .find(|form| self.holds(form) == Some(true));
        found.or_else(|| self.within_rounding(link, &first?).ok()?)
    }

    /// A second reading that the paper supports and that holds, if there is one. An error is one that
    /// holds but cannot be claimed.
    pub(super) fn excuse(
        &mut self,
        link: &Link<'_>,
        reading: &Reading,
        trial: &Trial<'_>,
    ) -> Result<Option<Reading>, Reason> {
        if !matches!(reading.relation, Relation::Order(_)) {
            let first = self.forms(link, reading)?.swap_remove(0);
            if let Some(rounded) = self.within_rounding(link, &first)? {
                return Ok(Some(rounded));
            }
        }
        let supported = [
            self.other_definitions(link, reading),
            self.cases(link, reading),
            self.other_values(reading),
            self.narrower(link, reading, trial),
            self.neglecting(link, reading),
        ];
        let key = |one: &Reading| one.written(&self.binder, &self.binder.types).text("").0;
        let mut seen = vec![key(reading)];
        for other in supported
            .into_iter()
            .flat_map(|kind| kind.into_iter().take(MAX_OF_A_KIND))
        {
            let text = key(&other);
            if !seen.contains(&text) {
                seen.push(text);
                if let found @ Some(_) = self.form_that_holds(link, &other) {
                    return Ok(found);
                }
            }
        }
        for (other, words) in self.assumptions(link, reading) {
            if self.form_that_holds(link, &other).is_some() {
                return Err(Reason::Assumption(words));
            }
        }
        let is_plain = link
            .written
            .chain
            .signs
            .iter()
            .all(|sign| sign.0 == Sign::Equal)
            && reading.right.nodes().all(|node| node.as_call().is_none());
        let is_loose = is_plain
            && !link.is_arithmetic()
            && self
                .binder
                .document
                .announces(link.statement, Cue::Approximating);
        if is_loose
            && self
                .approximations(link, reading)
                .first()
                .is_some_and(|form| self.holds(form) == Some(true))
        {
            return Err(Reason::Assumption(
                "as an approximation, which the words before it announce".to_owned(),
            ));
        }
        Ok(None)
    }

    /// The link with another definition of a symbol, another member of its chain, or an earlier member of its own.
    fn other_definitions(&mut self, link: &Link<'_>, reading: &Reading) -> Vec<Reading> {
        let (definitions, keeps_values) = (self.binder.definitions, link.is_arithmetic());
        let mut choices = vec![Choice {
            is_late: true,
            keeps_values,
            ..Choice::default()
        }];
        choices.push(Choice::default());
        for &used in &reading.uses.definitions {
            let all = definitions
                .of_symbol(&definitions.all[used].symbol)
                .iter()
                .rev();
            for &other in [&used].into_iter().chain(all.filter(|&&other| {
                other != used && definitions.all[other].statement != link.statement
            })) {
                let members = definitions.all[other].members.iter();
                choices.extend(members.map(|member| Choice {
                    keeps_values,
                    instead: Some((other, member.0)),
                    ..Choice::default()
                }));
            }
        }
        let (text, mut found) = (
            [&reading.left, &reading.right].map(|side| side.plain().text),
            Vec::new(),
        );
        for choice in choices.into_iter().take(3 * MAX_OF_A_KIND) {
            let note = match choice.instead {
                Some((other, _)) => format!(
                    "It holds with another of the paper's formulas for `{}` than the nearest.",
                    definitions.all[other].symbol
                ),
                None => {
                    "It holds with the paper's definitions put in as they stand here.".to_owned()
                }
            };
            let other = self
                .reading(link, &choice)
                .ok()
                .map(|other| other.noting(note));
            found.extend(
                other.filter(|other| {
                    [&other.left, &other.right].map(|side| side.plain().text) != text
                }),
            );
        }
        // The author may have kept more digits than are printed.
        for left in (1..link.places[0]).rev().take(3).filter(|_| keeps_values) {
            let earlier = self.reading(
                &Link {
                    places: [left, link.places[1]],
                    ..*link
                },
                &Choice {
                    keeps_values,
                    ..Choice::default()
                },
            );
            found.extend(earlier.ok().map(|one| {
                one.noting(
                    "The number follows from an earlier member of its chain, before any rounding."
                        .to_owned(),
                )
            }));
        }
        found
    }

    /// The link in a case that the paper names: `\mu = 2\lambda`, `n = 2`, or `p + q = 1`.
    fn cases(&mut self, link: &Link<'_>, reading: &Reading) -> Vec<Reading> {
        let (document, definitions) = (self.binder.document, self.binder.definitions);
        let (symbols, mut cases) = (reading.symbols(), Vec::<(String, Expr)>::new());
        let distance = |statement: usize| statement.abs_diff(link.statement);
        for name in &symbols {
            let others = definitions
                .meant(name, false)
                .map(|one| &definitions.all[one])
                .filter(|one| one.statement != link.statement);
            let nearest = others.min_by_key(|one| distance(one.statement));
            let body = nearest
                .and_then(|one| document.statements[one.statement].member(one.members.first()?.0));
            let value = definitions
                .value(name, link.statement, document)
                .map(|value| &definitions.values[value]);
            let value = value.filter(|value| {
                document.formula_of(value.statement).section
                    == document.formula_of(link.statement).section
            });
            let value =
                value.and_then(|value| document.statements[value.statement].member(value.member));
            cases.extend(
                body.into_iter()
                    .chain(value)
                    .map(|case| (name.clone(), case.clone())),
            );
        }
        let others = (0..document.statements.len())
            .take(link.statement + NEARBY[1])
            .filter(|&other| other != link.statement && !link.is_lone);
        for statement in others
            .map(|other| &document.statements[other])
            .filter(|one| one.chain.signs.len() == 1 && one.sign(1) == Sign::Equal)
        {
            let (
                Some(Expr {
                    kind: ExprKind::Sum(terms),
                    span,
                }),
                Some(total),
            ) = (statement.member(0), statement.member(1))
            else {
                continue;
            };
            let is_linear = terms
                .iter()
                .all(|term| !term.inverse && term.value.as_name().is_some())
                && (total.as_name().is_some() || is_numeric(total));
            if let Some((last, others)) = terms.split_last().filter(|_| is_linear)
                && let Some(name) = last
                    .value
                    .as_name()
                    .filter(|name| symbols.iter().any(|one| one == name))
            {
                let rest = others.iter().map(|term| (true, term.value.clone()));
                cases.push((
                    name.to_owned(),
                    Build(*span).sum([(false, total.clone())].into_iter().chain(rest)),
                ));
            }
        }
        let mut apply = |reading: &Reading, (name, case): &(String, Expr)| {
            let bound = self
                .binder
                .expression(case, link.statement, &Choice::default())
                .ok()?;
            let mut other = reading
                .with(name, &bound.expr)
                .filter(|_| reading.symbols().contains(name))?;
            other.uses.add(&bound.uses);
            Some(other.noting(format!(
                "It takes `{name} = {}` from the paper.",
                case.plain().text
            )))
        };
        let one_sided = reading.one_sided().concat();
        let mut together = |all: bool| {
            (cases
                .iter()
                .filter(|case| all || one_sided.contains(&case.0)))
            .fold(reading.clone(), |so_far, case| {
                apply(&so_far, case).unwrap_or(so_far)
            })
        };
        let mut found = vec![together(false), together(true)];
        found.extend(cases.iter().filter_map(|case| apply(reading, case)));
        // A sentence may use `\lambda` for the `\lambda_{mean}` of a display.
        for short in &symbols {
            let is_long = |long: &&String| {
                long.strip_prefix(short.as_str())
                    .is_some_and(|rest| rest.starts_with('_') && rest.len() > 2)
            };
            if let [long] = symbols.iter().filter(is_long).collect::<Vec<_>>()[..]
                && (one_sided.contains(long) || one_sided.contains(short))
            {
                let merged = reading.with(short, &Build(reading.right.span).name(long));
                found.extend(
                    merged.map(|one| one.noting(format!("`{short}` is taken for `{long}`."))),
                );
            }
        }
        found
    }

    /// The link with another of the values that the paper gives one of its symbols.
    fn other_values(&self, reading: &Reading) -> Vec<Reading> {
        let (values, mut found) = (&self.binder.definitions.values, Vec::new());
        for (place, &used) in reading.values.iter().enumerate() {
            let mut others: Vec<usize> = (0..values.len())
                .filter(|&other| other != used && values[other].symbol == values[used].symbol)
                .collect();
            others.sort_by_key(|other| other.abs_diff(used));
            for other in others.into_iter().take(4) {
                let mut places = reading.values.clone();
                places[place] = other;
                found.push(self.at_values(reading.clone(), places));
            }
        }
        found
    }

    /// The link on a part of the guessed domain.
    fn narrower(&self, link: &Link<'_>, reading: &Reading, trial: &Trial<'_>) -> Vec<Reading> {
        let (build, types, symbols) = (
            Build(reading.right.span),
            &self.binder.types,
            reading.symbols(),
        );
        let stated = self.stated_conditions(link, reading, |_| true);
        let mut sets: Vec<Vec<Expr>> = stated.iter().map(|one| vec![one.clone()]).collect();
        sets.insert(0, stated);
        if symbols.iter().any(|name| name == "t") {
            sets.insert(
                0,
                vec![build.call(">", [build.name("t"), build.integer(0)])],
            );
        }
        let samples = trial.samples(16, Spread::Near);
        let is_partial = samples.len() < 16 || samples.iter().any(|one| one.gap.contains_zero());
        if reading.relation == Relation::Equal
            && link.sign == Sign::Equal
            && is_partial
            && !link.is_arithmetic()
        {
            let compared =
                |sign, name: &str, other: Expr| vec![build.call(sign, [build.name(name), other])];
            for name in symbols.iter().filter(|name| !types.is_list(name)) {
                match types.of(name) {
                    Type::Count => {
                        sets.extend([2, 3].map(|least| compared(">=", name, build.integer(least))))
                    }
                    Type::Positive => {
                        sets.extend(["<", ">"].map(|sign| compared(sign, name, build.integer(1))))
                    }
                    _ => {}
                }
                let alike = symbols.iter().filter(|other| {
                    *other != name && types.of(other) == types.of(name) && !types.is_list(other)
                });
                sets.extend(alike.map(|other| compared("<", name, build.name(other))));
            }
        }
        let narrowed = |set: Vec<Expr>| Reading {
            conditions: [reading.conditions.clone(), set].concat(),
            ..reading.clone()
        };
        sets.into_iter().map(narrowed).collect()
    }

    /// The link with a symbol that only its left side has at an end of its range, where the paper announces that.
    fn neglecting(&self, link: &Link<'_>, reading: &Reading) -> Vec<Reading> {
        let (document, build, types) = (
            self.binder.document,
            Build(reading.left.span),
            &self.binder.types,
        );
        let (said, is_announced) = (
            self.said_to_be_small(link),
            document.announces(link.statement, Cue::Neglecting),
        );
        let limit = |reading: &Reading, name: &String, end: Expr| Reading {
            left: build.assigning("limit", reading.left.clone(), vec![(name.clone(), end)]),
            ..reading.clone()
        };
        let (mut found, mut all) = (Vec::new(), reading.clone());
        for name in reading.one_sided()[0]
            .iter()
            .filter(|name| !types.is_list(name) && types.of(name) != Type::Count)
        {
            let is_long_run =
                link.sign == Sign::About || document.announces(link.statement, Cue::Growing);
            if name == "t" && is_long_run
                || letter_of(name) == "mu"
                    && link.sign == Sign::About
                    && (is_announced || !said.is_empty())
            {
                found.push(limit(reading, name, build.node(ExprKind::Infinity)));
            }
            let is_near_one = |place: usize| {
                let statement = &document.statements[place];
                statement.member(0).and_then(Expr::as_name) == Some(name)
                    && statement.member(1).and_then(Expr::as_count) == Some(1)
            };
            if (is_announced || said.contains(name)) && name != "t" {
                found.push(limit(reading, name, build.integer(0)));
                all = limit(&all, name, build.integer(0));
            }
            if types.of(name).is_share() && self.nearby(link).any(is_near_one) {
                found.push(limit(reading, name, build.integer(1)));
            }
        }
        found.push(all);
        found
    }

    /// The link on assumptions that a paper may leave to its words, each with those words.
    fn assumptions(&self, link: &Link<'_>, reading: &Reading) -> Vec<(Reading, String)> {
        let (build, types, symbols) = (
            Build(reading.right.span),
            &self.binder.types,
            reading.symbols(),
        );
        let [left_only, right_only] = reading.one_sided();
        let mut found = Vec::new();
        let mut assume = |changes: Vec<(&String, Expr)>| {
            let words: Vec<String> = changes
                .iter()
                .map(|(name, value)| format!("`{name} = {}`", value.plain().text))
                .collect();
            let other = changes
                .iter()
                .try_fold(reading.clone(), |so_far, (name, value)| {
                    so_far.with(name, value)
                });
            found.extend(
                other
                    .filter(|_| !words.is_empty())
                    .map(|other| (other, format!("if {}", words.join(", ")))),
            );
        };
        let complement = |name: &String| {
            let (letter, rest) = name.split_at(letter_of(name).len());
            let others = COMPLEMENTS
                .iter()
                .filter(|pair| pair[1] == letter)
                .map(|pair| format!("{}{rest}", pair[0]));
            let other = others
                .chain(name.contains("_bar").then(|| name.replace("_bar", "")))
                .find(|other| symbols.contains(other))?;
            Some(build.less(build.integer(1), build.name(&other)))
        };
        assume(
            symbols
                .iter()
                .filter_map(|name| Some((name, complement(name)?)))
                .collect(),
        );
        // A factor may have crept in, or may stand for something that the words explain.
        if let ([], [surplus]) = (&left_only[..], &right_only[..])
            && surplus != "t"
            && !link.is_lone
        {
            assume(vec![(surplus, build.integer(1))]);
        }
        if right_only.is_empty() {
            let kept = |name: &String| {
                symbols.iter().find(|other| {
                    !left_only.contains(other)
                        && letter_of(other) == letter_of(name)
                        && types.of(other) == types.of(name)
                })
            };
            assume(
                left_only
                    .iter()
                    .filter_map(|name| Some((name, build.name(kept(name)?))))
                    .collect(),
            );
            match &left_only[..] {
                [count] if types.of(count) == Type::Count => {
                    (2..=6).for_each(|value| assume(vec![(count, build.integer(value))]))
                }
                [time] if time == "t" && !link.is_arithmetic() => {
                    let left = build.assigning(
                        "limit",
                        reading.left.clone(),
                        vec![(time.clone(), build.node(ExprKind::Infinity))],
                    );
                    found.push((
                        Reading {
                            left,
                            ..reading.clone()
                        },
                        "in the long run".to_owned(),
                    ));
                }
                _ => {}
            }
        }
        found
    }
}
