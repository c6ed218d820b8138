//! What each command and sign that takes no argument stands for.

use relform_notation::greek_letter;

use super::pieces::Kind;

/// A sign between two members of a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sign {
    /// `=` or `\equiv`
    Equal,
    /// `:=` or `\triangleq`
    Defines,
    /// `\approx`, `\simeq` or `\cong`
    About,
    /// `\sim`, which also says how something is distributed, or of what order it is.
    Like,
    /// `<`
    Less,
    /// `\le`
    AtMost,
    /// `>`
    Greater,
    /// `\ge`
    AtLeast,
    /// `\ne`
    Unequal,
    /// `\ll`
    MuchLess,
    /// `\gg`
    MuchGreater,
    /// `\to`
    Tends,
    /// `\in`, `\propto` and the like, which compare no two numbers.
    Other,
}

/// The kind of a token, which is a command without its backslash, or one character.
pub(super) fn kind(token: &str) -> Kind {
    Kind::Relation(match token {
        "=" | "equiv" | "≡" | "＝" => Sign::Equal,
        "coloneqq" | "coloneq" | "triangleq" | "≔" | "≜" => Sign::Defines,
        "approx" | "simeq" | "cong" | "approxeq" | "thickapprox" | "doteq" | "≈" | "≃" | "≅" => {
            Sign::About
        }
        "sim" | "∼" => Sign::Like,
        "<" | "lt" => Sign::Less,
        ">" | "gt" => Sign::Greater,
        "le" | "leq" | "leqslant" | "leqq" | "≤" | "⩽" => Sign::AtMost,
        "ge" | "geq" | "geqslant" | "geqq" | "≥" | "⩾" => Sign::AtLeast,
        "ne" | "neq" | "≠" => Sign::Unequal,
        "ll" | "≪" => Sign::MuchLess,
        "gg" | "≫" => Sign::MuchGreater,
        "to" | "rightarrow" | "longrightarrow" | "downarrow" | "uparrow" | "→" => Sign::Tends,
        "in" | "notin" | "propto" | "subset" | "subseteq" | "lesssim" | "gtrsim" | "∈" | "∝" => {
            Sign::Other
        }
        _ => return operand_or_mark(token),
    })
}

fn operand_or_mark(token: &str) -> Kind {
    Kind::Mark(match token {
        "-" | "−" | "–" | "‐" | "‑" => '-',
        "cdot" | "times" | "cdotp" | "centerdot" | "bullet" | "·" | "×" | "⋅" | "∙" => '·',
        "*" | "ast" | "star" | "∗" => '*',
        "/" | "div" | "slash" | "÷" | "∕" => '/',
        "pm" | "mp" | "±" | "∓" => '±',
        "|" | "vert" | "lvert" | "rvert" => '|',
        "'" | "prime" | "′" | "’" => '\'',
        "infty" | "∞" => '∞',
        "partial" | "∂" => '∂',
        "sum" | "∑" => '∑',
        "prod" | "∏" => '∏',
        "int" | "intop" | "∫" => '∫',
        "dots" | "ldots" | "cdots" | "dotsb" | "dotsc" | "dotsm" | "vdots" | "…" | "⋯" => '…',
        "Rightarrow" | "Longrightarrow" | "implies" | "Leftrightarrow" | "iff" | "therefore"
        | "Longleftrightarrow" | "⇒" | "⇔" => '⇒',
        "forall" | "∀" => '∀',
        "ell" => return Kind::Letter('l'),
        "∆" => return Kind::Letter('Δ'),
        _ => {
            let plain = (token.strip_prefix("var").or(token.strip_prefix("up"))).unwrap_or(token);
            let letter = [token, plain]
                .into_iter()
                .filter(|name| name.len() > 1 && name.is_ascii() && *name != "eps")
                .find_map(greek_letter);
            let mut characters = token.chars();
            match (letter, characters.next(), characters.next()) {
                (Some(letter), ..) => return Kind::Letter(letter),
                (_, Some(only), None) if !only.is_ascii_alphabetic() => only,
                _ => return Kind::Command(token.to_owned()),
            }
        }
    })
}
