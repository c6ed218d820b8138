//! Copying steps with other operands: onto another tape, or within one.

use rustc_hash::FxHashMap;

use crate::{Id, Loop, Op, Piece, Tape};

impl Tape {
    /// Adds `op` with each operand changed, and the level of its loops or its variable raised by `rise`.
    fn rebuild(&mut self, op: &Op, new: &dyn Fn(Id) -> Id, rise: u32) -> Id {
        let moved = |each: &Loop| Loop {
            level: each.level + rise,
            lower: new(each.lower),
            upper: new(each.upper),
            body: new(each.body),
        };
        let all = |ids: &[Id]| ids.iter().map(|&id| new(id)).collect::<Vec<Id>>();
        match op {
            Op::Constant(_) | Op::Parameter(_) | Op::Time | Op::Length(_) => self.push(op.clone()),
            Op::Running(level) => self.push(Op::Running(level + rise)),
            Op::Item(list, index) => self.push(Op::Item(*list, new(*index))),
            Op::Add(a, b) => self.add(new(*a), new(*b)),
            Op::Sub(a, b) => self.sub(new(*a), new(*b)),
            Op::Mul(a, b) => self.mul(new(*a), new(*b)),
            Op::Div(a, b) => self.div(new(*a), new(*b)),
            Op::Neg(a) => self.neg(new(*a)),
            Op::Select([a, b, x, y]) => self.select(new(*a), new(*b), new(*x), new(*y)),
            Op::Call(kernel, arguments) => self.call(*kernel, &all(arguments)),
            Op::Fold(fold, each) => self.fold(*fold, moved(each)),
            Op::Array(pieces) => {
                let piece = |piece: &Piece| match piece {
                    Piece::One(id) => Piece::One(new(*id)),
                    Piece::Each(each) => Piece::Each(moved(each)),
                };
                self.push(Op::Array(pieces.iter().map(piece).collect()))
            }
            Op::Run(routine, arguments) => self.push(Op::Run(*routine, all(arguments))),
            Op::Pick(run, position) => self.push(Op::Pick(new(*run), *position)),
        }
    }

    /// Copies `results` from a tape that holds no table, with `arguments` for its parameters and
    /// `time` for its time. An argument may come with a better form of 1 minus itself.
    pub fn inline(
        &mut self,
        from: &Tape,
        results: &[Id],
        arguments: &[(Id, Option<Id>)],
        time: Id,
    ) -> Vec<Id> {
        let given: Vec<Id> = arguments
            .iter()
            .map(|argument| argument.0)
            .chain([time])
            .collect();
        let rise = self.level_above(&given);
        let complement = |a: Id, b: Id| match from.op(b) {
            Op::Parameter(position) if from.is(a, 1.0) => arguments[*position].1,
            _ => None,
        };
        let mut copies = vec![time; from.size()];
        for id in from.reach(results, &|_| false) {
            copies[id.index()] = match from.op(id) {
                Op::Parameter(position) => arguments[*position].0,
                Op::Time => time,
                Op::Sub(a, b) => complement(*a, *b)
                    .unwrap_or_else(|| self.sub(copies[a.index()], copies[b.index()])),
                op => self.rebuild(op, &|operand| copies[operand.index()], rise),
            };
        }
        results.iter().map(|id| copies[id.index()]).collect()
    }

    /// `body`, of a loop at `level`, with `value` for the loop's variable.
    pub fn body_at(&mut self, body: Id, level: u32, value: Id) -> Id {
        let mut copies: FxHashMap<Id, Id> = FxHashMap::default();
        for id in self.reach(&[body], &|id| self.level(id) < Some(level)) {
            let new = |operand| *copies.get(&operand).unwrap_or(&operand);
            let copy = match self.op(id).clone() {
                Op::Running(running) if running == level => value,
                op => self.rebuild(&op, &new, 0),
            };
            if let Op::Select([a, b, ..]) = *self.op(id)
                && self.expects_less(a, b)
            {
                self.expect_less(new(a), new(b));
            }
            copies.insert(id, copy);
        }
        *copies.get(&body).unwrap_or(&body)
    }
}
