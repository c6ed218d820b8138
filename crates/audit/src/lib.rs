//! Internal to relform: claims to verdicts.
