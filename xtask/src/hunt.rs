//! A hunt for wrong numbers: seeded laws, structures and formulas, at seeded points. The tape of
//! generated code, and `eval`, must each agree with the exact road or give a warning.

use std::ops::Range;
use std::path::Path;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use relform_algebra::{Rational, value_of};
use relform_analysis::{Query, evaluate};
use relform_codegen::accuracy::{Point, survey_at};
use relform_codegen::{Request, compile};
use relform_model::{Context, Item, Model, Quantity, Value, forms};

use crate::generated::Result;

/// What the manual promises of a generated form, and of a figure of `eval` that has no warning.
const OF_CODE: f64 = 1e-12;
const OF_EVAL: f64 = 1e-10;

/// The points for one definition, and the steps of exact arithmetic for one reference.
const POINTS: usize = 8;
const STEPS: usize = 20_000;

const PRELUDE: &str =
    "formula tail(z: real) = if_less(z, 0, 1 - gamma_q(1/2, z^2/2)/2, gamma_q(1/2, z^2/2)/2)";

/// Reliabilities in a scaled time `U`, a positive `k` and a probability `p`.
const LAWS: &[&str] = &[
    "exp(-U)",
    "exp(-U^k)",
    "exp(k*(1 - exp(U)))",
    "exp(-p*U - U^2/2)",
    "exp(1 - (1 + U)^k)",
    "exp(1 - sqrt(1 + U))",
    "exp(-ln(1 + U)^k)",
    "(1 + U)*exp(-U)",
    "(1 + U)^(-k)",
    "1/(1 + U^k)",
    "1 - exp(-U^(-k))",
    "(1 - exp(-U))/U",
    "(k*exp(-U) - exp(-k*U))/(k - 1)",
    "gamma_q(k, U)",
    "gamma_q(1/k, U^k)",
    "normal_cdf(-ln(U)/k)",
    "tail((sqrt(U) - 1/sqrt(U))/k)",
    "erfc(U - k)/erfc(-k)",
    "tail(sqrt(k/U)*(U - 1)) - exp(2*k)*tail(sqrt(k/U)*(U + 1))",
];

/// Reliabilities from those of two laws, `A` and `B`.
const MIXTURES: &[&str] = &[
    "A",
    "A*B",
    "A^k",
    "p*A + (1 - p)*B",
    "A + B - A*B",
    "1 - (1 - A)^k",
    "k*A/(1 - (1 - k)*A)",
    "(exp(k*A) - 1)/(exp(k) - 1)",
];

/// Structures of two blocks.
const STRUCTURES: &[&str] = &[
    "series(A, B)",
    "parallel(A, B)",
    "parallel(repeat(3, series(A, fixed(p))))",
    "at_least(2, A, B, warm_pair(l, p))",
    "at_least(3, repeat(5, A))",
    "series(parallel(A, weibull(k, 1/l)), erlang(3, l))",
];

/// Numbers from a law `A`, the same law a little later, `L`, and another law `B`.
const FORMULAS: &[&str] = &[
    "L/A",
    "A - L",
    "1 - A",
    "-ln(A)",
    "exp(U)*A",
    "A/B",
    "A - B",
    "(1 - A)/U",
];

/// How a hunt went.
#[derive(Default)]
pub(crate) struct Bag {
    /// How many numbers had a reference.
    pub(crate) compared: usize,
    /// How many definitions or evaluations had a warning, and were left out.
    pub(crate) warned: usize,
    pub(crate) faults: Vec<String>,
}

/// Tries one definition for each seed, and prints its first fault.
pub(crate) fn hunt(seeds: Range<u64>) -> Result<Bag> {
    let mut bag = Bag::default();
    for seed in seeds {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        let (context, text) = (Context::default(), definition(&mut random));
        let model = context.load_text("hunt.rel", &format!("{PRELUDE}\n{text}"), Path::new("."))?;
        let points: Vec<[f64; 4]> = (0..POINTS).map(|_| point(&mut random)).collect();
        let mut faults = of_code(&model.item("quarry")?, &points, &mut bag)?;
        faults.extend(of_eval(&model, points[0], &mut bag)?);
        let described = faults
            .iter()
            .map(|fault| format!("seed {seed}: {fault}\n{text}"));
        bag.faults
            .extend(described.take(1).inspect(|fault| println!("{fault}\n")));
    }
    Ok(bag)
}

