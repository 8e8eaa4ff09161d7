//! The write barrier: how a minor collection learns of old objects that point at young ones.
//!
//! Each block starts with a byte, a *card*, for every 512 bytes of its cells. Storing a pointer in
//! an object sets the card that covers the object's start, and the next minor collection looks
//! through the old objects on the cards that are set. That is one store, with no branch or call.

use super::block::{BLOCK_BYTES, Block};
use crate::runtime::{Object, Value};

pub const CARD_BYTES: usize = 512;
pub const CARDS: usize = BLOCK_BYTES / CARD_BYTES;

/// Call when `value` is stored in `holder`.
#[inline(always)]
pub fn write_barrier(holder: Object, value: Value) {
    if value.is_on_heap() {
        remember(holder);
    }
}

/// Has the next minor collection look at what an object points at.
#[inline(always)]
pub fn remember(holder: Object) {
    let address = holder.address();
    let card = Block::address_around(address) + address / CARD_BYTES % CARDS;
    // SAFETY: an object points into a block, whose header nothing borrows while programs run.
    unsafe { (card as *mut u8).write(1) };
}
