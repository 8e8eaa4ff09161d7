//! Fibers: threads of control that have a stack each, and take turns by naming who is next.
//!
//! A coroutine library can only go back to whoever resumed it, so a change of task is two switches,
//! and each upsets the processor's guess at the next return. [`portable`] is built that way.
//! [`x86_64`] goes straight across, in half the time.

#[cfg(any(test, not(target_arch = "x86_64")))]
mod portable;
#[cfg(target_arch = "x86_64")]
mod x86_64;

use std::rc::Rc;

use crate::runtime::stack::Stack;

#[cfg(not(target_arch = "x86_64"))]
pub type Native = portable::Coroutines;
#[cfg(target_arch = "x86_64")]
pub type Native = x86_64::Direct;

/// The default one is the *home*: it stands for the code that switches to the first of the others.
pub trait Fiber: Default {
    /// A fiber that runs `body` when it is first switched to, and then switches home for good.
    ///
    /// # Safety
    /// Nothing else may run on `stack`, and `home` must stay where it is, until then. The body must
    /// not unwind.
    unsafe fn new(stack: Rc<Stack>, home: &Self, body: Box<dyn FnOnce()>) -> Self;

    /// Suspends this fiber and runs `next`. Every register is saved on this one's stack meanwhile.
    ///
    /// # Safety
    /// This must be the running fiber, and `next` one with the same home that has not ended. Neither
    /// may move or be dropped until it has.
    unsafe fn switch_to(&self, next: &Self);
}

#[cfg(test)]
mod tests {
    use std::cell::{OnceCell, RefCell};

    use super::*;

    /// Two fibers pass the turn back and forth, and then each is let finish.
    fn turns<F: Fiber + 'static>() -> String {
        let shared =
            Rc::new((F::default(), OnceCell::<[F; 2]>::new(), RefCell::new(String::new())));
        let fiber = |own: usize| {
            let (stack, captured) = (Rc::new(Stack::new().unwrap()), shared.clone());
            let body = move || {
                let (_, fibers, log) = &*captured;
                for round in 0..2 {
                    log.borrow_mut().push_str(&format!("{own}:{round} "));
                    let fibers = fibers.get().unwrap();
                    // SAFETY: the other has not had its last turn, and `shared` holds both.
                    unsafe { fibers[own].switch_to(&fibers[1 - own]) };
                }
                log.borrow_mut().push_str(&format!("{own}:end "));
            };
            // SAFETY: the stack is new, and the home is in `shared`.
            unsafe { F::new(stack, &shared.0, Box::new(body)) }
        };
        let fibers = shared.1.get_or_init(|| [fiber(0), fiber(1)]);
        // SAFETY: each fiber is still suspended when its turn comes here.
        fibers.iter().for_each(|fiber| unsafe { shared.0.switch_to(fiber) });
        assert_eq!(Rc::strong_count(&shared), 1, "a body is dropped when it ends");
        shared.2.take()
    }

    #[test]
    fn both_kinds_of_fiber_take_turns_alike() {
        let expected = "0:0 1:0 0:1 1:1 0:end 1:end ";
        assert_eq!(turns::<Native>(), expected);
        assert_eq!(turns::<portable::Coroutines>(), expected);
    }
}
