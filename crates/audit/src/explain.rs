//! The steps by which a reader can follow a verdict.

use relform_algebra::{Budget, Expr, Rational, factor, normal_form, series, tidy, value_of};
use relform_model::{Claim, Relation};

use crate::approximation::Approach;
use crate::domain::Domain;
use crate::judge::closed_form;
use crate::printed::nominal;

/// An expression with more names and numbers than this is not written out.
const LONGEST: usize = 600;

const SERIES_TERMS: usize = 3;

/// One line of an explanation.
#[derive(Clone, Debug)]
pub struct Step {
    /// What is shown, such as `left side, normal form`.
    pub label: String,
    /// It, in hours or per hour.
    pub shown: Shown,
}

/// What a [`Step`] shows.
#[derive(Clone, Debug)]
pub enum Shown {
    /// An expression.
    Expr(Expr),
    /// The terms of a series, the largest first, and whether more follow.
    Series(Vec<Expr>, bool),
    /// A number.
    Value(f64),
    /// Why there is nothing to show.
    Omitted(String),
}

#[derive(Default)]
struct Steps(Vec<Step>);

impl Steps {
    fn add(&mut self, label: impl Into<String>, shown: Shown) {
        self.0.push(Step {
            label: label.into(),
            shown,
        });
    }

    fn expr(&mut self, label: impl Into<String>, expr: Expr) {
        let shown = match expr.written_size() {
            ..=LONGEST => Shown::Expr(expr),
            _ => Shown::Omitted("too long to write out".to_owned()),
        };
        self.add(label, shown);
    }

    fn value(&mut self, label: &str, expr: Expr) {
        let value = value_of(expr, &[] as &[(Expr, Rational)], &Budget::large());
        self.add(
            label,
            value.map_or_else(|why| Shown::Omitted(why.to_string()), Shown::Value),
        );
    }

    fn series(&mut self, label: &str, expr: Expr, approach: &Approach) {
        let x = approach.distance;
        let shown = match series(approach.inward(expr), x, SERIES_TERMS, &Budget::large()) {
            Ok(found) if found.terms.is_empty() && found.exact => Shown::Expr(Expr::zero()),
            Ok(found) => {
                let terms = found.terms.iter().map(|&(coefficient, exponent)| {
                    tidy(approach.outward(coefficient * x.pow(exponent)))
                });
                Shown::Series(terms.collect(), !found.exact)
            }
            Err(why) => Shown::Omitted(format!("no power series: {why}")),
        };
        self.add(format!("{label}, series"), shown);
    }
}

/// Both sides with every definition written out, their normal forms or series, and their difference.
pub fn explain(claim: &Claim) -> Vec<Step> {
    let domain = Domain::of(claim);
    let [left, right] = [claim.left.0, claim.right.0].map(|side| domain.reduced(closed_form(side)));
    let sides = [("left side", left), ("right side", right)];
    let mut steps = Steps::default();
    for variable in &domain.variables {
        if let Some(value) = variable.fixed {
            steps.expr(format!("{}, by the conditions", variable.name), tidy(value));
        }
    }
    steps.expr("left side", left);
    match &claim.relation {
        Relation::Prints { last_digit } => {
            let value = nominal(claim, left).unwrap_or(left);
            if value != left {
                steps.expr("at the midpoints", value);
            }
            if value.symbols().is_empty() {
                steps.value("computed", value);
                steps.value("printed", right);
                steps.value("printed less computed", right - value);
            }
            steps.value(
                "one unit of the last digit",
                Expr::number(last_digit.clone()),
            );
        }
        Relation::Approximately { symbol, towards } => {
            steps.expr("right side", right);
            for approach in Approach::all(*symbol, *towards).iter().take(1) {
                for (label, expr) in sides.into_iter().chain([("left less right", left - right)]) {
                    steps.series(label, expr, approach);
                }
            }
        }
        _ => {
            steps.expr("right side", right);
            for (label, side) in sides {
                if let Some(form) = normal_form(side, &Budget::large())
                    .ok()
                    .filter(|form| *form != side)
                {
                    steps.expr(format!("{label}, normal form"), form);
                }
            }
            let difference = left - right;
            steps.expr(
                "left less right",
                factor(difference, &Budget::large()).map_or(difference, tidy),
            );
            if difference.symbols().is_empty() && difference.as_number().is_none() {
                steps.value("its value", difference);
            }
        }
    }
    steps.0
}
