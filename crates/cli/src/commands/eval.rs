//! `relform eval`.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use rayon::prelude::*;
use relform_analysis::{Evaluation, Query, evaluate, parts};
use relform_model::{
    Block, Context, Irreducible, Item, Model, Quantity, QuantityKind, Value, forms, reduce,
};
use relform_report::evaluation::{self as report, Layout};
use relform_report::json;
use relform_syntax::Diagnostic;

use crate::input;
use crate::outcome::{Error, Outcome, Status};
use crate::output::{self, TableFormat};
use crate::{plot, times};

const EXAMPLES: &str = "\
Examples:
  relform eval \"warm_pair(1e-4/h +- 10%, 0.1)\" --at 1yr
  relform eval plant -f plant.rel --at 0..10yr:11 --quantities reliability,mttf --format csv
  relform eval plant -f plant.rel --at 1yr --parts
  relform eval plant -f plant.rel --at 1yr --cut-sets --importance --simulate
  relform eval tree.xml -f events.xml --at 1yr --cut-sets
  relform eval \"mttf(cold_pair(50 FIT))/1yr\"";

/// The inputs that a table of shares lists unless `--shares` asks for all.
const LEADING_INPUTS: usize = 10;

/// Evaluate a block or a number, with its deviation and bounds
#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A block or a number: a name, any expression, or a fault tree with one top gate
    #[arg(value_name = "EXPR", allow_hyphen_values = true)]
    expression: String,

    /// A `.rel` file or a fault tree whose definitions the expression may use; may be repeated
    #[arg(short, long = "file", value_name = "FILE")]
    files: Vec<PathBuf>,

    /// The times: `100,200,1yr`, `0..1000:11` for 11 even steps, or `1..1e6:7:log`. Bare numbers are hours
    #[arg(long, value_name = "TIMES", allow_hyphen_values = true)]
    at: Vec<String>,

    /// Compute only these quantities of a block, separated by commas
    #[arg(long, value_name = "NAMES", value_delimiter = ',', value_parser = quantity_parser())]
    quantities: Vec<Quantity>,

    /// Show each member of the top structure, and the total. As text, it shows reliability and hazard unless `--quantities` names others
    #[arg(long)]
    parts: bool,

    /// Show every uncertain input's share of each deviation
    #[arg(long)]
    shares: bool,

    /// The significant digits of values and bounds in text
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u8).range(1..=17))]
    digits: u8,

    /// Also draw the curves up to the time of `--at`, or over its times, or else over the block's life
    #[arg(long, value_name = "FILE.svg", value_parser = plot::path)]
    plot: Option<PathBuf>,

    /// How to print the result
    #[arg(long, value_enum, default_value_t)]
    format: TableFormat,

    #[command(flatten)]
    inside: super::eval_structure::Flags,
}

pub(super) fn quantity_parser() -> impl TypedValueParser<Value = Quantity> {
    let named = |name: String| Quantity::named(&name).ok_or("no such quantity");
    PossibleValuesParser::new(Quantity::every().map(Quantity::name)).try_map(named)
}

