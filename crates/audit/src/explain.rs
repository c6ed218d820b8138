//! The steps by which a reader can follow a verdict.

use relform_algebra::{Conditional, Expr, Rational, factor, normal_form, series, tidy, value_of};
use relform_model::{Claim, Relation};

use crate::approximation::Approach;
use crate::domain::Domain;
use crate::endless::closed_form;
use crate::printed::nominal;

/// An expression with more names and numbers than this is not written out.
const LONGEST: usize = 600;

const SERIES_TERMS: usize = 3;

/// One line of an explanation.
#[derive(Clone, Debug)]
pub struct Step<'g> {
    /// What is shown, such as `left side, normal form`.
    pub label: String,
    /// It, in hours or per hour.
    pub shown: Shown<'g>,
}

/// What a [`Step`] shows.
#[derive(Clone, Debug)]
pub enum Shown<'g> {
    /// An expression.
    Expr(Expr<'g>),
    /// The terms of a series, the largest first, and whether more follow.
    Series(Vec<Expr<'g>>, bool),
    /// A number.
    Value(f64),
    /// Why there is nothing to show.
    Omitted(String),
}

#[derive(Default)]
struct Steps<'g>(Vec<Step<'g>>);

impl<'g> Steps<'g> {
    fn add(&mut self, label: impl Into<String>, shown: Shown<'g>) {
        self.0.push(Step {
            label: label.into(),
            shown,
        });
    }

    fn expr(&mut self, label: impl Into<String>, expr: Expr<'g>) {
        let shown = match expr.written_size() {
            ..=LONGEST => Shown::Expr(expr),
            _ => Shown::Omitted("too long to write out".to_owned()),
        };
        self.add(label, shown);
    }

    fn value(&mut self, label: &str, expr: Expr<'g>) {
        let value = value_of(
            expr,
            &[] as &[(Expr, Rational)],
            &expr.graph().large_budget(),
        );
        self.add(
            label,
            value.map_or_else(|why| Shown::Omitted(why.to_string()), Shown::Value),
        );
    }

    fn series(&mut self, label: &str, expr: Expr<'g>, approach: &Approach<'_, 'g>) {
        let graph = expr.graph();
        let x = approach.distance;
        let shown = match series(
            approach.inward(expr),
            x,
            SERIES_TERMS,
            &graph.large_budget(),
        )
        .map(Conditional::in_general)
        {
            Ok(found) if found.terms.is_empty() && found.exact => Shown::Expr(graph.zero()),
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
pub fn explain<'g>(claim: &Claim<'g>) -> Vec<Step<'g>> {
    let graph = claim.graph();
    let domain = Domain::of(claim);
    let [left, right] = [claim.left.0, claim.right.0].map(|side| domain.reduced(closed_form(side)));
    let labels = match claim.is_about_lifetimes {
        true => ["inside the left mean", "inside the right mean"],
        false => ["left side", "right side"],
    };
    let sides = [(labels[0], left), (labels[1], right)];
    let mut steps = Steps::default();
    for variable in &domain.variables {
        if let Some(value) = variable.fixed {
            steps.expr(format!("{}, by the conditions", variable.name), tidy(value));
        }
    }
    steps.expr(labels[0], left);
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
                graph.number(last_digit.clone()),
            );
        }
        Relation::Approximately(limit) => {
            steps.expr(labels[1], right);
            for approach in Approach::all(limit).iter().take(1) {
                for (label, expr) in sides.into_iter().chain([("left less right", left - right)]) {
                    steps.series(label, expr, approach);
                }
            }
        }
        _ => {
            steps.expr(labels[1], right);
            for (label, side) in sides {
                if let Some(form) = normal_form(side, &graph.large_budget())
                    .ok()
                    .filter(|form| *form != side)
                {
                    steps.expr(format!("{label}, normal form"), form);
                }
            }
            let difference = left - right;
            steps.expr(
                "left less right",
                factor(difference, &graph.large_budget()).map_or(difference, tidy),
            );
            if difference.symbols().is_empty() && difference.as_number().is_none() {
                steps.value("its value", difference);
            }
        }
    }
    steps.0
}
