//! The reliability block diagram of series, parallel, voting and standby structures.

use std::collections::{HashMap, HashSet};

use relform_model::{Block, Shape};

use super::{caption, depth_within, drawn, label, shared};
use crate::number::digits;
use crate::svg::{Drawing, text_width};

/// With more boxes than this, the inner groups are closed.
const MAX_BOXES: usize = 90;

/// A group shows so many members, and counts the rest.
const MAX_MEMBERS: usize = 30;

/// The outermost series goes on in a new row past this width.
const ROW: f64 = 860.0;

const WIRE: f64 = 16.0;
const GAP: f64 = 10.0;

/// A drawing that is entered on the left and left on the right, at the height `axis`.
struct Piece {
    drawing: Drawing,
    axis: f64,
}

struct Painter<'a, 'g> {
    shared: HashSet<&'a Block<'g>>,
    /// The reliabilities to show, and the greatest height of a group that is shown as one box.
    stage: Option<(&'a HashMap<Block<'g>, f64>, usize)>,
}

pub(super) fn whole(block: &Block) -> Drawing {
    let (shared, stage) = (shared(block), None);
    Painter { shared, stage }.outermost(block)
}

pub(super) fn stages<'g>(block: &Block<'g>, values: &HashMap<Block<'g>, f64>) -> Vec<Drawing> {
    let stage = |stage: usize| {
        let (shared, stage) = (HashSet::new(), Some((values, stage)));
        Painter { shared, stage }.outermost(block)
    };
    (0..=height(block)).map(stage).collect()
}

/// The stage of a reduction at which the block becomes one box. A named series of laws is one unit
/// with several causes of failure, and a box from the start.
fn height<'g>(block: &Block<'g>) -> usize {
    let members = || block.shape().members().iter().map(|one| one.block());
    let is_named = block.part().or(block.origin()).is_some();
    let is_law = |one: &Block<'g>| matches!(one.shape(), Shape::Law(..)) && one.part().is_none();
    match block.shape() {
        Shape::Series(_) if is_named && members().all(is_law) => 0,
        _ => members().map(|one| 1 + height(one)).max().unwrap_or(0),
    }
}

/// A box with a name, and a second line unless that is empty.
pub(super) fn labelled(class: &str, name: &str, note: &str, radius: f64) -> Drawing {
    let width = (text_width(name).max(0.92 * text_width(note)) + 18.0).max(44.0);
    let height = if note.is_empty() { 30.0 } else { 40.0 };
    let mut drawing = Drawing::new(width, height);
    drawing.rectangle(class, [0.0, 0.0, width, height], radius);
    if note.is_empty() {
        drawing.text("middle", (width / 2.0, 19.0), name);
    } else {
        drawing.text("middle", (width / 2.0, 17.0), name);
        drawing.text("soft middle", (width / 2.0, 32.0), note);
    }
    drawing
}

fn centred(drawing: Drawing) -> Piece {
    let axis = drawing.height / 2.0;
    Piece { drawing, axis }
}

