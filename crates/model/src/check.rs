//! What `relform check` reports about a model that has loaded.

use relform_syntax::Diagnostic;

use crate::Model;

pub(crate) fn check(model: &Model) -> Vec<Diagnostic> {
    model.claims().err().map_or(Vec::new(), |f| f.diagnostics)
}
