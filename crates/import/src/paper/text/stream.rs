//! Characters that are waiting to be read, each with the place in the paper that it stands for.

use relform_syntax::{FileId, Span};

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub letter: char,
    pub origin: Span,
    /// Whether it cannot lengthen the name of a command before it, as the first of a macro's argument cannot.
    pub is_apart: bool,
}

/// A stack, so that a macro's replacement can be put back in front.
#[derive(Default)]
pub struct Stream {
    reversed: Vec<Token>,
}

pub fn tokens(text: &str, file: FileId) -> Vec<Token> {
    let token = |(at, letter): (usize, char)| Token {
        letter,
        origin: Span::new(file, at..at + letter.len_utf8()),
        is_apart: false,
    };
    text.char_indices().map(token).collect()
}

pub fn text(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.letter).collect()
}

impl Stream {
    /// Puts `tokens` in front, apart from what was there.
    pub fn push(&mut self, tokens: &[Token]) {
        let first = self.reversed.len();
        self.reversed.extend(tokens.iter().rev());
        for at in [first.checked_sub(1), self.reversed.len().checked_sub(1)]
            .into_iter()
            .flatten()
        {
            self.reversed[at].is_apart = true;
        }
    }

    pub fn peek(&self) -> Option<char> {
        self.reversed.last().map(|token| token.letter)
    }

    pub fn next(&mut self) -> Option<Token> {
        self.reversed.pop()
    }

    pub fn starts_with(&self, text: &str) -> bool {
        let mut ahead = self.reversed.iter().rev();
        text.chars()
            .all(|letter| ahead.next().is_some_and(|token| token.letter == letter))
    }

    pub fn take(&mut self, letter: char) -> bool {
        self.reversed
            .pop_if(|token| token.letter == letter)
            .is_some()
    }

    pub fn skip_blanks(&mut self) {
        while self
            .reversed
            .pop_if(|token| token.letter.is_whitespace())
            .is_some()
        {}
    }

    /// Drops all up to the end of `mark`, or all there is.
    pub fn skip_past(&mut self, mark: &str) {
        while !self.starts_with(mark) && self.next().is_some() {}
        let rest = self.reversed.len().saturating_sub(mark.chars().count());
        self.reversed.truncate(rest);
    }

    /// The command that comes next, with its backslash, or else one character.
    pub fn command(&mut self) -> Vec<Token> {
        let mut taken = Vec::from_iter(self.next());
        if taken.first().is_some_and(|first| first.letter == '\\') {
            let in_name = |token: &mut Token| token.letter.is_ascii_alphabetic() && !token.is_apart;
            taken.extend(std::iter::from_fn(|| self.reversed.pop_if(in_name)));
            if taken.len() == 1 {
                taken.extend(self.next());
            }
        }
        taken
    }

    /// The inside of the group that comes next, or else one command or character; and the place where it ends.
    pub fn argument(&mut self) -> (Vec<Token>, Option<Span>) {
        self.skip_blanks();
        if self.take('{') {
            return self.until('}');
        }
        let taken = if self.peek() == Some('}') {
            Vec::new()
        } else {
            self.command()
        };
        let end = taken.last().map(|last| last.origin);
        (taken, end)
    }

    /// The inside of the square brackets that come next, if any do.
    pub fn option(&mut self) -> Option<Vec<Token>> {
        while self.take(' ') {}
        self.take('[').then(|| self.until(']').0)
    }

    fn until(&mut self, close: char) -> (Vec<Token>, Option<Span>) {
        let (mut inside, mut depth) = (Vec::new(), 0_usize);
        while let Some(token) = self.next() {
            match token.letter {
                letter if letter == close && depth == 0 => return (inside, Some(token.origin)),
                '{' => depth += 1,
                '}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            inside.push(token);
            if token.letter == '\\' {
                inside.extend(self.next());
            }
        }
        (inside, None)
    }
}
