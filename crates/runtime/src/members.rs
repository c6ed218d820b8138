//! What may stand in a structure that is put together at run time.
//!
//! `Block` has no blanket implementation for references or boxes, since a user's own would clash with it.

#[cfg(feature = "std")]
use std::{boxed::Box, rc::Rc, sync::Arc, vec::Vec};

use crate::Block;

/// Marks members that are blocks themselves.
#[derive(Clone, Copy, Debug)]
pub enum Own {}

/// Marks members that are references to blocks.
#[derive(Clone, Copy, Debug)]
pub enum Borrowed {}

/// One member. The marker `K` keeps the two implementations apart.
pub trait Member<K> {
    /// The block that it is, or refers to.
    fn block(&self) -> &dyn Block;
}

impl<B: Block> Member<Own> for B {
    fn block(&self) -> &dyn Block {
        self
    }
}

impl<B: Block> Member<Borrowed> for &B {
    fn block(&self) -> &dyn Block {
        *self
    }
}

/// An array, a slice or a `Vec` of members.
pub trait Members<K> {
    /// The type of each.
    type Item: Member<K>;

    /// All of them.
    fn all(&self) -> &[Self::Item];
}

macro_rules! members {
    ($([$($more:tt)*] $kind:ty),*) => {$(
        impl<K, T: Member<K>, $($more)*> Members<K> for $kind {
            type Item = T;

            fn all(&self) -> &[T] {
                &self[..]
            }
        }
    )*};
}

members!([] &[T], [const N: usize] [T; N], [const N: usize] &[T; N]);
#[cfg(feature = "std")]
members!([] Vec<T>, [] &Vec<T>, [] Box<[T]>);

macro_rules! forward {
    ($($name:ident($($argument:ident: $kind:ty),*) $(-> $result:ty)?;)*) => {$(
        #[track_caller]
        fn $name(&self, $($argument: $kind),*) $(-> $result)? {
            (**self).$name($($argument),*)
        }
    )*};
}

/// No other crate can have written these, since it owns none of their types.
macro_rules! pointers {
    ($($kind:ty),*) => {$(
        impl Block for $kind {
            forward! {
                reliability(t: f64) -> f64;
                unreliability(t: f64) -> f64;
                density(t: f64) -> f64;
                hazard(t: f64) -> f64;
                mttf() -> f64;
                cumulative_hazard(t: f64) -> f64;
                quantile(share: f64) -> f64;
                reliability_into(times: &[f64], out: &mut [f64]);
                unreliability_into(times: &[f64], out: &mut [f64]);
                density_into(times: &[f64], out: &mut [f64]);
                hazard_into(times: &[f64], out: &mut [f64]);
            }
        }
    )*};
}

pointers!(
    &(dyn Block + '_),
    &(dyn Block + Sync + '_),
    &(dyn Block + Send + Sync + '_)
);
#[cfg(feature = "std")]
pointers!(
    Box<dyn Block + '_>,
    Box<dyn Block + Send + '_>,
    Box<dyn Block + Send + Sync + '_>,
    Rc<dyn Block + '_>,
    Arc<dyn Block + Send + Sync + '_>
);
