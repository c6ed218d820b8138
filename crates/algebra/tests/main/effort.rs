//! The cap on all the work of a task.

use relform_algebra::{Budget, TooHard, effort, expand};

use crate::notation::read;

fn work() -> Result<usize, TooHard> {
    expand(read("(1 + x + y + t)^6"), &Budget::large()).map(|sum| sum.terms().len())
}

#[test]
fn a_spent_cap_stops_every_budget_and_is_then_lifted() {
    assert_eq!(effort::capped(10, work), (Err(TooHard::Budget), false));
    assert_eq!(effort::capped(1_000_000, work), (Ok(84), true));
    assert_eq!(work(), Ok(84));
}

#[test]
fn an_inner_cap_cannot_outlast_an_outer_one() {
    let (inner, sufficed) = effort::capped(10, || effort::capped(1_000_000, work));
    assert_eq!((inner, sufficed), ((Err(TooHard::Budget), false), false));
}

#[test]
fn exempt_work_is_not_charged() {
    assert_eq!(effort::capped(10, || effort::exempt(work)), (Ok(84), true));
}

#[test]
fn the_same_work_costs_the_same_again() {
    let first = effort::measured(work).1;
    assert!(first > 84);
    assert_eq!(effort::measured(work).1, first);
}
