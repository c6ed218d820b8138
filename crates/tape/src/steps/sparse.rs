//! A sparse Markov chain as the table that the runtime's kernel reads, which describes its rows.

use super::dissection;

/// The most entries on one side of the factors' diagonal. With their derivatives, both sides take 400 MB.
const MAX_ENTRIES: usize = 12_000_000;

/// A chain whose numbers are positions in an array.
#[derive(Clone, Debug, Default)]
pub struct SparseChain {
    /// How many states it has.
    pub size: usize,
    /// The state that is entered, the rate, and the state that is left.
    pub moves: Vec<[u32; 3]>,
    /// A state, its probability at time 0, and 0.
    pub start: Vec<[u32; 3]>,
    /// A state, its reward, and to which of the three results that adds.
    pub rewards: Vec<[u32; 3]>,
}

/// For each state, the first column and the length of each run of entries: before the diagonal, and past it.
type Runs = Vec<[Vec<[u32; 2]>; 2]>;

impl SparseChain {
    /// Its table, with the states in an order that keeps the factors small.
    pub fn table(mut self) -> Vec<[u32; 3]> {
        let mut places = vec![0; self.size];
        for (place, state) in (0..).zip(dissection::order(&self.neighbours())) {
            places[state as usize] = place;
        }
        (self.moves.iter_mut()).for_each(|row| row[2] = places[row[2] as usize]);
        for row in self
            .moves
            .iter_mut()
            .chain(&mut self.start)
            .chain(&mut self.rewards)
        {
            row[0] = places[row[0] as usize];
        }
        self.moves.sort_unstable_by_key(|row| (row[2], row[0]));
        let runs = self.runs();
        let length = |runs: &[[u32; 2]]| runs.iter().map(|run| run[1] as f64).sum::<f64>();
        let steps = (runs.as_ref()).map_or(f64::INFINITY, |all| {
            all.iter().map(|sides| length(&sides[1]).powi(2)).sum()
        });
        let runs = runs.unwrap_or_else(|| vec![Default::default(); self.size]);

        let first_run = self.size + 3;
        let first_move = first_run + runs.iter().flatten().map(Vec::len).sum::<usize>();
        let (mut table, mut rows, mut entries) = (vec![[0; 3]; 2], Vec::new(), 0);
        for (state, sides) in (0..).zip(runs.iter().chain([&Default::default()])) {
            let (edge, run) = (
                self.moves.partition_point(|row| row[2] < state),
                first_run + rows.len(),
            );
            table.push([first_move + edge, run, run + sides[0].len()].map(|row| row as u32));
            for &[column, length] in sides.iter().flatten() {
                rows.push([column, length, entries]);
                entries += length;
            }
        }
        let first_start = first_move + self.moves.len();
        table[0] = [self.size, first_start, first_start + self.start.len()].map(|row| row as u32);
        table.extend([rows, self.moves, self.start, self.rewards].concat());
        table[1] = [entries, (steps / 1e3).ceil() as u32, table.len() as u32];
        table
    }

    /// The chain of a table.
    pub fn of(table: &[[u32; 3]]) -> SparseChain {
        let [size, start, rewards] = table[0].map(|row| row as usize);
        SparseChain {
            size,
            moves: table[table[2][0] as usize..start].to_vec(),
            start: table[start..rewards].to_vec(),
            rewards: table[rewards..].to_vec(),
        }
    }

    /// Whether the chain of a table is so closely knit that it cannot be factored.
    pub fn is_too_dense(table: &[[u32; 3]]) -> bool {
        f64::from(table[1][1]) * 1e3 > relform_runtime::kernel::SPARSE_STEPS
    }

    fn neighbours(&self) -> Vec<Vec<u32>> {
        let mut all = vec![Vec::new(); self.size];
        for &[to, _, from] in &self.moves {
            all[from as usize].push(to);
            all[to as usize].push(from);
        }
        for own in &mut all {
            own.sort_unstable();
            own.dedup();
        }
        all
    }

    /// Where the factors may have entries; `None` if they are too many. A row has one for each state on the way
    /// up the elimination tree from its earlier neighbours.
    fn runs(&self) -> Option<Runs> {
        let mut runs: Runs = vec![Default::default(); self.size];
        let (mut parents, mut visits) = (vec![u32::MAX; self.size], vec![u32::MAX; self.size]);
        let (mut entries, mut columns) = (0, Vec::new());
        let add = |runs: &mut Vec<[u32; 2]>, column: u32| match runs.last_mut() {
            Some(run) if run[0] + run[1] == column => run[1] += 1,
            _ => runs.push([column, 1]),
        };
        for (row, neighbours) in (0..).zip(self.neighbours()) {
            for mut state in neighbours {
                while state < row && std::mem::replace(&mut visits[state as usize], row) != row {
                    columns.push(state);
                    parents[state as usize] = parents[state as usize].min(row);
                    state = parents[state as usize];
                }
            }
            entries += columns.len();
            (entries <= MAX_ENTRIES).then_some(())?;
            columns.sort_unstable();
            for column in columns.drain(..) {
                add(&mut runs[row as usize][0], column);
                add(&mut runs[column as usize][1], row);
            }
        }
        Some(runs)
    }
}