pub fn run<'g>(mut arguments: Arguments, context: &'g Context<'g>) -> Outcome {
    let input =
        input::for_expression(context, "eval", &mut arguments.expression, &arguments.files)?;
    let model = input.model;
    let (item, is_number) = match model.evaluate(&arguments.expression) {
        Ok(item) => (item, false),
        Err(failure) => (as_block(&model, &mut arguments).ok_or(failure)?, true),
    };
    let mut times = times::parse(&arguments.at, &model)?;
    if let Value::Block(block) = &item.value
        && (is_number || input.tops.iter().any(|top| top.block == item.name))
    {
        for_top_event(block, &mut arguments.quantities, &mut times);
    }
    let query = query(&arguments, &item, times)?;
    let members = if arguments.parts {
        members(&item)?
    } else {
        Vec::new()
    };

    let sections = arguments.inside.sections(&item, &query, arguments.format)?;
    let mut whole = evaluated(&item, &query)?;
    if is_number {
        (whole.name, whole.curves[0].quantity) = (arguments.expression.clone(), None);
        if arguments.at.is_empty() {
            (whole.times, whole.curves[0].is_timed) = (Vec::new(), false);
        }
    }
    let each: Vec<_> = members
        .par_iter()
        .map(|member| evaluated(member, &query))
        .collect();
    let parts = each.into_iter().collect::<Result<Vec<_>, _>>()?;
    if whole
        .curves
        .iter()
        .flat_map(|curve| &curve.figures)
        .all(|figure| figure.value.is_nan())
    {
        let mend = "look for a division by 0, the logarithm or root of a negative number, or a `root` with no change of sign";
        return Err(Diagnostic::error(format!("`{}` has no value", item.name))
            .help(mend)
            .into());
    }
    whole
        .warnings
        .iter()
        .for_each(|warning| output::warn(warning));
    for part in &parts {
        part.warnings
            .iter()
            .for_each(|warning| output::warn(&format!("in `{}`, {warning}", part.name)));
    }

    if let Some(path) = &arguments.plot {
        plot::curves(
            path,
            &item,
            &input.files_read,
            &arguments.quantities,
            &query.times,
        )?;
    }

    let inputs = if arguments.shares {
        usize::MAX
    } else {
        LEADING_INPUTS
    };
    let layout = Layout {
        style: output::style(),
        digits: arguments.digits.into(),
        inputs,
    };
    output::print(&match arguments.format {
        TableFormat::Text => sections
            .iter()
            .fold(report::text(&whole, &parts, layout), |text, section| {
                text + &section.text(&whole, layout.style, layout.digits)
            }),
        TableFormat::Csv => match sections.first() {
            Some(section) => section.csv(&whole),
            None => report::csv(&whole, &parts),
        },
        TableFormat::Json => {
            let mut value = report::json(&whole, &parts);
            for section in &sections {
                value[section.key()] = section.json(&whole);
            }
            json::render(&value)
        }
    })?;
    let is_text = arguments.format == TableFormat::Text;
    if is_text
        && query.times.is_empty()
        && arguments.plot.is_none()
        && arguments.quantities.is_empty()
        && !query.quantities.is_empty()
    {
        let curves = match &item.value {
            Value::Block(block) if !block.is_coherent() => "the unavailability",
            _ => "reliability and hazard",
        };
        output::note(&format!("\nFor {curves}, give times: --at 1000,1yr"));
    }
    Ok(Status::Fine)
}

/// The block of an expression such as `unavailability(B)`, whose quantity joins the arguments. Its value needs no
/// exact form, which a large structure does not have.
fn as_block<'g>(model: &Model<'g>, arguments: &mut Arguments) -> Option<Item<'g>> {
    let (name, inner) = arguments
        .expression
        .trim()
        .strip_suffix(')')?
        .split_once('(')?;
    let quantity = Quantity::named(name).filter(|one| one.is_curve() && one.is_probability())?;
    let item = model.evaluate(inner).ok()?;
    let Value::Block(block) = &item.value else {
        return None;
    };
    let has_it = quantity.counts_repair() || reduce(block).is_ok();
    (has_it && arguments.quantities.is_empty() && model.definition(name).is_err()).then_some(())?;
    arguments.quantities.push(quantity);
    Some(item)
}

/// What is asked of a fault tree is its top event's probability, which needs no time if its events have none.
fn for_top_event(block: &Block, quantities: &mut Vec<Quantity>, times: &mut Vec<f64>) {
    if quantities.is_empty() {
        quantities.push(Quantity::Unavailability);
    }
    if times.is_empty() && !block.depends_on_time() {
        times.push(0.0);
    }
    let schedules = forms::schedules(block).into_iter();
    let mut tests = schedules.filter_map(|one| one.first.as_f64().zip(one.interval.as_f64()));
    let is_tested = |&t: &f64, (first, interval): (f64, f64)| {
        t > 0.0 && t >= first && (t - first) % interval == 0.0
    };
    if let Some(t) = tests.find_map(|tests| times.iter().find(|t| is_tested(t, tests))) {
        output::warn(&format!(
            "a periodic test falls at {t} h, and counts as made; for the peak before it, which SCRAM gives, ask for a moment earlier"
        ));
    }
}

