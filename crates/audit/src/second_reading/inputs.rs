//! Uncertain inputs. Each is read at its midpoint, but for the one by which a deviation is being taken.

use relform_syntax::{Span, tree};

use super::ball::{Ball, Read};
use super::reader::{Reader, Scope, require};

/// The place of an input, its midpoint and its half-width. One place holds another input for other arguments.
type Input = (Span, [f64; 2]);

/// The inputs of one side.
#[derive(Default)]
pub struct Inputs {
    /// Those that have been read.
    met: Vec<Input>,
    /// The one that is off its midpoint, and by what share of its half-width.
    moved: Option<(Input, Ball)>,
}

impl Inputs {
    pub fn read(&mut self, place: Span, middle: Ball, half: Ball) -> Ball {
        let input = (place, [&middle, &half].map(|one| one.bounds().midpoint()));
        if !self.met.contains(&input) {
            self.met.push(input);
        }
        match &self.moved {
            Some((moved, share)) if *moved == input => &middle + &(&half * share),
            _ => middle,
        }
    }
}

impl<'m> Reader<'m, '_> {
    /// The value of `expr` with these inputs, and what they are afterwards. A name that was worked out before
    /// must hold none, or it would not follow them.
    fn with_inputs(
        &mut self,
        inputs: Inputs,
        expr: &'m tree::Expr,
        scope: &Scope<'m>,
    ) -> Read<(Ball, Inputs)> {
        let outer = std::mem::replace(&mut self.inputs, inputs);
        let value = self.anew(expr, scope);
        let inner = std::mem::replace(&mut self.inputs, outer);
        Ok((value?, inner))
    }

    /// Whether no argument or bound name of `scope` can have come from an input.
    fn is_certain(&self, scope: &Scope<'m>) -> bool {
        self.inputs.met.is_empty() || (scope.is_claim && scope.bound.is_empty())
    }

    pub fn nominal(&mut self, expr: &'m tree::Expr, scope: &Scope<'m>) -> Read<Ball> {
        require(self.inputs.moved.is_none() || self.is_certain(scope))?;
        Ok(self.with_inputs(Inputs::default(), expr, scope)?.0)
    }

    /// The sum of the sizes of the derivatives by the share of each input.
    pub fn deviation(&mut self, expr: &'m tree::Expr, scope: &Scope<'m>) -> Read<Ball> {
        require(self.is_certain(scope))?;
        let mut total = Ball::integer(0);
        for input in self.with_inputs(Inputs::default(), expr, scope)?.1.met {
            let change = self.derivative(&Ball::integer(0), &mut |this, share| {
                let inputs = Inputs {
                    met: Vec::new(),
                    moved: Some((input, share)),
                };
                Ok(this.with_inputs(inputs, expr, scope)?.0)
            })?;
            total = &total + &change.abs();
        }
        Ok(total)
    }
}
