//! The exponential of a small matrix as a sum of exponentials, where its eigenvalues can be written.

use crate::{Budget, Expr, Function, Obligations, TooHard, factor};

/// The determinants below take a factorial of the size.
const MAX_SIZE: usize = 5;

/// The determinant of these columns of the last rows, by its first row.
fn determinant<'g>(rows: &[Vec<Expr<'g>>], columns: &[usize], one: Expr<'g>) -> Expr<'g> {
    let Some((first, rest)) = rows.split_first() else {
        return one;
    };
    let term = |(place, &column): (usize, &usize)| match first[column] {
        entry if entry.is_zero() => entry,
        entry => {
            let others = [&columns[..place], &columns[place + 1..]].concat();
            entry * determinant(rest, &others, one) * if place % 2 == 0 { 1 } else { -1 }
        }
    };
    one.graph().sum(columns.iter().enumerate().map(term))
}

/// A call of `matrix_exp` by the residues of its Laplace transform. The characteristic polynomial must
/// split into linear factors, none repeated; that no two eigenvalues meet is an obligation.
pub(super) fn by_eigenvalues<'g>(
    call: Expr<'g>,
    obligations: &Obligations<'g>,
    budget: &Budget<'g>,
) -> Result<Expr<'g>, TooHard> {
    let graph = call.graph();
    let Some(&[k, t, ref entries @ ..]) = call.arguments_of(Function::MatrixExp) else {
        return Err(TooHard::NoExponentialSum);
    };
    let (size, s) = (entries.len().isqrt(), graph.fresh("s", crate::Range::REAL));
    if size > MAX_SIZE {
        return Err(TooHard::NoExponentialSum);
    }
    let entry = |i: usize, j: usize| s * i64::from(i == j) - entries[i * size + j];
    let rows: Vec<Vec<Expr>> = (0..size)
        .map(|i| (0..size).map(|j| entry(i, j)).collect())
        .collect();
    let columns: Vec<usize> = (0..size).collect();
    let characteristic = determinant(&rows, &columns, graph.one());
    let minor = determinant(&rows[..size - 1], &columns[1..], graph.one());
    let above = minor * s.pow(k) * (s * t).exp() * if size % 2 == 1 { 1 } else { -1 };
    let mut roots = Vec::new();
    for part in crate::graph::separate(factor(characteristic, budget)?, s).1 {
        let slope = part.diff(s);
        if slope.depends_on(s) {
            return Err(TooHard::NoExponentialSum);
        }
        roots.push(-part.substitute(&[(s, graph.zero())]) / slope);
    }
    let residue = |&root: &Expr<'g>| {
        let others = roots.iter().filter(|&&other| other != root);
        let below = factor(graph.product(others.map(|&other| root - other)), budget)?;
        obligations.nonzero(below);
        Ok(above.substitute(&[(s, root)]) / below)
    };
    graph.try_sum(roots.iter().map(residue))
}
