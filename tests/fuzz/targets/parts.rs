//! Any bytes are read as a parts list, and a list that is accepted makes sense.
#![no_main]

use relform_import::parts::{Options, PartsList};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(list) = PartsList::read("fuzz", bytes, &Options::default()) else {
        return;
    };
    assert!(!list.parts.is_empty());
    for part in &list.parts {
        assert!(part.quantity >= 0.0 && part.quantity.fract() == 0.0);
    }
    for rate in list.parts.iter().map(|part| part.rate).chain([list.rate]) {
        assert!(0.0 <= rate.lower && rate.lower <= rate.upper && rate.upper.is_finite());
    }
});
