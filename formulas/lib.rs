//! Internal to relform: the standard library and the audited sources, as text.
