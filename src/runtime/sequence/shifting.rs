//! Putting an item into a list, or taking one out, at any index.
//!
//! The items on the shorter side move by one place. If that is the front, the window's start moves
//! with them, within its buffer. So both ends take constant time, and item `i` is still found at the
//! start plus `i`, which is all that compiled code knows.

use super::SequenceRef;
use crate::runtime::{Fault, Runtime, Value};

/// Moving this many bytes is as quick as moving the window's start.
const ALWAYS_MOVED: usize = 256;

impl SequenceRef {
    #[inline]
    fn is_nearer_front(self, index: usize) -> bool {
        2 * index < self.extent() && self.extent() * self.packing().width() > ALWAYS_MOVED
    }

    /// Moves `count` items of an array from one index to another.
    #[inline]
    fn move_items(self, from: usize, to: usize, count: usize) {
        assert!(from.max(to) + count <= self.extent() && !self.is_record());
        if count > 0 {
            // SAFETY: both ranges are in the window.
            unsafe {
                self.item(to + 1).copy_from(self.item(from + 1), count * self.packing().width())
            }
        }
    }
}

impl Runtime {
    /// Puts a value before the item at `index`, or at the end. May collect.
    pub fn insert_item(
        &mut self,
        list: SequenceRef,
        index: usize,
        value: Value,
    ) -> Result<(), Fault> {
        let count = list.extent();
        // This gives the list a packing that holds the value.
        self.push(list, value)?;
        if list.is_nearer_front(index) {
            list.set_extent(count);
            if list.front_room().is_none_or(|room| room < list.packing().width()) {
                self.make_slide(list, [count, count / 4])?;
            }
            list.slide(-1);
            list.move_items(1, 0, index);
        } else {
            list.move_items(index, index + 1, count - index);
        }
        assert!(list.try_set(index + 1, value));
        Ok(())
    }

    /// Takes the item at `index` out, and gives it. May collect.
    #[inline]
    pub fn remove_item(&mut self, list: SequenceRef, index: usize) -> Result<Value, Fault> {
        self.use_as_array(list, None);
        let (item, count) = (list.dense(index + 1).expect("the list has that item"), list.extent());
        if list.is_nearer_front(index) {
            if list.front_room().is_none() {
                self.make_slide(list, [0, 2 * count])?;
            }
            list.move_items(0, 1, index);
            list.slide(1);
        } else {
            list.move_items(index + 1, index, count - index - 1);
            list.set_extent(count - 1);
        }
        Ok(item)
    }

    fn make_slide(&mut self, list: SequenceRef, room: [usize; 2]) -> Result<(), Fault> {
        self.reserve((room[0] + list.extent() + room[1]) * list.packing().width())?;
        Ok(self.heap.move_to_slide(list, room)?)
    }
}
