//! Seeded claims whose truth is known by construction, each with a false mutant.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// What every claim may use.
pub const PRELUDE: &str = "
given x: positive, y: real, z: real, p: probability, q: probability, n: count, m: count, k: count
given l: rate, w: rate, r: [positive], a: [real], u: block, v: block, us: [block]
block named_pair(l: rate, w: rate) {
    states {
        up both, first, second
        down none
        both -> first: l; both -> second: l
        first -> both: w; second -> both: w
        first -> none: l; second -> none: l
    }
}
";

/// What each capital of a pattern stands for. In these, a capital is drawn anew each time. The first
/// forms of a row are those that end the recursion.
const FILLINGS: [(char, usize, &[&str]); 9] = [
    // A positive function of `x`.
    (
        'F',
        4,
        &[
            "x",
            "(x + A)",
            "(A*x)",
            "(x/A)",
            "(F + F)",
            "(F*F)",
            "(F/(F + A))",
            "(F^S)",
            "(F^Q)",
            "exp(-F)",
            "ln(1 + F)",
            "sqrt(F)",
            "max(F, Q)",
            "(abs(x - Q) + 1/A)",
        ],
    ),
    // One that is above 1.
    ('H', 3, &["(1 + F)", "(A + F)", "exp(x/A)"]),
    // One between 0 and 1.
    ('U', 3, &["(1/H)", "(x/(x + Q))", "exp(-F)"]),
    // A function of `y` that takes every real value.
    (
        'Y',
        5,
        &["y", "(y - Q)", "(S*y + C)", "(y^3 - A)", "(A*y - B)"],
    ),
    // A count that takes the value 0, or 1, and has no bound.
    ('N', 5, &["n", "n", "(n + 1)", "(2*n)", "(n + k)"]),
    // Blocks whose rates are multiples of `l`.
    ('J', 4, BLOCKS),
    ('K', 4, BLOCKS),
    (
        'S',
        8,
        &["1", "2", "3", "4", "(-1)", "(-2)", "(-3)", "(-4)"],
    ),
    (
        'Q',
        6,
        &["(1/2)", "(1/3)", "(3/2)", "(2/5)", "(7/3)", "(A + 1/4)"],
    ),
];

const BLOCKS: &[&str] = &[
    "exponential(A*l)",
    "hot_pair(D*l)",
    "cold_pair(D*l)",
    "warm_pair(l, 1/A)",
    "series(J, exponential(D*l))",
    "parallel(J, exponential(D*l))",
];

/// The capitals that stand for whole numbers.
const NUMBERS: [(char, std::ops::Range<u32>); 4] =
    [('A', 2..10), ('B', 2..10), ('C', 11..1000), ('D', 1..5)];

/// Rising functions of a side `#`, which keep a relation as true or as false as it is.
const DISGUISES: [&str; 8] = [
    "#",
    "#",
    "#",
    "(#)*H",
    "# + Y",
    "(#)/F - A",
    "A*(#) + ln(F)",
    "exp(#)",
];

const RELATIONS: [&str; 5] = [" == ", " <= ", " >= ", " < ", " > "];

/// Each kind, with its patterns.
pub fn kinds() -> Vec<(&'static str, Vec<&'static str>)> {
    let sections = include_str!("kinds.txt").split("\n# ").skip(1);
    let kind = |section: &'static str| {
        let mut lines = section.lines().filter(|line| !line.is_empty());
        (lines.next().unwrap_or_default(), lines.collect())
    };
    sections.map(kind).collect()
}

/// `text` with each capital filled in: anew each time, or if `is_shared` the same throughout.
fn filled(text: &str, depth: u32, is_shared: bool, random: &mut ChaCha8Rng) -> String {
    let (mut known, mut result): (Vec<(char, String)>, _) = (Vec::new(), String::new());
    for letter in text.chars() {
        let number = NUMBERS.iter().find(|row| row.0 == letter);
        let row = FILLINGS.iter().find(|row| row.0 == letter);
        let old = known.iter().find(|known| is_shared && known.0 == letter);
        let filling = match (old, number, row) {
            (Some(old), ..) => old.1.clone(),
            (_, Some(number), _) => random.random_range(number.1.clone()).to_string(),
            (.., Some(&(_, plain, forms))) => {
                let forms = if depth == 0 { &forms[..plain] } else { forms };
                let form = forms.choose(random).copied().unwrap_or_default();
                filled(form, depth.saturating_sub(1), false, random)
            }
            _ => letter.to_string(),
        };
        result += &filling;
        known.extend(letter.is_ascii_uppercase().then_some((letter, filling)));
    }
    result
}

/// The true claim and a mutant for one seed, without their keyword and id.
pub fn draw(pattern: &str, seed: u64) -> [String; 2] {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let text = filled(pattern, random.random_range(0..3), true, random);
    let disguise = filled(
        DISGUISES.choose(random).copied().unwrap_or("#"),
        1,
        false,
        random,
    );
    let pieces: Vec<Vec<&str>> = (text
        .split(['{', '}'])
        .map(|piece| piece.split('|').collect()))
    .collect();
    let choices = pieces.iter().map(Vec::len).max().unwrap_or(2);
    [0, random.random_range(1..choices)].map(|choice| {
        let chosen = pieces
            .iter()
            .map(|piece| *piece.get(choice).unwrap_or(&piece[0]));
        let claim: String = chosen.collect();
        let (head, body) = claim.split_once(": ").unwrap_or_default();
        let sides = RELATIONS
            .iter()
            .find_map(|relation| Some((relation, body.split_once(relation)?)));
        match sides {
            // Nothing is linear in the expectations of blocks but their multiples.
            Some((relation, (left, right))) if !body.contains("(u") => {
                let [left, right] = [left, right].map(|side| disguise.replace('#', side));
                format!("{head}: {left}{relation}{right}")
            }
            _ => claim,
        }
    })
}