fn definition(random: &mut ChaCha8Rng) -> String {
    const PARAMETERS: &str = "(l: rate, k: positive, p: probability) where l > 0";
    let mut any = |list: &[&'static str]| *list.choose(random).unwrap_or(&"");
    let [a, b] = [(); 2].map(|()| format!("({})", any(LAWS)));
    let with_laws = |form: &str| form.replace('A', &a).replace('B', &b);
    let text = match any(&["law", "law", "structure", "formula"]) {
        "law" => format!("block quarry{PARAMETERS} = {}", with_laws(any(MIXTURES))),
        "structure" => {
            let structure = any(STRUCTURES)
                .replace('A', "one(l, k, p)")
                .replace('B', "other(l, k, p)");
            format!(
                "block one{PARAMETERS} = {a}\nblock other{PARAMETERS} = {b}\nblock quarry{PARAMETERS} = {structure}"
            )
        }
        _ => {
            let formula = with_laws(any(FORMULAS)).replace('L', &a.replace('U', "(U + p)"));
            format!("formula quarry{PARAMETERS} = {formula}")
        }
    };
    text.replace('U', "(l*t)")
}

/// A rate, a shape, a probability and a time, each of three digits.
fn point(random: &mut ChaCha8Rng) -> [f64; 4] {
    let mut among = |ranges: &[Range<f64>]| {
        let decades = ranges[random.random_range(0..ranges.len())].clone();
        10f64.powf(random.random_range(decades))
    };
    let (rate, shape) = (
        among(&[-6.0..-3.0, -3.0..1.0]),
        among(&[-1.0..1.3, -0.1..0.1]),
    );
    let (share, exposure) = (
        among(&[-12.0..-1.0, -1.0..0.0]),
        among(&[-12.0..-1.0, -1.0..1.0, 1.0..3.0]),
    );
    [rate, shape, share, exposure / rate].map(|x| format!("{x:.2e}").parse().unwrap_or(x))
}

/// The curves and their derivatives, as generated code works them out.
fn of_code(item: &Item<'_>, points: &[[f64; 4]], bag: &mut Bag) -> Result<Vec<String>> {
    let request = Request {
        quantities: Quantity::curves(),
        derivatives: true,
        refined: true,
        ..Request::default()
    };
    let program = compile(item, &request)?;
    if !program.losses.is_empty() {
        bag.warned += 1;
        return Ok(Vec::new());
    }
    let points: Vec<Point> = points
        .iter()
        .map(|point| Point::new(&point[..3], point[3]))
        .collect();
    let forms = survey_at(item, &program, &points, STEPS);
    bag.compared += forms.iter().map(|form| form.points).sum::<usize>();
    let losses = forms.into_iter().filter_map(|form| form.loss);
    Ok(losses
        .filter(|loss| loss.error > OF_CODE)
        .map(|loss| loss.to_string())
        .collect())
}

fn of_eval(model: &Model<'_>, [l, k, p, t]: [f64; 4], bag: &mut Bag) -> Result<Vec<String>> {
    let call = format!("quarry({l:e}/h, {k:e}, {p:e})");
    let item = model.evaluate(&call)?;
    let query = Query {
        times: vec![t],
        quantities: Quantity::curves(),
        shares: false,
    };
    let (graph, found) = (item.graph(), evaluate(&item, &query)?);
    if !found.warnings.is_empty() {
        bag.warned += 1;
        return Ok(Vec::new());
    }
    let time = [(
        graph.time(),
        Rational::simplest_from_f64(t).ok_or("the time is not finite")?,
    )];
    let mut faults = Vec::new();
    for curve in found.curves {
        let budget = graph.budget(STEPS);
        let exact = match (&item.value, curve.quantity) {
            (Value::Block(block), Some(quantity)) => forms::quantity(block, quantity, &budget),
            (Value::Number(expr, _), _) => Ok(*expr),
            (Value::Block(_), None) => continue,
        };
        if let Ok(truth) = exact.and_then(|exact| Ok(value_of(exact, &time, &budget)?)) {
            let value = curve.figures[0].value;
            bag.compared += 1;
            let is_close =
                value == truth || (value - truth).abs() <= OF_EVAL * truth.abs() + 1e-290;
            let name = curve.quantity.map_or("value", Quantity::name);
            faults.extend(
                (!is_close)
                    .then(|| format!("the {name} of {call} at {t:e} is {truth:e}, not {value:e}")),
            );
        }
    }
    Ok(faults)
}

#[test]
fn a_short_hunt_finds_no_wrong_number() {
    let bag = crate::with_deep_stack(|| hunt(6..17)).unwrap_or_else(|cause| panic!("{cause}"));
    assert!(bag.faults.is_empty(), "{}", bag.faults.join("\n"));
    assert!(bag.compared > 400);
}
