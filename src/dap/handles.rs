//! The numbers by which the editor refers to frames, and to whatever it can open.
//!
//! They last until the program goes on. The next stop's numbers start where these ended, so a late
//! request is refused, and not answered about something else.

use rustc_hash::FxHashMap;

use super::Answer;
use crate::session::debug::{FrameId, Holder};

/// The protocol's numbers must stay below 2³¹, so counting starts again once it has passed this.
const LAST_START: usize = 1 << 30;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Handle {
    Frame(FrameId),
    Items(Items),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Items {
    pub holder: Holder,
    /// The frame in which a new value for one of them is worked out.
    pub frame: FrameId,
    /// How many numbered items have been shown before these, to an editor that cannot ask for pages.
    pub skipped: usize,
}

#[derive(Default)]
pub struct Handles {
    /// How many numbers earlier stops have used.
    used: usize,
    handles: Vec<Handle>,
    numbers: FxHashMap<Handle, u32>,
}

impl Handles {
    pub fn number(&mut self, handle: Handle) -> u32 {
        *self.numbers.entry(handle).or_insert_with(|| {
            self.handles.push(handle);
            (self.used + self.handles.len()) as u32
        })
    }

    pub fn frame(&self, number: u64) -> Answer<FrameId> {
        match self.get(number) {
            Some(Handle::Frame(frame)) => Ok(frame),
            _ => Err(format!("there is no frame {number} at this stop").into()),
        }
    }

    pub fn items(&self, number: u32) -> Answer<Items> {
        match self.get(number.into()) {
            Some(Handle::Items(items)) => Ok(items),
            _ => Err(format!("there are no variables numbered {number} at this stop").into()),
        }
    }

    pub fn expire(&mut self) {
        let used = self.used + self.handles.len();
        *self = Handles { used: if used > LAST_START { 0 } else { used }, ..Handles::default() };
    }

    fn get(&self, number: u64) -> Option<Handle> {
        self.handles.get((number as usize).checked_sub(self.used + 1)?).copied()
    }
}
