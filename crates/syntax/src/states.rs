//! Builds the lines of a state graph from pest's pairs.

use relform_grammar::Rule;

use crate::Diagnostic;
use crate::reader::{Pair, Reader, next};
use crate::tree::{Fact, Line, State, States};

impl<'a> Reader<'a> {
    pub(crate) fn states(&self, pair: Pair<'a>, depth: usize) -> Result<States, Diagnostic> {
        let mut lines = Vec::new();
        for line in among(pair, Rule::graph_line) {
            let (mut loops, mut conditions) = (Vec::new(), Vec::new());
            for repetition in among(line.clone(), Rule::repetition) {
                for running in among(repetition.clone(), Rule::running) {
                    let mut pieces = running.into_inner();
                    let name = self.name(&next(&mut pieces));
                    loops.push((name, self.expression(next(&mut pieces.rev()), depth)?));
                }
                for list in among(repetition, Rule::conditions) {
                    conditions.extend(self.conditions(list, depth)?);
                }
            }
            for (state, fact) in self.facts(next(&mut line.into_inner().rev()), depth)? {
                lines.push(Line {
                    loops: loops.clone(),
                    conditions: conditions.clone(),
                    state,
                    fact,
                });
            }
        }
        Ok(States { lines })
    }

    fn facts(&self, pair: Pair<'a>, depth: usize) -> Result<Vec<(State, Fact)>, Diagnostic> {
        let states = among(pair.clone(), Rule::state).map(|state| self.state(state, depth));
        let mut states = states.collect::<Result<Vec<_>, _>>()?;
        let value = among(pair.clone(), Rule::expression).next();
        let value = value.map(|one| self.expression(one, depth)).transpose()?;
        Ok(match (pair.as_rule(), value) {
            (Rule::state_names, _) => {
                let is_up = next(&mut pair.into_inner()).as_rule() == Rule::kw_up;
                let fact = if is_up { Fact::Up } else { Fact::Down };
                states.into_iter().map(|one| (one, fact.clone())).collect()
            }
            (Rule::start, _) => {
                let shares = among(pair, Rule::share).map(|share| self.facts(share, depth));
                shares.collect::<Result<Vec<_>, _>>()?.concat()
            }
            (Rule::share, share) => vec![(states.remove(0), Fact::Start(share))],
            (Rule::transition, Some(rate)) => {
                vec![(states.remove(0), Fact::Transition(states.remove(0), rate))]
            }
            (_, share) => vec![(states.remove(0), Fact::Test(states.remove(0), share))],
        })
    }

    fn state(&self, pair: Pair<'a>, depth: usize) -> Result<State, Diagnostic> {
        let name = self.name(&next(&mut pair.clone().into_inner()));
        let end = self.span(&next(&mut pair.clone().into_inner().rev()));
        let indices = among(pair, Rule::expression).map(|index| self.expression(index, depth + 1));
        Ok(State {
            span: name.span.to(end),
            name,
            indices: indices.collect::<Result<_, _>>()?,
        })
    }
}

fn among(pair: Pair<'_>, rule: Rule) -> impl Iterator<Item = Pair<'_>> {
    pair.into_inner().filter(move |one| one.as_rule() == rule)
}
