//! A finding's evidence and slip as plain sentences, for every kind of report.

use relform_algebra::{Expr, Rational};
use relform_audit::{
    Assignment, Evidence, Finding, LaterTerms, Method, Printed, Slip, Terms, Verdict, Witness,
};
use relform_model::{Dimension, Relation};
use relform_syntax::{Sources, Span};

use crate::number::{counted, full, short};

/// Why the claim has its verdict: one sentence, without its capital and full stop.
pub fn evidence(finding: &Finding) -> String {
    let witness = || witness(finding).unwrap_or_default();
    match &finding.judgement.evidence {
        Evidence::Proof(methods) => format!(
            "by {}",
            listed(methods.iter().map(|&one| method(one).to_owned()))
        ),
        Evidence::Survived { points, estimate } => {
            let how = match estimate {
                true => "by numerical integration or summation",
                false => "in high precision",
            };
            match points {
                1 => format!("no proof was found; it holds as far as it was computed {how}"),
                _ => format!("no proof was found; it holds at {points} points, computed {how}"),
            }
        }
        Evidence::SmallCases(cases) => format!(
            "it has no general form; it holds in {cases} cases with small counts and short lists"
        ),
        Evidence::Counterexample => {
            match finding.stated.claim.as_ref().map(|claim| &claim.relation) {
                Ok(Relation::Within(share)) => format!(
                    "{}, which is not within {}% of it",
                    witness(),
                    short(100.0 * share.to_f64().value(), 6)
                ),
                _ => witness(),
            }
        }
        Evidence::Dimensions(left, right) => {
            format!(
                "the left side is {}, but the right side is {}",
                dimension(left),
                dimension(right)
            )
        }
        Evidence::Clash(fault) => {
            format!(
                "in the {} side, {}",
                if fault.in_left { "left" } else { "right" },
                fault.diagnostic.message
            )
        }
        Evidence::Terms(terms) => leading_terms(finding, terms),
        Evidence::Printed(printed) => printed_number(finding, printed),
        Evidence::Undecided(why) => why.to_string(),
    }
}

fn method(method: Method) -> &'static str {
    match method {
        Method::NormalForm => "exact algebra",
        Method::Signs => "exact reasoning on signs",
        Method::Derivative => "the derivative",
        Method::Cases => "cases",
        Method::Induction => "induction",
        Method::Bounds => "rigorous bounds",
        Method::Telescoping => "telescoping",
        Method::Termwise => "comparing terms",
        Method::DifferentialEquation => "a shared differential equation",
        Method::Lifetimes => "comparing lifetimes",
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<String> = items.collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        last
    } else {
        format!("{} and {last}", items.join(", "))
    }
}

fn dimension(dimension: &Dimension) -> String {
    match dimension.0.to_string().as_str() {
        "0" => "a pure number".to_owned(),
        "1" => "a time".to_owned(),
        "-1" => "a rate".to_owned(),
        "2" => "a time squared".to_owned(),
        "-2" => "a rate squared".to_owned(),
        power => format!("a time to the power {power}"),
    }
}

/// What follows a number of this dimension.
fn unit(dimension: &Dimension) -> String {
    match dimension.0.to_string().as_str() {
        "0" => String::new(),
        "1" => " h".to_owned(),
        "-1" => "/h".to_owned(),
        power if power.contains('/') => format!(" h^({power})"),
        power => power
            .strip_prefix('-')
            .map_or(format!(" h^{power}"), |power| format!("/h^{power}")),
    }
}

fn units(finding: &Finding) -> [String; 2] {
    let sides = finding
        .stated
        .claim
        .as_ref()
        .map(|claim| [&claim.left.1, &claim.right.1].map(unit));
    sides.unwrap_or_default()
}

/// As a decimal, with every digit that it has.
fn exact(value: &Rational) -> String {
    let (text, near) = (relform_algebra::number_text(value), value.to_f64().value());
    if text.contains('/')
        && (Rational::try_from(near).is_ok_and(|near| near == *value) || text.len() > 12)
    {
        full(near)
    } else {
        text
    }
}

fn assignment(assignment: &Assignment) -> String {
    let values = assignment
        .values
        .iter()
        .map(|value| exact(value) + &unit(&assignment.dimension));
    let values = values.collect::<Vec<_>>().join(", ");
    match assignment.is_list {
        true => format!("{} = [{values}]", assignment.name),
        // An uncertain input that has no name goes by its text.
        false if assignment.name.contains(' ') => format!("({}) = {values}", assignment.name),
        false => format!("{} = {values}", assignment.name),
    }
}

