//! A case for each step, loop, routine and kernel. The matches have no wildcard, so a new one
//! does not compile until it has a case.

use relform_runtime::kernel::{STEP_ADD, STEP_INPUT};
use relform_tape::{
    Derivatives, Fold, Id, Integrand, Kernel, Layout, Loop, Op, Piece, Routine, Rules, SparseChain,
    Switch, Tape,
};

/// Where floats and kernels change their ways.
const EDGES: [f64; 24] = [
    0.0,
    -0.0,
    5e-324,
    1e-308,
    -1e-9,
    0.3,
    -0.35,
    0.5,
    -0.99,
    1.0,
    -1.0,
    -2.0,
    3.0,
    -55.5,
    120.0,
    699.9,
    709.7,
    709.9,
    -745.0,
    -746.0,
    1e300,
    f64::INFINITY,
    f64::NEG_INFINITY,
    f64::NAN,
];

/// Arguments, and what mpmath or a closed form gives for them, if anything.
pub struct Row {
    pub arguments: Vec<f64>,
    pub expected: Vec<f64>,
}

/// Puts some steps on a tape, given their arguments. The program's list 0 may be read too.
type Build = Box<dyn Fn(&mut Tape, &[Id]) -> Vec<Id>>;

pub struct Case {
    pub name: String,
    pub build: Build,
    pub rows: Vec<Row>,
}

fn case(name: &str, rows: Vec<Row>, build: impl Fn(&mut Tape, &[Id]) -> Vec<Id> + 'static) -> Case {
    Case {
        name: name.to_owned(),
        build: Box::new(build),
        rows,
    }
}

/// Every choice of edges for up to two arguments, and for more an evenly spread part of them.
fn edges(count: usize) -> Vec<Row> {
    let all = EDGES.len().pow(count.min(8) as u32);
    let row = |i: usize| {
        let code = if count <= 2 {
            i
        } else {
            i * 2_654_435_761 % all
        };
        let digit = |place: usize| EDGES[code / EDGES.len().pow(place as u32 % 8) % EDGES.len()];
        Row {
            arguments: (0..count).map(digit).collect(),
            expected: Vec::new(),
        }
    };
    (0..all.min(if count <= 2 { all } else { 200 }))
        .map(row)
        .collect()
}

fn known(rows: &[(&[f64], &[f64])]) -> Vec<Row> {
    let row = |(arguments, expected): &(&[f64], &[f64])| Row {
        arguments: arguments.to_vec(),
        expected: expected.to_vec(),
    };
    rows.iter().map(row).collect()
}

/// The values from mpmath for a function of the runtime, where it has so many numbers for arguments.
fn references(name: &str, count: usize) -> Vec<Row> {
    let path = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../runtime/tests/main/references.txt"
    );
    let numbers = |text: &str| -> Vec<f64> {
        let words = text.split([' ', '|']).filter(|word| !word.is_empty());
        words.map(|word| word.parse().unwrap()).collect()
    };
    let row = |line: &str| {
        let (arguments, expected) = line
            .strip_prefix(name)?
            .strip_prefix(' ')?
            .split_once('=')?;
        let (arguments, mut expected) = (numbers(arguments), numbers(expected));
        // The derivatives of a density and a hazard have zeros, near which no digit is promised.
        expected.truncate(if expected.len() == 3 { 1 } else { 4 });
        (arguments.len() == count).then_some(Row {
            arguments,
            expected,
        })
    };
    let text = std::fs::read_to_string(path).unwrap();
    text.lines().filter_map(row).collect()
}

/// The cases of each variant of an enum. `holds` must find that variant among the steps of each.
macro_rules! cover {
    ($kind:ty, |$op:ident| $part:expr, { $($variant:pat => $cases:expr,)* }) => {{
        let _ = |variant: &$kind| match variant { $($variant => ()),* };
        let mut all = Vec::new();
        $(for case in $cases {
            let holds = |$op: &Op| matches!($part, Some($variant));
            assert!(super::steps(&case).iter().any(holds), "{} lacks its step", case.name);
            all.push(case);
        })*
        all
    }};
}

pub fn all() -> Vec<Case> {
    [steps(), folds(), routines(), kernels()]
        .into_iter()
        .flatten()
        .collect()
}

