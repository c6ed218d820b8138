//! The members of a block's top structure, each as an item of its own.

use relform_algebra::Expr;
use relform_model::{Block, Item, Member, Value};
use rustc_hash::{FxHashMap, FxHashSet};

/// The members in order, under names that differ. A number, a law and a state graph have none.
pub fn parts<'g>(item: &Item<'g>) -> Vec<Item<'g>> {
    let Value::Block(block) = &item.value else {
        return Vec::new();
    };
    let mut members: Vec<(&Block, String)> = match block.shape().members() {
        [] => block
            .shape()
            .blocks()
            .into_iter()
            .map(|block| (block, name(block)))
            .collect(),
        members => members.iter().filter_map(named).collect(),
    };
    let mut seen = FxHashSet::default();
    members.retain(|(block, _)| seen.insert(*block));
    let mut uses: FxHashMap<String, usize> = FxHashMap::default();
    for (_, name) in &members {
        *uses.entry(name.clone()).or_default() += 1;
    }
    let positions: FxHashMap<Expr, usize> = item
        .inputs
        .iter()
        .map(|input| input.symbol)
        .zip(0..)
        .collect();
    let part = |(place, (block, name)): (usize, (&Block<'g>, String))| {
        let mut own: Vec<usize> = symbols(block)
            .iter()
            .filter_map(|symbol| positions.get(symbol).copied())
            .collect();
        own.sort_unstable();
        Item {
            name: if uses[&name] > 1 {
                format!("{name} #{}", place + 1)
            } else {
                name
            },
            doc: String::new(),
            parameters: item.parameters.clone(),
            conditions: Vec::new(),
            inputs: own
                .into_iter()
                .map(|position| item.inputs[position].clone())
                .collect(),
            value: Value::Block(block.clone()),
        }
    };
    members.into_iter().enumerate().map(part).collect()
}

fn named<'a, 'g>(member: &'a Member<'g>) -> Option<(&'a Block<'g>, String)> {
    match member {
        Member::One(block) => Some((block, name(block))),
        Member::Copies(count, block) => Some((block, format!("{} (each of {count})", name(block)))),
        Member::Each { .. } => None,
    }
}

fn name(block: &Block) -> String {
    let kind = block.shape().word();
    block.part().or(block.origin()).unwrap_or(kind).to_owned()
}

/// The symbols on which a block's lifetime depends.
fn symbols<'g>(block: &Block<'g>) -> FxHashSet<Expr<'g>> {
    let numbers = block
        .units()
        .into_iter()
        .flat_map(|unit| unit.shape().numbers());
    let distinct: FxHashSet<Expr> = numbers.collect();
    distinct.into_iter().flat_map(Expr::symbols).collect()
}
