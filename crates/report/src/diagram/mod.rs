//! A block's structure as a picture: a block diagram, or the graph of a network or of states.

mod blocks;
mod graph;
mod layers;
mod mermaid;

use std::collections::{HashMap, HashSet};

use relform_algebra::Expr;
use relform_model::{Block, Connective, Member, Shape};

use crate::svg::Drawing;
pub use mermaid::mermaid;

/// The diagram of a block.
pub fn drawing(block: &Block) -> Drawing {
    graph::of(block)
        .and_then(|graph| graph.draw())
        .unwrap_or_else(|| blocks::whole(block))
}

/// The diagram before and after each stage of its reduction, with the reliability in each box.
pub fn stages<'g>(block: &Block<'g>, values: &HashMap<Block<'g>, f64>) -> Vec<Drawing> {
    blocks::stages(block, values)
}

/// An expression as a label. In a box, the digits of a long number would crowd out the rest.
fn label(expr: Expr) -> String {
    match (expr.to_string(), expr.symbols().is_empty()) {
        (text, true) if text.len() > 10 => {
            let value = relform_algebra::value_of(expr, &[], &expr.graph().small_budget());
            value.map_or(text, |value| format!("≈{}", crate::number::short(value, 4)))
        }
        (text, _) => relform_notation::with_greek(&text),
    }
}

/// What a box says of its block: a name, and what that is.
fn caption(block: &Block) -> (String, String) {
    let kind = match block.shape() {
        // Beside the reliabilities of `fixed`, a bare number would be misread.
        Shape::Law(law, arguments) if block.origin() == Some("basic_event") => {
            match arguments[..] {
                [q] if !law.reliability.depends_on(q.graph().time()) => format!("q = {}", label(q)),
                _ => String::new(),
            }
        }
        Shape::Law(_, arguments) => {
            let arguments: Vec<String> = arguments.iter().map(|&one| label(one)).collect();
            arguments.join(", ")
        }
        Shape::Series(_) => "series".to_owned(),
        Shape::Parallel(_) => "parallel".to_owned(),
        Shape::AtLeast(needed, _) => format!("at least {}", label(*needed)),
        Shape::Standby(_) => "standby".to_owned(),
        Shape::Connective(Connective::Constant(works), _) => {
            let name = block.part().or(block.origin()).unwrap_or_default();
            let note = if *works {
                "always works"
            } else {
                "never works"
            };
            return (name.to_owned(), note.to_owned());
        }
        shape @ Shape::Connective(..) => shape.word().to_owned(),
        Shape::Network(_) | Shape::Diagram(..) => "network".to_owned(),
        Shape::States(graph) => crate::number::counted(graph.states.len(), "state"),
        Shape::BirthDeath(chain) => format!("{} states in a row", label(chain.last + 1)),
        Shape::Restored(inner) => return caption(inner),
        Shape::Tested(inner, tests) => {
            let name = block
                .part()
                .or(block.origin())
                .map_or_else(|| caption(inner).0, str::to_owned);
            let hours =
                |time: Expr| label(time) + if time.symbols().is_empty() { " h" } else { "" };
            return (
                name,
                format!(
                    "tested every {} from {}",
                    hours(tests.interval),
                    hours(tests.first)
                ),
            );
        }
    };
    let is_law = matches!(block.shape(), Shape::Law(..));
    match (block.part(), block.origin()) {
        (Some(part), Some(origin)) if !is_law || kind.is_empty() => (part.into(), origin.into()),
        (Some(name), _) | (None, Some(name)) => (name.to_owned(), kind),
        (None, None) if is_law => ("unit".to_owned(), kind),
        (None, None) => (kind, String::new()),
    }
}

/// The units that stand in more than one place.
fn shared<'a, 'g>(block: &'a Block<'g>) -> HashSet<&'a Block<'g>> {
    let (mut seen, mut shared, mut waiting) = (HashSet::new(), HashSet::new(), vec![block]);
    while let Some(next) = waiting.pop() {
        match seen.insert(next) {
            true => waiting.extend(next.shape().blocks()),
            false => drop(shared.insert(next)),
        }
    }
    shared
}

/// So many copies, or fewer, are each drawn.
const FEW_COPIES: i64 = 4;

/// The members as they are drawn: each block, and the count that it stands for unless that is one.
fn drawn<'a, 'g>(shape: &'a Shape<'g>) -> Vec<(&'a Block<'g>, Option<String>)> {
    let mut drawn = Vec::new();
    let joint = match shape {
        Shape::Series(_) => " in series",
        Shape::Parallel(_) => " in parallel",
        Shape::Connective(Connective::Momentary, _) => return drawn,
        _ => "",
    };
    for member in shape.members() {
        let block = member.block();
        match (member, member.count().as_integer()) {
            (
                Member::Each {
                    index,
                    lower,
                    upper,
                    ..
                },
                _,
            ) => {
                let [index, lower, upper] = [index, lower, upper].map(|&one| label(one));
                drawn.push((
                    block,
                    Some(format!("for {index} = {lower} … {upper}{joint}")),
                ));
            }
            (_, Some(count @ 0..=FEW_COPIES)) => drawn.extend((0..count).map(|_| (block, None))),
            _ => drawn.push((block, Some(format!("× {}{joint}", label(member.count()))))),
        }
    }
    drawn
}

/// How many levels below `block` can be opened before there are more than `most` boxes.
fn depth_within(block: &Block, most: usize) -> usize {
    const DEEPEST: usize = 12;
    let (mut level, mut boxes) = (vec![block], 1);
    for depth in 0..DEEPEST {
        let mut next = Vec::new();
        for block in level {
            let members = drawn(block.shape());
            boxes += members.len().saturating_sub(1);
            next.extend(members.into_iter().map(|member| member.0));
            if boxes > most {
                return depth.max(1);
            }
        }
        level = next;
    }
    DEEPEST
}