/// One step on edges, whose value Rust's own arithmetic gives.
fn plain(name: &str, count: usize, op: fn(&[Id]) -> Op, value: fn(&[f64]) -> f64) -> [Case; 1] {
    let mut rows = edges(count);
    rows.iter_mut()
        .for_each(|row| row.expected = vec![value(&row.arguments)]);
    [case(name, rows, move |tape, x| vec![tape.push(op(x))])]
}

fn steps() -> Vec<Case> {
    let constants = [-0.1, 5e-324, f64::MAX, f64::NEG_INFINITY, f64::NAN];
    // Every case gets its arguments by the time, as parameters and as items of lists.
    let through_arguments = || Vec::<Case>::new();
    cover!(Op, |op| Some(op), {
        Op::Constant(_) => [case("constant", known(&[(&[0.0], &constants)]), move |tape, _| {
            constants.map(|x| tape.push(Op::Constant(x.to_bits()))).to_vec()
        })],
        Op::Parameter(_) | Op::Time => through_arguments(),
        Op::Item(..) | Op::Length(_) => [outside_a_list()],
        Op::Add(..) => plain("add", 2, |x| Op::Add(x[0], x[1]), |x| x[0] + x[1]),
        Op::Sub(..) => plain("sub", 2, |x| Op::Sub(x[0], x[1]), |x| x[0] - x[1]),
        Op::Mul(..) => plain("mul", 2, |x| Op::Mul(x[0], x[1]), |x| x[0] * x[1]),
        Op::Div(..) => plain("div", 2, |x| Op::Div(x[0], x[1]), |x| x[0] / x[1]),
        Op::Neg(_) => plain("neg", 1, |x| Op::Neg(x[0]), |x| -x[0]),
        Op::Select(_) => {
            let choice = |x: &[f64]| if x[0] < x[1] { x[2] } else { x[3] };
            let select = plain("select", 4, |x| Op::Select([x[0], x[1], x[2], x[3]]), choice);
            select.into_iter().chain([branches()])
        },
        Op::Call(..) => [long_function()],
        Op::Fold(..) | Op::Running(_) => [nested_loops()],
        Op::Array(_) | Op::Run(..) | Op::Pick(..) => [looped_array()],
    })
}

/// Places before the first item, between two, and after the last.
fn outside_a_list() -> Case {
    let nan: &[f64] = &[f64::NAN; 2];
    let rows = known(&[
        (&[0.0], nan),
        (&[1.5], nan),
        (&[-1.0], nan),
        (&[f64::NAN], nan),
    ]);
    case("item", rows, |tape, x| {
        let length = tape.push(Op::Length(0));
        let past = tape.offset(length, 1.0);
        [x[0], past]
            .map(|place| tape.push(Op::Item(0, place)))
            .to_vec()
    })
}

/// Costly sides of choices: nested, and shared by two choices with one condition.
fn branches() -> Case {
    let value = |x: &[f64]| {
        let first = if x[0] < x[1] { x[0].exp() } else { x[1].ln() };
        let inner = if first < 1.0 {
            x[0].exp().sqrt().exp()
        } else {
            x[0].ln_1p()
        };
        vec![first, if x[0] < x[1] { inner } else { x[0] }]
    };
    let mut rows = edges(2);
    rows.retain(|row| row.arguments[0] < 4.0);
    rows.iter_mut()
        .for_each(|row| row.expected = value(&row.arguments));
    case("branches", rows, |tape, x| {
        let (shared, log) = (tape.exp(x[0]), tape.ln(x[1]));
        let first = tape.select(x[0], x[1], shared, log);
        let root = tape.call(Kernel::Sqrt, &[shared]);
        let (low, high) = (tape.exp(root), tape.call(Kernel::Ln1p, &[x[0]]));
        let inner = tape.below(first, 1.0, low, high);
        vec![first, tape.select(x[0], x[1], inner, x[0])]
    })
}

/// More steps than one part of a function holds: the sum of `abs(x - i)` for `i` below 150.
fn long_function() -> Case {
    let rows = known(&[(&[0.0], &[11175.0]), (&[100.0], &[6275.0])]);
    case("long", rows, |tape, x| {
        let term = |i: i32| {
            let gap = tape.offset(x[0], -f64::from(i));
            tape.call(Kernel::Abs, &[gap])
        };
        let terms: Vec<Id> = (0..150).map(term).collect();
        vec![tape.sum(&terms)]
    })
}

