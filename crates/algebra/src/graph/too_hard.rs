//! Why a piece of algebra stopped without an answer.

/// Declares an enum of reasons. Each has the words that show it, or wraps the reason of a lower layer.
#[macro_export]
macro_rules! reasons {
    (
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident $(wrapping $($lower:ident($type:ty)),+)? {
            $($variant:ident: $words:literal,)*
        }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        $visibility enum $name {
            $($(#[doc = concat!("See [`", stringify!($type), "`].")] $lower($type),)+)?
            $(#[doc = $words] $variant,)*
        }

        impl ::std::fmt::Display for $name {
            fn fmt(&self, f: &mut ::std::fmt::Formatter<'_>) -> ::std::fmt::Result {
                match self {
                    $($($name::$lower(reason) => ::std::fmt::Display::fmt(reason, f),)+)?
                    $($name::$variant => f.write_str($words),)*
                }
            }
        }

        impl ::std::error::Error for $name {}

        $($(impl From<$type> for $name {
            fn from(reason: $type) -> Self {
                $name::$lower(reason)
            }
        })+)?
    };
}

reasons! {
    /// Why a piece of algebra stopped without an answer. But for `Budget`, more steps would not help.
    pub enum TooHard {
        Budget: "the expression grows too large",
        Undefined: "it has no value there",
        Infinite: "it is infinite",
        UnknownName: "a name in it has no value",
        EscapedVariable: "a bound variable would leave its sum or integral",
        DivisionByZero: "it divides by zero",
        RootOfNegative: "it takes a root of a negative number",
        LogarithmOfZero: "it takes the logarithm of zero",
        LogarithmOfNegative: "it takes the logarithm of a negative number",
        FractionalLimits: "its limits are not whole numbers",
        NoExponentialSum: "it is no sum of exponentials",
        NoSeries: "a function in it has no known series there",
        EitherBranch: "which branch applies depends on the other parameters",
        NotTermwise: "a sum, integral or root in it cannot be expanded term by term",
        TermsCancel: "too many of its first terms cancel",
        Unordered: "which of its terms is largest depends on the other parameters",
        EssentialSingularity: "it has no series in powers there",
        NoLimit: "its limit was not found",
        SidesDiffer: "its limits from the two sides differ",
        Alternates: "it has one limit for even counts and another for odd ones",
        NoRelation: "no relation between its sums was found",
        NoAntiderivative: "the integral has no closed form that is known here",
        MayDiverge: "the integral is not proved to converge",
        UnsettledValue: "no precision settles its value",
        UnsettledSum: "an endless sum does not settle",
        UnsettledIntegral: "an integral does not settle, and may be infinite",
        TooManyJumps: "an integrand has too many steps",
        NoSignChange: "the body of a root has one sign at both limits",
        LargeChain: "its state graph is too large to be solved exactly",
        MatrixPower: "matrix_exp needs a whole power up to 1000",
        PolygammaOrder: "the order of polygamma must be a whole number up to 1000",
    }
}