/// The sides at the point where the claim fails, if it has such a point.
pub fn witness(finding: &Finding) -> Option<String> {
    let Witness {
        point,
        left,
        right,
        difference,
        estimate,
    } = finding.judgement.witness.as_ref()?;
    let place = match point.is_empty() {
        true => String::new(),
        false => format!(
            "at {}, ",
            point.iter().map(assignment).collect::<Vec<_>>().join(", ")
        ),
    };
    let [left_unit, right_unit] = units(finding);
    let apart = (3..=15).find(|&count| short(*left, count) != short(*right, count));
    let count = apart.map_or(15, |count| (count + 2).clamp(6, 16));
    let is = |value: f64, unit: &str| match value.is_nan() {
        true => "has no value".to_owned(),
        false => format!("is {}{unit}", short(value, count)),
    };
    let is_strict = (finding.stated.claim.as_ref())
        .is_ok_and(|claim| matches!(claim.relation, Relation::Less | Relation::Greater));
    let sides = match (apart, if *difference > 0.0 { "greater" } else { "less" }) {
        (Some(_), _) => format!(
            "the left side {} and the right side {}",
            is(*left, &left_unit),
            is(*right, &right_unit)
        ),
        (None, _)
            if is_strict && (*difference == 0.0 || (difference.is_nan() && left == right)) =>
        {
            format!("each side {}", is(*left, &left_unit))
        }
        (None, _) if *difference == 0.0 || !difference.is_finite() => {
            "the sides differ, though by a number beyond the range of a float".to_owned()
        }
        (None, word) => format!(
            "the left side {}, and {word} than the right by {}{left_unit}",
            is(*left, &left_unit),
            short(difference.abs(), 3)
        ),
    };
    let how = if *estimate {
        " (by numerical integration or summation)"
    } else {
        ""
    };
    Some(format!("{place}{sides}{how}"))
}

fn leading_terms<'g>(finding: &Finding<'g>, terms: &Terms<'g>) -> String {
    let Ok(Relation::Approximately(limit)) =
        finding.stated.claim.as_ref().map(|claim| &claim.relation)
    else {
        return String::new();
    };
    let (left, right, way, symbol) = (terms.left, terms.right, limit.to_string(), limit.symbols[0]);
    let is_end = limit.towards.is_zero() || limit.towards.is_infinite();
    let small = |&symbol: &Expr<'g>| {
        if is_end {
            symbol
        } else {
            symbol - limit.towards
        }
        .to_string()
    };
    let small = listed(limit.symbols.iter().map(small));
    if finding.verdict().holds() {
        let how = if finding.verdict() == Verdict::Proved {
            "by exact series"
        } else {
            "by series whose terms are equal as far as tested"
        };
        let how = match terms.later_terms {
            Some(LaterTerms::Differ) => format!("{how}, but a later printed term differs"),
            Some(LaterTerms::Agree) | None => how.to_owned(),
        };
        let how = match terms.exceptions.is_empty() {
            true => how,
            false => {
                let places: Vec<String> = terms
                    .exceptions
                    .iter()
                    .map(|one| format!("{one} = 0"))
                    .collect();
                format!("{how}, though not where {}", places.join(" or "))
            }
        };
        return match (terms.error, terms.error_order) {
            (Some(error), Some(order)) => format!(
                "{how}; the error is of order {order} in {small}: left less right is about {error}"
            ),
            (Some(_), None) => format!("{how}; the sides are equal"),
            _ => format!(
                "{how}; both sides tend to {} {way}",
                right.sum(symbol.graph())
            ),
        };
    }
    if let Some((error, order)) = terms.error.zip(terms.error_order) {
        return format!(
            "{way}, the series differ at order {order} in {small}: left less right is about {error}"
        );
    }
    let goes = |side: relform_audit::Leading<'g>| match side.limit {
        Some(limit) => format!("tends to {limit}"),
        None if side.term.is_some() => format!("goes as {}", side.sum(symbol.graph())),
        None => "grows without bound".to_owned(),
    };
    match (left.term, right.term) {
        _ if terms.limits_differ => format!(
            "{way}, the left side {}, but the right side {}",
            goes(left),
            goes(right)
        ),
        (Some(left), Some(right)) => {
            format!("{way}, the first varying term is {left} on the left, but {right} on the right")
        }
        (Some(term), None) => {
            format!("{way}, the left side varies as {term}, but the right side is 0")
        }
        (None, term) => format!(
            "{way}, the left side is constant, but the right side varies as {}",
            term.unwrap_or(symbol.graph().zero())
        ),
    }
}