fn looped(
    tape: &mut Tape,
    level: u32,
    [lower, upper]: [Id; 2],
    body: impl FnOnce(&mut Tape, Id) -> Id,
) -> Loop {
    let running = tape.push(Op::Running(level));
    Loop {
        level,
        lower,
        upper,
        body: body(tape, running),
    }
}

/// The sum of `x^i/i!` up to `i = 3`, with limits that are the same at every point.
fn nested_loops() -> Case {
    let infinity: &[f64] = &[f64::INFINITY];
    let rows = known(&[
        (&[0.0], &[1.0]),
        (&[3.0], &[13.0]),
        (&[1e200], infinity),
        (&[f64::NAN], &[f64::NAN]),
    ]);
    case("nested loops", rows, |tape, x| {
        let limits = [tape.zero(), tape.constant(3.0)];
        let each = looped(tape, 0, limits, |tape, i| {
            let one = tape.one();
            let each = looped(tape, 1, [one, i], |tape, j| tape.div(x[0], j));
            tape.fold(Fold::Product, each)
        });
        vec![tape.fold(Fold::Sum, each)]
    })
}

fn array(tape: &mut Tape, items: &[Id]) -> Id {
    tape.push(Op::Array(items.iter().copied().map(Piece::One).collect()))
}

fn run(tape: &mut Tape, routine: Routine, arguments: Vec<Id>, results: usize) -> Vec<Id> {
    let run = tape.push(Op::Run(routine, arguments));
    (0..results).map(|i| tape.push(Op::Pick(run, i))).collect()
}

/// A chain of `1 + n` units of rate 1 at time 1, and one that is too long.
fn looped_array() -> Case {
    let e = std::f64::consts::E;
    let rows = known(&[
        (&[0.0, 1.0], &[1.0 / e]),
        (&[2.0, 1.0], &[2.5 / e]),
        (&[2000.0, 1.0], &[f64::NAN]),
    ]);
    case("looped array", rows, |tape, x| {
        let one = tape.one();
        let each = looped(tape, 0, [one, x[0]], |_, _| x[1]);
        let rates = tape.push(Op::Array(vec![Piece::One(x[1]), Piece::Each(each)]));
        run(tape, Routine::Chain, vec![rates, one], 1)
    })
}

/// A falling integrand with a jump at `x[0]` and a step at each whole number, and its derivative by `x[0]`.
fn piecewise() -> Case {
    let rows = known(&[(&[2.5], &[1.625, 0.25]), (&[0.25], &[0.25, 1.0])]);
    case("piecewise integral", rows, |tape, x| {
        let (zero, infinity) = (tape.zero(), tape.constant(f64::INFINITY));
        // The derivative is taken by a variable of an outer loop, which has only one value.
        let place = tape.push(Op::Running(0));
        let u = tape.push(Op::Running(1));
        let (half, whole) = (tape.constant(0.5), tape.call(Kernel::Floor, &[u]));
        let stairs = tape.call(Kernel::Pow, &[half, whole]);
        let each = Loop {
            level: 1,
            lower: zero,
            upper: infinity,
            body: tape.select(u, place, stairs, zero),
        };
        let switches = [(false, tape.sub(u, place)), (true, u)].map(|(is_stairs, value)| Switch {
            is_stairs,
            may_jump: true,
            value,
        });
        let area = tape.integral(each, Integrand::Falling, &switches);
        let derivative = Derivatives::new(tape, &Rules::default()).by(place, area);
        let once = |body| {
            let each = Loop {
                level: 0,
                lower: x[0],
                upper: x[0],
                body,
            };
            tape.fold(Fold::Sum, each)
        };
        [area, derivative].map(once).to_vec()
    })
}

