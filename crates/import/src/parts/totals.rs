//! Rows that sum up other rows, and so are no parts.

use super::words::{among, any_among, words};
use super::{Part, Rate};

const TOTAL: &str = "total totals subtotal subtotals sum overall σ summe gesamt gesamtsumme zwischensumme somme totaal totale итого итог всего сумма разом усього всього";
const BESIDE_TOTAL: &str = "grand sub sous général general system of all the parts part failure rate rates lambda λ fit fits fpmh per h hour hours e quantity qty count общий";
/// Words that head a summary only where they stand alone, or with those of [`BESIDE_TOTAL`].
const SUMMARY: &str = "system all average mean median система среднее";
const DERIVED: &str = "mtbf mttf reliability";

/// What the label of a row says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    Other,
    /// It may be either `Board total` or `Total pressure sensor`.
    MaybeTotal,
    /// A figure that follows from the total, such as `MTBF`.
    Derived,
    Total,
}

pub fn label(text: &str) -> Label {
    let words = words(text);
    let only = |list| {
        words
            .iter()
            .all(|word| among(word, list) || among(word, TOTAL) || among(word, BESIDE_TOTAL))
    };
    match () {
        _ if text.trim() == "∑" => Label::Total,
        _ if ![TOTAL, SUMMARY, DERIVED]
            .iter()
            .any(|list| any_among(&words, list)) =>
        {
            Label::Other
        }
        _ if any_among(&words, DERIVED) && only("mtbf mttf reliability years yr hrs at") => {
            Label::Derived
        }
        _ if !any_among(&words, TOTAL) => match only(SUMMARY) {
            true => Label::MaybeTotal,
            false => Label::Other,
        },
        _ if only("") => Label::Total,
        _ => Label::MaybeTotal,
    }
}

/// The sums over some parts that a row might state.
#[derive(Clone, Copy, Debug, Default)]
struct Sum {
    rows: usize,
    quantity: f64,
    /// Of the column as it stands, and with each rate times its quantity.
    rates: [f64; 2],
}

/// The sums of all parts so far, and of those since the last total.
#[derive(Debug, Default)]
pub struct Sums([Sum; 2]);

impl Sums {
    pub fn add(&mut self, part: &Part) {
        for sum in &mut self.0 {
            sum.rows += 1;
            sum.quantity += part.quantity;
            sum.rates[0] += part.rate.value();
            sum.rates[1] += part.total().value();
        }
    }

    pub fn close_section(&mut self) {
        self.0[1] = Sum::default();
    }

    /// Whether `quantity` is the sum of those of several rows.
    pub fn counted_by(&self, quantity: Option<f64>) -> bool {
        self.0
            .iter()
            .any(|sum| sum.rows > 1 && quantity == Some(sum.quantity))
    }

    /// Whether `rate`, and `quantity` if there is one, are the sums of at least `rows` rows. A total
    /// is often rounded, so it may be off by the fraction `slack`.
    pub fn stated_by(&self, rate: Rate, quantity: Option<f64>, rows: usize, slack: f64) -> bool {
        self.0.iter().any(|sum| {
            sum.rows >= rows
                && quantity.is_none_or(|quantity| quantity == sum.quantity)
                && sum
                    .rates
                    .iter()
                    .any(|total| (rate.value() - total).abs() <= slack * total)
        })
    }
}
