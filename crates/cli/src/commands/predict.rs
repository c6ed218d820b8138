//! `relform predict`.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use relform_analysis::{Query, evaluate};
use relform_import::parts::{DecimalMark, DormantRates, MAX_PARTS_BYTES, Options, PartsList, Unit};
use relform_model::{Context, Quantity};
use relform_report::evaluation::Layout;
use relform_report::{json, prediction};
use relform_syntax::Diagnostic;

use super::eval::quantity_parser;
use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, TableFormat};
use crate::times;

const EXAMPLES: &str = "\
Examples:
  relform predict parts.csv --at 1yr
  relform predict bom.xlsx --sheet Controller --unit FIT --format json
  relform predict stored.csv --dormant --at 0..10yr:11";

/// Predict rate, MTTF and reliability from a parts list, with each part's share
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A CSV file or a workbook with each part's name, quantity and failure rate; `-` is standard input
    #[arg(value_name = "PARTS")]
    file: PathBuf,

    /// The times, as for `eval`
    #[arg(long, value_name = "TIMES", allow_hyphen_values = true)]
    at: Vec<String>,

    /// Compute only these quantities, separated by commas
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = quantity_parser())]
    quantities: Vec<Quantity>,

    /// The unit of rates for which the file states none: `FIT`, `/h`, `/1e6h` or `/yr`
    #[arg(long)]
    unit: Option<Unit>,

    /// Give each part that has no rate the library's dormant rate for its name
    #[arg(long)]
    dormant: bool,

    /// The decimal mark, where a number such as 1,250 leaves it open
    #[arg(long, value_name = "MARK")]
    decimal: Option<Mark>,

    /// The encoding of a text file, such as cp1251, if the guess is wrong
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,

    /// The sheet of a workbook
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,

    /// The title of the column of names
    #[arg(long, value_name = "TITLE")]
    name_column: Option<String>,

    /// The title of the column of quantities, or `none` if each row counts once
    #[arg(long, value_name = "TITLE")]
    quantity_column: Option<String>,

    /// The title of the column of rates
    #[arg(long, value_name = "TITLE")]
    rate_column: Option<String>,

    /// How to print the result. CSV is the table of parts
    #[arg(long, value_enum, default_value_t)]
    format: TableFormat,
}

#[derive(Clone, Copy, ValueEnum)]
enum Mark {
    /// 0.5
    Point,
    /// 0,5
    Comma,
}

pub fn run<'g>(arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let model = context.library()?;
    let query = query(&arguments, times::parse(&arguments.at, &model)?)?;
    let name = match arguments.file == Path::new("-") {
        true => "standard input".to_owned(),
        false => arguments.file.display().to_string(),
    };
    let bytes = read(&arguments.file)
        .map_err(|cause| Error::new(format!("cannot read {name}: {cause}")))?;
    let options = Options {
        unit: arguments.unit,
        decimal: arguments.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        }),
        encoding: arguments.encoding,
        sheet: arguments.sheet,
        name_column: arguments.name_column,
        quantity_column: arguments.quantity_column,
        rate_column: arguments.rate_column,
        dormant: arguments.dormant,
        dormant_rates: DormantRates::of(&model),
    };
    let list = PartsList::read(&name, &bytes, &options)?;
    let system = evaluate(&model.evaluate(&list.block())?, &query).map_err(Error::new)?;
    for warning in list.warnings.iter().chain(&system.warnings) {
        output::warn(warning);
    }
    let layout = Layout {
        style: output::style(),
        digits: 10,
        inputs: 0,
    };
    output::print(&match arguments.format {
        TableFormat::Text => prediction::text(&list, &system, layout),
        TableFormat::Csv => prediction::csv(&list),
        TableFormat::Json => json::render(&prediction::json(&list, &system)),
    })?;
    Ok(Status::Fine)
}

fn query(arguments: &Arguments, times: Vec<f64>) -> Result<Query, Error> {
    if arguments.format == TableFormat::Csv && !times.is_empty() {
        let error = Diagnostic::error("the CSV is the table of parts, and has no times");
        return Err(error
            .help("leave out `--at`, or give `--format json`")
            .into());
    }
    let mut quantities = arguments.quantities.clone();
    quantities.sort();
    quantities.dedup();
    match quantities.first() {
        None if times.is_empty() => quantities.push(Quantity::Mttf),
        None => quantities = Quantity::LIFETIME.to_vec(),
        Some(&timed) if timed.is_curve() && times.is_empty() => {
            let error = Diagnostic::error(format!("the {} depends on the time `t`", timed.name()));
            return Err(error.help("give the times, as in `--at 1000,1yr`").into());
        }
        Some(_) => {}
    }
    Ok(Query {
        times,
        quantities,
        shares: false,
    })
}

/// Reads one byte past the limit at most, so that an endless device is refused too.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path == Path::new("-") {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(path)?),
    };
    let mut bytes = Vec::new();
    source
        .take(MAX_PARTS_BYTES as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}
