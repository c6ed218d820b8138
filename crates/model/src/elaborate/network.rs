//! Networks of parts between `in` and `out`.

use relform_syntax::{Diagnostic, Span, tree};
use rustc_hash::FxHashMap;

use super::Elaborator;
use super::fault::Outcome;
use super::scope::Scope;
use super::term::Term;
use crate::chain::reached;
use crate::files::defined_twice;
use crate::{Link, Network, Shape};

const TERMINALS: [&str; 2] = ["in", "out"];

impl<'g> Elaborator<'_, 'g> {
    pub(super) fn network(
        &mut self,
        written: &tree::Network,
        span: Span,
        scope: Scope<'_, 'g>,
    ) -> Outcome<Term<'g>> {
        self.spend(written.links.len() + written.junctions.len(), span)?;
        let mut nodes = Vec::from(TERMINALS.map(|name| (name.to_owned(), None)));
        let mut numbers: FxHashMap<&str, usize> = TERMINALS.into_iter().zip(0..).collect();
        for junction in &written.junctions {
            let is_part =
                |slot: &&super::scope::Slot<'_, 'g>| slot.statement.is_some_and(|s| s.is_part);
            if let Some(part) = scope.frame.slot(&junction.text).filter(is_part) {
                return Err(defined_twice(junction, part.name.span).into());
            }
            match numbers.insert(&junction.text, nodes.len()) {
                None => nodes.push((junction.text.clone(), None)),
                Some(0 | 1) => {
                    let message =
                        format!("`{}` is a terminal, and needs no `junction`", junction.text);
                    return Err(Diagnostic::error(message).at(junction.span).into());
                }
                Some(first) => {
                    return Err(defined_twice(junction, written.junctions[first - 2].span).into());
                }
            }
        }
        let (mut links, mut inner) = (Vec::new(), Vec::new());
        for link in &written.links {
            let mut ends = [0; 2];
            for (end, name) in ends.iter_mut().zip([&link.from, &link.to]) {
                *end = *numbers.entry(&name.text).or_insert(nodes.len());
                if *end == nodes.len() {
                    let built = self.node(name, written, scope)?;
                    nodes.push((name.text.clone(), Some(built.block.clone())));
                    inner.push(built);
                }
            }
            if ends[0] == ends[1] {
                let message = format!("this links `{}` to itself", link.to.text);
                return Err(Diagnostic::error(message)
                    .at(link.from.span.to(link.to.span))
                    .into());
            }
            links.push(Link {
                from: ends[0],
                to: ends[1],
                both_ways: link.both_ways,
            });
        }
        let back = links.iter().filter(|l| l.both_ways).map(|l| (l.to, l.from));
        let seen = reached(
            nodes.len(),
            [0].into_iter(),
            links.iter().map(|l| (l.from, l.to)).chain(back),
        );
        if !seen[1] {
            let names = (nodes.iter().zip(seen).skip(2)).filter(|(_, seen)| *seen);
            let names: Vec<&str> = names.map(|((name, _), _)| name.as_str()).take(30).collect();
            let help = match names[..] {
                [] => "nothing leads on from `in`; a path is written `in -- a -- out`".to_owned(),
                _ => format!("`in` reaches only {}", super::shortened(names.join(", "))),
            };
            let error = Diagnostic::error("this network has no path from `in` to `out`");
            return Err(error.at(self.opening(span)).help(help).into());
        }
        self.build(Shape::Network(Network { nodes, links }), &inner, span)
    }

    /// What comes before the braces of a graph, to underline in place of all its lines.
    pub(super) fn opening(&self, graph: Span) -> Span {
        let before = self.sources.slice(graph).split('{').next().unwrap_or("");
        Span {
            end: graph.start + before.trim_end().len() as u32,
            ..graph
        }
    }

    /// The unit at a node. However often a block is named in one network, it is one node.
    fn node(
        &mut self,
        name: &tree::Name,
        written: &tree::Network,
        scope: Scope<'_, 'g>,
    ) -> Outcome<super::term::Built<'g>> {
        let from = scope.frame.viewpoint;
        if !scope.holds(&name.text) && self.definition(&name.text, name.span, from)?.is_none() {
            let own = scope.frame.slots().iter().map(|slot| slot.name);
            let known = own.chain(&written.junctions).map(|name| name.text.as_str());
            let help =
                relform_syntax::suggest(&name.text, known.chain(TERMINALS)).unwrap_or_else(|| {
                    format!("declare it: `part {0} = ...` or `junction {0}`", name.text)
                });
            let message = format!("`{}` is neither a part nor a junction", name.text);
            return Err(Diagnostic::error(message).at(name.span).help(help).into());
        }
        match self.name(&name.text, name.span, scope)? {
            Term::Block(built) => Ok(built),
            other => Err(self.not_a_block(&other, name.span)),
        }
    }
}
