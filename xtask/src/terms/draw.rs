//! Seeded terms of the grammar in `grammar.txt`.

use rand::RngExt;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

/// What every term may use, besides its unit of time `kh`.
pub const PRELUDE: &str = "
given x: positive, w: positive, y: real, z: real, p: probability, q: probability, n: count, k: count, a: [real]
block fading(c: real, r: real) where c > 0, r >= 0 = exp(-r*t/kh)*c/(c + t/kh)
block lomax(c: real, r: real) where c >= 0, r >= 0 = (1 + r*t/kh)^(-c)
block uniform(end: positive) = max(1 - t/kh/end, 0)
block delayed(start: real, r: real) where start >= 0, r >= 0 = exp(-r*max(t/kh - start, 0))
block mixed(share: probability, r: real, s: real) where r >= 0, s >= 0 = share*exp(-r*t/kh) + (1 - share)*exp(-s*t/kh)
block branching(c: real, r: real, s: real, u: real) where c >= 0, r >= 0, s >= 0, u >= 0 {
    states {
        up sound, worn
        down failed
        sound -> worn: c/kh; sound -> failed: r/kh
        worn -> failed: s/kh; worn -> sound: u/kh
    }
}
block shared(supply: block, left: block, right: block) {
    part common = supply
    parallel(series(common, left), series(common, right))
}
";

/// The sections whose leaves each preferred leaf can stand for.
const SORTS: [(&str, &str); 7] = [
    ("x", "RGPV"),
    ("y", "R"),
    ("a[k]", "R"),
    ("p", "RGUV"),
    ("n", "RGNVM"),
    ("k", "RGNVM"),
    ("(t/kh)", "RG"),
];

/// One random term of a section of the grammar.
pub fn term(section: &str, random: &mut ChaCha8Rng) -> String {
    filled(section, random.random_range(3..6), "", random)
}

/// The leaves of a section, and its other lines.
fn section(letter: char) -> (Vec<&'static str>, Vec<&'static str>) {
    let mut sections = include_str!("grammar.txt").split("\n# ");
    let own = sections.find(|section| section.starts_with(letter));
    let lines = own.unwrap_or_default().lines().skip(1);
    let (leaves, forms): (Vec<_>, _) =
        (lines.filter(|line| !line.is_empty())).partition(|line| line.contains(';'));
    let leaves = leaves.into_iter().flat_map(|line| line.split("; "));
    (leaves.collect(), forms)
}

/// `form` with each capital replaced, to at most this depth wherever there are leaves.
fn filled(form: &str, depth: u32, preferred: &str, random: &mut ChaCha8Rng) -> String {
    let Some(place) = form.find(|letter: char| letter.is_ascii_uppercase()) else {
        return form.to_owned();
    };
    let (letter, rest) = (char::from(form.as_bytes()[place]), &form[place + 1..]);
    let named = rest.strip_prefix('{').and_then(|rest| rest.split_once('}'));
    let (own, rest) = named.unwrap_or((preferred, rest));
    let (leaves, forms) = section(letter);
    let fits = (SORTS.iter()).any(|sort| sort.0 == own && sort.1.contains(letter));
    let part = if leaves.is_empty() || (depth > 0 && random.random_bool(0.75)) {
        let form = forms.choose(random).copied().unwrap_or_default();
        // A line that only names another section adds no depth.
        let inner = depth.saturating_sub(u32::from(form.len() > 1) * random.random_range(1..3));
        let part = filled(form, inner, own, random);
        match form.contains('^') && !form.ends_with(')') || form.ends_with("/3)") {
            true => format!("({part})"),
            false => part,
        }
    } else if fits && random.random_bool(0.6) {
        own.to_owned()
    } else {
        leaves
            .choose(random)
            .copied()
            .unwrap_or_default()
            .to_owned()
    };
    let rest = filled(rest, depth, preferred, random);
    format!("{}{part}{rest}", &form[..place])
}