fn folds() -> Vec<Case> {
    // The body is `u*u - x[2]`, from `x[0]` to `x[1]`.
    let fold = |fold: Fold, rows: &[(&[f64], &[f64])]| {
        [case(&format!("{fold:?}"), known(rows), move |tape, x| {
            let each = looped(tape, 0, [x[0], x[1]], |tape, u| {
                let square = tape.mul(u, u);
                tape.sub(square, x[2])
            });
            vec![match fold {
                Fold::Integral(_) => tape.integral(each, Integrand::Any, &[]),
                _ => tape.fold(fold, each),
            }]
        })]
    };
    let (nan, inf) = (f64::NAN, f64::INFINITY);
    cover!(Fold, |op| if let Op::Fold(fold, _) = op { Some(fold) } else { None }, {
        Fold::Sum => fold(Fold::Sum, &[
            (&[1.0, 3.0, 1.0], &[11.0]), (&[2.0, 1.0, nan], &[0.0]), (&[0.5, 2.0, 0.0], &[2.5]),
            (&[1.0, 2.0, inf], &[-inf]), (&[1.0, inf, 0.0], &[nan]), (&[nan, 2.0, 0.0], &[nan]),
        ]),
        Fold::Product => fold(Fold::Product, &[
            (&[2.0, 4.0, 1.0], &[360.0]), (&[2.0, 1.0, nan], &[1.0]), (&[1.0, nan, 0.0], &[nan]),
        ]),
        Fold::Integral(_) => fold(Fold::Integral(Layout::PLAIN), &[
            (&[0.0, 3.0, 1.0], &[6.0]), (&[3.0, 0.0, 1.0], &[-6.0]), (&[2.0, 2.0, 1.0], &[0.0]),
            (&[0.0, nan, 1.0], &[nan]), (&[0.0, 1.0, nan], &[nan]),
        ]).into_iter().chain([piecewise()]),
        Fold::Root => fold(Fold::Root, &[
            (&[0.0, 9.0, 4.0], &[2.0]), (&[0.0, inf, 1e20], &[1e10]), (&[0.0, 1.0, 4.0], &[nan]),
            (&[0.0, 1.0, nan], &[nan]),
        ]),
    })
}

/// A routine on `arrays` of `size` numbers each, and then on `numbers` more. A state graph's row in
/// the references starts with its number of states.
fn on_arrays(name: &str, routine: Routine, [arrays, size, numbers, results]: [usize; 4]) -> Case {
    let skipped = usize::from(name.starts_with("markov"));
    let count = skipped + arrays * size + numbers;
    let mut rows = references(name, count);
    assert!(
        !rows.is_empty(),
        "{name} has no references with {count} numbers"
    );
    let ordinary = rows[rows.len() / 2].arguments.clone();
    for edge in [0.0, -1.0, 1e300, f64::INFINITY, f64::NAN] {
        for place in [skipped + size - 1, count - 1] {
            let mut arguments = ordinary.clone();
            arguments[place] = edge;
            rows.push(Row {
                arguments,
                expected: Vec::new(),
            });
        }
    }
    case(&format!("{name} of {size}"), rows, move |tape, x| {
        let (lists, rest) = x[skipped..].split_at(arrays * size);
        let lists = lists.chunks(size).map(|items| array(tape, items));
        let arguments = lists.chain(rest.iter().copied()).collect();
        run(tape, routine, arguments, results)
    })
}

/// A routine of the diagram for two parts in parallel, on arrays of two and then single numbers.
fn on_pair(routine: fn(usize) -> Routine, arrays: usize, rows: &[(&[f64], &[f64])]) -> [Case; 1] {
    let results = rows[0].1.len();
    [case(
        &format!("{:?}", routine(0)),
        known(rows),
        move |tape, x| {
            let table = tape.push_table(&[[0; 3], [0; 3], [1, 0, 1], [0, 2, 1]]);
            let (lists, rest) = x.split_at(2 * arrays);
            let lists = lists.chunks(2).map(|items| array(tape, items));
            let arguments = lists.chain(rest.iter().copied()).collect();
            run(tape, routine(table), arguments, results)
        },
    )]
}

/// Each result against the kernel for one divided difference, which is held to mpmath.
fn on_nodes(name: &'static str, routine: Routine, count: usize) -> Case {
    let spaced = |(start, gap): (f64, f64)| {
        let nodes: Vec<f64> = (0..count)
            .map(|i| start - gap * (i * 5 % 7) as f64)
            .collect();
        let result = |i: usize| match routine {
            Routine::DividedTwice => Kernel::ExpDivided.call(&[&nodes[..], &nodes[i..=i]].concat()),
            _ => Kernel::ExpDivided.call(&nodes[..=i]),
        };
        Row {
            expected: (0..count).map(result).collect(),
            arguments: nodes,
        }
    };
    let places = [
        (0.0, 0.0),
        (-1e-9, 1e-9),
        (-0.3, 0.11),
        (-40.0, 1.0),
        (0.0, 2.6),
        (-2.0, 9.0),
        (-690.0, 0.5),
    ];
    let rows = (places.into_iter().map(spaced)).chain(edges(count).into_iter().take(40));
    case(name, rows.collect(), move |tape, x| {
        run(tape, routine, x.to_vec(), count)
    })
}