fn printed_number(finding: &Finding, printed: &Printed) -> String {
    let Printed {
        computed,
        miss,
        estimate,
        ..
    } = *printed;
    let places = (computed * miss / (printed.printed - computed))
        .abs()
        .log10();
    let count = if places.is_finite() {
        (places as usize + 3).clamp(4, 16)
    } else {
        10
    };
    let how = if estimate {
        "numerical integration or summation gives"
    } else {
        "rigorous bounds give"
    };
    let value = format!("{how} {}{}", short(computed, count), units(finding)[0]);
    match finding.verdict() {
        Verdict::Refuted if miss.is_finite() => {
            let share = 100.0 * (printed.printed / computed - 1.0).abs();
            let share = if (1e-9..1e4).contains(&share) {
                format!(" ({}%)", short(share, 2))
            } else {
                String::new()
            };
            let side = if miss > 0.0 { "high" } else { "low" };
            let size = (3..=16)
                .map(|count| short(miss.abs(), count))
                .find(|size| size != "1")
                .unwrap_or("just over 1".to_owned());
            format!(
                "{value}; the printed number is too {side} by {size} units of its last digit{share}"
            )
        }
        _ if miss.abs() == 1.0 => format!(
            "{value}, a whole unit of the last digit from the printed number: the most that passes"
        ),
        _ => value,
    }
}

/// The simple mistake behind a refuted claim, if one was found.
pub fn slip<'g>(finding: &Finding<'g>, sources: &Sources) -> Option<String> {
    let of = |factor: &Expr<'g>, dimension: &Dimension| match dimension.0.to_string().as_str() {
        "1" => format!("a factor of time, {factor},"),
        "-1" => format!("a factor of rate, {factor},"),
        _ => format!("the factor {factor}"),
    };
    let quote = |place: &Span| {
        sources
            .slice(*place)
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ")
    };
    Some(match finding.slip.as_ref()? {
        Slip::Factor {
            factor,
            too_large,
            of_term,
        } => {
            let subject = if *of_term {
                "the first varying term"
            } else {
                "the right side"
            };
            match too_large {
                _ if factor.as_integer() == Some(-1) => format!("{subject} has the wrong sign"),
                Some(true) => format!("{subject} is too large by the factor {factor}"),
                Some(false) => format!("{subject} is too small by the factor {}", 1 / *factor),
                None => format!("{subject} is off by the factor {factor}"),
            }
        }
        Slip::MissingFactor(factor, dimension) => format!("{} is missing", of(factor, dimension)),
        Slip::ExtraFactor(factor, dimension) => {
            format!("{} does not belong", of(factor, dimension))
        }
        Slip::Negated => "the right side has the wrong sign".to_owned(),
        Slip::Complement => "the right side is the complement: 1 less the true value".to_owned(),
        Slip::Reciprocal => "the right side is the reciprocal of the true value".to_owned(),
        Slip::Sign(_) => "one sign differs".to_owned(),
        Slip::Replace(place, text) => format!("`{}` should be `{text}`", quote(place)),
        Slip::Surplus(place) => format!("`{}` does not belong", quote(place)),
        Slip::MissingTerm(term) => format!("the term {term} is missing"),
        Slip::Reversed => "the inequality holds the other way round".to_owned(),
        Slip::Linearized(value) => format!(
            "the printed number follows from the linearized form, which gives {}{}",
            short(*value, 9),
            units(finding)[0]
        ),
        Slip::PowerOfTen(power) => {
            let (places, side) = (
                power.unsigned_abs() as usize,
                if *power > 0 { "right" } else { "left" },
            );
            format!(
                "the digits are right, but the point stands {} too far to the {side}",
                counted(places, "place")
            )
        }
        Slip::Transposed => "two digits are exchanged".to_owned(),
        Slip::Unit => "the numbers are right in hours, but a unit is missing or wrong".to_owned(),
    })
}
