//! Diagnostics, IR and behaviour that a case cannot show.
