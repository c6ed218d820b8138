//! Internal to relform: exact expressions, normal forms, series and enclosures.
