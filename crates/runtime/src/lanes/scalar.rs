//! The exponentials of one float, for code that links this crate.
//!
//! They are as accurate as the platform's, and are inlined: a curve then keeps its values in registers,
//! and `exp`, `exp_m1` and `exprel` of one argument share all but their last steps.

use core::f64::consts::{FRAC_1_SQRT_2, LOG2_E};

use crate::kernel::{self, EXPREL, LN2_HIGH, LN2_LOW};

/// `2^(j/128)`, rounded, and the relative amount that the rounding took.
#[allow(clippy::approx_constant)]
#[rustfmt::skip]
static ROOTS: [[f64; 2]; 128] = [
    [1.0, 0.0], [1.0054299011128027, 9.4479e-17],
    [1.0108892860517005, -1.5071e-17], [1.016378314910953, -5.6792e-17],
    [1.0218971486541166, 4.9997e-17], [1.0274459491187637, -4.8237e-17],
    [1.0330248790212284, 7.3578e-18], [1.0386341019613787, 5.7732e-17],
    [1.0442737824274138, 8.1893e-17], [1.0499440858006872, 5.3269e-17],
    [1.0556451783605572, 1.6666e-18], [1.061377227289262, -1.1281e-17],
    [1.0671404006768237, -7.4028e-17], [1.0729348675259756, -3.5787e-18],
    [1.0787607977571199, -6.1707e-17], [1.0846183622133092, 2.9191e-17],
    [1.0905077326652577, -2.7939e-17], [1.0964290818163769, -5.3993e-17],
    [1.102382583307841, 4.7770e-17], [1.1083684117236787, -7.9277e-17],
    [1.1143867425958924, 9.3417e-17], [1.1204377524096067, -5.5345e-17],
    [1.1265216186082418, 4.5857e-17], [1.1326385195987192, 2.8582e-17],
    [1.1387886347566916, 7.8266e-17], [1.1449721444318042, 4.0536e-17],
    [1.1511892299529827, 2.8238e-17], [1.1574400736337511, -7.8828e-17],
    [1.1637248587775775, 3.2905e-17], [1.1700437696832502, -1.5792e-18],
    [1.1763969916502812, 4.7214e-17], [1.182784710984341, 1.3045e-17],
    [1.189207115002721, 3.3485e-17], [1.1956643920398273, 3.8611e-17],
    [1.202156731452703, 5.5276e-17], [1.2086843236265816, -3.9272e-17],
    [1.215247359980469, -6.3466e-17], [1.2218460329727576, -8.6844e-17],
    [1.22848053610687, -1.5456e-17], [1.2351510639369334, -8.7076e-17],
    [1.241857812073484, 3.7509e-17], [1.2486009771892048, -6.6169e-17],
    [1.255380757024691, -5.3461e-18], [1.2621973503942507, -2.4437e-17],
    [1.2690509571917332, 2.1023e-18], [1.275941778396392, 7.7711e-17],
    [1.2828700160787783, 1.3358e-17], [1.2898358734066657, 6.9383e-17],
    [1.2968395546510096, 1.9573e-17], [1.3038812651919358, 6.6323e-17],
    [1.3109612115247644, -5.4781e-17], [1.318079601266064, -4.1408e-17],
    [1.3252366431597413, -2.1571e-17], [1.3324325470831615, -3.8288e-17],
    [1.339667524053303, 6.6638e-17], [1.3469417862329458, 2.3936e-17],
    [1.3542555469368927, 5.6865e-17], [1.3616090206382248, 1.1265e-18],
    [1.3690024229745905, 7.0079e-17], [1.3764359707545302, -5.0119e-17],
    [1.383909881963832, -4.8923e-17], [1.3914243757719262, -3.5260e-17],
    [1.3989796725383112, -6.8723e-17], [1.4065759938190154, 5.0014e-18],
    [1.4142135623730951, -6.8358e-17], [1.4218926021691656, -1.1307e-17],
    [1.42961333839197, -8.4160e-18], [1.4373759974489824, -2.9248e-17],
    [1.4451808069770467, -2.0923e-17], [1.4530279958490526, -3.9779e-17],
    [1.460917794180647, -3.8335e-17], [1.4688504333369818, 5.7636e-17],
    [1.4768261459394993, -2.3591e-17], [1.4848451658727524, 7.2601e-17],
    [1.4929077282912648, 9.5069e-18], [1.5010140696264256, -4.2730e-17],
    [1.5091644275934228, -6.7352e-17], [1.5173590411982147, -2.8396e-17],
    [1.5255981507445384, -7.2266e-17], [1.533881997840956, 5.7861e-17],
    [1.5422108254079407, 5.1548e-17], [1.550584877685, -9.4163e-18],
    [1.559004400237837, 2.4254e-17], [1.567469639965553, -6.6043e-17],
    [1.5759808451078865, -6.4321e-18], [1.5845382652524937, -1.2204e-17],
    [1.593142151342267, -6.3362e-17], [1.6017927556826934, -3.7801e-17],
    [1.6104903319492543, 1.5341e-17], [1.6192351351948637, 1.2933e-17],
    [1.6280274218573478, -4.1234e-17], [1.6368674497669644, 4.7031e-17],
    [1.645755478153965, -6.1526e-17], [1.6546917676561943, 5.8278e-17],
    [1.6636765803267364, 3.5409e-17], [1.6727101796415966, -3.2742e-17],
    [1.681792830507429, 4.8752e-17], [1.6909247992693053, -5.7186e-17],
    [1.7001063537185235, -4.7195e-18], [1.709337763100463, -5.7735e-17],
    [1.718619298122478, -1.0772e-17], [1.7279512309618377, -6.2218e-17],
    [1.7373338352737062, 1.8214e-17], [1.746767386199169, -6.1555e-17],
    [1.7562521603732995, 1.6855e-17], [1.7657884359332727, 5.3581e-17],
    [1.7753764925265212, 3.6216e-17], [1.785016611318935, 8.5884e-18],
    [1.7947090750031072, 1.0156e-17], [1.804454167806624, -2.8691e-17],
    [1.8142521755003989, -5.4951e-17], [1.8241033854070534, -5.5697e-17],
    [1.8340080864093424, 1.7901e-17], [1.843966568958626, -3.2212e-17],
    [1.8539791250833855, 5.2654e-17], [1.864046048397789, 3.5090e-17],
    [1.8741676341103, -3.2669e-17], [1.8843441790323345, -4.3658e-17],
    [1.8945759815869656, 1.7964e-17], [1.9048633418176741, 3.4301e-17],
    [1.9152065613971474, -5.5451e-17], [1.925605943636125, -5.1490e-17],
    [1.9360617934922943, 5.3368e-17], [1.9465744175792332, 3.4990e-17],
    [1.9571441241754002, 4.5785e-17], [1.9677712232331759, -5.2419e-17],
    [1.978456026387951, 2.0414e-17], [1.9891988469672663, 4.1248e-18],
];