/// `(x + y) - x`, where floats have given a value with some error.
fn refinement() -> Case {
    let rows = known(&[
        (&[1.0, 1e-30, 0.0, 1.0], &[1e-30]),
        (&[1.0, 1e-30, 7.0, 1.0], &[7.0]),
        (&[1e300, 3.0, f64::NAN, 0.0], &[3.0]),
        (&[f64::NAN, 3.0, 0.0, 1.0], &[f64::NAN]),
    ]);
    case("refine", rows, |tape, x| {
        let [input, add] = [STEP_INPUT, STEP_ADD].map(|step| step as u32);
        let formula = [
            [0, 0, 2],
            [input, 0, 0],
            [input, 1, 0],
            [add, 0, 0],
            [input, 0, 0],
            [add, 1, 0],
        ];
        let (table, inputs) = (tape.push_table(&formula), array(tape, &x[..2]));
        let arguments = vec![inputs, x[2], x[3], tape.zero()];
        run(tape, Routine::Refine(table), arguments, 1)
    })
}

/// The reliability at `x[0]` of two exponential units in standby, from the table that `sum` makes of theirs.
fn sum_of_tables(name: &str, sum: fn(Id, Id) -> Op) -> Case {
    let rows = known(&[(&[3.0], &[4.0 * (-3f64).exp()])]);
    case(name, rows, move |tape, x| {
        let [zero, two, infinity] = [0.0, 2.0, f64::INFINITY].map(|x| tape.constant(x));
        let each = looped(tape, 0, [zero, infinity], |tape, t| tape.neg(t));
        let (p, q) = (tape.exp(each.body), tape.one_minus_exp(each.body));
        let unit = tape.tabulate(each, [p, p, q], &[]);
        let both = tape.push(sum(unit, two));
        run(tape, Routine::TableCurves, vec![both, x[0]], 1)
    })
}

/// A unit that fails and is repaired, at a time and for ever: its three readings, and the derivative of one.
fn repaired_unit(is_row: bool) -> Case {
    let at = |[l, m, t]: [f64; 3]| {
        let (sum, gone) = (l + m, -(-(l + m) * t).exp_m1());
        let (down, late) = (
            l / sum * gone,
            if gone < 1.0 { t * (1.0 - gone) } else { 0.0 },
        );
        let by_failures = m / sum / sum * gone + l / sum * late;
        Row {
            arguments: vec![l, m, t],
            expected: vec![1.0 - down, down, l * (1.0 - down), by_failures],
        }
    };
    let times = [0.0, 1e-9, 3.0, 1e9, f64::INFINITY];
    let rates = [[1e-3, 0.1], [1e-30, 2.0], [5.0, 5.0]];
    let rows = rates
        .iter()
        .flat_map(|&[l, m]| times.map(|t| at([l, m, t])));
    let name = if is_row { "birth_death" } else { "sparse" };
    case(name, rows.collect(), move |tape, x| {
        let (zero, one) = (tape.zero(), tape.one());
        let table = tape.push_table(
            &SparseChain {
                size: 2,
                moves: vec![[1, 0, 0], [0, 1, 1]],
                start: vec![[0, 2, 0]],
                rewards: vec![[0, 2, 0], [1, 2, 1], [0, 0, 2]],
            }
            .table(),
        );
        let when = [x[2], zero, zero, one, one];
        let (routine, arrays): (_, &[&[Id]]) = match is_row {
            true => (
                Routine::BirthDeath(24),
                &[&[x[0]], &[x[1]], &[one], &[zero], &when],
            ),
            false => (
                Routine::Sparse(table),
                &[&[x[0], x[1], one], &[one, zero, zero], &when[..4]],
            ),
        };
        let array =
            |items: &&[Id]| tape.push(Op::Array(items.iter().copied().map(Piece::One).collect()));
        let arguments = arrays.iter().map(array).collect();
        let run = tape.push(Op::Run(routine, arguments));
        [0, 1, 2, 4].map(|i| tape.push(Op::Pick(run, i))).to_vec()
    })
}

