//! Calls the runtime for a routine, as generated code would.

use relform_runtime::kernel;

use crate::{Routine, Tape};

impl Routine {
    /// The relative error of a routine's results, and of quadrature and roots, in roundings.
    pub const ROUNDINGS: f64 = kernel::ROUTINE_ROUNDINGS;

    /// Every routine, for a graph of so many up states and for the table at this position.
    pub fn all(states: usize, table: usize) -> [Routine; 17] {
        use Routine::*;
        [
            Chain,
            ChainDerivative,
            DividedTwice,
            DividedPrefixes,
            Markov(states),
            MarkovDerivative(states),
            MarkovMttf(states),
            MarkovMttfDerivative(states),
            Diagram(table),
            DiagramDerivative(table),
            DiagramLate(table),
            Refine(table),
            Convolve,
            ConvolveCopies,
            TableCurves,
            Sparse(table),
            BirthDeath(states),
        ]
    }

    /// Whether it takes the nodes of divided differences, and no array. Only those have a vector form.
    pub fn takes_nodes(self) -> bool {
        matches!(self, Routine::DividedTwice | Routine::DividedPrefixes)
    }

    /// The lengths of the plan and the work of a routine on a sparse chain.
    pub fn sparse_room(self, tape: &Tape) -> Option<[usize; 2]> {
        let (rows, states, entries) = match self {
            Routine::Sparse(position) => {
                let table = tape.table(position);
                (table.len(), table[0][0] as usize, table[1][0] as usize)
            }
            Routine::BirthDeath(states) => (kernel::birth_death_rows(states), states, 2 * states),
            _ => return None,
        };
        Some([4 * rows, kernel::sparse_work(states, entries)])
    }

    /// Its results. An argument that is one number is a slice of one.
    pub fn call(self, tape: &Tape, arguments: &[&[f64]]) -> Vec<f64> {
        let a = arguments;
        let [mut plan, mut work] = self
            .sparse_room(tape)
            .unwrap_or_default()
            .map(|length| vec![0.0; length]);
        let mut scratch = vec![
            0.0;
            match self {
                Routine::Chain
                | Routine::ChainDerivative
                | Routine::DividedTwice
                | Routine::DividedPrefixes
                | Routine::Refine(_)
                | Routine::Sparse(_)
                | Routine::BirthDeath(_)
                | Routine::TableCurves => 0,
                Routine::Convolve | Routine::ConvolveCopies => kernel::CONVOLVE_SCRATCH,
                Routine::Markov(n)
                | Routine::MarkovDerivative(n)
                | Routine::MarkovMttf(n)
                | Routine::MarkovMttfDerivative(n) => kernel::markov_scratch(n),
                Routine::Diagram(i) | Routine::DiagramDerivative(i) | Routine::DiagramLate(i) =>
                    kernel::diagram_scratch(tape.table(i).len()),
            }
        ];
        match self {
            Routine::Chain => kernel::chain(a[0], a[1][0]).to_vec(),
            Routine::ChainDerivative => kernel::chain_derivative(a[0], a[1], a[2][0]).to_vec(),
            Routine::DividedTwice => kernel::exp_divided_twice(&a.concat()).to_vec(),
            Routine::DividedPrefixes => kernel::exp_divided_prefixes(&a.concat()).to_vec(),
            Routine::Markov(n) => kernel::markov(n, a[0], a[1][0], &mut scratch).to_vec(),
            Routine::MarkovDerivative(n) => {
                kernel::markov_derivative(n, a[0], a[1], a[2][0], &mut scratch).to_vec()
            }
            Routine::MarkovMttf(n) => vec![kernel::markov_mttf(n, a[0], &mut scratch)],
            Routine::MarkovMttfDerivative(n) => {
                vec![kernel::markov_mttf_derivative(n, a[0], a[1], &mut scratch)]
            }
            Routine::DiagramLate(i) => kernel::diagram_late(
                tape.table(i),
                a[0],
                a[1],
                a[2],
                a[3],
                a[4],
                a[5][0],
                &mut scratch,
            )
            .to_vec(),
            Routine::Sparse(i) => {
                kernel::sparse(tape.table(i), a[0], a[1], a[2], &mut plan, &mut work).to_vec()
            }
            Routine::BirthDeath(_) => {
                kernel::birth_death(a[0], a[1], a[2], a[3], a[4], &mut plan, &mut work).to_vec()
            }
            Routine::Refine(i) => vec![kernel::refine(
                tape.table(i),
                a[0],
                a[1][0],
                a[2][0],
                a[3][0],
            )],
            Routine::TableCurves => kernel::table_curves(a[0], a[1][0]).to_vec(),
            Routine::Convolve | Routine::ConvolveCopies => {
                let [mut spare, mut out] = [(); 2].map(|()| vec![0.0; kernel::TABLE_SIZE]);
                match self {
                    Routine::Convolve => kernel::convolve(a[0], a[1], &mut scratch, &mut out),
                    _ => kernel::convolve_copies(a[0], a[1][0], &mut scratch, &mut spare, &mut out),
                }
                out.truncate(kernel::table_end(&out));
                out
            }
            Routine::Diagram(i) => {
                let mut out = vec![0.0; a[0].len() + 2];
                kernel::diagram(tape.table(i), a[0], a[1], &mut scratch, &mut out);
                out
            }
            Routine::DiagramDerivative(i) => {
                let mut out = vec![0.0; a[0].len()];
                kernel::diagram_derivative(tape.table(i), a[0], a[1], a[2], &mut scratch, &mut out);
                out
            }
        }
    }
}