/// `(e^x - 1 - x)/x^2` for `|x| <= ln(2)/256`, from a Chebyshev fit. It leaves 3e-17 in `exprel`.
const BEND: [f64; 4] = [
    0.4999999999999906,
    0.16666666666666533,
    0.04166667686916893,
    0.00833333479083362,
];

/// `1.5 * 2^52`: added to a number, it leaves the nearest whole number in the low bits.
const ROUNDER: f64 = 6755399441055744.0;

/// Within this, a power of two scales the table's roots with no overflow or underflow.
const ORDINARY: f64 = 700.0;

/// `e^x = scale*(1 + excess)`
#[inline(always)]
fn reduced(x: f64) -> (f64, f64) {
    let place = x * (128.0 * LOG2_E) + ROUNDER;
    let (steps, bits) = (place - ROUNDER, place.to_bits());
    let rest = (x - steps * (LN2_HIGH / 128.0)) - steps * (LN2_LOW / 128.0);
    let [root, lost] = ROOTS[(bits % 128) as usize];
    let scale = f64::from_bits(root.to_bits().wrapping_add(bits >> 7 << 52));
    let square = rest * rest;
    let bend = (BEND[0] + BEND[1] * rest) * square + (BEND[2] + BEND[3] * rest) * (square * square);
    (scale, (rest + lost) + bend)
}