fn routines() -> Vec<Case> {
    let chains = |name, routine, arrays, results| {
        [1, 3, 12].map(|size| on_arrays(name, routine, [arrays, size, 1, results]))
    };
    let graphs = |name, routine: fn(usize) -> Routine, arrays, numbers, results| {
        [2, 4].map(|n| on_arrays(name, routine(n), [arrays, n * (n + 1), numbers, results]))
    };
    let ln2 = std::f64::consts::LN_2;
    cover!(Routine, |op| if let Op::Run(routine, _) = op { Some(routine) } else { None }, {
        Routine::Chain => chains("chain", Routine::Chain, 1, 4),
        Routine::ChainDerivative => chains("chain_derivative", Routine::ChainDerivative, 2, 3),
        Routine::DividedTwice => [3, 4, 8].map(|count| on_nodes("exp_divided_twice", Routine::DividedTwice, count)),
        Routine::DividedPrefixes => [4, 16].map(|count| on_nodes("exp_divided_prefixes", Routine::DividedPrefixes, count)),
        Routine::Markov(_) => graphs("markov", Routine::Markov, 1, 1, 4),
        Routine::MarkovDerivative(_) => graphs("markov_derivative", Routine::MarkovDerivative, 2, 1, 3),
        Routine::MarkovMttf(_) => graphs("markov_mttf", Routine::MarkovMttf, 1, 0, 1),
        Routine::MarkovMttfDerivative(_) => graphs("markov_mttf_derivative", Routine::MarkovMttfDerivative, 2, 0, 1),
        Routine::Sparse(_) => [repaired_unit(false)],
        Routine::BirthDeath(_) => [repaired_unit(true)],
        Routine::Diagram(_) => on_pair(Routine::Diagram, 2, &[
            (&[0.5, 0.75, 0.5, 0.25], &[0.875, 0.125, 0.25, 0.5]),
            (&[1.0, 1.0, 1e-20, 1e-30], &[1.0, 1e-50, 1e-30, 1e-20]),
            (&[0.0, 0.0, 1.0, 1.0], &[0.0, 1.0, 1.0, 1.0]),
        ]),
        Routine::DiagramDerivative(_) => on_pair(Routine::DiagramDerivative, 3, &[
            (&[0.5, 0.75, 0.5, 0.25, 2.0, 3.0], &[-3.0, -2.0]),
            (&[1.0, 0.0, 0.0, 1.0, 0.0, 1e300], &[-1e300, 0.0]),
        ]),
        Routine::DiagramLate(_) => on_pair(Routine::DiagramLate, 5, &[
            (&[1.0, 1.0, -900.0, -900.0, 2.0, 4.0, 0.0, 0.0, 0.0, 0.0, 0.0], &[ln2 - 900.0, 3.0]),
            (&[0.5, 0.5, -ln2, -ln2, 2.0, 4.0, 0.0, 0.0, 0.0, 0.0, 0.75], &[0.0, 0.0]),
        ]),
        Routine::Refine(_) => [refinement()],
        Routine::Convolve => [sum_of_tables("convolve", |table, _| Op::Run(Routine::Convolve, vec![table; 2]))],
        Routine::ConvolveCopies => [sum_of_tables("copies", |table, two| Op::Run(Routine::ConvolveCopies, vec![table, two]))],
        Routine::TableCurves => Vec::<Case>::new(),
    })
}

fn kernels() -> Vec<Case> {
    use Kernel::*;
    let mut all = Vec::new();
    for &kernel in Kernel::ALL {
        for count in kernel
            .arity()
            .map_or(vec![1, 3, 5, 13], |count| vec![count])
        {
            let mut rows = edges(count);
            // An order is a small whole constant, and the last two arguments of a beta law add up to 1.
            for row in &mut rows {
                let x = &mut row.arguments;
                let order = |x: f64| (x.to_bits() % 5) as f64;
                match kernel {
                    LnRemainder => x[1] = 1.0 + order(x[1]),
                    Polygamma => x[0] = order(x[0]),
                    BetaI | BetaDensity => x[3] = 1.0 - x[2],
                    _ => {}
                }
            }
            rows.extend(references(kernel.name(), count));
            let name = format!("{} of {count}", kernel.name());
            all.push(case(&name, rows, move |tape, x| {
                vec![tape.push(Op::Call(kernel, x.to_vec()))]
            }));
        }
    }
    all
}
