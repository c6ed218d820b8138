//! The series of a matrix exponential of which only some entries are small, as when failures are rare and
//! repair is not.
//!
//! Each order of the first row solves the differential equation of the matrix without those entries, driven
//! by the orders before it. If that matrix has no cycle, the solutions are sums of exponentials.

use super::Expander;
use super::truncated::Truncated;
use crate::{Budget, ExponentialSum, ExponentialTerms, Expr, Function, Kind, TooHard};

/// The entries of one order that are not 0, by their columns: each with its row.
type Columns<'g> = Vec<Vec<(usize, Expr<'g>)>>;

impl<'g> Expander<'_, 'g> {
    /// The last entry of the first row of `A^power * exp(A*t)`, where `t` does not vary. The entries must be
    /// analytic at 0, or the rest would be larger than its order says.
    pub(super) fn perturbed(
        &mut self,
        power: i64,
        t: Expr<'g>,
        entries: &[Expr<'g>],
    ) -> Result<Truncated<'g>, TooHard> {
        let (graph, budget, size) = (t.graph(), self.ring.budget, entries.len().isqrt());
        let is_analytic = |node: Expr<'g>| match node.kind() {
            Kind::Pow(_, exponent) => exponent.as_integer().is_some(),
            Kind::Apply(function, _) => *function == Function::Exp,
            kind => !matches!(kind, Kind::Bind(_)),
        };
        for &entry in entries {
            if self.varies(entry) {
                if !entry
                    .nodes()
                    .into_iter()
                    .all(|node| !self.varies(node) || is_analytic(node))
                {
                    return Err(TooHard::NoSeries);
                }
                // Its series records what it divides by.
                self.of(entry)?;
            }
        }
        let (mut derivatives, mut orders) = (entries.to_vec(), Vec::new());
        let (mut rows, mut sequence) = (Vec::new(), Vec::new());
        let mut series = Truncated::default();
        for order in 0..=size + self.width {
            orders.push(self.next_order(&mut derivatives, order, size)?);
            if order == 0 {
                sequence = first_to_last(&orders[0]).ok_or(TooHard::NoSeries)?;
            }
            rows.push(solved(&orders, &rows, &sequence, budget)?);
            // A power of the matrix is a derivative by the time.
            let last = rows[order][size - 1].form(graph);
            let last = (0..power).fold(last, |form, _| form.diff(graph.time()));
            let coefficient = self.ring.form(last.substitute(&[(graph.time(), t)]))?;
            if !self.is_nothing(&coefficient)? {
                series
                    .terms
                    .push((graph.integer(order as i64), coefficient));
            }
            series.rest = vec![graph.integer(order as i64 + 1)];
            if series.terms.len() == self.width {
                break;
            }
        }
        // Rates that differ in general are divided by their difference.
        for (_, coefficient) in series.terms.clone() {
            let written = self.ring.write_factored(&coefficient)?;
            for (base, power) in written.factors().into_iter().map(Expr::as_power) {
                if power.range().is_negative() {
                    self.obligations.nonzero(base);
                }
            }
        }
        Ok(series)
    }

    /// The Taylor coefficients of this order, from `derivatives`, which move on to the next.
    fn next_order(
        &mut self,
        derivatives: &mut [Expr<'g>],
        order: usize,
        size: usize,
    ) -> Result<Columns<'g>, TooHard> {
        let graph = self.x.graph();
        let mut columns = vec![Vec::new(); size];
        self.ring.budget.spend(size * size / 4)?;
        for (place, entry) in derivatives.iter_mut().enumerate() {
            let value = entry.substitute(&[(self.x, graph.zero())]);
            if value.is_undefined() || value.is_infinite() || value.depends_on(graph.time()) {
                return Err(TooHard::NoSeries);
            }
            columns[place % size].extend((!value.is_zero()).then_some((place / size, value)));
            *entry = entry.diff(self.x) / (order as i64 + 1);
        }
        Ok(columns)
    }
}

/// Each column after those that lead to it; `None` if there is a cycle.
fn first_to_last(columns: &Columns) -> Option<Vec<usize>> {
    let mut sequence: Vec<usize> = Vec::new();
    while sequence.len() < columns.len() {
        let is_ready = |column: &usize| {
            let is_done = |&(row, _): &(usize, Expr)| row == *column || sequence.contains(&row);
            !sequence.contains(column) && columns[*column].iter().all(is_done)
        };
        sequence.push((0..columns.len()).find(is_ready)?);
    }
    Some(sequence)
}

/// The next order of the first row, given the `earlier` ones.
fn solved<'g>(
    orders: &[Columns<'g>],
    earlier: &[Vec<ExponentialSum<'g>>],
    sequence: &[usize],
    budget: &Budget<'g>,
) -> Result<Vec<ExponentialSum<'g>>, TooHard> {
    let graph = budget.graph();
    let mut row = vec![ExponentialSum::default(); sequence.len()];
    for &column in sequence {
        let (mut inflow, mut decay) = (ExponentialTerms::default(), graph.zero());
        for &(from, entry) in &orders[0][column] {
            match from == column {
                true => decay = -entry,
                false => inflow.add_multiple(entry, &row[from]),
            }
        }
        for (entries, before) in orders[1..].iter().zip(earlier.iter().rev()) {
            (entries[column].iter())
                .for_each(|&(from, entry)| inflow.add_multiple(entry, &before[from]));
        }
        let (stays, mut terms) = (
            ExponentialSum::decay(decay, budget)?,
            ExponentialTerms::default(),
        );
        if column == 0 && earlier.is_empty() {
            terms.add_multiple(graph.one(), &stays);
        }
        terms.add_convolution(&stays, &inflow.sum(budget), budget)?;
        row[column] = terms.sum(budget);
    }
    Ok(row)
}
