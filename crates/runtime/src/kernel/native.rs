//! What the plain Rust of the other kernels cannot say. C and Python have their own forms of these.

use super::*;

/// The words of a program for intervals.
#[derive(Clone, Copy, Debug)]
pub enum Program<'a> {
    /// As numbers.
    Words(&'a [u32]),
    /// As three digits each, from `#` to `[`. A compiler reads such a text far more quickly.
    Text(&'a [u8]),
}

/// One word of a program.
#[inline]
pub fn word(program: Program, at: usize) -> usize {
    match program {
        Program::Words(words) => words[at] as usize,
        Program::Text(text) => {
            let digit = |i: usize| usize::from(text[3 * at + i] - b'#');
            (digit(0) * 57 + digit(1)) * 57 + digit(2)
        }
    }
}

/// Integrates one `end` of the row of the integral at `at`. The results of `quadrature` start its room.
pub(crate) fn enclose_quadrature(
    program: Program,
    at: usize,
    end: usize,
    limits: [f64; 2],
    layout: [f64; 5],
    memory: &mut [f64],
    call: &mut dyn FnMut(f64, &mut [f64]),
) {
    let (below, room) = memory.split_at_mut(word(program, at + 6));
    let (out, scratch) = room.split_at_mut(3 * layout[1] as usize);
    quadrature(limits[0], limits[1], layout, scratch, out, |u, row| {
        enclose_sample(program, at, end, u, row, below, call);
    });
}
