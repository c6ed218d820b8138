//! The README's picture: the diagram and the curves of Kulbak's four blocks.

use relform_model::{Context, Quantity, Value};
use relform_report::svg::Drawing;
use relform_report::{diagram, svg};
use relform_review::curves;

use crate::generated::{Generated, Result};

pub fn generate() -> Result<Vec<Generated>> {
    let context = Context::default().with_processors(usize::MAX);
    let object = context.built_in_sources()?.item("four_blocks")?;
    let Value::Block(block) = &object.value else {
        return Err("`four_blocks` is no block".into());
    };
    let quantities = [Quantity::Reliability, Quantity::Hazard];
    let plots = svg::evaluation(&curves(&object, &quantities, None)?);
    let label = "Four blocks in series, their reliability and hazard with bounds, \
                 and each rate's share of the error";
    Ok(vec![Generated {
        path: "docs/pictures/four-blocks.svg".to_owned(),
        contents: Drawing::sheet(&[&[diagram::drawing(block)], &plots]).file(label),
    }])
}
