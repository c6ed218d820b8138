//! The search for a point at which a relation fails.

mod descent;
mod polish;

use relform_algebra::{Budget, Interval, TooHard, normal_form};

use crate::Impasse;
use crate::domain::Point;
use crate::pieces::switches;
use crate::points::Points;
use crate::probe::{Question, Reading, Wanted};
use crate::{Evidence, Judgement, endless};

const SEARCH_STEPS: usize = 2_400_000;

/// What a point may cost, until the first has shown what is usual.
const STEPS_AT_FIRST: usize = 1_000_000;

/// For each of the two parts of a survey, which comes before most proofs.
const STEPS_OF_A_SURVEY: usize = 100_000;

const SCATTERED_POINTS: usize = 400;

/// The points that have been tried for one question.
pub struct Search<'a, 'g> {
    question: Question<'a, 'g>,
    points: Points<'a, 'g>,
    budget: Budget<'g>,
    /// What the first point that gave an answer cost. A huge count must not use up the whole search.
    usual_steps: Option<usize>,
    /// Each point at which the relation held, with its room and the size of the sides.
    held: Vec<(Point, Interval, Interval)>,
    /// Why the last point that showed nothing did so.
    pub silence: Option<Impasse<'g>>,
    /// Why an integral or an endless sum gave no value at a point that is not extreme.
    pub uncomputed: Option<Impasse<'g>>,
}

/// A point at which the relation fails, and how plainly.
type Failure = (Point, i64);

impl<'a, 'g> Search<'a, 'g> {
    pub fn new(question: Question<'a, 'g>) -> Self {
        Search {
            question,
            points: Points::new(question.domain, &[question.left, question.right]),
            budget: question.domain.graph.budget(SEARCH_STEPS),
            usual_steps: None,
            held: Vec::new(),
            silence: None,
            uncomputed: None,
        }
    }

    /// At how many different points the relation has held, and whether on estimates.
    pub fn survived(&self) -> (usize, bool) {
        let mut points: Vec<&Point> = self.held.iter().map(|(point, ..)| point).collect();
        points.sort();
        points.dedup();
        (
            points.len(),
            self.held.iter().any(|(_, room, _)| room.is_estimate()),
        )
    }

