//! A mean life that is an integral. Its integrand is written as a curve, so that a panel's points run as vectors.

use relform_runtime::kernel::quadrature_scratch;
use relform_tape::{Fold, Id, Op};

use super::slices::Curve;
use super::stage::Stage;
use super::statements::{Scalar, zeros};
use crate::emit::functions::layout_text;
use crate::emit::{Code, texts};

/// With more values than this, the rows of a panel would take too much of the stack.
const MOST_VALUES: usize = 128;

/// [`Stage::write_body`] for results that do not depend on time.
pub fn write_body(code: &mut Code, stage: &Stage, results: &[Id]) -> Vec<String> {
    let (definition, mut scope) = (stage.definition, stage.scope());
    let tape = definition.tape;
    for id in tape.reach(results, &|id| matches!(tape.op(id), Op::Select(_))) {
        let (Some(row), Op::Fold(Fold::Integral(layout), _)) =
            (definition.export.integrands.get(&id), tape.op(id))
        else {
            continue;
        };
        let (integrand, mut items) = (
            Stage::new(definition, "Integrand", stage.scope(), row),
            Code::default(),
        );
        integrand.write_struct(&mut items);
        let curve = Curve::new(&mut items, &integrand, 0, row.clone());
        if !curve.is_vectorised() || row.len() > MOST_VALUES {
            continue;
        }
        let (name, room) = (
            scope.names.numbered("integral_"),
            zeros(quadrature_scratch(layout.numbers())),
        );
        code.block(format!("let {name} = {{"), "};", |code| {
            items.finish().lines().for_each(|line| code.line(line));
            let open = format!("rt::area([{}], &mut {room}, &", layout_text(*layout));
            integrand.write_value(code, "self.", [&open, ")"]);
        });
        scope.bind(id, name);
    }
    let body = scope.body(results);
    definition.writer.write(code, &body.statements);
    texts(&body.results, &Scalar)
}
