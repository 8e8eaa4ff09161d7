//! Keys that came with an input, or while it ran, and have not been used yet.
//!
//! The terminal sent them as they were pressed, so it has neither edited them into lines nor acted
//! on a Ctrl-C among them. That is done here, if a program wants a line, or runs on.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread::JoinHandle;
use std::time::Duration;

pub const PASTE_START: &str = "\x1b[200~";
pub const PASTE_END: &str = "\x1b[201~";
const CTRL_C: u8 = 3;
/// An input that ends within this time has had its turn, and the Ctrl-C is for the next prompt.
const TURN: Duration = Duration::from_millis(250);

pub type Queue = Rc<RefCell<VecDeque<u8>>>;

/// Makes `bytes` the next to be read.
pub fn prepend<'a>(
    queue: &mut VecDeque<u8>,
    bytes: impl IntoIterator<Item = &'a u8, IntoIter: DoubleEndedIterator>,
) {
    bytes.into_iter().rev().for_each(|&byte| queue.push_front(byte));
}

/// Whether rustyline would read nothing more before it acts on this text. Escape, Ctrl-V, Ctrl-Q,
/// Ctrl-X and Ctrl-] take the next key too, and a sequence or a count goes on through its digits.
pub fn is_whole_key(key: &str) -> bool {
    match key.chars().last() {
        None | Some('\x1b' | '\x16' | '\x11' | '\x18' | '\x1d') => false,
        Some('0'..='9' | ';' | '-' | '[') => !key.contains('\x1b'),
        Some(_) => !key.ends_with("\x1bO"),
    }
}

/// Takes the next line, or as much of it as there is, as the terminal would have given it to a
/// program. An empty one is the end of input. There is none if Ctrl-C cuts it short.
pub fn take_line(waiting: &mut VecDeque<u8>) -> Option<Vec<u8>> {
    let (mut line, mut key, mut is_in_paste) = (Vec::new(), String::new(), false);
    let (mut taken, mut has_ended) = (0, false);
    for &byte in waiting.iter() {
        taken += 1;
        match byte {
            _ if byte == b'\x1b' || !key.is_empty() => key.push(byte.into()),
            b'\r' | b'\n' => line.push(b'\n'),
            CTRL_C => return None,
            b'\x04' => has_ended = true,
            b'\x7f' | b'\x08' => {
                let is_first_byte = |byte: &u8| !(0x80..0xc0).contains(byte);
                line.truncate(line.iter().rposition(is_first_byte).unwrap_or(0));
            }
            b'\x15' => line.clear(),
            _ => line.push(byte),
        }
        if is_whole_key(&key) {
            is_in_paste = key == PASTE_START || is_in_paste && key != PASTE_END;
            key.clear();
        }
        if has_ended || line.ends_with(b"\n") {
            break;
        }
    }
    waiting.drain(..taken);
    // What is left of a paste is still one, so its lines do not run by themselves.
    if is_in_paste {
        prepend(waiting, PASTE_START.as_bytes());
    }
    (has_ended || !line.is_empty()).then_some(line)
}

/// A Ctrl-C in the queue, which becomes the signal if the program is still running after its turn.
pub struct LateInterrupt(mpsc::Sender<()>, JoinHandle<bool>);

impl LateInterrupt {
    pub fn among(waiting: &Queue) -> Option<LateInterrupt> {
        if !waiting.borrow().contains(&CTRL_C) {
            return None;
        }
        let (cancel, cancelled) = mpsc::channel();
        let thread = std::thread::Builder::new().spawn(move || {
            let is_due = cancelled.recv_timeout(TURN) == Err(RecvTimeoutError::Timeout);
            // SAFETY: it takes no pointers.
            is_due && unsafe { libc::raise(libc::SIGINT) } == 0
        });
        Some(LateInterrupt(cancel, thread.ok()?))
    }

    /// If the key has been used, it leaves the queue, with the line that it broke off.
    pub fn cancel(self, waiting: &Queue) {
        let (LateInterrupt(cancel, thread), mut waiting) = (self, waiting.borrow_mut());
        drop(cancel);
        if thread.join().unwrap_or(false)
            && let Some(at) = waiting.iter().position(|&byte| byte == CTRL_C)
        {
            let line_end = waiting.range(..at).rposition(|byte| b"\r\n".contains(byte));
            waiting.drain(line_end.map_or(0, |end| end + 1)..=at);
            crate::console::signals::forget_interrupt();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_become_the_line_that_a_terminal_would_make() {
        for (keys, line, left) in [
            ("tea\rcake", Some("tea\n"), "cake"),
            ("caf\x1b[Dé\x7fe\r", Some("cafe\n"), ""),
            ("wrong\x15te", Some("te"), ""),
            ("\x04more", Some(""), "more"),
            ("te\x03a\r", None, "te\x03a\r"),
            ("\x1b[200~one\rtwo\x1b[201~", Some("one\n"), "\x1b[200~two\x1b[201~"),
        ] {
            let mut waiting = VecDeque::from_iter(keys.bytes());
            assert_eq!(take_line(&mut waiting), line.map(Vec::from), "{keys:?}");
            assert_eq!(waiting, left.as_bytes(), "{keys:?}");
        }
    }
}