    /// The verdict of a search that has found nothing.
    pub fn tested(&self) -> Judgement<'g> {
        let (points, estimate) = self.survived();
        Judgement::tested(Evidence::Survived { points, estimate })
    }

    fn fails_at(&mut self, point: Point, bits: usize) -> Option<Failure> {
        if self.is_spent() {
            self.silence.get_or_insert(TooHard::Budget.into());
            return None;
        }
        let (before, size) = (self.budget.left(), (bits / 128).pow(2));
        let steps = self.usual_steps.map_or(STEPS_AT_FIRST, |usual| {
            (30 * usual * size + 20_000).min(STEPS_AT_FIRST)
        });
        let read = |budget: &Budget<'g>| self.question.read(&point, bits, budget);
        let (reading, work) = self
            .budget
            .graph()
            .meter()
            .measured(|| self.budget.attempt(steps, read));
        let counted = before - self.budget.left();
        self.budget.forfeit(work.saturating_sub(counted));

        if !matches!(reading, Reading::Silent(_)) {
            self.usual_steps.get_or_insert(counted);
        }
        match reading {
            Reading::Fails(plainness) => return Some((point, plainness)),
            Reading::Holds { room, size } => self.held.push((point, room, size)),
            Reading::Silent(why) => {
                self.silence.get_or_insert(why.clone());
                // The end of the search's own budget says nothing about the point.
                let was_tried = why != TooHard::Budget.into() || before >= steps;
                if ![TooHard::Undefined.into(), Impasse::Blurred].contains(&why)
                    && was_tried
                    && endless::matters(
                        [self.question.left, self.question.right],
                        self.question.domain,
                        &point,
                    )
                {
                    self.uncomputed.get_or_insert(why);
                }
            }
        }
        None
    }

    fn fails_in_domain(&mut self, point: Point, bits: usize) -> Option<Failure> {
        self.fails_at(self.question.domain.admit(point)?, bits)
    }

    /// Tries so many ordinary points, and for an inequality the vertices too.
    pub fn glance(&mut self, count: usize) -> Option<Point> {
        let points = self.points.ordinary(count);
        let is_inequality = self.question.wanted != Wanted::Zero;
        let failure = points
            .into_iter()
            .find_map(|point| self.fails_at(point, 128))
            .or_else(|| is_inequality.then(|| self.vertices())?)?;
        Some(self.polished(failure))
    }

    /// Tries a few dozen points from all over the domain, with its edges.
    pub fn survey(&mut self) -> Option<Point> {
        let small = self.budget.graph().budget(STEPS_OF_A_SURVEY);
        let usual = std::mem::replace(&mut self.budget, small);
        let failure = self
            .vertices()
            .or_else(|| self.scattered(32))
            .or_else(|| self.critical());
        self.budget = usual;
        Some(self.polished(failure?))
    }

    /// Whether no point of the domain has been found.
    pub fn is_empty(&self) -> bool {
        self.held.is_empty() && self.silence.is_none()
    }

    /// Tries everything: far more precision, edges and extremes, each branch, and descent.
    pub fn thorough(&mut self, hint: Option<Point>) -> Option<Point> {
        if self.question.wanted == Wanted::Zero
            && let Ok(cancelled) = normal_form(
                self.question.difference,
                &self.budget.graph().small_budget(),
            )
        {
            self.question.difference = cancelled;
        }
        let failure = self
            .precise()
            .or_else(|| self.scattered(SCATTERED_POINTS))
            .or_else(|| self.in_branches())
            .or_else(|| self.by_descent(hint))?;
        Some(self.polished(failure))
    }

    fn vertices(&mut self) -> Option<Failure> {
        self.points
            .vertices()
            .into_iter()
            .find_map(|point| self.fails_in_domain(point, 128))
    }

    fn critical(&mut self) -> Option<Failure> {
        self.budget = self.budget.graph().budget(STEPS_OF_A_SURVEY);
        let points = self
            .points
            .critical(&[self.question.left, self.question.right], 48);
        points
            .into_iter()
            .find_map(|point| self.fails_at(point, 128))
    }

    fn precise(&mut self) -> Option<Failure> {
        let estimate = self.survived().1;
        let points = self.points.ordinary(12).into_iter().enumerate();
        let bits = |place| if place < 2 && !estimate { 2048 } else { 128 };
        points
            .into_iter()
            .find_map(|(place, point)| self.fails_at(point, bits(place)))
    }

    fn scattered(&mut self, count: usize) -> Option<Failure> {
        let exact = self.question.wanted == Wanted::Zero && !self.survived().1;
        let (mut tried, mut seen) = (0, Vec::new());
        for _ in 0..10 * count {
            let point = self.points.scattered();
            if seen.contains(&point) {
                continue;
            }
            seen.push(point.clone());
            if let Some(point) = self.question.domain.admit(point) {
                tried += 1;
                if let failure @ Some(_) = self.fails_at(point, if exact { 256 } else { 128 }) {
                    return failure;
                }
            }
            if tried == count || self.question.domain.variables.is_empty() || self.is_spent() {
                break;
            }
        }
        None
    }

    fn is_spent(&self) -> bool {
        self.budget.spend(1).is_err()
    }

    /// Walks to each side of each breakpoint, since a branch may be taken in a sliver of the domain only.
    fn in_branches(&mut self) -> Option<Failure> {
        let graph = self.budget.graph();
        let domain = self.question.domain;
        let starts = self.points.ordinary(2);
        for switch in switches(self.question.difference).into_iter().take(12) {
            for (wanted, start) in [Wanted::AtLeastZero, Wanted::AtMostZero]
                .into_iter()
                .flat_map(|wanted| starts.iter().map(move |start| (wanted, start)))
            {
                let mut side = Search::new(Question::new(domain, switch, graph.zero(), wanted));
                side.budget = graph.budget(STEPS_OF_A_SURVEY / 2);
                let crossed = side
                    .fails_at(start.clone(), 128)
                    .or_else(|| side.descend(start.clone(), false));
                if let Some(failure) = crossed.and_then(|(point, _)| self.fails_at(point, 256)) {
                    return Some(failure);
                }
            }
        }
        None
    }
}
