//! Walking towards the point at which an inequality has the least room.

use relform_algebra::{Interval, Rational};

use super::{Failure, Search};
use crate::domain::Point;
use crate::points::{decade, decimal};
use crate::probe::Wanted;

const STEPS_OF_DESCENT: usize = 250;

impl Search<'_, '_> {
    pub(super) fn by_descent(&mut self, hint: Option<Point>) -> Option<Failure> {
        if self.question.wanted == Wanted::Zero {
            return None;
        }
        // Where the sides touch there is nothing to descend to, so those points make poor starts.
        let share = |room: &Interval, size: &Interval| (room / size).midpoint();
        let mut starts: Vec<(f64, Point)> = self
            .held
            .iter()
            .map(|(point, room, size)| (share(room, size), point.clone()))
            .collect();
        starts.retain(|(share, _)| *share > 0.0);
        let first: Vec<Point> = starts
            .iter()
            .take(3)
            .map(|(_, point)| point.clone())
            .collect();
        starts.sort_by(|a, b| a.0.total_cmp(&b.0));
        let ranks = [
            0,
            1,
            4,
            starts.len() / 8,
            starts.len() / 4,
            starts.len() / 2,
        ];
        let low = ranks
            .into_iter()
            .filter_map(|rank| Some(starts.get(rank)?.1.clone()));
        let starts: Vec<Point> = hint.into_iter().chain(low).chain(first).collect();
        let relative = [true, false].into_iter().cycle();
        starts
            .into_iter()
            .zip(relative)
            .find_map(|(start, relative)| self.descend(start, relative))
    }

    /// Lessens the room, or its share of the sides, by decimal steps in one variable at a time.
    pub(super) fn descend(&mut self, start: Point, relative: bool) -> Option<Failure> {
        let variables = &self.question.domain.variables;
        let height = |search: &mut Self, point: Point| {
            let before = search.held.len();
            match search.fails_in_domain(point, 192) {
                Some(failure) => Err(failure),
                None => Ok(search.held.get(before).map(|(_, room, size)| {
                    match relative && size.is_positive() {
                        true => room / size,
                        false => room.clone(),
                    }
                })),
            }
        };
        let mut lowest = match height(self, start.clone()) {
            Err(failure) => return Some(failure),
            Ok(height) => height?,
        };
        // A step of rank r is 1, 2 or 5 times 10^(r/3).
        let mut moves: Vec<(usize, usize, i64, i64)> = Vec::new();
        for (index, items) in start
            .iter()
            .enumerate()
            .filter(|(index, _)| variables[*index].fixed.is_none())
        {
            moves.extend(
                items
                    .iter()
                    .enumerate()
                    .map(|(item, value)| (index, item, 3 * decade(value) - 1, 1)),
            );
        }
        let (mut here, count) = (start, moves.len());
        for turn in 0..if count == 0 { 0 } else { STEPS_OF_DESCENT } {
            let (index, item, rank, direction) = &mut moves[turn % count];
            *rank = (*rank).clamp(
                if variables[*index].is_whole() {
                    0
                } else {
                    -300
                },
                300,
            );
            let step = decimal([1, 2, 5][rank.rem_euclid(3) as usize], rank.div_euclid(3));
            *rank -= 2;
            for sign in [*direction, -*direction] {
                let mut next = here.clone();
                next[*index][*item] += &step * Rational::from(sign);
                match height(self, next.clone()) {
                    Err(failure) => return Some(failure),
                    Ok(Some(height)) if (&height - &lowest).is_negative() => {
                        (here, lowest, *direction, *rank) = (next, height, sign, *rank + 3);
                        break;
                    }
                    Ok(_) => {}
                }
            }
            if self.is_spent() {
                break;
            }
        }
        None
    }
}
