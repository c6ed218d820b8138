//! State graphs as they are written, with their loops run one pass after another.

use std::cmp::Ordering;
use std::rc::Rc;

use relform_syntax::tree::{self, ExprKind, Fact};

use super::ball::{Ball, Read, Stop};
use super::blocks::Block;
use super::chain::Chain;
use super::reader::{Reader, Scope, Value, require};

/// A Markov chain with all its states, down ones too.
#[derive(Clone, Default)]
pub struct Graph {
    pub is_up: Vec<bool>,
    /// The state that is left, the state that is entered, and the rate.
    pub moves: Vec<(usize, usize, Ball)>,
    pub start: Vec<(usize, Ball)>,
}

impl Graph {
    /// The states that are kept, from `first` on, until any other is entered.
    pub fn until(&self, first: usize, is_kept: impl Fn(usize) -> bool) -> Chain {
        let (mut found, mut states) = (vec![first], Vec::new());
        while let Some(&state) = found.get(states.len()) {
            let mut exits = Vec::new();
            for (_, to, rate) in self.moves.iter().filter(|step| step.0 == state) {
                found.extend((is_kept(*to) && !found.contains(to)).then_some(*to));
                exits.push((
                    found.iter().position(|known| known == to && is_kept(*to)),
                    rate.clone(),
                ));
            }
            states.push(exits);
        }
        Chain(states)
    }
}

impl<'m> Reader<'m, '_> {
    pub fn states(&mut self, written: &'m tree::States, scope: &Scope<'m>) -> Read<Value<'m>> {
        let (mut names, mut graph) = (Vec::new(), Graph::default());
        let (declared, others): (Vec<_>, Vec<_>) =
            (written.lines.iter()).partition(|line| matches!(line.fact, Fact::Up | Fact::Down));
        for line in declared.into_iter().chain(others) {
            for inner in self.passes(line, scope)? {
                let mut number = |state| {
                    let name = self.named_states(state, &inner)?.pop();
                    names
                        .iter()
                        .position(|known| Some(known) == name.as_ref())
                        .ok_or(Stop::Unread)
                };
                match &line.fact {
                    Fact::Up | Fact::Down => {
                        names.extend(self.named_states(&line.state, &inner)?);
                        graph
                            .is_up
                            .resize(names.len(), matches!(line.fact, Fact::Up));
                    }
                    Fact::Transition(to, rate) => {
                        let (from, to) = (number(&line.state)?, number(to)?);
                        let rate = self.number(rate, &inner)?;
                        require(rate.sign().is_some_and(Ordering::is_ge))?;
                        graph.moves.extend((from != to).then_some((from, to, rate)));
                    }
                    Fact::Start(share) => {
                        let state = number(&line.state)?;
                        let share = share
                            .as_ref()
                            .map_or(Ok(Ball::integer(1)), |share| self.number(share, &inner))?;
                        graph.start.push((state, share));
                    }
                    Fact::Test(..) => return Err(Stop::Unread),
                }
            }
        }
        graph
            .start
            .extend(graph.start.is_empty().then(|| (0, Ball::integer(1))));
        let total = graph
            .start
            .iter()
            .fold(Ball::integer(-1), |sum, start| &sum + &start.1);
        require(!names.is_empty() && total.sign().is_none_or(Ordering::is_eq))?;
        let is_up = |state: usize| graph.is_up[state];
        Ok(Value::Block(Rc::new(match graph.start[..] {
            [(first, _)] if is_up(first) && graph.moves.iter().all(|step| is_up(step.0)) => {
                Block::States(graph.until(first, is_up))
            }
            _ => Block::Graph(graph),
        })))
    }

    /// The whole numbers of `first .. last`, or the one of any other expression.
    fn indices(&mut self, range: &'m tree::Expr, scope: &Scope<'m>) -> Read<Vec<i64>> {
        let [first, last] = match &range.kind {
            ExprKind::Range(ends) => [&ends[0], &ends[1]],
            _ => [range; 2],
        };
        let (first, last) = (
            self.number(first, scope)?.whole()?,
            self.number(last, scope)?.whole()?,
        );
        self.spend(16usize.saturating_mul(last.saturating_sub(first).max(0) as usize))?;
        Ok((first..=last).collect())
    }

    fn passes(&mut self, line: &'m tree::Line, scope: &Scope<'m>) -> Read<Vec<Scope<'m>>> {
        let mut passes = vec![scope.clone()];
        for (name, range) in &line.loops {
            for outer in std::mem::take(&mut passes) {
                let indices = self.indices(range, &outer)?.into_iter();
                passes
                    .extend(indices.map(|index| outer.with(&name.text, self.exact(index.into()))));
            }
        }
        // The conditions are on whole numbers, so one that does not surely hold is false, unless the steps have run out.
        passes.retain(|inner| self.assume(&line.conditions, inner).is_ok());
        self.spend(1)?;
        Ok(passes)
    }

    fn named_states(
        &mut self,
        state: &'m tree::State,
        scope: &Scope<'m>,
    ) -> Read<Vec<(&'m str, Vec<i64>)>> {
        let mut all = vec![Vec::new()];
        for range in &state.indices {
            let indices = self.indices(range, scope)?;
            self.spend(all.len().saturating_mul(indices.len()))?;
            let longer = |before: &Vec<i64>| {
                Vec::from_iter(
                    indices
                        .iter()
                        .map(|&index| [before.clone(), vec![index]].concat()),
                )
            };
            all = all.iter().flat_map(longer).collect();
        }
        Ok(all
            .into_iter()
            .map(|indices| (&*state.name.text, indices))
            .collect())
    }

    /// The parts of `part u[1 .. n]`.
    pub fn parts_over(
        &mut self,
        range: &'m tree::Expr,
        value: Value<'m>,
        scope: &Scope<'m>,
    ) -> Read<Value<'m>> {
        let indices = self.indices(range, scope)?;
        let items = match value {
            Value::List(items) => items.to_vec(),
            one => vec![one; indices.len()],
        };
        require(indices.first() == Some(&1) && items.len() == indices.len())?;
        let part = |item| {
            let Value::Block(block) = item else {
                return Err(Stop::Unread);
            };
            self.parts += 1;
            Ok(Value::Block(Rc::new(Block::Part(self.parts, block))))
        };
        Ok(Value::List(
            items.into_iter().map(part).collect::<Read<_>>()?,
        ))
    }
}
