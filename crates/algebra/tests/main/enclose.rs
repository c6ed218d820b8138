//! Enclosures against mpmath at 120 digits, against dashu's floats, and against closed forms.

use dashu_float::FBig;
use dashu_float::round::mode::HalfEven;
use rand::{RngExt, SeedableRng};
use relform_algebra::{
    Binder, Expr, Function, Integer, Interval, Range, Rational, TooHard, enclose, value_of,
};

use crate::graph;

fn r(above: i64, below: i64) -> Expr<'static> {
    graph().ratio(above, below)
}

fn n(value: i64) -> Expr<'static> {
    graph().integer(value)
}

fn call(function: Function, arguments: &[Expr<'static>]) -> Expr<'static> {
    graph().apply(function, arguments.to_vec())
}

fn bounds(expr: Expr<'static>, bits: usize) -> Result<Interval, TooHard> {
    enclose(expr, &[], bits, &graph().large_budget())
}

fn over(
    binder: Binder,
    lower: Expr<'static>,
    upper: Expr<'static>,
    body: impl Fn(Expr<'static>) -> Expr<'static>,
) -> Expr<'static> {
    let x = graph().fresh("x", Range::REAL);
    Expr::bind(binder, x, lower, upper, body(x))
}

/// The numbers that round to these 60 digits.
fn reference(text: &str) -> Interval {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let places = digits.split_once('.').unwrap().1.len() as i64;
    let whole: Integer = digits.replace('.', "").parse().unwrap();
    let ten = Interval::from_rational(&10.into(), 400);
    Interval::from_rationals(&(&whole - 1u8).into(), &(whole + 1u8).into(), 400)
        * ten.powi(exponent.parse::<i64>().unwrap() - places)
}

#[test]
fn functions_agree_with_mpmath_and_keep_their_bits() {
    use Function::{BetaI, Binomial, GammaP, GammaQ, MatrixExp, Pi, Polygamma};
    let markov = [0, 50, -2, 2, 0, 1000, -1001, 1, 0, 0, 0].map(n);
    #[rustfmt::skip]
    let cases = [
        (call(Pi, &[]), "3.14159265358979323846264338327950288419716939937510582097494"),
        (r(1, 3).gamma(), "2.67893853470774763365569294097467764412868937795730110095043"),
        (r(-5, 2).gamma(), "-9.45308720482941881225689324448610764158693043265273135047364e-1"),
        (r(2001, 2).gamma(), "1.27230119569505546418224418037744456950663470986552782839399e2566"),
        (call(Polygamma, &[n(0), r(1, 10)]), "-1.04237549404110767951682162190100254042916425624441889203264e1"),
        (call(Polygamma, &[n(3), r(7, 2)]), "7.03058488172520512551475035199260645424004875002365062826742e-2"),
        (call(Polygamma, &[n(1), r(-3, 2)]), "9.37924664498912375386168994438252001210129414806483975765112"),
        (call(Binomial, &[r(7, 2), r(1, 3)]), "1.75406187306150146525155739988292399083340174401267389918701"),
        (call(GammaP, &[r(5, 2), r(1, 1000)]), "9.50853459860794931887257406267769937813692448521486529438763e-9"),
        (call(GammaQ, &[r(5, 2), n(30)]), "1.21545697771830389483485299983775770353223862630395295556706e-11"),
        (call(GammaQ, &[r(5, 2), n(5000)]), "8.9647786809828657505319651014728521482455918094675945439965e-2167"),
        (call(GammaQ, &[n(1000), n(1010)]), "3.72321055263005272466145083581977003555461487756147224198709e-1"),
        (call(BetaI, &[r(5, 2), r(7, 3), r(9, 10)]), "9.78882848503517080593811825522726156952684454031051720551938e-1"),
        (call(BetaI, &[n(100_000), n(3), r(9999, 10_000)]), "2.76803396011361103934356482697987800838890609921386700185551e-3"),
        (call(BetaI, &[n(300), n(200), r(1, 10)]), "1.71060145585256039397862764395642452196177907666877039667197e-165"),
        (call(BetaI, &[n(100_000), r(5, 2), r(97, 100)]), "1.84370342931115688700635941037441440644974797562130004942417e-1318"),
        (call(MatrixExp, &markov), "9.48902821669359264190502152055957405639623905908705480034797e-2"),
        (r(-1_000_000, 3).exp(), "1.48832890410421803348991734061933302918245041784464354984477e-144765"),
        (r(2, 3).pow(r(7, 5)), "5.66855333611462592385132377863555232575511148307547677195115e-1"),
    ];
    for (expr, text) in cases {
        for bits in [64, 128, 180, 1000] {
            let value = bounds(expr, bits).unwrap();
            assert!(value.overlaps(&reference(text)), "{expr} at {bits} bits");
            assert!(
                value.accuracy() > bits as i64 - 22,
                "{expr}: {} of {bits}",
                value.accuracy()
            );
            assert!(value.is_defined() && !value.is_estimate(), "{expr}");
        }
    }
}

#[test]
fn exp_ln_and_floats_agree_with_dashu() {
    let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
    let exact = |value: FBig<HalfEven>| {
        let (mantissa, exponent) = value.into_repr().into_parts();
        Interval::from_rational(&mantissa.into(), 1000)
            * Interval::from_rational(&2.into(), 1000).powi(exponent as i64)
    };
    for _ in 0..600 {
        let x = random.random_range(-1.0..1.0) * 2f64.powi(random.random_range(-70..30));
        let bits = random.random_range(64..300);
        let wide = |x: f64| {
            FBig::<HalfEven>::try_from(x)
                .unwrap()
                .with_precision(400)
                .value()
        };
        let thin = |x: f64| Interval::from_rational(&Rational::try_from(x).unwrap(), bits);
        assert!(thin(x).exp().overlaps(&exact(wide(x).exp())), "exp({x})");
        for x in [x.abs(), 1.0 + x.abs()] {
            assert!(
                thin(x).ln().unwrap().overlaps(&exact(wide(x).ln())),
                "ln({x})"
            );
        }
        let y = f64::from_bits(random.random::<u64>() >> 2);
        assert_eq!((thin(x) * thin(y)).midpoint(), x * y + 0.0);
        assert_eq!((thin(x) + thin(y)).to_f64().unwrap_or(x + y), x + y);
    }
}

#[test]
fn wide_intervals_hold_every_point() {
    let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(2);
    let [x, y] = ["x", "y"].map(|name| graph().symbol(name, Range::REAL));
    let exprs = [
        x * y - x / y,
        x.powi(3) - y.powi(-2),
        x.pow(y),
        x.sqrt() + y.ln(),
        x.gamma() * y.abs(),
        call(Function::Polygamma, &[n(1), x]) + call(Function::Floor, &[y]),
        call(Function::GammaQ, &[x, y]),
        call(Function::BetaI, &[x, y, x / 4]),
        call(Function::Binomial, &[x, y]),
        x.if_less(y, x.ln(), call(Function::Max, &[x, y * y])),
    ];
    for _ in 0..40 {
        let [a, b] = [0; 2].map(|_| {
            let start = f64::from(random.random_range(-8..16)) / 4.0;
            let steps = random.random_range(0..8);
            let inside = start + f64::from(random.random_range(0..=2 * steps)) / 8.0;
            [
                Interval::from_f64s(start, start + f64::from(steps) / 4.0),
                Interval::from_f64(inside),
            ]
        });
        for expr in exprs {
            let at = |i: usize| {
                enclose(
                    expr,
                    &[(x, a[i].clone()), (y, b[i].clone())],
                    64,
                    &graph().large_budget(),
                )
            };
            match (at(0), at(1)) {
                (whole, Ok(point)) if point.is_defined() => {
                    assert!(whole.unwrap().overlaps(&point), "{expr} {a:?} {b:?}")
                }
                (Ok(whole), _) => assert!(!whole.is_defined(), "{expr} {a:?} {b:?}"),
                _ => {}
            }
        }
    }
}

#[test]
fn integrals_and_endless_sums_are_estimates_that_hold() {
    let area = |lower, upper, body: &dyn Fn(Expr<'static>) -> Expr<'static>| {
        over(Binder::Integral, lower, upper, body)
    };
    let (pi, end) = (call(Function::Pi, &[]), graph().infinity());
    let cases = [
        (
            area(n(0), end, &|x| (-x / 1_000_000_000).exp()),
            n(1_000_000_000),
        ),
        (
            area(n(0), end, &|x| (-x).exp() + (-x / 1_000_000).exp()),
            n(1_000_001),
        ),
        (
            area(n(0), end, &|x| (-(x / 5000).powi(12)).exp()),
            5000 * r(13, 12).gamma(),
        ),
        (area(n(0), end, &|x| (-x.pow(r(1, 5))).exp()), n(120)),
        (area(n(0), end, &|x| 1 / (1 + x * x)), pi / 2),
        (
            area(n(0), end, &|x| (-x / n(10).powi(200)).exp()),
            n(10).powi(200),
        ),
        (
            area(n(0), n(1), &|x| (-x * n(10).powi(80)).exp()),
            n(10).powi(-80),
        ),
        (
            area(n(0), end, &|x| {
                (-x).exp() + (-x / n(10).powi(60)).exp() / n(10).powi(55)
            }),
            n(100_001),
        ),
        (area(-end, end, &|x| (-(x - 1000).powi(2)).exp()), pi.sqrt()),
        (area(n(0), n(1), &|x| 1 / (x * (1 - x)).sqrt()), pi),
        (area(n(1), n(0), &|x| x.ln()), n(1)),
        (area(n(0), r(1, 10), &|x| (x - r(1, 30)).abs()), r(1, 360)),
        (
            area(n(0), r(7, 2), &|x| call(Function::Floor, &[x])),
            r(9, 2),
        ),
        (
            area(n(0), n(1), &|x| x.powi(1000) * (1 - x)),
            r(1, 1001 * 1002),
        ),
        (
            area(n(0), end, &|x| call(Function::Max, &[1 - x / 70, n(0)])),
            n(35),
        ),
        (over(Binder::Sum, n(1), end, |k| k.powi(-2)), pi * pi / 6),
        (
            over(Binder::Sum, n(0), end, |k| n(100).pow(k) / (k + 1).gamma()),
            n(100).exp(),
        ),
    ];
    for (expr, exact) in cases {
        let value = bounds(expr, 128).unwrap_or_else(|error| panic!("{expr}: {error}"));
        assert!(
            value.overlaps(&bounds(exact, 300).unwrap()),
            "{expr} = {}",
            value.midpoint()
        );
        assert!(
            value.is_estimate() && value.accuracy() > 54,
            "{expr}: {}",
            value.accuracy()
        );
    }
    let poisson =
        |k: Expr<'static>| n(10).powi(20).pow(k) * (-n(10).powi(20)).exp() / (k + 1).gamma();
    for endless in [
        over(Binder::Sum, n(0), end, poisson),
        area(n(0), end, &|x| x.sqrt()),
        area(n(0), end, &|x| 1 / (1 + x)),
        over(Binder::Sum, n(1), end, |k| 1 / k),
    ] {
        assert!(bounds(endless, 64).is_err(), "{endless}");
    }
}

#[test]
fn roots_and_long_sums_are_rigorous() {
    let root = |upper, body: &dyn Fn(Expr<'static>) -> Expr<'static>| {
        over(Binder::Root, n(0), upper, body)
    };
    let cases = [
        (root(n(2), &|x| x * x - 2), n(2).sqrt()),
        (
            root(graph().infinity(), &|x| (-x / 1000).exp() - r(1, 2)),
            1000 * n(2).ln(),
        ),
        (root(n(1), &|x| x.ln() + 500), n(-500).exp()),
        (
            root(n(1), &|x| x.powi(59) - r(1, 20)),
            r(1, 20).pow(r(1, 59)),
        ),
        (
            over(Binder::Sum, n(1), n(5000), |k| 1 / (k * (k + 1))),
            r(5000, 5001),
        ),
        (over(Binder::Product, n(1), n(5000), |k| 1 + 1 / k), n(5001)),
    ];
    for (expr, exact) in cases {
        let value = bounds(expr, 128).unwrap();
        assert!(value.overlaps(&bounds(exact, 300).unwrap()), "{expr}");
        assert!(value.is_defined() && !value.is_estimate());
        assert!(value.accuracy() > 105, "{expr}: {}", value.accuracy());
    }
    assert!(bounds(root(n(1), &|x| x.exp()), 64).is_err());
    assert!(
        !bounds(root(n(2), &|x| 1 / (x * x - 2)), 64)
            .unwrap()
            .is_defined()
    );
}

#[test]
fn huge_and_missing_values_are_reported() {
    let x = graph().symbol("x", Range::REAL);
    let at = |expr, value| {
        enclose(
            expr,
            &[(x, Interval::from_f64(value))],
            64,
            &graph().small_budget(),
        )
    };
    let tower = at(x.pow(x.pow(x.pow(x))), 9.0).unwrap();
    assert_eq!((tower.lower(), tower.upper()), (f64::MAX, f64::INFINITY));
    assert_eq!(at((-x.exp()).exp(), 1e300).unwrap().to_f64(), Some(0.0));
    assert_eq!(at(x.sqrt(), 4.0).unwrap().to_f64(), Some(2.0));
    for (expr, value) in [
        (x.ln(), 0.0),
        (1 / x, 0.0),
        (x.sqrt(), -1.0),
        (x.gamma(), -3.0),
    ] {
        assert_eq!(at(expr, value).unwrap_err(), TooHard::Undefined);
    }
    // The value is mpmath's.
    let harmonic = at(over(Binder::Sum, n(1), x, |k| 1 / k), 1e15).unwrap();
    assert!((harmonic.midpoint() - 35.1159920598122).abs() < 1e-13);
    let long = over(Binder::Sum, n(1), x, |k| 1 / k.sqrt());
    assert_eq!(at(long, 1e15).unwrap_err(), TooHard::Budget);
}

#[test]
fn a_step_just_inside_an_end_is_found() {
    let sliver = n(10).powi(-20);
    let near_start = over(Binder::Integral, n(0), n(1), |x| {
        x.if_less(sliver, n(1), n(0))
    });
    let near_end = over(Binder::Integral, n(0), n(1), |x| {
        (1 - x).if_less(sliver, n(1), n(0))
    });
    for area in [near_start, near_end] {
        let found = enclose(area / sliver, &[], 128, &graph().large_budget()).unwrap();
        assert!((found.midpoint() - 1.0).abs() < 1e-12, "{found:?}");
    }
}

#[test]
fn a_huge_matrix_is_refused_though_nearly_all_of_it_is_zero() {
    let mut arguments = vec![n(0); 2 + 400 * 400];
    (arguments[1], arguments[3]) = (n(1), n(1));
    let found = enclose(
        call(Function::MatrixExp, &arguments),
        &[],
        64,
        &graph().large_budget(),
    );
    assert_eq!(found.unwrap_err(), TooHard::Budget);
}

#[test]
fn values_survive_cancellation_and_steps() {
    let x = graph().symbol("x", Range::NONNEGATIVE);
    let at = |expr, value: Expr<'static>| {
        value_of(
            expr,
            &[(x, value.as_number().unwrap().clone())],
            &graph().large_budget(),
        )
    };
    assert_eq!(at((-x).exp() - 1 + x, n(10).powi(-150)), Ok(5e-301));
    assert_eq!(at(call(Function::Ceil, &[10 * x]), r(3, 10)), Ok(3.0));
    assert_eq!(at((2 * x).ln() - x.ln() - n(2).ln(), r(1, 3)), Ok(0.0));
}