/// Marks the way that leads here as seldom taken.
#[cold]
#[inline]
fn seldom() {}

/// See [`kernel::exp`].
#[inline]
pub fn exp(x: f64) -> f64 {
    if x.abs() < ORDINARY {
        let (scale, excess) = reduced(x);
        return scale + scale * excess;
    }
    past_ordinary(x)
}

/// The platform's `exp` is slow to report an underflow, which a fast mode of a state graph has at most times.
#[inline]
fn past_ordinary(x: f64) -> f64 {
    if x < -746.0 {
        return 0.0;
    }
    seldom();
    kernel::exp(x)
}

/// See [`kernel::exp_m1`].
#[inline]
pub fn exp_m1(x: f64) -> f64 {
    if x.abs() < ORDINARY {
        let (scale, excess) = reduced(x);
        return ((scale - 1.0) + scale * excess).copysign(x);
    }
    past_ordinary(x) - 1.0
}

/// See [`kernel::exprel`].
#[inline]
pub fn exprel(x: f64) -> f64 {
    if x.abs() < ORDINARY && x != 0.0 {
        let (scale, excess) = reduced(x);
        return ((scale - 1.0) + scale * excess) / x;
    }
    seldom();
    kernel::exprel(x)
}

/// Below this `e^x - 1 - x` is a short series. From here on, the table's root less `1 + x` leaves enough digits.
const SERIES_END: f64 = 0.0625;

/// See [`kernel::exp_divided2`]. A derivative of `exprel` has a node of 0, or two equal ones, and shares its work.
#[inline(always)]
pub fn exp_divided2(a: f64, b: f64) -> f64 {
    let x = if a == 0.0 { b } else { a };
    if !((a == 0.0 || b == 0.0 || a == b) && x.abs() < ORDINARY) {
        return kernel::exp_divided2(a, b);
    }
    let is_double = a == b;
    if x.abs() < SERIES_END {
        let rest = EXPREL[1..10]
            .iter()
            .rev()
            .fold(0.0, |sum, &own| sum * x + own);
        return if is_double {
            1.0 + (x - 1.0) * rest
        } else {
            rest
        };
    }
    let (scale, excess) = reduced(x);
    let rest = ((scale - 1.0) - x) + scale * excess;
    let above = match (is_double, x.abs() < 2.0) {
        (false, _) => rest,
        (true, true) => x * ((scale - 1.0) + scale * excess) - rest,
        (true, false) => 1.0 + (scale + scale * excess) * (x - 1.0),
    };
    above / (x * x)
}

/// See [`kernel::normal_cdf`]. Calls at `x` and `-x` share all but their last steps.
#[inline(always)]
pub fn normal_cdf(x: f64) -> f64 {
    let size = x.abs();
    if !(size > 0.0 && size < 37.0) {
        seldom();
        return kernel::normal_cdf(x);
    }
    // The rounding of the exponent is put back.
    let (scale, excess) = reduced(-0.5 * (size * size));
    let excess = excess - 0.5 * kernel::product_error(size, size) * (1.0 + excess);
    let tail = kernel::scaled_erfc(size * FRAC_1_SQRT_2) * (0.5 * (scale + scale * excess));
    if x < 0.0 { tail } else { 1.0 - tail }
}

/// See [`kernel::product0`].
#[inline]
pub fn product0(a: f64, b: f64) -> f64 {
    let product = a * b;
    if product.abs() > 0.0 {
        return product;
    }
    seldom();
    kernel::product0(a, b)
}
