//! Internal to relform: the grammar of the .rel language.
