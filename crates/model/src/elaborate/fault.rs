//! Why an elaboration stopped.

use crate::NoForm;
use relform_syntax::{Diagnostic, Span};

use crate::library::Library;

pub(super) type Outcome<T> = Result<T, Fault>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    /// The text is wrong.
    Mistake,
    /// A value is undefined, though it may have a limit.
    Undefined,
    /// The text may be right, but the algebra cannot write it out, or not with symbols.
    Hard,
    /// A limit on the work was reached.
    Effort,
}

#[derive(Debug)]
pub(super) struct Fault {
    pub cause: Cause,
    pub diagnostic: Box<Diagnostic>,
    /// The place in the user's text at which it arose. Faults of one origin are one error.
    pub origin: Option<Span>,
}

impl Fault {
    pub fn new(cause: Cause, diagnostic: Diagnostic) -> Fault {
        Fault {
            cause,
            origin: diagnostic.span(),
            diagnostic: Box::new(diagnostic),
        }
    }

    pub fn hard(what: &str, why: NoForm, span: Span) -> Fault {
        let error = Diagnostic::error(format!("{what} cannot be worked out: {why}"));
        Fault::new(Cause::Hard, error.at(span))
    }

    /// The fault as it leaves a call. One that arose in the library moves to the user's call, and
    /// one that the arguments may have caused names the outermost call too.
    pub fn through_call(mut self, call: Span, library: &Library) -> Fault {
        const THROUGH: &str = "reached through this call";
        let labels = &mut self.diagnostic.labels;
        let Some(first) = labels.first() else {
            return self;
        };
        if library.holds(call.file) || first.span == call {
            return self;
        }
        if library.holds(first.span.file) {
            labels.clear();
            self.origin = Some(call);
            *self.diagnostic = self.diagnostic.at(call);
        } else {
            labels.retain(|label| label.text != THROUGH);
            *self.diagnostic = self.diagnostic.label(call, THROUGH);
        }
        self
    }
}

impl From<Diagnostic> for Fault {
    fn from(diagnostic: Diagnostic) -> Fault {
        Fault::new(Cause::Mistake, diagnostic)
    }
}

impl From<Fault> for Vec<Diagnostic> {
    fn from(fault: Fault) -> Vec<Diagnostic> {
        vec![*fault.diagnostic]
    }
}