impl<'g> Painter<'_, 'g> {
    fn outermost(&self, block: &Block<'g>) -> Drawing {
        let depth = depth_within(block, MAX_BOXES);
        let pieces = match block.shape() {
            Shape::Series(_) if self.is_open(block, depth) => self.members(block, depth),
            _ => vec![self.bare(block, depth)],
        };
        let (mut rows, mut width): (Vec<Vec<Piece>>, f64) = (Vec::new(), 0.0);
        for piece in pieces {
            width += piece.drawing.width + WIRE;
            match rows.last_mut() {
                Some(row) if width <= ROW => row.push(piece),
                _ => {
                    width = piece.drawing.width + WIRE;
                    rows.push(vec![piece]);
                }
            }
        }
        let rows: Vec<Piece> = rows.into_iter().map(in_series).collect();
        let widest = rows.iter().map(|row| row.drawing.width).fold(0.0, f64::max);
        let (left, right) = (6.0, 6.0 + widest + 2.0 * WIRE);
        let mut drawing = Drawing::new(right + 6.0, 4.0);
        for (place, row) in rows.iter().enumerate() {
            let (top, y) = (drawing.height, drawing.height + row.axis);
            let (start, end) = (left + WIRE, left + WIRE + row.drawing.width);
            drawing.place(&row.drawing, (start, top));
            drawing.height += row.drawing.height + 4.0;
            drawing.line("wire", &[(left, y), (start, y)]);
            if place == 0 {
                drawing.circle("hollow", (left, y), 3.5);
            }
            if let Some(next) = rows.get(place + 1) {
                let back = drawing.height + GAP;
                drawing.height = back + GAP + 4.0;
                let down = (left, drawing.height + next.axis);
                drawing.line(
                    "wire",
                    &[(end, y), (right, y), (right, back), (left, back), down],
                );
            } else {
                drawing.line("wire", &[(end, y), (end + WIRE, y)]);
                drawing.circle("hollow", (end + WIRE, y), 3.5);
            }
        }
        drawing
    }

    fn is_open(&self, block: &Block<'g>, depth: usize) -> bool {
        let is_reduced = self.stage.is_some_and(|(_, stage)| height(block) <= stage);
        depth > 0 && !is_reduced && !drawn(block.shape()).is_empty()
    }

    fn members(&self, block: &Block<'g>, depth: usize) -> Vec<Piece> {
        let members = drawn(block.shape());
        let shown = if members.len() > MAX_MEMBERS {
            MAX_MEMBERS - 1
        } else {
            members.len()
        };
        let piece = |(member, count): &(&Block<'g>, Option<String>)| {
            let mut piece = self.bare(member, depth - 1);
            let is_open = self.is_open(member, depth - 1) && self.stage.is_none();
            if let Some(name) = member.part().or(member.origin()).filter(|_| is_open) {
                let mark = if self.shared.contains(member) {
                    ", shared"
                } else {
                    ""
                };
                piece = framed(piece, &format!("{name}{mark}"));
            }
            count
                .iter()
                .fold(piece, |piece, count| framed(piece, count))
        };
        let rest = format!("{} more", members.len() - shown);
        let rest =
            (shown < members.len()).then(|| centred(labelled("hollow idle", &rest, "", 4.0)));
        members[..shown].iter().map(piece).chain(rest).collect()
    }

    fn bare(&self, block: &Block<'g>, depth: usize) -> Piece {
        if !self.is_open(block, depth) {
            let (mut name, mut note) = caption(block);
            if let Some(value) = self.stage.and_then(|(values, _)| values.get(block)) {
                note = digits(*value, 6);
            }
            let is_shared = self.shared.contains(block);
            name += if is_shared { ", shared" } else { "" };
            let class = if is_shared { "box shared" } else { "box" };
            return centred(labelled(class, &name, &note, 4.0));
        }
        let members = self.members(block, depth);
        match block.shape() {
            Shape::Series(_) => in_series(members),
            Shape::AtLeast(needed, all) => {
                let total = label(block.graph().sum(all.iter().map(|member| member.count())));
                let gate = labelled(
                    "hollow",
                    &format!("{} of {total}", label(*needed)),
                    "",
                    15.0,
                );
                in_series(vec![in_parallel(members, "wire"), centred(gate)])
            }
            Shape::Standby(_) => {
                let switch = centred(labelled("hollow", "standby", "", 15.0));
                in_series(vec![switch, in_parallel(members, "wire idle")])
            }
            shape @ Shape::Connective(..) => {
                let gate = centred(labelled("hollow", shape.word(), "", 15.0));
                in_series(vec![in_parallel(members, "wire"), gate])
            }
            _ => in_parallel(members, "wire"),
        }
    }
}

fn in_series(pieces: Vec<Piece>) -> Piece {
    let axis = pieces.iter().map(|piece| piece.axis).fold(0.0, f64::max);
    let mut drawing = Drawing::new(0.0, 0.0);
    for (place, piece) in pieces.iter().enumerate() {
        if place > 0 {
            drawing.line(
                "wire",
                &[(drawing.width, axis), (drawing.width + WIRE, axis)],
            );
            drawing.width += WIRE;
        }
        drawing.place(&piece.drawing, (drawing.width, axis - piece.axis));
        drawing.width += piece.drawing.width;
        drawing.height = drawing.height.max(axis - piece.axis + piece.drawing.height);
    }
    Piece { drawing, axis }
}

/// `spare` is the look of the wire into each branch but the first.
fn in_parallel(pieces: Vec<Piece>, spare: &str) -> Piece {
    let widest = pieces
        .iter()
        .map(|piece| piece.drawing.width)
        .fold(0.0, f64::max);
    let width = widest + 2.0 * WIRE;
    let (mut drawing, mut ys) = (Drawing::new(width, -GAP), Vec::new());
    for piece in &pieces {
        let (x, top) = ((width - piece.drawing.width) / 2.0, drawing.height + GAP);
        let y = top + piece.axis;
        drawing.line(
            if ys.is_empty() { "wire" } else { spare },
            &[(0.0, y), (x, y)],
        );
        drawing.line("wire", &[(width - x, y), (width, y)]);
        drawing.place(&piece.drawing, (x, top));
        drawing.height = top + piece.drawing.height;
        ys.push(y);
    }
    let (first, last) = (ys[0], ys[ys.len() - 1]);
    for x in [0.0, width] {
        drawing.line("wire", &[(x, first), (x, last)]);
    }
    let axis = (first + last) / 2.0;
    Piece { drawing, axis }
}

fn framed(inner: Piece, title: &str) -> Piece {
    const HEAD: f64 = 22.0;
    let width = (inner.drawing.width + 2.0 * GAP).max(text_width(title) + 12.0);
    let (x, axis) = ((width - inner.drawing.width) / 2.0, inner.axis + HEAD);
    let mut drawing = Drawing::new(width, inner.drawing.height + HEAD + GAP);
    drawing.rectangle("frame", [0.0, 0.0, width, drawing.height], 6.0);
    drawing.text("soft", (7.0, 14.0), title);
    drawing.line("wire", &[(0.0, axis), (x, axis)]);
    drawing.line("wire", &[(width - x, axis), (width, axis)]);
    drawing.place(&inner.drawing, (x, HEAD));
    Piece { drawing, axis }
}
