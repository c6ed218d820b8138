//! An order in which to take the states out of a chain, so that few new transitions arise.
//!
//! It is George's nested dissection: a level of a search in breadth cuts the graph in two, and comes last.

/// A piece of up to so many states is not cut.
const SMALL: usize = 8;

/// The states in their new order. `neighbours` has each link in both directions.
pub(super) fn order(neighbours: &[Vec<u32>]) -> Vec<u32> {
    let size = neighbours.len();
    // A state that is linked to very many would make every level short and wide.
    let crowded = 16 + 8 * neighbours.iter().map(Vec::len).sum::<usize>() / size.max(1);
    let (mut backwards, rest): (Vec<u32>, Vec<u32>) =
        (0..size as u32).partition(|&state| neighbours[state as usize].len() > crowded);
    let mut search = Search {
        neighbours,
        visits: vec![0; size],
        count: 0,
    };
    backwards
        .iter()
        .for_each(|&state| search.visits[state as usize] = PLACED);
    let mut pieces = vec![rest];
    while let Some(piece) = pieces.pop() {
        let (mut halves, before) = (Vec::new(), search.count);
        for &state in &piece {
            if search.visits[state as usize] > before {
                continue;
            }
            let far = search.levels(state).pop().map_or(state, |level| level[0]);
            let (last, sides) = search.cut(far);
            last.iter()
                .for_each(|&state| search.visits[state as usize] = PLACED);
            backwards.extend(last);
            halves.extend(sides);
        }
        pieces.extend(halves);
    }
    backwards.reverse();
    backwards
}

const PLACED: u32 = u32::MAX;

struct Search<'a> {
    neighbours: &'a [Vec<u32>],
    /// For each state, the last search that has reached it.
    visits: Vec<u32>,
    count: u32,
}

impl Search<'_> {
    /// The states that are not placed yet, by their distance from `root`.
    fn levels(&mut self, root: u32) -> Vec<Vec<u32>> {
        self.count += 1;
        self.visits[root as usize] = self.count;
        let (mut levels, mut level) = (Vec::new(), vec![root]);
        while !level.is_empty() {
            let mut next = Vec::new();
            for &other in level
                .iter()
                .flat_map(|&state| &self.neighbours[state as usize])
            {
                if self.visits[other as usize] < self.count {
                    self.visits[other as usize] = self.count;
                    next.push(other);
                }
            }
            levels.push(std::mem::replace(&mut level, next));
        }
        levels
    }

    /// The states that cut the piece around `root`, and what lies on each side of them.
    fn cut(&mut self, root: u32) -> (Vec<u32>, Vec<Vec<u32>>) {
        let mut levels = self.levels(root);
        let total: usize = levels.iter().map(Vec::len).sum();
        if total <= SMALL || levels.len() < 3 {
            return (levels.concat(), Vec::new());
        }
        let (mut before, mut best) = (levels[0].len(), (f64::INFINITY, 1));
        for (place, level) in levels[..levels.len() - 1].iter().enumerate().skip(1) {
            let cost = level.len() as f64 / (before as f64 * (total - before - level.len()) as f64);
            best = if cost < best.0 { (cost, place) } else { best };
            before += level.len();
        }
        let beyond = levels.split_off(best.1 + 1).concat();
        let last = levels.pop().unwrap_or_default();
        (last, vec![levels.concat(), beyond])
    }
}
