//! Internal to relform: checked definitions, structures and their exact forms.
