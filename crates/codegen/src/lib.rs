//! Internal to relform: numerically stable tapes, and the code generated from them.
