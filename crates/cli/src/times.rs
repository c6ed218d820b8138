//! The value of `--at`: times and ranges of times, such as `100,200,1yr` or `0..1000:11`.

use relform_algebra::{Rational, value_of};
use relform_model::{Model, Value};
use relform_syntax::Diagnostic;

use crate::outcome::Error;
use crate::output;

/// The times of one command.
const MAX_TIMES: usize = 1_000_000;

const FORMS: &str =
    "write times as `100,200,1yr`, or 11 even steps as `0..1000:11`; bare numbers are hours";

/// The times in hours, in the order given. A time may be any expression of the model.
pub fn parse(lists: &[String], model: &Model) -> Result<Vec<f64>, Error> {
    let mut times = Vec::new();
    lists.iter().for_each(|list| warn_of_comma(list));
    for entry in lists.iter().flat_map(|list| entries(list)) {
        match entry.split_once("..") {
            Some((first, rest)) => times.extend(range(entry, first, rest, model)?),
            None => times.push(one(entry, model)?),
        }
        if times.len() > MAX_TIMES {
            return Err(refusal(
                entry,
                &format!("brings the times to more than {MAX_TIMES}"),
                "ask for fewer",
            ));
        }
    }
    Ok(times)
}

/// `1,5yr` is two times, but looks like one. A longer list shows what its commas are for.
fn warn_of_comma(list: &str) {
    let Some((whole, rest)) = list.split_once(',') else {
        return;
    };
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let is_fraction = (1..=2).contains(&digits(rest)) && !rest[..digits(rest)].contains('0');
    if digits(whole) == whole.len() && is_fraction && !rest.contains([',', '.']) {
        output::warn(&format!(
            "in `--at`, `{list}` is read as {whole} h and then `{rest}`; for one time, write `{whole}.{rest}`"
        ));
    }
}

/// Splits at the commas that are outside brackets.
fn entries(list: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0;
    let splits = move |c: char| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        c == ',' && depth <= 0
    };
    list.split(splits).map(str::trim)
}

fn refusal(entry: &str, cause: &str, mend: &str) -> Error {
    Diagnostic::error(format!("in `--at`, `{entry}` {cause}"))
        .help(mend)
        .into()
}

fn one(text: &str, model: &Model) -> Result<f64, Error> {
    let text = text.trim();
    if text.is_empty() {
        return Err(Diagnostic::error("in `--at`, a time is missing")
            .help(FORMS)
            .into());
    }
    if text
        .strip_prefix('0')
        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
    {
        let mend =
            "a comma separates times: write one thousand as `1000`, and decimals with a point";
        return Err(refusal(
            text,
            "looks like the end of a number with a comma in it",
            mend,
        ));
    }
    if text.contains(':') {
        return Err(refusal(
            text,
            "is no range, but has a number of points",
            FORMS,
        ));
    }
    let hours = match text.parse::<f64>() {
        Ok(hours) => hours,
        Err(_) => {
            let item = model.evaluate(text).map_err(|mut failure| {
                failure.diagnostics[0].message.insert_str(0, "in `--at`, ");
                failure.diagnostics[0].help.push(FORMS.to_owned());
                failure
            })?;
            match item.value {
                _ if !item.inputs.is_empty() => {
                    let mend = "for an uncertain time, evaluate `at(reliability(BLOCK), t = TIME)`";
                    return Err(refusal(text, "is uncertain", mend));
                }
                Value::Number(expr, dimension)
                    if (dimension.0.is_one() || dimension.0.is_zero())
                        && !expr.depends_on(model.graph().time()) =>
                {
                    value_of(expr, &[], &model.graph().large_budget()).unwrap_or(f64::NAN)
                }
                _ => return Err(refusal(text, "is no time", FORMS)),
            }
        }
    };
    match hours {
        _ if !hours.is_finite() => Err(refusal(text, "is no finite time", FORMS)),
        ..0.0 => Err(refusal(text, "is negative", "time starts at 0")),
        _ => Ok(hours + 0.0),
    }
}

/// `first..last:points`, with `:log` after it for even steps in the logarithm.
fn range(entry: &str, first: &str, rest: &str, model: &Model) -> Result<Vec<f64>, Error> {
    let (last, points, is_logarithmic) = match rest.split(':').map(str::trim).collect::<Vec<_>>()[..]
    {
        [last, points] => (last, points, false),
        [last, points, "log"] => (last, points, true),
        [_] => {
            return Err(refusal(
                entry,
                "has no number of points",
                &format!("for 11 points, write `{entry}:11`"),
            ));
        }
        _ => return Err(refusal(entry, "is no range", FORMS)),
    };
    let (first, last) = (one(first, model)?, one(last, model)?);
    let Some(points) = points
        .parse()
        .ok()
        .filter(|points| (2..=MAX_TIMES).contains(points))
    else {
        return Err(refusal(
            entry,
            &format!("needs a whole number of points from 2 to {MAX_TIMES}"),
            FORMS,
        ));
    };
    if first > last {
        return Err(refusal(
            entry,
            "runs backwards",
            "put the earlier time first; bare numbers are hours",
        ));
    }
    if is_logarithmic && first == 0.0 {
        return Err(refusal(
            entry,
            "starts at 0, which has no logarithm",
            "start it later",
        ));
    }
    // In exact steps, `0..1:11` holds 0.3 and not 0.30000000000000004.
    let [start, end] =
        [first, last].map(|end| Rational::simplest_from_f64(end).unwrap_or_default());
    let step = (end - &start) / Rational::from(points - 1);
    let point = |place: usize| match is_logarithmic {
        false => (&start + &step * Rational::from(place)).to_f64().value(),
        true if place == 0 => first,
        true if place == points - 1 => last,
        true => {
            let exponent =
                first.log10() + (last.log10() - first.log10()) * place as f64 / (points - 1) as f64;
            format!("{:.11e}", 10f64.powf(exponent))
                .parse()
                .unwrap_or(first)
        }
    };
    Ok((0..points).map(point).collect())
}
