//! Lays a graph out in columns from left to right, after Sugiyama, Tagawa and Toda.
//!
//! Nodes stand in the even columns. An edge has a stop in each column that it crosses, so it runs
//! through no node, and its first stop has room for its label.

use std::collections::VecDeque;

type Point = (f64, f64);

const COLUMN_GAP: f64 = 24.0;
const ROW_GAP: f64 = 16.0;
const MARGIN: f64 = 12.0;
const SWEEPS: usize = 8;

#[derive(Default)]
pub(super) struct Layout {
    pub size: Point,
    pub centres: Vec<Point>,
    pub routes: Vec<Route>,
}

pub(super) struct Route {
    /// From the edge of one node to that of the other. The way is level at each of them.
    pub points: Vec<Point>,
    pub label: Point,
}

/// A node, or a stop of an edge.
#[derive(Default)]
struct Cell {
    size: Point,
    column: usize,
    y: f64,
    /// Its neighbours to the left and to the right.
    sides: [Vec<usize>; 2],
    /// Its neighbours in its own column.
    level: Vec<usize>,
}

/// `is_last` marks the nodes at which paths end. An edge comes with the size of its label.
pub(super) fn lay_out(
    sizes: &[Point],
    is_last: &[bool],
    edges: &[(usize, usize, Point)],
) -> Layout {
    let with = |rungs: bool| attempt(sizes, &columns(is_last, edges, rungs), edges);
    (with(true).or_else(|| with(false))).unwrap_or_default()
}

/// It fails if an edge within a column would run through a third node.
fn attempt(sizes: &[Point], places: &[usize], edges: &[(usize, usize, Point)]) -> Option<Layout> {
    let cell = |(size, column)| Cell {
        size,
        column,
        ..Cell::default()
    };
    let mut cells: Vec<Cell> = sizes
        .iter()
        .copied()
        .zip(places.iter().copied())
        .map(cell)
        .collect();
    let mut chains = Vec::new();
    for &(from, to, label) in edges {
        let is_forward = cells[from].column < cells[to].column;
        let (left, right) = if is_forward { (from, to) } else { (to, from) };
        if cells[from].column == cells[to].column {
            cells[from].level.push(to);
            cells[to].level.push(from);
            chains.push((vec![from, to], true));
            continue;
        }
        let mut chain = vec![left];
        for column in cells[left].column + 1..cells[right].column {
            let size = if chain.len() == 1 { label } else { (0.0, 4.0) };
            chain.push(cells.len());
            cells.push(cell((size, column)));
        }
        chain.push(right);
        for pair in chain.windows(2) {
            cells[pair[0]].sides[1].push(pair[1]);
            cells[pair[1]].sides[0].push(pair[0]);
        }
        chains.push((chain, is_forward));
    }
    let count = cells.iter().map(|cell| cell.column + 1).max().unwrap_or(0);
    let mut columns = vec![Vec::new(); count];
    (cells.iter().enumerate()).for_each(|(place, cell)| columns[cell.column].push(place));
    arrange(&mut cells, &mut columns);
    for (chain, _) in &chains {
        straighten(&mut cells, &columns, &chain[1..chain.len() - 1]);
    }
    for column in &columns {
        for (place, &one) in column.iter().enumerate() {
            let near = &column[place.saturating_sub(1)..column.len().min(place + 2)];
            if !cells[one].level.iter().all(|other| near.contains(other)) {
                return None;
            }
        }
    }

    let (mut spans, mut x) = (Vec::new(), MARGIN);
    for column in &columns {
        let width = column
            .iter()
            .map(|&one| cells[one].size.0)
            .fold(0.0, f64::max);
        spans.push((x, x + width));
        x += width + COLUMN_GAP;
    }
    let reach = |side: f64| {
        let ends = cells.iter().map(|cell| side * cell.y + cell.size.1 / 2.0);
        ends.fold(0.0, f64::max) + MARGIN
    };
    let top = reach(-1.0);
    let centre = |cell: &Cell| {
        (
            (spans[cell.column].0 + spans[cell.column].1) / 2.0,
            cell.y + top,
        )
    };
    let route = |(chain, is_forward): &(Vec<usize>, bool)| {
        if let [from, to] = chain[..] {
            let [from, to] = [from, to].map(|one| centre(&cells[one]));
            let way = (to.1 - from.1).signum();
            let end = to.1 - way * (cells[chain[1]].size.1 / 2.0).max(4.0);
            let points = vec![from, (to.0, end)];
            return Route {
                points,
                label: from,
            };
        }
        let mut points = Vec::new();
        for (place, &one) in chain.iter().enumerate() {
            let (cell, is_first) = (&cells[one], place == 0);
            let ((x, y), (left, right)) = (centre(cell), spans[cell.column]);
            if !is_first && place + 1 < chain.len() {
                // Where a column is empty, one smooth bend is better than two.
                if left < right {
                    points.extend([(left, y), (right, y)]);
                }
                continue;
            }
            // Labelled edges keep apart at a node, so that each arrow can be followed.
            let next = &cells[chain[if is_first { 1 } else { place - 1 }]];
            let is_labelled = cells[chain[1]].size.0 > 0.0;
            let y = y + if is_labelled {
                (0.3 * (next.y - cell.y)).clamp(-8.0, 8.0)
            } else {
                0.0
            };
            match is_first {
                true => points.extend([(x + cell.size.0 / 2.0, y), (right, y)]),
                false => points.extend([(left, y), (x - cell.size.0 / 2.0, y)]),
            }
        }
        points.dedup();
        if !is_forward {
            points.reverse();
        }
        let label = centre(&cells[chain[1]]);
        Route { points, label }
    };
    Some(Layout {
        size: (x - COLUMN_GAP + MARGIN, top + reach(1.0)),
        centres: cells[..sizes.len()].iter().map(centre).collect(),
        routes: chains.iter().map(route).collect(),
    })
}

