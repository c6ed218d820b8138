//! The cap on all the work of a task.

use relform_algebra::{TooHard, expand};

use crate::graph;

use crate::notation::read;

fn work() -> Result<usize, TooHard> {
    expand(read("(1 + x + y + t)^6"), &graph().large_budget()).map(|sum| sum.terms().len())
}

#[test]
fn a_spent_cap_stops_every_budget_and_is_then_lifted() {
    assert_eq!(
        graph().meter().capped(10, work),
        (Err(TooHard::Budget), false)
    );
    assert_eq!(graph().meter().capped(1_000_000, work), (Ok(84), true));
    assert_eq!(work(), Ok(84));
}

#[test]
fn an_inner_cap_cannot_outlast_an_outer_one() {
    let (inner, sufficed) = graph()
        .meter()
        .capped(10, || graph().meter().capped(1_000_000, work));
    assert_eq!((inner, sufficed), ((Err(TooHard::Budget), false), false));
}

#[test]
fn exempt_work_is_not_charged() {
    assert_eq!(
        graph().meter().capped(10, || graph().meter().exempt(work)),
        (Ok(84), true)
    );
}

#[test]
fn the_same_work_costs_the_same_again() {
    let first = graph().meter().measured(work).1;
    assert!(first > 84);
    assert_eq!(graph().meter().measured(work).1, first);
}
