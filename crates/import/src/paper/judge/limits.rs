//! The limits in which an approximation may be meant.

use relform_syntax::latex::{Remainder, Sign};
use relform_syntax::tree::{Expr, ExprKind};

use super::Judge;
use super::link::Link;
use super::reading::{Reading, Relation};
use crate::paper::meaning::{Type, free_names, letter_of};

/// The letters of pure numbers and times that are small wherever a paper approximates.
const SMALL: [&str; 10] = [
    "q", "Q", "F", "U", "x", "rho", "epsilon", "MTTR", "MDT", "PFD",
];

/// The most symbols that are each tried alone.
const MAX_ALONE: usize = 8;

/// The degree of a polynomial in some names together.
fn degree(expr: &Expr, names: &[String]) -> Option<i64> {
    match &expr.kind {
        _ if !names.iter().any(|name| expr.mentions(name)) => Some(0),
        ExprKind::Name(_) => Some(1),
        ExprKind::Negative(inner) => degree(inner, names),
        ExprKind::Sum(terms) => terms
            .iter()
            .try_fold(0, |most, term| Some(degree(&term.value, names)?.max(most))),
        ExprKind::Product(factors) => factors
            .iter()
            .map(|one| degree(&one.value, names).filter(|degree| !one.inverse || *degree == 0))
            .sum(),
        ExprKind::Power(pair) => degree(&pair[0], names)?.checked_mul(pair[1].as_count()?),
        _ => None,
    }
    .filter(|degree| *degree <= 20)
}

impl Judge<'_, '_> {
    /// The symbols that the paper says to be much less than something, in a link's section.
    pub(super) fn said_to_be_small(&self, link: &Link<'_>) -> Vec<String> {
        let (document, mut found) = (self.binder.document, Vec::new());
        for statement in self.nearby(link).map(|place| &document.statements[place]) {
            for (place, (sign, _)) in statement.chain.signs.iter().enumerate() {
                let is_zero = statement.member(place + 1).and_then(Expr::as_count) == Some(0);
                let small = match sign {
                    Sign::MuchLess => statement.member(place),
                    Sign::Tends | Sign::About if is_zero => statement.member(place),
                    Sign::MuchGreater => statement.member(place + 1),
                    _ => None,
                };
                // Of `\lambda/\mu \ll 1`, only what is above the line is small.
                let above = |small: &Expr| match &small.kind {
                    ExprKind::Product(factors) => factors
                        .iter()
                        .filter(|one| !one.inverse)
                        .flat_map(|one| free_names(&one.value))
                        .collect(),
                    _ => free_names(small),
                };
                found.extend(small.map(above).unwrap_or_default());
            }
        }
        found
    }

    /// What goes to its limit in the first reading of an approximation, if anything suggests itself.
    pub(super) fn usual_limit(
        &self,
        link: &Link<'_>,
        reading: &Reading,
    ) -> Option<(Vec<String>, &'static str)> {
        let (types, said) = (&self.binder.types, self.said_to_be_small(link));
        let mut symbols = reading.symbols();
        symbols.retain(|name| !types.is_list(name));
        let those = |test: &dyn Fn(&str) -> bool| {
            Some(
                symbols
                    .iter()
                    .filter(|name| test(name))
                    .cloned()
                    .collect::<Vec<_>>(),
            )
            .filter(|found| !found.is_empty())
        };
        let is_rate = |name: &str| types.of(name) == Type::Rate && letter_of(name) != "Delta";
        let is_free = |name: &str| !is_rate(name) && types.of(name) != Type::Count;
        let in_remainder = match &link.written.chain.members[link.places[1]].remainder {
            Some(Remainder::Order(size) | Remainder::Smaller(size)) => {
                those(&|name| is_rate(name) && size.mentions(name))
                    .or_else(|| those(&|name| is_free(name) && size.mentions(name)))
            }
            _ => None,
        };
        let small = in_remainder
            .or_else(|| those(&|name| is_rate(name) && !["mu", "nu"].contains(&letter_of(name))))
            .or_else(|| those(&|name| is_free(name) && said.iter().any(|one| one == name)))
            .or_else(|| those(&is_rate))
            .or_else(|| those(&|name| name == "t"))
            .or_else(|| those(&|name| is_free(name) && SMALL.contains(&letter_of(name))))
            .or_else(|| {
                those(&|name| {
                    types.of(name) == Type::Time
                        && degree(&reading.right, &[name.to_owned()]) > Some(0)
                })
            });
        let near_one =
            || those(&|name| types.of(name) == Type::Probability).map(|names| (names, "1"));
        small.map(|names| (names, "0")).or_else(near_one)
    }

