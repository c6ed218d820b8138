//! One way to read a link, and its text in the language.

use std::collections::BTreeSet;

use relform_syntax::latex::Sign;
use relform_syntax::tree::{Expr, ExprKind};
use relform_syntax::{Plain, Span};

use crate::paper::meaning::{
    Binder, Function, Types, Uses, free_names, is_written_out, substituted,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Relation {
    Equal,
    /// `<`, `<=`, `>` or `>=`
    Order(Sign),
    /// The names go to the point together, and perhaps the series must agree through a power.
    Tends(Vec<String>, &'static str, Option<i64>),
    /// A share in percent, as it is written.
    Within(String),
    Prints,
}

#[derive(Clone, Debug)]
pub struct Reading {
    pub left: Expr,
    pub relation: Relation,
    pub right: Expr,
    /// What follows `where`.
    pub conditions: Vec<Expr>,
    /// What a reader of the claim should know of this reading.
    pub notes: Vec<String>,
    pub uses: Uses,
    /// The values that have been put in, by their places among the paper's.
    pub values: Vec<usize>,
}

/// A claim as it stands in the draft.
#[derive(Clone, Debug)]
pub struct Written {
    pub sides: [Expr; 2],
    pub reading: Reading,
    /// For each side, a place in it at which dimensions clash unless it is repaired.
    pub clashes: [Option<Span>; 2],
    /// Whether the sides had two dimensions.
    pub is_converted: bool,
}

impl Reading {
    /// The symbols of the left side alone, and those of the right side alone.
    pub fn one_sided(&self) -> [Vec<String>; 2] {
        let [left, right] = [&self.left, &self.right].map(free_names);
        let only = |own: &[String], other: &[String]| {
            own.iter()
                .filter(|name| !other.contains(name))
                .cloned()
                .collect()
        };
        [only(&left, &right), only(&right, &left)]
    }

    pub fn symbols(&self) -> Vec<String> {
        let mut all = free_names(&self.left);
        all.extend(self.one_sided()[1].iter().cloned());
        all
    }

    pub fn noting(mut self, note: String) -> Reading {
        self.notes.push(note);
        self
    }

    pub fn relating(&self, relation: Relation) -> Reading {
        Reading {
            relation,
            ..self.clone()
        }
    }

    /// The same with a value for a symbol.
    pub fn with(&self, name: &str, value: &Expr) -> Option<Reading> {
        let conditions = self.conditions.iter().filter(|one| !one.mentions(name));
        Some(Reading {
            left: substituted(&self.left, name, value)?,
            right: substituted(&self.right, name, value)?,
            conditions: conditions.cloned().collect(),
            ..self.clone()
        })
    }

    /// With its dimensions made to agree.
    pub fn written(&self, binder: &Binder<'_>, types: &Types) -> Written {
        binder.repairing(types, |repairer| {
            let [mut left, mut right] = [&self.left, &self.right].map(|side| repairer.repair(side));
            let clashes = [left.clash(), right.clash()];
            let has_unit = self
                .right
                .nodes()
                .any(|node| matches!(node.kind, ExprKind::Unit(_) | ExprKind::Percent(_)));
            let mut is_converted = false;
            if let Some((own, other)) = left
                .power
                .zip(right.power)
                .filter(|(own, other)| own != other)
            {
                let is_excused = [&left, &right].iter().any(|side| !side.clashes.is_empty());
                match has_unit && is_written_out(&self.right) {
                    true => repairer.convert(&mut left, other),
                    false => repairer.convert(&mut right, own),
                }
                is_converted = !is_excused && !right.clashes.is_empty();
            }
            let mut reading = self.clone();
            for condition in &mut reading.conditions {
                // The sides of a condition are held as the arguments of a call, which `min` makes agree.
                let mut both = condition.clone();
                rename(&mut both, "min");
                let mut mended = repairer.repair(&both).expr;
                rename(&mut mended, condition.as_call().map_or("", |call| call.0));
                *condition = mended;
            }
            Written {
                sides: [left.expr, right.expr],
                reading,
                clashes,
                is_converted,
            }
        })
    }
}

fn rename(call: &mut Expr, function: &str) {
    if let ExprKind::Call(call) = &mut call.kind {
        function.clone_into(&mut call.name.text);
    }
}

/// The sign of a comparison in the language.
pub fn comparison(sign: Sign) -> Option<&'static str> {
    Some(match sign {
        Sign::Less | Sign::MuchLess => "<",
        Sign::AtMost => "<=",
        Sign::Greater | Sign::MuchGreater => ">",
        Sign::AtLeast => ">=",
        Sign::Unequal => "!=",
        _ => return None,
    })
}

impl Written {
    /// The symbols that must be given.
    pub fn symbols(&self) -> BTreeSet<String> {
        let mut symbols: BTreeSet<String> = self
            .sides
            .iter()
            .chain(&self.reading.conditions)
            .flat_map(free_names)
            .collect();
        // What `at` and `limit` give a value takes its type from its declaration.
        for node in self.sides.iter().flat_map(Expr::nodes) {
            if let ExprKind::Call(call) = &node.kind {
                symbols.extend(
                    call.arguments
                        .iter()
                        .filter_map(|one| Some(one.name.as_ref()?.text.clone())),
                );
            }
        }
        // The time needs no declaration.
        symbols.remove("t");
        symbols
    }

    /// The claim, and each side with the place at which it starts in that text.
    pub fn text(&self, id: &str) -> (String, [(usize, Plain); 2]) {
        let [left, right] = self.sides.each_ref().map(Expr::plain);
        let condition = |one: &Expr| {
            let (sign, sides) = one.as_call()?;
            Some(format!(
                "{} {sign} {}",
                sides[0].plain().text,
                sides[1].plain().text
            ))
        };
        let conditions: Vec<String> = self
            .reading
            .conditions
            .iter()
            .filter_map(condition)
            .collect();
        let (sign, tail) = match &self.reading.relation {
            Relation::Equal => ("==", String::new()),
            Relation::Order(sign) => (comparison(*sign).unwrap_or("=="), String::new()),
            Relation::Tends(names, point, order) => {
                let order = order
                    .map(|order| format!(" to order {order}"))
                    .unwrap_or_default();
                ("~", format!(" as {} -> {point}{order}", names.join(", ")))
            }
            Relation::Within(share) => ("~", format!(" within {share}%")),
            Relation::Prints => ("prints", String::new()),
        };
        let mut text = match conditions.is_empty() {
            true => format!("claim \"{id}\":"),
            false => format!("claim \"{id}\" where {}:", conditions.join(", ")),
        };
        let rest = left.text.len() + right.text.len() + sign.len() + tail.len() + 3;
        text += if text.len() + rest <= LINE {
            " "
        } else {
            "\n    "
        };
        let first = text.len();
        text += &format!(
            "{}{}{sign} ",
            left.text,
            if rest + 4 <= LINE { " " } else { "\n    " }
        );
        let second = text.len();
        text += &format!("{}{tail}", right.text);
        (text, [(first, left), (second, right)])
    }
}

/// A claim or a formula that is longer than this is broken.
const LINE: usize = 110;

/// A formula as it stands in the draft.
pub fn formula_text(function: &Function, types: &Types) -> String {
    let parameters: Vec<String> = function
        .parameters
        .iter()
        .map(|name| types.parameter(name))
        .collect();
    let (head, body) = (
        format!("formula {}({}) =", function.name, parameters.join(", ")),
        function.body.expr.plain().text,
    );
    let gap = if head.len() + body.len() < LINE {
        " "
    } else {
        "\n    "
    };
    format!("{head}{gap}{body}")
}
