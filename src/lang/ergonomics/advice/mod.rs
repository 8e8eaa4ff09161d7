//! What to tell somebody whose program is wrong, or hardly means what it says.

pub mod align;
pub mod correct;
pub mod foreign;
pub mod proofread;
pub mod spelling;