    /// An approximation in each limit that may be meant, the usual one first.
    pub(super) fn approximations(&self, link: &Link<'_>, reading: &Reading) -> Vec<Reading> {
        let (types, usual) = (&self.binder.types, self.usual_limit(link, reading));
        let mut symbols = reading.symbols();
        symbols.retain(|name| !types.is_list(name));
        let of_type = |kind: Type| {
            symbols
                .iter()
                .filter(|name| types.of(name) == kind)
                .cloned()
                .collect::<Vec<_>>()
        };
        let mut limits = Vec::from_iter(usual.clone());
        // A share is small beside the rates only if the paper says so, or if it is that of common causes.
        let said = self.said_to_be_small(link);
        let is_small = |name: &&String| {
            types.of(name) != Type::Count
                && (said.contains(name) || letter_of(name) == "beta" && types.of(name).is_share())
        };
        if let Some((names, "0")) = &usual {
            let more = symbols.iter().filter(|name| {
                is_small(name) && !names.contains(name) && types.of(name) != Type::Time
            });
            limits.push((names.iter().chain(more).cloned().collect(), "0"));
        }
        let probabilities = of_type(Type::Probability);
        limits.extend([
            (of_type(Type::Rate), "0"),
            (probabilities.clone(), "0"),
            (probabilities, "1"),
            (of_type(Type::Time), "0"),
        ]);
        for name in symbols.iter().take(MAX_ALONE) {
            let points: &[&str] = match types.of(name) {
                Type::Count => &["infinity"],
                Type::Probability | Type::Fraction => &["0", "1"],
                Type::Positive => &["0", "infinity", "1"],
                // With no time beside it, a rate grows only as the others shrink.
                Type::Rate if of_type(Type::Time).is_empty() => &["0"],
                Type::Rate | Type::Time => &["0", "infinity"],
            };
            limits.extend(points.iter().map(|point| (vec![name.clone()], *point)));
        }
        // Short times say the same as small rates, and would only let `\tau + \lambda\tau^2` off on its first term.
        if !of_type(Type::Rate).is_empty() {
            limits.retain(|limit| {
                Some(limit) == usual.as_ref() || *limit != (of_type(Type::Time), "0")
            });
        }
        let mut forms: Vec<Reading> = Vec::new();
        for (names, point) in limits.into_iter().filter(|(names, _)| !names.is_empty()) {
            let order = match &link.written.chain.members[link.places[1]].remainder {
                _ if point != "0"
                    || link.written.chain.members[link.places[0]]
                        .remainder
                        .is_some() =>
                {
                    None
                }
                Some(Remainder::Order(size)) => degree(size, &names).map(|degree| degree - 1),
                Some(Remainder::Smaller(size)) => degree(size, &names),
                Some(Remainder::Dots) => degree(&reading.right, &names),
                None => None,
            };
            // A series that names its order is not excused by a limit in which it has none.
            let order = order.filter(|order| *order > 0);
            if order.is_none()
                && matches!(
                    forms.first(),
                    Some(Reading {
                        relation: Relation::Tends(_, _, Some(_)),
                        ..
                    })
                )
            {
                continue;
            }
            let relation = Relation::Tends(names, point, order);
            if forms.iter().all(|known| known.relation != relation) {
                forms.push(reading.relating(relation));
            }
        }
        // The sides may be equal, though the sign says less.
        forms.push(reading.clone());
        forms
    }
}
