//! Internal to relform: results as text, JSON, LaTeX, SVG and HTML.
