//! Internal to relform: the Block trait and the kernels that generated code calls.
