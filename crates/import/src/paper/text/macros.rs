//! The macros that a paper defines, and their replacement.

use std::rc::Rc;

use relform_syntax::Span;
use rustc_hash::FxHashMap;

use super::stream::{Stream, Token, text};

/// The commands of common packages that only abbreviate, or decorate, what the reader knows.
const PROVIDED: [(&str, usize, &str); 12] = [
    ("\\abs", 1, r"\left|#1\right|"),
    ("\\dd", 0, r"\mathrm{d}"),
    ("\\dv", 2, r"\frac{\mathrm{d}#1}{\mathrm{d}#2}"),
    ("\\pdv", 2, r"\frac{\partial #1}{\partial #2}"),
    ("\\flatfrac", 2, r"\frac{#1}{#2}"),
    ("\\ensuremath", 1, "#1"),
    ("\\xspace", 0, ""),
    ("\\stackrel", 2, "#2"),
    ("\\overset", 2, "#2"),
    ("\\underset", 2, "#2_{#1}"),
    ("\\intertext", 1, " "),
    ("\\shortintertext", 1, " "),
];

/// What gives a paper its structure keeps its meaning, whatever a style makes it look like.
const STRUCTURE: &str = "\\begin \\end \\section \\subsection \\subsubsection \\chapter \\title \\input \\include \
    \\label \\tag \\nonumber \\notag \\appendix \\left \\right \\frac \\text \\mathrm \\quad \\qquad \\\\ \\[ \\] \\( \\)";

#[derive(Clone, Debug)]
pub struct Macro {
    parameters: usize,
    /// The value of the first argument if that is optional.
    default: Option<String>,
    body: String,
}

/// Macros by their names with the backslash; an environment's two by `begin{name}` and `end{name}`.
pub struct Macros(FxHashMap<String, Rc<Macro>>);

impl Default for Macros {
    fn default() -> Macros {
        let row = |(name, parameters, body): (&str, usize, &str)| {
            let (default, body) = (None, body.to_owned());
            (
                name.to_owned(),
                Rc::new(Macro {
                    parameters,
                    default,
                    body,
                }),
            )
        };
        Macros(PROVIDED.into_iter().map(row).collect())
    }
}

impl Macros {
    pub fn get(&self, name: &str) -> Option<Rc<Macro>> {
        self.0.get(name).cloned()
    }

    /// If `command` defines something, reads the definition from the stream and says so.
    pub fn define(&mut self, command: &str, stream: &mut Stream) -> bool {
        let argument = |stream: &mut Stream| text(&stream.argument().0);
        let plain = |body| Macro {
            parameters: 0,
            default: None,
            body,
        };
        match command {
            "\\newcommand"
            | "\\renewcommand"
            | "\\providecommand"
            | "\\DeclareRobustCommand"
            | "\\newenvironment"
            | "\\renewenvironment" => {
                stream.take('*');
                let name = argument(stream).trim().to_owned();
                let parameters = stream
                    .option()
                    .and_then(|count| text(&count).trim().parse().ok());
                let default = stream.option().map(|default| text(&default));
                let (parameters, body) = (parameters.unwrap_or(0).min(9), argument(stream));
                let defined = Macro {
                    parameters,
                    default,
                    body,
                };
                if command.ends_with("environment") {
                    let end = plain(argument(stream));
                    if command == "\\newenvironment" {
                        self.add(format!("begin{{{name}}}"), defined);
                        self.add(format!("end{{{name}}}"), end);
                    }
                } else if command != "\\providecommand" || !self.0.contains_key(&name) {
                    self.add(name, defined);
                }
            }
            "\\def" | "\\gdef" => {
                let (name, mut pattern) = (argument(stream), String::new());
                while stream
                    .peek()
                    .is_some_and(|next| next != '{' && next != '\n')
                {
                    pattern.extend(stream.next().map(|token| token.letter));
                }
                let (pattern, body) = (pattern.trim(), argument(stream));
                // A macro whose arguments end at a delimiter stays unknown, and so unread.
                if "#1#2#3#4#5#6#7#8#9".starts_with(pattern) {
                    self.add(
                        name,
                        Macro {
                            parameters: pattern.len() / 2,
                            ..plain(body)
                        },
                    );
                }
            }
            "\\let" => {
                let name = argument(stream);
                stream.skip_blanks();
                stream.take('=');
                let other = argument(stream);
                // The mark keeps the meaning that the other has now, should it be defined anew.
                let meaning = self
                    .get(&other)
                    .map_or(plain(format!("\\noexpand{other}")), |known| {
                        (*known).clone()
                    });
                self.add(name, meaning);
            }
            "\\DeclareMathOperator" => {
                stream.take('*');
                let name = argument(stream);
                self.add(
                    name,
                    plain(format!("\\operatorname{{{}}}", argument(stream))),
                );
            }
            "\\DeclarePairedDelimiter" => {
                let [name, open, close] = [(); 3].map(|()| argument(stream));
                self.add(
                    name,
                    Macro {
                        parameters: 1,
                        ..plain(format!("\\left{open} #1\\right{close}"))
                    },
                );
            }
            _ => return false,
        }
        true
    }

    fn add(&mut self, name: String, defined: Macro) {
        // What programs TeX is not run, and a recursion that a condition ends would seem endless.
        let is_program = ["\\if", "@", "\\csname", "\\expandafter"]
            .iter()
            .any(|mark| defined.body.replace("\\iff", "").contains(mark));
        match is_program || STRUCTURE.split(' ').any(|kept| kept == name) {
            true => drop(self.0.remove(&name)),
            false => drop(self.0.insert(name, Rc::new(defined))),
        }
    }
}

impl Macro {
    /// What replaces a use at `place`, whose arguments are next in the stream, unless it has more than
    /// `most` characters. An argument keeps its own place.
    pub fn replacement(
        &self,
        mut place: Span,
        stream: &mut Stream,
        most: usize,
    ) -> Option<Vec<Token>> {
        let mut arguments: Vec<Result<Vec<Token>, &str>> = Vec::new();
        for count in 0..self.parameters {
            arguments.push(match self.default.as_deref().filter(|_| count == 0) {
                Some(default) => stream.option().ok_or(default),
                None => {
                    stream.take('*');
                    let (inside, end) = stream.argument();
                    if let Some(end) =
                        end.filter(|end| end.file == place.file && end.end > place.end)
                    {
                        place = place.to(end);
                    }
                    Ok(inside)
                }
            });
        }
        let own = |letter| Token {
            letter,
            origin: place,
            is_apart: false,
        };
        let (mut result, mut letters, mut is_apart) =
            (Vec::<Token>::new(), self.body.chars().peekable(), false);
        while let Some(letter) = letters.next() {
            let first = result.len();
            let number =
                letters.next_if(|next| letter == '#' && (next.is_ascii_digit() || *next == '#'));
            match number
                .and_then(|digit| arguments.get((digit.to_digit(10)? as usize).checked_sub(1)?))
            {
                Some(Ok(given)) => result.extend(given),
                Some(Err(default)) => result.extend(default.chars().map(own)),
                None => result.push(own(letter)),
            }
            if let Some(token) = result.get_mut(first) {
                token.is_apart |= is_apart || number.is_some();
            }
            is_apart = number.is_some();
            if result.len() > most {
                return None;
            }
        }
        Some(result)
    }
}