/// What the arguments ask of this item.
fn query(arguments: &Arguments, item: &Item, times: Vec<f64>) -> Result<Query, Error> {
    let is_text = arguments.format == TableFormat::Text;
    let mut quantities = Vec::new();
    for &quantity in &arguments.quantities {
        if !quantities.contains(&quantity) {
            quantities.push(quantity);
        }
    }
    let timed = match item.value {
        Value::Number(..) if !quantities.is_empty() => {
            let cause = format!(
                "`--quantities` is for a block, and `{}` is a number",
                item.name
            );
            return Err(Diagnostic::error(cause)
                .help("leave `--quantities` out")
                .into());
        }
        Value::Number(expr, _) => expr
            .depends_on(item.graph().time())
            .then(|| format!("`{}`", item.name)),
        Value::Block(ref block) => {
            if quantities.is_empty() {
                quantities = usual(block, !times.is_empty(), arguments.parts, is_text);
            }
            let timed = quantities.iter().find(|quantity| quantity.is_curve());
            timed.map(|quantity| format!("the {}", quantity.name()))
        }
    };
    if let Some(timed) = timed.filter(|_| times.is_empty()) {
        let cause = format!("{timed} depends on the time `t`");
        return Err(Diagnostic::error(cause)
            .help("give the times, as in `--at 1000,1yr`")
            .into());
    }
    // At one time, a table of shares is short enough to come unasked.
    let is_brief = is_text && times.len() <= 1 && !arguments.parts && item.inputs.len() > 1;
    Ok(Query {
        times,
        quantities,
        shares: arguments.shares || is_brief,
    })
}

/// The quantities that are shown unasked.
fn usual(block: &Block, has_times: bool, by_part: bool, is_text: bool) -> Vec<Quantity> {
    let mut quantities = Quantity::of(block);
    if let (Err(reason), true) = (reduce(block), block.has_repair() && is_text) {
        output::note(&format!(
            "Its reliability and MTTF are left out: {reason}.\n\n"
        ));
    }
    let brief = match block.has_repair() {
        true => [Quantity::Unavailability, Quantity::LongRunUnavailability],
        false => [Quantity::Reliability, Quantity::Hazard],
    };
    quantities.retain(|one| match () {
        // A part without repair has no such time.
        () if by_part && matches!(one.kind(), QuantityKind::MeanTime(_)) => false,
        () if by_part && is_text && has_times => brief.contains(one),
        () => has_times || !one.is_curve(),
    });
    quantities
}

fn members<'g>(item: &Item<'g>) -> Result<Vec<Item<'g>>, Error> {
    let members = parts(item);
    if members.is_empty() {
        let mend = "`--parts` is for a series, parallel, voting or standby structure, or a network";
        return Err(Diagnostic::error(format!("`{}` has no parts", item.name))
            .help(mend)
            .into());
    }
    Ok(members)
}

fn evaluated(item: &Item, query: &Query) -> Result<Evaluation, Error> {
    evaluate(item, query).map_err(|cause| {
        // The reduction knows the name of a shared spare, which the algebra's reasons cannot carry.
        let cause = match &item.value {
            Value::Block(block) => match reduce(block) {
                Err(named @ Irreducible::SharedSpare(_)) => named.to_string(),
                _ => cause.to_string(),
            },
            Value::Number(..) => cause.to_string(),
        };
        Error::new(format!("`{}` cannot be evaluated: {cause}", item.name))
    })
}
