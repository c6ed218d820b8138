//! An upper bound on the stack that each function of a C file takes, read from its text.
//!
//! Each variable and each intermediate value is given a slot of its own, as by a compiler that
//! does not optimise.

use rustc_hash::FxHashMap;

use crate::emit::functions::words;
use crate::ranges::MAX_NESTING;

/// The return address, saved registers, alignment and a leaf's red zone.
const FRAME_BYTES: usize = 256;

/// No kernel calls itself more often than this: `exp_divided` has at most six levels below its first.
const MAX_RECURSION: usize = 8;

/// The functions of a file.
pub struct Stack<'a> {
    functions: FxHashMap<&'a str, &'a str>,
    /// The values of the macros that are sizes.
    sizes: FxHashMap<&'a str, usize>,
    known: FxHashMap<&'a str, Use>,
    /// The functions that are being measured, each with whether it is called again by way of another.
    open: Vec<(&'a str, bool)>,
}

/// What a function needs, with all that it calls.
#[derive(Clone, Copy, Default)]
pub struct Use {
    pub bytes: usize,
    pub has_heap: bool,
}

/// The name of the function that an item defines, and the line that opens it.
pub fn defined(item: &str) -> Option<(&str, &str)> {
    let is_head = |line: &&str| line.starts_with(char::is_alphabetic) && line.ends_with(['{', '(']);
    let head = item.lines().find(is_head)?;
    Some((head.split_once('(')?.0.rsplit([' ', '*']).next()?, head))
}

impl<'a> Stack<'a> {
    pub fn new(items: &[&'a str]) -> Stack<'a> {
        let size = |line: &'a str| {
            let (name, value) = line.strip_prefix("#define ")?.split_once(' ')?;
            Some((name, words(value).last()?.parse().ok()?))
        };
        let function = |&item: &&'a str| Some((defined(item)?.0, item));
        Stack {
            functions: items.iter().filter_map(function).collect(),
            sizes: items
                .iter()
                .flat_map(|item| item.lines())
                .filter_map(size)
                .collect(),
            known: FxHashMap::default(),
            open: Vec::new(),
        }
    }

    pub fn of(&mut self, name: &str) -> Use {
        let Some((&name, &text)) = self.functions.get_key_value(name) else {
            return Use {
                bytes: 0,
                has_heap: name == "malloc",
            };
        };
        if let Some(&known) = self.known.get(name) {
            return known;
        }
        if let Some(place) = self.open.iter().position(|open| open.0 == name) {
            let is_indirect = place + 1 < self.open.len();
            self.open[place].1 |= is_indirect;
            return Use::default();
        }
        self.open.push((name, false));
        let (mut called, mut passed, mut has_heap) = (0, 0, false);
        let helpers = || words(text).filter(|&word| word.starts_with("rf_") || word == "malloc");
        // Any other word may be a variable with the name of a user's function.
        let before_brackets = text
            .split_inclusive('(')
            .filter_map(|piece| words(piece.strip_suffix('(')?).last());
        for word in helpers().chain(before_brackets) {
            let other = self.of(word);
            // A function that is passed on runs above the one that it is passed to.
            let is_passed = other.bytes > 0 && !text.contains(&format!("{word}("));
            let most = if is_passed { &mut passed } else { &mut called };
            *most = other.bytes.max(*most);
            has_heap |= other.has_heap;
        }
        let is_recursive = helpers().filter(|&word| word == name).count() > 1;
        let frames = if is_recursive { MAX_RECURSION } else { 1 };
        let is_nested = self.open.pop().is_some_and(|open| open.1);
        let bytes = (frames * self.frame(text) + called + passed)
            * if is_nested { MAX_NESTING + 1 } else { 1 };
        self.known.insert(name, Use { bytes, has_heap });
        self.known[name]
    }

    fn frame(&self, text: &str) -> usize {
        let size = |word: &str| word.parse().ok().or(self.sizes.get(word).copied());
        let mut slots = 0;
        for line in text
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with("//"))
        {
            slots += line.matches([',', '(', '=', '?']).count();
            // The arrays that are passed by value, and one that is declared with its length.
            let by_value = words(line).filter_map(|word| size(word.strip_prefix("rf_array")?));
            slots += by_value.sum::<usize>();
            let declared = line
                .strip_prefix("double ")
                .and_then(|rest| rest.split_once('['));
            if let Some((_, rest)) = declared.filter(|(name, _)| !name.contains(['=', '('])) {
                let length = rest.split(']').next().unwrap_or("");
                slots += words(length).filter_map(size).sum::<usize>();
            }
        }
        (FRAME_BYTES + 8 * slots).next_multiple_of(64)
    }
}