/// Takes the nodes by their distance from node 0, and puts each beyond its earlier neighbours.
/// With `rungs`, a node that only joins two of one column stands between them, as in a bridge.
fn columns(is_last: &[bool], edges: &[(usize, usize, Point)], rungs: bool) -> Vec<usize> {
    let mut neighbours = vec![Vec::new(); is_last.len()];
    for &(from, to, _) in edges {
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let mut distances = vec![usize::MAX; is_last.len()];
    let mut waiting = VecDeque::from([(0, 0)]);
    while let Some((node, distance)) = waiting.pop_front() {
        if distances[node] == usize::MAX && !is_last[node] {
            distances[node] = distance;
            waiting.extend(neighbours[node].iter().map(|&next| (next, distance + 1)));
        }
    }
    let mut order: Vec<usize> = (0..is_last.len()).collect();
    order.sort_by_key(|&node| (is_last[node], distances[node]));
    let is_labelled = edges.iter().any(|edge| edge.2.0 > 0.0);
    let mut columns: Vec<Option<usize>> = vec![None; is_last.len()];
    for node in order {
        let earlier = neighbours[node].iter().filter_map(|&other| columns[other]);
        let beyond = earlier.max().map_or(0, |column| column + 2);
        columns[node] = match neighbours[node][..] {
            [a, b]
                if rungs
                    && !is_labelled
                    && !is_last[node]
                    && a != b
                    && columns[a] == columns[b] =>
            {
                columns[a].or(Some(beyond))
            }
            _ => Some(beyond),
        };
    }
    columns.into_iter().flatten().collect()
}

/// Moves each cell towards the mean height of its neighbours, sweeping to and fro.
fn arrange(cells: &mut [Cell], columns: &mut [Vec<usize>]) {
    for sweep in 0..=SWEEPS {
        let side = sweep % 2;
        for step in 0..columns.len() {
            let place = if side == 0 {
                step
            } else {
                columns.len() - 1 - step
            };
            let wish = |one: usize| {
                let cell = &cells[one];
                // The last sweep looks both ways, which evens the picture out.
                let others = match sweep == SWEEPS {
                    true => cell.sides.concat(),
                    false => cell.sides[side].clone(),
                };
                let total: f64 = others.iter().map(|&other| cells[other].y).sum();
                if others.is_empty() {
                    cell.y
                } else {
                    total / others.len() as f64
                }
            };
            let wish = |&one: &usize| match cells[one].level[..] {
                [a, b] if cells[one].sides.iter().all(Vec::is_empty) => {
                    ((wish(a) + wish(b)) / 2.0, one)
                }
                _ => (wish(one), one),
            };
            let mut wishes: Vec<(f64, usize)> = columns[place].iter().map(wish).collect();
            wishes.sort_by(|a, b| a.0.total_cmp(&b.0));
            columns[place] = wishes.iter().map(|wish| wish.1).collect();
            spread(cells, &wishes);
        }
    }
}

/// Keeps an edge level from stop to stop, wherever there is room.
fn straighten(cells: &mut [Cell], columns: &[Vec<usize>], stops: &[usize]) {
    for pair in stops.windows(2) {
        let (y, stop) = (cells[pair[0]].y, &cells[pair[1]]);
        let leaves_room = |&other: &usize| {
            let (cell, side) = (&cells[other], (stop.y - cells[other].y).signum());
            other == pair[1] || side * (y - cell.y) >= (cell.size.1 + ROW_GAP) / 2.0
        };
        if columns[stop.column].iter().all(leaves_room) {
            cells[pair[1]].y = y;
        }
    }
}

/// The heights nearest to the wishes at which no cells overlap, by pooling adjacent violators.
fn spread(cells: &mut [Cell], wishes: &[(f64, usize)]) {
    let (mut offsets, mut stacked) = (Vec::new(), 0.0);
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for &(wish, one) in wishes {
        let offset = stacked + cells[one].size.1 / 2.0;
        stacked += cells[one].size.1 + ROW_GAP;
        offsets.push(offset);
        let mut pool = (wish - offset, 1);
        while let Some(above) =
            pools.pop_if(|above| above.0 / above.1 as f64 > pool.0 / pool.1 as f64)
        {
            pool = (pool.0 + above.0, pool.1 + above.1);
        }
        pools.push(pool);
    }
    let shifts = pools
        .iter()
        .flat_map(|&(total, count)| vec![total / count as f64; count]);
    for ((shift, offset), &(_, one)) in shifts.zip(offsets).zip(wishes) {
        cells[one].y = shift + offset;
    }
}
